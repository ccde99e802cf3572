//! Curvature as a share of its limit, averaged over the length of a plastic hinge.

use super::field::{NodeState, WithRate};
use super::grid::GridNode;
use super::newton::Newton;
use crate::basics::Extent;
use crate::section::Bending;

/// For each node, the mean of curvature over its limit within `length` around it. The window is
/// clipped at the ends of the beam, and curvature is constant over each half cell.
pub(super) fn window_means(newton: &Newton, length: f64) -> Vec<WithRate> {
    let nodes = &newton.grid.nodes;
    let shares = newton.map_nodes(share_of_limit);
    let beam = Extent::new(0.0, nodes[nodes.len() - 1].x);
    let mut before_window = RunningIntegral::new(nodes, &shares);
    let mut through_window = RunningIntegral::new(nodes, &shares);
    let mut means = Vec::with_capacity(nodes.len());
    for node in nodes {
        let window = Extent::new(node.x - length / 2.0, node.x + length / 2.0).overlap(beam);
        let sum = through_window.up_to(window.to).minus(before_window.up_to(window.from));
        means.push(WithRate {
            value: sum.value / window.length(),
            rate: sum.rate / window.length(),
        });
    }
    means
}

/// A node's curvature from rest, as a share of the limit in the sense in which it bends.
fn share_of_limit(state: NodeState) -> WithRate {
    let excess = state.moment.value - state.curve.rest_moment;
    let bending = Bending::of(if excess == 0.0 { state.moment.rate } else { excess });
    let from_rest = WithRate {
        value: state.bending_curvature() - state.curve.rest_curvature,
        rate: state.curvature().rate,
    };
    from_rest.times(state.curve.inverse_limit_curvature(bending))
}

/// The integral of nodal values from the left end to positions that only ever move right.
struct RunningIntegral<'a> {
    nodes: &'a [GridNode],
    values: &'a [WithRate],
    /// The first node that is not in the `sum`, and where its length starts.
    node: usize,
    start: f64,
    sum: WithRate,
}

impl<'a> RunningIntegral<'a> {
    fn new(nodes: &'a [GridNode], values: &'a [WithRate]) -> Self {
        Self { nodes, values, node: 0, start: 0.0, sum: WithRate::default() }
    }

    #[inline]
    fn up_to(&mut self, x: f64) -> WithRate {
        let nodes = self.nodes;
        while self.node + 1 < nodes.len() && self.start + nodes[self.node].weight < x {
            self.sum = self.sum.plus(self.values[self.node].times(nodes[self.node].weight));
            self.start = (nodes[self.node].x + nodes[self.node + 1].x) / 2.0;
            self.node += 1;
        }
        self.sum.plus(self.values[self.node].times(x - self.start))
    }
}
