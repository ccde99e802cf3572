//! Finds places for texts, inside an area and clear of one another. Sizes are in pixels.

use super::style::{TEXT_SIZE, Xy};
use super::viewport::PlotEdges;

/// The directions from a point in which a label is tried, the best first.
const DIRECTIONS: [Xy; 8] = [
    [0.0, -1.0],
    [0.0, 1.0],
    [1.0, 0.0],
    [-1.0, 0.0],
    [1.0, -1.0],
    [-1.0, -1.0],
    [1.0, 1.0],
    [-1.0, 1.0],
];
/// The distances at which it is tried.
const GAPS: [f64; 9] = [9.0, 34.0, 62.0, 90.0, 118.0, 146.0, 180.0, 220.0, 270.0];
/// A label further than this from its point needs a leader.
const LONGEST_WITHOUT_LEADER: f64 = 16.0;
/// Texts keep this far inside the area, which leaves room for the tails of letters.
const INSET: f64 = 3.0;
/// The cost of a label on its point or of a leader through a text, in specks of hidden line.
const CLUTTER_COST: f64 = 12.0;

/// The rectangle that something covers.
#[derive(Clone, Copy)]
struct Footprint {
    centre: Xy,
    size: Xy,
}

impl Footprint {
    fn speck(centre: Xy) -> Self {
        Self { centre, size: [2.0, 2.0] }
    }

    fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| {
            2.0 * (self.centre[axis] - other.centre[axis]).abs()
                < self.size[axis] + other.size[axis]
        })
    }

    /// Moved as little as brings it inside an area. `None` if it is too large.
    fn inside(self, edges: PlotEdges) -> Option<Self> {
        let low = [edges.left, edges.top];
        let high = [edges.right, edges.bottom];
        let mut centre = self.centre;
        for axis in 0..2 {
            let reach = self.size[axis] / 2.0 + INSET;
            if high[axis] - low[axis] < 2.0 * reach || !centre[axis].is_finite() {
                return None;
            }
            centre[axis] = centre[axis].max(low[axis] + reach).min(high[axis] - reach);
        }
        Some(Self { centre, ..self })
    }

    fn nearest_to(self, point: Xy) -> Xy {
        [0, 1].map(|axis| {
            let half = self.size[axis] / 2.0;
            point[axis].clamp(self.centre[axis] - half, self.centre[axis] + half)
        })
    }
}

pub(super) struct LabelPlace {
    pub centre: Xy,
    /// Where a line from the labelled point ends, if the label is some way off.
    pub leader_end: Option<Xy>,
}

pub(super) struct Placer {
    edges: PlotEdges,
    /// Points along the lines drawn so far.
    inked: Vec<Xy>,
    taken: Vec<Footprint>,
}

impl Placer {
    pub(super) fn new(edges: PlotEdges) -> Self {
        Self { edges, inked: Vec::new(), taken: Vec::new() }
    }

    pub(super) fn avoid_line(&mut self, points: &[Xy]) {
        for &[from, to] in points.array_windows() {
            for point in specks(from, to) {
                if self.inked.last().is_none_or(|&last| distance(last, point) > 3.0) {
                    self.inked.push(point);
                }
            }
        }
    }

    pub(super) fn avoid_disc(&mut self, [x, y]: Xy, radius: f64) {
        self.inked
            .extend(DIRECTIONS.map(|[dx, dy]| [x + 0.8 * radius * dx, y + 0.8 * radius * dy]));
    }

    /// Takes an area, or the nearest free one above or below it, or else a place as for a label.
    pub(super) fn stack(&mut self, [x, y]: Xy, size: Xy) -> Option<LabelPlace> {
        let padded = [size[0] + 4.0, size[1]];
        let step = 1.1 * TEXT_SIZE;
        for steps in [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0] {
            let footprint =
                Footprint { centre: [x, y + steps * step], size: padded }.inside(self.edges)?;
            if self.is_free(footprint) {
                self.taken.push(footprint);
                return Some(LabelPlace { centre: footprint.centre, leader_end: None });
            }
        }
        self.place([x, y], size)
    }

    /// Takes the free place near a point where a label hides the least. `None` if none is free.
    pub(super) fn place(&mut self, near: Xy, size: Xy) -> Option<LabelPlace> {
        let padded = [size[0] + 8.0, size[1] + 2.0];
        let mut best = None;
        let mut least_cost = f64::INFINITY;
        for gap in GAPS {
            for direction in DIRECTIONS {
                let centre =
                    [0, 1].map(|axis| near[axis] + direction[axis] * (gap + padded[axis] / 2.0));
                let footprint = Footprint { centre, size: padded }.inside(self.edges)?;
                let remoteness = gap / 12.0 + distance(centre, footprint.centre) / 200.0;
                if remoteness >= least_cost || !self.is_free(footprint) {
                    continue;
                }
                let cost = remoteness + self.clutter(near, footprint);
                if cost < least_cost {
                    least_cost = cost;
                    best = Some(footprint);
                }
            }
        }
        let footprint = best?;
        self.taken.push(footprint);
        let end = footprint.nearest_to(near);
        let leader_end = (distance(near, end) > LONGEST_WITHOUT_LEADER).then_some(end);
        Some(LabelPlace { centre: footprint.centre, leader_end })
    }

    fn is_free(&self, footprint: Footprint) -> bool {
        !self.taken.iter().any(|text| text.overlaps(footprint))
    }

    /// How much a label of a point would hide, with its leader.
    fn clutter(&self, near: Xy, footprint: Footprint) -> f64 {
        let is_hidden = |point: Xy| Footprint::speck(point).overlaps(footprint);
        let hidden = self.inked.iter().filter(|&&point| is_hidden(point)).count();
        let mut leader = specks(near, footprint.nearest_to(near));
        let crosses_text = leader.any(|point| !self.is_free(Footprint::speck(point)));
        hidden as f64 + if crosses_text || is_hidden(near) { CLUTTER_COST } else { 0.0 }
    }
}

pub(super) fn distance(from: Xy, to: Xy) -> f64 {
    ((to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)).sqrt()
}

/// Points a few pixels apart along a straight line, without its end.
fn specks(from: Xy, to: Xy) -> impl Iterator<Item = Xy> {
    let steps = (distance(from, to) / 6.0).clamp(1.0, 1000.0).ceil();
    (0..steps as usize).map(move |step| {
        [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * step as f64 / steps)
    })
}
