//! The checks of every span again, on two grids of which one has the cells of the other halved.

use rayon::prelude::*;

use crate::analysis::deck::{DeckCase, RefinedDeck, SpanCase, telling_parts};
use crate::checks::{Check, CheckKind, Subject, worst};
use crate::deck::Rib;
use crate::notes::{GridGrowth, RefinedResult};

/// The growth of a value below this share of the deck's largest is not reported.
const OF_NOTE: f64 = 0.25;
/// Nor is that of a force below this, in N or N m, which is rounding.
const ROUNDING: f64 = 10.0;
/// Nor that of a torque below this share of the largest moment.
const SLIGHT_TORQUE: f64 = 0.01;

/// What the checks use and find in one span, on one grid.
#[derive(Debug, Clone)]
pub(super) struct SpanValues {
    rib: Rib,
    /// The largest magnitudes. Each sign is by itself, since they lie at opposite ends as a rule.
    shears: [ForcePeak; 2],
    torques: [ForcePeak; 2],
    moment: f64,
    uses: Vec<SubjectUse>,
}

/// A magnitude, with its arrangement among those of the deck.
#[derive(Debug, Clone, Copy)]
struct ForcePeak {
    value: f64,
    arrangement: usize,
}

/// One check, with its arrangement among those of the deck.
#[derive(Debug, Clone)]
pub(super) struct SubjectUse {
    pub subject: Subject,
    pub utilisation: f64,
    arrangement: usize,
}

/// What finer grids say of a combination.
pub(super) enum FinerChecks {
    /// It fails in bending, or has nothing that halving the deck's own cells does not show.
    Needless,
    /// They are too large, or have no solution.
    Impossible,
    /// Each grid has an entry for each span.
    Found { parts: usize, fine: Vec<SpanValues>, halved: Vec<SpanValues> },
}

/// The most that the finest grid adds to the results of any one span.
#[derive(Debug, Clone)]
pub(crate) struct FinerGrid {
    pub cells_per_span: usize,
    pub growths: Vec<GridGrowth>,
}

impl FinerGrid {
    pub(crate) fn change(&self, result: RefinedResult) -> Option<f64> {
        self.growths.iter().find(|growth| growth.result == result).map(GridGrowth::change)
    }
}

impl SpanValues {
    pub(super) fn new<'a>(span: SpanCase, checks: impl Iterator<Item = &'a Check>) -> Self {
        let kept = span.kept;
        let shear = |sign: f64| {
            let peak = kept.peak(span.span, |station| sign * station.shear);
            ForcePeak {
                value: sign * peak.station.shear,
                arrangement: kept.sources[peak.arrangement],
            }
        };
        let torque = |sign: f64| {
            let peak = kept.twist.peak(|station| sign * station.torque);
            ForcePeak {
                value: sign * peak.station.torque,
                arrangement: kept.sources[peak.arrangement],
            }
        };
        let of_check = |check: &Check| SubjectUse {
            subject: check.subject.clone(),
            utilisation: check.utilisation(),
            arrangement: kept.sources[check.arrangement],
        };
        Self {
            rib: span.rib,
            shears: [1.0, -1.0].map(shear),
            torques: [1.0, -1.0].map(torque),
            moment: span.peak(|station| station.moment.abs()).moment.abs(),
            uses: checks.map(of_check).collect(),
        }
    }

    pub(super) fn uses(&self) -> &[SubjectUse] {
        &self.uses
    }

    /// 0 if that check is not made.
    pub(super) fn utilisation(&self, subject: &Subject) -> f64 {
        let found = self.uses.iter().find(|found| found.subject == *subject);
        found.map_or(0.0, |found| found.utilisation)
    }

    /// The most that a `finer` grid adds to its peak of either sign, as a share of the largest there.
    pub(super) fn peak_growth(&self, finer: &Self, result: RefinedResult) -> f64 {
        let growths = self.growths(finer, result);
        let largest = growths.iter().map(|growth| growth.to).fold(ROUNDING, f64::max);
        growths.iter().map(|growth| (growth.to - growth.from) / largest).fold(0.0, f64::max)
    }

    /// Those that govern a check, and those that could take over on another grid.
    fn arrangements(&self) -> impl Iterator<Item = usize> {
        let peaks = self.shears.iter().chain(&self.torques).map(|peak| peak.arrangement);
        peaks.chain(self.uses.iter().map(|found| found.arrangement))
    }

    /// Each of its values of one result, and the same on a `finer` grid.
    fn growths(&self, finer: &Self, result: RefinedResult) -> Vec<GridGrowth> {
        let growth = |from: f64, to: f64| GridGrowth { result, rib: self.rib, from, to };
        let of_peaks = |given: &[ForcePeak], finer: &[ForcePeak]| {
            let pairs = given.iter().zip(finer).filter(|(given, _)| given.value > ROUNDING);
            pairs.map(|(given, finer)| growth(given.value, finer.value)).collect()
        };
        match result {
            RefinedResult::Shear => of_peaks(&self.shears, &finer.shears),
            RefinedResult::Torque => of_peaks(&self.torques, &finer.torques),
            RefinedResult::Utilisation => {
                let pairs = finer.uses.iter();
                let pairs =
                    pairs.map(|found| growth(self.utilisation(&found.subject), found.utilisation));
                pairs.filter(|growth| growth.from > 0.0 && growth.change().is_finite()).collect()
            }
        }
    }
}

