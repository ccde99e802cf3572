//! Each arrangement solved as its own nonlinear case, since superposition does not hold.

use rayon::prelude::*;

use super::elastic::{self, ElasticPeak};
use super::envelope::ShortTerm;
use super::response::{BeamResponse, CombinationResponse, Halving, PlotData, SolvedBeam};
use crate::analysis::Detail;
use crate::analysis::arrangements::Arrangement;
use crate::analysis::member::Member;
use crate::beam::{Beam, BeamError, Limits, Load, Loaded, Reached, Solution, Solver};

/// Steps of load in the load-deflection path.
const PATH_STEPS: usize = 80;
/// The shares of the limit factor that are tried for the state just short of the limit.
const SHORT_OF_LIMIT: [f64; 3] = [0.9999, 0.995, 0.97];

/// One arrangement's limits and forces.
struct Trial {
    limits: Limits,
    solution: Solution,
    is_carried: bool,
    elastic_peaks: Vec<ElasticPeak>,
}

/// The solution, or `None` beyond the strain limit.
fn within_limit(loaded: &Loaded) -> Result<Option<Solution>, BeamError> {
    match loaded.solution() {
        Err(BeamError::BeyondLimit) => Ok(None),
        other => other.map(Some),
    }
}

/// The forces under loads that the beam cannot carry: those at its limit factor, divided by that
/// factor. With no factor to speak of, they are the elastic ones.
fn forces_beyond_limit(
    beam: &Beam,
    loads: &[Load],
    limit: Option<Reached>,
) -> Result<Solution, BeamError> {
    let mut beam = beam.clone();
    beam.settings.solver = Solver::Newton;
    let limit_factor = limit.map_or(0.0, |reached| reached.factor.min(1.0));
    for factor in
        SHORT_OF_LIMIT.map(|share| share * limit_factor).into_iter().filter(|&factor| factor > 1e-6)
    {
        let carried: Vec<Load> = loads.iter().map(|load| load.with_forces_scaled(factor)).collect();
        if let Ok(solution) = Loaded::new(&beam, &carried)?.solution() {
            return Ok(solution.forces_times(1.0 / factor));
        }
    }
    Ok(Loaded::new(&beam, loads)?.elastic_solution()?.forces_times(1.0))
}

/// The forces under some loads, whether the beam carries them or not. `limit` is their strain limit.
pub(crate) fn forces(
    beam: &Beam,
    loads: &[Load],
    loaded: &Loaded,
    limit: Option<Reached>,
) -> Result<Solution, BeamError> {
    let is_within = limit.is_none_or(|reached| reached.factor >= 1.0);
    let solution = if is_within { within_limit(loaded)? } else { None };
    solution.map_or_else(|| forces_beyond_limit(beam, loads, limit), Ok)
}

/// The forces under each arrangement with its short-term loads.
pub(super) fn first_loadings(
    beam: &Beam,
    arrangements: &[Arrangement],
) -> Result<Vec<Solution>, BeamError> {
    let solve = |arrangement: &Arrangement| {
        let loads = arrangement.all_loads();
        let loaded = Loaded::new(beam, &loads)?;
        forces(beam, &loads, &loaded, loaded.strain_limit()?)
    };
    arrangements.par_iter().with_min_len(16).map(solve).collect()
}

/// Gives a beam that carries nothing the forces of an elastic one.
pub(super) fn solve_incapable(
    member: Member,
    response: &mut CombinationResponse,
) -> Result<(), BeamError> {
    let beam = member.elastic_beam();
    let solutions = response
        .arrangements
        .iter()
        .map(|arrangement| forces_beyond_limit(&beam, &arrangement.loads, None));
    response.forces.solutions = solutions.collect::<Result<_, _>>()?;
    Ok(())
}

/// Fills in a response. `for_strength` is the member, if its elastic moments are wanted too.
pub(super) fn solve(
    beam: &Beam,
    for_strength: Option<Member>,
    detail: Detail,
    response: &mut CombinationResponse,
) -> Result<(), BeamError> {
    let arrangements = response.arrangements.par_iter().enumerate().with_min_len(16);
    let trials = arrangements.map(|(index, arrangement)| {
        let loaded = Loaded::new(beam, &arrangement.loads)?;
        let elastic_peaks =
            for_strength.map_or(Ok(Vec::new()), |member| elastic::peaks(member, &loaded, index))?;
        Ok(Trial { elastic_peaks, ..trial(beam, &loaded, arrangement, detail)? })
    });
    let mut trials: Vec<Trial> = trials.collect::<Result<_, BeamError>>()?;
    response.beam = Some(beam.clone());
    keep_least_limits(&trials, response);
    let governing_limits = trials[response.governing].limits;
    if trials.iter().all(|trial| trial.is_carried) {
        response.state = BeamResponse::Solved(SolvedBeam::default());
    }
    let peaks = trials.iter_mut().map(|trial| std::mem::take(&mut trial.elastic_peaks));
    response.forces.elastic_peaks = peaks.reduce(elastic::greater).unwrap_or_default();
    response.forces.solutions = trials.into_iter().map(|trial| trial.solution).collect();

    // A grid of the user's own may be too coarse, which a batch must hear of too.
    let loads = &response.arrangements[response.governing].loads;
    if detail == Detail::Full && !loads.is_empty() || beam.settings.cells_per_span.is_some() {
        let loaded = Loaded::new(beam, loads)?;
        if detail == Detail::Full {
            response.plot_data =
                Some(plot_data(&loaded, governing_limits, response.solved().is_some())?);
        }
        response.halving = Some(halving(loaded, response)?);
    }
    Ok(())
}

