//! The outline of the concrete. Points are `[y, z]` in m, with z up.

use std::f64::consts::TAU;

/// A position across a section.
pub(crate) type Point = [f64; 2];

/// A closed boundary. Polygons run anticlockwise.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Ring {
    Polygon(Vec<Point>),
    Circle { centre: Point, radius: f64 },
}

/// The outline is not that of a piece of concrete. Rings count from 0, the outline; holes follow.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// A ring has fewer than three distinct corners, no area, or a coordinate that is not finite.
    #[error("{} encloses no area", ring_name(*.0))]
    NoArea(usize),
    /// Two edges, of one ring or of two, cross or touch.
    #[error(
        "{} crosses or touches {} near [{:.0}, {:.0}] mm",
        ring_name(*.ring),
        if .ring == .other { "itself".into() } else { ring_name(*.other) },
        .near[0] * 1e3,
        .near[1] * 1e3
    )]
    Crossing {
        /// The later of the two rings.
        ring: usize,
        /// The earlier one.
        other: usize,
        /// A point close to the fault, in m.
        near: [f64; 2],
    },
    /// A hole lies outside the outline or inside another hole.
    #[error("{} does not lie in the concrete", ring_name(*.0))]
    HoleOutside(usize),
}

fn ring_name(index: usize) -> String {
    if index == 0 { "the outline".into() } else { format!("hole {index}") }
}

/// The concrete of a cross-section: an outline less any holes.
#[derive(Debug, Clone, PartialEq)]
pub struct Shape {
    pub(crate) outline: Ring,
    pub(crate) holes: Vec<Ring>,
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
        let mut rings = super::validity::checked_rings(rings)?.into_iter().map(Ring::Polygon);
        let outline = rings.next().ok_or(ShapeError::NoArea(0))?;
        Ok(Self { outline, holes: rings.collect() })
    }

    /// Every ring with its sign: 1 for the outline, -1 for a hole.
    pub(crate) fn rings(&self) -> impl Iterator<Item = (&Ring, f64)> {
        std::iter::once((&self.outline, 1.0)).chain(self.holes.iter().map(|hole| (hole, -1.0)))
    }

    pub(crate) fn area(&self) -> f64 {
        self.rings().map(|(ring, sign)| sign * signed_area(&ring.corners())).sum()
    }

    /// The length of the outline.
    pub(crate) fn perimeter(&self) -> f64 {
        edges(&self.outline.corners()).map(|[a, b]| (b[0] - a[0]).hypot(b[1] - a[1])).sum()
    }

    /// Whether every edge is level or upright.
    pub(crate) fn is_rectilinear(&self) -> bool {
        let is_square = |[a, b]: [Point; 2]| (a[0] - b[0]).abs().min((a[1] - b[1]).abs()) < 1e-9;
        self.rings().all(
            |(ring, _)| matches!(ring, Ring::Polygon(corners) if edges(corners).all(is_square)),
        )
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
        let of_edge = |[a, b]: [Point; 2]| {
            let (p, q) = (a[0] - left, b[0] - left);
            (b[1] - a[1]) * (p * p + p * q + q * q) / 6.0
        };
        left + self
            .rings()
            .map(|(ring, sign)| sign * edges(&ring.corners()).map(of_edge).sum::<f64>())
            .sum::<f64>()
            / self.area()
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
        for (ring, _) in self.rings() {
            ring.crossings(z, &mut crossings);
        }
        crossings.sort_by(f64::total_cmp);
        crossings.as_chunks().0.iter().copied().filter(|[left, right]| left < right).collect()
    }

    /// The distance from a point to the nearest surface; negative outside the concrete.
    pub(crate) fn cover(&self, point: Point) -> f64 {
        let distance =
            self.rings().map(|(ring, _)| ring.distance(point)).fold(f64::INFINITY, f64::min);
        let inside = self.chords(point[1]).iter().any(|[a, b]| (*a..=*b).contains(&point[0]));
        if inside { distance } else { -distance }
    }
}

