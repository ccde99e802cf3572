//! Runs what a model asks for.

mod actions;
pub(crate) mod batch;
mod beam;
mod checks;
mod cracking;
mod cracks;
mod girder;
mod inclined;
mod section;
mod torsion;
mod traffic;

pub(crate) use actions::{ActionResult, Stresses};
pub(crate) use beam::envelope::Point as EnvelopePoint;
pub(crate) use beam::{CombinationResult, Extremes, PrestressResult, Slice};
pub(crate) use checks::Check;
pub(crate) use girder::{GirderResult, Peak};
pub(crate) use inclined::{Crack as ShearCrack, Inclined as InclinedCrack, ShearSpan};
pub(crate) use section::{SectionResult, StateResult};
pub(crate) use torsion::TorsionResult;
pub(crate) use torsion::along::{TwistResult, TwistStation};
pub(crate) use traffic::{InfluenceLines, TrafficPoint, TrafficResult, Worst};

use crate::beam::BeamError;
use crate::box_girder::PlateError;
use crate::model::{Combination, Model, State};
use crate::notes::Notes;
use crate::section::SectionError;

/// A valid model could not be analysed. No part of its results is to be trusted, so none is given.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AnalysisError {
    /// A moment-curvature table could not be traced.
    #[error("section \"{name}\": {source}; check its materials and its axial force")]
    Section {
        /// The section's name.
        name: String,
        /// What failed.
        source: SectionError,
    },
    /// The beam could not be solved.
    #[error("combination \"{name}\": {source}; {}", beam_remedy(.source))]
    Beam {
        /// The combination's name.
        name: String,
        /// What failed.
        source: BeamError,
    },
    /// The torsion of a cracked length could not be solved.
    #[error("torsion: {0}")]
    Torsion(PlateError),
    /// The chosen method cannot represent the cracks that the moment opens. The text says why,
    /// and what to do.
    #[error("torsion: {0}")]
    Unsuited(String),
    /// The girder could not be solved.
    #[error("girder: {0}")]
    Girder(PlateError),
}

fn beam_remedy(error: &BeamError) -> &'static str {
    match error {
        BeamError::SecantStalled => "use solver = \"newton\", or a small cells_per_span",
        _ => "look for springs, stiffnesses or loads that are out of all proportion to the rest",
    }
}

/// How much is worked out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    /// What a row of a batch's table needs.
    Summary,
    /// Also what only plots and the report need.
    Full,
}

/// A model with its results. The [`report`](crate::report) module turns it into text and files.
#[derive(Debug, Clone)]
pub struct Analysis {
    pub(crate) model: Model,
    /// In the order of the model's.
    pub(crate) sections: Vec<SectionResult>,
    pub(crate) combinations: Vec<CombinationResult>,
    pub(crate) traffic: Vec<TrafficResult>,
    pub(crate) influence_lines: Option<InfluenceLines>,
    pub(crate) prestress: Option<PrestressResult>,
    pub(crate) torsion: Option<TorsionResult>,
    pub(crate) girder: Option<GirderResult>,
    pub(crate) checks: Vec<Check>,
}

/// Analyses every section of a model, its beam, its torsion and its girder.
///
/// A member that is loaded past its limit is a result, not an error.
///
/// ```
/// let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
/// assert!(analysis.passes() && analysis.warnings().is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A solver did not converge.
pub fn analyse(model: Model) -> Result<Analysis, AnalysisError> {
    Analysis::new(model, Detail::Full)
}

impl Analysis {
    pub(crate) fn new(mut model: Model, detail: Detail) -> Result<Self, AnalysisError> {
        let notes = &mut model.notes;
        let sections =
            model.sections.iter().map(|section| section::analyse(section, detail, notes));
        let sections = sections.collect::<Result<Vec<_>, _>>()?;
        let ((mut traffic, mut influence_lines), (mut combinations, mut prestress)) =
            Default::default();
        if let Some(beam) = &mut model.beam {
            (traffic, influence_lines) = traffic::analyse(beam, &model.sections, notes)
                .map_err(|source| AnalysisError::Beam { name: "traffic".into(), source })?;
            (combinations, prestress) =
                beam::analyse(beam, &model.sections, &sections, detail, notes)?;
            torsion::along::analyse(
                (beam, &model.sections, &sections),
                prestress.as_ref(),
                &mut combinations,
                notes,
            )?;
        }
        let torsion = model
            .torsion
            .as_ref()
            .map(|own| torsion::analyse(own, &model.sections, &sections, detail, notes))
            .transpose()?;
        let girder = model
            .girder
            .as_ref()
            .map(girder::analyse)
            .transpose()
            .map_err(AnalysisError::Girder)?;
        let mut analysis = Self {
            model,
            sections,
            combinations,
            traffic,
            influence_lines,
            prestress,
            torsion,
            girder,
            checks: Vec::new(),
        };
        analysis.checks = checks::all(&analysis);
        Ok(analysis)
    }

    /// Whether no check failed. That holds too if nothing was checked, as for a section alone.
    pub fn passes(&self) -> bool {
        self.checks.iter().all(|check| check.utilisation <= 1.0)
    }

    /// The first of the checks with the highest utilisation.
    pub(crate) fn governing(&self) -> Option<&Check> {
        self.checks.iter().min_by(|a, b| b.utilisation.total_cmp(&a.utilisation))
    }

    /// Whether some part is loaded past what it can carry.
    pub(crate) fn is_beyond_limit(&self) -> bool {
        self.combinations.iter().any(|result| {
            result.solution().is_none()
                || result.twist.as_ref().is_some_and(|own| !own.is_carried())
        }) || self.sections.iter().any(|result| {
            !result.carries_its_axial_force()
                || result.actions.iter().any(|action| action.stresses.is_none())
        }) || self.torsion.as_ref().is_some_and(|result| result.state.is_none())
    }

    /// What deserves a second look, in the input or in the results.
    pub fn warnings(&self) -> &[String] {
        self.model.warnings()
    }

    pub(crate) fn notes(&self) -> &Notes {
        &self.model.notes
    }

    /// What a reader might take to have been checked, and was not.
    pub(crate) fn not_checked(&self) -> Vec<&'static str> {
        let mut items = Vec::new();
        if let Some(beam) = &self.model.beam {
            let was_checked =
                |name: &str| self.checks.iter().any(|check| check.name.contains(name));
            let any = |test: fn(&Combination) -> bool| beam.combinations.iter().any(test);
            let done = [
                (
                    "bending strength",
                    any(|own| own.state == State::Strength) && was_checked("bending"),
                ),
                ("deflection", was_checked("deflection")),
                ("shear", was_checked("shear")),
                ("crack widths", was_checked("crack width")),
                ("creep and shrinkage", any(|own| own.state == State::LongTerm)),
                ("patterned loading", any(Combination::is_envelope)),
                ("traffic", beam.traffic.is_empty() || any(|own| own.moving.is_some())),
                ("losses of prestress, transfer, stress limits", beam.tendons.is_empty()),
                (
                    "design resistance in torsion",
                    beam.twist_supports.is_empty() || self.torsion.is_some(),
                ),
            ];
            items.extend(done.into_iter().filter(|own| !own.1).map(|own| own.0));
        }
        items.extend(self.torsion.as_ref().map(|_| "design resistance in torsion"));
        items.extend(self.girder.as_ref().map(|_| "strength and cracking of the girder's plates"));
        items.extend(["anchorage", "detailing", "stability", "fire", "fatigue"]);
        items
    }
}
