//! A deck, divided into cells and strips.
//!
//! Deformations, forces and stiffnesses are lists with an entry for each [`Gauge`]: three for each
//! cell, and then two for each strip.

use super::equations::DeckEquations;
use super::error::DeckError;
use super::gauge::{Gauge, NodeVector};
use super::lines::GridLines;
use super::mesh::{RibMesh, add_strips, cross_beam, members};
use super::plan::DeckPlan;
use crate::sparse::Skyline;

/// The ribs of a deck, and the gauges of their cells and of the strips between them.
#[derive(Debug)]
pub(crate) struct Grillage {
    pub plan: DeckPlan,
    /// The members, and then the cross-beams.
    pub ribs: Vec<RibMesh>,
    pub(super) lines: GridLines,
    pub(super) gauges: Vec<Gauge>,
    pub(super) equations: DeckEquations,
    /// Whether each node is on a bearing or a cross-beam, beside which the strips hardly deform.
    pub(super) is_anchored: Vec<bool>,
}

/// The gauges of a cell's two curvatures.
pub(super) fn bending_gauges(cell: usize) -> [usize; 2] {
    [3 * cell, 3 * cell + 1]
}

pub(super) fn twist_gauge(cell: usize) -> usize {
    3 * cell + 2
}

impl Grillage {
    /// `edges` holds the x at which each member's section changes, and `marks` the abscissae of the
    /// point loads. Each cell is cut into `parts`: 1, or 2 to halve the grid.
    pub(crate) fn new(
        plan: &DeckPlan,
        edges: &[Vec<f64>],
        marks: &[f64],
        cells_per_span: usize,
        parts: usize,
    ) -> Self {
        let of_zones = edges.iter().enumerate().flat_map(|(member, edges)| {
            edges.iter().map(move |&x| plan.abscissa(x, plan.axis(member)))
        });
        let marks: Vec<f64> = of_zones.chain(marks.iter().copied()).collect();
        let lines = GridLines::new(plan, &marks, cells_per_span, parts);
        let mut ribs = members(plan, &lines, edges);
        let mut gauges = Vec::new();
        for member in &mut ribs {
            let first = gauges.len() / 3;
            for (line, &nodes) in member.lines.clone().zip(member.nodes.array_windows()) {
                gauges.extend(Gauge::of_cell(nodes, lines.interval(line).length(), 0.0));
            }
            member.cells = first..gauges.len() / 3;
        }
        for &x in &plan.cross_beams {
            let cross_beam = cross_beam(plan, &lines, &ribs[..plan.member_count], x, &mut gauges);
            ribs.push(cross_beam);
        }
        for (first, pair) in ribs[..plan.member_count].array_windows().enumerate() {
            add_strips(plan, &lines, first, pair, &mut gauges);
        }
        let equations = DeckEquations::new(plan, &ribs[..plan.member_count], &gauges);
        let mut is_anchored = vec![false; equations.node_count()];
        let (members, cross_beams) = ribs.split_at(plan.member_count);
        let joints = cross_beams.iter().flat_map(|mesh| &mesh.nodes);
        for &node in members.iter().flat_map(|mesh| &mesh.bearings).chain(joints) {
            is_anchored[node] = true;
        }
        Self { plan: plan.clone(), ribs, lines, gauges, equations, is_anchored }
    }

    pub(crate) fn members(&self) -> &[RibMesh] {
        &self.ribs[..self.plan.member_count]
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.ribs[self.ribs.len() - 1].cells.end
    }

    pub(crate) fn strip_count(&self) -> usize {
        (self.gauges.len() - self.step_gauge(0)) / 2
    }

    pub(super) fn node_count(&self) -> usize {
        self.equations.node_count()
    }

    pub(super) fn cell_length(&self, cell: usize) -> f64 {
        self.gauges[twist_gauge(cell)].length
    }

    pub(super) fn step_gauge(&self, strip: usize) -> usize {
        3 * self.cell_count() + 2 * strip
    }

    pub(super) fn kink_gauge(&self, strip: usize) -> usize {
        self.step_gauge(strip) + 1
    }

    /// The stiffness of each gauge, from the three of each cell and a factor on those of the strips.
    pub(super) fn stiffnesses(&self, of_cell: impl Fn(usize) -> [f64; 3], factor: f64) -> Vec<f64> {
        let connection = &self.plan.connection;
        let of_strip = [connection.step_stiffness(), connection.kink_stiffness()];
        let strips = (0..self.strip_count()).flat_map(|_| of_strip.map(|spring| factor * spring));
        (0..self.cell_count()).flat_map(of_cell).chain(strips).collect()
    }

    pub(super) fn deformations(&self, movements: &[NodeVector]) -> Vec<f64> {
        self.gauges.iter().map(|gauge| gauge.read(movements)).collect()
    }

    /// What the `forces` of the gauges leave of the `loads`: on a bearing, its reaction.
    pub(super) fn unbalanced(&self, loads: &[NodeVector], forces: &[f64]) -> Vec<NodeVector> {
        let mut left = loads.to_vec();
        for (gauge, force) in self.gauges.iter().zip(forces) {
            gauge.add_to(&mut left, -force * gauge.length);
        }
        left
    }

    /// Assembles and factors the stiffness matrix.
    pub(super) fn factor(&self, stiffnesses: &[f64]) -> Result<Skyline, DeckError> {
        Ok(self.equations.factor(&self.gauges, stiffnesses)?)
    }
}
