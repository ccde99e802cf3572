//! Finds places for labels where they hide neither lines nor one another.

use super::Xy;

/// A centre and a size, in pixels.
type Area = (Xy, Xy);

fn overlap(first: Area, second: Area) -> bool {
    (0..2).all(|axis| 2.0 * (first.0[axis] - second.0[axis]).abs() < first.1[axis] + second.1[axis])
}

pub(super) struct Placer {
    corners: [Xy; 2],
    /// Points along the lines drawn so far.
    inked: Vec<Xy>,
    taken: Vec<Area>,
}

impl Placer {
    pub(super) fn new(corners: [Xy; 2]) -> Self {
        Self { corners, inked: Vec::new(), taken: Vec::new() }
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
        let is_free =
            |centre: &Xy| !self.taken.iter().any(|&other| overlap(other, (*centre, size)));
        let centre = shifted.into_iter().find(is_free).unwrap_or([x, y]);
        self.taken.push((centre, size));
        centre
    }

    /// The centre for a label near a point and, if that is some way off, the end of a leader.
    pub(super) fn place(&mut self, near: Xy, size: Xy) -> (Xy, Option<Xy>) {
        const SIDES: [Xy; 8] = [
            [0.0, -1.0],
            [0.0, 1.0],
            [1.0, 0.0],
            [-1.0, 0.0],
            [1.0, -1.0],
            [-1.0, -1.0],
            [1.0, 1.0],
            [-1.0, 1.0],
        ];
        let padded = [size[0] + 8.0, size[1] + 2.0];
        let mut best = (f64::INFINITY, near, None);
        for gap in [9.0, 34.0, 62.0, 96.0] {
            for side in SIDES {
                let edge = [0, 1].map(|axis| near[axis] + side[axis] * gap);
                let centre = [0, 1].map(|axis| edge[axis] + side[axis] * padded[axis] / 2.0);
                let outside = (0..2).any(|axis| {
                    centre[axis] - size[axis] / 2.0 < self.corners[0][axis]
                        || centre[axis] + size[axis] / 2.0 > self.corners[1][axis]
                });
                let lines = self
                    .inked
                    .iter()
                    .filter(|&&point| overlap((point, [2.0; 2]), (centre, padded)))
                    .count();
                let labels =
                    self.taken.iter().filter(|&&other| overlap(other, (centre, padded))).count();
                let cost =
                    gap / 12.0 + lines as f64 + 100.0 * (labels + 2 * usize::from(outside)) as f64;
                if cost < best.0 {
                    best = (cost, centre, (gap > 10.0).then_some(edge));
                }
            }
        }
        self.taken.push((best.1, padded));
        (best.1, best.2)
    }
}
