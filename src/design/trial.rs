//! One choice of bars, read back from its notation, analysed and checked.

use super::cutting;
use crate::analysis::beam::Case;
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail, Responses};
use crate::checks::{Check, Checks, Subject};
use crate::model::{Model, Revision};
use crate::notes::Warning;

pub(crate) struct DesignTrial {
    pub model: Model,
    pub responses: Responses,
    pub checks: Checks,
}

impl DesignTrial {
    pub(super) fn run(model: &Model, revision: Revision) -> Result<Self, AnalysisError> {
        let model = model.revised(revision).map_err(AnalysisError::Design)?;
        let unwatched = Progress::default();
        let responses = Responses::solve(&model, Detail::Summary, &unwatched)?;
        let checks = Checks::make(&model, &responses, Detail::Summary, &unwatched)?;
        Ok(Self { model, responses, checks })
    }

    /// The worst first, and the leftmost of equals. A beam that fails in bending has only rough
    /// forces, so that failure comes before any other.
    pub(super) fn failures(&self) -> Vec<&Check> {
        let mut failures: Vec<&Check> =
            self.checks.made().filter(|check| !check.passes()).collect();
        let is_bending = |check: &Check| matches!(check.subject, Subject::Bending(_));
        failures.sort_by(|a, b| {
            let by_x = a.x.unwrap_or(0.0).total_cmp(&b.x.unwrap_or(0.0));
            is_bending(b)
                .cmp(&is_bending(a))
                .then(b.utilisation().total_cmp(&a.utilisation()))
                .then(by_x)
        });
        failures
    }

    /// The combination that a check was made under.
    pub(super) fn case_of(&self, check: &Check) -> Option<Case<'_>> {
        self.responses
            .cases(&self.model)
            .find(|case| Some(&case.combination.name) == check.combination.as_ref())
    }

    /// Of all its steel, in kg.
    pub(super) fn mass(&self) -> f64 {
        cutting::schedule(&self.model, &self.responses).iter().map(cutting::CutBars::mass).sum()
    }

    /// Whether some section resists less than the share of its elastic moment that needs no check of rotation.
    pub(super) fn needs_rotation(&self) -> bool {
        let mut places = self.checks.combinations.iter().flat_map(|checks| &checks.redistribution);
        places.any(|place| place.demand() > place.resistance)
    }

    pub(super) fn yields_in_service(&self) -> bool {
        self.responses
            .notes
            .warnings
            .iter()
            .any(|warning| matches!(warning, Warning::YieldInService { .. }))
    }
}
