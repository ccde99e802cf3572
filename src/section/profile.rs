//! The width of a shape against height, and its moments above any level, in closed form.

use std::ops::{Add, Mul, Sub};

use super::shape::ShapeBoundary;
use super::{Ring, Shape, bounds, edges};

/// The moments of an area about z = 0, or those of a modulus over it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct AreaMoments {
    /// ∫ dA, in m².
    pub area: f64,
    /// ∫ z dA, in m³.
    pub first: f64,
    /// ∫ z² dA, in m⁴.
    pub second: f64,
}

impl AreaMoments {
    /// Adds an amount that is concentrated at a level.
    pub(crate) fn add_at(&mut self, z: f64, amount: f64) {
        self.area += amount;
        self.first += amount * z;
        self.second += amount * z.powi(2);
    }

    pub(super) fn centroid(self) -> f64 {
        self.first / self.area
    }

    pub(super) fn second_about_centroid(self) -> f64 {
        self.second - self.first * self.first / self.area
    }
}

impl Add for AreaMoments {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            area: self.area + other.area,
            first: self.first + other.first,
            second: self.second + other.second,
        }
    }
}

impl Sub for AreaMoments {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self {
            area: self.area - other.area,
            first: self.first - other.first,
            second: self.second - other.second,
        }
    }
}

impl Mul<f64> for AreaMoments {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { area: factor * self.area, first: factor * self.first, second: factor * self.second }
    }
}

/// A horizontal strip in which the polygons' total width is linear in z.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Trapezium {
    top: f64,
    top_width: f64,
    /// Growth of width per unit of depth below the top.
    flare: f64,
    above: AreaMoments,
}

impl Trapezium {
    /// The moments of all that lies above a level within this strip.
    #[inline]
    fn down_to(&self, z: f64) -> AreaMoments {
        let top = self.top;
        let depth = top - z;
        let spread = self.flare * depth;
        let area = depth * (self.top_width + spread * 0.5);
        let first = depth * depth * (self.top_width * 0.5 + spread * (1.0 / 3.0));
        let second = depth * depth * depth * (self.top_width * (1.0 / 3.0) + spread * 0.25);
        AreaMoments {
            area: self.above.area + area,
            first: self.above.first + top * area - first,
            second: self.above.second + top * (top * area - 2.0 * first) + second,
        }
    }
}

/// Equal circles at one level.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Disc {
    level: f64,
    radius: f64,
    /// Their number, negative for voids.
    count: f64,
}

impl Disc {
    /// The moments of the circular segment above `z`.
    fn above(&self, z: f64) -> AreaMoments {
        let Self { level, radius, count } = *self;
        let cos = ((z - level) / radius).clamp(-1.0, 1.0);
        let angle = cos.acos();
        let sin = (1.0 - cos * cos).sqrt();
        let area = radius.powi(2) * (angle - sin * cos);
        let first = 2.0 / 3.0 * (radius * sin).powi(3);
        let second = radius.powi(4) / 4.0 * (angle - sin * cos * (2.0 * cos * cos - 1.0));
        AreaMoments {
            area: count * area,
            first: count * (first + level * area),
            second: count * (second + level * (2.0 * first + level * area)),
        }
    }
}

/// A shape reduced to what bending about the horizontal axis needs, with z from a chosen origin.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Profile {
    pub bottom: f64,
    pub top: f64,
    pub total: AreaMoments,
    /// From the top down. The last one has no width and no lower end.
    strips: Vec<Trapezium>,
    discs: Vec<Disc>,
}

impl Profile {
    pub(crate) fn new(shape: &Shape, origin: f64) -> Self {
        Self::of_all(&[shape], origin)
    }

