//! The nodes, cells and strips of a deck, and its system of equations.
//!
//! Deformations, forces and stiffnesses are lists with an entry for each [`Gauge`]: three for each
//! cell, and then two for each strip.

use std::ops::Range;

use super::error::DeckError;
use super::gauge::{Gauge, NodeVector};
use super::lines::GridLines;
use super::plan::DeckPlan;
use crate::sparse::{Pattern, Skyline, Slots, Unknown};

/// The nodes and cells of a member or a cross-beam, from its start.
#[derive(Debug, Clone)]
pub(crate) struct RibMesh {
    pub nodes: Vec<usize>,
    /// The distance of each node from the start. Where a line was dropped, it is what that line
    /// stood for, so that every support and every edge of a zone has a node.
    pub places: Vec<f64>,
    pub cells: Range<usize>,
    /// The nodes on bearings; none for a cross-beam.
    pub bearings: Vec<usize>,
    /// The grid lines that a member reaches.
    pub(super) lines: Range<usize>,
}

/// One movement of a node, as a multiple of an unknown.
#[derive(Debug, Clone, Copy)]
struct NodeFreedom {
    unknown: Unknown,
    factor: f64,
}

/// A deck, divided.
#[derive(Debug)]
pub(crate) struct Grillage {
    pub plan: DeckPlan,
    /// The members, and then the cross-beams.
    pub ribs: Vec<RibMesh>,
    pub(super) lines: GridLines,
    pub(super) gauges: Vec<Gauge>,
    freedoms: Vec<[NodeFreedom; 3]>,
    pattern: Pattern,
    /// For each cell, and then for each strip.
    slots: Vec<Slots>,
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
        let cell_gauges = gauges.len();
        for (first, pair) in ribs[..plan.member_count].array_windows().enumerate() {
            add_strips(plan, &lines, first, pair, &mut gauges);
        }

        let freedoms = freedoms(plan, &ribs[..plan.member_count]);
        let (of_cells, of_strips) = gauges.split_at(cell_gauges);
        let firsts = of_cells.iter().step_by(3).chain(of_strips.iter().step_by(2));
        let elements: Vec<[Unknown; 6]> = firsts
            .map(|gauge| std::array::from_fn(|row| freedoms[gauge.nodes[row / 3]][row % 3].unknown))
            .collect();
        let count = freedoms.iter().flatten().filter_map(|freedom| freedom.unknown).max();
        let pattern = Pattern::new(count.map_or(0, |last| last + 1), &elements);
        let slots = elements.iter().map(|unknowns| pattern.slots(unknowns)).collect();
        Self { plan: plan.clone(), ribs, lines, gauges, freedoms, pattern, slots }
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.ribs[self.ribs.len() - 1].cells.end
    }

    pub(crate) fn strip_count(&self) -> usize {
        self.slots.len() - self.cell_count()
    }

    pub(super) fn node_count(&self) -> usize {
        self.freedoms.len()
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
        let mut matrix = self.pattern.zeros();
        let mut first = 0;
        let cell_count = self.cell_count();
        for (element, slots) in self.slots.iter().enumerate() {
            let gauges = first..first + if element < cell_count { 3 } else { 2 };
            first = gauges.end;
            let mut block = [[0.0; 6]; 6];
            for (gauge, stiffness) in self.gauges[gauges.clone()].iter().zip(&stiffnesses[gauges]) {
                let weights: [f64; 6] = std::array::from_fn(|row| {
                    let freedom = self.freedoms[gauge.nodes[row / 3]][row % 3];
                    freedom.factor * gauge.weights[row / 3][row % 3]
                });
                for (row, row_weight) in block.iter_mut().zip(weights) {
                    for (entry, weight) in row.iter_mut().zip(weights) {
                        *entry += stiffness * gauge.length * row_weight * weight;
                    }
                }
            }
            matrix.add_at(slots, |row, column| block[row][column]);
        }
        Ok(Skyline::new(&matrix)?)
    }

    /// Replaces each set of forces on the nodes by the movements that it causes.
    pub(super) fn solve(&self, factor: &Skyline, sets: &mut [Vec<NodeVector>]) {
        let size = self.pattern.size();
        let freedoms = self.freedoms.as_flattened();
        let mut right_sides = vec![0.0; size * sets.len()];
        for (right_side, forces) in right_sides.chunks_mut(size).zip(&*sets) {
            for (freedom, force) in freedoms.iter().zip(forces.as_flattened()) {
                if let Some(unknown) = freedom.unknown {
                    right_side[unknown] += freedom.factor * force;
                }
            }
        }
        factor.solve(&mut right_sides);
        for (solution, movements) in right_sides.chunks(size).zip(sets) {
            for (freedom, movement) in freedoms.iter().zip(movements.as_flattened_mut()) {
                *movement =
                    freedom.unknown.map_or(0.0, |unknown| freedom.factor * solution[unknown]);
            }
        }
    }
}

