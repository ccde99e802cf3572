//! Values at every node of a solved beam.

use super::newton::Newton;
use super::statics::value;
use crate::section::{Curve, CurvePiece};

/// A node in the solver's present state.
pub(super) struct Sample<'a> {
    pub index: usize,
    pub moment: f64,
    /// dM/dλ.
    pub moment_rate: f64,
    pub imposed_curvature: f64,
    pub curve: &'a Curve,
    pub stretch: &'a CurvePiece,
}

impl Sample<'_> {
    /// The curvature that the moment causes, without the imposed part.
    #[inline]
    pub(super) fn bending(&self) -> f64 {
        self.stretch.curvature(self.moment)
    }
}

impl<'a> Newton<'a> {
    /// Visits every node in order.
    #[inline]
    pub(super) fn for_each_node(&self, mut visit: impl FnMut(Sample<'a>)) {
        for (piece_index, piece) in self.statics.pieces.iter().enumerate() {
            let ends = self.statics.end_moments(piece.segment, &self.unknowns);
            let end_rates = self.statics.end_moments(piece.segment, &self.rates);
            let (range, curve) = (self.grid.range(piece_index), &self.zones[piece.zone].curve);
            let nodes = &self.grid.nodes[range.clone()];

            for ((index, node), &stretch) in range.clone().zip(nodes).zip(&self.stretches[range]) {
                let moment = Self::moment(node, self.factor, ends);
                visit(Sample {
                    index,
                    moment,
                    moment_rate: Self::moment(node, 1.0, end_rates),
                    imposed_curvature: piece.imposed_curvature,
                    curve,
                    // The last step may have carried the moment just over the end of its stretch.
                    stretch: curve.walk(&mut { stretch }, moment),
                });
            }
        }
    }

    /// One value for each node.
    #[inline]
    pub(super) fn map_nodes<T: Copy + Default>(&self, make: impl Fn(Sample<'a>) -> T) -> Vec<T> {
        let mut values = vec![T::default(); self.grid.nodes.len()];
        self.for_each_node(|sample| {
            let index = sample.index;
            values[index] = make(sample);
        });
        values
    }

    /// The deflection at each node, and its rate with the load factor.
    ///
    /// The slope turns by w k at each node. Summing that twice along a segment gives its shape,
    /// and a straight line brings the ends to the deflections of the joints.
    pub(super) fn deflections(&self) -> Vec<[f64; 2]> {
        let mut values = self.map_nodes(|sample| {
            [
                sample.bending() + sample.imposed_curvature,
                sample.stretch.flexibility * sample.moment_rate,
            ]
        });
        for (index, segment) in self.statics.segments.iter().enumerate() {
            let range = self.grid.range_of(&segment.pieces);
            let (nodes, values) = (&self.grid.nodes[range.clone()], &mut values[range]);
            let (mut x, mut slope, mut drop) = (segment.start, [0.0; 2], [0.0; 2]);
            for (node, value) in nodes.iter().zip(values.iter_mut()) {
                for kind in 0..2 {
                    drop[kind] += slope[kind] * (node.x - x);
                    slope[kind] -= node.weight * value[kind];
                }
                (x, *value) = (node.x, drop);
            }
            let [left, right] = [index, index + 1].map(|joint| {
                let joint = &self.statics.joints[joint];
                let own = value(&self.unknowns, joint.deflection);
                [own + joint.settlement, value(&self.rates, joint.deflection)]
            });
            for (node, value) in nodes.iter().zip(values) {
                for kind in 0..2 {
                    value[kind] -= drop[kind] * node.t;
                    value[kind] += left[kind] * (1.0 - node.t) + right[kind] * node.t;
                }
            }
        }
        values
    }
}
