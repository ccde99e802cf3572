//! The multiple of its traffic, or of all its loads, at which a beam first fails a check of strength.

use std::iter::once;

use rayon::prelude::*;

use super::outcome::worst;
use super::strength::{Loading, Resisting};
use super::torsion::TwistedBeam;
use super::{CheckKind, Outcome, curtailment, redistribution, shear};
use crate::analysis::beam::elastic::{self, ElasticPeak};
use crate::analysis::beam::forces;
use crate::analysis::progress::Pass;
use crate::basics::Position;
use crate::beam::{Beam, BeamError, Load, Loaded, Solution};
use crate::section::roots::{self, Probe};

/// On the utilisation, which the grid leaves uncertain by more.
const TOLERANCE: f64 = 2e-4;
/// Stands for an infinite utilisation, which a search cannot use.
const HIGHEST_UTILISATION: f64 = 1e3;

/// A factor below this is none: a web that tension has left no resistance fails under any load.
const LEAST_FACTOR: f64 = 1e-9;
/// An arrangement whose utilisation is below this is not tried again at a lower factor.
const WORTH_RETRYING: f64 = 0.9;
/// One that is below this on a rough grid needs no finer one.
const ROUGHLY_SAFE: f64 = 0.85;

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

/// How well a utilisation must be known.
#[derive(Clone, Copy, PartialEq)]
enum Precision {
    Exact,
    /// One that is far below 1 may be rough, and bending is left out if it is clearly below 1.
    IfNearFailure,
}

struct Rater<'a> {
    resisting: &'a Resisting<'a>,
    beam: &'a Beam,
    rated: Rated,
}

/// `made` holds the combination's checks. `None` without traffic, or if no check is ever reached.
pub(super) fn of_traffic(
    resisting: &Resisting,
    made: &[Outcome],
) -> Result<Option<Rating>, BeamError> {
    let case = resisting.case;
    let Some(beam) = case.response.beam.as_ref().filter(|_| case.combination.moving.is_some())
    else {
        return Ok(None);
    };
    Rater { resisting, beam, rated: Rated::Traffic }.search(made)
}

/// `None` unless the beam fails in bending and another check fails before that.
pub(super) fn of_all_loads(
    resisting: &Resisting,
    made: &[Outcome],
) -> Result<Option<Rating>, BeamError> {
    let response = resisting.case.response;
    let Some(beam) = response.beam.as_ref().filter(|_| response.solved().is_none()) else {
        return Ok(None);
    };
    let rating = Rater { resisting, beam, rated: Rated::AllLoads }.search(made)?;
    Ok(rating.filter(|rating| {
        rating.governs != CheckKind::Bending && Some(rating.factor) < response.limit_factor()
    }))
}

