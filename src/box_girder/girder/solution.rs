//! The solution of a girder: its harmonics are doubled until the results settle.

use std::ops::Range;

use super::beam_theory::{BeamTheory, EndReactions};
use super::convergence::{self, MOST_HARMONICS};
use super::description::Girder;
use super::division::DividedGirder;
use super::station::GirderStation;
use super::summation::Ending;
use super::system::GirderSystem;
use super::{recovery, restraints, summation};
use crate::box_girder::error::PlateError;
use crate::box_girder::series;
use crate::sparse::Singular;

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
        let divided = DividedGirder::new(self);
        let series = GirderSeries {
            divided: &divided,
            system: GirderSystem::new(&divided.girder),
            positions,
        };
        let mut harmonics = convergence::first_count(self);
        let mut last_total = None;
        while harmonics <= MOST_HARMONICS {
            let early = 1..harmonics / 2 + 1;
            let late = harmonics / 2 + 1..harmonics + 1;
            let estimates = restraints::reactions(&series.system, early.clone(), late.clone())?;
            let reactions_agree = convergence::reactions_agree(&estimates.rough, &estimates.fine);
            let reactions = estimates.fine;

            // The last round's total is this round's early half, unless new reactions act.
            let mut total = match last_total {
                Some(total) if reactions.is_empty() => total,
                _ => series.sums(&reactions, early.clone(), Ending::Abrupt)?,
            };
            let change = series.sums(&reactions, late, Ending::Abrupt)?;
            series::add_scaled(&mut total, 1.0, &change);
            if reactions_agree && series.is_small(&change, &total) {
                return Ok(series.solution(harmonics, &reactions, &total));
            }

            let is_last_round = 2 * harmonics > MOST_HARMONICS;
            if reactions_agree && is_last_round {
                let tapered = series.sums(&reactions, 1..harmonics + 1, Ending::Tapered)?;
                let mut change = series.sums(&reactions, early, Ending::Tapered)?;
                series::add_scaled(&mut change, -1.0, &tapered);
                if series.is_small(&change, &tapered) {
                    return Ok(series.solution(harmonics, &reactions, &tapered));
                }
            }
            harmonics *= 2;
            last_total = Some(total);
        }
        Err(PlateError::Harmonics(MOST_HARMONICS))
    }
}

/// The series of a girder's results at some positions.
struct GirderSeries<'a> {
    divided: &'a DividedGirder,
    system: GirderSystem<'a>,
    positions: &'a [f64],
}

impl GirderSeries<'_> {
    fn sums(
        &self,
        reactions: &[f64],
        harmonics: Range<usize>,
        ending: Ending,
    ) -> Result<Vec<f64>, Singular> {
        summation::sums(&self.system, self.positions, reactions, harmonics, ending)
    }

    /// The stations of the whole plates, without their stresses by beam theory.
    fn stations(&self, sums: &[f64]) -> Vec<GirderStation> {
        let stations = recovery::stations(&self.system.frame, self.positions, sums);
        stations.into_iter().map(|station| self.divided.whole_station(station)).collect()
    }

    fn is_small(&self, change: &[f64], total: &[f64]) -> bool {
        convergence::is_small(&self.stations(change), &self.stations(total))
    }

    fn solution(&self, harmonics: usize, reactions: &[f64], sums: &[f64]) -> GirderSolution {
        let theory = BeamTheory::new(&self.divided.girder, &self.system.frame, reactions);
        let mut stations = self.stations(sums);
        for station in &mut stations {
            theory.set_stresses(station);
        }
        GirderSolution {
            harmonics,
            reactions: self.divided.whole_reactions(reactions),
            end_reactions: theory.end_reactions(),
            stations,
        }
    }
}
