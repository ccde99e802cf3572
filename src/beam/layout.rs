//! Spans, supports and hinges, and whether they make a structure.

use super::error::BeamError;
use crate::basics::{Extent, Position};

/// What holds a beam at the end of a span.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Support {
    /// In N/m; infinite if rigid.
    pub(crate) vertical: f64,
    /// In N m/rad; infinite if rigid.
    pub(crate) rotation: f64,
}

impl Support {
    /// Held up, free to turn.
    pub const PINNED: Self = Self::springs(f64::INFINITY, 0.0);
    /// Held up and against turning.
    pub const FIXED: Self = Self::springs(f64::INFINITY, f64::INFINITY);
    /// Not held: the tip of a cantilever.
    pub const FREE: Self = Self::springs(0.0, 0.0);

    /// Springs against deflection, in N/m, and against rotation, in N m/rad. Zero is free and
    /// infinity is rigid.
    pub const fn springs(vertical: f64, rotation: f64) -> Self {
        Self { vertical, rotation }
    }

    pub(crate) fn holds_up(self) -> bool {
        self.vertical > 0.0
    }

    pub(crate) fn resists_turning(self) -> bool {
        self.rotation > 0.0
    }
}

/// The geometry of a beam along its length.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Layout {
    /// The position of each span end, from 0.
    pub ends: Vec<f64>,
    pub supports: Vec<Support>,
    /// In order of position.
    pub hinges: Vec<f64>,
    /// Positions closer than this differ only by rounding.
    pub tolerance: f64,
}

/// A distance from the left end at which results are wanted.
struct SampledX {
    x: f64,
    /// Whether something may jump there, so that both sides are wanted.
    is_edge: bool,
}

impl Layout {
    /// Pinned at every span end.
    pub(crate) fn new(spans: &[f64]) -> Result<Self, BeamError> {
        let longest = spans.iter().copied().fold(0.0, f64::max);
        if !longest.is_normal() || !spans.iter().all(|&span| span >= 1e-4 * longest) {
            return Err(BeamError::Spans);
        }
        let mut ends = vec![0.0];
        for span in spans {
            ends.push(ends[ends.len() - 1] + span);
        }
        let supports = vec![Support::PINNED; ends.len()];
        Ok(Self { ends, supports, hinges: Vec::new(), tolerance: 4e-6 * longest })
    }

    pub(crate) fn set_supports(&mut self, supports: &[Support]) -> Result<(), BeamError> {
        if supports.len() != self.ends.len() {
            return Err(BeamError::SupportCount { given: supports.len(), needed: self.ends.len() });
        }
        if !supports.iter().all(|support| support.vertical >= 0.0 && support.rotation >= 0.0) {
            return Err(BeamError::Stiffness);
        }
        self.supports = supports.to_vec();
        Ok(())
    }

    /// Adds a hinge. The supports must be set first, since some cannot have one.
    pub(crate) fn add_hinge(&mut self, x: f64) -> Result<(), BeamError> {
        let at = self.place(x)?;
        if at == 0.0 || at == self.length() || self.support_at(at).resists_turning() {
            return Err(BeamError::MisplacedHinge(x));
        }
        if let Err(index) = self.hinges.binary_search_by(|hinge| hinge.total_cmp(&at)) {
            self.hinges.insert(index, at);
        }
        Ok(())
    }

    pub(crate) fn length(&self) -> f64 {
        self.ends[self.span_count()]
    }

    pub(crate) fn span_count(&self) -> usize {
        self.ends.len() - 1
    }

    /// The ends of a span, counted from 0.
    pub(crate) fn span(&self, span: usize) -> Extent {
        Extent::new(self.ends[span], self.ends[span + 1])
    }

    /// From left to right.
    pub(crate) fn spans(&self) -> impl Iterator<Item = Extent> {
        (0..self.span_count()).map(|span| self.span(span))
    }

    /// A position, moved onto the beam if it lies beyond one of its ends.
    pub(crate) fn inside(&self, at: Position) -> Position {
        if !at.is_past(0.0) {
            Position::right_of(0.0)
        } else if at.is_past(self.length()) {
            Position::left_of(self.length())
        } else {
            at
        }
    }

    /// The span, from 0, that a position lies in or starts.
    pub(crate) fn span_at(&self, x: f64) -> usize {
        self.ends[1..self.span_count()].partition_point(|&end| end <= x)
    }

    pub(crate) fn support_at(&self, x: f64) -> Support {
        let index = self.ends.binary_search_by(|end| end.total_cmp(&x));
        index.map_or(Support::FREE, |index| self.supports[index])
    }

