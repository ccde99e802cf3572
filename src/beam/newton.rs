//! Newton's method on the support moments.
//!
//! Equilibrium holds exactly for any end moments, so only the continuity of slope at the joints
//! is iterated on, together with the balance of joints on springs or on no support. These are the
//! conditions for the least complementary energy, which is strictly convex because every curve
//! rises: there is one solution, and a search along each step finds it from any start.

use super::definition::Zone;
use super::error::BeamError;
use super::grid::Grid;
use super::left_right::LeftRight;
use super::statics::Statics;
use super::sums::SegmentSums;
use super::unknowns::{scatter, value};
use crate::sparse::{BandedLu, Matrix};

const MOST_ITERATIONS: usize = 1000;
/// A solve that takes more than this is caught at the knees of level stretches. It then searches
/// along each step exactly, so as to land on them, and accepts the coarser moments that they allow.
const USUAL_ITERATIONS: usize = 30;

/// The gap in slope that a rough solve leaves, as a share of the rotation. The first grid errs by more.
const ROUGH_GAP: f64 = 2e-3;

/// How closely an iteration works.
struct NewtonTolerance {
    /// A step below this share of the largest moment ends the solve.
    resolution: f64,
    /// The search along a step ends when the slope of the energy is down to this share.
    slack: f64,
}

impl NewtonTolerance {
    const USUAL: Self = Self { resolution: 1e-13, slack: 0.1 };
    const AT_KNEES: Self = Self { resolution: 1e-10, slack: 1e-6 };
}

/// The solver and its latest state.
#[derive(Clone)]
pub(super) struct Newton<'a> {
    pub statics: &'a Statics,
    pub zones: &'a [Zone],
    pub grid: Grid,
    /// The stretch of its curve that each node was last on. Most stay there from one sweep to the
    /// next, and looking there first spares the branches that would dominate the time.
    pub stretches: Vec<usize>,
    pub factor: f64,
    pub unknowns: Vec<f64>,
    /// The derivatives of the unknowns by the load factor.
    pub rates: Vec<f64>,
    /// Whether the unknowns are the solution at the load factor, on this grid.
    pub is_solved: bool,
    /// Passes over the nodes so far.
    pub sweeps: usize,
    pub sums: Vec<SegmentSums>,
    pub residual: Vec<f64>,
    pub step: Vec<f64>,
    matrix: Matrix<'a>,
    lu: BandedLu,
}

impl<'a> Newton<'a> {
    pub(super) fn new(
        statics: &'a Statics,
        zones: &'a [Zone],
        grid: Grid,
    ) -> Result<Self, BeamError> {
        let zeros = vec![0.0; statics.pattern.size()];
        let mut newton = Self {
            statics,
            zones,
            grid,
            stretches: Vec::new(),
            factor: 0.0,
            unknowns: zeros.clone(),
            rates: zeros.clone(),
            is_solved: false,
            sweeps: 0,
            sums: vec![SegmentSums::default(); statics.segments.len()],
            residual: zeros.clone(),
            step: zeros,
            matrix: statics.pattern.zeros(),
            lu: BandedLu::new(&statics.pattern),
        };
        newton.solve(0.0)?;
        Ok(newton)
    }

    /// Solves at a load factor, starting along the tangent of the last state.
    pub(super) fn solve(&mut self, factor: f64) -> Result<(), BeamError> {
        self.solve_within(factor, 0.0)
    }

    /// The same, for a state that only has to show that a limit is far.
    pub(super) fn solve_roughly(&mut self, factor: f64) -> Result<(), BeamError> {
        self.solve_within(factor, ROUGH_GAP)
    }

    /// Stops short of the solution once the slopes meet within a `gap`.
    fn solve_within(&mut self, factor: f64, gap: f64) -> Result<(), BeamError> {
        if self.is_solved && factor == self.factor {
            return Ok(());
        }
        self.move_to(factor)?;
        for count in 0..MOST_ITERATIONS {
            let tolerance = if count < USUAL_ITERATIONS {
                NewtonTolerance::USUAL
            } else {
                NewtonTolerance::AT_KNEES
            };
            self.find_step(tolerance.resolution)?;
            if self.is_solved {
                self.take_step();
                return Ok(());
            }
            if self.slopes_meet(gap) {
                // A step that no sweep has checked could leave a node far out on a level stretch.
                self.find_rates();
                return Ok(());
            }
            self.search_along_step(tolerance.slack);
        }
        Err(BeamError::NoConvergence)
    }

    /// One whole step towards the solution at a load factor. Unlike `solve`, such steps may never get there.
    pub(super) fn iterate(&mut self, factor: f64) -> Result<(), BeamError> {
        self.move_to(factor)?;
        self.find_step(NewtonTolerance::USUAL.resolution)?;
        self.take_step();
        Ok(())
    }

    /// Changes to another grid, and takes the first step towards the solution there.
    pub(super) fn regrid(&mut self, grid: Grid) -> Result<(), BeamError> {
        self.grid = grid;
        self.stretches.clear();
        self.iterate(self.factor)
    }

    /// Follows the tangent to a load factor.
    fn move_to(&mut self, factor: f64) -> Result<(), BeamError> {
        // A cracked section that shrinks is very soft under the first moments, so its tangent misleads.
        let is_bent_at_rest = |zone: &Zone| zone.curve.rest_curvature != 0.0;
        if self.factor == 0.0 && factor != 0.0 && self.zones.iter().any(is_bent_at_rest) {
            self.find_elastic_rates()?;
        }
        for (unknown, rate) in self.unknowns.iter_mut().zip(&self.rates) {
            *unknown += (factor - self.factor) * rate;
        }
        self.factor = factor;
        self.sweep();
        Ok(())
    }

