//! The state of a section under one set of actions.

mod panels;

use super::{Fact, Part, Passage};
use crate::analysis::actions::ActionResponse;
use crate::basics::Bounds;
use crate::report::numbers::{shown, shown_ratio};
use crate::report::plot::Figure;
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::results::ActionTables;

pub(super) fn part<'a>(section: &'a str, response: &'a ActionResponse) -> Part<'a> {
    let stem = format!("section-{section}-{}", response.name);
    let title =
        format!("Section {section} under {} ({} state)", response.name, response.state.name());
    let failure = if response.stresses.is_some() { "" } else { ": BEYOND ITS CAPACITY" };
    let table_stem = stem.clone();
    Part {
        heading: Wording::from(format!("{title}{failure}")),
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(move || tables(&table_stem, response)),
        figures: Box::new(move || figures(&stem, &title, response)),
    }
}

fn tables(stem: &str, response: &ActionResponse) -> Vec<(String, CellTable)> {
    let ActionTables { bars, interaction } = ActionTables::new(response);
    let mut tables = Vec::new();
    if response.stresses.is_some() {
        let table = if bars.is_empty() {
            CellTable::new(&["y_mm", "z_mm", "area_mm2", "strain", "stress_mpa"], [])
        } else {
            CellTable::of(&bars)
        };
        tables.push((stem.into(), table));
    }
    tables.push((format!("{stem}-interaction"), CellTable::of(&interaction)));
    tables
}

fn figures(stem: &str, title: &str, response: &ActionResponse) -> Vec<(String, Figure)> {
    let figure =
        |panels| Figure { title: title.into(), subtitle: loading(response).into(), panels };
    let mut figures = Vec::new();
    if let Some(stresses) = &response.stresses {
        let panels = vec![
            (panels::drawing(stresses), 700.0),
            (panels::strains(stresses), 330.0),
            (panels::concrete_stresses(stresses), 370.0),
        ];
        figures.push((stem.into(), figure(panels)));
    }
    let curves = panels::interaction(response).map(|panel| (panel, 650.0));
    figures.push((format!("{stem}-interaction"), figure(curves.collect())));
    figures
}

fn loading(response: &ActionResponse) -> String {
    let Some(actions) = response.actions else {
        return "the measured value is beyond the strain limits".into();
    };
    format!(
        "N = {} kN, Mx = {} kN m, My = {} kN m",
        shown(actions.axial / 1e3),
        shown(actions.moment / 1e3),
        shown(actions.lateral_moment / 1e3)
    )
}

fn stress_range(stresses: Bounds) -> String {
    format!("from {} to {} MPa", shown(stresses.least / 1e6), shown(stresses.greatest / 1e6))
}

fn facts(response: &ActionResponse) -> Vec<Fact> {
    let mut facts = vec![Fact::new("Actions", loading(response))];
    if response.capacity_factor > 0.0 {
        facts.push(Fact::new("Utilisation", shown_ratio(1.0 / response.capacity_factor)));
    }
    let Some(stresses) = &response.stresses else { return facts };
    let plane = stresses.plane;
    let strain = format!(
        "{} ‰ at the centroid; curvatures {} and {} 1/m",
        shown(plane.strain * 1e3),
        shown(plane.curvature),
        shown(plane.lateral_curvature)
    );
    facts.push(Fact::new("Strain", strain));
    if let Some(axis) = stresses.neutral_axis() {
        let text = format!(
            "{} mm from the most compressed fibre, at {:.1}°",
            shown(axis.depth * 1e3),
            axis.angle.to_degrees()
        );
        facts.push(Fact::new("Neutral axis", text));
    }
    let phase = if stresses.section.cracked { "without tension" } else { "uncracked" };
    let in_concrete = stress_range(stresses.concrete_stresses);
    facts.push(Fact::new("Concrete", format!("{in_concrete}, {phase}")));
    facts.extend(stresses.bar_stresses().map(|in_bars| Fact::new("Bars", stress_range(in_bars))));
    facts
}
