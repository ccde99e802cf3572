//! Places on paper, in pixels from its top left corner.

use crate::basics::Extent;
use crate::report::plot::Xy;
use crate::section::Point;

/// Where a section is drawn, and how large.
#[derive(Clone, Copy)]
pub(super) struct Projection {
    /// The pixel of the section's origin.
    origin: Xy,
    /// Pixels for each m.
    pub scale: f64,
}

impl Projection {
    /// From the corners of the box round the section, and the pixel of its top left one.
    pub(super) fn new([[left, _], [_, top]]: [Point; 2], [x, y]: Xy, scale: f64) -> Self {
        Self { origin: [x - scale * left, y + scale * top], scale }
    }

    pub(super) fn pixel(self, [y, z]: Point) -> Xy {
        [self.origin[0] + self.scale * y, self.origin[1] - self.scale * z]
    }

    pub(super) fn path(self, points: &[Point]) -> Vec<Xy> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }
}

/// A text that wants a place along a line.
pub(super) struct Claim {
    pub middle: f64,
    pub length: f64,
}

/// The middles of some texts, kept in their order and inside a range, and moved as little as parts them.
pub(super) fn parted(claims: &[Claim], range: Extent) -> Vec<f64> {
    // Were the texts packed from `start`, each would have its middle at `start + offset`. The starts
    // that they want must not fall, so neighbours whose starts do fall take their mean.
    let mut offsets = Vec::new();
    let mut total = 0.0;
    let mut pools: Vec<Vec<f64>> = Vec::new();
    let mean = |starts: &[f64]| starts.iter().sum::<f64>() / starts.len() as f64;
    for Claim { middle, length } in claims {
        let offset = total + length / 2.0;
        offsets.push(offset);
        total += length;
        let mut pool = vec![middle - offset];
        while let Some(before) = pools.pop_if(|before| mean(before) > mean(&pool)) {
            pool.extend(before);
        }
        pools.push(pool);
    }
    let starts = pools.iter().flat_map(|pool| vec![mean(pool); pool.len()]);
    starts
        .zip(offsets)
        .map(|(start, offset)| start.min(range.to - total).max(range.from) + offset)
        .collect()
}
