//! Cuts the diagrams of moment and shear into shear spans.

use crate::basics::{Position, Side};
use crate::beam::Station;
use crate::section::Bending;

/// The moment in N m and the shear in N at a position.
#[derive(Debug, Clone, Copy)]
pub(super) struct ForcesAtX {
    pub x: f64,
    pub moment: f64,
    pub shear: f64,
}

impl ForcesAtX {
    fn new(station: &Station) -> Self {
        Self { x: station.x, moment: station.moment, shear: station.shear }
    }

    /// The point at a `share` of the way to another.
    fn towards(self, other: Self, share: f64) -> Self {
        Self {
            x: self.x + share * (other.x - self.x),
            moment: self.moment + share * (other.moment - self.moment),
            shear: self.shear + share * (other.shear - self.shear),
        }
    }
}

/// The forces along a shear span, from its foot, where the moment is smallest, to its peak.
pub(super) struct ShearSpanForces {
    pub points: Vec<ForcesAtX>,
}

impl ShearSpanForces {
    pub(super) fn foot(&self) -> ForcesAtX {
        self.points[0]
    }

    pub(super) fn peak(&self) -> ForcesAtX {
        self.points[self.points.len() - 1]
    }

    /// The peak, on the side that belongs to this span.
    pub(super) fn peak_position(&self) -> Position {
        let x = self.peak().x;
        Position { x, side: if self.foot().x < x { Side::Left } else { Side::Right } }
    }

    pub(super) fn bending(&self) -> Bending {
        Bending::of(self.peak().moment)
    }

    pub(super) fn distance_from_foot(&self, x: f64) -> f64 {
        (x - self.foot().x).abs()
    }

    pub(super) fn length(&self) -> f64 {
        self.distance_from_foot(self.peak().x)
    }

    /// The first point at which `value` reaches `target`.
    pub(super) fn first_reaching(
        &self,
        value: impl Fn(ForcesAtX) -> f64,
        target: f64,
    ) -> Option<ForcesAtX> {
        let index = self.points.iter().position(|&point| value(point) >= target)?;
        let before = self.points[index.saturating_sub(1)];
        let after = self.points[index];
        let share = if index == 0 {
            0.0
        } else {
            (target - value(before)) / (value(after) - value(before))
        };
        Some(before.towards(after, share))
    }

    /// The point at a distance from the foot, or the peak if that is nearer.
    pub(super) fn at(&self, distance: f64) -> ForcesAtX {
        self.first_reaching(|point| self.distance_from_foot(point.x), distance)
            .unwrap_or(self.peak())
    }
}

/// The signs that stay the same all along a shear span.
#[derive(Clone, Copy, PartialEq)]
struct ForceSigns {
    is_sagging: bool,
    has_positive_shear: bool,
}

/// The shear spans from left to right. A length without shear belongs to none.
pub(super) fn shear_spans(stations: &[Station]) -> Vec<ShearSpanForces> {
    let largest_shear = stations.iter().map(|station| station.shear.abs()).fold(1e-3, f64::max);
    let mut spans: Vec<ShearSpanForces> = Vec::new();
    let mut last_signs = None;
    for pair in stations.windows(2).filter(|pair| pair[0].x < pair[1].x) {
        let left = ForcesAtX::new(&pair[0]);
        let right = ForcesAtX::new(&pair[1]);
        for piece in cuts(left, right).windows(2) {
            let middle = left.towards(right, (piece[0] + piece[1]) / 2.0);
            let signs = (middle.shear.abs() > 1e-6 * largest_shear).then_some(ForceSigns {
                is_sagging: middle.moment > 0.0,
                has_positive_shear: middle.shear > 0.0,
            });
            if signs.is_some() {
                let ends = piece.iter().map(|&share| left.towards(right, share));
                match spans.last_mut() {
                    Some(span) if signs == last_signs => span.points.extend(ends),
                    _ => spans.push(ShearSpanForces { points: ends.collect() }),
                }
            }
            last_signs = signs;
        }
    }
    for span in &mut spans {
        if span.foot().moment.abs() > span.peak().moment.abs() {
            span.points.reverse();
        }
    }
    spans
}

/// The ends of a cell and the places where its moment or shear changes sign, as shares of its length.
fn cuts(left: ForcesAtX, right: ForcesAtX) -> Vec<f64> {
    let zero_moment = left.moment / (left.moment - right.moment);
    let zero_shear = left.shear / (left.shear - right.shear);
    let mut shares = vec![zero_moment, zero_shear];
    shares.retain(|&share| 1e-6 < share && share < 1.0 - 1e-6);
    shares.extend([0.0, 1.0]);
    shares.sort_by(f64::total_cmp);
    shares
}
