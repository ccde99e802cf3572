//! The torque-twist curve with plastic concrete, by secant stiffnesses at prescribed twists.

use rayon::prelude::*;

pub(crate) use super::geniev::Geniev;
use super::{Grading, Solid, Solved, Symmetry, brick};
use crate::box_girder::PlateError;
use crate::box_girder::torsion::{Block, Flexibility, Picture};
use crate::section::Shape;

const MOST_PASSES: usize = 60;
/// Each twist of the curve is this many times the last.
const GROWTH: f64 = 1.5;

/// A symmetric block and its present state.
pub(crate) struct Plastic {
    solid: Solid,
    law: Geniev,
    factors: Vec<[f64; 27]>,
    solved: Solved,
}

/// What the block does up to some torque.
pub(crate) struct Traced {
    /// Torque and twist over one spacing. It stops short where the passes no longer converge.
    pub curve: Vec<[f64; 2]>,
    /// The secant flexibility and the picture under the given torque.
    pub state: Option<(Flexibility, Picture)>,
}

impl Plastic {
    pub(crate) fn new(
        shape: &Shape,
        block: &Block,
        grading: Grading,
        law: Geniev,
    ) -> Result<Self, PlateError> {
        let solid = Solid::with(shape, block, grading, Symmetry::HalfTurn)?;
        Ok(Self {
            factors: vec![[1.0; 27]; solid.bricks.len()],
            solved: solid.solve()?,
            solid,
            law,
        })
    }

    fn displacements(&self, torque: f64) -> Result<(f64, Vec<f64>), PlateError> {
        let block = &self.solid.block;
        let response =
            self.solved.flexibility.respond(&block.dowels, block.material.modulus, torque)?;
        Ok((response.twist, self.solid.displacements(&self.solved, &response.load_factors(torque))))
    }

    /// The torque for a twist, once a pass changes it by less than 0.05 %.
    pub(super) fn torque_at(&mut self, twist: f64) -> Result<Option<f64>, PlateError> {
        let (mut torque, mut before) = (twist / self.solved.flexibility.at(0, 0), f64::NAN);
        for _ in 0..MOST_PASSES {
            // Twist is nearly proportional to torque, so rescaling converges quickly.
            for _ in 0..8 {
                torque *= twist / self.displacements(torque)?.0;
            }
            if (torque / before - 1.0).abs() < 5e-4 {
                return Ok(Some(torque));
            }
            let (displacements, material) =
                (self.displacements(torque)?.1, self.solid.block.material);
            self.factors.par_iter_mut().zip(&self.solid.bricks).for_each(|(factors, own)| {
                let moved = own.gather(&displacements);
                *factors = std::array::from_fn(|point| {
                    self.law.secant_factor(brick::stress(own.size, material, &moved, point))
                });
            });
            (self.solved, before) = (self.solid.solve_with(&self.factors)?, torque);
        }
        Ok(None)
    }

    /// The curve as far as `last`, and the state under `torque` if that is given and no greater.
    pub(crate) fn trace(mut self, torque: Option<f64>, last: f64) -> Result<Traced, PlateError> {
        let mut traced = Traced { curve: vec![[0.0; 2]], state: None };
        let mut wanted = torque.map(|torque| (torque, torque.abs().max(1e-6 * last)));
        let mut twist =
            self.displacements(wanted.map_or(last / 6.0, |own| own.1.min(last / 6.0)))?.0;
        let flat = 40.0 * self.displacements(last)?.0;
        while twist < flat
            && let Some(reached) = self.torque_at(twist)?
        {
            let (before, mut point) = (traced.curve[traced.curve.len() - 1], [reached, twist]);
            if let Some((signed, size)) = wanted.take_if(|own| own.1 <= reached) {
                point = self.between(before, point, size)?;
                let picture = self
                    .solid
                    .picture_with(&self.displacements(size.copysign(signed))?.1, |brick| {
                        self.factors[brick][13]
                    });
                traced.state = Some((self.solved.flexibility.clone(), picture));
            }
            if point[0] >= last * (1.0 - 1e-9) {
                traced.curve.push([
                    last,
                    before[1]
                        + (point[1] - before[1]) * (last - before[0]) / (point[0] - before[0]),
                ]);
                break;
            }
            traced.curve.push(point);
            twist = (GROWTH * point[1]).max(flat / 400.0);
        }
        if wanted.is_some() { Err(PlateError::Plasticity) } else { Ok(traced) }
    }

    /// Moves the block to a torque between two points of the curve, to within 0.2 %.
    fn between(
        &mut self,
        mut low: [f64; 2],
        mut high: [f64; 2],
        torque: f64,
    ) -> Result<[f64; 2], PlateError> {
        for _ in 0..12 {
            let twist = low[1] + (high[1] - low[1]) * (torque - low[0]) / (high[0] - low[0]);
            let reached = self.torque_at(twist)?.ok_or(PlateError::Plasticity)?;
            if (reached / torque - 1.0).abs() < 2e-3 {
                return Ok([torque, self.displacements(torque)?.0]);
            }
            *(if reached < torque { &mut low } else { &mut high }) = [reached, twist];
        }
        Err(PlateError::Plasticity)
    }
}
