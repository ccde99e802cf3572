//! What a pass is worth less for, which the verdict itself must say.

use super::{CheckKind, Checks, Subject, Verdict};
use crate::codes::State;
use crate::model::{BeamModel, Combination, DeckModel, Model};
use crate::notes::{DeckWarning, Notes, Warning};

/// The gravest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Caveat {
    /// The beam has only its default combinations.
    Unfactored,
    /// The beam has a strength, but no combination checks it.
    NoStrength,
    /// A given design strength is above that of its class.
    RaisedStrength,
    /// A beam or a deck needs bearings that can pull.
    HeldDown,
    /// A span is too short for its depth to be a beam.
    TooDeep,
    /// Some member of a deck could not carry its elastic moment.
    ShedsLoad,
    /// Some member of a deck has a torque that is held against nothing.
    TorqueUnchecked,
    /// A deck has no check of shear, and so its torsion is held only against the mean estimate.
    ShearUnchecked,
    /// Torsion is held only against its mean estimate.
    MeanEstimate,
    /// No strength combination has a factor above 1, which is right for design loads.
    LoadsAsGiven,
}

impl Caveat {
    /// The gravest that applies, if the member passes.
    pub(crate) fn of(model: &Model, checks: &Checks, notes: &Notes) -> Option<Self> {
        if checks.verdict() != Some(Verdict::Pass) {
            return None;
        }
        let has = |subject: Subject| checks.made().any(|check| check.subject == subject);
        let is_estimated =
            has(Subject::TorqueEstimate) && checks.utilisation(CheckKind::Torsion).is_none();
        let beam = model.beam.iter().filter(|beam| beam.has_strength(&model.sections));
        let deck = model.deck.iter().filter(|deck| deck.has_strength(&model.sections));
        let of_loads = beam.chain(deck.map(DeckModel::along)).filter_map(Self::of_loads);
        let of_warnings = notes.warnings.iter().filter_map(|warning| match warning {
            Warning::Uplift { .. }
            | Warning::Tips { .. }
            | Warning::Deck(DeckWarning::Uplift { .. }) => Some(Self::HeldDown),
            Warning::DesignAboveClass(_) => Some(Self::RaisedStrength),
            Warning::DeepSpans { .. } => Some(Self::TooDeep),
            Warning::Deck(DeckWarning::LeansOnJoints { .. }) => Some(Self::ShedsLoad),
            Warning::Deck(DeckWarning::TorqueNotChecked { .. }) => Some(Self::TorqueUnchecked),
            _ => None,
        });
        let lacks_shear = model.deck.as_ref().is_some_and(|deck| !deck.along().checks_shear);
        let of_estimate = if lacks_shear { Self::ShearUnchecked } else { Self::MeanEstimate };
        of_loads.chain(of_warnings).chain(is_estimated.then_some(of_estimate)).min()
    }

    fn of_loads(beam: &BeamModel) -> Option<Self> {
        let strength = || beam.combinations.iter().filter(|given| given.state == State::Strength);
        if beam.has_default_combinations {
            Some(Self::Unfactored)
        } else if strength().next().is_none() {
            Some(Self::NoStrength)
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
