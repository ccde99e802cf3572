//! The beam under each combination.

mod along;
mod curves;
pub(super) mod envelope;
mod prestress;
mod rating;
mod resistance;
mod result;

use rayon::prelude::*;

use curves::Beams;
pub(crate) use prestress::{PrestressResult, Slice};
pub(crate) use result::{CombinationResult, Extremes};
use result::{Details, Halving};

use super::{AnalysisError, Detail, SectionResult, inclined};
use crate::beam::{Beam, BeamError, Limits, Loaded, Reached, Solution};
use crate::model::{Arrangement, BeamModel, Combination, SectionModel, State};
use crate::notes::{GridResult, Notes, Warning};
use crate::section::Governs;

/// Steps of load in the load-deflection path.
const PATH_STEPS: usize = 80;

pub(super) fn analyse(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    detail: Detail,
    notes: &mut Notes,
) -> Result<(Vec<CombinationResult>, Option<PrestressResult>), AnalysisError> {
    let beams = Beams::new(model, sections, results);
    let prestress = prestress::analyse(&beams)?;
    let each = model
        .combinations
        .iter()
        .map(|own| combination(&beams, prestress.as_ref(), own, detail, notes));
    Ok((each.collect::<Result<_, _>>()?, prestress))
}

fn combination(
    beams: &Beams,
    prestress: Option<&PrestressResult>,
    combination: &Combination,
    detail: Detail,
    notes: &mut Notes,
) -> Result<CombinationResult, AnalysisError> {
    let (model, name, state) = (beams.model, &combination.name, combination.state);
    let failed = |source| AnalysisError::Beam { name: name.clone(), source };
    let has_short_term = combination.arrangements.iter().any(|own| !own.short_term.is_empty());
    let short_term =
        has_short_term.then(|| beams.get(State::Service, combination.precracked)).transpose()?;
    let (mut result, mut brief) = (CombinationResult::default(), Vec::new());
    match (beams.get(state, combination.precracked)?, short_term.transpose()) {
        (Err(reason), _) | (_, Err(reason)) => result.incapable = Some(reason),
        (Ok(beam), Ok(short_term)) => {
            solve(beam, combination, detail, &mut result).map_err(failed)?;
            if let Some(beam) = short_term {
                brief = solve_briefly(beam, combination, &mut result).map_err(failed)?;
            }
            if combination.moving.is_some() && state != State::LongTerm {
                result.rating = rating::find(beams, beam, combination).map_err(failed)?;
            }
        }
    }
    along::check(beams, prestress, combination, &brief, &mut result, notes);
    result.decompression = prestress
        .filter(|_| state != State::Strength)
        .and_then(|own| own.margin(beams, &result.solutions));
    let traced = model.inclined_cracks.filter(|_| state == State::Service).zip(result.solution());
    result.shear_spans =
        traced.map(|(bearing, solution)| inclined::trace(model, beams.sections, solution, bearing));
    warn(model, name, &result, notes);
    Ok(result)
}

/// Solves each arrangement as its own nonlinear case, since superposition does not hold.
fn solve(
    beam: &Beam,
    combination: &Combination,
    detail: Detail,
    result: &mut CombinationResult,
) -> Result<(), BeamError> {
    let solve_one = |arrangement: &Arrangement| {
        let loaded = Loaded::new(beam, &arrangement.loads)?;
        let (mut limits, mut solution) = (loaded.limits(detail == Detail::Full)?, None);
        if limits.strain.is_none_or(|reached| reached.factor >= 1.0) {
            solution = within_limit(&loaded)?;
            if solution.is_none() {
                limits.strain = loaded.close_strain_limit()?;
            }
        }
        Ok((solution, limits))
    };
    let solved: Result<Vec<_>, BeamError> =
        combination.arrangements.par_iter().with_min_len(16).map(solve_one).collect();
    let (solutions, all): (Vec<_>, Vec<Limits>) = solved?.into_iter().unzip();
    let first = |which: fn(&Limits) -> Option<Reached>| {
        all.iter()
            .enumerate()
            .filter_map(|(index, own)| Some((which(own)?, index)))
            .min_by(|a, b| a.0.factor.total_cmp(&b.0.factor))
    };
    let [strain, deflection, first_yield] =
        [first(|own| own.strain), first(|own| own.deflection), first(|own| own.first_yield)];
    let cap = strain.map_or(f64::INFINITY, |own| own.0.factor);
    let before_limit = |own: Option<(Reached, usize)>| {
        own.map(|own| own.0).filter(|reached| reached.factor <= cap)
    };
    result.governing = strain.or(deflection).map_or(0, |own| own.1);
    result.limits = Limits {
        strain: strain.map(|own| own.0),
        deflection: before_limit(deflection),
        first_yield: before_limit(first_yield),
    };
    result.solutions = solutions.into_iter().collect::<Option<_>>().unwrap_or_default();

    // A grid of the user's own may be too coarse, which a batch must hear of too.
    let loads = &combination.arrangements[result.governing].loads;
    if detail == Detail::Full && !loads.is_empty() || beam.settings.cells_per_span.is_some() {
        let loaded = Loaded::new(beam, loads)?;
        result.details = (detail == Detail::Full)
            .then(|| details(&loaded, all[result.governing], result.solution().is_some()))
            .transpose()?;
        result.halving = Some(halving(loaded, result)?);
    }
    Ok(())
}

