//! The least factor, over the arrangements, at which a rib reaches the end of its curve.

use rayon::prelude::*;

use super::arrangements::{Acting, DeckArrangements};
use super::material::{DeckMaterial, zone_at};
use super::runs::in_runs;
use super::spans::{CellEnd, RibEffect, RibSpan};
use super::structure::Deck;
use crate::analysis::progress::Progress;
use crate::basics::Position;
use crate::beam::Reached;
use crate::deck::{DeckError, DeckSolver, DeckState, SHORT_OF};
use crate::section::Bending;

/// An arrangement is tried at the limit factor if its elastic moments come to this share of a limit there.
const WORTH_TRYING: f64 = 0.7;
/// A lesser share of a limit is rounding, under loads that bend nothing.
const NEVER: f64 = 1e-9;

/// Some loads of a combination, on a deck in some state.
#[derive(Clone, Copy)]
pub(super) struct DeckLoading<'a> {
    pub deck: Deck<'a>,
    pub arrangements: &'a DeckArrangements,
    pub material: &'a DeckMaterial,
    pub acting: Acting,
    pub progress: &'a Progress,
}

/// Where one span comes nearest to its limit.
#[derive(Debug, Clone, Copy)]
pub(super) struct SpanLimit {
    pub reached: Reached,
    pub arrangement: usize,
}

/// The strain limit of a deck.
#[derive(Debug, Clone)]
pub(super) struct DeckLimit {
    pub factor: f64,
    pub arrangement: usize,
    /// For each span that bends and has a limit. Its factor is the deck's, times its own reserve in
    /// moment under that factor.
    pub spans: Vec<Option<SpanLimit>>,
}

/// An arrangement that may be the first to reach the limit.
struct Contender {
    arrangement: usize,
    /// Its greatest elastic moment over the limit there, in each span and in all.
    usages: Vec<f64>,
    usage: f64,
}

/// The end of a cell, and its moment over its limit.
struct UsedEnd {
    end: CellEnd,
    usage: f64,
}

/// An arrangement under a factor.
struct Attempt {
    arrangement: usize,
    usage: f64,
    spans: Vec<Option<SpanLimit>>,
}