    /// Replaces the rates by those of the elastic beam.
    fn find_elastic_rates(&mut self) -> Result<(), BeamError> {
        self.sums.fill(SegmentSums::default());
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let flexibility = 1.0 / self.zones[piece.zone].curve.elastic_stiffness;
            let sums = &mut self.sums[piece.segment];
            for node in &self.grid.nodes[self.grid.range(index)] {
                sums.add(node, 0.0, flexibility);
            }
        }
        self.factorise()?;
        self.find_rates();
        Ok(())
    }

    fn factorise(&mut self) -> Result<(), BeamError> {
        self.statics.assemble(&mut self.matrix, |segment| self.sums[segment].flexibility);
        Ok(self.lu.factor(&self.matrix)?)
    }

    fn find_step(&mut self, resolution: f64) -> Result<(), BeamError> {
        self.factorise()?;
        self.step.iter_mut().zip(&self.residual).for_each(|(step, value)| *step = -value);
        self.lu.solve(&mut self.step);
        self.is_solved = self.has_converged(resolution);
        Ok(())
    }

    fn take_step(&mut self) {
        self.advance(1.0);
        self.find_rates();
    }

    /// Finds the sums and the residual for the present unknowns.
    pub(super) fn sweep(&mut self) {
        self.sweeps += 1;
        self.sums.fill(SegmentSums::default());
        let is_new_grid = self.stretches.is_empty();
        self.stretches.resize(self.grid.nodes.len(), 0);
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let ends = self.statics.end_moments(piece.segment, &self.unknowns);
            let nodes = &self.grid.nodes[self.grid.range(index)];
            let curve = &self.zones[piece.zone].curve;
            let mut last =
                if is_new_grid { curve.locate(nodes[0].moment(self.factor, ends)) } else { 0 };
            let mut sums = self.sums[piece.segment];
            sums.size += piece.imposed_curvature.abs() * piece.over.length();
            for (node, known) in nodes.iter().zip(&mut self.stretches[self.grid.range(index)]) {
                let moment = node.moment(self.factor, ends);
                last = if is_new_grid { last } else { *known };
                let stretch = curve.walk(&mut last, moment);
                *known = last;
                let curvature = stretch.curvature(moment) + piece.imposed_curvature;
                sums.add(node, curvature, stretch.flexibility);
            }
            self.sums[piece.segment] = sums;
        }
        self.find_residual();
    }

    /// The gap in slope at each unknown moment, and the force left over at each unknown deflection.
    fn find_residual(&mut self) {
        let joints = &self.statics.joints;
        let unknowns = &self.unknowns;
        let residual = &mut self.residual;
        residual.fill(0.0);
        for (index, segment) in self.statics.segments.iter().enumerate() {
            let indices = self.statics.segment_unknowns(index);
            let [left_deflection, left_moment, right_moment, right_deflection] =
                indices.map(|unknown| value(unknowns, unknown));
            let drop = right_deflection + joints[index + 1].settlement
                - left_deflection
                - joints[index].settlement;
            let chord = drop / segment.length;
            let shear = (right_moment - left_moment) / segment.length;
            let rotation = self.sums[index].rotation;
            scatter(
                residual,
                indices,
                [shear, rotation.left + chord, rotation.right - chord, -shear],
            );
        }
        for joint in joints {
            if let Some(index) = joint.deflection {
                residual[index] +=
                    self.factor * joint.free_reaction - joint.support.vertical * unknowns[index];
            }
            if joint.support.resists_turning() {
                let LeftRight { left, right } =
                    joint.moments.map(|unknown| value(unknowns, unknown));
                let slope = (left - right) / joint.support.rotation;
                scatter(residual, joint.moments.vector(), [slope, -slope]);
            }
        }
    }

    /// The slopes meet, or the moments can resolve no more, as happens on a level stretch.
    fn has_converged(&self, resolution: f64) -> bool {
        let largest = self.moments().map(|index| self.unknowns[index].abs()).fold(0.0, f64::max);
        self.slopes_meet(1e-10)
            || self.moments().all(|index| self.step[index].abs() <= resolution * largest)
    }

    /// Whether no gap in slope is above a `share` of the largest rotation of a segment.
    fn slopes_meet(&self, share: f64) -> bool {
        let rotation = self.sums.iter().map(|sums| sums.size).fold(0.0, f64::max);
        self.moments().all(|index| self.residual[index].abs() <= share * rotation + 1e-30)
    }

    /// The indices of the unknowns that are moments.
    fn moments(&self) -> impl Iterator<Item = usize> {
        self.statics.joints.iter().flat_map(|joint| joint.moments.vector()).flatten()
    }

    pub(super) fn advance(&mut self, share: f64) {
        for (unknown, step) in self.unknowns.iter_mut().zip(&self.step) {
            *unknown += share * step;
        }
    }

    /// Finds the rates of the unknowns from the factors of the last iteration.
    fn find_rates(&mut self) {
        self.rates.fill(0.0);
        for (index, sums) in self.sums.iter().enumerate() {
            let ends = self.statics.end_moment_unknowns(index);
            scatter(&mut self.rates, ends.vector(), sums.rotation_rate.map(|rate| -rate).vector());
        }
        for joint in &self.statics.joints {
            scatter(&mut self.rates, [joint.deflection], [-joint.free_reaction]);
        }
        self.lu.solve(&mut self.rates);
    }
}
