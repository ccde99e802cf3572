//! Each arrangement solved as its own nonlinear case, since superposition does not hold.

use rayon::prelude::*;

use super::elastic::{self, ElasticPeak};
use super::envelope::{self, ShortTerm};
use super::least_limits::{ArrangementLimits, LeastLimits};
use super::outlining::Outliner;
use super::response::{BeamResponse, CombinationResponse, Halving, PlotData, SolvedBeam};
use crate::analysis::Detail;
use crate::analysis::arrangements::Arrangement;
use crate::analysis::member::Member;
use crate::analysis::progress::{Pass, Progress};
use crate::basics::Extent;
use crate::beam::{Beam, BeamError, Limits, Load, Loaded, Reached, Solution, Solver};

/// Steps of load in the load-deflection path.
const PATH_STEPS: usize = 80;
/// The shares of the limit factor that are tried for the state just short of the limit.
const SHORT_OF_LIMIT: [f64; 3] = [0.9999, 0.995, 0.97];

/// Arrangements are solved in parallel in runs of up to this many, which bounds their memory.
pub(super) const ARRANGEMENTS_AT_ONCE: usize = 32;

/// How the arrangements of a combination are to be solved.
pub(super) struct Solving<'a> {
    pub beam: &'a Beam,
    pub combination: &'a str,
    /// The member, if its elastic moments are wanted too.
    pub for_strength: Option<Member<'a>>,
    /// With one, each solution goes into the response's envelope, and then only its outline is kept.
    pub outliner: Option<&'a Outliner>,
    pub detail: Detail,
    pub progress: &'a Progress,
}

/// One arrangement's forces.
struct Trial {
    /// As they were given, but for a strain limit that the full loads have shown to be lower.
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
        let loaded = Loaded::new(beam, &loads)?.focused_on(arrangement.focus);
        match within_limit(&loaded)? {
            Some(solution) => Ok(solution),
            None => forces_beyond_limit(beam, &loads, loaded.strain_limit()?),
        }
    };
    arrangements.par_iter().with_min_len(4).map(solve).collect()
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

/// Fills in a response.
pub(super) fn solve(
    solving: &Solving,
    response: &mut CombinationResponse,
) -> Result<(), BeamError> {
    let Solving { beam, detail, .. } = *solving;
    let limits = limits_of_each(solving, &response.arrangements)?;
    let least = solve_each(solving, &limits, response)?;
    let ArrangementLimits { arrangement: governing, limits: governing_limits } = least.governing();
    response.beam = Some(beam.clone());
    response.limits = least.limits();
    response.governing = governing;
    response.forces.are_outlines = solving.outliner.is_some();
    let given = &response.arrangements[governing];
    if response.forces.are_outlines || given.focus != Extent::EVERYWHERE {
        let whole = Arrangement { focus: Extent::EVERYWHERE, ..given.clone() };
        let whole = trial(solving, &whole, governing, governing_limits)?;
        response.forces.solutions[governing] = whole.solution;
    }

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

/// The limits of each arrangement, without those that are clearly not the least.
fn limits_of_each(
    solving: &Solving,
    arrangements: &[Arrangement],
) -> Result<Vec<Limits>, BeamError> {
    solving.progress.begin(Pass::Limits, solving.combination, arrangements.len());
    let with_yield = solving.detail == Detail::Full;
    // Neighbours are alike, so a scattered order comes near the least limits sooner.
    let mut order: Vec<usize> = (0..arrangements.len()).collect();
    order.sort_by_key(|index| index.reverse_bits());
    let mut each = vec![Limits::default(); arrangements.len()];
    let mut least = LeastLimits::default();
    let mut done = 0;
    while done < order.len() {
        // The runs grow from one arrangement, so that all but the first have limits to be held against.
        let run = &order[done..order.len().min(done + done.clamp(1, ARRANGEMENTS_AT_ONCE))];
        let known = least.known(with_yield);
        let found = run.par_iter().with_min_len(4).map(|&index| {
            let loaded = arrangements[index].on(solving.beam)?;
            known.map_or_else(|| loaded.limits(with_yield), |known| loaded.limits_below(known))
        });
        for (&arrangement, limits) in run.iter().zip(found.collect::<Result<Vec<_>, _>>()?) {
            least.add(ArrangementLimits { arrangement, limits });
            each[arrangement] = limits;
            solving.progress.advance();
        }
        done += run.len();
    }
    Ok(each)
}

/// Gives a response its state and its forces. `limits` are those of each arrangement.
fn solve_each(
    solving: &Solving,
    limits: &[Limits],
    response: &mut CombinationResponse,
) -> Result<LeastLimits, BeamError> {
    let CombinationResponse { arrangements, forces, .. } = response;
    solving.progress.begin(Pass::Solving, solving.combination, arrangements.len());
    let mut least = LeastLimits::default();
    let mut carries_all = true;
    for first in (0..arrangements.len()).step_by(ARRANGEMENTS_AT_ONCE) {
        let run = first..arrangements.len().min(first + ARRANGEMENTS_AT_ONCE);
        let trials = run.clone().into_par_iter().with_min_len(4);
        let trials = trials.map(|index| trial(solving, &arrangements[index], index, limits[index]));
        for (arrangement, trial) in run.zip(trials.collect::<Result<Vec<_>, _>>()?) {
            least.add(ArrangementLimits { arrangement, limits: trial.limits });
            carries_all &= trial.is_carried;
            elastic::keep_greater(&mut forces.elastic_peaks, trial.elastic_peaks);
            forces.solutions.push(match solving.outliner {
                Some(outliner) => {
                    let focus = arrangements[arrangement].focus;
                    envelope::add(&mut forces.envelope, focus, arrangement, &trial.solution);
                    outliner.outline(&trial.solution)
                }
                None => trial.solution,
            });
            solving.progress.advance();
        }
    }
    if carries_all {
        response.state = BeamResponse::Solved(SolvedBeam::default());
    }
    Ok(least)
}

fn trial(
    solving: &Solving,
    arrangement: &Arrangement,
    index: usize,
    mut limits: Limits,
) -> Result<Trial, BeamError> {
    let loaded = arrangement.on(solving.beam)?;
    let elastic_peaks = match solving.for_strength {
        Some(member) => elastic::peaks(member, &loaded, index)?,
        None => Vec::new(),
    };
    if limits.strain.is_none_or(|reached| reached.factor >= 1.0) {
        if let Some(solution) = within_limit(&loaded)? {
            return Ok(Trial { limits, solution, is_carried: true, elastic_peaks });
        }
        limits.strain = loaded.close_strain_limit()?;
    }
    let solution = forces_beyond_limit(solving.beam, &arrangement.loads, limits.strain)?;
    Ok(Trial { limits, solution, is_carried: false, elastic_peaks })
}

/// Solves each arrangement in the short term, under its sustained loads and under all. If that is
/// too much, the combination is beyond its limit.
pub(super) fn solve_short_term(
    beam: &Beam,
    response: &mut CombinationResponse,
) -> Result<(), BeamError> {
    let BeamResponse::Solved(solved) = &mut response.state else { return Ok(()) };
    for (index, arrangement) in response.arrangements.iter().enumerate() {
        let under_sustained = arrangement.on(beam)?;
        let under_all = Loaded::new(beam, &arrangement.all_loads())?.focused_on(arrangement.focus);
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
