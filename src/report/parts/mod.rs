//! What is said, tabulated and drawn for each kind of result, whatever the medium.

mod actions;
mod beam;
mod beam_figure;
pub(super) mod checks;
mod elevation;
mod envelope;
mod girder;
pub(super) mod inclined;
mod influence;
mod prestress;
mod section;
mod torsion;
pub(super) mod traffic;
mod twist;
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
    let mut parts = Vec::new();
    for (own, result) in model.sections.iter().zip(&analysis.sections) {
        let mut part = section::part(own, result);
        if model.beam.as_ref().is_some_and(|beam| !beam.tendons.is_empty()) {
            part.heading += ", without tendons";
        }
        parts.push(part);
        parts.extend(section::cracking_part(own, result));
        parts.extend(result.actions.iter().map(|action| actions::part(&own.name, action)));
    }
    if let Some(beam) = &model.beam {
        parts.extend(analysis.prestress.as_ref().map(|own| prestress::part(model, beam, own)));
        parts.extend(
            analysis.influence_lines.as_ref().map(|own| influence::part(&beam.layout, own)),
        );
        parts.extend(
            beam.traffic
                .iter()
                .zip(&analysis.traffic)
                .map(|(own, result)| traffic::part(&beam.layout, own, result)),
        );
        for (combination, result) in beam.combinations.iter().zip(&analysis.combinations) {
            let case = beam::Case {
                model,
                beam,
                combination,
                result,
                prestress: analysis.prestress.as_ref(),
            };
            parts.push(case.part());
            parts.extend(result.shear_spans.as_deref().map(|spans| inclined::part(case, spans)));
            parts.extend(result.twist.as_ref().map(|own| twist::part(case, own)));
        }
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
