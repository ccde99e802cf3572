//! Values at every node of a solved beam.

use super::newton::Newton;
use super::unknowns::value;
use crate::basics::Bounds;
use crate::section::{Curve, CurvePiece};

/// A quantity, and its derivative by the load factor.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct WithRate {
    pub value: f64,
    pub rate: f64,
}

impl WithRate {
    /// A value whose rate is not wanted.
    #[inline]
    pub(super) fn alone(value: f64) -> Self {
        Self { value, rate: 0.0 }
    }

    #[inline]
    pub(super) fn times(self, factor: f64) -> Self {
        Self { value: factor * self.value, rate: factor * self.rate }
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, rate: self.rate + other.rate }
    }

    #[inline]
    pub(super) fn minus(self, other: Self) -> Self {
        Self { value: self.value - other.value, rate: self.rate - other.rate }
    }
}

/// `f64::max` without its care for NaN, which slows a loop over the nodes.
#[inline]
pub(super) fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
pub(super) fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// A node in the solver's present state.
pub(super) struct NodeState<'a> {
    pub moment: WithRate,
    pub imposed_curvature: f64,
    pub curve: &'a Curve,
    /// The straight stretch of the curve on which the moment lies.
    pub stretch: &'a CurvePiece,
}

impl NodeState<'_> {
    /// The curvature that the moment causes, without the imposed part.
    #[inline]
    pub(super) fn bending_curvature(&self) -> f64 {
        self.stretch.curvature(self.moment.value)
    }

    /// The whole curvature.
    #[inline]
    pub(super) fn curvature(&self) -> WithRate {
        WithRate {
            value: self.bending_curvature() + self.imposed_curvature,
            rate: self.stretch.flexibility * self.moment.rate,
        }
    }
}

impl<'a> Newton<'a> {
    /// The moment at each node of a piece.
    #[inline]
    fn moments_in(&self, piece: usize) -> impl ExactSizeIterator<Item = WithRate> {
        let segment = self.statics.pieces[piece].segment;
        let ends = self.statics.end_moments(segment, &self.unknowns);
        let end_rates = self.statics.end_moments(segment, &self.rates);
        let factor = self.factor;
        self.grid.nodes[self.grid.range(piece)].iter().map(move |node| WithRate {
            value: node.moment(factor, ends),
            rate: node.moment(1.0, end_rates),
        })
    }

    /// Visits every node in order, with its index, its moment, and the `bounds` that its curve sets.
    #[inline]
    pub(super) fn for_each_moment(
        &self,
        bounds: impl Fn(&Curve) -> Bounds,
        mut visit: impl FnMut(usize, WithRate, Bounds),
    ) {
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let bounds = bounds(&self.zones[piece.zone].curve);
            for (node, moment) in self.grid.range(index).zip(self.moments_in(index)) {
                visit(node, moment, bounds);
            }
        }
    }

    /// One value for each node.
    #[inline]
    pub(super) fn map_nodes<T>(&self, make: impl Fn(NodeState<'a>) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.grid.nodes.len());
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let curve = &self.zones[piece.zone].curve;
            let imposed_curvature = piece.imposed_curvature;
            let nodes = self.moments_in(index).zip(&self.stretches[self.grid.range(index)]);
            values.extend(nodes.map(|(moment, &known)| {
                // The last step may have carried the moment just over the end of its stretch.
                let stretch = curve.walk(&mut { known }, moment.value);
                make(NodeState { moment, imposed_curvature, curve, stretch })
            }));
        }
        values
    }

    /// The deflection at each node.
    pub(super) fn deflections(&self) -> Vec<WithRate> {
        self.deflections_from(self.map_nodes(|state| state.curvature()))
    }

    /// Replaces the curvature at each node by the deflection.
    ///
    /// The slope turns by w κ at each node. Summing that twice along a segment gives its shape,
    /// and a straight line brings the ends to the deflections of the joints.
    pub(super) fn deflections_from(&self, mut values: Vec<WithRate>) -> Vec<WithRate> {
        for (index, segment) in self.statics.segments.iter().enumerate() {
            let range = self.grid.range_of(&segment.pieces);
            let nodes = &self.grid.nodes[range.clone()];
            let values = &mut values[range];
            let mut x = segment.start;
            let mut slope = WithRate::default();
            let mut drop = WithRate::default();
            for (node, curvature) in nodes.iter().zip(values.iter_mut()) {
                drop = drop.plus(slope.times(node.x - x));
                slope = slope.minus(curvature.times(node.weight));
                x = node.x;
                *curvature = drop;
            }
            let left = self.joint_deflection(index);
            let right = self.joint_deflection(index + 1);
            for (node, deflection) in nodes.iter().zip(values) {
                let chord = left.times(1.0 - node.fraction).plus(right.times(node.fraction));
                *deflection = deflection.minus(drop.times(node.fraction)).plus(chord);
            }
        }
        values
    }

    fn joint_deflection(&self, joint: usize) -> WithRate {
        let joint = &self.statics.joints[joint];
        WithRate {
            value: value(&self.unknowns, joint.deflection) + joint.settlement,
            rate: value(&self.rates, joint.deflection),
        }
    }
}
