//! Closed boundaries and their plane geometry. Points are `[y, z]` in m, with z up.

use std::f64::consts::TAU;

/// A position across a section.
pub(crate) type Point = [f64; 2];

/// A closed boundary. Polygons run anticlockwise.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Ring {
    Polygon(Vec<Point>),
    Circle { centre: Point, radius: f64 },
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

    pub(super) fn crossings(&self, z: f64, found: &mut Vec<f64>) {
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

    pub(super) fn distance(&self, point: Point) -> f64 {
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

/// The lower left and upper right corners of the rectangle that encloses some points.
pub(crate) fn bounds(points: &[Point]) -> [Point; 2] {
    points.iter().fold([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]], |[low, high], [y, z]| {
        [[low[0].min(*y), low[1].min(*z)], [high[0].max(*y), high[1].max(*z)]]
    })
}

/// The ends of each edge of a closed polygon.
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
    let [dy, dz] = [b[0] - a[0], b[1] - a[1]];
    let [py, pz] = [point[0] - a[0], point[1] - a[1]];
    let along = ((py * dy + pz * dz) / (dy * dy + dz * dz)).clamp(0.0, 1.0);
    ((py - along * dy).powi(2) + (pz - along * dz).powi(2)).sqrt()
}
