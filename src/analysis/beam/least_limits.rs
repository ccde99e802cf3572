//! The least load factors over the arrangements of a combination, and which arrangement governs.

use crate::beam::{KnownLimits, Limits, Reached};

/// The limits of one arrangement.
#[derive(Clone, Copy, Default)]
pub(super) struct ArrangementLimits {
    pub arrangement: usize,
    pub limits: Limits,
}

/// The first arrangement to reach each limit, of those that have been added.
#[derive(Clone, Copy, Default)]
pub(super) struct LeastLimits {
    first: ArrangementLimits,
    strain: ArrangementLimits,
    deflection: ArrangementLimits,
    first_yield: ArrangementLimits,
}

impl LeastLimits {
    pub(super) fn add(&mut self, next: ArrangementLimits) {
        if next.arrangement == 0 {
            self.first = next;
        }
        let keep_lesser = |kept: &mut ArrangementLimits, limit: fn(&Limits) -> Option<Reached>| {
            // Of arrangements that mirror each other, rounding is not to choose.
            if factor(limit(&next.limits)) * (1.0 + 1e-9) < factor(limit(&kept.limits)) {
                *kept = next;
            }
        };
        keep_lesser(&mut self.strain, |limits| limits.strain);
        keep_lesser(&mut self.deflection, |limits| limits.deflection);
        keep_lesser(&mut self.first_yield, |limits| limits.first_yield);
    }

    /// What comes after the strain limit is left out.
    pub(super) fn limits(&self) -> Limits {
        let strain = self.strain.limits.strain;
        let comes_first = |reached: &Reached| reached.factor <= factor(strain);
        Limits {
            strain,
            deflection: self.deflection.limits.deflection.filter(comes_first),
            first_yield: self.first_yield.limits.first_yield.filter(comes_first),
        }
    }

    /// The arrangement that is nearest to the strain limit or, with none, to that of deflection.
    pub(super) fn governing(&self) -> ArrangementLimits {
        match (self.strain.limits.strain, self.deflection.limits.deflection) {
            (Some(_), _) => self.strain,
            (None, Some(_)) => self.deflection,
            (None, None) => self.first,
        }
    }

    /// The factors above which the limits of a further arrangement would change nothing. One that
    /// fails needs its strain limit in any case, for its forces.
    pub(super) fn known(&self, with_yield: bool) -> Option<KnownLimits> {
        let limits = self.limits();
        let strain = limits.strain?.factor;
        Some(KnownLimits {
            strain: strain.max(1.0),
            deflection: factor(limits.deflection).min(strain),
            first_yield: with_yield.then(|| factor(limits.first_yield).min(strain)),
        })
    }
}

fn factor(reached: Option<Reached>) -> f64 {
    reached.map_or(f64::INFINITY, |reached| reached.factor)
}
