//! A section: its drawing and its moment-curvature tables.

mod cracking;
mod drawing;

pub(super) use cracking::cracking_part;
pub(super) use drawing::millimetres;

use super::{Part, Passage};
use crate::analysis::section::SectionResponse;
use crate::basics::trim;
use crate::model::{SectionKind, SectionModel, State};
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{CellTable, row};
use crate::report::wording::Wording;
use crate::report::words::labels::{bending_name, governs_name};
use crate::results::{BendingSummary, MomentCurvatureEvent, MomentCurvatureRow};
use crate::section::Bending;

pub(super) fn part<'a>(model: &'a SectionModel, response: &'a SectionResponse) -> Part<'a> {
    let name = &model.name;
    let description = match &model.kind {
        SectionKind::Reinforced(section) => drawing::describe(section),
        SectionKind::Elastic(stiffness) => format!("elastic, EI = {} kN m²", trim(stiffness / 1e3)),
        SectionKind::Tables(_) => "given by its moment-curvature curve".into(),
    };
    // A given curve is the same in every state.
    let states = if model.reinforced().is_some() { &State::ALL[..] } else { &State::ALL[..1] };
    let has_tables = !matches!(model.kind, SectionKind::Elastic(_));
    Part {
        heading: Wording::from(format!("Section {name}: {description}")),
        summary: Vec::from_iter(has_tables.then(|| Passage::cells(moments(response, states)))),
        tables: Box::new(move || {
            Vec::from_iter(
                has_tables.then(|| (format!("section-{name}"), moment_curvature(response))),
            )
        }),
        figures: Box::new(move || {
            let drawing = model
                .reinforced()
                .map(|section| (format!("section-{name}-shape"), drawing::figure(name, section)));
            let curves =
                has_tables.then(|| (format!("section-{name}"), curves(name, response, states)));
            drawing.into_iter().chain(curves).collect()
        }),
    }
}

fn moments(response: &SectionResponse, states: &[State]) -> CellTable {
    let mut rows = Vec::new();
    for &state in states {
        for bending in Bending::BOTH {
            let summary = BendingSummary::new(response.in_state(state).table(bending));
            let label = format!("{} {}", state_label(state, states), bending_name(bending));
            rows.push(row![
                label.trim(),
                summary.cracking_moment_knm,
                summary.yield_moment_knm,
                summary.ultimate_moment_knm,
                summary.governs.map_or("no capacity".into(), governs_name)
            ]);
        }
    }
    CellTable::new(&["Moments, kN m", "cracking", "yield", "ultimate", "governs"], rows)
}

/// A state is named only if there is another to tell it from.
fn state_label(state: State, states: &[State]) -> &'static str {
    if states.len() > 1 { state.name() } else { "" }
}

fn moment_curvature(response: &SectionResponse) -> CellTable {
    let rows = MomentCurvatureRow::all(response);
    if rows.is_empty() {
        return CellTable::new(&["state", "curvature_per_m", "moment_knm", "event"], []);
    }
    CellTable::of(&rows)
}

fn event_name(event: MomentCurvatureEvent) -> &'static str {
    match event {
        MomentCurvatureEvent::Cracking => "cracking",
        MomentCurvatureEvent::Yield => "yield",
        MomentCurvatureEvent::Limit => "limit",
    }
}

fn curves(name: &str, response: &SectionResponse, states: &[State]) -> Figure {
    let mut panel = Panel::new("Curvature, 1/m (sagging positive)", "Moment, kN m");
    let point = |row: &MomentCurvatureRow| [row.curvature_per_m, row.moment_knm];
    for (&state, colour) in states.iter().zip([Colour::BLUE, Colour::RED]) {
        let rows = MomentCurvatureRow::in_state(response, state);
        panel.line(rows.iter().map(point), Stroke::solid(colour), state_label(state, states));
        for row in &rows {
            let Some(event) = row.event else { continue };
            let text = format!("{} {}", event_name(event), shown(row.moment_knm));
            panel.note(point(row), text, colour);
        }
    }
    Figure::single(format!("Section {name}: moment against curvature"), String::new(), panel)
}
