//! The outline of the concrete. Points are `[y, z]` in m, with z up.

use super::ring::{Point, Ring, bounds, edges, signed_area};
use super::validity::{ShapeError, checked_rings};

/// The concrete of a cross-section: an outline less any holes.
#[derive(Debug, Clone, PartialEq)]
pub struct Shape {
    pub(crate) outline: Ring,
    pub(crate) holes: Vec<Ring>,
}

/// One ring of a shape.
pub(crate) struct ShapeBoundary<'a> {
    pub ring: &'a Ring,
    /// 1 for the outline, -1 for a hole.
    pub sign: f64,
}

impl Shape {
    /// A rectangle standing on z = 0, centred on y = 0. Sizes are in m.
    ///
    /// # Errors
    /// A size is not positive.
    pub fn rectangle(width: f64, height: f64) -> Result<Self, ShapeError> {
        if width > 0.0 && height > 0.0 && (width * height).is_normal() {
            Ok(Self { outline: Ring::stack(0.0, &[[width, height]]), holes: Vec::new() })
        } else {
            Err(ShapeError::NoArea(0))
        }
    }

    /// Any outline with holes, in either winding and at any origin. Corners are `[y, z]` in m,
    /// with z up.
    ///
    /// ```
    /// let outline = [[0.0, 0.0], [1.0, 0.0], [1.0, 0.8], [0.0, 0.8]];
    /// let hole = vec![[0.2, 0.2], [0.8, 0.2], [0.8, 0.6], [0.2, 0.6]];
    /// ferrospan::Shape::polygon(&outline, &[hole])?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A ring has no area, edges cross or touch, or a hole is not in the concrete.
    pub fn polygon(outline: &[[f64; 2]], holes: &[Vec<[f64; 2]>]) -> Result<Self, ShapeError> {
        let rings = std::iter::once(outline).chain(holes.iter().map(Vec::as_slice));
        let mut rings = checked_rings(rings)?.into_iter().map(Ring::Polygon);
        let outline = rings.next().ok_or(ShapeError::NoArea(0))?;
        Ok(Self { outline, holes: rings.collect() })
    }

    /// The outline, and then each hole.
    pub(crate) fn rings(&self) -> impl Iterator<Item = &Ring> {
        std::iter::once(&self.outline).chain(&self.holes)
    }

    /// The same, each with its sign.
    pub(crate) fn boundaries(&self) -> impl Iterator<Item = ShapeBoundary<'_>> {
        let holes = self.holes.iter().map(|ring| ShapeBoundary { ring, sign: -1.0 });
        std::iter::once(ShapeBoundary { ring: &self.outline, sign: 1.0 }).chain(holes)
    }

    pub(crate) fn area(&self) -> f64 {
        self.boundaries()
            .map(|ShapeBoundary { ring, sign }| sign * signed_area(&ring.corners()))
            .sum()
    }

    /// The length of the outline.
    pub(crate) fn perimeter(&self) -> f64 {
        edges(&self.outline.corners()).map(|[a, b]| (b[0] - a[0]).hypot(b[1] - a[1])).sum()
    }

    /// Whether every edge is level or upright.
    pub(crate) fn is_rectilinear(&self) -> bool {
        let is_square = |[a, b]: [Point; 2]| (a[0] - b[0]).abs().min((a[1] - b[1]).abs()) < 1e-9;
        self.rings()
            .all(|ring| matches!(ring, Ring::Polygon(corners) if edges(corners).all(is_square)))
    }

    /// The shape with every corner moved; circles become polygons.
    pub(crate) fn mapped(&self, map: impl Fn(Point) -> Point) -> Self {
        let ring =
            |ring: &Ring| Ring::anticlockwise(ring.corners().into_iter().map(&map).collect());
        Self { outline: ring(&self.outline), holes: self.holes.iter().map(ring).collect() }
    }

    /// The y of the centroid.
    pub(crate) fn centre_line(&self) -> f64 {
        let [[left, _], _] = self.bounds();
        let edge_moment = |[a, b]: [Point; 2]| {
            let [p, q] = [a, b].map(|[y, _]| y - left);
            (b[1] - a[1]) * (p * p + p * q + q * q) / 6.0
        };
        let ring_moment = |ring: &Ring| edges(&ring.corners()).map(edge_moment).sum::<f64>();
        let first_moment: f64 =
            self.boundaries().map(|ShapeBoundary { ring, sign }| sign * ring_moment(ring)).sum();
        left + first_moment / self.area()
    }

    /// The lower left and upper right corners of the enclosing rectangle.
    pub(crate) fn bounds(&self) -> [Point; 2] {
        match &self.outline {
            Ring::Circle { centre: [y, z], radius } => {
                [[y - radius, z - radius], [y + radius, z + radius]]
            }
            Ring::Polygon(corners) => bounds(corners),
        }
    }

    /// The stretches of y that are concrete at level `z`, from left to right.
    pub(crate) fn chords(&self, z: f64) -> Vec<[f64; 2]> {
        let mut crossings = Vec::new();
        for ring in self.rings() {
            ring.crossings(z, &mut crossings);
        }
        crossings.sort_by(f64::total_cmp);
        crossings.as_chunks().0.iter().copied().filter(|[left, right]| left < right).collect()
    }

    /// The distance from a point to the nearest surface; negative outside the concrete.
    pub(crate) fn cover(&self, point: Point) -> f64 {
        let distance = self.rings().map(|ring| ring.distance(point)).fold(f64::INFINITY, f64::min);
        let inside = self.chords(point[1]).iter().any(|[a, b]| (*a..=*b).contains(&point[0]));
        if inside { distance } else { -distance }
    }
}
