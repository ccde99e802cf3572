//! The torque-twist curve with plastic concrete, by secant stiffnesses at prescribed twists.

use rayon::prelude::*;

use super::brick::{self, SecantFactors};
use super::equations::{SolidEquations, UnitSolutions};
use super::geniev::Geniev;
use super::grid::Grading;
use super::picture;
use super::symmetry::Symmetry;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::{BlockResponse, CrackedBlock, Flexibility, Picture};
use crate::section::Shape;

/// The passes at one twist have converged when the torque changes by less than this share.
const PASS_TOLERANCE: f64 = 5e-4;
const MOST_PASSES: usize = 60;
/// Twist is nearly proportional to torque, so this many rescalings find the torque for a twist.
const RESCALINGS: usize = 8;
/// A given torque counts as reached within this share.
const SEARCH_TOLERANCE: f64 = 2e-3;
const MOST_SEARCH_STEPS: usize = 12;
/// Each twist of the curve is this many times the last.
const GROWTH: f64 = 1.5;
/// The curve has levelled off at this many times the elastic twist under its last torque.
const LEVELLED_OFF: f64 = 40.0;

/// A symmetric block of plastic concrete, in its present state.
pub(crate) struct PlasticSolid {
    equations: SolidEquations,
    law: Geniev,
    /// The secant factors of each brick.
    factors: Vec<SecantFactors>,
    /// The solutions with those factors.
    solutions: UnitSolutions,
}

/// A point of a block's torque-twist curve.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TorqueTwist {
    /// In N m.
    pub torque: f64,
    /// The twist over one spacing, in rad.
    pub twist: f64,
}

impl TorqueTwist {
    /// The twist at a torque, on the straight line from this point to another.
    fn twist_towards(self, other: Self, torque: f64) -> f64 {
        self.twist
            + (other.twist - self.twist) * (torque - self.torque) / (other.torque - self.torque)
    }
}

/// What the block does up to some torque.
pub(crate) struct PlasticTrace {
    /// The curve from zero. It stops short where it levels off or the passes no longer converge.
    pub curve: Vec<TorqueTwist>,
    /// The state under the torque that was asked for.
    pub state: Option<PlasticState>,
}

/// The block under one torque.
pub(crate) struct PlasticState {
    /// The secant flexibility, which holds for that torque only.
    pub flexibility: Flexibility,
    pub picture: Picture,
}

impl PlasticSolid {
    /// The block starts elastic.
    pub(crate) fn new(
        shape: &Shape,
        block: &CrackedBlock,
        grading: Grading,
        law: Geniev,
    ) -> Result<Self, PlateError> {
        let equations = SolidEquations::new(shape, block, grading, Symmetry::HalfTurn)?;
        let factors = equations.elastic_factors();
        let solutions = equations.solve(&factors)?;
        Ok(Self { equations, law, factors, solutions })
    }

    /// The curve as far as `last_torque`, and the state under the `wanted` torque, if there is one.
    /// That is of either sign and no greater; it is an error if the curve does not reach it.
    pub(crate) fn trace(
        mut self,
        mut wanted: Option<f64>,
        last_torque: f64,
    ) -> Result<PlasticTrace, PlateError> {
        // No torque at all is solved as a very small one.
        let magnitude = |torque: f64| torque.abs().max(1e-6 * last_torque);
        let first_torque = wanted.map_or(f64::INFINITY, magnitude).min(last_torque / 6.0);
        let mut twist = self.respond(first_torque)?.twist;
        let greatest_twist = LEVELLED_OFF * self.respond(last_torque)?.twist;

        let mut previous = TorqueTwist::default();
        let mut trace = PlasticTrace { curve: vec![previous], state: None };
        while twist < greatest_twist
            && let Some(reached) = self.torque_at(twist)?
        {
            let mut point = TorqueTwist { torque: reached, twist };
            if let Some(torque) = wanted.take_if(|torque| magnitude(*torque) <= reached) {
                point = self.move_to(magnitude(torque), previous, point)?;
                trace.state = Some(self.state(magnitude(torque).copysign(torque))?);
            }
            if point.torque >= last_torque * (1.0 - 1e-9) {
                let twist = previous.twist_towards(point, last_torque);
                trace.curve.push(TorqueTwist { torque: last_torque, twist });
                break;
            }
            trace.curve.push(point);
            previous = point;
            // After a very small first torque, growth alone would take too many points.
            twist = (GROWTH * point.twist).max(greatest_twist / 400.0);
        }
        if wanted.is_some() { Err(PlateError::Plasticity) } else { Ok(trace) }
    }

    /// Moves the block to a twist, and gives the torque there. `None` if the passes do not converge.
    pub(super) fn torque_at(&mut self, twist: f64) -> Result<Option<f64>, PlateError> {
        let mut torque = twist / self.solutions.flexibility.twist_by_torque();
        let mut previous: Option<f64> = None;
        for _ in 0..MOST_PASSES {
            for _ in 0..RESCALINGS {
                torque *= twist / self.respond(torque)?.twist;
            }
            if previous.is_some_and(|previous| (torque / previous - 1.0).abs() < PASS_TOLERANCE) {
                return Ok(Some(torque));
            }
            self.soften(torque)?;
            previous = Some(torque);
        }
        Ok(None)
    }

    /// Moves the block to a torque between two points of the curve, by false position.
    fn move_to(
        &mut self,
        torque: f64,
        mut below: TorqueTwist,
        mut above: TorqueTwist,
    ) -> Result<TorqueTwist, PlateError> {
        for _ in 0..MOST_SEARCH_STEPS {
            let twist = below.twist_towards(above, torque);
            let reached = self.torque_at(twist)?.ok_or(PlateError::Plasticity)?;
            if (reached / torque - 1.0).abs() < SEARCH_TOLERANCE {
                return Ok(TorqueTwist { torque, twist: self.respond(torque)?.twist });
            }
            let point = TorqueTwist { torque: reached, twist };
            if reached < torque {
                below = point;
            } else {
                above = point;
            }
        }
        Err(PlateError::Plasticity)
    }

    /// One pass: takes the secant factors from the strains under a torque, and solves with them.
    fn soften(&mut self, torque: f64) -> Result<(), PlateError> {
        let solution = self.solution(torque)?;
        let mesh = &self.equations.mesh;
        self.factors.par_iter_mut().zip(&mesh.bricks).for_each(|(factors, brick)| {
            let displacements = brick.displacements(&solution);
            for (point, factor) in factors.iter_mut().enumerate() {
                let stress = brick::stress(brick.size, mesh.block.material, &displacements, point);
                *factor = self.law.secant_factor(stress);
            }
        });
        self.solutions = self.equations.solve(&self.factors)?;
        Ok(())
    }

    /// The response to a torque with the present secant factors.
    fn respond(&self, torque: f64) -> Result<BlockResponse, PlateError> {
        let block = &self.equations.mesh.block;
        self.solutions.flexibility.respond(&block.dowels, block.material.modulus, torque)
    }

    /// The unknowns under a torque with the present secant factors.
    fn solution(&self, torque: f64) -> Result<Vec<f64>, PlateError> {
        Ok(self.solutions.superposed(torque, &self.respond(torque)?))
    }

    fn state(&self, torque: f64) -> Result<PlasticState, PlateError> {
        let secant_factor = |index: usize| self.factors[index][brick::CENTRE];
        let picture =
            picture::of_solution(&self.equations.mesh, &self.solution(torque)?, secant_factor);
        Ok(PlasticState { flexibility: self.solutions.flexibility.clone(), picture })
    }
}
