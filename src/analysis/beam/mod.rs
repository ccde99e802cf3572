//! The beam under its combinations.

mod combination;
mod creep;
mod curves;
pub(crate) mod elastic;
pub(crate) mod envelope;
mod first_loading;
mod history;
mod in_service;
mod law;
mod least_limits;
mod locked;
mod outlining;
pub(crate) mod positions;
mod prestress;
mod response;
mod solving;
pub(crate) mod strength_envelope;
mod stresses;
#[cfg(test)]
mod tests;
pub(crate) mod uniform;

pub(super) use combination::solve_all;
pub(super) use curves::Beams;
pub(crate) use curves::Incapacity;
pub(super) use first_loading::{first_yield, warn_of_yield};
pub(super) use history::History;
pub(super) use law::SectionLaw;
pub(crate) use outlining::Outliner;
pub(super) use prestress::prestress_alone;
pub(crate) use prestress::{PrestressResponse, SliceMoments};
pub(crate) use response::{BeamForces, BeamResponse, CombinationResponse, SolvedBeam};
pub(crate) use solving::forces;
pub(crate) use stresses::{FibreStress, ServiceStresses, StressPoint};

use super::member::Member;
use super::twist::TwistResponse;
use crate::model::Combination;

/// A beam under one of its combinations.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub member: Member<'a>,
    pub prestress: Option<&'a PrestressResponse>,
    pub combination: &'a Combination,
    pub response: &'a CombinationResponse,
    /// `None` without torques, and in the long term.
    pub twist: Option<&'a TwistResponse>,
}