    /// The span ends at which the beam is held up.
    pub(crate) fn held_ends(&self) -> impl Iterator<Item = f64> {
        self.ends.iter().copied().filter(|&x| self.support_at(x).holds_up())
    }

    /// Whether the beam is held up somewhere on each side of x.
    pub(crate) fn is_between_supports(&self, x: f64) -> bool {
        self.held_ends().any(|end| end < x) && self.held_ends().any(|end| end > x)
    }

    pub(crate) fn is_hinge(&self, x: f64) -> bool {
        self.hinges.binary_search_by(|hinge| hinge.total_cmp(&x)).is_ok()
    }

    /// A position on the beam, moved onto a span end or a hinge if it is there but for rounding.
    pub(crate) fn place(&self, x: f64) -> Result<f64, BeamError> {
        let near = |points| nearby(points, x, self.tolerance);
        let x = near(&self.ends).or_else(|| near(&self.hinges)).unwrap_or(x);
        if (0.0..=self.length()).contains(&x) {
            Ok(x)
        } else {
            Err(BeamError::OffBeam { x, length: self.length() })
        }
    }

    /// Both ends of a stretch, placed on the beam.
    pub(crate) fn place_stretch(&self, stretch: Extent) -> Result<Extent, BeamError> {
        let Extent { from, to } = stretch;
        let placed = Extent::new(self.place(from)?, self.place(to)?);
        if placed.length() > 2.0 * self.tolerance {
            Ok(placed)
        } else {
            Err(BeamError::NoLength { from, to })
        }
    }

    /// Equal `steps` in each span, and both sides of every span end and of the `edges`.
    pub(crate) fn positions(
        &self,
        steps: usize,
        edges: impl Iterator<Item = f64>,
    ) -> Vec<Position> {
        let edges = edges.filter_map(|x| self.place(x).ok()).chain(self.ends.iter().copied());
        let mut stops: Vec<SampledX> = edges.map(|x| SampledX { x, is_edge: true }).collect();
        stops.reserve(steps * self.span_count());
        for span in (0..self.span_count()).map(|span| self.span(span)) {
            for step in 1..steps {
                let x = span.from + span.length() * step as f64 / steps as f64;
                stops.push(SampledX { x, is_edge: false });
            }
        }
        stops.sort_by(|first, second| first.x.total_cmp(&second.x));
        stops.dedup_by(|next, kept| {
            let is_same = next.x - kept.x < 1e-9;
            kept.is_edge |= is_same && next.is_edge;
            is_same
        });
        let mut positions = Vec::with_capacity(2 * stops.len());
        for SampledX { x, is_edge } in stops {
            if is_edge && x > 0.0 {
                positions.push(Position::left_of(x));
            }
            if x < self.length() {
                positions.push(Position::right_of(x));
            }
        }
        positions
    }

    /// Looks for a mechanism by treating each part between hinges as a rigid bar, from the left.
    ///
    /// A bar has two freedoms. With two restraints it is held, and holds the hinge at its right
    /// end. With one, which is not at that hinge, it can still be held by the next bar.
    pub(crate) fn check_stability(&self) -> Result<(), BeamError> {
        let mut start = 0.0;
        let mut start_is_held = false;
        let mut loose_from = 0.0;
        for &end in self.hinges.iter().chain([&self.length()]) {
            let restraints = self.restraints(Extent::new(start, end), start_is_held);
            let next_can_hold = end < self.length() && !self.support_at(end).holds_up();
            start_is_held = restraints >= 2;
            if start_is_held {
                loose_from = end;
            } else if restraints == 0 || !next_can_hold {
                return Err(BeamError::Mechanism { from: loose_from, to: end });
            }
            start = end;
        }
        Ok(())
    }

    /// The points at which a rigid `bar` is held up, and one more if it is held against turning.
    fn restraints(&self, bar: Extent, start_is_held: bool) -> usize {
        let first = self.ends.partition_point(|&x| x < bar.from);
        let last = self.ends.partition_point(|&x| x <= bar.to);
        let mut held_points = usize::from(start_is_held);
        let mut resists_turning = false;
        for (&x, support) in self.ends[first..last].iter().zip(&self.supports[first..last]) {
            let is_counted = start_is_held && x == bar.from;
            held_points += usize::from(support.holds_up() && !is_counted);
            resists_turning |= support.resists_turning();
        }
        held_points + usize::from(resists_turning)
    }
}

/// The first of some sorted points that is within `tolerance` of `x`.
pub(super) fn nearby(points: &[f64], x: f64, tolerance: f64) -> Option<f64> {
    let index = points.partition_point(|&point| point < x - tolerance);
    points.get(index).copied().filter(|&point| point <= x + tolerance)
}
