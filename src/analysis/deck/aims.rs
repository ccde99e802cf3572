//! The effects for which the loads of a combination are placed.

use super::spans::{CellEnd, RibEffect, RibSpan, TorqueWorth};
use super::structure::Deck;
use crate::basics::{Position, Side};
use crate::deck::{DeckEffect, WeightedEffect};

/// Strips are looked at about this many times in each span.
const STRIPS_A_SPAN: usize = 10;

/// What an effect is, in the order in which they are taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum AimKind {
    Moment,
    Shear,
    Torque,
    Deflection,
    Reaction,
    /// Of all the members together, which is what counts once they yield.
    WholeMoment,
    /// A shear or a moment with its coincident torque, which the check of torsion adds.
    ShearWithTorque,
    MomentWithTorque,
    /// Between two nodes. The vehicles are placed for the nearer one, and moved.
    ShearBetweenNodes,
    JointShear,
    SlabMoment,
}

/// A sum of effects, whose least and greatest are wanted.
#[derive(Debug, Clone)]
pub(super) struct Aim {
    pub kind: AimKind,
    /// An index into the spans of the deck, and the stretch of that span.
    pub span: usize,
    pub stretch: usize,
    pub terms: Vec<WeightedEffect>,
    /// How far its vehicles are then moved, in m.
    pub shift: f64,
}

/// `for_strength` adds what only the checks of strength need. Those of one kind stay in the order of
/// the ribs and along each, so that each arrangement is like the one before it.
pub(super) fn all(deck: Deck, for_strength: bool) -> Vec<Aim> {
    let mut aims = Vec::new();
    for (index, span) in deck.spans().iter().enumerate() {
        add_of_span(deck, index, span, &mut aims);
        if for_strength {
            add_for_strength(deck, index, span, &mut aims);
        }
    }
    let step = (deck.model.cells_per_span / STRIPS_A_SPAN).max(1);
    for strip in (0..deck.grillage().strip_count()).step_by(step) {
        let of_strip = |kind, effect: DeckEffect| Aim::new(kind, 0, 0, vec![effect.times(1.0)]);
        aims.push(of_strip(AimKind::JointShear, DeckEffect::JointShear { strip }));
        if deck.model.plan.connection.rigidity.is_finite() {
            aims.extend(
                Side::BOTH.map(|end| {
                    of_strip(AimKind::SlabMoment, DeckEffect::SlabMoment { strip, end })
                }),
            );
        }
    }
    aims.sort_by_key(|aim| aim.kind);
    aims
}

impl Aim {
    fn new(kind: AimKind, span: usize, stretch: usize, terms: Vec<WeightedEffect>) -> Self {
        Self { kind, span, stretch, terms, shift: 0.0 }
    }
}

fn add_of_span(deck: Deck, index: usize, span: &RibSpan, aims: &mut Vec<Aim>) {
    for point in &span.points {
        let mut add = |kind: AimKind, effect: RibEffect| {
            aims.push(Aim::new(
                kind,
                index,
                point.stretch,
                vec![point.end.effect(effect).times(1.0)],
            ));
        };
        // Only at an edge can a moment jump.
        let is_new_node = point.is_edge || point.end.at.side == Side::Right;
        if is_new_node {
            add(AimKind::Moment, RibEffect::Moment);
        }
        if point.is_station() {
            add(AimKind::Shear, RibEffect::Shear);
            add(AimKind::Torque, RibEffect::Torque);
        }
        if point.is_station() && is_new_node && span.number.is_some() {
            add(AimKind::Deflection, RibEffect::Deflection);
        }
    }
    let Some(number) = span.number else { return };
    let bearings = &deck.grillage().ribs[span.rib].bearings;
    for (support, &node) in
        bearings.iter().enumerate().take(number + 2).skip(number + number.min(1))
    {
        let terms = vec![DeckEffect::Reaction { node }.times(1.0)];
        aims.push(Aim::new(AimKind::Reaction, index, support, terms));
    }
}

fn add_for_strength(deck: Deck, index: usize, span: &RibSpan, aims: &mut Vec<Aim>) {
    let meshes = &deck.grillage().ribs;
    for sign in [1.0, -1.0] {
        for point in span.stations() {
            let Some(worth) = TorqueWorth::at(deck.member(span.rib), point.end.at) else {
                continue;
            };
            let mut add = |kind: AimKind, effect: RibEffect, worth: f64| {
                let torque = point.end.effect(RibEffect::Torque).times(sign * worth);
                let terms = vec![point.end.effect(effect).times(1.0), torque];
                aims.push(Aim::new(kind, index, point.stretch, terms));
            };
            add(AimKind::ShearWithTorque, RibEffect::Shear, worth.shear);
            if point.is_edge || point.end.at.side == Side::Right {
                add(AimKind::MomentWithTorque, RibEffect::Moment, worth.moment);
            }
        }
    }
    for (stretch, &x) in span.between.iter().enumerate() {
        let end = CellEnd::nearest(&meshes[span.rib], Position::right_of(x));
        let terms = vec![end.effect(RibEffect::Shear).times(1.0)];
        let aim = Aim::new(AimKind::ShearBetweenNodes, index, stretch, terms);
        aims.push(Aim { shift: x - end.at.x, ..aim });
    }
    for point in span.stations().filter(|point| span.rib == 0 && point.end.at.side == Side::Right) {
        let of_member =
            |mesh| CellEnd::nearest(mesh, point.end.at).effect(RibEffect::Moment).times(1.0);
        let terms = deck.grillage().members().iter().map(of_member).collect();
        aims.push(Aim::new(AimKind::WholeMoment, index, point.stretch, terms));
    }
}
