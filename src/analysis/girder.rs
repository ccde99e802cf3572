//! The girder: where its results are taken, and their peaks.

use crate::basics::Bounds;
use crate::box_girder::PlateError;
use crate::box_girder::girder::{GirderSolution, GirderStation, PlatePoint};
use crate::model::GirderModel;

/// Results are also given at this many equal steps along the girder.
const STEPS: usize = 40;
/// Results are also given under this many loads at most.
const MOST_LOAD_POSITIONS: usize = 100;

/// The solution of a girder, with the reactions gathered by support.
#[derive(Debug, Clone)]
pub(crate) struct GirderResponse {
    pub solution: GirderSolution,
    /// The upward reaction of each bearing, in N.
    pub bearing_reactions: Vec<f64>,
    /// The upward reaction of each pier diaphragm, in N.
    pub diaphragm_reactions: Vec<f64>,
    /// The indices of the [`GirderResponse::shown_stations`].
    shown: Vec<usize>,
}

/// An extreme value, with the indices of the station and the plate where it is found.
#[derive(Debug, Clone, Copy)]
pub(crate) struct GirderPeak {
    pub value: f64,
    pub station: usize,
    pub plate: usize,
}

/// The extremes over all stations. Each keeps its sign.
pub(crate) struct GirderPeaks {
    pub deflection: GirderPeak,
    pub tension: GirderPeak,
    pub compression: GirderPeak,
    pub shear_flow: GirderPeak,
    pub transverse_moment: GirderPeak,
}

/// The extremes within one station.
pub(crate) struct StationPeaks {
    /// The greatest downward displacement.
    pub deflection: f64,
    pub stress: Bounds,
}

impl StationPeaks {
    pub(crate) fn new(station: &GirderStation) -> Self {
        Self {
            deflection: Bounds::of(station.points().map(PlatePoint::deflection)).greatest,
            stress: Bounds::of(station.points().map(|point| point.stress)),
        }
    }
}

pub(super) fn analyse(model: &GirderModel) -> Result<GirderResponse, PlateError> {
    let positions = positions(model);
    let solution = model.girder.solve(&positions)?;
    let mut shown: Vec<usize> =
        (0..positions.len()).filter(|&index| model.stations.contains(&positions[index])).collect();
    if shown.is_empty() {
        shown.push(peak(&solution.stations, |point| point.stress, f64::abs).station);
    }
    let total =
        |restraints: &[usize]| restraints.iter().map(|&index| solution.reactions[index]).sum();
    let bearing_reactions =
        model.bearings.iter().map(|bearing| total(&bearing.vertical_restraints)).collect();
    let diaphragm_reactions =
        model.diaphragms.iter().map(|diaphragm| total(&diaphragm.vertical_restraints)).collect();
    Ok(GirderResponse { solution, bearing_reactions, diaphragm_reactions, shown })
}

/// The stations asked for, the centres of loads and supports, and equal steps, from left to right.
fn positions(model: &GirderModel) -> Vec<f64> {
    let girder = &model.girder;
    let loads = girder.loads.iter().take(MOST_LOAD_POSITIONS).map(|load| load.patch.centre);
    let supports = girder.restraints.iter().map(|restraint| restraint.patch.centre);
    let steps = (0..=STEPS).map(|step| girder.length * (step as f64 / STEPS as f64));
    let mut positions = model.stations.clone();
    for x in loads.chain(supports).chain(steps) {
        if positions.iter().all(|other| (other - x).abs() > 1e-9 * girder.length) {
            positions.push(x);
        }
    }
    positions.sort_by(f64::total_cmp);
    positions.dedup();
    positions
}

/// The first value of a `quantity` whose `size` is greatest, but for rounding. It is zero if no
/// size is positive.
fn peak(
    stations: &[GirderStation],
    quantity: impl Fn(&PlatePoint) -> f64,
    size: impl Fn(f64) -> f64,
) -> GirderPeak {
    let mut best = GirderPeak { value: 0.0, station: 0, plate: 0 };
    for (index, station) in stations.iter().enumerate() {
        for (plate, points) in station.plates.iter().enumerate() {
            for point in points {
                let value = quantity(point);
                if size(value) > size(best.value) * (1.0 + 1e-9) {
                    best = GirderPeak { value, station: index, plate };
                }
            }
        }
    }
    best
}

fn largest_magnitude(stations: &[GirderStation], quantity: impl Fn(&PlatePoint) -> f64) -> f64 {
    peak(stations, quantity, f64::abs).value.abs()
}

impl GirderResponse {
    /// The stations that were asked for or, with none, that of the largest stress.
    pub(crate) fn shown_stations(&self) -> impl Iterator<Item = &GirderStation> {
        self.shown.iter().map(|&index| &self.solution.stations[index])
    }

    pub(crate) fn peaks(&self) -> GirderPeaks {
        let stations = &self.solution.stations;
        GirderPeaks {
            deflection: peak(stations, PlatePoint::deflection, |value| value),
            tension: peak(stations, |point| point.stress, |value| value),
            compression: peak(stations, |point| point.stress, |value| -value),
            shear_flow: peak(stations, |point| point.shear_flow, f64::abs),
            transverse_moment: peak(stations, |point| point.transverse_moment, f64::abs),
        }
    }

    /// The largest stress of a station over the largest by beam theory. Where beam theory gives
    /// under 2 % of the girder's largest stress, as at a point of contraflexure, the ratio would
    /// mean nothing.
    pub(crate) fn stress_ratio(&self, station: &GirderStation) -> Option<f64> {
        let here = std::slice::from_ref(station);
        let by_plates = largest_magnitude(here, |point| point.stress);
        let by_beam = largest_magnitude(here, |point| point.beam_stress);
        let in_girder = largest_magnitude(&self.solution.stations, |point| point.stress);
        (by_beam > 0.02 * in_girder).then(|| by_plates / by_beam)
    }
}
