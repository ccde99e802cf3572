//! The multiple of its traffic at which a deck first fails a check of strength.

use crate::analysis::deck::{DeckCase, RatedDeck, SpanCase, in_runs};
use crate::analysis::progress::{Pass, Progress};
use crate::analysis::twist::TwistResponse;
use crate::checks::outcome::worst;
use crate::checks::rating::{CheckUse, utilisations};
use crate::checks::strength::{Loading, Resisting};
use crate::checks::{Check, CheckKind};
use crate::deck::{DeckError, DeckSolver, Rib, SHORT_OF, Threshold, Tried};
use crate::model::State;

/// If traffic this many times as heavy reaches no limit, there is no rating.
const NEVER: f64 = 1e4;
/// A rating below this is 0. A deck that only just passes without traffic can fail under the least
/// of it, since its G J depends a little on the state that it is solved from.
const LEAST_FACTOR: f64 = 1e-6;

/// A factor on the traffic, with what governs at it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DeckRating {
    pub factor: f64,
    pub governs: CheckKind,
    pub rib: Rib,
    /// Among those of the deck.
    pub arrangement: usize,
}

/// The worst check under one arrangement and one factor.
#[derive(Clone, Copy)]
struct WorstUse {
    rating: DeckRating,
    utilisation: f64,
}

struct DeckRater<'a> {
    case: DeckCase<'a>,
    spans: Vec<RatedSpan<'a>>,
    progress: &'a Progress,
}

struct RatedSpan<'a> {
    span: SpanCase<'a>,
    beam: Resisting<'a>,
}

/// One arrangement under one factor.
struct RatingAttempt {
    worst: WorstUse,
    rated: RatedDeck,
}

/// `None` without traffic, or if no check is ever reached. `made` are the checks under the traffic as
/// it is given.
pub(super) fn of_traffic(
    case: DeckCase,
    made: &[Check],
    progress: &Progress,
) -> Result<Option<DeckRating>, DeckError> {
    let DeckCase { deck, combination, response } = case;
    let is_rated = combination.state == State::Strength && combination.moving.is_some();
    if !is_rated || !deck.model.has_strength(deck.sections) || response.incapacity.is_some() {
        return Ok(None);
    }
    let rater = DeckRater {
        case,
        progress,
        spans: case
            .spans()
            .map(|span| RatedSpan { span, beam: Resisting::new(span.case, progress) })
            .collect(),
    };
    let unloaded = rater.attempt(&mut case.solver(), 0, 0.0)?.worst;
    if unloaded.utilisation >= 1.0 {
        return Ok(Some(unloaded.rating));
    }
    let mut open: Vec<usize> =
        (1..response.arrangement_count()).filter(|&index| rater.matters(index)).collect();
    // The arrangement of the worst check is likely to govern.
    let with_traffic = made
        .iter()
        .filter(|check| check.subject.kind() != CheckKind::TorqueEstimate)
        .filter_map(|check| {
            let index =
                open.iter().find(|&&index| check.placement == Some(response.placement(index)))?;
            Some((*index, check.utilisation()))
        });
    let likely = worst(with_traffic, |&(_, utilisation)| utilisation).map(|(index, _)| index);
    let Some(first) = likely.or(open.first().copied()) else { return Ok(None) };
    let mut rating = rater.rate(first, 1.0)?;
    // An arrangement that passes at one factor passes at every lower one, and is not tried again.
    loop {
        let factor = rating.map_or(NEVER, |rating| rating.factor * (1.0 - SHORT_OF));
        if factor == 0.0 {
            return Ok(rating);
        }
        open.retain(|&index| rating.is_none_or(|rating| rating.arrangement != index));
        let mut failing = rater.attempts(&open, factor)?;
        failing.retain(|found| found.utilisation > 1.0);
        let Some(next) = worst(&failing, |found| found.utilisation) else { return Ok(rating) };
        let guess = rating.map_or(1.0, |_| factor / next.utilisation.min(2.0));
        let found = rater.rate(next.rating.arrangement, guess)?.unwrap_or(next.rating);
        rating = Some(DeckRating { factor: found.factor.min(factor), ..found });
        open = failing.iter().map(|found| found.rating.arrangement).collect();
    }
}