    /// Of some shapes that do not overlap.
    pub(super) fn of_all(shapes: &[&Shape], origin: f64) -> Self {
        let corners: Vec<_> = shapes.iter().flat_map(|shape| shape.bounds()).collect();
        let [[left, bottom], [_, top]] = bounds(&corners);
        let boundaries = || shapes.iter().flat_map(|shape| shape.boundaries());
        let mut levels = vec![top];
        let mut discs: Vec<Disc> = Vec::new();
        for ShapeBoundary { ring, sign } in boundaries() {
            match *ring {
                Ring::Polygon(ref corners) => levels.extend(corners.iter().map(|point| point[1])),
                Ring::Circle { centre, radius } => {
                    let level = centre[1] - origin;
                    match discs
                        .last_mut()
                        .filter(|last| last.level == level && last.radius == radius)
                    {
                        Some(last) => last.count += sign,
                        None => discs.push(Disc { level, radius, count: sign }),
                    }
                }
            }
        }
        levels.sort_by(|a, b| b.total_cmp(a));
        levels.dedup();

        let empty = |z: &f64| Trapezium {
            top: z - origin,
            top_width: 0.0,
            flare: 0.0,
            above: AreaMoments::default(),
        };
        let mut strips: Vec<Trapezium> = levels.iter().map(empty).collect();
        for ShapeBoundary { ring, sign } in boundaries() {
            let Ring::Polygon(corners) = ring else { continue };
            for [a, b] in edges(corners).filter(|[a, b]| a[1] != b[1]) {
                // An anticlockwise ring rises on its right side and falls on its left.
                let side = sign * (b[1] - a[1]).signum();
                let slope = (b[0] - a[0]) / (b[1] - a[1]);
                let index = |z: f64| levels.partition_point(|&level| level > z);
                for strip in index(a[1].max(b[1]))..index(a[1].min(b[1])) {
                    strips[strip].top_width +=
                        side * (a[0] - left + slope * (levels[strip] - a[1]));
                    strips[strip].flare -= side * slope;
                }
            }
        }
        for index in 1..strips.len() {
            strips[index].above = strips[index - 1].down_to(strips[index].top);
        }
        let mut profile = Self {
            bottom: bottom - origin,
            top: top - origin,
            total: AreaMoments::default(),
            strips,
            discs,
        };
        profile.total = profile.cut(profile.bottom);
        profile
    }

    /// The level of a shape's centroid in its own coordinates.
    pub(crate) fn centroid(shape: &Shape) -> f64 {
        let [[_, bottom], _] = shape.bounds();
        bottom + Self::new(shape, bottom).total.centroid()
    }

    /// The moments of the part above `z`.
    #[inline]
    pub(crate) fn above(&self, z: f64) -> AreaMoments {
        if z >= self.top {
            AreaMoments::default()
        } else if z > self.bottom {
            self.cut(z)
        } else {
            self.total
        }
    }

    /// The moments of the part where `offset + curvature * z` is positive.
    #[inline]
    pub(crate) fn where_positive(&self, offset: f64, curvature: f64) -> AreaMoments {
        if curvature == 0.0 {
            return if offset > 0.0 { self.total } else { AreaMoments::default() };
        }
        let above = self.above(-offset / curvature);
        if curvature > 0.0 { above } else { self.total - above }
    }

    /// S/I, in 1/m: the elastic flow of shear across a level, for each unit of the shear force.
    pub(crate) fn shear_flow(&self, z: f64) -> f64 {
        let above = self.above(z);
        (above.first - above.area * self.total.centroid()) / self.total.second_about_centroid()
    }

    /// The total width at a level.
    pub(crate) fn width(&self, z: f64) -> f64 {
        let strip = &self.strips[self.strips[1..].partition_point(|strip| strip.top > z)];
        let round: f64 = self
            .discs
            .iter()
            .map(|disc| {
                2.0 * disc.count * (disc.radius.powi(2) - (z - disc.level).powi(2)).max(0.0).sqrt()
            })
            .sum();
        strip.top_width + strip.flare * (strip.top - z) + round
    }

    /// The levels between which the width is smooth and only grows or only shrinks.
    pub(crate) fn levels(&self) -> impl Iterator<Item = f64> {
        let round = self
            .discs
            .iter()
            .flat_map(|disc| [-1.0, 0.0, 1.0].map(|side| disc.level + side * disc.radius));
        self.strips.iter().map(|strip| strip.top).chain(round)
    }

    pub(super) fn is_round(&self) -> bool {
        !self.discs.is_empty()
    }

    #[inline(always)]
    fn cut(&self, z: f64) -> AreaMoments {
        let index = self.strips[1..].partition_point(|strip| strip.top > z);
        self.discs.iter().fold(self.strips[index].down_to(z), |sum, disc| sum + disc.above(z))
    }
}
