//! The flexibility of a block with its bars cut, and the twist and dowel forces that follow from it.

use super::dowel::{Dowel, DowelLaw};
use crate::box_girder::{PlateError, series};
use crate::sparse::Cholesky;

/// The row and the column of a [`Flexibility`] that belong to the torque.
const TORQUE: usize = 0;
const MOST_NEWTON_STEPS: usize = 100;
/// Newton's method stops once a step is 1e-9 of the forces; this is that share squared.
const SQUARED_TOLERANCE: f64 = 1e-18;

/// The symmetric flexibility F of one crack spacing with its bars cut. Index 0 is the torque T; the
/// y and z forces Q of each dowel follow. Then twist = F00 T - F0b Q and slip = Fb0 T - Fbb Q.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Flexibility {
    size: usize,
    values: Vec<f64>,
}

/// The flexibility by a method that knows only one sideways slip, common to all bars.
#[derive(Debug, Clone, Copy)]
pub(super) struct CommonSlip {
    /// In rad/(N m).
    pub twist_by_torque: f64,
    /// In m/(N m). By reciprocity it is also the twist for a unit dowel force.
    pub slip_by_torque: f64,
    /// In m/N.
    pub slip_by_force: f64,
}

/// The state of a block under a torque.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct BlockResponse {
    /// The twist over one spacing, in rad.
    pub twist: f64,
    /// The force that each dowel passes across the crack, along y and z, in N.
    pub forces: Vec<[f64; 2]>,
}

impl BlockResponse {
    /// The sum of the dowel forces along y.
    pub(crate) fn lateral_force(&self) -> f64 {
        self.forces.iter().map(|[y, _]| y).sum()
    }

    /// The torque and the dowel forces as factors on the unit loads of a [`Flexibility`].
    pub(super) fn load_factors(&self, torque: f64) -> Vec<f64> {
        std::iter::once(torque).chain(self.forces.iter().flatten().map(|force| -force)).collect()
    }
}

/// A dowel under the trial force of one Newton step.
struct TrialDowel {
    law: DowelLaw,
    /// |Q|.
    resultant: f64,
    /// The slip over the force.
    secant: f64,
}

impl TrialDowel {
    fn new(law: DowelLaw, [y, z]: [f64; 2]) -> Self {
        let resultant = y.hypot(z);
        Self { law, resultant, secant: law.secant(resultant) }
    }
}

impl Flexibility {
    pub(super) fn new(dowels: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let size = 1 + 2 * dowels;
        let values = (0..size * size).map(|index| entry(index / size, index % size)).collect();
        Self { size, values }
    }

    pub(super) fn with_common_slip(dowels: usize, common: CommonSlip) -> Self {
        let is_lateral = |index: usize| index % 2 == 1;
        Self::new(dowels, |row, column| match (row, column) {
            (TORQUE, TORQUE) => common.twist_by_torque,
            (TORQUE, force) | (force, TORQUE) if is_lateral(force) => common.slip_by_torque,
            _ if is_lateral(row) && is_lateral(column) => common.slip_by_force,
            _ => 0.0,
        })
    }

    pub(super) fn at(&self, row: usize, column: usize) -> f64 {
        self.values[row * self.size + column]
    }

    /// F00: the twist over one spacing under a unit torque, with no dowel forces.
    pub(super) fn twist_by_torque(&self) -> f64 {
        self.at(TORQUE, TORQUE)
    }

    /// Finds the forces at which each bar slips as its dowel law says. Newton's method is safe
    /// here, since the problem is convex. `modulus` is that of the concrete.
    pub(crate) fn respond(
        &self,
        dowels: &[Dowel],
        modulus: f64,
        torque: f64,
    ) -> Result<BlockResponse, PlateError> {
        let mut forces = vec![[0.0; 2]; dowels.len()];
        for _ in 0..MOST_NEWTON_STEPS {
            let trials: Vec<TrialDowel> = (dowels.iter().zip(&forces))
                .map(|(dowel, &force)| TrialDowel::new(dowel.law(modulus), force))
                .collect();
            let components = forces.as_flattened_mut();
            let step = self.newton_step(torque, components, &trials)?;
            series::add_scaled(components, 1.0, &step);
            let allowed = SQUARED_TOLERANCE * series::inner(components, components);
            if series::inner(&step, &step) <= allowed {
                let twist = self.movement(TORQUE, torque, components);
                return Ok(BlockResponse { twist, forces });
            }
        }
        Err(PlateError::Dowels)
    }

    /// The twist or the slip that belongs to a row: F(row, 0) T - F(row, b) Q.
    fn movement(&self, row: usize, torque: f64, components: &[f64]) -> f64 {
        let by_dowels = series::inner(&self.values[row * self.size + 1..], components);
        self.at(row, TORQUE) * torque - by_dowels
    }

    /// The change in the dowel forces that closes the gap between the block's slips and those of
    /// the dowel law. Components 2 k and 2 k + 1 belong to dowel k.
    fn newton_step(
        &self,
        torque: f64,
        components: &[f64],
        trials: &[TrialDowel],
    ) -> Result<Vec<f64>, PlateError> {
        let gap = |index: usize| {
            self.movement(index + 1, torque, components)
                - trials[index / 2].secant * components[index]
        };
        // The law's tangent is its secant times I, plus `quadratic` Q Q'/|Q|.
        let tangent = |row: usize, column: usize| {
            let trial = &trials[row / 2];
            let is_same_dowel = row / 2 == column / 2;
            let along_force = if is_same_dowel && trial.resultant > 0.0 {
                trial.law.quadratic * components[row] * components[column] / trial.resultant
            } else {
                0.0
            };
            let diagonal = if row == column { trial.secant } else { 0.0 };
            self.at(row + 1, column + 1) + along_force + diagonal
        };
        let mut step: Vec<f64> = (0..components.len()).map(gap).collect();
        Cholesky::dense(components.len(), tangent)?.solve(&mut step);
        Ok(step)
    }
}
