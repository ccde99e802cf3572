//! The torsion of a cracked length: its stiffness, dowel forces and strength.

pub(super) mod length;
mod response;
mod solution;
pub(super) mod strength;
mod twisted;
mod warnings;

use length::Length;
pub(crate) use response::TorsionResponse;

use super::Detail;
use super::cracks::{self, Crack};
use super::error::AnalysisError;
use super::section::SectionResponse;
use crate::model::{Cracks, Reinforced, SectionModel, State, TorsionModel};
use crate::notes::{Notes, TorsionAssumption};
use crate::section::Bending;

pub(super) fn analyse(
    model: &TorsionModel,
    sections: &[SectionModel],
    section_responses: &[SectionResponse],
    detail: Detail,
    notes: &mut Notes,
) -> Result<TorsionResponse, AnalysisError> {
    let section =
        sections[model.section].reinforced().expect("the model checked that it has a shape");
    let crack = match model.cracks {
        Cracks::Given { depth, bending } => Some(Crack { depth, spacing: None, bending }),
        Cracks::Moment(moment) => {
            notes.assume(TorsionAssumption::CracksFromMoment.into());
            let service = section_responses[model.section].in_state(State::Service);
            cracks::under(section, service, moment)
        }
    };
    let crack = crack.map(|crack| Crack { spacing: model.spacing.or(crack.spacing), ..crack });
    if let Some(crack) = crack.filter(|crack| crack.depth > 0.0) {
        check_crack(model, section, crack)?;
    }
    let length = Length::new(section, model.method, crack);
    let mut response = TorsionResponse::solve(&length, crack, model.torque, detail)
        .map_err(AnalysisError::Torsion)?;
    if length.bending == Bending::Hogging {
        response.turn_over(length.height());
    }
    warnings::add(&length, model.torque, &response, notes);
    Ok(response)
}

/// Refuses a crack that a moment has opened, if the method cannot represent it. A given crack has
/// passed the same tests when the model was read.
fn check_crack(
    model: &TorsionModel,
    section: &Reinforced,
    crack: Crack,
) -> Result<(), AnalysisError> {
    let unsuited = |cause: &str, remedy: &str| {
        Err(AnalysisError::Unsuited(format!("under this moment, {cause}; {remedy}")))
    };
    if let Some(objection) = model.method.objection_to(section, crack.depth, crack.bending) {
        return unsuited(&objection.cause, objection.remedy);
    }
    if crack.spacing.is_none() {
        return unsuited(
            "no bars of known diameter lie in the tension zone",
            "give `crack_spacing`",
        );
    }
    Ok(())
}
