//! The envelope of a traffic along the beam, and at its supports.

use serde::Serialize;

use crate::analysis::traffic::{TrafficPoint, TrafficResponse, WorstEffect};
use crate::basics::{Bounds, Side};
use crate::beam::Layout;

/// The elastic envelope of a traffic alone.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrafficTables {
    /// `traffic-NAME.csv`, with two rows at each inner span end and hinge.
    pub envelope: Vec<TrafficEnvelopeRow>,
    /// `traffic-NAME-reactions.csv`, with a row for each span end.
    pub reactions: Vec<TrafficReactionRow>,
}

/// The extremes of a traffic at one position.
///
/// A front axle and a heading are `None` if no vehicle adds to the effect.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrafficEnvelopeRow {
    /// From the left end.
    pub x_m: f64,
    /// The least moment, sagging.
    pub min_moment_knm: f64,
    /// The shear that goes with the least moment.
    pub min_moment_shear_kn: f64,
    /// Where the front axle stands for the least moment.
    pub min_moment_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least moment.
    pub min_moment_heading: Option<Side>,
    /// The greatest moment, sagging.
    pub max_moment_knm: f64,
    /// The shear that goes with the greatest moment.
    pub max_moment_shear_kn: f64,
    /// Where the front axle stands for the greatest moment.
    pub max_moment_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest moment.
    pub max_moment_heading: Option<Side>,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The moment that goes with the least shear.
    pub min_shear_moment_knm: f64,
    /// Where the front axle stands for the least shear.
    pub min_shear_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least shear.
    pub min_shear_heading: Option<Side>,
    /// The greatest shear.
    pub max_shear_kn: f64,
    /// The moment that goes with the greatest shear.
    pub max_shear_moment_knm: f64,
    /// Where the front axle stands for the greatest shear.
    pub max_shear_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest shear.
    pub max_shear_heading: Option<Side>,
    /// The least deflection, downwards.
    pub min_deflection_mm: f64,
    /// Where the front axle stands for the least deflection.
    pub min_deflection_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least deflection.
    pub min_deflection_heading: Option<Side>,
    /// The greatest deflection, downwards.
    pub max_deflection_mm: f64,
    /// Where the front axle stands for the greatest deflection.
    pub max_deflection_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest deflection.
    pub max_deflection_heading: Option<Side>,
}

/// The extremes of the reaction at one span end under a traffic; zero where there is no support.
///
/// A front axle and a heading are `None` if no vehicle adds to the effect.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrafficReactionRow {
    /// From the left end.
    pub x_m: f64,
    /// The least reaction, upwards.
    pub min_reaction_kn: f64,
    /// Where the front axle stands for the least reaction.
    pub min_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the least reaction.
    pub min_heading: Option<Side>,
    /// The greatest reaction, upwards.
    pub max_reaction_kn: f64,
    /// Where the front axle stands for the greatest reaction.
    pub max_front_axle_m: Option<f64>,
    /// The heading of the vehicle for the greatest reaction.
    pub max_heading: Option<Side>,
}

impl TrafficTables {
    pub(crate) fn new(layout: &Layout, response: &TrafficResponse) -> Self {
        let reactions = layout.ends.iter().zip(&response.reactions);
        Self {
            envelope: response.points.iter().map(TrafficEnvelopeRow::new).collect(),
            reactions: reactions
                .map(|(&x, reaction)| TrafficReactionRow::new(x, reaction))
                .collect(),
        }
    }
}

impl TrafficEnvelopeRow {
    fn new(point: &TrafficPoint) -> Self {
        Self {
            x_m: point.x,
            min_moment_knm: point.moment.least.kilo(),
            min_moment_shear_kn: point.moment.least.coincident_kilo(),
            min_moment_front_axle_m: point.moment.least.front_axle(),
            min_moment_heading: point.moment.least.heading(),
            max_moment_knm: point.moment.greatest.kilo(),
            max_moment_shear_kn: point.moment.greatest.coincident_kilo(),
            max_moment_front_axle_m: point.moment.greatest.front_axle(),
            max_moment_heading: point.moment.greatest.heading(),
            min_shear_kn: point.shear.least.kilo(),
            min_shear_moment_knm: point.shear.least.coincident_kilo(),
            min_shear_front_axle_m: point.shear.least.front_axle(),
            min_shear_heading: point.shear.least.heading(),
            max_shear_kn: point.shear.greatest.kilo(),
            max_shear_moment_knm: point.shear.greatest.coincident_kilo(),
            max_shear_front_axle_m: point.shear.greatest.front_axle(),
            max_shear_heading: point.shear.greatest.heading(),
            min_deflection_mm: point.deflection.least.milli(),
            min_deflection_front_axle_m: point.deflection.least.front_axle(),
            min_deflection_heading: point.deflection.least.heading(),
            max_deflection_mm: point.deflection.greatest.milli(),
            max_deflection_front_axle_m: point.deflection.greatest.front_axle(),
            max_deflection_heading: point.deflection.greatest.heading(),
        }
    }
}

impl TrafficReactionRow {
    fn new(x: f64, reaction: &Bounds<WorstEffect>) -> Self {
        Self {
            x_m: x,
            min_reaction_kn: reaction.least.kilo(),
            min_front_axle_m: reaction.least.front_axle(),
            min_heading: reaction.least.heading(),
            max_reaction_kn: reaction.greatest.kilo(),
            max_front_axle_m: reaction.greatest.front_axle(),
            max_heading: reaction.greatest.heading(),
        }
    }
}