impl DeckLoading<'_> {
    pub(super) fn solver(&self) -> DeckSolver<'_> {
        DeckSolver::new(self.deck.grillage(), &self.material.laws)
    }

    /// `None` if no limit is ever reached. `failed` are arrangements that are known to pass it.
    pub(super) fn limit(&self, failed: &[usize]) -> Result<Option<DeckLimit>, DeckError> {
        let contenders = self.contenders(failed);
        let Some(first) = contenders.iter().min_by(|a, b| b.usage.total_cmp(&a.usage)) else {
            return Ok(None);
        };
        let tops: Vec<f64> = (0..self.deck.spans().len())
            .map(|span| {
                contenders.iter().map(|contender| contender.usages[span]).fold(NEVER, f64::max)
            })
            .collect();
        let mut spans = vec![None; tops.len()];
        let mut next = first.arrangement;
        let mut guess = 1.0 / first.usage;
        let mut open: Option<Vec<usize>> = None;
        loop {
            let loads = self.arrangements.applied(self.deck, next, self.acting);
            let Some(limit) = self.solver().limit(&loads, guess)? else { return Ok(None) };
            let factor = limit.factor;
            let is_worth_trying = |contender: &&Contender| {
                factor * contender.usage > WORTH_TRYING
                    || failed.contains(&contender.arrangement)
                    || contender.usages.iter().zip(&tops).any(|(usage, top)| usage >= top)
            };
            let worth_trying = || {
                contenders
                    .iter()
                    .filter(is_worth_trying)
                    .map(|contender| contender.arrangement)
                    .collect()
            };
            let mut others = open.unwrap_or_else(worth_trying);
            others.retain(|&other| other != next);
            let attempts = self.attempts(&others, factor * (1.0 - SHORT_OF), &limit.found)?;
            let (within, beyond): (Vec<Attempt>, Vec<Attempt>) =
                attempts.into_iter().partition(|attempt| attempt.usage <= 1.0);
            let at_limit = Attempt {
                spans: self.span_limits(next, factor * limit.utilisation, &limit.found),
                arrangement: next,
                usage: 1.0,
            };
            for attempt in [at_limit].into_iter().chain(within) {
                for (kept, found) in spans.iter_mut().zip(attempt.spans) {
                    // No span has a lower factor than the one that reaches the limit.
                    let floor =
                        if attempt.arrangement == next { factor } else { factor * (1.0 + 1e-6) };
                    keep_lower(kept, found, floor);
                }
            }
            let Some(worst) = beyond.iter().min_by(|a, b| b.usage.total_cmp(&a.usage)) else {
                return Ok(Some(DeckLimit { factor, arrangement: next, spans }));
            };
            next = worst.arrangement;
            guess = 0.99 * factor;
            open = Some(beyond.iter().map(|attempt| attempt.arrangement).collect());
        }
    }

    fn contenders(&self, failed: &[usize]) -> Vec<Contender> {
        let Self { deck, arrangements, acting, .. } = *self;
        if !deck.model.has_strength(deck.sections) {
            return Vec::new();
        }
        let contender = |arrangement: usize| {
            let state = deck
                .structure
                .elastic
                .solve(deck.grillage(), arrangements.applied(deck, arrangement, acting));
            let usages: Vec<f64> =
                deck.spans().iter().map(|span| self.most_used(span, &state).usage).collect();
            Contender { arrangement, usage: usages.iter().copied().fold(0.0, f64::max), usages }
        };
        let indices = (0..arrangements.count()).into_par_iter();
        let indices = indices.filter(|index| arrangements.bends(*index) || failed.contains(index));
        indices.map(contender).filter(|contender| contender.usage > NEVER).collect()
    }

    fn attempts(
        &self,
        arrangements: &[usize],
        factor: f64,
        start: &DeckState,
    ) -> Result<Vec<Attempt>, DeckError> {
        let solver = || {
            let mut solver = self.solver();
            solver.start_from(start);
            solver
        };
        let attempt = |solver: &mut DeckSolver, arrangement: usize| {
            let loads = self.arrangements.applied(self.deck, arrangement, self.acting);
            let state = solver.solve(loads.scaled(factor))?;
            let usage = state.greatest_usage(self.deck.grillage(), &self.material.laws);
            Ok(Attempt { arrangement, usage, spans: self.span_limits(arrangement, factor, &state) })
        };
        in_runs(arrangements, solver, attempt).into_iter().collect()
    }

    /// The first end of a cell whose moment is the greatest share of its limit.
    fn most_used(&self, span: &RibSpan, state: &DeckState) -> UsedEnd {
        let mut most = UsedEnd { end: span.points[0].end, usage: 0.0 };
        for end in span.points.iter().map(|point| point.end) {
            let usage = state.usage(
                self.deck.grillage(),
                &self.material.laws,
                end.cell,
                end.at.side.opposite(),
            );
            if usage > most.usage * (1.0 + 1e-9) {
                most = UsedEnd { end, usage };
            }
        }
        most
    }

    fn span_limits(
        &self,
        arrangement: usize,
        factor: f64,
        state: &DeckState,
    ) -> Vec<Option<SpanLimit>> {
        let grillage = self.deck.grillage();
        let of_span = |span: &RibSpan| {
            let UsedEnd { end, usage } = self.most_used(span, state);
            let moment = |end: CellEnd| state.effect(grillage, end.effect(RibEffect::Moment));
            let Position { x, side } = end.at;
            let opposite =
                CellEnd::nearest(&grillage.ribs[span.rib], Position { x, side: side.opposite() });
            let inside = x + side.sign() * 1e-6;
            // Where the moment jumps, as at a cross-beam, x itself must tell the side.
            let jumps = (moment(opposite) - moment(end)).abs() > 1e-6 * moment(end).abs();
            let beam = &self.material.beams[span.rib];
            let zone = zone_at(beam, inside);
            let bending = Bending::of(moment(end));
            let governs = beam.zones[zone].curve.governs(bending);
            let reached = Reached {
                factor: factor / usage,
                x: if jumps { inside } else { x },
                zone,
                bending,
                governs,
            };
            (usage > 1e3 * NEVER).then_some(SpanLimit { reached, arrangement })
        };
        self.deck.spans().iter().map(of_span).collect()
    }
}

fn keep_lower(kept: &mut Option<SpanLimit>, found: Option<SpanLimit>, floor: f64) {
    let Some(mut found) = found else { return };
    found.reached.factor = found.reached.factor.max(floor);
    if kept.is_none_or(|kept| found.reached.factor < kept.reached.factor) {
        *kept = Some(found);
    }
}

impl DeckLimit {
    /// The same, with no factor above `most`.
    pub(super) fn at_most(mut self, most: f64) -> Self {
        let share = (most / self.factor).min(1.0);
        self.factor *= share;
        self.spans.iter_mut().flatten().for_each(|span| span.reached.factor *= share);
        self
    }
}
