//! The bearings of a member, and the bays between them.

use crate::basics::{Extent, Side};
use crate::beam::{Layout, LeftRight};

/// A span end that is not free. Sizes are in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FloorBearing {
    /// Its index among the span ends.
    pub end: usize,
    pub x: f64,
    /// 0 if none is given.
    pub width: f64,
    /// Whether it resists turning, or the member goes on beyond it. Otherwise it is simple.
    pub is_continuous: bool,
}

/// A bay is the length between two bearings. A member on one bearing has one bay, of no length.
#[derive(Debug, Clone)]
pub(crate) struct Bearings {
    pub all: Vec<FloorBearing>,
    /// From tip to tip, or between the centres of the end bearings.
    pub extent: Extent,
}

impl Bearings {
    /// `widths` has one for each span end.
    pub(crate) fn new(layout: &Layout, widths: &[f64]) -> Self {
        let is_held = |&end: &usize| layout.supports[end].holds_up();
        let bearing = |end: usize| FloorBearing {
            end,
            x: layout.ends[end],
            width: widths[end],
            is_continuous: layout.supports[end].resists_turning()
                || 0 < end && end < layout.span_count(),
        };
        Self {
            all: (0..layout.ends.len()).filter(is_held).map(bearing).collect(),
            extent: layout.extent(),
        }
    }

    pub(crate) fn bay_count(&self) -> usize {
        (self.all.len() - 1).max(1)
    }

    /// The indices of the bearings of a bay.
    pub(crate) fn of_bay(&self, bay: usize) -> LeftRight<usize> {
        LeftRight { left: bay, right: (bay + 1).min(self.all.len() - 1) }
    }

    /// Between the centres of its bearings.
    pub(crate) fn bay(&self, bay: usize) -> Extent {
        let LeftRight { left, right } = self.of_bay(bay).map(|bearing| self.all[bearing].x);
        Extent::new(left, right)
    }

    /// A bay with any overhang that continues it.
    pub(crate) fn with_overhangs(&self, bay: usize) -> Extent {
        let Extent { from, to } = self.bay(bay);
        Extent::new(
            if bay == 0 { self.extent.from } else { from },
            if bay + 1 == self.bay_count() { self.extent.to } else { to },
        )
    }

    /// The bay that holds x, or that the overhang there continues.
    pub(crate) fn bay_at(&self, x: f64) -> usize {
        self.all.partition_point(|bearing| bearing.x <= x).clamp(1, self.bay_count()) - 1
    }

    /// `None` on the outer side of an end bearing.
    pub(crate) fn bay_beside(&self, bearing: usize, side: Side) -> Option<usize> {
        match side {
            Side::Left => bearing.checked_sub(1),
            Side::Right => (bearing + 1 < self.all.len()).then_some(bearing),
        }
    }

    /// Where the concrete ends: at the tips of overhangs, or the outer faces of the end bearings.
    pub(crate) fn concrete(&self) -> Extent {
        let first = self.all[0];
        let last = self.all[self.all.len() - 1];
        Extent::new(
            self.extent.from.min(first.x - first.width / 2.0),
            self.extent.to.max(last.x + last.width / 2.0),
        )
    }

    /// The place in the beam that is nearest to x, which may lie past the centre of an end bearing.
    pub(crate) fn nearest_place(&self, x: f64) -> f64 {
        x.clamp(self.extent.from, self.extent.to)
    }

    /// The length of the overhang beyond a bearing; 0 if it has none.
    pub(crate) fn overhang(&self, bearing: usize) -> f64 {
        self.overhang_on(bearing, Side::Left).max(self.overhang_on(bearing, Side::Right))
    }

    /// As [`Self::overhang`], on one side.
    pub(crate) fn overhang_on(&self, bearing: usize, side: Side) -> f64 {
        let x = self.all[bearing].x;
        let to_tip = LeftRight { left: x - self.extent.from, right: self.extent.to - x };
        if self.bay_beside(bearing, side).is_none() { to_tip[side] } else { 0.0 }
    }

    pub(crate) fn longest_bay(&self) -> f64 {
        (0..self.bay_count()).map(|bay| self.bay(bay).length()).fold(0.0, f64::max)
    }
}
