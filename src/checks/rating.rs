//! The multiple of its traffic, or of all its loads, at which a beam first fails a check of strength.

use rayon::prelude::*;

use super::outcome::worst;
use super::strength::{Loading, Resisting};
use super::torsion::TwistedBeam;
use super::{CheckKind, curtailment, redistribution, shear};
use crate::analysis::beam::{elastic, forces};
use crate::basics::Position;
use crate::beam::{Beam, BeamError, Load, Loaded};
use crate::section::roots::{self, Probe};

/// On the utilisation, which the grid leaves uncertain by more.
const TOLERANCE: f64 = 2e-4;
/// Stands for an infinite utilisation, which a search cannot use.
const HIGHEST_UTILISATION: f64 = 1e3;

/// A factor on some loads, with the check and the arrangement that govern at it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rating {
    pub factor: f64,
    pub governs: CheckKind,
    pub arrangement: usize,
    utilisation: f64,
}

/// Which loads the factor multiplies.
#[derive(Clone, Copy, PartialEq)]
enum Rated {
    Traffic,
    /// But for settlements and imposed curvatures.
    AllLoads,
}

struct Rater<'a> {
    resisting: &'a Resisting<'a>,
    beam: &'a Beam,
    rated: Rated,
}

/// `None` without traffic, or if no check is ever reached.
pub(super) fn of_traffic(resisting: &Resisting) -> Result<Option<Rating>, BeamError> {
    let case = resisting.case;
    let Some(beam) = case.response.beam.as_ref().filter(|_| case.combination.moving.is_some())
    else {
        return Ok(None);
    };
    Rater { resisting, beam, rated: Rated::Traffic }.search()
}

/// `None` unless the beam fails in bending and another check fails before that.
pub(super) fn of_all_loads(resisting: &Resisting) -> Result<Option<Rating>, BeamError> {
    let response = resisting.case.response;
    let Some(beam) = response.beam.as_ref().filter(|_| response.solved().is_none()) else {
        return Ok(None);
    };
    let rating = Rater { resisting, beam, rated: Rated::AllLoads }.search()?;
    Ok(rating.filter(|rating| {
        rating.governs != CheckKind::Bending && Some(rating.factor) < response.limit_factor()
    }))
}

impl Rater<'_> {
    fn search(&self) -> Result<Option<Rating>, BeamError> {
        let unloaded = self.trial(0, 0.0)?;
        if unloaded.utilisation >= 1.0 {
            return Ok(Some(unloaded));
        }
        let mut candidate = self.first_telling(unloaded.utilisation)?;
        // Each pass rates the arrangement that is worst at the last factor, until none is worse.
        for _ in 0..=self.resisting.arrangement_count() {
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
            // A utilisation may jump at that factor, so the other arrangements are tried just short of it.
            let short = rating.factor * (1.0 - TOLERANCE);
            candidate = self.worst_trial(short)?;
            if candidate.is_none_or(|worst| worst.utilisation < 1.0 + TOLERANCE) || short < 1e-9 {
                return Ok(Some(self.named(rating)?));
            }
        }
        Err(BeamError::NoConvergence)
    }

    /// Where a utilisation jumps past 1, as when stirrups cease to count, the check that governs is
    /// the one that fails just beyond the factor.
    fn named(&self, rating: Rating) -> Result<Rating, BeamError> {
        if rating.utilisation > 1.0 - TOLERANCE {
            return Ok(rating);
        }
        Ok(Rating {
            governs: self.trial(rating.arrangement, rating.factor * (1.0 + TOLERANCE))?.governs,
            ..rating
        })
    }

    /// Light traffic may leave the other loads governing, and says nothing of where it will. This
    /// is the worst arrangement at the first factor at which the rated loads tell.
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
        let first = usize::from(self.rated == Rated::Traffic);
        let trials = (first..self.resisting.arrangement_count())
            .into_par_iter()
            .map(|arrangement| self.trial(arrangement, factor));
        Ok(worst(trials.collect::<Result<Vec<_>, _>>()?, |trial| trial.utilisation))
    }

    /// One arrangement, with a factor on the rated loads.
    fn trial(&self, arrangement: usize, factor: f64) -> Result<Rating, BeamError> {
        let given = &self.resisting.case.response.arrangements[arrangement];
        let unrated = if self.rated == Rated::Traffic { given.fixed_count } else { 0 };
        let (fixed, rated) = given.loads.split_at(unrated);
        let loads: Vec<Load> = fixed
            .iter()
            .copied()
            .chain(rated.iter().map(|load| load.with_forces_scaled(factor)))
            .collect();
        let loaded = Loaded::new(self.beam, &loads)?;
        let limit = loaded.strain_limit()?;
        let mut utilisations =
            vec![(CheckKind::Bending, limit.map_or(0.0, |reached| 1.0 / reached.factor))];

        let beam = self.resisting;
        let peaks = elastic::peaks(beam.case.member, &loaded, arrangement)?;
        utilisations.push((CheckKind::Redistribution, redistribution::utilisation(beam, &peaks)));
        if beam.asks_for_shear() {
            let solution = forces(self.beam, &loads, &loaded, limit)?;
            let loading = Loading { arrangement, loads: &loads, solution: &solution };
            let shears = shear::along(beam, loading);
            utilisations.push((CheckKind::Shear, shear::utilisation(&shears)));
            utilisations.push((CheckKind::Curtailment, curtailment::utilisation(beam, loading)));
            if let Some(twist) = beam.case.twist {
                // Torques are scaled, not solved again, which is exact unless cracking shares them.
                let of_all = twist.torque(arrangement);
                let of_fixed = twist.torque(0);
                let torque = |at: Position| match self.rated {
                    Rated::Traffic => of_fixed(at) + factor * (of_all(at) - of_fixed(at)),
                    Rated::AllLoads => factor * of_all(at),
                };
                utilisations.push((
                    CheckKind::Torsion,
                    TwistedBeam::new(beam, loading, &torque, &shears).utilisation(),
                ));
            }
        }
        let (governs, utilisation) =
            worst(utilisations, |&(_, utilisation)| utilisation).expect("bending is always there");
        Ok(Rating {
            factor,
            governs,
            arrangement,
            utilisation: utilisation.min(HIGHEST_UTILISATION),
        })
    }
}