impl DeckRater<'_> {
    /// Without a check of shear, only moments count.
    fn matters(&self, arrangement: usize) -> bool {
        self.case.response.bends(arrangement)
            || self.checked(arrangement).any(|rated| rated.beam.asks_for_shear())
    }

    /// The spans for which an arrangement is the worst somewhere. Once a member yields it sheds load,
    /// so an arrangement that bends one is tried on all that lie beside it too.
    fn checked(&self, arrangement: usize) -> impl Iterator<Item = &RatedSpan<'_>> {
        let keeps = move |span: &SpanCase| span.kept.sources.binary_search(&arrangement).is_ok();
        let bent = self
            .spans
            .iter()
            .filter(|RatedSpan { span, .. }| self.case.response.bends(arrangement) && keeps(span));
        let bent: Vec<Option<usize>> =
            bent.map(|RatedSpan { span, .. }| span.span.number).collect();
        self.spans
            .iter()
            .filter(move |RatedSpan { span, .. }| keeps(span) || bent.contains(&span.span.number))
    }

    /// The factor at which one arrangement fails, with the check that fails just beyond it.
    fn rate(&self, arrangement: usize, guess: f64) -> Result<Option<DeckRating>, DeckError> {
        let mut solver = self.case.solver();
        let threshold = Threshold::find(guess, |factor, within: Option<&RatingAttempt>| {
            within.into_iter().for_each(|found| solver.start_from(found.rated.state()));
            let found = self.attempt(&mut solver, arrangement, factor)?;
            let utilisation = if factor < LEAST_FACTOR { 0.0 } else { found.worst.utilisation };
            Ok(Tried { factor, utilisation, found })
        })?;
        Ok(threshold.map(|Threshold { within, beyond }| DeckRating {
            factor: if within.factor < LEAST_FACTOR { 0.0 } else { within.factor },
            ..beyond.found.worst.rating
        }))
    }

    fn attempts(&self, arrangements: &[usize], factor: f64) -> Result<Vec<WorstUse>, DeckError> {
        self.progress.begin(Pass::Rating, &self.case.combination.name, arrangements.len());
        let attempt = |solver: &mut DeckSolver, arrangement: usize| {
            let found = self.attempt(solver, arrangement, factor);
            self.progress.advance();
            Ok(found?.worst)
        };
        in_runs(arrangements, || self.case.solver(), attempt).into_iter().collect()
    }

    fn attempt(
        &self,
        solver: &mut DeckSolver,
        arrangement: usize,
        factor: f64,
    ) -> Result<RatingAttempt, DeckError> {
        let rated = RatedDeck::new(self.case, solver, arrangement, factor)?;
        let rating =
            DeckRating { factor, governs: CheckKind::Bending, rib: rated.most_used, arrangement };
        let mut most = WorstUse { rating, utilisation: rated.usage };
        // Past the strain limit there are no forces to check.
        for RatedSpan { span, beam } in self.checked(arrangement).filter(|_| rated.usage <= 1.0) {
            let forces = rated.forces(self.case, span.span);
            let twist = TwistResponse::new(vec![forces.twist]);
            // The loads that are not traffic are the same as in the span's first arrangement.
            let loading =
                Loading { arrangement: 0, loads: &forces.loads, solution: &forces.solution };
            for CheckUse { kind: governs, utilisation } in utilisations(
                beam,
                &forces.elastic_peaks,
                Some(loading),
                Some(&twist.torque(0)),
                0.0,
            ) {
                if utilisation > most.utilisation * (1.0 + 1e-6) {
                    most = WorstUse {
                        rating: DeckRating { governs, rib: span.rib, ..rating },
                        utilisation,
                    };
                }
            }
        }
        Ok(RatingAttempt { worst: most, rated })
    }
}
