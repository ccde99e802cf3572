//! Torsion along the beam under one combination.

use serde::Serialize;

use super::Status;
use crate::analysis::beam::Case;
use crate::analysis::twist::{TwistResponse, TwistStation};
use crate::basics::Bounds;

/// The main results of torsion along the beam: the largest magnitudes over all arrangements.
/// Beyond the estimated strength the torques stand, but there is no twist or stiffness.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TwistSummary {
    /// Whether every torque is within the estimate of the strength.
    pub status: Status,
    /// The largest torque.
    pub max_torque_knm: f64,
    /// The position of the largest torque.
    pub max_torque_x_m: f64,
    /// The largest twist.
    pub max_twist_rad: Option<f64>,
    /// The position of the largest twist.
    pub max_twist_x_m: Option<f64>,
    /// The largest ratio of the uncracked stiffness to the cracked.
    pub max_stiffness_ratio: Option<f64>,
    /// The largest torque if nothing cracked.
    pub uncracked_max_torque_knm: f64,
    /// The largest twist if nothing cracked.
    pub uncracked_max_twist_rad: Option<f64>,
    /// The largest ratio of a torque to the mean estimate of the strength, where there is one.
    pub utilisation: Option<f64>,
}

/// Torsion along the beam. Torques and twist are positive in the sense of a downward force on the
/// side of +y.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TwistTables {
    /// `beam-NAME-torsion.csv`: the arrangement with the largest twist, with two rows where a
    /// value jumps.
    pub stations: Vec<TwistRow>,
    /// `beam-NAME-torsion-envelope.csv`; empty if there is only one arrangement.
    pub envelope: Vec<TwistEnvelopeRow>,
}

/// The torsion of the beam at one node. Beyond the estimated strength there is no twist or cracked
/// stiffness.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TwistRow {
    /// The position, from the left end.
    pub x_m: f64,
    /// The torque.
    pub torque_knm: f64,
    /// The twist.
    pub twist_rad: Option<f64>,
    /// The secant G J.
    pub stiffness_knm2: Option<f64>,
    /// The torque if nothing cracked.
    pub uncracked_torque_knm: f64,
    /// The twist if nothing cracked.
    pub uncracked_twist_rad: Option<f64>,
    /// G J without cracks.
    pub uncracked_stiffness_knm2: f64,
    /// The depth of the bending cracks; zero if there are none.
    pub crack_depth_mm: f64,
    /// The spacing of the bending cracks.
    pub crack_spacing_mm: Option<f64>,
    /// The mean estimate of the strength, which is no design resistance.
    pub ultimate_torque_knm: Option<f64>,
}

/// The extremes of torque and twist over all arrangements at one position.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TwistEnvelopeRow {
    /// The position, from the left end.
    pub x_m: f64,
    /// The least torque.
    pub min_torque_knm: f64,
    /// The greatest torque.
    pub max_torque_knm: f64,
    /// The least twist; `None` beyond the estimated strength.
    pub min_twist_rad: Option<f64>,
    /// The greatest twist; `None` beyond the estimated strength.
    pub max_twist_rad: Option<f64>,
}

impl TwistSummary {
    pub(crate) fn new(response: &TwistResponse) -> Self {
        let is_carried = response.is_carried();
        let largest_torque = response.largest_torque();
        let largest_twist = response.largest_twist().station;
        Self {
            status: Status::of(is_carried),
            max_torque_knm: largest_torque.torque.abs() / 1e3,
            max_torque_x_m: largest_torque.x,
            max_twist_rad: is_carried.then_some(largest_twist.twist.abs()),
            max_twist_x_m: is_carried.then_some(largest_twist.x),
            max_stiffness_ratio: is_carried.then(|| response.softest().stiffness_ratio()),
            uncracked_max_torque_knm: response.largest_uncracked_torque() / 1e3,
            uncracked_max_twist_rad: is_carried.then(|| response.largest_uncracked_twist()),
            utilisation: response.utilisation(),
        }
    }
}

impl TwistTables {
    pub(crate) fn new(case: Case, response: &TwistResponse) -> Self {
        let is_carried = response.is_carried();
        let stations = &response.stations[response.largest_twist().arrangement];
        let points = &case.response.forces.envelope;
        let bounds = if case.response.is_envelope() { response.envelope(points) } else { &[] };
        Self {
            stations: stations.iter().map(|station| TwistRow::new(station, is_carried)).collect(),
            envelope: points
                .iter()
                .zip(bounds)
                .map(|(point, bounds)| {
                    let torque = bounds.torque.map(|torque| torque / 1e3);
                    TwistEnvelopeRow::new(point.at.x, torque, bounds.twist, is_carried)
                })
                .collect(),
        }
    }
}

impl TwistRow {
    fn new(station: &TwistStation, is_carried: bool) -> Self {
        Self {
            x_m: station.x,
            torque_knm: station.torque / 1e3,
            twist_rad: is_carried.then_some(station.twist),
            stiffness_knm2: is_carried.then_some(station.stiffness / 1e3),
            uncracked_torque_knm: station.uncracked.torque / 1e3,
            uncracked_twist_rad: is_carried.then_some(station.uncracked.twist),
            uncracked_stiffness_knm2: station.uncracked.stiffness / 1e3,
            crack_depth_mm: station.crack_depth * 1e3,
            crack_spacing_mm: station.crack_spacing.map(|spacing| spacing * 1e3),
            ultimate_torque_knm: station.strength.map(|strength| strength / 1e3),
        }
    }
}

impl TwistEnvelopeRow {
    fn new(x: f64, torque: Bounds, twist: Bounds, is_carried: bool) -> Self {
        Self {
            x_m: x,
            min_torque_knm: torque.least,
            max_torque_knm: torque.greatest,
            min_twist_rad: is_carried.then_some(twist.least),
            max_twist_rad: is_carried.then_some(twist.greatest),
        }
    }
}
