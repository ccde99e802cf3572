//! Exact strips with guided ends: Ulitsky's 16 equations for each odd harmonic.
//!
//! The series is shifted a quarter wave, so that each end of the block takes any transverse load
//! but cannot warp. That solves the wrong end conditions exactly: a real crack face is free, and
//! the slip comes out several times too small.
//!
//! Opposite loads f on the two ends of a block of length l have the amplitude 4 f/l in every odd
//! harmonic. So the flexibility between two loads is the sum of (8/l) fa · K⁻¹ fb.

use std::f64::consts::PI;

use super::block::CrackedBlock;
use super::edge::{self, EdgeHarmonic};
use super::flexibility::{BlockResponse, CommonSlip, Flexibility};
use super::joint::{PER_BOX, V, W, unknown};
use super::picture::{MovedPoint, Picture};
use crate::box_girder::frame::{Frame, Harmonic};
use crate::box_girder::walls::{BOTTOM_LEFT, BOTTOM_RIGHT, TOP_LEFT, TOP_RIGHT};
use crate::box_girder::{BoxWalls, PlateError, PlateLayout, series};

/// The odd harmonics up to 2001. The twist converges only as the inverse of their number.
const TERMS: usize = 1001;

/// A block with guided ends, solved for its unit loads.
pub(crate) struct Guided {
    frame: Frame,
    spacing: f64,
    unit_torque: [f64; PER_BOX],
    unit_force: [f64; PER_BOX],
    pub flexibility: Flexibility,
}

impl Guided {
    /// The box has no cantilevers, is cracked up to its top flange, and has its bars in the bottom one.
    pub(crate) fn new(walls: &BoxWalls, block: &CrackedBlock) -> Result<Self, PlateError> {
        let PlateLayout { joints, plates } = walls.plates();
        let frame = Frame::new(&joints, &plates, block.material);
        let unit_torque = unit_torque(walls);
        let unit_force = unit_force(walls);
        let sums = series::sum(0..TERMS, 3, |term, sums| {
            let Harmonic { factor, .. } = frame.harmonic(wave(term, block.spacing))?;
            let mut displacements = [unit_torque, unit_force];
            factor.solve(displacements.as_flattened_mut());
            let [by_torque, by_force] = &displacements;
            let work = [
                series::inner(&unit_torque, by_torque),
                series::inner(&unit_torque, by_force),
                series::inner(&unit_force, by_force),
            ];
            series::add_scaled(sums, 8.0 / block.spacing, &work);
            Ok(())
        })?;
        let common = CommonSlip {
            twist_by_torque: sums[0],
            slip_by_torque: sums[1],
            slip_by_force: sums[2],
        };
        let flexibility = Flexibility::with_common_slip(block.dowels.len(), common);
        Ok(Self { frame, spacing: block.spacing, unit_torque, unit_force, flexibility })
    }

    pub(crate) fn picture(
        &self,
        torque: f64,
        response: &BlockResponse,
    ) -> Result<Picture, PlateError> {
        let force = response.lateral_force();
        let load: [f64; PER_BOX] = std::array::from_fn(|i| {
            4.0 / self.spacing * (torque * self.unit_torque[i] - force * self.unit_force[i])
        });
        let sums = series::sum(0..TERMS, PER_BOX + edge::SUMS, |term, sums| {
            let wave = wave(term, self.spacing);
            let Harmonic { strips, factor } = self.frame.harmonic(wave)?;
            let mut amplitudes = load;
            factor.solve(&mut amplitudes);
            let (at_crack, along_edge) = sums.split_at_mut(PER_BOX);
            series::add_scaled(at_crack, 1.0, &amplitudes);
            let smoothing = lanczos_factor(term);
            let harmonic = EdgeHarmonic::from_displacements(&self.frame, &strips, &amplitudes);
            harmonic.add_to(along_edge, self.spacing, |x| (wave * x).cos() * smoothing);
            Ok(())
        })?;
        let (at_crack, along_edge) = sums.split_at(PER_BOX);
        let outline = [TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT, BOTTOM_LEFT, TOP_LEFT]
            .map(|joint| MovedPoint::of_joint(&self.frame, at_crack, joint));
        // The force at the crack itself is unbounded, and is left out.
        let edge_forces = edge::summed_forces(self.spacing, along_edge).split_off(1);
        Ok(Picture { lines: vec![outline.to_vec()], edge_forces })
    }
}

/// A unit torque on the top flange, as a couple of vertical forces on its edges.
fn unit_torque(walls: &BoxWalls) -> [f64; PER_BOX] {
    let mut load = [0.0; PER_BOX];
    load[unknown(TOP_LEFT, W)] = -1.0 / walls.cell_width();
    load[unknown(TOP_RIGHT, W)] = 1.0 / walls.cell_width();
    load
}

/// A unit sideways force between the flanges, with the torque on the top one that balances it.
fn unit_force(walls: &BoxWalls) -> [f64; PER_BOX] {
    let mut load = unit_torque(walls).map(|force| walls.cell_height() * force);
    load[unknown(TOP_LEFT, V)] = 0.5;
    load[unknown(TOP_RIGHT, V)] = 0.5;
    load[unknown(BOTTOM_RIGHT, V)] = -0.5;
    load[unknown(BOTTOM_LEFT, V)] = -0.5;
    load
}

/// The wave number α = n π/l of the odd harmonic n = 2 `term` + 1.
fn wave(term: usize, spacing: f64) -> f64 {
    (2 * term + 1) as f64 * PI / spacing
}

/// Lanczos's factor, squared. End loads on the joints make the edge forces unbounded at the crack,
/// and this keeps them from rippling along the whole block.
fn lanczos_factor(term: usize) -> f64 {
    let angle = PI * (term as f64 + 0.5) / TERMS as f64;
    (angle.sin() / angle).powi(2)
}
