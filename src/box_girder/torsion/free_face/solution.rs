//! The end shapes of a half block under the torque and under each dowel force.

use super::{bar_load, end_shape, mesh};
use crate::box_girder::PlateLayout;
use crate::box_girder::frame::{Frame, Harmonic};
use crate::box_girder::torsion::edge::{self, EdgeHarmonic};
use crate::box_girder::torsion::joint::{PER_JOINT, U};
use crate::box_girder::torsion::{BlockResponse, CrackedBlock, Flexibility, MovedPoint, Picture};
use crate::box_girder::walls::TOP_LEFT;
use crate::box_girder::{BoxWalls, Elastic, PlateError, series};
use crate::sparse::{Cholesky, Singular};

const MOST_HARMONICS: f64 = 1000.0;

/// How finely the block is divided.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fineness {
    /// The number of strips in the cracked part of each web: a multiple of 4.
    pub steps: usize,
    /// The number of harmonics; by default, enough to resolve the narrowest strip.
    pub harmonics: Option<usize>,
}

impl Fineness {
    /// A division within 1 % of converged. A box that is large beside its crack spacing needs more
    /// strips.
    pub(crate) fn usual(walls: &BoxWalls, block: &CrackedBlock) -> Self {
        let is_large = walls.width.max(walls.height) > 3.0 * block.spacing;
        Self { steps: if is_large { 16 } else { 8 }, harmonics: None }
    }

    /// A division within a few percent of converged, at a tenth of the cost.
    pub(crate) fn rough(self) -> Self {
        Self { steps: self.steps / 2, ..self }
    }

    fn harmonics_for(self, frame: &Frame, half_length: f64) -> usize {
        let narrowest = frame.plates.iter().map(|plate| plate.width).fold(f64::INFINITY, f64::min);
        let fewest = 3.0 * self.steps as f64;
        let resolving = (2.0 * half_length / narrowest).clamp(fewest, MOST_HARMONICS);
        self.harmonics.unwrap_or(resolving as usize)
    }
}

/// A half block with a free crack face, solved for its unit loads.
pub(crate) struct FreeFace {
    frame: Frame,
    half_length: f64,
    harmonics: usize,
    /// The end shape under each unit load of the flexibility.
    shapes: Vec<Vec<f64>>,
    pub flexibility: Flexibility,
}

/// G J of the uncracked box in N m²: Bredt's value plus b h³/3 of each plate.
pub(crate) fn uncracked_stiffness(walls: &BoxWalls, material: Elastic) -> Result<f64, PlateError> {
    let PlateLayout { joints, plates } = walls.plates();
    let frame = Frame::new(&joints, &plates, material);
    // A rigid turn drives no harmonic, and any length serves, since it cancels.
    let half_length = walls.height;
    let whole = FreeFace::solve(frame, half_length, 0, 0.0, &[])?;
    Ok(2.0 * half_length / whole.flexibility.twist_by_torque())
}

impl FreeFace {
    /// The crack must end in the webs, between the two flanges.
    pub(crate) fn new(
        walls: &BoxWalls,
        block: &CrackedBlock,
        fineness: Fineness,
    ) -> Result<Self, PlateError> {
        let frame = mesh::cracked_frame(walls, block, fineness.steps);
        let half_length = block.spacing / 2.0;
        let harmonics = fineness.harmonics_for(&frame, half_length);
        let bar_loads: Vec<Vec<f64>> =
            block.dowels.iter().flat_map(|dowel| bar_load::unit_loads(&frame, dowel)).collect();
        Ok(Self::solve(frame, half_length, harmonics, block.depth, &bar_loads)?)
    }

    /// Solves for the unit torque and for the `bar_loads`, of which each dowel has two.
    fn solve(
        frame: Frame,
        half_length: f64,
        harmonics: usize,
        crack_depth: f64,
        bar_loads: &[Vec<f64>],
    ) -> Result<Self, Singular> {
        let stiffness = end_shape::stiffness(&frame, half_length, harmonics)?;
        let motions = FaceMotions::new(&frame, crack_depth);
        let count = motions.count();
        let loads = motions.loads(bar_loads);
        let mut amplitudes = loads.clone();
        motions.factored(&stiffness)?.solve(&mut amplitudes);
        // The two halves of the block move alike, so the flexibility is twice the work.
        let of_load = |index: usize| index * count..(index + 1) * count;
        let flexibility = Flexibility::new(bar_loads.len() / 2, |row, column| {
            2.0 * series::inner(&loads[of_load(row)], &amplitudes[of_load(column)])
        });
        let shapes = amplitudes.chunks_exact(count).map(|case| motions.end_shape(case)).collect();
        Ok(Self { frame, half_length, harmonics, shapes, flexibility })
    }

