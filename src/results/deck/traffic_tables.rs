//! The values of a traffic along the members of a deck, and its influence surface. Members and
//! cross-beams are numbered from 1.

use serde::Serialize;

use super::DeckReactionRow;
use crate::analysis::deck::{DeckTraffic, RibTrafficPoint};
use crate::deck::DeckPlan;

/// The elastic envelope of a traffic alone.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckTrafficTables {
    /// `deck-traffic-NAME.csv`.
    pub envelope: Vec<DeckTrafficRow>,
    /// `deck-traffic-NAME-reactions.csv`.
    pub reactions: Vec<DeckReactionRow>,
    /// `deck-traffic-NAME-surface.csv`.
    pub surface: Vec<DeckSurfaceRow>,
}

/// The extremes of a traffic at one position of a member or a cross-beam.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckTrafficRow {
    /// The member.
    pub member: Option<usize>,
    /// Or the cross-beam.
    pub cross_beam: Option<usize>,
    /// From its start.
    pub x_m: f64,
    /// The least moment, sagging.
    pub min_moment_knm: f64,
    /// The greatest.
    pub max_moment_knm: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The greatest.
    pub max_shear_kn: f64,
    /// The least torque.
    pub min_torque_knm: f64,
    /// The greatest.
    pub max_torque_knm: f64,
    /// The least deflection, downwards.
    pub min_deflection_mm: f64,
    /// The greatest.
    pub max_deflection_mm: f64,
}

/// One ordinate of the influence surface of a traffic's greatest sagging moment.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckSurfaceRow {
    /// The member that has that moment.
    pub member: usize,
    /// Where it has it.
    pub at_m: f64,
    /// Where a force of 1 kN stands, from the first support line.
    pub x_m: f64,
    /// And from the centre line.
    pub y_mm: f64,
    /// The moment that it causes.
    pub moment_knm_per_kn: f64,
}

impl DeckTrafficTables {
    pub(crate) fn new(plan: &DeckPlan, response: &DeckTraffic) -> Self {
        let envelope = plan.ribs().zip(&response.ribs).flat_map(|(rib, traffic)| {
            traffic.envelope.iter().map(move |&RibTrafficPoint { x: x_m, effects }| {
                DeckTrafficRow {
                    member: rib.member_number(),
                    cross_beam: rib.cross_beam_number(),
                    x_m,
                    min_moment_knm: effects.moment.least / 1e3,
                    max_moment_knm: effects.moment.greatest / 1e3,
                    min_shear_kn: effects.shear.least / 1e3,
                    max_shear_kn: effects.shear.greatest / 1e3,
                    min_torque_knm: effects.torque.least / 1e3,
                    max_torque_knm: effects.torque.greatest / 1e3,
                    min_deflection_mm: effects.deflection.least * 1e3,
                    max_deflection_mm: effects.deflection.greatest * 1e3,
                }
            })
        });
        let ribs = response.ribs.iter().enumerate();
        let reactions =
            ribs.flat_map(|(rib, traffic)| DeckReactionRow::of_member(rib, &traffic.reactions));
        let surface = response.surface.iter().flat_map(|shown| {
            shown.field.across.iter().zip(&shown.field.values).flat_map(move |(y, row)| {
                shown.field.along.iter().zip(row).map(move |(&x_m, &moment_knm_per_kn)| {
                    DeckSurfaceRow {
                        member: shown.member + 1,
                        at_m: response.ribs[shown.member].sagging_x,
                        x_m,
                        y_mm: y * 1e3,
                        moment_knm_per_kn,
                    }
                })
            })
        });
        Self {
            envelope: envelope.collect(),
            reactions: reactions.collect(),
            surface: surface.collect(),
        }
    }
}
