//! The extremes of a traffic in each member of a deck.

use serde::Serialize;

use crate::analysis::deck::{DeckTraffic, RibTraffic};
use crate::deck::DeckPlan;

/// The extremes of the elastic envelope of a traffic alone.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckTrafficSummary {
    /// From -y to +y.
    pub members: Vec<DeckMemberTraffic>,
    /// In the order of x.
    pub cross_beams: Vec<DeckMemberTraffic>,
}

/// The extremes of a traffic in one member or cross-beam.
///
/// A distribution factor is the `share` that gives a beam of this member, with the same vehicle on
/// one lane, at least the member's effect in every span. A cross-beam has none.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckMemberTraffic {
    /// The greatest moment, sagging.
    pub max_moment_knm: f64,
    /// Where that is, from the start of the member.
    pub max_moment_x_m: f64,
    /// The least moment.
    pub min_moment_knm: f64,
    /// The greatest shear.
    pub max_shear_kn: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The largest torque, as a magnitude.
    pub max_torque_knm: f64,
    /// The largest downward deflection, on the axis.
    pub max_deflection_mm: f64,
    /// The greatest upward reaction on each support line.
    pub max_reactions_kn: Vec<f64>,
    /// The least.
    pub min_reactions_kn: Vec<f64>,
    /// For the sagging moment.
    pub moment_distribution_factor: Option<f64>,
    /// For the hogging moment of a continuous deck.
    pub hogging_distribution_factor: Option<f64>,
    /// For the shear.
    pub shear_distribution_factor: Option<f64>,
}

impl DeckTrafficSummary {
    pub(crate) fn new(plan: &DeckPlan, response: &DeckTraffic) -> Self {
        let mut members: Vec<_> = response.ribs.iter().map(DeckMemberTraffic::new).collect();
        let cross_beams = members.split_off(plan.member_count);
        Self { members, cross_beams }
    }
}

impl DeckMemberTraffic {
    fn new(rib: &RibTraffic) -> Self {
        let extremes = rib.extremes;
        let factors = rib.distribution.elastic();
        Self {
            max_moment_knm: extremes.moment.greatest / 1e3,
            max_moment_x_m: rib.sagging_x,
            min_moment_knm: extremes.moment.least / 1e3,
            max_shear_kn: extremes.shear.greatest / 1e3,
            min_shear_kn: extremes.shear.least / 1e3,
            max_torque_knm: extremes.torque.greatest.max(-extremes.torque.least) / 1e3,
            max_deflection_mm: extremes.deflection.greatest * 1e3,
            max_reactions_kn: rib.reactions.iter().map(|bounds| bounds.greatest / 1e3).collect(),
            min_reactions_kn: rib.reactions.iter().map(|bounds| bounds.least / 1e3).collect(),
            moment_distribution_factor: factors.sagging,
            hogging_distribution_factor: factors.hogging,
            shear_distribution_factor: factors.shear,
        }
    }
}
