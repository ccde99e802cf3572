//! A section under its axial force, and under the actions that are given for it.

use super::{Check, Outcome, Subject};
use crate::analysis::Responses;
use crate::codes::{Basis, Step, Unit};
use crate::model::Model;

pub(super) fn check(model: &Model, responses: &Responses) -> Vec<Outcome> {
    let sections = || model.sections.iter().zip(&responses.sections);
    let mut outcomes = Vec::new();
    for (section, _) in sections().filter(|(_, response)| !response.carries_its_axial_force()) {
        let subject = Subject::AxialForce { section: section.name.clone() };
        outcomes.push(Check::new(subject, 1.0, 0.0, Unit::TimesForce, Basis::StrainLimits).into());
    }
    for (section, response) in sections() {
        for action in response.actions.iter().filter(|action| action.capacity_factor.is_finite()) {
            let subject = Subject::SectionAction {
                section: section.name.clone(),
                action: action.name.clone(),
            };
            let check = Check::new(
                subject,
                1.0,
                action.capacity_factor,
                Unit::TimesActions,
                Basis::StrainLimits,
            );
            let factor =
                Step::given("λ", action.capacity_factor, Unit::TimesActions, Basis::StrainLimits);
            let forces = action.actions.iter().flat_map(|forces| {
                [
                    Step::given("N", forces.axial, Unit::Kilonewton, Basis::Model),
                    Step::given("Mx", forces.moment, Unit::KilonewtonMetre, Basis::Model),
                    Step::given("My", forces.lateral_moment, Unit::KilonewtonMetre, Basis::Model),
                ]
            });
            outcomes.push(Check { working: forces.chain([factor]).collect(), ..check }.into());
        }
    }
    outcomes
}