impl RibMesh {
    /// A member's node on a grid line that it reaches.
    pub(super) fn node_on(&self, line: usize) -> usize {
        self.nodes[line - self.lines.start]
    }

    /// The index among its nodes of the one nearest to a place.
    pub(crate) fn nearest(&self, x: f64) -> usize {
        let after = self.places.partition_point(|&place| place < x).clamp(1, self.places.len() - 1);
        after - usize::from(x - self.places[after - 1] < self.places[after] - x)
    }
}

/// The members without their cells. Nodes are numbered line by line.
fn members(plan: &DeckPlan, lines: &GridLines, edges: &[Vec<f64>]) -> Vec<RibMesh> {
    let line_at = |member: usize, x: f64| lines.nearest(plan.abscissa(x, plan.axis(member)));
    let bare = |member: usize| {
        let reached = line_at(member, 0.0)..line_at(member, plan.length()) + 1;
        let start = plan.abscissa(0.0, plan.axis(member));
        let mut places: Vec<f64> =
            lines.abscissae[reached.clone()].iter().map(|line| line - start).collect();
        for &x in edges[member].iter().chain(&plan.cross_beams).chain(&plan.supports) {
            places[line_at(member, x) - reached.start] = x;
        }
        RibMesh { nodes: Vec::new(), places, cells: 0..0, bearings: Vec::new(), lines: reached }
    };
    let mut members: Vec<RibMesh> = (0..plan.member_count).map(bare).collect();
    let mut count = 0;
    for line in 0..lines.count() {
        for member in members.iter_mut().filter(|member| member.lines.contains(&line)) {
            member.nodes.push(count);
            count += 1;
        }
    }
    for (index, member) in members.iter_mut().enumerate() {
        member.bearings =
            plan.supports.iter().map(|&x| member.node_on(line_at(index, x))).collect();
    }
    members
}

/// The cross-beam at x, with one cell for each bay, whose gauges are added.
fn cross_beam(
    plan: &DeckPlan,
    lines: &GridLines,
    members: &[RibMesh],
    x: f64,
    gauges: &mut Vec<Gauge>,
) -> RibMesh {
    let line = |member: usize| lines.nearest(plan.abscissa(x, plan.axis(member)));
    let nodes: Vec<usize> =
        members.iter().enumerate().map(|(index, member)| member.node_on(line(index))).collect();
    let first = gauges.len() / 3;
    let mut places = vec![0.0];
    for (bay, &ends) in nodes.array_windows().enumerate() {
        let along = lines.abscissae[line(bay + 1)] - lines.abscissae[line(bay)];
        gauges.extend(Gauge::of_cell(ends, along, plan.spacing));
        places.push(places[bay] + plan.bay_length());
    }
    RibMesh { nodes, places, cells: first..gauges.len() / 3, bearings: Vec::new(), lines: 0..0 }
}

/// A strip on every line that both members of a `pair` reach. Its width runs halfway to the next
/// strips, or to the end of the deck in the middle of the gap.
fn add_strips(
    plan: &DeckPlan,
    lines: &GridLines,
    first: usize,
    pair: &[RibMesh; 2],
    gauges: &mut Vec<Gauge>,
) {
    let [a, b] = pair;
    let shared = a.lines.start.max(b.lines.start)..a.lines.end.min(b.lines.end);
    let ends = plan.ends_at(plan.axis(first) + plan.spacing / 2.0);
    for line in shared.clone() {
        let here = lines.abscissae[line];
        let is_first = line == shared.start;
        let is_last = line + 1 == shared.end;
        let from = if is_first { ends.from.min(here) } else { lines.interval(line - 1).middle() };
        let to = if is_last { ends.to.max(here) } else { lines.interval(line).middle() };
        gauges.extend(Gauge::of_strip([a.node_on(line), b.node_on(line)], plan.spacing, to - from));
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
