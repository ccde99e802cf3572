//! The contents of `summary.json`.

use serde::Serialize;

use super::{
    Analysis, ByName, CheckSummary, CombinationSummary, DeckSummary, DesignSummary, GirderSummary,
    Phrase, PrestressSummary, SectionSummary, Text, TorsionSummary, TrafficSummary, Verdict,
};
use crate::model::{BeamModel, VERSION};

pub(crate) const PROGRAM: &str = concat!("ferrospan ", env!("CARGO_PKG_VERSION"));

/// The main results of a model: the contents of `summary.json`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// The version of the format of files.
    pub format: usize,
    /// The program's name and version.
    pub program: &'static str,
    /// The model's title.
    pub title: String,
    /// What deserves a second look.
    pub warnings: Vec<Text>,
    /// Every default and assumption that affects a number.
    pub assumptions: Vec<Text>,
    /// What a reader might take to have been checked, and was not.
    pub not_checked: Vec<Text>,
    /// `None` if nothing was checked, which is not a pass.
    pub verdict: Option<Verdict>,
    /// What the model asks for and could not be checked, each with its reason. Any entry withholds a pass.
    pub incomplete: Vec<Text>,
    /// The highest utilisation; infinite if something has no capacity.
    pub utilisation: Option<f64>,
    /// The check that has it.
    pub governing: Option<Text>,
    /// Everything that was held against a limit.
    pub checks: Vec<CheckSummary>,
    /// Each section by itself.
    pub sections: ByName<SectionSummary>,
    /// The results of `[beam]`.
    pub beam: Option<BeamSummary>,
    /// The results of `[torsion]`.
    pub torsion: Option<TorsionSummary>,
    /// The results of `[girder]`.
    pub girder: Option<GirderSummary>,
    /// The bars of a beam whose section has `cover`.
    pub design: Option<DesignSummary>,
    /// The results of `[deck]`.
    pub deck: Option<DeckSummary>,
}

/// The main results of a beam.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BeamSummary {
    /// The length over which curvature is averaged for the strain limit, if one is given.
    pub hinge_length_m: Option<f64>,
    /// The beam under each combination.
    pub combinations: ByName<CombinationSummary>,
    /// The elastic envelope of each traffic.
    pub traffic: ByName<TrafficSummary>,
    /// The beam under its prestress alone.
    pub prestress: Option<PrestressSummary>,
}

impl Analysis {
    /// The main results, as `summary.json` holds them but unrounded.
    pub fn summary(&self) -> Summary {
        let Self { model, responses, checks, notes, .. } = self;
        let governing = checks.governing();
        let sections = model.sections.iter().zip(&responses.sections);
        let torsion = model.torsion.as_ref().zip(responses.torsion.as_ref());
        Summary {
            format: VERSION,
            program: PROGRAM,
            title: model.title.clone(),
            warnings: notes.warnings.iter().cloned().map(Phrase::Warning).map(Text).collect(),
            assumptions: notes
                .assumptions
                .iter()
                .cloned()
                .map(Phrase::Assumption)
                .map(Text)
                .collect(),
            not_checked: checks
                .not_checked()
                .into_iter()
                .map(Phrase::Unchecked)
                .map(Text)
                .collect(),
            verdict: checks.verdict(),
            incomplete: checks.incomplete().cloned().map(Phrase::Omission).map(Text).collect(),
            utilisation: governing.map(|check| check.utilisation()),
            governing: governing.map(|check| Text(Phrase::Check(Box::new(check.clone())))),
            checks: checks.made().map(CheckSummary::new).collect(),
            sections: ByName::new(sections.map(|(section, response)| {
                (section.name.as_str(), SectionSummary::new(section, response))
            })),
            beam: model.beam.as_ref().map(|beam| self.beam_summary(beam)),
            torsion: torsion.map(|(torsion, response)| TorsionSummary::new(torsion, response)),
            girder: responses.girder.as_ref().map(GirderSummary::new),
            design: self.design_summary(),
            deck: self.deck_summary(),
        }
    }

    pub(crate) fn design_summary(&self) -> Option<DesignSummary> {
        Some(DesignSummary::new(self.model.description()?, self.design.as_ref()?))
    }

    fn beam_summary(&self, beam: &BeamModel) -> BeamSummary {
        let combinations = self.cases().map(|checked| {
            (checked.case.combination.name.as_str(), CombinationSummary::new(checked))
        });
        let traffic = beam.traffic.iter().zip(&self.responses.traffic);
        BeamSummary {
            hinge_length_m: beam.settings.hinge_length,
            combinations: ByName::new(combinations),
            traffic: ByName::new(
                traffic.map(|(traffic, response)| {
                    (traffic.name.as_str(), TrafficSummary::new(response))
                }),
            ),
            prestress: PrestressSummary::of(self),
        }
    }
}
