//! The effect of a unit force anywhere on the deck.

use super::connection::MemberShare;
use super::gauge::NodeVector;
use super::grillage::Grillage;
use super::load::Concentration;
use super::state::{DeckEffect, WeightedEffect};
use crate::basics::{Extent, Side};

/// The ordinates at the start and at the end of an interval between grid lines. It is straight
/// between them.
pub(super) type Ordinates = [f64; 2];

/// What a force on one cell adds to the shear or the torque in that same cell.
struct DirectPart {
    member: usize,
    line: usize,
    is_torque: bool,
    ordinates: Ordinates,
}

/// An influence surface.
pub(crate) struct Surface<'a> {
    pub(super) grillage: &'a Grillage,
    /// The effect of a unit force and of a unit torque on each member, at every grid line.
    of_force: Vec<f64>,
    of_torque: Vec<f64>,
    direct: Vec<DirectPart>,
}

impl<'a> Surface<'a> {
    /// `shape` is that of the deck under the gradient of the sum of `terms`.
    pub(super) fn new(
        grillage: &'a Grillage,
        mut shape: Vec<NodeVector>,
        terms: &[WeightedEffect],
    ) -> Self {
        let members = &grillage.ribs[..grillage.plan.member_count];
        let mut direct = Vec::new();
        for &WeightedEffect { effect, weight } in terms {
            match effect {
                DeckEffect::Reaction { node } => shape[node][0] += weight,
                DeckEffect::Shear { cell, end } | DeckEffect::Torque { cell, end } => {
                    let member = members.iter().position(|mesh| mesh.cells.contains(&cell));
                    direct.extend(member.map(|member| DirectPart {
                        member,
                        is_torque: matches!(effect, DeckEffect::Torque { .. }),
                        line: members[member].lines.start + cell - members[member].cells.start,
                        ordinates: if end == Side::Left { [weight, 0.0] } else { [0.0, -weight] },
                    }));
                }
                _ => {}
            }
        }
        let abscissae = &grillage.lines.abscissae;
        let mut of_force = Vec::with_capacity(members.len() * abscissae.len());
        let mut of_torque = Vec::with_capacity(members.len() * abscissae.len());
        for mesh in members {
            for (line, abscissa) in abscissae.iter().enumerate() {
                let nearest = line.clamp(mesh.lines.start, mesh.lines.end - 1);
                let [w, theta, phi] = shape[mesh.node_on(nearest)];
                of_force.push(w + theta * (abscissa - abscissae[nearest]));
                of_torque.push(phi);
            }
        }
        Self { grillage, of_force, of_torque, direct }
    }

    /// Fills in the ordinates of every interval, along a y that has these `shares`.
    pub(super) fn along(
        &self,
        shares: &[MemberShare; 2],
        load: Concentration,
        track: &mut Vec<Ordinates>,
    ) {
        let count = self.grillage.lines.count();
        let [a, b] = shares;
        let [force_a, force_b] =
            shares.map(|share| &self.of_force[share.member * count..][..count]);
        let [torque_a, torque_b] =
            shares.map(|share| &self.of_torque[share.member * count..][..count]);
        let on_line = |line: usize| {
            a.force * force_a[line]
                + a.torque * torque_a[line]
                + b.force * force_b[line]
                + b.torque * torque_b[line]
        };
        let mut before = on_line(0);
        track.clear();
        track.extend((1..count).map(|line| {
            let start = std::mem::replace(&mut before, on_line(line));
            [start, before]
        }));
        for part in
            self.direct.iter().filter(|part| !part.is_torque || load == Concentration::Point)
        {
            for share in shares.iter().filter(|share| share.member == part.member) {
                for (ordinate, added) in track[part.line].iter_mut().zip(part.ordinates) {
                    *ordinate += added * if part.is_torque { share.torque } else { share.force };
                }
            }
        }
    }

    /// The effect of a unit force at each x along one y.
    pub(crate) fn ordinates(&self, y: f64, places: impl Iterator<Item = f64>) -> Vec<f64> {
        let Grillage { plan, lines, .. } = self.grillage;
        let mut track = Vec::new();
        self.along(&plan.shares(y), Concentration::Point, &mut track);
        let at = |x: f64| {
            let abscissa = plan.abscissa(x, y);
            let line = lines.interval_at(abscissa);
            between(track[line], share_of(lines.interval(line), abscissa))
        };
        places.map(at).collect()
    }
}

/// How far along an interval an abscissa lies, from 0 to 1.
#[inline]
pub(super) fn share_of(interval: Extent, abscissa: f64) -> f64 {
    (abscissa - interval.from) / interval.length()
}

#[inline]
pub(super) fn between([start, end]: Ordinates, share: f64) -> f64 {
    start + share * (end - start)
}
