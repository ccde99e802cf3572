//! The lengths between supports, and the lines from which their deflections count.

use super::layout::{Layout, Support};
use crate::basics::Side;
use crate::basics::{Extent, Position};

/// The length between two supports that hold the beam up, or an overhang.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bay {
    pub over: Extent,
    /// The span end that holds each of its ends; `None` at the tip of an overhang.
    pub left: Option<usize>,
    pub right: Option<usize>,
}

/// The chord through two displaced supports, by their positions. A lone cantilever has one support,
/// and the chord is level through it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Datum {
    pub supports: Extent,
}

impl Datum {
    /// The height of the chord at any x, from the deflection at any x.
    pub(crate) fn line<D: Fn(f64) -> f64>(self, deflection: D) -> impl Fn(f64) -> f64 + use<D> {
        let [left, right] = self.supports.ends().map(deflection);
        move |x| left + self.share(x) * (right - left)
    }

    /// How far x lies from the first support towards the second.
    pub(super) fn share(self, x: f64) -> f64 {
        if self.supports.length() > 0.0 {
            (x - self.supports.from) / self.supports.length()
        } else {
            0.0
        }
    }
}

impl Layout {
    /// The whole beam.
    pub(crate) fn extent(&self) -> Extent {
        Extent::new(0.0, self.length())
    }

    /// The bay that holds a span, counted from 0.
    pub(crate) fn bay(&self, span: usize) -> Bay {
        let holds = |end: &usize| self.supports[*end].holds_up();
        let left = (0..=span).rev().find(holds);
        let right = (span + 1..self.ends.len()).find(holds);
        let over = Extent::new(
            self.ends[left.unwrap_or(0)],
            self.ends[right.unwrap_or(self.span_count())],
        );
        Bay { over, left, right }
    }

    pub(crate) fn bay_at(&self, at: Position) -> Bay {
        self.bay(self.ends[1..self.span_count()].partition_point(|&end| at.is_past(end)))
    }

    /// The first support without a spring on one side of a position, or else the end of the beam.
    pub(crate) fn next_rigid_support(&self, at: Position) -> f64 {
        let is_rigid = |&end: &usize| self.supports[end].vertical.is_infinite();
        let last = self.span_count();
        let passed = self.ends.partition_point(|&x| at.is_past(x));
        self.ends[match at.side {
            Side::Left => (0..passed).rev().find(is_rigid).unwrap_or(0),
            Side::Right => (passed..=last).find(is_rigid).unwrap_or(last),
        }]
    }

    /// The length between the supports that hold up a span: for an overhang, its own length.
    pub(crate) fn bay_length(&self, span: usize) -> f64 {
        self.bay(span).over.length()
    }

    pub(crate) fn is_overhang(&self, span: usize) -> bool {
        let bay = self.bay(span);
        bay.left.is_none() || bay.right.is_none()
    }

    /// The chord of a span's bay. An overhang takes that of the next bay, extended.
    pub(crate) fn datum(&self, span: usize) -> Datum {
        let bay = self.bay(span);
        let supports = match (bay.left, bay.right) {
            (None, Some(_)) => {
                let next = self.held_ends().nth(1);
                Extent::new(bay.over.to, next.unwrap_or(bay.over.to))
            }
            (Some(_), None) => {
                let before = self.held_ends().filter(|&x| x < bay.over.from).last();
                Extent::new(before.unwrap_or(bay.over.from), bay.over.from)
            }
            _ => bay.over,
        };
        Datum { supports }
    }

    /// Whether the beam is one span that is held up, and no more, at its two ends.
    pub(crate) fn is_simple_span(&self) -> bool {
        let is_simple = |support: &Support| support.holds_up() && !support.resists_turning();
        self.span_count() == 1 && self.supports.iter().all(is_simple)
    }

    /// Whether statics alone leaves some moments open.
    pub(crate) fn is_indeterminate(&self) -> bool {
        let restraints = self.supports.iter().map(|support| {
            usize::from(support.holds_up()) + usize::from(support.resists_turning())
        });
        restraints.sum::<usize>() > 2 + self.hinges.len()
    }
}
