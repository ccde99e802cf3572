//! How many harmonics of a girder are enough.
//!
//! The size of the last harmonic would prove nothing, since the sum oscillates about its limit. The
//! test is how much the whole second half of the harmonics changes the results. The error that
//! remains is about a third of that change.

use super::description::Girder;
use super::station::GirderStation;

/// The series is given up beyond this many harmonics.
pub(crate) const MOST_HARMONICS: usize = 1 << 16;
/// The stresses under a load or a support need this many harmonics for each time that its patch fits
/// into the length of the girder.
pub(crate) const HARMONICS_PER_PATCH: f64 = 12.0;
/// The series starts with at least this many harmonics, however long its patches are.
const FEWEST_HARMONICS: f64 = 100.0;

/// How much the second half of the harmonics may change one kind of result.
struct SeriesTolerance {
    /// The allowed change over the largest magnitude of that result in the girder.
    share_of_peak: f64,
    /// A change that is allowed besides, in the result's SI unit. It is far below anything
    /// measurable, and lets a result that is nothing but rounding pass.
    floor: f64,
}

const DISPLACEMENT: SeriesTolerance = SeriesTolerance { share_of_peak: 1e-4, floor: 1e-12 };
const STRESS: SeriesTolerance = SeriesTolerance { share_of_peak: 3e-3, floor: 1e-3 };
const TRANSVERSE_MOMENT: SeriesTolerance = SeriesTolerance { share_of_peak: 1e-2, floor: 1e-3 };
/// Shear flow has the widest tolerance, because it converges slowest, at the edges of loads.
const SHEAR_FLOW: SeriesTolerance = SeriesTolerance { share_of_peak: 2e-2, floor: 1e-3 };

const REACTION_SHARE_OF_LARGEST: f64 = 1e-3;
/// The largest reaction is taken as at least this, in N, for reactions that are nothing but rounding.
const LEAST_REACTION: f64 = 1e-3;

impl SeriesTolerance {
    fn allows(&self, change: f64, peak: f64) -> bool {
        change <= self.share_of_peak * peak + self.floor
    }
}

/// The number of harmonics to try first. It is even, so that the series has two equal halves.
pub(super) fn first_count(girder: &Girder) -> usize {
    let shortest = girder.patches().map(|patch| patch.length).fold(girder.length, f64::min);
    let half = (HARMONICS_PER_PATCH / 2.0 * girder.length / shortest).max(FEWEST_HARMONICS / 2.0);
    2 * half.ceil() as usize
}

/// Whether the `rough` reactions, from the first half of the harmonics, are close to the `fine` ones,
/// from all.
pub(super) fn reactions_agree(rough: &[f64], fine: &[f64]) -> bool {
    let largest =
        fine.iter().fold(LEAST_REACTION, |largest: f64, reaction| largest.max(reaction.abs()));
    rough
        .iter()
        .zip(fine)
        .all(|(rough, fine)| (rough - fine).abs() <= REACTION_SHARE_OF_LARGEST * largest)
}

/// Whether the `change` from the second half of the harmonics is small beside the `total` of all,
/// in each kind of result.
pub(super) fn is_small(change: &[GirderStation], total: &[GirderStation]) -> bool {
    let change = PeakMagnitudes::new(change);
    let total = PeakMagnitudes::new(total);
    DISPLACEMENT.allows(change.displacement, total.displacement)
        && STRESS.allows(change.stress, total.stress)
        && TRANSVERSE_MOMENT.allows(change.transverse_moment, total.transverse_moment)
        && SHEAR_FLOW.allows(change.shear_flow, total.shear_flow)
}

/// The largest magnitude of each kind of result, over all points of some stations.
#[derive(Default)]
struct PeakMagnitudes {
    /// |v| + |w|, of the displacements along y and z.
    displacement: f64,
    stress: f64,
    transverse_moment: f64,
    shear_flow: f64,
}

impl PeakMagnitudes {
    fn new(stations: &[GirderStation]) -> Self {
        let mut peaks = Self::default();
        for station in stations {
            for point in station.points() {
                let [y, z] = point.displacement;
                peaks.displacement = peaks.displacement.max(y.abs() + z.abs());
                peaks.stress = peaks.stress.max(point.stress.abs());
                peaks.transverse_moment =
                    peaks.transverse_moment.max(point.transverse_moment.abs());
                peaks.shear_flow = peaks.shear_flow.max(point.shear_flow.abs());
            }
        }
        peaks
    }
}
