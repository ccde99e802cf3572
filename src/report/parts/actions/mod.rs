//! The state of a section under one set of actions.

mod panels;

use super::{Fact, Part, PartFile, Passage};
use crate::analysis::actions::ActionResponse;
use crate::basics::Bounds;
use crate::model::SectionModel;
use crate::report::numbers::{shown, shown_ratio};
use crate::report::plot::Figure;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::state_name;
use crate::results::ActionTables;

pub(super) fn part<'a>(model: &'a SectionModel, response: &'a ActionResponse) -> Part<'a> {
    let section = &model.name;
    let stem = format!("section-{section}-{}", response.name);
    let title = say!(
        "Section {section} under {name} ({state} state)",
        "Сечение {section}, усилия {name} ({state})",
        section,
        name = response.name,
        state = state_name(response.state)
    );
    let mut heading = title.clone();
    if response.stresses.is_none() {
        heading += say!(": BEYOND ITS CAPACITY", ": НЕСУЩАЯ СПОСОБНОСТЬ ПРЕВЫШЕНА");
    }
    let table_stem = stem.clone();
    Part {
        heading,
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(move || tables(&table_stem, response)),
        figures: Box::new(move || figures(&stem, &title, model, response)),
    }
}

fn tables(stem: &str, response: &ActionResponse) -> Vec<PartFile<CellTable>> {
    let ActionTables { bars, interaction } = ActionTables::new(response);
    let mut tables = Vec::new();
    if response.stresses.is_some() {
        let table = CellTable::headed(&["y_mm", "z_mm", "area_mm2", "strain", "stress_mpa"], &bars);
        tables.push(PartFile::new(stem, table));
    }
    tables.push(PartFile::new(format!("{stem}-interaction"), CellTable::of(&interaction)));
    tables
}

fn figures(
    stem: &str,
    title: &Wording,
    model: &SectionModel,
    response: &ActionResponse,
) -> Vec<PartFile<Figure>> {
    let figure = |panels| Figure { title: title.clone(), subtitle: loading(response), panels };
    let mut figures = Vec::new();
    if let (Some(stresses), Some(section)) = (&response.stresses, model.reinforced()) {
        let panels = vec![
            panels::drawing(stresses).with_height(700.0),
            panels::strains(stresses).with_height(330.0),
            panels::concrete_stresses(section, stresses).with_height(370.0),
        ];
        figures.push(PartFile::new(stem, figure(panels)));
    }
    let curves = panels::interaction(response).map(|panel| panel.with_height(650.0));
    figures.push(PartFile::new(format!("{stem}-interaction"), figure(curves.collect())));
    figures
}

fn loading(response: &ActionResponse) -> Wording {
    let Some(actions) = response.actions else {
        return say!(
            "the measured value is beyond the strain limits",
            "измеренное значение выходит за предельные деформации"
        );
    };
    say!(
        "N = {axial} kN, Mx = {moment} kN m, My = {lateral} kN m",
        "N = {axial} кН; Mx = {moment} кН·м; My = {lateral} кН·м",
        axial = shown(actions.axial / 1e3),
        moment = shown(actions.moment / 1e3),
        lateral = shown(actions.lateral_moment / 1e3)
    )
}

fn stress_range(stresses: Bounds) -> Wording {
    let Bounds { least, greatest } = stresses.map(|stress| shown(stress / 1e6));
    say!("from {least} to {greatest} MPa", "от {least} до {greatest} МПа", least, greatest)
}

fn facts(response: &ActionResponse) -> Vec<Fact> {
    let mut facts = vec![Fact::new(say!("Actions", "Усилия"), loading(response))];
    if response.capacity_factor > 0.0 {
        facts.push(Fact::new(
            say!("Utilisation", "Коэффициент использования"),
            shown_ratio(1.0 / response.capacity_factor),
        ));
    }
    let Some(stresses) = &response.stresses else { return facts };
    let plane = stresses.plane;
    let strain = say!(
        "{strain} ‰ at the centroid; curvatures {curvature} and {lateral} 1/m",
        "{strain} ‰ в центре тяжести; кривизны {curvature} и {lateral} 1/м",
        strain = shown(plane.strain * 1e3),
        curvature = shown(plane.curvature),
        lateral = shown(plane.lateral_curvature)
    );
    facts.push(Fact::new(say!("Strain", "Деформация"), strain));
    if let Some(axis) = stresses.neutral_axis() {
        let text = say!(
            "{depth} mm from the most compressed fibre, at {angle:.1}°",
            "{depth} мм от наиболее сжатого волокна, под углом {angle:.1}°",
            depth = shown(axis.depth * 1e3),
            angle = axis.angle.to_degrees()
        );
        facts.push(Fact::new(say!("Neutral axis", "Нейтральная ось"), text));
    }
    let phase = if stresses.section.cracked {
        say!(", without tension", ", без учёта растянутой зоны")
    } else {
        say!(", uncracked", ", без трещин")
    };
    facts.push(Fact::new(
        say!("Concrete", "Бетон"),
        stress_range(stresses.concrete_stresses) + phase,
    ));
    facts.extend(
        stresses
            .bar_stresses()
            .map(|in_bars| Fact::new(say!("Bars", "Арматура"), stress_range(in_bars))),
    );
    facts
}
