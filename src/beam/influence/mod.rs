//! Exact influence lines of an elastic beam whose stiffness changes in steps.
//!
//! A unit force in a segment enters the equations of [`Statics`] through four *shapes*: the two
//! reactions of the simple span and, by Maxwell's reciprocity, its deflections under a unit moment
//! at either end. Every line is a sum of those, with weights from one solve of the same equations
//! (Müller-Breslau's principle).

mod axles;
mod line;
mod shapes;

pub(crate) use axles::{Axle, Peak, peaks};
pub(crate) use line::InfluenceLine;

use super::definition::Beam;
use super::error::BeamError;
use super::left_right::LeftRight;
use super::statics::Statics;
use super::unknowns::{scatter, value};
use crate::basics::{Extent, Position, Side};
use crate::sparse::BandedLu;
use line::LineArc;
use shapes::{PieceShapes, add_shapes};

/// Something for each effect at one position of a beam.
#[derive(Debug, Clone, Default)]
pub(crate) struct ByEffect<T> {
    pub moment: T,
    pub shear: T,
    pub deflection: T,
}

/// A beam's factored equations, from which any of its influence lines follows.
pub(crate) struct Influence {
    statics: Statics,
    shapes: Vec<PieceShapes>,
    lu: BandedLu,
}

/// A position within a segment.
#[derive(Clone, Copy)]
struct SegmentPoint {
    segment: usize,
    x: f64,
    /// From 0 to 1 along the segment.
    fraction: f64,
    /// The length of the segment.
    length: f64,
}

/// What an effect at a point owes to one segment. Its vectors are in the order of the segment's
/// unknowns: left deflection, left moment, right moment, right deflection.
struct SegmentTerm {
    point: SegmentPoint,
    /// The factors on the unknowns.
    factors: [f64; 4],
    /// The weights of the shapes in the effect on the simple span, for a force on either side of
    /// the point.
    simple: LeftRight<[f64; 4]>,
}

impl SegmentPoint {
    fn moment(self) -> SegmentTerm {
        let Self { fraction, length, .. } = self;
        let simple = LeftRight {
            left: [0.0, 0.0, 0.0, (1.0 - fraction) * length],
            right: [fraction * length, 0.0, 0.0, 0.0],
        };
        SegmentTerm { point: self, factors: [0.0, 1.0 - fraction, fraction, 0.0], simple }
    }

    fn shear(self) -> SegmentTerm {
        let factors = [0.0, -1.0 / self.length, 1.0 / self.length, 0.0];
        let simple = LeftRight { left: [0.0, 0.0, 0.0, -1.0], right: [1.0, 0.0, 0.0, 0.0] };
        SegmentTerm { point: self, factors, simple }
    }
}

impl Influence {
    /// Takes the elastic stiffness of each zone.
    pub(crate) fn new(beam: &Beam) -> Result<Self, BeamError> {
        let statics = Statics::new(beam, &[]);
        let mut shapes = Vec::new();
        let mut flexibilities = Vec::new();
        for segment in &statics.segments {
            let pieces = &statics.pieces[segment.pieces.clone()];
            flexibilities.push(add_shapes(&mut shapes, segment, pieces, &beam.zones));
        }
        let mut matrix = statics.pattern.zeros();
        statics.assemble(&mut matrix, |segment| flexibilities[segment]);
        let mut lu = BandedLu::new(&statics.pattern);
        lu.factor(&matrix)?;
        Ok(Self { statics, shapes, lu })
    }

    fn locate(&self, at: Position) -> SegmentPoint {
        let segments = &self.statics.segments;
        let segment = segments[1..].partition_point(|segment| at.is_past(segment.start));
        let length = segments[segment].length;
        SegmentPoint {
            segment,
            x: at.x,
            fraction: (at.x - segments[segment].start) / length,
            length,
        }
    }

