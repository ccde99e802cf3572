//! The extremes of a traffic along the whole beam.

use serde::Serialize;

use crate::analysis::traffic::TrafficResponse;
use crate::basics::Side;

/// The extremes of the elastic envelope of a traffic alone.
///
/// A front axle and a heading are `None` if no vehicle adds to the effect.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrafficSummary {
    /// The greatest moment, sagging.
    pub max_moment_knm: f64,
    /// Where the greatest moment is, from the left end.
    pub max_moment_x_m: f64,
    /// Where the front axle stands for the greatest moment.
    pub max_moment_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest moment.
    pub max_moment_heading: Option<Side>,
    /// The shear that goes with the greatest moment.
    pub max_moment_shear_kn: f64,
    /// The greatest shear.
    pub max_shear_kn: f64,
    /// Where the greatest shear is, from the left end.
    pub max_shear_x_m: f64,
    /// Where the front axle stands for the greatest shear.
    pub max_shear_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest shear.
    pub max_shear_heading: Option<Side>,
    /// The moment that goes with the greatest shear.
    pub max_shear_moment_knm: f64,
    /// The greatest deflection, downwards.
    pub max_deflection_mm: f64,
    /// Where the greatest deflection is, from the left end.
    pub max_deflection_x_m: f64,
    /// Where the front axle stands for the greatest deflection.
    pub max_deflection_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest deflection.
    pub max_deflection_heading: Option<Side>,
    /// The greatest reaction at each span end, upwards.
    pub max_reactions_kn: Vec<f64>,
    /// The least moment, sagging.
    pub min_moment_knm: f64,
    /// Where the least moment is, from the left end.
    pub min_moment_x_m: f64,
    /// Where the front axle stands for the least moment.
    pub min_moment_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least moment.
    pub min_moment_heading: Option<Side>,
    /// The shear that goes with the least moment.
    pub min_moment_shear_kn: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// Where the least shear is, from the left end.
    pub min_shear_x_m: f64,
    /// Where the front axle stands for the least shear.
    pub min_shear_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least shear.
    pub min_shear_heading: Option<Side>,
    /// The moment that goes with the least shear.
    pub min_shear_moment_knm: f64,
    /// The least deflection, downwards.
    pub min_deflection_mm: f64,
    /// Where the least deflection is, from the left end.
    pub min_deflection_x_m: f64,
    /// Where the front axle stands for the least deflection.
    pub min_deflection_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least deflection.
    pub min_deflection_heading: Option<Side>,
    /// The least reaction at each span end, upwards.
    pub min_reactions_kn: Vec<f64>,
}

impl TrafficSummary {
    pub(crate) fn new(response: &TrafficResponse) -> Self {
        let at_max_moment = response.peak(|point| &point.moment.greatest);
        let at_max_shear = response.peak(|point| &point.shear.greatest);
        let at_max_deflection = response.peak(|point| &point.deflection.greatest);
        let at_min_moment = response.peak(|point| &point.moment.least);
        let at_min_shear = response.peak(|point| &point.shear.least);
        let at_min_deflection = response.peak(|point| &point.deflection.least);
        let reactions = || response.reactions.iter();
        Self {
            max_moment_knm: at_max_moment.moment.greatest.kilo(),
            max_moment_x_m: at_max_moment.x,
            max_moment_front_axle_m: at_max_moment.moment.greatest.front_axle(),
            max_moment_heading: at_max_moment.moment.greatest.heading(),
            max_moment_shear_kn: at_max_moment.moment.greatest.coincident_kilo(),
            max_shear_kn: at_max_shear.shear.greatest.kilo(),
            max_shear_x_m: at_max_shear.x,
            max_shear_front_axle_m: at_max_shear.shear.greatest.front_axle(),
            max_shear_heading: at_max_shear.shear.greatest.heading(),
            max_shear_moment_knm: at_max_shear.shear.greatest.coincident_kilo(),
            max_deflection_mm: at_max_deflection.deflection.greatest.milli(),
            max_deflection_x_m: at_max_deflection.x,
            max_deflection_front_axle_m: at_max_deflection.deflection.greatest.front_axle(),
            max_deflection_heading: at_max_deflection.deflection.greatest.heading(),
            max_reactions_kn: reactions().map(|reaction| reaction.greatest.kilo()).collect(),
            min_moment_knm: at_min_moment.moment.least.kilo(),
            min_moment_x_m: at_min_moment.x,
            min_moment_front_axle_m: at_min_moment.moment.least.front_axle(),
            min_moment_heading: at_min_moment.moment.least.heading(),
            min_moment_shear_kn: at_min_moment.moment.least.coincident_kilo(),
            min_shear_kn: at_min_shear.shear.least.kilo(),
            min_shear_x_m: at_min_shear.x,
            min_shear_front_axle_m: at_min_shear.shear.least.front_axle(),
            min_shear_heading: at_min_shear.shear.least.heading(),
            min_shear_moment_knm: at_min_shear.shear.least.coincident_kilo(),
            min_deflection_mm: at_min_deflection.deflection.least.milli(),
            min_deflection_x_m: at_min_deflection.x,
            min_deflection_front_axle_m: at_min_deflection.deflection.least.front_axle(),
            min_deflection_heading: at_min_deflection.deflection.least.heading(),
            min_reactions_kn: reactions().map(|reaction| reaction.least.kilo()).collect(),
        }
    }
}
