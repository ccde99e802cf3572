//! The torque, twist and stiffness along a beam, for each arrangement of a combination.

use std::sync::OnceLock;

use super::interpolation::RowsAround;
use super::peaks::{Greatest, TwistPeaks};
use super::station::TwistStation;
use crate::analysis::beam::envelope::EnvelopePoint;
use crate::basics::{Bounds, Position, is_straight};

/// How far to one side of a position the envelope is read, in m. Stations of different
/// arrangements that differ only by rounding then fall on the same side of it.
const READING_OFFSET: f64 = 1e-9;

#[derive(Debug, Clone, Copy)]
struct TorqueAt {
    x: f64,
    torque: f64,
}

/// The corners of the torque along some stations. Above the estimate, the cracked stiffness means
/// nothing, and the uncracked one shares the torque.
fn torque_line(stations: &[TwistStation]) -> Vec<TorqueAt> {
    let is_past_estimate = |station: &TwistStation| {
        station.strength.is_some_and(|strength| station.torque.abs() > strength)
    };
    let is_carried = !stations.iter().any(is_past_estimate);
    let mut corners: Vec<TorqueAt> = Vec::new();
    for station in stations {
        let torque = if is_carried { station.torque } else { station.uncracked.torque };
        let next = TorqueAt { x: station.x, torque };
        if let [.., before, last] = corners[..]
            && lies_between(before, last, next)
        {
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

fn lies_between(left: TorqueAt, middle: TorqueAt, right: TorqueAt) -> bool {
    let is_inside = left.x < middle.x && middle.x < right.x;
    is_inside && is_straight([left, middle, right].map(|point| [point.x, point.torque]))
}

/// A station, and the arrangement that it belongs to.
#[derive(Clone, Copy)]
pub(crate) struct TwistPeak<'a> {
    pub station: &'a TwistStation,
    pub arrangement: usize,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct TwistResponse {
    /// The stations of each arrangement, from left to right.
    pub stations: Vec<Vec<TwistStation>>,
    /// Likewise, the few points that give its torque.
    torques: Vec<Vec<TorqueAt>>,
    peaks: TwistPeaks,
    /// Found when it is first asked for.
    envelope: OnceLock<Vec<TwistBounds>>,
}

/// The least and the greatest over the arrangements at one position.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TwistBounds {
    pub torque: Bounds,
    pub twist: Bounds,
}

/// The stations of one arrangement with what is read from all of them, which is quickest while they
/// are still in the processor's cache.
pub(super) struct TwistedArrangement {
    stations: Vec<TwistStation>,
    torques: Vec<TorqueAt>,
    peaks: TwistPeaks,
}

impl TwistedArrangement {
    pub(super) fn new(arrangement: usize, stations: Vec<TwistStation>) -> Self {
        Self {
            torques: torque_line(&stations),
            peaks: TwistPeaks::of(arrangement, &stations),
            stations,
        }
    }
}

impl TwistResponse {
    pub(crate) fn new(stations: Vec<Vec<TwistStation>>) -> Self {
        let each = stations.into_iter().enumerate();
        Self::of(each.map(|(index, stations)| TwistedArrangement::new(index, stations)))
    }

    pub(super) fn of(arrangements: impl IntoIterator<Item = TwistedArrangement>) -> Self {
        let mut response = Self::default();
        for TwistedArrangement { stations, torques, peaks } in arrangements {
            response.stations.push(stations);
            response.torques.push(torques);
            response.peaks.widen(peaks);
        }
        response
    }

    /// The first station at which `value` is greatest over all arrangements.
    pub(crate) fn peak(&self, value: impl Fn(&TwistStation) -> f64) -> TwistPeak<'_> {
        let mut peak = Greatest { value: value(&self.stations[0][0]), ..Greatest::default() };
        for (arrangement, stations) in self.stations.iter().enumerate() {
            for (index, station) in stations.iter().enumerate() {
                peak.offer(Greatest { value: value(station), arrangement, station: index });
            }
        }
        self.peak_at(peak)
    }

    fn peak_at(&self, Greatest { arrangement, station, .. }: Greatest) -> TwistPeak<'_> {
        TwistPeak { station: &self.stations[arrangement][station], arrangement }
    }

    pub(crate) fn largest_torque(&self) -> &TwistStation {
        self.peak_at(self.peaks.torque).station
    }

    /// The arrangement that has the largest torque.
    pub(crate) fn most_twisted_arrangement(&self) -> usize {
        self.peaks.torque.arrangement
    }

    /// Its arrangement is the one that is tabulated and drawn.
    pub(crate) fn largest_twist(&self) -> TwistPeak<'_> {
        self.peak_at(self.peaks.twist)
    }

    /// The magnitude of the largest torque if nothing cracked.
    pub(crate) fn largest_uncracked_torque(&self) -> f64 {
        self.peaks.uncracked_torque.value
    }

    /// The magnitude of the largest twist if nothing cracked.
    pub(crate) fn largest_uncracked_twist(&self) -> f64 {
        self.peaks.uncracked_twist.value
    }

    /// The station that has lost the largest share of its stiffness.
    pub(crate) fn softest(&self) -> &TwistStation {
        self.peak_at(self.peaks.stiffness_ratio).station
    }

    /// `None` unless there is an estimate of the strength somewhere.
    pub(crate) fn nearest_to_failure(&self) -> Option<TwistPeak<'_>> {
        let peak = self.peak_at(self.peaks.utilisation);
        peak.station.strength.is_some().then_some(peak)
    }

    pub(crate) fn utilisation(&self) -> Option<f64> {
        self.nearest_to_failure()?.station.utilisation()
    }

    /// Whether the strength of some cracked length is estimated.
    pub(super) fn estimates_cracks(&self) -> bool {
        self.peaks.estimates_cracks
    }

    /// Whether some length has no estimate of its strength.
    pub(super) fn lacks_estimate(&self) -> bool {
        self.peaks.lacks_estimate
    }

    /// Whether every torque is within its estimate. If not, the torques stand but the twist means
    /// nothing.
    pub(crate) fn is_carried(&self) -> bool {
        self.utilisation().is_none_or(|utilisation| utilisation <= 1.0)
    }

    /// The torque along the beam under one arrangement, for a check of its resistance.
    pub(crate) fn torque(&self, arrangement: usize) -> impl Fn(Position) -> f64 {
        let line = &self.torques[arrangement];
        move |at| {
            let x = at.x + READING_OFFSET * at.side.sign();
            RowsAround::find(line, |point| point.x, x).interpolate(|point| point.torque)
        }
    }

    /// The bounds at each of the `points`, which are those of the combination's envelope.
    pub(crate) fn envelope(&self, points: &[EnvelopePoint]) -> &[TwistBounds] {
        self.envelope.get_or_init(|| {
            let none = TwistBounds { torque: Bounds::EMPTY, twist: Bounds::EMPTY };
            self.fold_along(points, none, |bounds, around| TwistBounds {
                torque: bounds.torque.including(around.interpolate(|station| station.torque)),
                twist: bounds.twist.including(around.interpolate(|station| station.twist)),
            })
        })
    }

    /// The least and the greatest of a value over the arrangements, at each point of an envelope.
    pub(crate) fn bounds_along(
        &self,
        points: &[EnvelopePoint],
        value: impl Fn(&TwistStation) -> f64,
    ) -> Vec<Bounds> {
        self.fold_along(points, Bounds::EMPTY, |bounds, around| {
            bounds.including(around.interpolate(&value))
        })
    }

    /// For each point, what `widen` makes of the stations around it under every arrangement.
    fn fold_along<T: Copy>(
        &self,
        points: &[EnvelopePoint],
        empty: T,
        widen: impl Fn(T, RowsAround<TwistStation>) -> T,
    ) -> Vec<T> {
        let mut all_bounds = vec![empty; points.len()];
        for stations in &self.stations {
            let mut passed = 0;
            for (point, bounds) in points.iter().zip(&mut all_bounds) {
                let x = point.at.x + READING_OFFSET * point.at.side.sign();
                passed += stations[passed..].iter().take_while(|station| station.x < x).count();
                let around = RowsAround::after(passed, stations, |station| station.x, x);
                *bounds = widen(*bounds, around);
            }
        }
        all_bounds
    }
}
