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
        ByEffect {
            moment: self.moment(point),
            shear: self.shear(point),
            deflection: self.deflection(point),
        }
    }

    fn moment(&self, point: SegmentPoint) -> InfluenceLine {
        let SegmentPoint { fraction, length, .. } = point;
        let simple = LeftRight {
            left: [0.0, 0.0, 0.0, (1.0 - fraction) * length],
            right: [fraction * length, 0.0, 0.0, 0.0],
        };
        self.line(&[SegmentTerm { point, factors: [0.0, 1.0 - fraction, fraction, 0.0], simple }])
    }

    fn shear(&self, point: SegmentPoint) -> InfluenceLine {
        let factors = [0.0, -1.0 / point.length, 1.0 / point.length, 0.0];
        let simple = LeftRight { left: [0.0, 0.0, 0.0, -1.0], right: [1.0, 0.0, 0.0, 0.0] };
        self.line(&[SegmentTerm { point, factors, simple }])
    }

    fn deflection(&self, point: SegmentPoint) -> InfluenceLine {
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
        self.line(&[SegmentTerm { point, factors, simple }])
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
        self.line(&terms)
    }

    fn line(&self, terms: &[SegmentTerm]) -> InfluenceLine {
        let statics = &self.statics;
        let mut solved = vec![0.0; statics.pattern.size()];
        for term in terms {
            scatter(&mut solved, statics.segment_unknowns(term.point.segment), term.factors);
        }
        self.lu.solve(&mut solved);

        let mut arcs = Vec::with_capacity(statics.pieces.len() + 1);
        for (piece, shapes) in statics.pieces.iter().zip(&self.shapes) {
            let Extent { from, to } = piece.over;
            let of_continuity =
                statics.segment_unknowns(piece.segment).map(|unknown| -value(&solved, unknown));
            let mut add_arc = |over: Extent, simple: [f64; 4]| {
                if over.to > over.from {
                    let weights = std::array::from_fn(|shape| of_continuity[shape] + simple[shape]);
                    arcs.push(LineArc {
                        over,
                        cubic: shapes.sum(weights).moved_to(over.from - from),
                    });
                }
            };
            match terms.iter().find(|term| term.point.segment == piece.segment) {
                Some(term) => {
                    let cut = term.point.x.clamp(from, to);
                    add_arc(Extent::new(from, cut), term.simple.left);
                    add_arc(Extent::new(cut, to), term.simple.right);
                }
                None => add_arc(piece.over, [0.0; 4]),
            }
        }
        InfluenceLine { arcs }
    }
}
