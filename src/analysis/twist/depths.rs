//! A section in torsion, solved for a few depths of crack and a range of torques.

use rayon::prelude::*;

use super::interpolation::RowsAround;
use crate::analysis::AnalysisError;
use crate::analysis::cracks::Crack;
use crate::analysis::torsion::length::Length;
use crate::analysis::torsion::strength::Strength;
use crate::deck::TwistLaw;
use crate::model::{Method, Reinforced, SectionModel};
use crate::section::ByFace;

pub(super) const SOLID: Method = Method::Solid { refinement: 1.0, nonlinear: false };
const TORQUE_STEPS: u32 = 12;
/// Solved depths are no further apart than this, on the scale of [`log_depth`].
const DEPTH_STEP: f64 = 0.35;

/// A section's torsional stiffness in N m² and its estimated strength in N m, uncracked and cracked.
#[derive(Debug, Default)]
pub(super) struct SoftenedSection {
    pub uncracked_stiffness: f64,
    pub uncracked_strength: Option<f64>,
    /// By rising depth of the cracks from each face.
    pub depths: ByFace<Vec<SolvedDepth>>,
}

/// A section with cracks of one depth.
#[derive(Debug)]
pub(super) struct SolvedDepth {
    /// See [`log_depth`].
    pub log_depth: f64,
    /// The estimate of the torque at failure.
    pub strength: Option<f64>,
    /// The logarithm of the uncracked stiffness over the cracked, at equal steps of √T from 0.
    log_ratios: Vec<f64>,
    /// In N m: the torque of the last step.
    largest_torque: f64,
}

/// A torque, as the steps that it has passed and a share of the next.
#[derive(Clone, Copy)]
pub(super) struct TorqueStep {
    whole: usize,
    share: f64,
}

/// The scale on which crack depths are interpolated, -ln(1 - depth/height): stiffness falls as a
/// power of the uncracked height.
pub(super) fn log_depth(section: &Reinforced, depth: f64) -> f64 {
    -(1.0 - depth / section.service.height()).ln()
}

impl SoftenedSection {
    /// A section that keeps the stiffness that the model gives it, and has no estimate of strength.
    pub(super) fn given(section: &SectionModel) -> Self {
        let given = section.torsional_stiffness.as_ref();
        Self { uncracked_stiffness: given.map_or(0.0, TwistLaw::uncracked), ..Self::default() }
    }

    /// Solves depths that span those of the `cracks`, for torques up to `largest_torque`.
    pub(super) fn solve(
        name: &str,
        section: &Reinforced,
        cracks: ByFace<Vec<Crack>>,
        largest_torque: f64,
    ) -> Result<Self, AnalysisError> {
        let uncracked = Length::new(section, usual_method(section), None);
        let (top, bottom) = rayon::join(
            || solve_face(name, section, cracks.top, largest_torque),
            || solve_face(name, section, cracks.bottom, largest_torque),
        );
        Ok(Self {
            uncracked_stiffness: uncracked.uncracked_stiffness().map_err(AnalysisError::Torsion)?,
            uncracked_strength: Strength::of(&uncracked).ultimate(),
            depths: ByFace { top: top?, bottom: bottom? },
        })
    }
}

impl SolvedDepth {
    /// Where a torque in N m lies among the steps, which all the depths of a section share.
    pub(super) fn step_of(&self, torque: f64) -> TorqueStep {
        let steps = (torque.abs() / self.largest_torque).min(1.0).sqrt() * f64::from(TORQUE_STEPS);
        let whole = (steps as u32).min(TORQUE_STEPS - 1);
        TorqueStep { whole: whole as usize, share: steps - f64::from(whole) }
    }

    /// The logarithm of the uncracked stiffness over the cracked.
    pub(super) fn log_ratio(&self, TorqueStep { whole, share }: TorqueStep) -> f64 {
        let low = self.log_ratios[whole];
        let high = self.log_ratios[whole + 1];
        low + share * (high - low)
    }

    fn solve(length: &Length, log_depth: f64, largest_torque: f64) -> Result<Self, AnalysisError> {
        let uncracked_stiffness = length.uncracked_stiffness().map_err(AnalysisError::Torsion)?;
        let solved = length.solve().map_err(AnalysisError::Torsion)?;
        let mut log_ratios = Vec::new();
        for step in 0..=TORQUE_STEPS {
            let root_torque = largest_torque.sqrt() * f64::from(step) / f64::from(TORQUE_STEPS);
            let twisted = solved
                .twisted(root_torque * root_torque, uncracked_stiffness)
                .map_err(AnalysisError::Torsion)?;
            log_ratios.push(twisted.stiffness_ratio.max(1.0).ln());
        }
        Ok(Self {
            log_depth,
            strength: Strength::of(length).ultimate(),
            log_ratios,
            largest_torque,
        })
    }
}

/// Solves a few depths that span those of the `cracks`, which are all from one face.
fn solve_face(
    name: &str,
    section: &Reinforced,
    mut cracks: Vec<Crack>,
    largest_torque: f64,
) -> Result<Vec<SolvedDepth>, AnalysisError> {
    cracks.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    let (Some(shallowest), Some(deepest)) = (cracks.first(), cracks.last()) else {
        return Ok(Vec::new());
    };
    let least = log_depth(section, shallowest.depth);
    let greatest = log_depth(section, deepest.depth);
    let steps = ((greatest - least) / DEPTH_STEP - 1e-3).ceil().max(0.0);
    let solve_step = |step: u32| {
        let log_depth = least + (greatest - least) * f64::from(step) / steps.max(1.0);
        let depth = section.service.height() * (1.0 - (-log_depth).exp());
        // The first step lies on a crack, whose own spacing must not be lost to rounding.
        let next_deeper = RowsAround::find(&cracks, |crack| crack.depth, depth * (1.0 - 1e-9)).high;
        let crack = Crack { depth, ..*next_deeper };
        let length = Length::new(section, method_for(name, section, crack)?, Some(crack));
        SolvedDepth::solve(&length, log_depth, largest_torque)
    };
    (0..=steps as u32).into_par_iter().map(solve_step).collect()
}

fn usual_method(section: &Reinforced) -> Method {
    if section.walls.is_some() { Method::Strips } else { SOLID }
}

/// The usual method where it suits the crack, and otherwise the solid.
fn method_for(name: &str, section: &Reinforced, crack: Crack) -> Result<Method, AnalysisError> {
    let objection = |method: Method| method.objection_to(section, crack.depth, crack.bending);
    if let Some(objection) = objection(SOLID) {
        return Err(AnalysisError::Unsuited(format!(
            "in section \"{name}\", {}; {}, or give a `torsional_stiffness`",
            objection.cause, objection.remedy
        )));
    }
    let usual = usual_method(section);
    Ok(if objection(usual).is_none() { usual } else { SOLID })
}
