//! Holds responses against their limits, one file a check. Each gives [`Outcome`]s, and the verdict
//! and the list of what was not checked follow from those alone.

mod bending;
mod crack_width;
mod deflection;
mod outcome;
mod rating;
mod scope;
mod section;
mod shear;
mod torque;
mod verdict;

pub(crate) use crack_width::CrackProfile;
pub use outcome::CheckKind;
pub(crate) use outcome::{Check, Outcome, Subject, Topic};
pub(crate) use rating::Rating;
pub(crate) use shear::ShearUse;
pub use verdict::Verdict;

use crate::analysis::beam::Case;
use crate::analysis::twist::TwistResponse;
use crate::analysis::{AnalysisError, Responses};
use crate::model::Model;
use crate::notes::Notes;

/// Everything that was, and was not, checked in a model.
#[derive(Debug, Clone)]
pub(crate) struct Checks {
    pub outcomes: Vec<Outcome>,
    /// In the order of the beam's combinations.
    pub combinations: Vec<CombinationChecks>,
}

/// What the checks of one combination found along the beam, for tables and plots.
#[derive(Debug, Clone)]
pub(crate) struct CombinationChecks {
    pub cracks: Option<CrackProfile>,
    /// At each point of the envelope.
    pub shear: Option<Vec<ShearUse>>,
    pub rating: Option<Rating>,
    pub notes: Notes,
}

impl Checks {
    pub(crate) fn make(model: &Model, responses: &Responses) -> Result<Self, AnalysisError> {
        let mut outcomes = section::check(model, responses);
        let mut combinations = Vec::new();
        for (case, twist) in responses.cases(model).zip(&responses.twists) {
            let notes = model.notes.for_next_stage();
            combinations.push(check_combination(case, twist.as_ref(), notes, &mut outcomes)?);
        }
        outcomes.extend(torque::check_length(model, responses));
        outcomes.extend(scope::omissions(model, responses));
        Ok(Self { outcomes, combinations })
    }
}

fn check_combination(
    case: Case,
    twist: Option<&TwistResponse>,
    mut notes: Notes,
    outcomes: &mut Vec<Outcome>,
) -> Result<CombinationChecks, AnalysisError> {
    outcomes.push(bending::check(case));
    outcomes.extend(deflection::check(case));
    outcomes.extend(twist.and_then(|twist| torque::check_beam(case, twist)));
    let shear = shear::check(case, outcomes, &mut notes);
    let cracks = crack_width::check(case, outcomes, &mut notes);
    let rating = rating::find(case)
        .map_err(|source| AnalysisError::Beam { name: case.combination.name.clone(), source })?;
    Ok(CombinationChecks { cracks, shear, rating, notes })
}
