//! Cuts a shape into pieces of different concrete. Circles become fine polygons of equal area.

use i_overlay::core::{fill_rule::FillRule, overlay_rule::OverlayRule};
use i_overlay::float::single::SingleFloatOverlay;

use super::{Point, Ring, Shape};

fn contours(shape: &Shape) -> Vec<Vec<Point>> {
    shape.rings().map(|ring| ring.corners()).collect()
}

fn combine(subject: &Shape, others: &[Shape], rule: OverlayRule) -> Vec<Shape> {
    let clip: Vec<Vec<Point>> = others.iter().flat_map(contours).collect();
    let shapes = contours(subject).overlay(&clip, rule, FillRule::EvenOdd);
    let rebuild = |rings: Vec<Vec<Point>>| {
        let mut rings = rings.into_iter().map(Ring::anticlockwise);
        Some(Shape { outline: rings.next()?, holes: rings.collect() })
    };
    // Rounding can leave slivers along shared edges.
    let least = 1e-7 * subject.area();
    shapes.into_iter().filter_map(rebuild).filter(|shape| shape.area() > least).collect()
}

/// A shape cut by a window.
pub(crate) struct SplitShape {
    pub inside: Vec<Shape>,
    pub outside: Vec<Shape>,
}

impl Shape {
    /// The parts inside some shapes that do not overlap one another, and the parts outside them.
    pub(crate) fn split(&self, window: &[Self]) -> SplitShape {
        SplitShape {
            inside: combine(self, window, OverlayRule::Intersect),
            outside: combine(self, window, OverlayRule::Difference),
        }
    }

    /// What lies within `depth` of the outer surfaces that face along `outwards`.
    pub(crate) fn skin(&self, outwards: Point, depth: f64) -> Vec<Self> {
        let moved = |shift: f64| {
            let corners = self
                .outline
                .corners()
                .into_iter()
                .map(|[y, z]| [y - shift * outwards[0], z - shift * outwards[1]]);
            Self { outline: Ring::Polygon(corners.collect()), holes: Vec::new() }
        };
        combine(&moved(0.0), &[moved(depth)], OverlayRule::Difference)
    }
}
