//! The beam under each combination.

use super::{AnalysisError, Detail, SectionResult, ShearSpan, inclined};
use crate::beam::{Beam, BeamError, Limits, Load, Loaded, Solution, Station, Zone};
use crate::model::{BeamModel, Combination, Notes, SectionModel, State};
use crate::section::Governs;

/// Steps of load in the load-deflection path.
const PATH_STEPS: usize = 80;

#[derive(Debug, Clone)]
pub(crate) struct CombinationResult {
    pub state: State,
    /// `None` beyond the limit.
    pub solution: Option<Solution>,
    pub limits: Limits,
    /// Why the beam carries nothing at all, if so.
    pub incapable: Option<String>,
    pub halving: Option<Halving>,
    /// `None` unless inclined cracks were traced.
    pub shear_spans: Option<Vec<ShearSpan>>,
    pub details: Option<Details>,
}

/// What only plots and the report need.
#[derive(Debug, Clone)]
pub(crate) struct Details {
    /// What a linear analysis would give; `None` beyond the limit.
    pub elastic: Option<Solution>,
    /// Load factor and largest deflection, up to the strain limit.
    pub path: Vec<[f64; 2]>,
    pub line_loads: Vec<[[f64; 2]; 2]>,
    pub collapse_factor: Option<f64>,
}

/// The relative change of results when the step of the grid is halved.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Halving {
    pub deflection: Option<f64>,
    pub limit_factor: Option<f64>,
}

/// The stations at which a solution peaks.
pub(crate) struct Extremes<'a> {
    pub lowest: &'a Station,
    pub highest: &'a Station,
    pub sagging: &'a Station,
    pub hogging: &'a Station,
    pub greatest_shear: &'a Station,
    pub least_shear: &'a Station,
}

impl<'a> Extremes<'a> {
    pub(crate) fn of(solution: &'a Solution) -> Self {
        Self {
            lowest: solution.peak(|s| s.deflection),
            highest: solution.peak(|s| -s.deflection),
            sagging: solution.peak(|s| s.moment),
            hogging: solution.peak(|s| -s.moment),
            greatest_shear: solution.peak(|s| s.shear),
            least_shear: solution.peak(|s| -s.shear),
        }
    }
}

impl CombinationResult {
    pub(crate) fn status(&self) -> &'static str {
        if self.solution.is_some() { "ok" } else { "beyond-limit" }
    }

    pub(crate) fn limit_factor(&self) -> Option<f64> {
        if self.incapable.is_some() {
            Some(0.0)
        } else {
            self.limits.strain.map(|reached| reached.factor)
        }
    }

    /// Deflection is held against its limit in service only.
    pub(crate) fn deflects_too_much(&self) -> bool {
        self.state != State::Strength
            && self.limits.deflection.is_some_and(|reached| reached.factor < 1.0)
    }
}

pub(super) fn analyse(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    detail: Detail,
    notes: &mut Notes,
) -> Result<Vec<CombinationResult>, AnalysisError> {
    let analyse_one = |combination: &Combination| {
        let (name, state) = (&combination.name, combination.state);
        let mut result = match assemble(model, sections, results, state) {
            Ok(beam) => solve(&beam, &combination.loads, state, detail)
                .map_err(|source| AnalysisError::Beam { name: name.clone(), source })?,
            Err(reason) => CombinationResult {
                state,
                solution: None,
                limits: Limits::default(),
                incapable: Some(reason),
                halving: None,
                shear_spans: None,
                details: None,
            },
        };
        let traced =
            model.inclined_cracks.filter(|_| state == State::Service).zip(result.solution.as_ref());
        result.shear_spans =
            traced.map(|(bearing, solution)| inclined::trace(model, sections, solution, bearing));
        warn(model, name, &result, notes);
        Ok(result)
    };
    model.combinations.iter().map(analyse_one).collect()
}

/// The beam in one state, or the reason why one of its sections carries nothing.
fn assemble(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    state: State,
) -> Result<Beam, String> {
    let mut zones = Vec::with_capacity(model.stretches.len());
    for stretch in &model.stretches {
        let curve = results[stretch.section].in_state(state).curve.clone();
        let curve = curve
            .map_err(|error| format!("section \"{}\": {error}", sections[stretch.section].name))?;
        zones.push(Zone { end: stretch.over[1], curve });
    }
    Ok(Beam { layout: model.layout.clone(), zones, settings: model.settings.clone() })
}

fn solve(
    beam: &Beam,
    loads: &[Load],
    state: State,
    detail: Detail,
) -> Result<CombinationResult, BeamError> {
    let loaded = Loaded::new(beam, loads)?;
    let mut limits = loaded.limits(detail == Detail::Full)?;
    let mut solution = None;
    if limits.strain.is_none_or(|reached| reached.factor >= 1.0) {
        solution = within_limit(&loaded)?;
        if solution.is_none() {
            limits.strain = loaded.close_strain_limit()?;
        }
    }
    let mut result = CombinationResult {
        state,
        solution,
        limits,
        incapable: None,
        halving: None,
        shear_spans: None,
        details: None,
    };
    if detail == Detail::Full {
        result.details = Some(details(&loaded, &result)?);
    }
    // A grid of the user's own may be too coarse, which a batch must hear of too.
    if detail == Detail::Full || beam.settings.cells_per_span.is_some() {
        result.halving = Some(halving(loaded, &result)?);
    }
    Ok(result)
}

fn within_limit(loaded: &Loaded) -> Result<Option<Solution>, BeamError> {
    match loaded.solution() {
        Err(BeamError::BeyondLimit) => Ok(None),
        other => other.map(Some),
    }
}

fn details(loaded: &Loaded, result: &CombinationResult) -> Result<Details, BeamError> {
    let Limits { strain, deflection, first_yield } = result.limits;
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
        elastic: result.solution.as_ref().map(|_| loaded.elastic_solution()).transpose()?,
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
    let solution = if result.solution.is_some() { within_limit(&finer)? } else { None };
    Ok(Halving {
        deflection: change(result.solution.as_ref().map(largest), solution.as_ref().map(largest)),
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
    let reactions = result.solution.as_ref().map_or(&[][..], Solution::reactions);
    let total: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    if let Some(support) = reactions.iter().position(|&reaction| reaction < -1e-6 * total - 1e-3) {
        notes.warn(format!(
            "Combination \"{name}\": support {} has to hold the beam down.",
            support + 1
        ));
    }
}
