//! Solves every arrangement of a combination, and leaves with each span those that it needs.

use super::arrangements::{Acting, DeckArrangements};
use super::keeper::{Keeper, SpanOutcome, Yardstick};
use super::limit::{DeckLimit, DeckLoading};
use super::material::DeckMaterial;
use super::runs::{IN_A_RUN, in_runs};
use super::span_forces::{self, LoadedDeck};
use crate::analysis::beam::envelope::ShortTerm;
use crate::analysis::progress::Pass;
use crate::basics::Side;
use crate::deck::{DeckEffect, DeckError, DeckSolver, DeckState};
use crate::model::State;

/// So many runs are solved side by side. It bounds the memory, and does not depend on the threads.
const RUNS_AT_ONCE: usize = 8;
/// Beyond its limit, a deck is solved at this share of its limit factor.
const SHORT_OF_LIMIT: f64 = 0.999;
const MOST_RESTARTS: usize = 20;

/// The largest forces between the members, as magnitudes for each m along the deck.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct JointForces {
    pub shear: f64,
    pub moment: f64,
}

/// A deck under all the arrangements of a combination.
pub(super) struct Gathered<'a> {
    /// What was solved: the short-term state, if that is beyond its limit.
    pub loading: DeckLoading<'a>,
    pub limit: Option<DeckLimit>,
    /// On the loads in every solution: 1, unless the deck cannot carry them.
    pub factor: f64,
    /// For each span.
    pub keepers: Vec<Keeper>,
    pub joints: JointForces,
    /// The most steps of Newton's method that an arrangement took.
    pub steps: usize,
}

/// Why gathering stopped.
enum Halt {
    Beyond { arrangement: usize, acting: Acting, is_short_term: bool },
    Failed(DeckError),
}

impl From<DeckError> for Halt {
    fn from(error: DeckError) -> Self {
        Self::Failed(error)
    }
}

struct MeasuredSpan {
    measures: Vec<f64>,
    outcome: SpanOutcome,
}

/// One arrangement.
struct Solved {
    spans: Vec<MeasuredSpan>,
    joints: JointForces,
    steps: usize,
}

/// The solvers of one run.
struct Solvers<'a> {
    main: DeckSolver<'a>,
    short_term: Option<ShortTerm<DeckSolver<'a>>>,
}

struct Gatherer<'a> {
    loading: DeckLoading<'a>,
    /// The short-term state, if loads act briefly on top.
    brief: Option<&'a DeckMaterial>,
    factor: f64,
    yardsticks: Vec<Yardstick<'a>>,
}

/// Beyond its limit, a deck's forces are those at its limit factor, divided by that factor. Unless
/// the limit is `wanted`, it is sought only then.
pub(super) fn gather<'a>(
    mut loading: DeckLoading<'a>,
    mut brief: Option<&'a DeckMaterial>,
    is_limit_wanted: bool,
) -> Result<Gathered<'a>, DeckError> {
    let mut limit = if is_limit_wanted { loading.limit(&[])? } else { None };
    let mut failed = Vec::new();
    for _ in 0..MOST_RESTARTS {
        let limit_factor = limit.as_ref().map_or(1.0, |limit| limit.factor);
        let factor = if limit_factor < 1.0 { SHORT_OF_LIMIT * limit_factor } else { 1.0 };
        match Gatherer::new(loading, brief, factor)
            .run(Gathered::none(loading, limit.take(), factor), 0)
        {
            Ok(gathered) => return Ok(gathered),
            Err(Halt::Failed(error)) => return Err(error),
            Err(Halt::Beyond { arrangement, acting, is_short_term }) => {
                if let Some(material) = brief.filter(|_| is_short_term) {
                    loading = DeckLoading { material, acting, ..loading };
                    brief = None;
                }
                failed.push(arrangement);
                limit = loading.limit(&failed)?.map(|limit| limit.at_most(SHORT_OF_LIMIT * factor));
            }
        }
    }
    Err(DeckError::NoConvergence)
}

impl<'a> Gathered<'a> {
    /// Before any arrangement is solved.
    fn none(loading: DeckLoading<'a>, limit: Option<DeckLimit>, factor: f64) -> Self {
        let keeper = |span: usize| {
            let nearest = limit.as_ref().and_then(|limit| limit.spans[span]);
            Keeper::new([0].into_iter().chain(nearest.map(|nearest| nearest.arrangement)).collect())
        };
        let keepers = (0..loading.deck.spans().len()).map(keeper).collect();
        Self { loading, limit, factor, keepers, joints: JointForces::default(), steps: 0 }
    }

    /// Goes on to the rest of some `arrangements` that begin with its own.
    pub(super) fn with_more(
        self,
        arrangements: &'a DeckArrangements,
        brief: Option<&'a DeckMaterial>,
    ) -> Result<Self, DeckError> {
        let first = self.loading.arrangements.count();
        if arrangements.count() == first {
            return Ok(self);
        }
        let loading = DeckLoading { arrangements, ..self.loading };
        match Gatherer::new(loading, brief, self.factor).run(self, first) {
            Ok(gathered) => Ok(gathered),
            Err(Halt::Failed(error)) => Err(error),
            Err(Halt::Beyond { .. }) => gather(loading, brief, true),
        }
    }
}

