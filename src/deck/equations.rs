//! The unknowns of a grillage, and the system of equations in them.

use std::ops::Range;

use super::gauge::{Gauge, NodeVector};
use super::mesh::RibMesh;
use super::plan::DeckPlan;
use crate::sparse::{Pattern, Singular, Skyline, Slots, Unknown};

/// One movement of a node, as a multiple of an unknown.
#[derive(Debug, Clone, Copy)]
struct NodeFreedom {
    unknown: Unknown,
    factor: f64,
}

/// A cell or a strip: some gauges between the same two nodes.
#[derive(Debug)]
struct GridElement {
    gauges: Range<usize>,
    slots: Slots,
}

/// Where the movements of the nodes and the stiffnesses of the gauges enter the equations.
#[derive(Debug)]
pub(super) struct DeckEquations {
    freedoms: Vec<[NodeFreedom; 3]>,
    pattern: Pattern,
    elements: Vec<GridElement>,
}

impl DeckEquations {
    pub(super) fn new(plan: &DeckPlan, members: &[RibMesh], gauges: &[Gauge]) -> Self {
        let freedoms = freedoms(plan, members);
        let runs = || gauges.chunk_by(|a, b| a.nodes == b.nodes);
        let unknowns = |run: &[Gauge]| -> [Unknown; 6] {
            std::array::from_fn(|row| freedoms[run[0].nodes[row / 3]][row % 3].unknown)
        };
        let last = freedoms.iter().flatten().filter_map(|freedom| freedom.unknown).max();
        let pattern = Pattern::new(last.map_or(0, |last| last + 1), runs().map(unknowns));
        let mut end = 0;
        let element = |run: &[Gauge]| {
            end += run.len();
            GridElement { gauges: end - run.len()..end, slots: pattern.slots(&unknowns(run)) }
        };
        let elements = runs().map(element).collect();
        Self { freedoms, pattern, elements }
    }

    pub(super) fn node_count(&self) -> usize {
        self.freedoms.len()
    }

    pub(super) fn unknown_count(&self) -> usize {
        self.pattern.size()
    }

    pub(super) fn factor(
        &self,
        gauges: &[Gauge],
        stiffnesses: &[f64],
    ) -> Result<Skyline, Singular> {
        let mut matrix = self.pattern.zeros();
        for element in &self.elements {
            let mut block = [[0.0; 6]; 6];
            for index in element.gauges.clone() {
                let gauge = &gauges[index];
                let stiffness = stiffnesses[index] * gauge.length;
                let weights: [f64; 6] = std::array::from_fn(|row| {
                    let freedom = self.freedoms[gauge.nodes[row / 3]][row % 3];
                    freedom.factor * gauge.weights[row / 3][row % 3]
                });
                for (row, row_weight) in block.iter_mut().zip(weights) {
                    for (entry, weight) in row.iter_mut().zip(weights) {
                        *entry += stiffness * row_weight * weight;
                    }
                }
            }
            matrix.add_at(&element.slots, |row, column| block[row][column]);
        }
        Skyline::new(&matrix)
    }

    /// The movements that some forces on the nodes cause.
    pub(super) fn solve(&self, factor: &Skyline, forces: &[NodeVector]) -> Vec<NodeVector> {
        let mut unknowns = vec![0.0; self.unknown_count()];
        for (node, &force) in forces.iter().enumerate() {
            self.add_force(node, force, |unknown, part| unknowns[unknown] += part);
        }
        factor.solve(&mut unknowns);
        (0..forces.len()).map(|node| self.movement(node, |unknown| unknowns[unknown])).collect()
    }

    /// Gives `add` each unknown that a force on a node works on, with its part of that force.
    #[inline]
    pub(super) fn add_force(
        &self,
        node: usize,
        force: NodeVector,
        mut add: impl FnMut(usize, f64),
    ) {
        for (freedom, force) in self.freedoms[node].iter().zip(force) {
            if let Some(unknown) = freedom.unknown {
                add(unknown, freedom.factor * force);
            }
        }
    }

    /// The movement of a node, given the `value` of each unknown.
    #[inline]
    pub(super) fn movement(&self, node: usize, value: impl Fn(usize) -> f64) -> NodeVector {
        let moved = |freedom: &NodeFreedom| {
            freedom.unknown.map_or(0.0, |unknown| freedom.factor * value(unknown))
        };
        let [w, theta, phi] = &self.freedoms[node];
        [moved(w), moved(theta), moved(phi)]
    }
}

/// A bearing holds w. If it holds the twist too, θ sin α + φ cos α = 0, which leaves one unknown.
fn freedoms(plan: &DeckPlan, members: &[RibMesh]) -> Vec<[NodeFreedom; 3]> {
    let mut holds_twist = vec![None; members.iter().map(|member| member.nodes.len()).sum()];
    for member in members {
        for (&node, &holds) in member.bearings.iter().zip(&plan.holds_twist) {
            holds_twist[node] = Some(holds);
        }
    }
    let mut unknowns = 0..;
    let mut free = || NodeFreedom { unknown: unknowns.next(), factor: 1.0 };
    let held = NodeFreedom { unknown: None, factor: 0.0 };
    let of_node = |bearing: Option<bool>| match bearing {
        None => [free(), free(), free()],
        Some(false) => [held, free(), free()],
        Some(true) => {
            let slope = free();
            [held, slope, NodeFreedom { factor: -plan.slant, ..slope }]
        }
    };
    holds_twist.into_iter().map(of_node).collect()
}
