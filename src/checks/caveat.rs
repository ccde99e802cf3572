//! What a pass is worth less for, which the verdict itself must say.

use super::{CheckKind, Checks, Subject, Verdict};
use crate::codes::State;
use crate::model::{Combination, Model};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Caveat {
    /// The beam has only its default combinations.
    Unfactored,
    /// The beam has a strength, but no combination checks it.
    NoStrength,
    /// Torsion is held only against its mean estimate.
    MeanEstimate,
    /// No strength combination has a factor above 1, which is right for design loads.
    LoadsAsGiven,
}

impl Caveat {
    /// The gravest that applies, if the member passes.
    pub(crate) fn of(model: &Model, checks: &Checks) -> Option<Self> {
        if checks.verdict() != Some(Verdict::Pass) {
            return None;
        }
        let has = |subject: Subject| checks.made().any(|check| check.subject == subject);
        let is_estimated =
            has(Subject::TorqueEstimate) && checks.utilisation(CheckKind::Torsion).is_none();
        let Some(beam) = model.beam.as_ref().filter(|beam| beam.has_strength(&model.sections))
        else {
            return is_estimated.then_some(Self::MeanEstimate);
        };
        let strength = || beam.combinations.iter().filter(|given| given.state == State::Strength);
        if beam.has_default_combinations {
            Some(Self::Unfactored)
        } else if strength().next().is_none() {
            Some(Self::NoStrength)
        } else if is_estimated {
            Some(Self::MeanEstimate)
        } else {
            (!strength().any(is_factored)).then_some(Self::LoadsAsGiven)
        }
    }

    /// Whether a reader should not take the pass at its word.
    pub(crate) fn is_grave(self) -> bool {
        self != Self::LoadsAsGiven
    }
}

fn is_factored(combination: &Combination) -> bool {
    combination.factors.iter().flatten().any(|given| given.factor > 1.0)
        || combination
            .moving
            .is_some_and(|moving| moving.factors.axles.max(moving.factors.lane) > 1.0)
}
