//! Newton's method on the support moments.
//!
//! Equilibrium holds exactly for any end moments, so only the continuity of slope at the joints
//! is iterated on, together with the balance of joints on springs or on no support. These are the
//! conditions for the least complementary energy, which is strictly convex because every curve
//! rises: there is one solution, and a search along each step finds it from any start.

use super::grid::{Grid, Node};
use super::statics::{Statics, unknowns_between, value};
use super::{BeamError, Zone};
use crate::sparse::{BandedLu, Matrix, Unknown};

const MOST_ITERATIONS: usize = 1000;
/// A solve that takes more than this is caught at the knees of level stretches. It then searches
/// along each step exactly, so as to land on them, and accepts the coarser moments that they allow.
const USUAL_ITERATIONS: usize = 30;

/// Sums over the nodes of a segment, with weight w, curvature k and flexibility f = dk/dM.
#[derive(Debug, Clone, Copy, Default)]
struct Sums {
    /// Σ w k (1 - t) and Σ w k t: the end rotations against the chord.
    rotation: [f64; 2],
    /// Σ w f M0 (1 - t) and Σ w f M0 t: their rates with the load factor.
    rotation_rate: [f64; 2],
    /// Σ w f (1 - t)², Σ w f t (1 - t) and Σ w f t².
    flexibility: [f64; 3],
    /// Σ w |k|, with the imposed part counted apart: the size of what may cancel.
    size: f64,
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
    /// Passes over the nodes so far.
    pub sweeps: usize,
    sums: Vec<Sums>,
    residual: Vec<f64>,
    step: Vec<f64>,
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
            sweeps: 0,
            sums: vec![Sums::default(); statics.segments.len()],
            residual: zeros.clone(),
            step: zeros,
            matrix: statics.pattern.zeros(),
            lu: BandedLu::new(&statics.pattern),
        };
        newton.solve(0.0)?;
        Ok(newton)
    }

    /// Solves at a load factor, starting along the tangent of the last solution.
    pub(super) fn solve(&mut self, factor: f64) -> Result<(), BeamError> {
        for (unknown, rate) in self.unknowns.iter_mut().zip(&self.rates) {
            *unknown += (factor - self.factor) * rate;
        }
        self.factor = factor;
        self.sweep();
        for count in 0..MOST_ITERATIONS {
            self.factorise()?;
            self.step.iter_mut().zip(&self.residual).for_each(|(step, value)| *step = -value);
            self.lu.solve(&mut self.step);
            let (resolution, slack) =
                if count < USUAL_ITERATIONS { (1e-13, 0.1) } else { (1e-10, 1e-6) };
            if self.has_converged(resolution) {
                self.advance(1.0);
                self.find_rates();
                return Ok(());
            }
            self.search_along_step(slack);
        }
        Err(BeamError::NoConvergence)
    }

    /// Solves again, at the same load factor, on another grid.
    pub(super) fn regrid(&mut self, grid: Grid) -> Result<(), BeamError> {
        self.grid = grid;
        self.stretches.clear();
        self.solve(self.factor)
    }

    /// The moment at a node of the segment with end moments `ends`.
    #[inline]
    pub(super) fn moment(node: &Node, factor: f64, ends: [f64; 2]) -> f64 {
        factor * node.free_moment + ends[0] * (1.0 - node.t) + ends[1] * node.t
    }

    /// Finds the sums and the residual for the present unknowns.
    fn sweep(&mut self) {
        self.sweeps += 1;
        self.sums.fill(Sums::default());
        let is_new_grid = self.stretches.is_empty();
        self.stretches.resize(self.grid.nodes.len(), 0);
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let ends = self.statics.end_moments(piece.segment, &self.unknowns);
            let nodes = &self.grid.nodes[self.grid.range(index)];
            let curve = &self.zones[piece.zone].curve;
            let mut last = if is_new_grid {
                curve.locate(Self::moment(&nodes[0], self.factor, ends))
            } else {
                0
            };
            let mut sums = self.sums[piece.segment];
            sums.size += piece.imposed_curvature.abs() * (piece.end - piece.start);
            for (node, known) in nodes.iter().zip(&mut self.stretches[self.grid.range(index)]) {
                let moment = Self::moment(node, self.factor, ends);
                last = if is_new_grid { last } else { *known };
                let stretch = curve.walk(&mut last, moment);
                *known = last;
                let turn = node.weight * (stretch.curvature(moment) + piece.imposed_curvature);
                let shares = [1.0 - node.t, node.t];
                let give = shares.map(|share| node.weight * stretch.flexibility * share);
                for side in 0..2 {
                    sums.rotation[side] += turn * shares[side];
                    sums.rotation_rate[side] += give[side] * node.free_moment;
                    sums.flexibility[side] += give[0] * shares[side];
                }
                sums.flexibility[2] += give[1] * node.t;
                sums.size += turn.abs();
            }
            self.sums[piece.segment] = sums;
        }
        self.find_residual();
    }

    /// The gap in slope at each unknown moment, and the force left over at each unknown deflection.
    fn find_residual(&mut self) {
        let (joints, unknowns, residual) =
            (&self.statics.joints, &self.unknowns, &mut self.residual);
        residual.fill(0.0);
        for (index, segment) in self.statics.segments.iter().enumerate() {
            let (left, right) = (&joints[index], &joints[index + 1]);
            let indices = unknowns_between(left, right);
            let [va, a, b, vb] = indices.map(|unknown| value(unknowns, unknown));
            let chord = (vb + right.settlement - va - left.settlement) / segment.length;
            let ([ta, tb], shear) = (self.sums[index].rotation, (b - a) / segment.length);
            scatter(residual, indices, [shear, ta + chord, tb - chord, -shear]);
        }
        for joint in joints {
            if let Some(index) = joint.deflection {
                residual[index] +=
                    self.factor * joint.free_reaction - joint.support.vertical * unknowns[index];
            }
            if joint.support.resists_turning() {
                let [left, right] = joint.moments.map(|unknown| value(unknowns, unknown));
                let slope = (left - right) / joint.support.rotation;
                scatter(residual, joint.moments, [slope, -slope]);
            }
        }
    }

    fn factorise(&mut self) -> Result<(), BeamError> {
        self.statics.assemble(&mut self.matrix, |segment| self.sums[segment].flexibility);
        Ok(self.lu.factor(&self.matrix)?)
    }

    /// The slopes meet, or the moments can resolve no more, as happens on a level stretch.
    fn has_converged(&self, resolution: f64) -> bool {
        let rotation = self.sums.iter().map(|sums| sums.size).fold(0.0, f64::max);
        let moments = || self.statics.joints.iter().flat_map(|joint| joint.moments).flatten();
        let largest = moments().map(|index| self.unknowns[index].abs()).fold(0.0, f64::max);
        moments().all(|index| self.residual[index].abs() <= 1e-10 * rotation + 1e-30)
            || moments().all(|index| self.step[index].abs() <= resolution * largest)
    }

    fn advance(&mut self, share: f64) {
        for (unknown, step) in self.unknowns.iter_mut().zip(&self.step) {
            *unknown += share * step;
        }
    }

    /// The slope of the energy along the step: the work of its moments on the gaps in slope.
    fn energy_slope(&self) -> f64 {
        let work = |index: usize| self.step[index] * self.residual[index];
        let joint_work = |[left, right]: [Unknown; 2]| {
            left.map_or(0.0, work) + right.filter(|_| right != left).map_or(0.0, work)
        };
        self.statics.joints.iter().map(|joint| joint_work(joint.moments)).sum()
    }

    /// Σ w f dM² over the beam, for the step's dM: its share of the energy's second derivative.
    fn energy_curvature(&self) -> f64 {
        let in_segment = |(index, sums): (usize, &Sums)| {
            let ([a, b], [aa, ab, bb]) =
                (self.statics.end_moments(index, &self.step), sums.flexibility);
            aa * a * a + 2.0 * ab * a * b + bb * b * b
        };
        self.sums.iter().enumerate().map(in_segment).sum()
    }

    /// Takes the whole step if the energy falls all the way, and otherwise stops near its least,
    /// where the slope is within `slack` times that at the start.
    fn search_along_step(&mut self, slack: f64) {
        let start_slope = self.energy_slope();
        let in_springs = (-start_slope - self.energy_curvature()).max(0.0);
        let (mut low, mut high, mut taken, mut share) = (0.0, 1.0, 0.0, 1.0);
        for _ in 0..60 {
            self.advance(share - taken);
            taken = share;
            self.sweep();
            let slope = self.energy_slope();
            // A step that does not start downhill is at the level of rounding.
            if slope.abs() <= -slack * start_slope
                || share == 1.0 && slope < 0.0
                || start_slope >= 0.0
            {
                return;
            }
            *(if slope < 0.0 { &mut low } else { &mut high }) = share;
            let next = share - slope / (self.energy_curvature() + in_springs);
            share = if low < next && next < high { next } else { (low + high) / 2.0 };
        }
    }

    fn find_rates(&mut self) {
        let joints = &self.statics.joints;
        self.rates.fill(0.0);
        for (index, sums) in self.sums.iter().enumerate() {
            let ends = [joints[index].moments[1], joints[index + 1].moments[0]];
            scatter(&mut self.rates, ends, sums.rotation_rate.map(|rate| -rate));
        }
        for joint in joints {
            scatter(&mut self.rates, [joint.deflection], [-joint.free_reaction]);
        }
        self.lu.solve(&mut self.rates);
    }
}

#[inline]
pub(super) fn scatter<const N: usize>(
    target: &mut [f64],
    unknowns: [Unknown; N],
    values: [f64; N],
) {
    for (unknown, value) in unknowns.into_iter().zip(values) {
        if let Some(index) = unknown {
            target[index] += value;
        }
    }
}
