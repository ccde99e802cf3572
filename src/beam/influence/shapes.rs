//! The four shapes of a segment, of which every influence line is a sum.

use crate::beam::cubic::Cubic;
use crate::beam::definition::Zone;
use crate::beam::left_right::LeftRight;
use crate::beam::segment::{EndFlexibility, Segment, SegmentPiece};

/// The shapes over one piece, in the distance from its start.
#[derive(Debug, Clone, Copy)]
pub(super) struct PieceShapes {
    /// The reactions of the simple span under a unit force. They are also its moments under a unit
    /// moment at either end.
    reactions: LeftRight<Cubic>,
    /// The deflections of the simple span under a unit moment at either end.
    pub deflections: LeftRight<Cubic>,
}

impl PieceShapes {
    /// The sum of the shapes with `weights` in the order of the segment's unknowns: on the left
    /// reaction, the left and the right deflection, and the right reaction.
    #[inline(always)]
    pub(super) fn sum(&self, weights: [f64; 4]) -> Cubic {
        Cubic::default()
            .plus(weights[0], self.reactions.left)
            .plus(weights[1], self.deflections.left)
            .plus(weights[2], self.deflections.right)
            .plus(weights[3], self.reactions.right)
    }
}

/// Appends the shapes of a segment's `pieces`, and returns its elastic flexibility.
pub(super) fn add_shapes(
    shapes: &mut Vec<PieceShapes>,
    segment: &Segment,
    pieces: &[SegmentPiece],
    zones: &[Zone],
) -> EndFlexibility {
    let per_length = 1.0 / segment.length;
    // Each deflection is first found with no slope at the left end, and then turned.
    let mut reached: LeftRight<Cubic> = LeftRight::default();
    for piece in pieces {
        let fraction = (piece.over.from - segment.start) * per_length;
        let flexibility = 1.0 / zones[piece.zone].curve.elastic_stiffness;
        let reactions = LeftRight {
            left: Cubic::straight(1.0 - fraction, -per_length),
            right: Cubic::straight(fraction, per_length),
        };
        let deflections = LeftRight {
            left: bent(reached.left, reactions.left, flexibility),
            right: bent(reached.right, reactions.right, flexibility),
        };
        reached = deflections.map(|cubic| cubic.moved_to(piece.over.length()));
        shapes.push(PieceShapes { reactions, deflections });
    }
    let drops = reached.map(Cubic::at_origin);
    for PieceShapes { reactions, deflections } in &mut shapes[segment.pieces.clone()] {
        deflections.left = deflections.left.plus(-drops.left, reactions.right);
        deflections.right = deflections.right.plus(-drops.right, reactions.right);
    }
    let mutual = -drops.right * per_length;
    EndFlexibility {
        left: -drops.left * per_length,
        mutual,
        right: -mutual - reached.right.slope_at_origin(),
    }
}

/// The deflection under a straight `moment` diagram, continuing the value and slope of `start`.
fn bent(start: Cubic, moment: Cubic, flexibility: f64) -> Cubic {
    Cubic::new([
        start.at_origin(),
        start.slope_at_origin(),
        -flexibility * moment.at_origin() / 2.0,
        -flexibility * moment.slope_at_origin() / 6.0,
    ])
}
