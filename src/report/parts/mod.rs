//! What is said, tabulated and drawn for each kind of result, whatever the medium.

mod beam;
mod beam_figure;
pub(super) mod checks;
mod elevation;
mod girder;
mod section;
mod torsion;
pub(super) mod words;

use super::plot::Figure;
use super::table::Table;
use crate::analysis::Analysis;

/// Results in brief.
pub(super) enum Block {
    Facts(Vec<(&'static str, String)>),
    Table(Table),
}

/// Makes tables or figures, each with the stem of its file's name, only when they are wanted.
type Files<'a, T> = Box<dyn Fn() -> Vec<(String, T)> + 'a>;

/// One section, one combination, and so on.
pub(super) struct Part<'a> {
    pub heading: String,
    pub summary: Vec<Block>,
    pub tables: Files<'a, Table>,
    pub figures: Files<'a, Figure>,
}

pub(super) fn all(analysis: &Analysis) -> Vec<Part<'_>> {
    let model = &analysis.model;
    let mut parts: Vec<Part> = model
        .sections
        .iter()
        .zip(&analysis.sections)
        .map(|(own, result)| section::part(own, result))
        .collect();
    if let Some(beam) = &model.beam {
        let combinations = beam.combinations.iter().zip(&analysis.combinations);
        parts.extend(
            combinations.map(|(combination, result)| {
                beam::Case { model, beam, combination, result }.part()
            }),
        );
    }
    parts.extend(
        model
            .torsion
            .as_ref()
            .zip(analysis.torsion.as_ref())
            .map(|(own, result)| torsion::part(own, result)),
    );
    parts.extend(
        model
            .girder
            .as_ref()
            .zip(analysis.girder.as_ref())
            .map(|(own, result)| girder::part(own, result)),
    );
    parts
}
