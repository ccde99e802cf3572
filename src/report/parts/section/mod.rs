//! A section: its drawing and its moment-curvature tables.

mod beam_steel;
mod callouts;
mod cracking;
mod dimensions;
mod drawing;
mod figures;
mod names;
mod paper;
mod pieces;
mod symbols;

pub(super) use cracking::cracking_part;
pub(crate) use figures::gallery;
pub(crate) use names::bars as bars_name;
pub(super) use pieces::marked_pieces;

use super::{Fact, Part, PartFile, Passage};
use crate::analysis::cracks::cracking_moments;
use crate::analysis::ideal::follows_sp63_formulas;
use crate::analysis::section::SectionResponse;
use crate::basics::trim;
use crate::model::{Combination, Model, SectionKind, State};
use crate::report::document::{Listing, entries};
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::{bending_name, governs_name, state_name};
use crate::results::{BendingSummary, MomentCurvatureEvent, MomentCurvatureRow};
use crate::section::{Bending, Point};

pub(super) fn millimetres(point: Point) -> [f64; 2] {
    point.map(|value| value * 1e3)
}

/// A panel for points that [`millimetres`] gives.
pub(super) fn to_scale() -> Panel {
    Panel::new(say!("y, mm", "y, мм"), say!("z, mm", "z, мм")).equal_scales()
}

/// `index` is the section's among those of the model.
pub(super) fn part<'a>(model: &'a Model, index: usize, response: &'a SectionResponse) -> Part<'a> {
    let section = &model.sections[index];
    let name = &section.name;
    let description = match &section.kind {
        SectionKind::Reinforced(section) => names::describe(section),
        SectionKind::Elastic(stiffness) => say!(
            "elastic, EI = {stiffness} kN m²",
            "упругое, EI = {stiffness} кН·м²",
            stiffness = trim(stiffness / 1e3)
        ),
        SectionKind::Tables(_) => {
            say!("given by its moment-curvature curve", "задано диаграммой «момент — кривизна»")
        }
    };
    // A given curve is the same in every state.
    let states = if section.reinforced().is_some() { &State::ALL[..] } else { &State::ALL[..1] };
    let has_tables = !matches!(section.kind, SectionKind::Elastic(_));
    let heading =
        say!("Section {name}: {description}", "Сечение {name}: {description}", name, description);
    let table = has_tables.then(|| Passage::Table(moments(model, response, states)));
    let by_formula =
        cracking_by_formula(model, index, response).map(|fact| Passage::Facts(vec![fact]));
    Part {
        heading: heading + proviso(model),
        summary: table.into_iter().chain(by_formula).collect(),
        tables: Box::new(move || {
            Vec::from_iter(
                has_tables
                    .then(|| PartFile::new(format!("section-{name}"), moment_curvature(response))),
            )
        }),
        figures: Box::new(move || {
            let shape = figures::shape(model, index)
                .map(|figure| PartFile::new(format!("section-{name}-shape"), figure));
            let title = say!(
                "Section {name}: moment against curvature",
                "Сечение {name}: диаграмма «момент — кривизна»",
                name
            );
            let curves = has_tables.then(|| {
                PartFile::new(
                    format!("section-{name}"),
                    curves(title + proviso(model), response, states),
                )
            });
            shape.into_iter().chain(curves).collect()
        }),
    }
}

/// A section's moments leave out the beam's tendons, whose level changes along it.
fn proviso(model: &Model) -> Wording {
    if has_tendons(model) {
        say!(", without tendons", ", без напрягаемой арматуры")
    } else {
        Wording::default()
    }
}

fn has_tendons(model: &Model) -> bool {
    model.beam.as_ref().is_some_and(|beam| !beam.tendons.is_empty())
}

