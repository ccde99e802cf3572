//! The effect of a unit force anywhere on the deck.

use super::connection::MemberShare;
use super::grillage::Grillage;
use super::lines::IntervalPart;
use super::load::Concentration;
use super::state::{DeckEffect, WeightedEffect};
use crate::basics::{Bounds, Extent, Side};

/// The ordinates at the start and at the end of an interval between grid lines. It is straight
/// between them.
pub(super) type Ordinates = [f64; 2];

/// What a force on one cell adds to the shear or the torque in that same cell.
struct DirectPart {
    member: usize,
    line: usize,
    is_torque: bool,
    /// Whether a spread force counts too.
    takes_spread: bool,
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

impl DirectPart {
    /// `None` but for a shear or a torque in a member.
    fn of(grillage: &Grillage, WeightedEffect { effect, weight }: WeightedEffect) -> Option<Self> {
        let (DeckEffect::Shear { cell, end } | DeckEffect::Torque { cell, end }) = effect else {
            return None;
        };
        let member = grillage.members().iter().position(|mesh| mesh.cells.contains(&cell))?;
        let mesh = &grillage.ribs[member];
        let line = mesh.lines.start + cell - mesh.cells.start;
        let is_torque = matches!(effect, DeckEffect::Torque { .. });
        let node = mesh.node_on(line + usize::from(end == Side::Right));
        Some(Self {
            member,
            line,
            is_torque,
            takes_spread: !is_torque || grillage.is_anchored[node],
            ordinates: if end == Side::Left { [weight, 0.0] } else { [0.0, -weight] },
        })
    }
}

impl<'a> Surface<'a> {
    /// `shape` gives the unknowns of the deck under the gradient of a `sum` of effects.
    pub(super) fn new(
        grillage: &'a Grillage,
        sum: &[WeightedEffect],
        shape: impl Fn(usize) -> f64,
    ) -> Self {
        let abscissae = &grillage.lines.abscissae;
        let count = abscissae.len();
        let movement = |node: usize| grillage.equations.movement(node, &shape);
        let mut of_force = vec![0.0; grillage.plan.member_count * count];
        let mut of_torque = of_force.clone();
        let by_member = of_force.chunks_mut(count).zip(of_torque.chunks_mut(count));
        for (mesh, (of_force, of_torque)) in grillage.members().iter().zip(by_member) {
            let reached = mesh.lines.clone();
            let ordinates =
                of_force[reached.clone()].iter_mut().zip(&mut of_torque[reached.clone()]);
            for (&node, (of_force, of_torque)) in mesh.nodes.iter().zip(ordinates) {
                [*of_force, _, *of_torque] = movement(node);
            }
            // A force on a bearing goes straight into its reaction.
            for term in sum {
                if let DeckEffect::Reaction { node } = term.effect
                    && let Ok(index) = mesh.nodes.binary_search(&node)
                {
                    of_force[reached.start + index] += term.weight;
                }
            }
            for line in (0..reached.start).chain(reached.end..count) {
                let end = line.clamp(reached.start, reached.end - 1);
                let [_, theta, phi] = movement(mesh.node_on(end));
                of_force[line] = of_force[end] + theta * (abscissae[line] - abscissae[end]);
                of_torque[line] = phi;
            }
        }
        let direct = sum.iter().filter_map(|&term| DirectPart::of(grillage, term)).collect();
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
            self.direct.iter().filter(|part| part.takes_spread || load == Concentration::Point)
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

/// The area under an influence line, over a length within one interval.
pub(super) struct AreaPart {
    pub over: Extent,
    pub area: f64,
}

/// From end to end of the deck, along a y whose ordinates are those of a `track`.
pub(super) fn areas(
    grillage: &Grillage,
    y: f64,
    track: &[Ordinates],
) -> impl Iterator<Item = AreaPart> {
    grillage.lines.cut(grillage.plan.ends_at(y)).map(|IntervalPart { line, over }| {
        let middle = share_of(grillage.lines.interval(line), over.middle());
        AreaPart { over, area: over.length() * between(track[line], middle) }
    })
}

/// The magnitudes of the negative and of the positive area along one y.
pub(super) fn adverse_areas(grillage: &Grillage, y: f64, track: &[Ordinates]) -> Bounds {
    areas(grillage, y, track).fold(Bounds::default(), |sums, AreaPart { area, .. }| {
        match area > 0.0 {
            true => Bounds::new(sums.least, sums.greatest + area),
            false => Bounds::new(sums.least - area, sums.greatest),
        }
    })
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
