//! A model with its responses and its checks.

use std::sync::OnceLock;

use crate::analysis::beam::Case;
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail, Responses, SharedTables};
use crate::checks::{Caveat, CheckKind, Checks, CombinationChecks, Verdict};
use crate::design::{self, ChosenBars, DesignTrial, MemberDesign, Provenance};
use crate::model::Model;
use crate::notes::Notes;

/// A model with its results. [`Analysis::summary`] and [`Analysis::tables`] give them as values, and
/// the [`report`](crate::report) module as text and files.
#[derive(Debug, Clone)]
pub struct Analysis {
    pub(crate) model: Model,
    pub(crate) responses: Responses,
    pub(crate) checks: Checks,
    /// Of a described member.
    pub(crate) design: Option<MemberDesign>,
    /// Those of the model, the responses and the checks together.
    pub(crate) notes: Notes,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
}

/// All that is known of the beam under one combination.
#[derive(Clone, Copy)]
pub(crate) struct CheckedCase<'a> {
    pub case: Case<'a>,
    pub checks: &'a CombinationChecks,
}

/// Analyses every section of a model, its beam, its deck, its torsion and its girder.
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
    Analysis::new(model, &SharedTables::default(), Detail::Full, &Progress::default())
}

/// Chooses the bars that a described member leaves empty, and analyses it with them.
///
/// A member for which no bars will do is a result, not an error.
///
/// ```
/// use ferrospan::results::DesignStatus;
///
/// let analysis = ferrospan::design(&ferrospan::Model::read("models/floor.toml")?)?;
/// let design = analysis.summary().design.unwrap();
/// assert!(design.status == DesignStatus::Designed && analysis.passes());
/// println!("{}, {:.0} kg", design.bottom_bars, design.steel_mass_kg);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The beam's section has no `cover`, it has no strength combination, or a solver did not converge.
pub fn design(model: &Model) -> Result<Analysis, AnalysisError> {
    Analysis::designed(model, Detail::Full)
}

impl Analysis {
    /// `shared` holds tables that need not be traced again. `progress` is kept up to date.
    pub(crate) fn new(
        model: Model,
        shared: &SharedTables,
        detail: Detail,
        progress: &Progress,
    ) -> Result<Self, AnalysisError> {
        let located = |error: AnalysisError| error.located_in(&model);
        let responses = Responses::sharing(shared, &model, detail, progress).map_err(located)?;
        let checks = Checks::make(&model, &responses, detail, progress).map_err(located)?;
        let design = MemberDesign::given(&model, &responses).map_err(located)?;
        Ok(Self::of(model, responses, checks, design))
    }

    pub(crate) fn designed(model: &Model, detail: Detail) -> Result<Self, AnalysisError> {
        let ChosenBars { trial, design } =
            design::choose(model).map_err(|error| error.located_in(model))?;
        let DesignTrial { model, mut responses, mut checks } = trial;
        if detail == Detail::Full {
            let unwatched = Progress::default();
            responses = Responses::solve(&model, detail, &unwatched)?;
            checks = Checks::make(&model, &responses, detail, &unwatched)?;
        }
        Ok(Self::of(model, responses, checks, Some(design)))
    }

    fn of(
        model: Model,
        responses: Responses,
        checks: Checks,
        design: Option<MemberDesign>,
    ) -> Self {
        let mut notes = model.notes.clone();
        notes.append(&responses.notes);
        notes.append(&checks.notes);
        if model.description().is_some() {
            notes.gather_sections();
        }
        Self { model, responses, checks, design, notes, worded_warnings: OnceLock::new() }
    }

    /// Whether no check failed, and every check that the model asks for was made. That holds too if
    /// there was nothing to check, as for a section alone.
    pub fn passes(&self) -> bool {
        self.checks.verdict().is_none_or(|verdict| verdict == Verdict::Pass)
    }

    /// The model file with the bars that were chosen for it, if any were.
    pub(crate) fn designed_model(&self) -> Option<String> {
        let design = self.design.as_ref()?;
        self.model.text_with_bars().filter(|_| !matches!(design.provenance, Provenance::Given))
    }

    pub(crate) fn caveat(&self) -> Option<Caveat> {
        Caveat::of(&self.model, &self.checks, &self.notes)
    }

    /// The beam under each of its combinations.
    pub(crate) fn cases(&self) -> impl Iterator<Item = CheckedCase<'_>> {
        self.responses
            .cases(&self.model)
            .zip(&self.checks.combinations)
            .map(|(case, checks)| CheckedCase { case, checks })
    }

    /// Whether some part is loaded past what it can carry.
    pub(crate) fn is_beyond_limit(&self) -> bool {
        let Responses { sections, combinations, torsion, .. } = &self.responses;
        let mut actions = sections.iter().flat_map(|section| &section.actions);
        combinations.iter().any(|combination| combination.solved().is_none())
            || self.deck_cases().any(|checked| !checked.case.response.is_carried)
            || self.checks.utilisation(CheckKind::TorqueEstimate).is_some_and(|utilisation| {
                utilisation > 1.0 && (self.model.beam.is_some() || self.model.deck.is_some())
            })
            || sections.iter().any(|section| !section.carries_its_axial_force())
            || actions.any(|action| action.stresses.is_none())
            || torsion.as_ref().is_some_and(|torsion| torsion.state.is_none())
    }
}
