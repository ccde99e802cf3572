//! A segment of a beam between two joints, and its moment M0 as a simple span.

use std::ops::Range;

use super::cubic::Cubic;
use super::left_right::LeftRight;
use super::load::Intensity;
use crate::basics::Extent;

/// The force and the couple at one position.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct PointLoads {
    pub force: f64,
    pub couple: f64,
}

/// A length of a segment with one section and one linear load, in which M0 is a cubic.
#[derive(Debug, Clone, Default)]
pub(super) struct SegmentPiece {
    pub over: Extent,
    pub zone: usize,
    pub segment: usize,
    pub imposed_curvature: f64,
    pub intensity: Intensity,
    pub start_loads: PointLoads,
    /// M0 in the distance from the start.
    pub free: Cubic,
}

impl SegmentPiece {
    pub(super) fn unloaded(over: Extent, zone: usize, segment: usize) -> Self {
        Self { over, zone, segment, ..Self::default() }
    }

    /// M0 at x.
    #[inline]
    pub(super) fn free_moment(&self, x: f64) -> f64 {
        self.free.at(x - self.over.from)
    }

    /// dM0/dx at x.
    #[inline]
    pub(super) fn free_shear(&self, x: f64) -> f64 {
        self.free.slope_at(x - self.over.from)
    }
}

/// Segment `i` runs from joint `i` to joint `i + 1`.
#[derive(Debug, Clone)]
pub(super) struct Segment {
    pub start: f64,
    pub length: f64,
    pub span: usize,
    pub pieces: Range<usize>,
    /// M0 at the right end: zero but for a couple on the end of the beam.
    pub end_moment: f64,
}

/// The end rotations of a segment under unit end moments. With f = dκ/dM, and t running from 0
/// to 1, each is an integral along the segment.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct EndFlexibility {
    /// The integral of f (1 - t)².
    pub left: f64,
    /// The integral of f t (1 - t).
    pub mutual: f64,
    /// The integral of f t².
    pub right: f64,
}

impl Segment {
    /// Finds M0 in the segment's `pieces`, and returns its reactions as a simple span.
    pub(super) fn span_simply(&self, pieces: &mut [SegmentPiece]) -> LeftRight {
        // A force on the support itself bends nothing, and would only add rounding.
        let on_support = pieces[0].start_loads.force;
        let mut moment = 0.0;
        let mut shear = on_support;
        for piece in pieces.iter_mut() {
            let Intensity { first, last } = piece.intensity;
            let PointLoads { force, couple } = piece.start_loads;
            let growth = (last - first) / piece.over.length();
            piece.free = Cubic::new([moment + couple, shear - force, -first / 2.0, -growth / 6.0]);
            moment = piece.free_moment(piece.over.to);
            shear = piece.free_shear(piece.over.to);
        }
        let reaction = (self.end_moment - moment) / self.length;
        for piece in pieces {
            let [start_moment, start_shear, ..] = &mut piece.free.coefficients;
            *start_moment += reaction * (piece.over.from - self.start);
            *start_shear += reaction;
        }
        LeftRight { left: on_support + reaction, right: -shear - reaction }
    }
}
