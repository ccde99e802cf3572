//! The extremes of a combination over its arrangements, at common positions.

use std::ops::Range;

use crate::basics::{Bounds, Extent, Position};
use crate::beam::Solution;
use crate::section::Bending;

/// A value, and the arrangement that gives it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Extreme {
    pub value: f64,
    pub arrangement: usize,
}

impl Bounds<Extreme> {
    const NONE: Self = Self::new(
        Extreme { value: f64::INFINITY, arrangement: 0 },
        Extreme { value: f64::NEG_INFINITY, arrangement: 0 },
    );

    /// Takes in the value of an arrangement. Of equal values, the first is kept.
    fn widen(&mut self, value: f64, arrangement: usize) {
        if value < self.least.value {
            self.least = Extreme { value, arrangement };
        }
        if value > self.greatest.value {
            self.greatest = Extreme { value, arrangement };
        }
    }

    /// Of two moments, the one that goes further in a sign of bending.
    pub(crate) fn towards(&self, bending: Bending) -> Extreme {
        match bending {
            Bending::Sagging => self.greatest,
            Bending::Hogging => self.least,
        }
    }
}

/// The short-term state of an arrangement of a long-term combination.
#[derive(Debug, Clone)]
pub(crate) struct ShortTerm<T> {
    /// Under the sustained loads alone.
    pub sustained: T,
    /// With the short-term loads too.
    pub all: T,
}

/// The long-term effects, plus what the short-term loads add to them (SP 63, 8.2.24).
#[derive(Debug, Clone, Copy)]
pub(crate) struct TotalEffects {
    pub deflection: Bounds<Extreme>,
    pub moment: Bounds<Extreme>,
}

/// The extremes over all arrangements at one position.
#[derive(Debug, Clone)]
pub(crate) struct EnvelopePoint {
    pub at: Position,
    pub deflection: Bounds<Extreme>,
    pub moment: Bounds<Extreme>,
    pub shear: Bounds<Extreme>,
    /// `None` without short-term loads.
    pub total: Option<TotalEffects>,
}

/// The indices of the points on a length.
pub(crate) fn within(points: &[EnvelopePoint], over: Extent) -> Range<usize> {
    let count_before = |x: f64| points.partition_point(|point| !point.at.is_past(x));
    count_before(over.from)..count_before(over.to)
}

/// The envelope of no arrangements, for [`add`] to widen.
pub(super) fn empty(positions: &[Position]) -> Vec<EnvelopePoint> {
    let none = Bounds::NONE;
    let point =
        |&at| EnvelopePoint { at, deflection: none, moment: none, shear: none, total: None };
    positions.iter().map(point).collect()
}

/// Takes in the solution of one arrangement on some length.
pub(super) fn add(
    points: &mut [EnvelopePoint],
    over: Extent,
    arrangement: usize,
    solution: &Solution,
) {
    let mut read = solution.reader();
    let within = within(points, over);
    for point in &mut points[within] {
        let station = read(point.at);
        point.deflection.widen(station.deflection, arrangement);
        point.moment.widen(station.moment, arrangement);
        point.shear.widen(station.shear, arrangement);
    }
}

/// `short_term` has an entry for each solution, or none.
pub(crate) fn points(
    positions: &[Position],
    solutions: &[Solution],
    short_term: &[ShortTerm<Solution>],
) -> Vec<EnvelopePoint> {
    let mut points = empty(positions);
    for (arrangement, solution) in solutions.iter().enumerate() {
        add(&mut points, Extent::EVERYWHERE, arrangement, solution);
        if let Some(short_term) = short_term.get(arrangement) {
            add_total(&mut points, arrangement, solution, short_term);
        }
    }
    points
}

fn add_total(
    points: &mut [EnvelopePoint],
    arrangement: usize,
    long_term: &Solution,
    short_term: &ShortTerm<Solution>,
) {
    let mut readers = [long_term, &short_term.all, &short_term.sustained].map(Solution::reader);
    for point in points {
        let [long, all, sustained] = readers.each_mut().map(|read| read(point.at));
        let none = TotalEffects { deflection: Bounds::NONE, moment: Bounds::NONE };
        let total = point.total.get_or_insert(none);
        total
            .deflection
            .widen(long.deflection + all.deflection - sustained.deflection, arrangement);
        total.moment.widen(long.moment + all.moment - sustained.moment, arrangement);
    }
}
