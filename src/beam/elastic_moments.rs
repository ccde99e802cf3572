//! The exact moments of a linear analysis, which needs no fine grid.

use super::cubic::Cubic;
use super::newton::Newton;
use super::segment::SegmentPiece;
use crate::basics::Extent;
use crate::section::Bending;

/// Shorter lengths, in m, are rounding.
const NO_LENGTH: f64 = 1e-9;

/// A length over which the moment is one cubic in the distance from its start.
struct MomentArc {
    over: Extent,
    cubic: Cubic,
}

/// The moments of an elastic beam.
pub(crate) struct ElasticMoments {
    /// From left to right.
    arcs: Vec<MomentArc>,
}

/// A moment in N m, positive in the sign of bending that was asked for.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MomentAt {
    pub x: f64,
    pub moment: f64,
}

impl ElasticMoments {
    /// The solver must be under the full loads.
    pub(super) fn new(newton: &Newton) -> Self {
        let statics = newton.statics;
        let arc = |piece: &SegmentPiece| {
            let segment = &statics.segments[piece.segment];
            let ends = statics.end_moments(piece.segment, &newton.unknowns);
            let shear = (ends.right - ends.left) / segment.length;
            let of_ends =
                Cubic::straight(ends.left, shear).moved_to(piece.over.from - segment.start);
            MomentArc { over: piece.over, cubic: piece.free.plus(1.0, of_ends) }
        };
        Self { arcs: statics.pieces.iter().map(arc).collect() }
    }

    /// The leftmost of the greatest moments on a length, but for rounding.
    pub(crate) fn greatest(&self, over: Extent, bending: Bending) -> Option<MomentAt> {
        let first = self.arcs.partition_point(|arc| arc.over.to <= over.from + NO_LENGTH);
        let arcs = self.arcs[first..].iter().take_while(|arc| arc.over.from < over.to - NO_LENGTH);
        let candidates = arcs.flat_map(|arc| {
            let part = arc.over.overlap(over);
            let cubic = arc.cubic.moved_to(part.from - arc.over.from);
            let turns = cubic.turning_points(part.length()).map(move |turn| part.from + turn);
            [part.from]
                .into_iter()
                .chain(turns)
                .chain([part.to])
                .map(move |x| MomentAt { x, moment: bending.sign() * cubic.at(x - part.from) })
        });
        candidates.reduce(|kept, next| {
            if next.moment > kept.moment + 1e-12 * kept.moment.abs() { next } else { kept }
        })
    }
}