impl Ring {
    /// Rectangles of the given (width, thickness), centred on y = 0 and stacked upwards from `base`.
    pub(crate) fn stack(base: f64, layers: &[[f64; 2]]) -> Self {
        let mut corners = Vec::with_capacity(4 * layers.len());
        let mut z = base;
        for &[width, thickness] in layers {
            corners.extend([[width / 2.0, z], [width / 2.0, z + thickness]]);
            z += thickness;
        }
        corners.dedup();
        for index in (0..corners.len()).rev() {
            corners.push([-corners[index][0], corners[index][1]]);
        }
        Self::Polygon(corners)
    }

    pub(super) fn anticlockwise(mut corners: Vec<Point>) -> Self {
        if signed_area(&corners) < 0.0 {
            corners.reverse();
        }
        Self::Polygon(corners)
    }

    /// The corners or, for a circle, those of a fine polygon of the same area.
    pub(crate) fn corners(&self) -> Vec<Point> {
        const SIDES: u32 = 120;
        match self {
            Self::Polygon(corners) => corners.clone(),
            Self::Circle { centre: [y, z], radius } => {
                let angle = TAU / f64::from(SIDES);
                let reach = radius * (angle / angle.sin()).sqrt();
                (0..SIDES)
                    .map(|step| (angle * (f64::from(step) + 0.5)).sin_cos())
                    .map(|(sin, cos)| [y + reach * cos, z + reach * sin])
                    .collect()
            }
        }
    }

    fn crossings(&self, z: f64, found: &mut Vec<f64>) {
        match self {
            Self::Polygon(corners) => found.extend(crossings(corners, z)),
            Self::Circle { centre, radius } => {
                let square = radius * radius - (z - centre[1]).powi(2);
                if square > 0.0 {
                    found.extend([centre[0] - square.sqrt(), centre[0] + square.sqrt()]);
                }
            }
        }
    }

    fn distance(&self, point: Point) -> f64 {
        match self {
            Self::Polygon(corners) => {
                edges(corners).map(|edge| distance_to_edge(point, edge)).fold(f64::MAX, f64::min)
            }
            Self::Circle { centre, radius } => {
                ((point[0] - centre[0]).hypot(point[1] - centre[1]) - radius).abs()
            }
        }
    }
}

/// Positive if the corners run anticlockwise.
pub(super) fn signed_area(corners: &[Point]) -> f64 {
    edges(corners).map(|[a, b]| (a[0] + b[0] - 2.0 * corners[0][0]) * (b[1] - a[1]) / 2.0).sum()
}

pub(crate) fn bounds(points: &[Point]) -> [Point; 2] {
    points.iter().fold([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]], |[low, high], [y, z]| {
        [[low[0].min(*y), low[1].min(*z)], [high[0].max(*y), high[1].max(*z)]]
    })
}

pub(crate) fn edges(corners: &[Point]) -> impl Iterator<Item = [Point; 2]> + Clone {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

/// The y of each edge that passes level `z`; an edge owns its lower end only.
pub(super) fn crossings(corners: &[Point], z: f64) -> impl Iterator<Item = f64> {
    edges(corners)
        .filter(move |[a, b]| (a[1] <= z) != (b[1] <= z))
        .map(move |[a, b]| a[0] + (b[0] - a[0]) * (z - a[1]) / (b[1] - a[1]))
}

pub(crate) fn distance_to_edge(point: Point, [a, b]: [Point; 2]) -> f64 {
    let (dy, dz) = (b[0] - a[0], b[1] - a[1]);
    let (py, pz) = (point[0] - a[0], point[1] - a[1]);
    let along = ((py * dy + pz * dz) / (dy * dy + dz * dz)).clamp(0.0, 1.0);
    ((py - along * dy).powi(2) + (pz - along * dz).powi(2)).sqrt()
}
