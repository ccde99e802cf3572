//! What is said, tabulated and drawn for each kind of result, whatever the medium.

mod actions;
mod along;
pub(super) mod bars;
mod beam;
mod beam_figure;
mod captions;
pub(super) mod checks;
pub(super) mod deck;
pub(super) mod elevation;
pub(super) mod girder;
mod inclined;
mod influence;
mod life;
mod load_path;
mod prestress;
pub(super) mod section;
mod torsion;
mod traffic;
mod twist;
mod zones;

use super::document::Listing;
use super::plot::Figure;
use super::table::CellTable;
use super::wording::Wording;
use crate::results::Analysis;

/// One result in words, after its label.
pub(super) struct Fact {
    pub label: Wording,
    pub text: Wording,
}

impl Fact {
    fn new(label: Wording, text: Wording) -> Self {
        Self { label, text }
    }
}

/// Results in brief.
pub(super) enum Passage {
    Facts(Vec<Fact>),
    /// Of the table that follows.
    Caption(Wording),
    Table(Listing),
}

/// A table or a figure that gets a file to itself.
pub(crate) struct PartFile<T> {
    /// The file's name without its extension, before it is made safe.
    pub stem: String,
    pub contents: T,
}

impl<T> PartFile<T> {
    fn new(stem: impl Into<String>, contents: T) -> Self {
        Self { stem: stem.into(), contents }
    }
}

/// Makes tables or figures only when they are wanted.
type Files<'a, T> = Box<dyn Fn() -> Vec<PartFile<T>> + 'a>;

/// One section, one combination, and so on.
pub(super) struct Part<'a> {
    pub heading: Wording,
    pub summary: Vec<Passage>,
    pub tables: Files<'a, CellTable>,
    pub figures: Files<'a, Figure>,
}

pub(super) fn all(analysis: &Analysis) -> Vec<Part<'_>> {
    let Analysis { model, responses, .. } = analysis;
    let mut parts = Vec::new();
    let described = responses.member(model).filter(|member| member.model.description.is_some());
    parts.extend(described.map(|member| zones::part(model, member)));
    for (index, (section, response)) in model.sections.iter().zip(&responses.sections).enumerate() {
        if described.is_some_and(|member| member.model.zones().any(|zone| zone.section == index)) {
            continue;
        }
        parts.push(section::part(model, index, response));
        parts.extend(section::cracking_part(section, response));
        parts.extend(response.actions.iter().map(|action| actions::part(section, action)));
    }
    if let Some(member) = responses.member(model) {
        let layout = &member.model.layout;
        parts.extend(
            member
                .ageing()
                .map(|(beam, history)| life::part(beam, history, &responses.combinations)),
        );
        parts
            .extend(responses.prestress.as_ref().map(|response| prestress::part(member, response)));
        parts
            .extend(responses.influence_lines.as_ref().map(|lines| influence::part(layout, lines)));
        for (traffic, response) in member.model.traffic.iter().zip(&responses.traffic) {
            parts.push(traffic::part(layout, traffic, response));
        }
    }
    for checked in analysis.cases() {
        let case = checked.case;
        let shear_spans = case.response.solved().and_then(|solved| solved.shear_spans.as_deref());
        parts.push(beam::part(checked));
        parts.extend(shear_spans.map(|spans| inclined::part(case, spans)));
        parts.extend(case.twist.map(|response| twist::part(case, response)));
    }
    parts.extend(deck::all(analysis));
    if let (Some(torsion), Some(response)) = (&model.torsion, &responses.torsion) {
        parts.push(torsion::part(torsion, response));
    }
    if let (Some(girder), Some(response)) = (&model.girder, &responses.girder) {
        parts.push(girder::part(girder, response));
    }
    parts.extend(bars::BarredMember::of(analysis).map(bars::BarredMember::part));
    parts
}
