//! The beam under each combination.

mod curves;
pub(super) mod envelope;
mod resistance;
mod result;

pub(crate) use result::{CombinationResult, Extremes};
use result::{Details, Halving};

use super::{AnalysisError, Detail, SectionResult, inclined};
use crate::beam::{Beam, BeamError, Limits, Loaded, Reached, Solution};
use crate::model::{BeamModel, Combination, Notes, SectionModel, State};
use crate::section::{Bending, Governs};

/// Steps of load in the load-deflection path.
const PATH_STEPS: usize = 80;

pub(super) fn analyse(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    detail: Detail,
    notes: &mut Notes,
) -> Result<Vec<CombinationResult>, AnalysisError> {
    let analyse_one = |combination: &Combination| {
        let (name, state) = (&combination.name, combination.state);
        let failed = |source| AnalysisError::Beam { name: name.clone(), source };
        let in_state =
            |state| curves::assemble(model, sections, results, state, combination.precracked);
        let mut result = CombinationResult {
            state,
            solutions: Vec::new(),
            governing: 0,
            limits: Limits::default(),
            incapable: None,
            envelope: Vec::new(),
            has_crack_widths: false,
            halving: None,
            shear_spans: None,
            details: None,
        };
        let mut brief = Vec::new();
        match in_state(state).and_then(|beam| {
            Ok((
                beam,
                (!combination.short_term.is_empty())
                    .then(|| in_state(State::Service))
                    .transpose()?,
            ))
        }) {
            Ok((beam, short_term)) => {
                solve(&beam, combination, detail, &mut result).map_err(failed)?;
                brief = short_term
                    .map_or(Ok(brief), |beam| solve_briefly(&beam, combination, &mut result))
                    .map_err(failed)?;
            }
            Err(reason) => result.incapable = Some(reason),
        }
        check_along(model, sections, results, combination, &brief, &mut result, notes);
        let traced =
            model.inclined_cracks.filter(|_| state == State::Service).zip(result.solution());
        result.shear_spans =
            traced.map(|(bearing, solution)| inclined::trace(model, sections, solution, bearing));
        warn(model, name, &result, notes);
        Ok(result)
    };
    model.combinations.iter().map(analyse_one).collect()
}

/// Solves each arrangement as its own nonlinear case, since superposition does not hold.
fn solve(
    beam: &Beam,
    combination: &Combination,
    detail: Detail,
    result: &mut CombinationResult,
) -> Result<(), BeamError> {
    let (mut solutions, mut all) = (Vec::new(), Vec::new());
    for arrangement in &combination.arrangements {
        let loaded = Loaded::new(beam, &arrangement.loads)?;
        let (mut limits, mut solution) = (loaded.limits(detail == Detail::Full)?, None);
        if limits.strain.is_none_or(|reached| reached.factor >= 1.0) {
            solution = within_limit(&loaded)?;
            if solution.is_none() {
                limits.strain = loaded.close_strain_limit()?;
            }
        }
        solutions.push(solution);
        all.push(limits);
    }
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
    if detail == Detail::Full || beam.settings.cells_per_span.is_some() {
        let loaded = Loaded::new(beam, &combination.arrangements[result.governing].loads)?;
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

/// Finds the envelope, with crack widths and shear resistance where the model asks for them.
fn check_along(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    combination: &Combination,
    brief: &[[Solution; 2]],
    result: &mut CombinationResult,
    notes: &mut Notes,
) {
    let (name, state) = (&combination.name, combination.state);
    let wants_widths =
        state == State::LongTerm || state == State::Service && model.crack_width_limit.is_some();
    let wants_shear = state == State::Strength && model.checks_shear;
    if result.solutions.is_empty() || !(wants_widths || wants_shear || combination.is_patterned()) {
        return;
    }
    let edges = model
        .stretches
        .iter()
        .map(|own| own.over)
        .chain(model.stirrups.iter().map(|own| own.over))
        .flatten();
    (result.envelope, result.has_crack_widths) =
        (envelope::points(&model.layout, &result.solutions, brief, edges), wants_widths);
    for point in &mut result.envelope {
        let index = model.section_at(point.x + 1e-7 * point.side);
        let (section, service) =
            (sections[index].reinforced(), results[index].in_state(State::Service));
        if wants_widths {
            let cracks = [Bending::Hogging, Bending::Sagging].map(|bending| {
                resistance::opening(section.ok_or(())?, service, combination, point, bending)
            });
            result.has_crack_widths &= cracks.iter().all(Result::is_ok);
            point.cracks = cracks.map(Result::unwrap_or_default);
        }
        if let Some(section) = section.filter(|own| wants_shear && own.strength.axial_force <= 0.0)
        {
            point.shear_check = resistance::shear(model, section, &result.solutions, point);
        }
    }
    if wants_widths && !result.has_crack_widths {
        notes.warn(format!("Combination \"{name}\": crack widths are not checked. They need a section with a shape and, at every crack, bars of known diameter."));
    } else if wants_widths {
        notes.assume(|| "Crack widths are those of bending, from the short-term strain at the centroid of the tension bars in the cracked section. A240 bars count as plain, and all others as ribbed.".into());
    }
    if wants_shear && result.envelope.iter().any(|point| point.shear_check.is_none()) {
        notes.warn(format!("Combination \"{name}\": shear is not checked. It needs a section with a shape and bars, and without axial tension."));
        result.envelope.iter_mut().for_each(|point| point.shear_check = None);
    } else if wants_shear {
        notes.assume(|| "Shear is taken in full at each position, up to the centres of supports, against the least web width and the weakest stirrups within twice the effective depth. Tension bars are taken as anchored. SP 63's resistance is the least over all projections, with no allowance for axial force; Eurocode 2's takes the best strut angle and γc = 1.5 in VRd,c.".into());
    }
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
        path: if last > 0.0 { loaded.path(&factors)? } else { Vec::new() },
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
        notes.warn(format!(
            "Combination \"{name}\": at x = {:.2} m the bars cannot take over the cracking moment, so the beam fails as it cracks, without warning.",
            reached.x
        ));
    }
    if let Some(Halving { deflection, limit_factor }) = result.halving {
        for (change, what) in [(deflection, "deflection"), (limit_factor, "limit factor")] {
            if let Some(change) = change.filter(|change| change.abs() > 5e-3) {
                let remedy = if model.settings.cells_per_span.is_some() {
                    "remove cells_per_span for a converged result"
                } else {
                    "the beam is very near collapse"
                };
                notes.warn(format!("Combination \"{name}\": halving the cells changes the {what} by {:+.1} %; {remedy}.", 100.0 * change));
            }
        }
    }
    let reactions = result.reactions(f64::min).unwrap_or_default();
    let total: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    if let Some(support) = reactions.iter().position(|&reaction| reaction < -1e-6 * total - 1e-3) {
        notes.warn(format!(
            "Combination \"{name}\": support {} has to hold the beam down.",
            support + 1
        ));
    }
}
