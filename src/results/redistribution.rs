//! How far the moments of an indeterminate beam are redistributed.

use serde::Serialize;

use crate::checks::Redistributed;
use crate::section::Bending;

/// A peak of the elastic moments in a strength combination. Moments are magnitudes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RedistributionSummary {
    /// From the left end.
    pub x_m: f64,
    /// The sign of the moment.
    pub bending: Bending,
    /// The envelope of an elastic beam of the gross concrete.
    pub elastic_moment_knm: f64,
    /// The envelope of the nonlinear beam.
    pub moment_knm: f64,
    /// The design resistance.
    pub resistance_knm: f64,
    /// δ: the nonlinear moment over the elastic one.
    pub delta: f64,
    /// The least δ that needs no check of rotation.
    pub min_delta: f64,
    /// xu/d at the strain limit.
    pub depth_ratio: f64,
    /// Whether the main bars are of a ductile class.
    pub ductile: bool,
    /// Whether the face fails as it cracks.
    pub brittle: bool,
    /// Whether the strain limit is itself the check of rotation.
    pub rotation_checked: bool,
}

impl RedistributionSummary {
    pub(crate) fn new(place: &Redistributed) -> Self {
        Self {
            x_m: place.peak.at.x,
            bending: place.peak.bending,
            elastic_moment_knm: place.peak.moment / 1e3,
            moment_knm: place.nonlinear_moment / 1e3,
            resistance_knm: place.resistance / 1e3,
            delta: place.delta(),
            min_delta: place.rules.least_delta,
            depth_ratio: place.hinge.depth_ratio,
            ductile: place.hinge.has_ductile_bars,
            brittle: place.hinge.is_brittle,
            rotation_checked: place.is_rotation_checked,
        }
    }
}