    /// The lines of one position, which share the ends of their arcs.
    pub(crate) fn lines_at(&self, at: Position) -> ByEffect<InfluenceLine> {
        let point = self.locate(at);
        let solved = &mut vec![0.0; self.statics.pattern.size()];
        ByEffect {
            moment: self.line(&[point.moment()], solved),
            shear: self.line(&[point.shear()], solved),
            deflection: self.line(&[self.deflection(point)], solved),
        }
    }

    fn deflection(&self, point: SegmentPoint) -> SegmentTerm {
        let SegmentPoint { segment, x, fraction, length } = point;
        let range = self.statics.segments[segment].pieces.clone();
        let pieces = &self.statics.pieces;
        let piece = range.start + pieces[range][1..].partition_point(|piece| piece.over.from < x);
        let LeftRight { left, right } =
            self.shapes[piece].deflections.map(|shape| shape.moved_to(x - pieces[piece].over.from));
        // Each side of the simple span bends as under an end moment, and is turned to meet the other.
        let mismatch =
            |left: f64, right: f64| length * (fraction * left - (1.0 - fraction) * right);
        let gap = mismatch(left.at_origin(), right.at_origin());
        let kink = mismatch(left.slope_at_origin(), right.slope_at_origin());
        let from_left = fraction * length;
        let from_right = (1.0 - fraction) * length;
        let simple = LeftRight {
            left: [0.0, 0.0, from_right, from_right * kink + gap],
            right: [from_left * kink - gap, from_left, 0.0, 0.0],
        };
        let factors = [1.0 - fraction, left.at_origin(), right.at_origin(), fraction];
        SegmentTerm { point, factors, simple }
    }

    /// The line of the reaction of the support at x, which is the jump of the shear there.
    pub(crate) fn reaction(&self, x: f64) -> InfluenceLine {
        let mut terms = Vec::new();
        for side in [Side::Left, Side::Right] {
            let point = self.locate(Position { x, side });
            let starts_here = point.fraction < 0.5;
            let reaction = match side {
                Side::Left if !starts_here => [0.0, 0.0, 0.0, 1.0],
                Side::Right if starts_here => [1.0, 0.0, 0.0, 0.0],
                // An end of the beam has a segment on one side only.
                _ => continue,
            };
            let factors = [0.0, -side.sign() / point.length, side.sign() / point.length, 0.0];
            let simple = LeftRight { left: reaction, right: reaction };
            terms.push(SegmentTerm { point, factors, simple });
        }
        self.line(&terms, &mut vec![0.0; self.statics.pattern.size()])
    }

    /// `solved` is room for the unknowns.
    #[inline(always)]
    fn line(&self, terms: &[SegmentTerm], solved: &mut [f64]) -> InfluenceLine {
        let statics = &self.statics;
        solved.fill(0.0);
        for term in terms {
            scatter(solved, statics.segment_unknowns(term.point.segment), term.factors);
        }
        self.lu.solve(solved);

        let mut arcs = Vec::with_capacity(statics.pieces.len() + 1);
        for (piece, shapes) in statics.pieces.iter().zip(&self.shapes) {
            let Extent { from, to } = piece.over;
            let of_continuity =
                statics.segment_unknowns(piece.segment).map(|unknown| -value(solved, unknown));
            let of_continuity = shapes.sum(of_continuity);
            let Some(term) = terms.iter().find(|term| term.point.segment == piece.segment) else {
                arcs.push(LineArc { over: piece.over, cubic: of_continuity });
                continue;
            };
            let cut = term.point.x.clamp(from, to);
            let whole = term.simple.map(|weights| of_continuity.plus(1.0, shapes.sum(weights)));
            if cut > from {
                arcs.push(LineArc { over: Extent::new(from, cut), cubic: whole.left });
            }
            if to > cut {
                arcs.push(LineArc {
                    over: Extent::new(cut, to),
                    cubic: whole.right.moved_to(cut - from),
                });
            }
        }
        InfluenceLine { arcs }
    }
}
