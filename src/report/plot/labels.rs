//! Finds places for labels where they hide neither lines nor one another. Sizes are in pixels.

use super::style::Xy;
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
/// The distances at which it is tried. Beyond the first it needs a leader.
const GAPS: [f64; 4] = [9.0, 34.0, 62.0, 96.0];

/// The rectangle that something covers.
#[derive(Clone, Copy)]
struct Footprint {
    centre: Xy,
    size: Xy,
}

impl Footprint {
    fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| {
            2.0 * (self.centre[axis] - other.centre[axis]).abs()
                < self.size[axis] + other.size[axis]
        })
    }

    fn crosses(self, edges: PlotEdges) -> bool {
        let Self { centre: [x, y], size: [width, height] } = self;
        x - width / 2.0 < edges.left
            || x + width / 2.0 > edges.right
            || y - height / 2.0 < edges.top
            || y + height / 2.0 > edges.bottom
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
        let distance = |a: Xy, b: Xy| (b[0] - a[0]).abs() + (b[1] - a[1]).abs();
        for pair in points.windows(2) {
            let steps = (distance(pair[0], pair[1]) / 6.0).clamp(1.0, 1000.0).ceil();
            for step in 0..steps as usize {
                let point = [0, 1].map(|axis| {
                    pair[0][axis] + (pair[1][axis] - pair[0][axis]) * step as f64 / steps
                });
                if self.inked.last().is_none_or(|&last| distance(last, point) > 3.0) {
                    self.inked.push(point);
                }
            }
        }
    }

    /// Takes an area, or the nearest free one above or below it, and returns its centre.
    pub(super) fn stack(&mut self, [x, y]: Xy, size: Xy) -> Xy {
        let shifted =
            [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0].map(|lines| [x, y + 1.1 * lines * size[1]]);
        let is_free = |&centre: &Xy| self.texts_under(Footprint { centre, size }) == 0;
        let centre = shifted.into_iter().find(is_free).unwrap_or([x, y]);
        self.taken.push(Footprint { centre, size });
        centre
    }

    /// Takes the place near a point where a label hides the least.
    pub(super) fn place(&mut self, near: Xy, size: Xy) -> LabelPlace {
        let padded = [size[0] + 8.0, size[1] + 2.0];
        let mut best = LabelPlace { centre: near, leader_end: None };
        let mut least_cost = f64::INFINITY;
        for gap in GAPS {
            for direction in DIRECTIONS {
                let edge = [0, 1].map(|axis| near[axis] + direction[axis] * gap);
                let centre = [0, 1].map(|axis| edge[axis] + direction[axis] * padded[axis] / 2.0);
                let footprint = Footprint { centre, size: padded };
                let is_outside = Footprint { centre, size }.crosses(self.edges);
                let clashes = self.texts_under(footprint) + 2 * usize::from(is_outside);
                let cost = gap / 12.0 + self.ink_under(footprint) as f64 + 100.0 * clashes as f64;
                if cost < least_cost {
                    least_cost = cost;
                    best = LabelPlace { centre, leader_end: (gap > GAPS[0]).then_some(edge) };
                }
            }
        }
        self.taken.push(Footprint { centre: best.centre, size: padded });
        best
    }

    fn texts_under(&self, footprint: Footprint) -> usize {
        self.taken.iter().filter(|text| text.overlaps(footprint)).count()
    }

    fn ink_under(&self, footprint: Footprint) -> usize {
        let specks = self.inked.iter().map(|&centre| Footprint { centre, size: [2.0, 2.0] });
        specks.filter(|speck| speck.overlaps(footprint)).count()
    }
}
