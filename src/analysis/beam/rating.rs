//! The multiple of its traffic that a beam carries on top of the other loads of a combination.

use rayon::prelude::*;

use super::curves::Beams;
use super::{envelope, resistance, within_limit};
use crate::beam::{Beam, BeamError, Load, Loaded};
use crate::model::{Combination, State};
use crate::section::roots;

/// On the utilisation, which the grid leaves uncertain by more.
const TOLERANCE: f64 = 2e-4;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Rating {
    pub factor: f64,
    /// The name of the check.
    pub governs: &'static str,
    pub arrangement: usize,
}

/// By the strain limit, and by shear where that is checked. `None` if neither is ever reached.
pub(super) fn find(
    beams: &Beams,
    beam: &Beam,
    combination: &Combination,
) -> Result<Option<Rating>, BeamError> {
    let (model, arrangements) = (beams.model, &combination.arrangements);
    let checks_shear = model.checks_shear && combination.state == State::Strength;
    let positions = if checks_shear {
        envelope::positions(model, beams.sections, combination, &[])
    } else {
        Vec::new()
    };
    let utilisation = |arrangement: usize, factor: f64| -> Result<(f64, Rating), BeamError> {
        let (permanent, moving) =
            arrangements[arrangement].loads.split_at(arrangements[0].loads.len());
        let loads: Vec<Load> = permanent
            .iter()
            .copied()
            .chain(moving.iter().map(|load| load.scaled(factor)))
            .collect();
        let loaded = Loaded::new(beam, &loads)?;
        let bending = loaded.strain_limit()?.map_or(0.0, |reached| 1.0 / reached.factor);
        let solution = if checks_shear && bending < 1.0 { within_limit(&loaded)? } else { None };
        let shears = positions
            .iter()
            .filter_map(|&own| resistance::shear(model, beams.sections, solution.as_slice(), own));
        let shear = shears.map(|own| own.0).fold(0.0, f64::max);
        let governs = if shear > bending { "shear" } else { "bending" };
        Ok((bending.max(shear).min(1e3), Rating { factor, governs, arrangement }))
    };
    let worst = |factor: f64| {
        let all: Result<Vec<_>, _> =
            (1..arrangements.len()).into_par_iter().map(|own| utilisation(own, factor)).collect();
        Ok::<_, BeamError>(all?.into_iter().min_by(|a, b| b.0.total_cmp(&a.0)))
    };
    let (permanent, unloaded) = utilisation(0, 0.0)?;
    if permanent >= 1.0 {
        return Ok(Some(unloaded));
    }
    // Light traffic may leave the other loads governing, and says nothing of where it will.
    let mut trials = (0..8).map(|power| worst(8_f64.powi(power)));
    let tells =
        |own: &(f64, Rating)| own.0 > permanent + 0.01 * (1.0 - permanent) + 10.0 * TOLERANCE;
    let mut candidate =
        trials.find_map(|own| own.map(|own| own.filter(tells)).transpose()).transpose()?;
    // Each pass rates the arrangement that is worst at the last factor, until none is worse.
    for _ in 0..arrangements.len() {
        let Some((_, Rating { factor, arrangement, .. })) = candidate else { return Ok(None) };
        let excess = |factor: f64, _: &Rating| {
            let (value, rating) = utilisation(arrangement, factor).ok()?;
            Some((if (value - 1.0).abs() < TOLERANCE / 2.0 { 0.0 } else { value - 1.0 }, rating))
        };
        let rating = roots::walk((0.0, permanent - 1.0, unloaded), factor, excess)
            .ok_or(BeamError::NoConvergence)?;
        candidate = worst(rating.factor)?;
        if candidate.is_none_or(|own| own.0 < 1.0 + TOLERANCE || own.1.arrangement == arrangement) {
            return Ok(Some(rating));
        }
    }
    Err(BeamError::NoConvergence)
}
