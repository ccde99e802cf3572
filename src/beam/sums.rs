//! The rotations of a segment's ends and their derivatives, summed over its nodes.

use super::grid::GridNode;
use super::left_right::LeftRight;
use super::segment::EndFlexibility;

/// Sums over the nodes of a segment, with weight w, curvature κ and flexibility f = dκ/dM.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct SegmentSums {
    /// Σ w κ (1 - t) and Σ w κ t: the end rotations against the chord.
    pub rotation: LeftRight,
    /// Σ w f M0 (1 - t) and Σ w f M0 t: their rates with the load factor.
    pub rotation_rate: LeftRight,
    pub flexibility: EndFlexibility,
    /// Σ w |κ|, with the imposed part counted apart: the size of what may cancel.
    pub size: f64,
}

impl SegmentSums {
    #[inline]
    pub(super) fn add(&mut self, node: &GridNode, curvature: f64, flexibility: f64) {
        let turn = node.weight * curvature;
        let shares = LeftRight { left: 1.0 - node.fraction, right: node.fraction };
        let give = shares.map(|share| node.weight * flexibility * share);
        self.rotation.left += turn * shares.left;
        self.rotation.right += turn * shares.right;
        self.rotation_rate.left += give.left * node.free_moment;
        self.rotation_rate.right += give.right * node.free_moment;
        self.flexibility.left += give.left * shares.left;
        self.flexibility.mutual += give.left * shares.right;
        self.flexibility.right += give.right * shares.right;
        self.size += turn.abs();
    }
}
