//! A torque against the mean estimate of the strength, which is no design resistance.

use super::{Check, Outcome, Subject};
use crate::analysis::Responses;
use crate::analysis::beam::Case;
use crate::analysis::twist::TwistResponse;
use crate::codes::{Basis, Unit};
use crate::model::Model;

fn against_estimate(torque: f64, estimate: f64) -> Check {
    Check::new(
        Subject::TorqueEstimate,
        torque.abs(),
        estimate,
        Unit::KilonewtonMetre,
        Basis::MeanEstimate,
    )
}

/// Along the beam, wherever there is an estimate.
pub(super) fn check_beam(case: Case, twist: &TwistResponse) -> Option<Outcome> {
    let peak = twist.nearest_to_failure()?;
    let check = against_estimate(peak.station.torque, peak.station.strength?);
    Some(check.under(case, peak.arrangement).at(peak.station.x).into())
}

/// The cracked length of `[torsion]`. One that cannot carry its moment carries no torque.
pub(super) fn check_length(model: &Model, responses: &Responses) -> Option<Outcome> {
    let response = responses.torsion.as_ref()?;
    let estimate = if response.crack.is_some() { response.strength.ultimate()? } else { 0.0 };
    Some(against_estimate(model.torsion.as_ref()?.torque, estimate).into())
}
