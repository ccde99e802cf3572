//! The nodes and cells of each rib, and the strips between the members.

use std::ops::Range;

use super::gauge::Gauge;
use super::lines::GridLines;
use super::plan::DeckPlan;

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
pub(super) fn members(plan: &DeckPlan, lines: &GridLines, edges: &[Vec<f64>]) -> Vec<RibMesh> {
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
pub(super) fn cross_beam(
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
pub(super) fn add_strips(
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
