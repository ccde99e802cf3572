//! The girder: where its results are taken, and their peaks.

use crate::box_girder::PlateError;
use crate::box_girder::girder::{PlatePoint, Solution, Station};
use crate::model::GirderModel;

/// Results are also given at this many equal steps along the girder.
const STEPS: usize = 40;

#[derive(Debug, Clone)]
pub(crate) struct GirderResponse {
    pub solution: Solution,
    /// The stations that were asked for or, with none, that of the largest stress.
    pub shown: Vec<usize>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Peak {
    pub value: f64,
    pub station: usize,
    pub plate: usize,
}

pub(crate) struct Peaks {
    pub deflection: Peak,
    pub tension: Peak,
    pub compression: Peak,
    pub shear_flow: Peak,
    pub transverse_moment: Peak,
}

pub(super) fn analyse(model: &GirderModel) -> Result<GirderResponse, PlateError> {
    let (girder, mut positions) = (&model.girder, model.stations.clone());
    let patches = girder
        .loads
        .iter()
        .map(|load| load.patch)
        .take(100)
        .chain(girder.restraints.iter().map(|own| own.patch));
    let steps = (0..=STEPS).map(|step| girder.length * (step as f64 / STEPS as f64));
    for x in patches.map(|patch| patch.centre).chain(steps) {
        if positions.iter().all(|other| (other - x).abs() > 1e-9 * girder.length) {
            positions.push(x);
        }
    }
    positions.sort_by(f64::total_cmp);
    positions.dedup();
    let mut shown: Vec<usize> =
        (0..positions.len()).filter(|&index| model.stations.contains(&positions[index])).collect();
    let solution = girder.solve(&positions)?;
    if shown.is_empty() {
        shown.push(peak(&solution.stations, |point| point.stress, f64::abs).station);
    }
    Ok(GirderResponse { solution, shown })
}

/// The first value whose `size` is greatest, but for rounding.
fn peak(stations: &[Station], value: fn(&PlatePoint) -> f64, size: fn(f64) -> f64) -> Peak {
    let mut best = Peak { value: 0.0, station: 0, plate: 0 };
    for (station, own) in stations.iter().enumerate() {
        for (plate, points) in own.plates.iter().enumerate() {
            for value in points.iter().map(value) {
                if size(value) > size(best.value) * (1.0 + 1e-9) {
                    best = Peak { value, station, plate };
                }
            }
        }
    }
    best
}

impl GirderResponse {
    pub(crate) fn peaks(&self) -> Peaks {
        let stations = &self.solution.stations;
        Peaks {
            deflection: peak(stations, |point| -point.displacement[1], |value| value),
            tension: peak(stations, |point| point.stress, |value| value),
            compression: peak(stations, |point| point.stress, |value| -value),
            shear_flow: peak(stations, |point| point.shear_flow, f64::abs),
            transverse_moment: peak(stations, |point| point.transverse_moment, f64::abs),
        }
    }

    /// The upward reactions of the bearings, and those of the pier diaphragms.
    pub(crate) fn reactions(&self, model: &GirderModel) -> [Vec<f64>; 2] {
        let total = |restraints: &Vec<usize>| {
            restraints.iter().map(|&index| self.solution.reactions[index]).sum()
        };
        [0, 1].map(|kind| model.supports[kind].iter().map(total).collect())
    }

    /// The largest stress of a station over the largest by beam theory. Where beam theory gives
    /// next to none, as at a point of contraflexure, the ratio would mean nothing.
    pub(crate) fn stress_ratio(&self, station: &Station) -> Option<f64> {
        let largest = |stations, value| peak(stations, value, f64::abs).value.abs();
        let here = std::slice::from_ref(station);
        let by_beam = largest(here, |point| point.beam_stress);
        (by_beam > 0.02 * largest(&self.solution.stations, |point| point.stress))
            .then(|| largest(here, |point| point.stress) / by_beam)
    }
}
