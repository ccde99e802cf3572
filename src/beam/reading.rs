//! Reading a solution between its stations, and over lengths of the beam.

use std::iter::once;

use super::solution::{Solution, Station};
use crate::basics::{Extent, Position};
use crate::section::Bending;

impl Solution {
    /// The state at a position. Between stations the moment is a parabola, and the rest is straight.
    #[inline]
    pub(crate) fn at(&self, at: Position) -> Station {
        self.after_passing(self.passed(at), at)
    }

    /// The states at positions that run from left to right, without a search for each.
    pub(crate) fn reader(&self) -> impl FnMut(Position) -> Station {
        let stations = self.stations();
        let mut passed = 0;
        move |at| {
            while stations.get(passed).is_some_and(|station| at.is_past(station.x)) {
                passed += 1;
            }
            self.after_passing(passed, at)
        }
    }

    /// The number of stations to the left of a position.
    #[inline]
    fn passed(&self, at: Position) -> usize {
        self.stations().partition_point(|station| at.is_past(station.x))
    }

    #[inline]
    fn after_passing(&self, passed: usize, at: Position) -> Station {
        let stations = self.stations();
        let after = passed.clamp(1, stations.len() - 1);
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
        let first = self.passed(Position::left_of(over.from));
        &self.stations()[first..self.passed(Position::right_of(over.to)).max(first)]
    }

    /// The states just inside the ends of a length, and at every station between them. What lies
    /// off the beam is left out.
    #[inline]
    pub(crate) fn across(&self, over: Extent) -> impl Iterator<Item = Station> {
        let stations = self.stations();
        let from = Position::right_of(over.from.max(0.0));
        let to = Position::left_of(over.to.min(stations[stations.len() - 1].x));
        let before = self.passed(from);
        let through = self.passed(to);
        once(self.after_passing(before, from))
            .chain(stations[before..through.max(before)].iter().copied())
            .chain(once(self.after_passing(through, to)))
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
