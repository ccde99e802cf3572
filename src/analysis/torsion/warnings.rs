//! The warnings that a solved length deserves.

use super::length::Length;
use super::response::TorsionResponse;
use super::strength;
use crate::notes::{Notes, TorsionAssumption, Warning};

pub(super) fn add(length: &Length, torque: f64, response: &TorsionResponse, notes: &mut Notes) {
    if response.crack.is_none() {
        return;
    }
    match response.strength.ultimate() {
        Some(ultimate) => {
            notes.assume(TorsionAssumption::MeanEstimate.into());
            if !strength::is_in_tested_range(length) {
                notes.warn(Warning::EstimateOutsideTestedRange);
            }
            if let Some(warning) = about_twist(length, torque, response, ultimate) {
                notes.warn(warning);
            }
        }
        None => notes.warn(Warning::NoTorsionEstimate),
    }
    if has_thick_plates(length) {
        notes.warn(Warning::ThickWalls);
    }
}

/// A plastic curve may stop short of the strength estimate, and an elastic twist holds only up to
/// half of it.
fn about_twist(
    length: &Length,
    torque: f64,
    response: &TorsionResponse,
    ultimate: f64,
) -> Option<Warning> {
    if length.method.is_plastic() && length.block.is_cracked() {
        // A curve that ends at the given torque was not asked to go further.
        let end = response.curve.last()?.torque;
        let stops_short = torque.abs() * 1.001 < end && end < ultimate;
        stops_short.then_some(Warning::PlasticCurveEnds { torque: end })
    } else {
        let has_inclined_cracks = response.state.is_some() && torque.abs() > 0.5 * ultimate;
        has_inclined_cracks.then_some(Warning::InclinedCracksGrow { above: ultimate / 2.0 })
    }
}

/// Thin-plate theory is too stiff for a wall thicker than half the crack spacing.
fn has_thick_plates(length: &Length) -> bool {
    if !length.block.is_cracked() || length.method.is_solid() {
        return false;
    }
    let thicknesses = length.box_walls().thicknesses();
    thicknesses.into_iter().any(|thickness| thickness > length.block.spacing / 2.0)
}