/// Each arrangement in the short term, under its sustained loads and under all. If that is too much,
/// the combination is beyond its limit.
fn solve_briefly(
    beam: &Beam,
    combination: &Combination,
    result: &mut CombinationResult,
) -> Result<Vec<[Solution; 2]>, BeamError> {
    let mut pairs = Vec::new();
    for (index, own) in combination.arrangements.iter().enumerate().take(result.solutions.len()) {
        let [sustained, all] = [
            Loaded::new(beam, &own.loads)?,
            Loaded::new(beam, &[own.loads.as_slice(), &own.short_term].concat())?,
        ];
        match [within_limit(&sustained)?, within_limit(&all)?] {
            [Some(sustained), Some(all)] => pairs.push([sustained, all]),
            [_, solved] => {
                let strain = if solved.is_none() { all } else { sustained }.close_strain_limit()?;
                (result.solutions, result.governing, result.details) = (Vec::new(), index, None);
                result.limits = Limits { strain, ..Limits::default() };
                return Ok(Vec::new());
            }
        }
    }
    Ok(pairs)
}

fn within_limit(loaded: &Loaded) -> Result<Option<Solution>, BeamError> {
    match loaded.solution() {
        Err(BeamError::BeyondLimit) => Ok(None),
        other => other.map(Some),
    }
}

fn details(loaded: &Loaded, limits: Limits, is_solved: bool) -> Result<Details, BeamError> {
    let Limits { strain, deflection, first_yield } = limits;
    let last = strain
        .map_or(deflection.map_or(1.0, |reached| reached.factor.max(1.0)), |reached| {
            reached.factor
        });
    // Steps shrink towards the limit, where the path flattens.
    let steps =
        (0..=PATH_STEPS).map(|step| last * (1.0 - (1.0 - step as f64 / PATH_STEPS as f64).powi(2)));
    let events = [deflection, first_yield].into_iter().flatten().map(|reached| reached.factor);
    let mut factors: Vec<f64> =
        steps.chain(events).chain([1.0]).filter(|&factor| factor <= last).collect();
    factors.sort_by(f64::total_cmp);
    Ok(Details {
        elastic: is_solved.then(|| loaded.elastic_solution()).transpose()?,
        limits,
        path: if last > 0.0 && loaded.has_forces() { loaded.path(&factors)? } else { Vec::new() },
        line_loads: loaded.line_loads(),
        collapse_factor: loaded.collapse_factor(),
    })
}

fn halving(loaded: Loaded, result: &CombinationResult) -> Result<Halving, BeamError> {
    let finer = loaded.halved();
    let change = |before: Option<f64>, after: Option<f64>| {
        Some(after? / before.filter(|&value| value > 1e-12)? - 1.0)
    };
    let largest = |solution: &Solution| solution.peak(|s| s.deflection.abs()).deflection.abs();
    let solution = if result.solution().is_some() { within_limit(&finer)? } else { None };
    Ok(Halving {
        deflection: change(result.solution().map(largest), solution.as_ref().map(largest)),
        limit_factor: change(
            result.limit_factor(),
            finer.strain_limit()?.map(|reached| reached.factor),
        ),
    })
}

fn warn(model: &BeamModel, name: &str, result: &CombinationResult, notes: &mut Notes) {
    if let Some(reached) =
        result.limits.strain.filter(|reached| reached.governs == Governs::Cracking)
    {
        notes.warn(Warning::FailsAsItCracks { combination: name.into(), x: reached.x });
    }
    if let Some(Halving { deflection, limit_factor }) = result.halving {
        for (change, result) in
            [(deflection, GridResult::Deflection), (limit_factor, GridResult::LimitFactor)]
        {
            if let Some(change) = change.filter(|change| change.abs() > 5e-3) {
                notes.warn(Warning::GridTooCoarse {
                    combination: name.into(),
                    result,
                    change,
                    is_users_grid: model.settings.cells_per_span.is_some(),
                });
            }
        }
    }
    let reactions = result.reactions(f64::min).unwrap_or_default();
    let total: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    if let Some(support) = reactions.iter().position(|&reaction| reaction < -1e-6 * total - 1e-3) {
        notes.warn(Warning::Uplift { combination: name.into(), support: support + 1 });
    }
}
