//! Exact strips with guided ends: Ulitsky's 16 equations for each odd harmonic.
//!
//! The series is shifted a quarter wave, so that each end of the block takes any transverse load
//! but cannot warp. That solves the wrong end conditions exactly: a real crack face is free, and
//! the slip comes out several times too small.

use std::f64::consts::PI;

use super::{Block, Flexibility, Picture, Response, edge_forces, edge_positions};
use crate::box_girder::frame::Frame;
use crate::box_girder::strip::times;
use crate::box_girder::{BoxWalls, PlateError, series};

/// The odd harmonics up to 2001. The twist converges only as the inverse of their number.
const TERMS: usize = 1001;

pub(crate) struct Guided {
    frame: Frame,
    spacing: f64,
    /// A unit torque on the top flange, and a unit sideways force between the flanges.
    loads: [[f64; 16]; 2],
    pub flexibility: Flexibility,
}

impl Guided {
    /// The box has no cantilevers, is cracked up to its top flange, and has its bars in the bottom one.
    pub(crate) fn new(walls: &BoxWalls, block: &Block) -> Result<Self, PlateError> {
        let ((joints, plates), [width, height]) = (walls.plates(), walls.cell());
        let frame = Frame::new(&joints, &plates, block.material);
        let mut torque = [0.0; 16];
        (torque[2], torque[6]) = (-1.0 / width, 1.0 / width);
        let mut slip = torque.map(|value| height * value);
        (slip[1], slip[5], slip[9], slip[13]) = (0.5, 0.5, -0.5, -0.5);
        let loads = [torque, slip];
        let sums = series::sum(0..TERMS, 3, |term, sums| {
            let mut solved = loads;
            frame.harmonic(wave(term, block.spacing))?.1.solve(solved.as_flattened_mut());
            let work = [(0, 0), (0, 1), (1, 1)].map(|(a, b)| series::inner(&loads[a], &solved[b]));
            series::add_scaled(sums, 8.0 / block.spacing, &work);
            Ok(())
        })?;
        let flexibility =
            Flexibility::with_common_slip(block.dowels.len(), [sums[0], sums[1], sums[2]]);
        Ok(Self { frame, spacing: block.spacing, loads, flexibility })
    }

    pub(crate) fn picture(&self, torque: f64, response: &Response) -> Result<Picture, PlateError> {
        let force: f64 = response.forces.iter().map(|force| force[0]).sum();
        let load: [f64; 16] = std::array::from_fn(|i| {
            4.0 / self.spacing * (torque * self.loads[0][i] - force * self.loads[1][i])
        });
        // End loads on the joints make edge forces unbounded at the crack; Lanczos's factors keep
        // that from rippling along the whole block.
        let sums = series::sum(0..TERMS, 16 + 2 * edge_positions(1.0).count(), |term, sums| {
            let (wave, mut amplitudes) = (wave(term, self.spacing), load);
            let (strips, factor) = self.frame.harmonic(wave)?;
            factor.solve(&mut amplitudes);
            let (at_crack, along) = sums.split_at_mut(16);
            series::add_scaled(at_crack, 1.0, &amplitudes);
            let forces = times(&strips[1].stiffness, &self.frame.plates[1].gather(&amplitudes));
            let angle = PI * (term as f64 + 0.5) / TERMS as f64;
            for (x, sums) in edge_positions(self.spacing).zip(along.chunks_exact_mut(2)) {
                series::add_scaled(
                    sums,
                    (wave * x).cos() * (angle.sin() / angle).powi(2),
                    &[-forces[1], forces[3]],
                );
            }
            Ok(())
        })?;
        let moved =
            |joint: usize| [self.frame.joints[joint], [sums[4 * joint + 1], sums[4 * joint + 2]]];
        let edge_forces = edge_forces(self.spacing, &sums[16..]).split_off(1);
        Ok(Picture { lines: vec![[0, 1, 2, 3, 0].map(moved).to_vec()], edge_forces })
    }
}

fn wave(term: usize, spacing: f64) -> f64 {
    (2 * term + 1) as f64 * PI / spacing
}
