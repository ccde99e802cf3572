//! How many harmonics are enough.
//!
//! The size of the last term would prove nothing, since the error oscillates. The test is what the
//! whole second half of the harmonics changes; what remains after it is a third of that or less.

use super::description::Girder;
use super::station::GirderStation;

/// The series is given up beyond this many harmonics.
pub(crate) const MOST_HARMONICS: usize = 1 << 16;
/// Stresses under a load need this many harmonics for each time that it fits into the length.
pub(crate) const HARMONICS_PER_PATCH: f64 = 12.0;
const FEWEST_HARMONICS: f64 = 100.0;

/// The change that a kind of result may show.
struct SeriesTolerance {
    share_of_peak: f64,
    /// In the result's unit: far below anything measurable, for results that are all rounding.
    floor: f64,
}

const DISPLACEMENT: SeriesTolerance = SeriesTolerance { share_of_peak: 1e-4, floor: 1e-12 };
const STRESS: SeriesTolerance = SeriesTolerance { share_of_peak: 3e-3, floor: 1e-3 };
const TRANSVERSE_MOMENT: SeriesTolerance = SeriesTolerance { share_of_peak: 1e-2, floor: 1e-3 };
/// Shear flow converges slowest, at the edges of loads.
const SHEAR_FLOW: SeriesTolerance = SeriesTolerance { share_of_peak: 2e-2, floor: 1e-3 };

impl SeriesTolerance {
    fn allows(&self, change: f64, peak: f64) -> bool {
        change <= self.share_of_peak * peak + self.floor
    }
}

/// The even number of harmonics to try first.
pub(super) fn first_count(girder: &Girder) -> usize {
    let shortest = girder.patches().map(|patch| patch.length).fold(girder.length, f64::min);
    let half = (HARMONICS_PER_PATCH / 2.0 * girder.length / shortest).max(FEWEST_HARMONICS / 2.0);
    2 * half.ceil() as usize
}

/// Whether two estimates of the reactions agree to 0.1 % of the largest, taken as at least 1 mN.
pub(super) fn reactions_agree(rough: &[f64], fine: &[f64]) -> bool {
    let largest = fine.iter().fold(1e-3, |largest: f64, reaction| largest.max(reaction.abs()));
    rough.iter().zip(fine).all(|(rough, fine)| (rough - fine).abs() <= 1e-3 * largest)
}

/// Whether a change is small beside the peak of each kind of result.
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
    /// The sum of the magnitudes along y and z.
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
