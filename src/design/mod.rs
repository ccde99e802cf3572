//! Chooses the bars of a described member, and proves them by the same analysis and checks as any
//! other model. Every trial is written as notation and read back. Units are m and N.
//!
//! `required` gives the elastic areas, `ladder` the sets that can be built, `plan` one choice among
//! them, and `lengths` and `stirrups` the rest of its notation. `search` raises the plan until it
//! passes and then trims it; `cutting` schedules the bars.

pub(crate) mod cutting;
mod forces;
mod ladder;
mod lengths;
mod plan;
mod raising;
mod required;
mod rounding;
mod search;
mod stirrups;
#[cfg(test)]
mod tests;
mod trial;

pub(crate) use required::Required;
pub(crate) use trial::DesignTrial;

use crate::analysis::{AnalysisError, Responses};
use crate::checks::{Check, Subject};
use crate::input::InputError;
use crate::model::{Model, Revision};
use cutting::CutBars;
use forces::DesignForces;
use search::BarSearch;

/// The steps in which a greater height is tried, in m.
const BEAM_STEP: f64 = 0.025;
const SLAB_STEP: f64 = 0.01;
/// The most bays of a member whose bars are chosen.
const MOST_BAYS: usize = 20;

/// How a member came by its bars.
#[derive(Debug, Clone)]
pub(crate) enum Provenance {
    Given,
    Designed {
        /// By trimming, in kg.
        saved: f64,
    },
    NoDesign {
        reason: Box<Check>,
        /// The least at which bars can be found, up to twice the given one.
        least_height: Option<f64>,
    },
}

/// What is known of the bars of a described member.
#[derive(Debug, Clone)]
pub(crate) struct MemberDesign {
    pub provenance: Provenance,
    pub required: Required,
    /// Asw/s at each bearing, under the elastic shear; `None` where the struts crush.
    pub required_stirrups: Vec<Option<f64>>,
    pub bars: Vec<CutBars>,
    /// The checks for which bars were raised, each once.
    pub raised_by: Vec<Subject>,
    /// The trials that were analysed at the given height.
    pub runs: usize,
}

impl MemberDesign {
    /// For bars that the model gives. `None` unless it is described, and has a strength combination.
    pub(crate) fn given(
        model: &Model,
        responses: &Responses,
    ) -> Result<Option<Self>, AnalysisError> {
        let Some(member) = model.description() else { return Ok(None) };
        let Some(elastic) = DesignForces::elastic(model)? else { return Ok(None) };
        Ok(Some(Self::new(model, responses, &elastic, Required::new(member, &elastic))))
    }

    fn new(
        model: &Model,
        responses: &Responses,
        elastic: &DesignForces,
        required: Required,
    ) -> Self {
        Self {
            provenance: Provenance::Given,
            required_stirrups: stirrups::required(model, elastic, &required),
            required,
            bars: cutting::schedule(model, responses),
            raised_by: Vec::new(),
            runs: 0,
        }
    }
}

pub(crate) struct ChosenBars {
    /// With no design, it has the last bars that were tried.
    pub trial: DesignTrial,
    pub design: MemberDesign,
}

/// Fills the empty entries of a model.
pub(crate) fn choose(model: &Model) -> Result<ChosenBars, AnalysisError> {
    check_suits(model).map_err(AnalysisError::Design)?;
    let mut search = BarSearch::new(model, None)?;
    let proved = search.prove()?;
    let (trial, provenance) = match proved.trial.failures().first() {
        Some(&reason) => {
            let reason = Box::new(reason.clone());
            (proved.trial, Provenance::NoDesign { reason, least_height: least_height(model) })
        }
        None => {
            let untrimmed = proved.trial.mass();
            let trial = search.trim(proved);
            let saved = untrimmed - trial.mass();
            (trial, Provenance::Designed { saved })
        }
    };
    let BarSearch { elastic, required, raised_by, runs, .. } = search;
    let design = MemberDesign::new(&trial.model, &trial.responses, &elastic, required);
    Ok(ChosenBars { trial, design: MemberDesign { provenance, raised_by, runs, ..design } })
}

pub(crate) fn check_suits(model: &Model) -> Result<(), InputError> {
    let (Some(beam), Some(member)) = (&model.beam, model.description()) else {
        return Err(model.unfit_for(
            "bars can be chosen only for a beam whose section has `cover`, and no `bars`",
            "describe the member so; `ferrospan new floor` prints a model to start from",
        ));
    };
    if !beam.combinations.iter().any(|combination| beam.asks_for_shear(combination)) {
        let remedy = "give `cases`, or list a combination in the strength state";
        return Err(model.unfit_for("bars cannot be chosen without a strength combination", remedy));
    } else if !beam.checks_detailing {
        return Err(model.unfit_for(
            "bars cannot be chosen without the checks of detailing",
            "remove `detailing = false`",
        ));
    } else if member.bearings.bay_count() > MOST_BAYS {
        let cause = format!("bars are chosen for at most {MOST_BAYS} spans");
        return Err(model.unfit_for(&cause, "divide the member, or give its bars"));
    }
    Ok(())
}

/// With its self-weight, and no entries kept.
fn least_height(model: &Model) -> Option<f64> {
    let section = &model.description()?.section;
    let step = if section.is_slab() { SLAB_STEP } else { BEAM_STEP };
    let steps = |height: f64| (height / step + 1e-9) as usize;
    let passes = |&height: &f64| {
        let Ok(deeper) = model.revised(Revision { bars: None, height: Some(height) }) else {
            return false;
        };
        let proved = BarSearch::new(&deeper, Some(height)).and_then(|mut search| search.prove());
        proved.is_ok_and(|proved| proved.trial.failures().is_empty())
    };
    (steps(section.height) + 1..=steps(2.0 * section.height))
        .map(|count| count as f64 * step)
        .find(passes)
}
