//! The multiple of its traffic that a beam carries on top of the other loads of a combination.

use rayon::prelude::*;

use super::outcome::worst;
use super::{CheckKind, shear};
use crate::analysis::beam::{Case, positions, within_limit};
use crate::basics::Position;
use crate::beam::{Beam, BeamError, Load, Loaded};
use crate::model::State;
use crate::section::roots::{self, Probe};

/// On the utilisation, which the grid leaves uncertain by more.
const TOLERANCE: f64 = 2e-4;

/// A factor on the traffic, with the check and the arrangement that govern at it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rating {
    pub factor: f64,
    pub governs: CheckKind,
    pub arrangement: usize,
    utilisation: f64,
}

/// A combination whose traffic is scaled.
struct Rater<'a> {
    case: Case<'a>,
    beam: &'a Beam,
    /// Where shear is checked; empty if it is not.
    shear_positions: Vec<Position>,
}

/// By the strain limit, and by shear where that is checked. `None` if neither is ever reached.
pub(super) fn find(case: Case) -> Result<Option<Rating>, BeamError> {
    let Case { member, combination, response, .. } = case;
    let is_rated = combination.moving.is_some() && combination.state != State::LongTerm;
    let Some(beam) = response.beam.as_ref().filter(|_| is_rated) else { return Ok(None) };
    let shear_positions = match member.model.asks_for_shear(combination) {
        true => positions::checked(member, combination, &response.arrangements[0], &[]),
        false => Vec::new(),
    };
    Rater { case, beam, shear_positions }.search()
}

impl Rater<'_> {
    fn search(&self) -> Result<Option<Rating>, BeamError> {
        let unloaded = self.trial(0, 0.0)?;
        if unloaded.utilisation >= 1.0 {
            return Ok(Some(unloaded));
        }
        let mut candidate = self.first_telling(unloaded.utilisation)?;
        // Each pass rates the arrangement that is worst at the last factor, until none is worse.
        for _ in 0..self.case.response.arrangements.len() {
            let Some(Rating { factor, arrangement, .. }) = candidate else { return Ok(None) };
            let excess = |factor: f64, _: &Rating| {
                let trial = self.trial(arrangement, factor).ok()?;
                let excess = trial.utilisation - 1.0;
                Some(Probe {
                    x: factor,
                    value: if excess.abs() < TOLERANCE / 2.0 { 0.0 } else { excess },
                    found: trial,
                })
            };
            let start = Probe { x: 0.0, value: unloaded.utilisation - 1.0, found: unloaded };
            let rating = roots::walk(start, factor, excess).ok_or(BeamError::NoConvergence)?;
            candidate = self.worst_trial(rating.factor)?;
            if candidate.is_none_or(|worst| {
                worst.utilisation < 1.0 + TOLERANCE || worst.arrangement == arrangement
            }) {
                return Ok(Some(rating));
            }
        }
        Err(BeamError::NoConvergence)
    }

    /// Light traffic may leave the other loads governing, and says nothing of where it will. This
    /// is the worst arrangement at the first factor at which the traffic tells.
    fn first_telling(&self, permanent: f64) -> Result<Option<Rating>, BeamError> {
        let telling = permanent + 0.01 * (1.0 - permanent) + 10.0 * TOLERANCE;
        for power in 0..8 {
            let trial = self.worst_trial(8_f64.powi(power))?;
            if trial.is_some_and(|trial| trial.utilisation > telling) {
                return Ok(trial);
            }
        }
        Ok(None)
    }

    fn worst_trial(&self, factor: f64) -> Result<Option<Rating>, BeamError> {
        let with_traffic = (1..self.case.response.arrangements.len()).into_par_iter();
        let trials: Vec<Rating> = with_traffic
            .map(|arrangement| self.trial(arrangement, factor))
            .collect::<Result<_, _>>()?;
        Ok(worst(trials, |trial| trial.utilisation))
    }

    /// One arrangement, with a factor on its traffic.
    fn trial(&self, arrangement: usize, factor: f64) -> Result<Rating, BeamError> {
        let arrangements = &self.case.response.arrangements;
        let (permanent, moving) =
            arrangements[arrangement].loads.split_at(arrangements[0].loads.len());
        let loads: Vec<Load> = permanent
            .iter()
            .copied()
            .chain(moving.iter().map(|load| load.scaled(factor)))
            .collect();
        let loaded = Loaded::new(self.beam, &loads)?;
        let bending = loaded.strain_limit()?.map_or(0.0, |reached| 1.0 / reached.factor);
        let checks_shear = !self.shear_positions.is_empty() && bending < 1.0;
        let solution = if checks_shear { within_limit(&loaded)? } else { None };
        let uses = self
            .shear_positions
            .iter()
            .filter_map(|&at| shear::at(self.case.member, solution.as_slice(), at));
        let shear = uses.map(|shear| shear.utilisation()).fold(0.0, f64::max);
        let governs = if shear > bending { CheckKind::Shear } else { CheckKind::Bending };
        Ok(Rating { factor, governs, arrangement, utilisation: bending.max(shear).min(1e3) })
    }
}
