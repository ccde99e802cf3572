//! Where a check of strength is worst, between the positions that all arrangements share.

use rayon::prelude::*;

use super::strength::{Loading, Resisting};
use crate::analysis::progress::Pass;
use crate::basics::{Extent, Position};

/// A peak is looked at closely if it reaches this share of the highest.
const WORTH_CLIMBING: f64 = 0.85;
/// What is below this share of the highest is never climbed, so an upper bound serves for it.
pub(super) const HARMLESS: f64 = 0.8;
/// The times that the step is then halved.
const HALVINGS: usize = 5;

/// What a check finds at one position.
#[derive(Debug, Clone, Copy)]
pub(super) struct Found<T> {
    pub at: Position,
    pub result: T,
}

/// One result for each position at which an arrangement is checked. A worse one close by takes its place: at a change
/// of the stretched face, where d and As jump, or at the top of a peak.
/// Peaks far below a utilisation that is `known` elsewhere are not climbed.
pub(super) fn along<T>(
    beam: &Resisting,
    loading: Loading,
    known: f64,
    check: impl Fn(Position) -> T,
    utilisation: impl Fn(&T) -> f64,
) -> Vec<Found<T>> {
    let positions: Vec<Position> = beam.positions(loading).collect();
    let mut places: Vec<Found<T>> =
        positions.iter().map(|&at| Found { at, result: check(at) }).collect();
    let try_instead = |place: &mut Found<T>, at: Position| {
        let result = check(at);
        if utilisation(&result) > utilisation(&place.result) {
            *place = Found { at, result };
        }
    };

    let utilisations: Vec<f64> = places.iter().map(|place| utilisation(&place.result)).collect();
    for index in peaks(&utilisations, known) {
        let from = positions[index.saturating_sub(1)].x;
        let to = positions[(index + 1).min(positions.len() - 1)].x;
        let mut step = (to - positions[index].x).max(positions[index].x - from);
        for _ in 0..HALVINGS {
            step /= 2.0;
            let centre = places[index].at.x;
            for x in [centre - step, centre + step].into_iter().filter(|&x| from < x && x < to) {
                try_instead(&mut places[index], Position::right_of(x));
            }
        }
    }
    let checked = Extent::new(positions[0].x, positions[positions.len() - 1].x);
    for x in loading.solution.contraflexures().filter(|&x| checked.contains(x)) {
        let after = positions.partition_point(|at| at.x < x).clamp(1, positions.len() - 1);
        try_instead(&mut places[after - 1], Position::left_of(x));
        try_instead(&mut places[after], Position::right_of(x));
    }
    places
}

/// For each point of the envelope, the worst that a check finds there under any arrangement. `along`
/// gives what it finds under one, and `worse` picks one of two, the earlier of which comes first.
pub(super) fn worst_at_each<T: Copy + Send>(
    beam: &Resisting,
    pass: Pass,
    along: impl Fn(usize) -> Vec<Option<T>> + Sync,
    worse: impl Fn(T, T) -> T + Sync,
) -> Vec<Option<T>> {
    let nothing = || vec![None; beam.case.response.forces.envelope.len()];
    let merged = |mut kept: Vec<Option<T>>, first: usize, found: Vec<Option<T>>| {
        for (kept, next) in kept[first..].iter_mut().zip(found) {
            *kept = kept.take().into_iter().chain(next).reduce(&worse);
        }
        kept
    };
    let arrangements = (0..beam.arrangement_count()).into_par_iter().with_min_len(16);
    beam.for_each(pass, arrangements, |arrangement| (arrangement, along(arrangement)))
        .fold(nothing, |kept, (arrangement, found)| {
            merged(kept, beam.points_under(arrangement).start, found)
        })
        .reduce_with(|kept, next| merged(kept, 0, next))
        .unwrap_or_default()
}

/// The indices at which values stand out from their neighbours, and come near the highest
/// of them and a `known` one.
fn peaks(values: &[f64], known: f64) -> Vec<usize> {
    let least = WORTH_CLIMBING * values.iter().copied().fold(known, f64::max);
    let is_peak = |&index: &usize| {
        let value = values[index];
        let left = index.checked_sub(1).map_or(0.0, |before| values[before]);
        let right = values.get(index + 1).copied().unwrap_or(0.0);
        value >= least && value >= left.max(right) && value > left.min(right) * (1.0 + 1e-9)
    };
    (0..values.len()).filter(is_peak).collect()
}
