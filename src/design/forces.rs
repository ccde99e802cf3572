//! The forces that lengths and stirrups follow.

use super::trial::DesignTrial;
use crate::analysis::AnalysisError;
use crate::analysis::beam::strength_envelope::{ForcePoint, StrengthEnvelope};
use crate::analysis::beam::uniform::{self, LoadedSolution};
use crate::model::{Model, State};

/// Forces that differ by less than this share of the greatest are equal, as far as the grid can tell.
const GRID_ERROR: f64 = 2e-3;

#[derive(Clone)]
pub(super) struct DesignForces {
    /// In the order in which the envelope has them.
    pub solutions: Vec<LoadedSolution>,
    pub envelope: StrengthEnvelope,
}

impl DesignForces {
    fn new(model: &Model, solutions: Vec<LoadedSolution>) -> Option<Self> {
        let envelope = StrengthEnvelope::of(
            model.beam.as_ref()?,
            solutions.iter().map(|loaded| &loaded.solution),
        )?;
        Some(Self { solutions, envelope })
    }

    /// With uniform stiffness. `None` without a strength combination.
    pub(super) fn elastic(model: &Model) -> Result<Option<Self>, AnalysisError> {
        let Some(beam) = &model.beam else { return Ok(None) };
        Ok(Self::new(model, uniform::solve(model, beam)?))
    }

    /// Those of one trial alone.
    pub(super) fn of(trial: &DesignTrial) -> Option<Self> {
        Self::new(&trial.model, carried(trial).collect())
    }

    /// Widens the envelope to hold the forces of a trial.
    pub(super) fn absorb(&mut self, trial: &DesignTrial) {
        for loaded in carried(trial) {
            self.envelope.add(&loaded.solution);
            self.solutions.push(loaded);
        }
    }

    /// Whether they are the same from either end.
    pub(super) fn are_symmetric(&self) -> bool {
        let points = &self.envelope.points;
        let length = points[points.len() - 1].at.x;
        let moment = GRID_ERROR * self.envelope.greatest_moment();
        let shear = GRID_ERROR * points.iter().map(|point| point.shear).fold(1.0, f64::max);
        let mirrors = |(point, image): (&ForcePoint, &ForcePoint)| {
            (point.at.x + image.at.x - length).abs() < 1e-6
                && (point.shear - image.shear).abs() < shear
                && point
                    .moments
                    .values()
                    .zip(image.moments.values())
                    .all(|(a, b)| (a - b).abs() < moment)
        };
        points.iter().zip(points.iter().rev()).all(mirrors)
    }
}

/// The arrangements of each strength combination that the beam carries.
fn carried(trial: &DesignTrial) -> impl Iterator<Item = LoadedSolution> {
    let cases = trial.responses.cases(&trial.model);
    let carried = cases.filter(|case| {
        case.combination.state == State::Strength && case.response.solved().is_some()
    });
    carried.flat_map(|case| {
        let solved = case.response.arrangements.iter().zip(&case.response.forces.solutions);
        solved.map(|(arrangement, solution)| LoadedSolution {
            arrangement: arrangement.clone(),
            solution: solution.clone(),
        })
    })
}