/// The cracking moments that the beam takes, where they are not those of the section's table.
fn cracking_by_formula(model: &Model, index: usize, response: &SectionResponse) -> Option<Fact> {
    let section = model.sections[index].reinforced()?;
    let beam = model.beam.as_ref().filter(|beam| beam.tendons.is_empty())?;
    let takes_formula = |combination: &Combination| {
        beam.asks_for_crack_widths(combination)
            || combination.state != State::Strength && follows_sp63_formulas(section)
    };
    let service = response.in_state(State::Service);
    let taken = cracking_moments(section, service);
    let differs = |bending: Bending| {
        let traced = service.table(bending).and_then(|table| table.cracking());
        traced.is_some_and(|point| shown(point.moment / 1e3) != shown(taken[bending] / 1e3))
    };
    let applies = beam.zones().any(|zone| zone.section == index)
        && beam.combinations.iter().any(takes_formula)
        && Bending::BOTH.into_iter().any(differs);
    let text = say!(
        "{sagging} kN m in sagging and {hogging} in hogging, by the code's formula for the elastic section. \
         The checks take these; the table's follow the concrete's diagram",
        "{sagging} кН·м при растянутом низе и {hogging} при растянутом верхе, по формуле норм для приведённого сечения. \
         В проверки входят они; моменты в таблице найдены по диаграмме бетона",
        sagging = shown(taken.bottom / 1e3),
        hogging = shown(taken.top / 1e3)
    );
    let symbol = section.rules().symbols().cracking_moment;
    applies.then(|| Fact::new(say!("{symbol} of the beam", "{symbol} балки", symbol), text))
}

fn moments(model: &Model, response: &SectionResponse, states: &[State]) -> Listing {
    let without_capacity = match has_tendons(model) {
        true => say!("needs the tendons", "только с напрягаемой арматурой"),
        false => say!("no capacity", "момент не воспринимается"),
    };
    let mut rows = Vec::new();
    for &state in states {
        for bending in Bending::BOTH {
            let summary = BendingSummary::new(response.in_state(state).table(bending));
            // A state is named only if there is another to tell it from.
            let mut label = bending_name(bending);
            if states.len() > 1 {
                label =
                    say!("{state} {label}", "{state}, {label}", state = state_name(state), label);
            }
            rows.push(entries![
                label,
                summary.cracking_moment_knm,
                summary.yield_moment_knm,
                summary.ultimate_moment_knm,
                summary.governs.map_or(without_capacity.clone(), governs_name)
            ]);
        }
    }
    let headings = [
        say!("Moments, kN m", "Моменты, кН·м"),
        say!("cracking", "трещины"),
        say!("yield", "текучесть"),
        say!("ultimate", "предельный"),
        say!("governs", "определяет"),
    ];
    Listing::new(headings, rows)
}

fn moment_curvature(response: &SectionResponse) -> CellTable {
    let rows = MomentCurvatureRow::all(response);
    CellTable::headed(&["state", "curvature_per_m", "moment_knm", "event"], &rows)
}

fn event_name(event: MomentCurvatureEvent) -> Wording {
    match event {
        MomentCurvatureEvent::Cracking => say!("cracking", "трещины"),
        MomentCurvatureEvent::Yield => say!("yield", "текучесть"),
        MomentCurvatureEvent::Limit => say!("limit", "предел"),
    }
}

fn curves(title: Wording, response: &SectionResponse, states: &[State]) -> Figure {
    let mut panel = Panel::new(
        say!("Curvature, 1/m (sagging positive)", "Кривизна, 1/м (плюс — растянут низ)"),
        say!("Moment, kN m", "Момент, кН·м"),
    );
    let point = |row: &MomentCurvatureRow| [row.curvature_per_m, row.moment_knm];
    for (&state, colour) in states.iter().zip([Colour::BLUE, Colour::RED]) {
        let rows = MomentCurvatureRow::in_state(response, state);
        let name = if states.len() > 1 {
            state_name(state)
        } else {
            say!("the given curve", "заданная диаграмма")
        };
        panel.line(rows.iter().map(point), Stroke::solid(colour), name);
        for row in &rows {
            let Some(event) = row.event else { continue };
            let text = say!(alike "{event} {moment}", event = event_name(event), moment = shown(row.moment_knm));
            panel.note(point(row), text, colour);
        }
    }
    Figure::single(title, Wording::default(), panel)
}