impl FinerChecks {
    /// `given` holds the spans on the deck's own grid, and `check` makes the checks of one on any.
    pub(super) fn new(
        case: DeckCase,
        given: &[SpanValues],
        check: impl Fn(SpanCase) -> SpanValues + Sync,
    ) -> Self {
        let parts = telling_parts(case);
        let mut uses = given.iter().flat_map(|span| &span.uses);
        let only_bends = uses.all(|found| found.subject.kind() == CheckKind::Bending);
        if !case.response.is_carried || only_bends && parts == 1 {
            return Self::Needless;
        }
        // The checks take the first arrangement for the one without traffic.
        let mut chosen: Vec<usize> =
            given.iter().flat_map(SpanValues::arrangements).chain([0]).collect();
        chosen.sort_unstable();
        chosen.dedup();
        let on_grid = |parts: usize| {
            if parts == 1 {
                return Some(given.to_vec());
            }
            let refined = RefinedDeck::new(case, parts, &chosen)?;
            let spans: Vec<SpanCase> = refined.case(case).spans().collect();
            Some(spans.into_par_iter().map(&check).collect())
        };
        let found =
            || Some(Self::Found { parts, halved: on_grid(2 * parts)?, fine: on_grid(parts)? });
        found().unwrap_or(Self::Impossible)
    }

    /// The greatest growth of each result from the `given` grid to the finest.
    pub(super) fn summary(&self, case: DeckCase, given: &[SpanValues]) -> Option<FinerGrid> {
        let Self::Found { parts, halved, .. } = self else { return None };
        let largest_moment = given.iter().map(|span| span.moment).fold(0.0, f64::max);
        let greatest = |result: RefinedResult| {
            let spans = given.iter().zip(halved);
            let all: Vec<_> =
                spans.flat_map(|(given, finer)| given.growths(finer, result)).collect();
            let mut least = OF_NOTE * all.iter().map(|growth| growth.to).fold(0.0, f64::max);
            if result == RefinedResult::Torque {
                least = least.max(SLIGHT_TORQUE * largest_moment);
            }
            // Of members that mirror each other, the first is named.
            let of_note = all.into_iter().filter(|growth| growth.to > least);
            worst(of_note, |growth| (growth.change() * 1e4).round() + 0.0)
        };
        Some(FinerGrid {
            cells_per_span: 2 * parts * case.deck.model.cells_per_span,
            growths: RefinedResult::ALL.into_iter().filter_map(greatest).collect(),
        })
    }
}