impl Rater<'_> {
    fn search(&self, made: &[Outcome]) -> Result<Option<Rating>, BeamError> {
        let unloaded = self.trial(0, 0.0)?;
        if unloaded.utilisation >= 1.0 {
            return Ok(Some(unloaded));
        }
        let mut suspects = self.rated_arrangements();
        let mut candidate = self.first_telling(unloaded.utilisation, made)?;
        let mut last_factor = f64::INFINITY;
        // Each pass rates the arrangement that is worst at the last factor, until none is worse.
        for _ in 0..=self.resisting.arrangement_count() {
            let Some(Rating { factor, arrangement, .. }) = candidate else { return Ok(None) };
            let excess = |factor: f64, _: &Rating| {
                let trial = self.trial(arrangement, factor).ok()?;
                let excess = trial.utilisation - 1.0;
                let is_root =
                    excess.abs() < TOLERANCE / 2.0 || excess > 0.0 && factor < LEAST_FACTOR;
                Some(Probe { x: factor, value: if is_root { 0.0 } else { excess }, found: trial })
            };
            let start = Probe { x: 0.0, value: unloaded.utilisation - 1.0, found: unloaded };
            let rating = roots::walk(start, factor, excess).ok_or(BeamError::NoConvergence)?;
            // A utilisation may jump at that factor, so the other arrangements are tried just short of it.
            let short = rating.factor * (1.0 - TOLERANCE);
            if short > last_factor {
                suspects = self.rated_arrangements();
            }
            last_factor = short;
            let trials = self.trials(&suspects, short, Precision::IfNearFailure)?;
            let near_failure = trials.iter().filter(|trial| trial.utilisation > WORTH_RETRYING);
            suspects = near_failure.map(|trial| trial.arrangement).collect();
            candidate = worst(trials, |trial| trial.utilisation);
            if candidate.is_none_or(|worst| worst.utilisation < 1.0 + TOLERANCE)
                || short < LEAST_FACTOR
            {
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
    fn first_telling(&self, permanent: f64, made: &[Outcome]) -> Result<Option<Rating>, BeamError> {
        let telling = permanent + 0.01 * (1.0 - permanent) + 10.0 * TOLERANCE;
        if let Some(arrangement) = self.worst_as_checked(made) {
            let trial = self.trial(arrangement, 1.0)?;
            if trial.utilisation > telling {
                return Ok(Some(trial));
            }
        }
        for power in 0..8 {
            let trials =
                self.trials(&self.rated_arrangements(), 8_f64.powi(power), Precision::Exact)?;
            let trial = worst(trials, |trial| trial.utilisation);
            if trial.is_some_and(|trial| trial.utilisation > telling) {
                return Ok(trial);
            }
        }
        Ok(None)
    }

    /// With traffic, the first arrangement has none.
    fn rated_arrangements(&self) -> Vec<usize> {
        (usize::from(self.rated == Rated::Traffic)..self.resisting.arrangement_count()).collect()
    }

    /// The arrangement under which the combination's worst check was made.
    fn worst_as_checked(&self, made: &[Outcome]) -> Option<usize> {
        let checks = made.iter().filter_map(|outcome| match outcome {
            Outcome::Checked(check) => Some(check),
            Outcome::NotChecked(_) => None,
        });
        let arrangement = worst(checks, |check| check.utilisation())?.arrangement;
        Some(arrangement).filter(|&arrangement| arrangement > 0 || self.rated == Rated::AllLoads)
    }

    fn trials(
        &self,
        arrangements: &[usize],
        factor: f64,
        precision: Precision,
    ) -> Result<Vec<Rating>, BeamError> {
        let trial = |arrangement: usize| self.trial_knowing(arrangement, factor, precision);
        self.resisting.for_each(Pass::Rating, arrangements.par_iter().copied(), trial).collect()
    }

    /// One arrangement, with a factor on the rated loads.
    fn trial(&self, arrangement: usize, factor: f64) -> Result<Rating, BeamError> {
        self.trial_knowing(arrangement, factor, Precision::Exact)
    }

    fn trial_knowing(
        &self,
        arrangement: usize,
        factor: f64,
        precision: Precision,
    ) -> Result<Rating, BeamError> {
        let given = &self.resisting.case.response.arrangements[arrangement];
        let unrated = if self.rated == Rated::Traffic { given.fixed_count } else { 0 };
        let (fixed, rated) = given.loads.split_at(unrated);
        let loads: Vec<Load> = fixed
            .iter()
            .copied()
            .chain(rated.iter().map(|load| load.with_forces_scaled(factor)))
            .collect();
        let loaded = Loaded::new(self.beam, &loads)?.focused_on(given.focus);
        let peaks = elastic::peaks(self.resisting.case.member, &loaded, arrangement)?;
        let may_be_rough = precision == Precision::IfNearFailure;
        let of_interest = if may_be_rough { 1.0 } else { 0.0 };
        let checked = |in_bending: f64, solution: Option<&Solution>| {
            let loading = solution.map(|solution| Loading { arrangement, loads: &loads, solution });
            let bending = CheckUse { kind: CheckKind::Bending, utilisation: in_bending };
            let found =
                once(bending).chain(self.other_checks(&peaks, loading, factor, of_interest));
            let CheckUse { kind: governs, utilisation } =
                worst(found, |check| check.utilisation).expect("bending is always there");
            let utilisation = utilisation.min(HIGHEST_UTILISATION);
            Rating { factor, governs, arrangement, utilisation }
        };
        let rough = may_be_rough.then(|| loaded.rough_solution()).flatten();
        let rough = rough.map(|solution| checked(0.0, Some(&solution)));
        if let Some(rating) = rough.filter(|rating| rating.utilisation <= ROUGHLY_SAFE) {
            return Ok(rating);
        }
        let is_clear = rough.is_some() || may_be_rough && loaded.is_clearly_carried();
        let limit = if is_clear { None } else { loaded.strain_limit()? };
        let needs_forces = self.resisting.asks_for_shear();
        let solution =
            needs_forces.then(|| forces(self.beam, &loads, &loaded, limit)).transpose()?;
        Ok(checked(limit.map_or(0.0, |reached| 1.0 / reached.factor), solution.as_ref()))
    }

    /// The checks besides bending, under an arrangement whose rated loads have a `factor`.
    fn other_checks(
        &self,
        peaks: &[ElasticPeak],
        loading: Option<Loading>,
        factor: f64,
        of_interest: f64,
    ) -> Vec<CheckUse> {
        let beam = self.resisting;
        let Some(loading) = loading else {
            return utilisations(beam, peaks, None, None, of_interest);
        };
        let outline = beam.outliner.as_ref().map(|outliner| outliner.outline(loading.solution));
        let loading = Loading { solution: outline.as_ref().unwrap_or(loading.solution), ..loading };
        // Torques are scaled, not solved again, which is exact unless cracking shares them.
        let torque = beam.case.twist.map(|twist| {
            let of_all = twist.torque(loading.arrangement);
            let of_fixed = (self.rated == Rated::Traffic).then(|| twist.torque(0));
            move |at: Position| {
                let fixed = of_fixed.as_ref().map_or(0.0, |torque| torque(at));
                fixed + factor * (of_all(at) - fixed)
            }
        });
        utilisations(
            beam,
            peaks,
            Some(loading),
            torque.as_ref().map(|torque| torque as _),
            of_interest,
        )
    }
}

/// The utilisation of one kind of check.
pub(super) struct CheckUse {
    pub kind: CheckKind,
    pub utilisation: f64,
}

/// The checks of strength besides bending, under one arrangement. Without a `loading` there is only
/// that of redistribution. A utilisation far below that `of_interest` may be rough.
pub(super) fn utilisations(
    beam: &Resisting,
    peaks: &[ElasticPeak],
    loading: Option<Loading>,
    torque: Option<&dyn Fn(Position) -> f64>,
    of_interest: f64,
) -> Vec<CheckUse> {
    let mut found = Vec::new();
    let mut add = |kind: CheckKind, utilisation: f64| found.push(CheckUse { kind, utilisation });
    add(CheckKind::Redistribution, redistribution::utilisation(beam, peaks));
    if let Some(loading) = loading.filter(|_| beam.asks_for_shear()) {
        let shears = shear::along(beam, loading);
        add(CheckKind::Shear, shear::utilisation(&shears));
        add(CheckKind::Curtailment, curtailment::utilisation(beam, loading, of_interest));
        if let Some(torque) = torque {
            let twisted = TwistedBeam::new(beam, loading, torque).knowing(&shears);
            add(CheckKind::Torsion, twisted.utilisation(of_interest));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::progress::Progress;
    use crate::analysis::{Detail, Responses};
    use crate::model::Model;

    /// The heavy span is the worst as given, but the light one gains more from the traffic.
    const BRIDGE: &str = "
        [sections.deck]
        shape = 'rectangle'
        width = 500
        height = 900
        concrete = 'C35/45'
        steel = 'B500B'
        bars = [{ count = 6, diameter = 28, bottom = 70 }, { count = 8, diameter = 28, top = 70 }]
        [beam]
        spans = [8, 26]
        section = 'deck'
        loads = [{ span = 1, uniform = 80 }]
        stirrups = [{ legs = 4, diameter = 10, spacing = 200, steel = 'B500B' }]
        traffic = [{ name = 'truck', axles = [60], direction = 'right' }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1, truck = 1 } }]";

    #[test]
    fn every_arrangement_tried_in_full_passes_at_the_rating_and_one_only_just() {
        let model = Model::parse(BRIDGE).unwrap();
        let progress = Progress::default();
        let responses = Responses::solve(&model, Detail::Summary, &progress).unwrap();
        let resisting = Resisting::new(responses.cases(&model).next().unwrap(), &progress);
        let beam = resisting.case.response.beam.as_ref().unwrap();
        let rater = Rater { resisting: &resisting, beam, rated: Rated::Traffic };
        let worst_at = |factor: f64| {
            let trials = rater.trials(&rater.rated_arrangements(), factor, Precision::Exact);
            worst(trials.unwrap(), |trial| trial.utilisation).unwrap()
        };
        let rating = of_traffic(&resisting, &[]).unwrap().unwrap();
        assert!((worst_at(rating.factor).utilisation - 1.0).abs() < 2.0 * TOLERANCE);
        assert_ne!(worst_at(1.0).arrangement, rating.arrangement);
    }
}