    pub(crate) fn picture(
        &self,
        torque: f64,
        response: &BlockResponse,
    ) -> Result<Picture, PlateError> {
        let frame = &self.frame;
        let spacing = 2.0 * self.half_length;
        let mut shape = vec![0.0; frame.size()];
        for (factor, unit_shape) in response.load_factors(torque).into_iter().zip(&self.shapes) {
            series::add_scaled(&mut shape, factor, unit_shape);
        }
        // The top of the web is rigid in the end shape, so only the harmonics strain it.
        let sums = series::sum(1..self.harmonics + 1, edge::SUMS, |harmonic, sums| {
            let wave = end_shape::wave(harmonic, self.half_length);
            let Harmonic { strips, factor } = frame.harmonic(wave)?;
            let mut amplitudes =
                end_shape::harmonic_load(frame, &strips, self.half_length, wave, &shape);
            factor.solve(&mut amplitudes);
            let forces = EdgeHarmonic::from_displacements(frame, &strips, &amplitudes);
            forces.add_to(sums, spacing, |x| (wave * x).sin());
            Ok(())
        })?;
        let moved = |joint: usize| MovedPoint::of_joint(frame, &shape, joint);
        let lines = frame.plates.iter().map(|plate| plate.joints.map(moved).to_vec()).collect();
        Ok(Picture { lines, edge_forces: edge::summed_forces(spacing, &sums) })
    }
}

/// The motions of which an end shape is made. Motion 0 is a rigid turn. The others are the warping
/// of every joint but the first, and any motion of the joints below the crack's tip.
struct FaceMotions {
    /// The joints' displacements in a unit turn.
    turn: Vec<f64>,
    /// The unknown that each further motion moves.
    free: Vec<usize>,
}

impl FaceMotions {
    fn new(frame: &Frame, crack_depth: f64) -> Self {
        let [_, pivot] = frame.joints[TOP_LEFT];
        let turn = frame.joints.iter().flat_map(|&[y, z]| [0.0, pivot - z, y, 1.0]).collect();
        let is_free = |unknown: &usize| {
            let [_, z] = frame.joints[unknown / PER_JOINT];
            unknown % PER_JOINT == U || z < crack_depth
        };
        Self { turn, free: (PER_JOINT..frame.size()).filter(is_free).collect() }
    }

    fn count(&self) -> usize {
        1 + self.free.len()
    }

    /// The dense stiffness of the end shape, reduced to these motions and factored.
    fn factored(&self, stiffness: &[f64]) -> Result<Cholesky, Singular> {
        let size = self.turn.len();
        let turning_forces: Vec<f64> =
            stiffness.chunks_exact(size).map(|column| series::inner(column, &self.turn)).collect();
        Cholesky::dense(self.count(), |row, column| match (row, column) {
            (0, 0) => series::inner(&turning_forces, &self.turn),
            (0, motion) | (motion, 0) => turning_forces[self.free[motion - 1]],
            _ => stiffness[self.free[row - 1] * size + self.free[column - 1]],
        })
    }

    /// The loads on these motions, case after case: the unit torque, and then each bar's load
    /// reversed. A bar's force is balanced on the ligament, so it does no work in the turn.
    fn loads(&self, bar_loads: &[Vec<f64>]) -> Vec<f64> {
        let mut loads = vec![0.0; self.count()];
        loads[0] = 1.0;
        for bar_load in bar_loads {
            loads.push(0.0);
            loads.extend(self.free.iter().map(|&unknown| -bar_load[unknown]));
        }
        loads
    }

    /// The joints' displacements for given amplitudes of the motions.
    fn end_shape(&self, amplitudes: &[f64]) -> Vec<f64> {
        let mut shape: Vec<f64> = self.turn.iter().map(|unit| unit * amplitudes[0]).collect();
        for (&unknown, amplitude) in self.free.iter().zip(&amplitudes[1..]) {
            shape[unknown] += amplitude;
        }
        shape
    }
}