fn trial(
    beam: &Beam,
    loaded: &Loaded,
    arrangement: &Arrangement,
    detail: Detail,
) -> Result<Trial, BeamError> {
    let mut limits = loaded.limits(detail == Detail::Full)?;
    if limits.strain.is_none_or(|reached| reached.factor >= 1.0) {
        if let Some(solution) = within_limit(loaded)? {
            return Ok(Trial { limits, solution, is_carried: true, elastic_peaks: Vec::new() });
        }
        limits.strain = loaded.close_strain_limit()?;
    }
    let solution = forces_beyond_limit(beam, &arrangement.loads, limits.strain)?;
    Ok(Trial { limits, solution, is_carried: false, elastic_peaks: Vec::new() })
}

/// Keeps the least of each limit over the arrangements, and which arrangement governs.
fn keep_least_limits(trials: &[Trial], response: &mut CombinationResponse) {
    let first_to_reach = |limit: fn(&Limits) -> Option<Reached>| {
        let factors = trials
            .iter()
            .enumerate()
            .filter_map(|(index, trial)| Some((index, limit(&trial.limits)?.factor)));
        factors.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(index, _)| index)
    };
    let least =
        |limit: fn(&Limits) -> Option<Reached>| limit(&trials[first_to_reach(limit)?].limits);
    let strain = least(|limits| limits.strain);
    let comes_first =
        |reached: &Reached| strain.is_none_or(|strain| reached.factor <= strain.factor);
    response.limits = Limits {
        strain,
        deflection: least(|limits| limits.deflection).filter(comes_first),
        first_yield: least(|limits| limits.first_yield).filter(comes_first),
    };
    response.governing = first_to_reach(|limits| limits.strain)
        .or(first_to_reach(|limits| limits.deflection))
        .unwrap_or(0);
}

/// Solves each arrangement in the short term, under its sustained loads and under all. If that is
/// too much, the combination is beyond its limit.
pub(super) fn solve_short_term(
    beam: &Beam,
    response: &mut CombinationResponse,
) -> Result<(), BeamError> {
    let BeamResponse::Solved(solved) = &mut response.state else { return Ok(()) };
    for (index, arrangement) in response.arrangements.iter().enumerate() {
        let under_sustained = Loaded::new(beam, &arrangement.loads)?;
        let under_all = Loaded::new(beam, &arrangement.all_loads())?;
        let overloaded = match (within_limit(&under_sustained)?, within_limit(&under_all)?) {
            (Some(sustained), Some(all)) => {
                solved.short_term.push(ShortTerm { sustained, all });
                continue;
            }
            (_, None) => under_all,
            (None, Some(_)) => under_sustained,
        };
        response.limits = Limits { strain: overloaded.close_strain_limit()?, ..Limits::default() };
        response.state = BeamResponse::BeyondLimit;
        response.governing = index;
        response.plot_data = None;
        break;
    }
    Ok(())
}

fn plot_data(loaded: &Loaded, limits: Limits, is_solved: bool) -> Result<PlotData, BeamError> {
    let Limits { strain, deflection, first_yield } = limits;
    let last = match (strain, deflection) {
        (Some(strain), _) => strain.factor,
        (None, Some(deflection)) => deflection.factor.max(1.0),
        (None, None) => 1.0,
    };
    // Steps shrink towards the limit, where the path flattens.
    let steps =
        (0..=PATH_STEPS).map(|step| last * (1.0 - (1.0 - step as f64 / PATH_STEPS as f64).powi(2)));
    let events = [deflection, first_yield].into_iter().flatten().map(|reached| reached.factor);
    let mut factors: Vec<f64> =
        steps.chain(events).chain([1.0]).filter(|&factor| factor <= last).collect();
    factors.sort_by(f64::total_cmp);
    Ok(PlotData {
        elastic: is_solved.then(|| loaded.elastic_solution()).transpose()?,
        limits,
        path: if last > 0.0 && loaded.has_forces() { loaded.path(&factors)? } else { Vec::new() },
        collapse_factor: loaded.collapse_factor(),
    })
}

fn halving(loaded: Loaded, response: &CombinationResponse) -> Result<Halving, BeamError> {
    let finer = loaded.halved();
    let change = |before: Option<f64>, after: Option<f64>| {
        Some(after? / before.filter(|&value| value > 1e-12)? - 1.0)
    };
    let largest =
        |solution: &Solution| solution.peak(|station| station.deflection.abs()).deflection.abs();
    let solution = if response.solved().is_some() { within_limit(&finer)? } else { None };
    Ok(Halving {
        deflection: change(response.solution().map(largest), solution.as_ref().map(largest)),
        limit_factor: change(
            response.limit_factor(),
            finer.strain_limit()?.map(|reached| reached.factor),
        ),
    })
}