impl<'a> Gatherer<'a> {
    fn new(loading: DeckLoading<'a>, brief: Option<&'a DeckMaterial>, factor: f64) -> Self {
        let deck = loading.deck;
        let for_strength = loading.arrangements.combination.state == State::Strength;
        let yardstick = |span| Yardstick::new(deck, span, for_strength);
        let yardsticks = deck.spans().iter().map(yardstick).collect();
        Self { loading, brief: brief.filter(|_| factor == 1.0), factor, yardsticks }
    }

    /// Adds the arrangements from the `first` on to those that were gathered `earlier`.
    fn run(&self, earlier: Gathered, first: usize) -> Result<Gathered<'a>, Halt> {
        let Gathered { limit, mut keepers, mut joints, mut steps, .. } = earlier;
        let indices: Vec<usize> = (first..self.loading.arrangements.count()).collect();
        let DeckLoading { arrangements, progress, .. } = self.loading;
        progress.begin(Pass::Solving, &arrangements.combination.name, indices.len());
        for batch in indices.chunks(RUNS_AT_ONCE * IN_A_RUN) {
            let solve = |solvers: &mut Solvers, arrangement: usize| {
                let solved = self.solve(solvers, arrangement);
                progress.advance();
                solved
            };
            let solved = in_runs(batch, || self.solvers(), solve);
            for (&index, solved) in batch.iter().zip(solved) {
                let solved = solved?;
                joints.shear = joints.shear.max(solved.joints.shear);
                joints.moment = joints.moment.max(solved.joints.moment);
                steps = solved.steps.max(steps);
                for (keeper, MeasuredSpan { measures, outcome }) in
                    keepers.iter_mut().zip(solved.spans)
                {
                    keeper.offer(index, &measures, outcome);
                }
            }
            keepers.iter_mut().for_each(Keeper::prune);
        }
        Ok(Gathered { loading: self.loading, limit, factor: self.factor, keepers, joints, steps })
    }

    fn solvers(&self) -> Solvers<'a> {
        let solver = |material: &'a DeckMaterial| {
            DeckSolver::new(self.loading.deck.grillage(), &material.laws)
        };
        let short_term =
            self.brief.map(|brief| ShortTerm { sustained: solver(brief), all: solver(brief) });
        Solvers { main: solver(self.loading.material), short_term }
    }

    fn solve(&self, solvers: &mut Solvers, arrangement: usize) -> Result<Solved, Halt> {
        let DeckLoading { deck, arrangements, material, acting, .. } = self.loading;
        let grillage = deck.grillage();
        let within_limit = |state: DeckState, material: &DeckMaterial, acting, is_short_term| {
            let is_within = state.greatest_usage(grillage, &material.laws) <= 1.0;
            if is_within {
                Ok(state)
            } else {
                Err(Halt::Beyond { arrangement, acting, is_short_term })
            }
        };
        let fixed = arrangements.fixed(acting).clone();
        let variable = arrangements.variable(deck, arrangement, acting);
        let loads = fixed.combined(1.0, &variable, 1.0);
        let cracked =
            within_limit(solvers.main.solve(loads.scaled(self.factor))?, material, acting, false)?;
        let mut short_term = None;
        if let Some((solvers, brief)) = solvers.short_term.as_mut().zip(self.brief) {
            let all = solvers.all.solve(arrangements.applied(deck, arrangement, Acting::All))?;
            let all = within_limit(all, brief, Acting::All, true)?;
            let sustained =
                within_limit(solvers.sustained.solve(loads.clone())?, brief, acting, true)?;
            short_term = Some(ShortTerm { sustained, all });
        }

        let mut joints = JointForces::default();
        for state in [&cracked].into_iter().chain(short_term.as_ref().map(|states| &states.all)) {
            let size = |effect: DeckEffect| state.effect(grillage, effect).abs() / self.factor;
            for strip in 0..grillage.strip_count() {
                joints.shear = joints.shear.max(size(DeckEffect::JointShear { strip }));
                let moments = Side::BOTH.map(|end| size(DeckEffect::SlabMoment { strip, end }));
                joints.moment = moments.into_iter().fold(joints.moment, f64::max);
            }
        }
        let steps = cracked.steps;
        let elastic = deck.structure.elastic.solve(grillage, loads);
        let loaded = LoadedDeck { fixed, variable, cracked, factor: self.factor, elastic };
        let spans = deck.spans().iter().zip(&self.yardsticks).map(|(span, yardstick)| {
            let short_term = short_term.as_ref().zip(self.brief).map(|(states, brief)| ShortTerm {
                sustained: span_forces::solution(deck, span, &brief.laws, &states.sustained),
                all: span_forces::solution(deck, span, &brief.laws, &states.all),
            });
            let outcome =
                SpanOutcome { forces: loaded.span(deck, span, &material.laws), short_term };
            MeasuredSpan { measures: yardstick.measure(&outcome), outcome }
        });
        Ok(Solved { spans: spans.collect(), joints, steps })
    }
}
