//! The solution of a girder: its harmonics are doubled until the results settle.

use super::beam_theory::{BeamTheory, EndReactions};
use super::convergence::{self, MOST_HARMONICS};
use super::description::Girder;
use super::station::GirderStation;
use super::system::GirderSystem;
use super::{recovery, restraints, summation};
use crate::box_girder::error::PlateError;
use crate::box_girder::series;

/// The reactions of a girder, and its state at some positions.
#[derive(Debug, Clone)]
pub(crate) struct GirderSolution {
    /// The number of harmonics that were summed.
    pub harmonics: usize,
    /// The force or moment that each restraint puts on the girder.
    pub reactions: Vec<f64>,
    pub end_reactions: EndReactions,
    pub stations: Vec<GirderStation>,
}

impl Girder {
    /// The results at the given positions, in m from the left end.
    pub(crate) fn solve(&self, positions: &[f64]) -> Result<GirderSolution, PlateError> {
        let system = GirderSystem::new(self);
        let mut harmonics = convergence::first_count(self);
        let mut last_total = None;
        while harmonics <= MOST_HARMONICS {
            let early = 1..harmonics / 2 + 1;
            let late = harmonics / 2 + 1..harmonics + 1;
            let estimates = restraints::reactions(&system, early.clone(), late.clone())?;
            let reactions_agree = convergence::reactions_agree(&estimates.rough, &estimates.fine);
            let reactions = estimates.fine;

            // The last round's total is this round's early half, unless new reactions act.
            let mut total = match last_total {
                Some(total) if reactions.is_empty() => total,
                _ => summation::sums(&system, positions, &reactions, early)?,
            };
            let change = summation::sums(&system, positions, &reactions, late)?;
            series::add_scaled(&mut total, 1.0, &change);

            let mut stations = recovery::stations(&system.frame, positions, &total);
            let changes = recovery::stations(&system.frame, positions, &change);
            if reactions_agree && convergence::is_small(&changes, &stations) {
                let theory = BeamTheory::new(self, &system.frame, &reactions);
                for station in &mut stations {
                    theory.set_stresses(station);
                }
                let end_reactions = theory.end_reactions();
                return Ok(GirderSolution { harmonics, reactions, end_reactions, stations });
            }
            harmonics *= 2;
            last_total = Some(total);
        }
        Err(PlateError::Harmonics(MOST_HARMONICS))
    }
}
