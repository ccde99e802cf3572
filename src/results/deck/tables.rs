//! The values of a combination along the members of a deck, and across it. Members, cross-beams and
//! support lines are numbered from 1.

use serde::Serialize;

use super::CheckedDeck;
use crate::analysis::deck::SpanCase;
use crate::basics::Bounds;
use crate::results::Text;
use crate::section::ByFace;

/// A deck under one combination.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckCombinationTables {
    /// `deck-NAME.csv`: each member and then each cross-beam, with a row on each side of a node.
    pub envelope: Vec<DeckEnvelopeRow>,
    /// `deck-NAME-reactions.csv`.
    pub reactions: Vec<DeckReactionRow>,
    /// `deck-NAME-shares.csv`; empty if nothing sags.
    pub shares: Vec<DeckShareRow>,
}

/// The extremes over all arrangements at one position of a member or a cross-beam.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckEnvelopeRow {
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
    pub min_deflection_mm: Option<f64>,
    /// The greatest.
    pub max_deflection_mm: Option<f64>,
    /// The greatest with the short-term loads on top.
    pub total_deflection_mm: Option<f64>,
    /// The width of the cracks from the top, if there are any.
    pub top_crack_width_mm: Option<f64>,
    /// Likewise from the bottom.
    pub bottom_crack_width_mm: Option<f64>,
    /// The shear that the place could carry under its worst arrangement, without the torque.
    pub shear_resistance_kn: Option<f64>,
    /// The arrangement that gives the least moment.
    pub min_moment_arrangement: Text,
    /// The arrangement that gives the greatest.
    pub max_moment_arrangement: Text,
}

/// The extremes of the reaction of one bearing, upwards.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckReactionRow {
    /// The member that it carries.
    pub member: usize,
    /// Its support line.
    pub support: usize,
    /// The least.
    pub min_reaction_kn: f64,
    /// The greatest.
    pub max_reaction_kn: f64,
}

/// One member's part of the moment of all, where the sagging moment is greatest.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckShareRow {
    /// The member.
    pub member: usize,
    /// Its axis, from the centre line.
    pub y_mm: f64,
    /// Once cracked.
    pub share: f64,
    /// If nothing cracked.
    pub elastic_share: f64,
}

impl DeckCombinationTables {
    pub(crate) fn new(checked: CheckedDeck) -> Self {
        let case = checked.case;
        let plan = &case.deck.model.plan;
        let reactions = (0..plan.member_count)
            .flat_map(|member| DeckReactionRow::of_member(member, &case.reactions(member)));
        let shares = case.response.shares.iter().flat_map(|shares| {
            (0..plan.member_count).map(|member| DeckShareRow {
                member: member + 1,
                y_mm: plan.axis(member) * 1e3,
                share: shares.cracked[member],
                elastic_share: shares.elastic[member],
            })
        });
        Self {
            envelope: case.spans().flat_map(|span| DeckEnvelopeRow::along(checked, span)).collect(),
            reactions: reactions.collect(),
            shares: shares.collect(),
        }
    }
}

impl DeckEnvelopeRow {
    pub(crate) fn along(checked: CheckedDeck, span: SpanCase) -> impl Iterator<Item = Self> {
        let checks = &checked.checks.spans[span.index].as_beam;
        let in_millimetres =
            move |length: f64| checked.case.response.is_carried.then_some(length * 1e3);
        let arrangement =
            move |index: usize| Text::from(&span.case.response.arrangements[index].placement);
        let torques = span
            .kept
            .twist
            .bounds_along(&span.case.response.forces.envelope, |station| station.torque);
        span.stations().map(move |(index, point)| {
            let torque = torques[index];
            let cracks =
                checks.cracks.as_ref().map_or(ByFace::default(), |cracks| cracks.points[index]);
            Self {
                member: span.rib.member_number(),
                cross_beam: span.rib.cross_beam_number(),
                x_m: point.at.x,
                min_moment_knm: point.moment.least.value / 1e3,
                max_moment_knm: point.moment.greatest.value / 1e3,
                min_shear_kn: point.shear.least.value / 1e3,
                max_shear_kn: point.shear.greatest.value / 1e3,
                min_torque_knm: torque.least / 1e3,
                max_torque_knm: torque.greatest / 1e3,
                min_deflection_mm: in_millimetres(point.deflection.least.value),
                max_deflection_mm: in_millimetres(point.deflection.greatest.value),
                total_deflection_mm: point
                    .total
                    .and_then(|total| in_millimetres(total.deflection.greatest.value)),
                top_crack_width_mm: cracks.top.map(|crack| crack.width * 1e3),
                bottom_crack_width_mm: cracks.bottom.map(|crack| crack.width * 1e3),
                shear_resistance_kn: checks
                    .shear_resistances
                    .get(index)
                    .and_then(|found| Some((*found)? / 1e3)),
                min_moment_arrangement: arrangement(point.moment.least.arrangement),
                max_moment_arrangement: arrangement(point.moment.greatest.arrangement),
            }
        })
    }
}

impl DeckReactionRow {
    /// `member` counts from 0.
    pub(super) fn of_member(member: usize, reactions: &[Bounds]) -> Vec<Self> {
        let row = |(support, bounds): (usize, &Bounds)| Self {
            member: member + 1,
            support: support + 1,
            min_reaction_kn: bounds.least / 1e3,
            max_reaction_kn: bounds.greatest / 1e3,
        };
        reactions.iter().enumerate().map(row).collect()
    }
}
