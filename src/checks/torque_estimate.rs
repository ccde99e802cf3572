//! A torque against the mean estimate of the strength, where there is no design resistance.

use super::{Check, Findings, Subject};
use crate::analysis::Responses;
use crate::analysis::beam::Case;
use crate::analysis::twist::TwistStation;
use crate::basics::Extent;
use crate::codes::{Basis, Step, Unit, Working};
use crate::model::Model;
use crate::notes::Warning;

fn against_estimate(torque: f64, estimate: f64) -> Check {
    let unit = Unit::KilonewtonMetre;
    let mut working = Working::kept();
    working.add(|| {
        [
            Step::given("T", torque.abs(), unit, Basis::Analysis),
            Step::given("Tu", estimate, unit, Basis::MeanEstimate),
        ]
    });
    Check::new(Subject::TorqueEstimate, torque.abs(), estimate, unit, Basis::MeanEstimate)
        .showing(working)
}

/// Along some stretches of the beam, wherever there is an estimate.
pub(super) fn check_beam(case: Case, stretches: &[Extent], findings: &mut Findings) {
    let Some(twist) = case.twist.filter(|_| !stretches.is_empty()) else { return };
    let utilisation = |station: &TwistStation| {
        station
            .utilisation()
            .filter(|_| stretches.iter().any(|stretch| stretch.contains(station.x)))
    };
    let peak = twist.peak(|station| utilisation(station).unwrap_or(-1.0));
    let (Some(_), Some(estimate)) = (utilisation(peak.station), peak.station.strength) else {
        return;
    };
    let check = against_estimate(peak.station.torque, estimate);
    if !check.passes() {
        findings
            .notes
            .warn(Warning::TorsionNeedsStirrups { combination: case.combination.name.clone() });
    }
    findings.outcomes.push(check.under(case, peak.arrangement).at(peak.station.x).into());
}

/// The cracked length of `[torsion]`. One that cannot carry its moment carries no torque.
pub(super) fn check_length(model: &Model, responses: &Responses, findings: &mut Findings) {
    let (Some(torsion), Some(response)) = (&model.torsion, &responses.torsion) else { return };
    let estimate = if response.crack.is_some() { response.strength.ultimate() } else { Some(0.0) };
    findings
        .outcomes
        .extend(estimate.map(|estimate| against_estimate(torsion.torque, estimate).into()));
}
