//! Reading a solution between its stations, and over lengths of the beam.

use super::solution::{Solution, Station};
use crate::basics::{Extent, Position};
use crate::section::Bending;

impl Solution {
    /// The state at a position. Between stations the moment is a parabola, and the rest is straight.
    pub(crate) fn at(&self, at: Position) -> Station {
        let stations = self.stations();
        let after =
            stations.partition_point(|station| at.is_past(station.x)).clamp(1, stations.len() - 1);
        let left = &stations[after - 1];
        let right = &stations[after];
        let share = (at.x - left.x) / (right.x - left.x);
        let between = |left: f64, right: f64| left + share * (right - left);
        let bulge = (left.shear - right.shear) * (right.x - left.x) * share * (1.0 - share) / 2.0;
        Station {
            x: at.x,
            deflection: between(left.deflection, right.deflection),
            moment: between(left.moment, right.moment) + bulge,
            shear: between(left.shear, right.shear),
            curvature: between(left.curvature, right.curvature),
            stiffness: left.stiffness,
        }
    }

    /// The stations on a length and on its ends.
    pub(crate) fn stations_within(&self, over: Extent) -> &[Station] {
        self.between(Position::left_of(over.from), Position::right_of(over.to))
    }

    fn between(&self, from: Position, to: Position) -> &[Station] {
        let stations = self.stations();
        let first = stations.partition_point(|station| from.is_past(station.x));
        let count = stations[first..].partition_point(|station| to.is_past(station.x));
        &stations[first..first + count]
    }

    /// The states just inside the ends of a length, and at every station between them. What lies
    /// off the beam is left out.
    pub(crate) fn across(&self, over: Extent) -> impl Iterator<Item = Station> {
        let from = Position::right_of(over.from.max(0.0));
        let to = Position::left_of(over.to.min(self.stations()[self.stations().len() - 1].x));
        [self.at(from)]
            .into_iter()
            .chain(self.between(from, to).iter().copied())
            .chain([self.at(to)])
    }

    /// The greatest moment in one sign of bending on a length, or 0 if there is none.
    pub(crate) fn greatest_moment(&self, over: Extent, bending: Bending) -> f64 {
        self.across(over).map(|station| bending.sign() * station.moment).fold(0.0, f64::max)
    }

    /// The positions at which the moment passes through zero.
    pub(crate) fn contraflexures(&self) -> impl Iterator<Item = f64> {
        let stations = self.stations();
        let inside = Extent::new(1e-6, stations[stations.len() - 1].x - 1e-6);
        let crosses = |[left, right]: &&[Station; 2]| {
            left.x < right.x && (left.moment < 0.0) != (right.moment < 0.0)
        };
        let zero = |[left, right]: &[Station; 2]| {
            let x = left.x + (right.x - left.x) * left.moment / (left.moment - right.moment);
            // One step of Newton's method goes from the chord to the parabola.
            let near = self.at(Position::right_of(x));
            (x - near.moment / near.shear).clamp(left.x, right.x)
        };
        stations.array_windows().filter(crosses).map(zero).filter(move |&x| inside.contains(x))
    }

    /// The positions on a length, or on its ends, at which a force makes the shear jump.
    pub(crate) fn shear_jumps(&self, over: Extent) -> impl Iterator<Item = f64> {
        let jumps = |left: &Station, right: &Station| {
            (left.shear - right.shear).abs() > 1e-6 * left.shear.abs() + 1e-3
        };
        let pairs = self.stations_within(over).array_windows();
        pairs
            .filter(move |[left, right]| left.x == right.x && jumps(left, right))
            .map(|[left, _]| left.x)
    }
}
