//! Quick answers about loads that are far from governing, which most arrangements are.

use super::error::BeamError;
use super::limits::Criterion;
use super::loaded::{Limits, Loaded};
use super::newton::Newton;
use super::refine::Accuracy;
use super::solution::Solution;

/// A limit that is not reached at this multiple of a factor lies above that factor: the margin is
/// four times the error of the grid.
const CLEAR_OF: f64 = 1.02;

/// The least load factors that other loads on a beam have given.
#[derive(Debug, Clone, Copy)]
pub(crate) struct KnownLimits {
    pub strain: f64,
    pub deflection: f64,
    /// `None` if it is not sought.
    pub first_yield: Option<f64>,
}

impl Loaded<'_> {
    /// The limits, without those that clearly lie above the `known` ones.
    pub(crate) fn limits_below(&self, known: KnownLimits) -> Result<Limits, BeamError> {
        let unloaded = self.start(&self.beam.zones)?;
        let mut newton = unloaded.clone();
        let mut is_clear = |criterion: Criterion, factor: f64| {
            self.is_clear(&unloaded, &mut newton, criterion, factor).unwrap_or(false)
        };
        if !is_clear(self.strain_criterion(), known.strain) {
            return self.limits_from(&unloaded, known.first_yield.is_some());
        }
        let mut seek = |criterion: Criterion, factor: Option<f64>| match factor {
            Some(factor) if !is_clear(criterion, factor) => {
                self.reach(&mut unloaded.clone(), criterion)
            }
            _ => Ok(None),
        };
        Ok(Limits {
            strain: None,
            first_yield: seek(Criterion::Yield, known.first_yield)?,
            deflection: seek(self.deflection_criterion(), Some(known.deflection))?,
        })
    }

    /// Whether the full loads are clearly within the strain limit. In doubt, the answer is no.
    pub(crate) fn is_clearly_carried(&self) -> bool {
        let Ok(unloaded) = self.start(&self.beam.zones) else { return false };
        self.is_clear(&unloaded, &mut unloaded.clone(), self.strain_criterion(), 1.0)
            .unwrap_or(false)
    }

    /// The state on the first grid, whose forces may be out by a few percent. `None` unless the
    /// loads are far within the strain limit.
    pub(crate) fn rough_solution(&self) -> Option<Solution> {
        let mut newton = self.start(&self.beam.zones).ok()?;
        newton.solve_roughly(1.0).ok()?;
        let is_remote = self.strain_criterion().is_remote(&newton);
        is_remote.then(|| Solution::from_newton(&newton, &self.beam.layout).ok())?
    }

    /// Whether a criterion is met only above a factor. One state tells that, where a search takes a
    /// dozen. `newton` may be in any state, and is left in the last that was looked at.
    fn is_clear(
        &self,
        unloaded: &Newton,
        newton: &mut Newton,
        criterion: Criterion,
        factor: f64,
    ) -> Result<bool, BeamError> {
        let is_exceeded = |newton: &mut Newton| criterion.is_exceeded_at(newton, CLEAR_OF * factor);
        if criterion.is_exceeded(unloaded) {
            return Ok(false);
        }
        if newton.factor >= CLEAR_OF * factor && criterion.is_remote(newton) {
            return Ok(true);
        }
        newton.solve_roughly(CLEAR_OF * factor)?;
        if criterion.is_remote(newton) {
            return Ok(true);
        }
        let accuracy = Accuracy::FACTOR.only(self.focus);
        Ok(!is_exceeded(newton)? && !self.converge(newton, accuracy, is_exceeded)?)
    }
}
