//! The forces on the top edge of the right web, where it meets the ligament.

use super::joint::{THETA, V};
use crate::box_girder::frame::Frame;
use crate::box_girder::series;
use crate::box_girder::strip::{Strip, times};
use crate::box_girder::walls::RIGHT_WEB;

/// The edge is reported in this many steps from a crack to mid-block.
const STEPS: usize = 100;
/// The length of a vector of sums that holds the force and the moment at every position.
pub(super) const SUMS: usize = 2 * (STEPS + 1);

/// The forces at one point of the edge, per unit length.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct EdgeForce {
    /// The distance from the crack, in m.
    pub x: f64,
    /// The force that tears the web from the ligament, in N/m. Tension is positive.
    pub tearing: f64,
    /// The transverse moment, in N m/m.
    pub moment: f64,
}

/// The amplitudes of the edge forces in one harmonic.
#[derive(Debug, Clone, Copy)]
pub(super) struct EdgeHarmonic {
    pub tearing: f64,
    pub moment: f64,
}

impl EdgeHarmonic {
    /// The amplitudes that follow from those of the joints' displacements.
    pub(super) fn from_displacements(frame: &Frame, strips: &[Strip], amplitudes: &[f64]) -> Self {
        let displacements = frame.plates[RIGHT_WEB].gather(amplitudes);
        let forces = times(&strips[RIGHT_WEB].stiffness, &displacements);
        Self { tearing: -forces[V], moment: forces[THETA] }
    }

    /// Adds the harmonic, which varies along x as `variation`, to a vector of [`SUMS`] values.
    pub(super) fn add_to(self, sums: &mut [f64], spacing: f64, variation: impl Fn(f64) -> f64) {
        for (x, sums) in positions(spacing).zip(sums.chunks_exact_mut(2)) {
            series::add_scaled(sums, variation(x), &[self.tearing, self.moment]);
        }
    }
}

/// The distances from the crack at which the forces are reported.
pub(super) fn positions(spacing: f64) -> impl Iterator<Item = f64> {
    (0..=STEPS).map(move |step| spacing / 2.0 * step as f64 / STEPS as f64)
}

/// The forces that [`EdgeHarmonic::add_to`] has summed.
pub(super) fn summed_forces(spacing: f64, sums: &[f64]) -> Vec<EdgeForce> {
    let (pairs, _) = sums.as_chunks();
    let force = |(x, &[tearing, moment]): (f64, &[f64; 2])| EdgeForce { x, tearing, moment };
    positions(spacing).zip(pairs).map(force).collect()
}
