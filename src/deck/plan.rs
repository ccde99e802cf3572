//! The geometry of a deck.

use super::connection::{Connection, MemberShare};
use crate::basics::Extent;

/// Places across the deck that are closer than this, in m, differ only by rounding.
const ROUNDING: f64 = 1e-9;

/// A member or a cross-beam, counted from 0: members from -y to +y, and cross-beams along x.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rib {
    Member(usize),
    CrossBeam(usize),
}

impl Rib {
    /// Its number from 1, if it is a member.
    pub(crate) fn member_number(self) -> Option<usize> {
        if let Self::Member(index) = self { Some(index + 1) } else { None }
    }

    /// Its number from 1, if it is a cross-beam.
    pub(crate) fn cross_beam_number(self) -> Option<usize> {
        if let Self::CrossBeam(index) = self { Some(index + 1) } else { None }
    }
}

/// Two or more equally spaced members, on parallel support lines.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct DeckPlan {
    /// The x of each support line, from 0.
    pub supports: Vec<f64>,
    /// For each of those: whether its bearings stop the members from turning about the normal to it.
    pub holds_twist: Vec<bool>,
    pub member_count: usize,
    pub spacing: f64,
    /// From edge to edge.
    pub width: f64,
    /// tan α.
    pub slant: f64,
    /// The x of each, rising. They are parallel to the supports, and join all the members.
    pub cross_beams: Vec<f64>,
    pub connection: Connection,
}

impl DeckPlan {
    pub(crate) fn length(&self) -> f64 {
        self.supports[self.supports.len() - 1]
    }

    pub(crate) fn spans(&self) -> impl Iterator<Item = Extent> {
        self.supports.array_windows().map(|&[from, to]| Extent::new(from, to))
    }

    pub(crate) fn shortest_span(&self) -> f64 {
        self.spans().map(Extent::length).fold(f64::MAX, f64::min)
    }

    /// The y of both edges.
    pub(crate) fn across(&self) -> Extent {
        Extent::new(-self.width / 2.0, self.width / 2.0)
    }

    /// The y of a member.
    pub(crate) fn axis(&self, member: usize) -> f64 {
        (member as f64 - (self.member_count - 1) as f64 / 2.0) * self.spacing
    }

    /// The members, and then the cross-beams. A rib's place among these is its index.
    pub(crate) fn ribs(&self) -> impl Iterator<Item = Rib> + use<> {
        let members = (0..self.member_count).map(Rib::Member);
        members.chain((0..self.cross_beams.len()).map(Rib::CrossBeam))
    }

    pub(crate) fn rib(&self, index: usize) -> Rib {
        index.checked_sub(self.member_count).map_or(Rib::Member(index), Rib::CrossBeam)
    }

    /// The length of a cross-beam between two members.
    pub(crate) fn bay_length(&self) -> f64 {
        self.spacing * self.slant.hypot(1.0)
    }

    /// The x and y of a place along a rib.
    pub(crate) fn place_on(&self, rib: Rib, along: f64) -> [f64; 2] {
        match rib {
            Rib::Member(member) => [along, self.axis(member)],
            Rib::CrossBeam(index) => {
                [self.cross_beams[index], self.axis(0) + along / self.slant.hypot(1.0)]
            }
        }
    }

    pub(crate) fn abscissa(&self, x: f64, y: f64) -> f64 {
        x + y * self.slant
    }

    /// The abscissae of the two ends of the deck at y.
    pub(super) fn ends_at(&self, y: f64) -> Extent {
        Extent::new(self.abscissa(0.0, y), self.abscissa(self.length(), y))
    }

    /// What the two nearest members get of a unit force at y.
    pub(super) fn shares(&self, y: f64) -> [MemberShare; 2] {
        let first = (((y - self.axis(0)) / self.spacing) as usize).min(self.member_count - 2);
        let e = y - self.axis(first) - self.spacing / 2.0;
        self.connection.shares(first, if e.abs() < ROUNDING { 0.0 } else { e }, self.spacing)
    }

    /// A width, cut at `more` and wherever the shares change their formula: on the axes, at the ends
    /// of the clear spans and in the middle of the gaps.
    pub(super) fn bands(&self, across: Extent, more: impl Iterator<Item = f64>) -> Vec<Extent> {
        let half_clear = self.connection.clear_span / 2.0;
        let in_gaps = (1..self.member_count).flat_map(|member| {
            let middle = self.axis(member) - self.spacing / 2.0;
            [middle - half_clear, middle, middle + half_clear]
        });
        let axes = (0..self.member_count).map(|member| self.axis(member));
        let is_inside = |&y: &f64| across.from + ROUNDING < y && y < across.to - ROUNDING;
        let mut cuts: Vec<f64> =
            axes.chain(in_gaps).chain(more).filter(is_inside).chain(across.ends()).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < ROUNDING);
        cuts.array_windows().map(|&[from, to]| Extent::new(from, to)).collect()
    }
}
