//! Runs what a model asks for.

mod beam;
mod section;

pub(crate) use beam::{CombinationResult, Extremes};
pub(crate) use section::{SectionResult, StateResult};

use crate::beam::BeamError;
use crate::model::{Model, Notes};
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
}

/// Analyses every section of a model, and its beam under every combination.
///
/// A member that is loaded past its limit is a result, not an error.
///
/// # Errors
/// A solver did not converge.
pub fn analyse(model: Model) -> Result<Analysis, AnalysisError> {
    Analysis::new(model, Detail::Full)
}

impl Analysis {
    pub(crate) fn new(mut model: Model, detail: Detail) -> Result<Self, AnalysisError> {
        let notes = &mut model.notes;
        let sections = model.sections.iter().map(|section| section::analyse(section, notes));
        let sections = sections.collect::<Result<Vec<_>, _>>()?;
        let combinations = match &model.beam {
            Some(beam) => beam::analyse(beam, &model.sections, &sections, detail, notes)?,
            None => Vec::new(),
        };
        Ok(Self { model, sections, combinations })
    }

    /// Whether everything that was checked is within its limit.
    pub fn passes(&self) -> bool {
        self.combinations.iter().all(CombinationResult::passes)
            && self.sections.iter().all(SectionResult::passes)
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
        if self.model.beam.is_some() {
            items.extend(["shear", "crack widths", "creep and shrinkage", "patterned loading"]);
        }
        items.extend(["anchorage", "detailing", "stability", "fire", "fatigue"]);
        items
    }
}
