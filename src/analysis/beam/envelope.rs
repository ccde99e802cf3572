//! The extremes of a combination over its arrangements, at common positions.

use crate::basics::{Bounds, Position};
use crate::beam::{Solution, Station};
use crate::section::Bending;

/// A value, and the arrangement that gives it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Extreme {
    pub value: f64,
    pub arrangement: usize,
}

impl Bounds<Extreme> {
    /// The bounds of one value for each arrangement. Of equal values, the first is kept.
    fn over_arrangements(values: impl Iterator<Item = f64> + Clone) -> Self {
        let extremes =
            values.enumerate().map(|(arrangement, value)| Extreme { value, arrangement });
        Self {
            least: extremes.clone().min_by(|a, b| a.value.total_cmp(&b.value)).unwrap_or_default(),
            greatest: extremes.min_by(|a, b| b.value.total_cmp(&a.value)).unwrap_or_default(),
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

/// `short_term` has an entry for each solution, or none.
pub(super) fn points(
    positions: &[Position],
    solutions: &[Solution],
    short_term: &[ShortTerm<Solution>],
) -> Vec<EnvelopePoint> {
    positions.iter().map(|&at| point(at, solutions, short_term)).collect()
}

fn point(
    at: Position,
    solutions: &[Solution],
    short_term: &[ShortTerm<Solution>],
) -> EnvelopePoint {
    let stations: Vec<Station> = solutions.iter().map(|solution| solution.at(at)).collect();
    let short_term: Vec<ShortTerm<Station>> = short_term
        .iter()
        .map(|pair| ShortTerm { sustained: pair.sustained.at(at), all: pair.all.at(at) })
        .collect();
    let bounds =
        |effect: fn(&Station) -> f64| Bounds::over_arrangements(stations.iter().map(effect));
    let total = |effect: fn(&Station) -> f64| {
        let pairs = stations.iter().zip(&short_term);
        Bounds::over_arrangements(
            pairs.map(|(long, short)| effect(long) + effect(&short.all) - effect(&short.sustained)),
        )
    };
    EnvelopePoint {
        at,
        deflection: bounds(|station| station.deflection),
        moment: bounds(|station| station.moment),
        shear: bounds(|station| station.shear),
        total: (!short_term.is_empty()).then(|| TotalEffects {
            deflection: total(|station| station.deflection),
            moment: total(|station| station.moment),
        }),
    }
}
