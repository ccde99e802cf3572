//! The elastic envelope of a traffic.

use super::along::{Trace, along, diagram, mark_peaks};
use super::captions::{self, kilonewtons, millimetres};
use super::{Fact, Part, PartFile, Passage};
use crate::analysis::traffic::{TrafficPoint, TrafficResponse, WorstEffect};
use crate::basics::Bounds;
use crate::beam::Layout;
use crate::model::Traffic;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::{at, vehicle_remarks};
use crate::results::{TrafficEnvelopeRow, TrafficSummary, TrafficTables};

const PANEL_HEIGHT: f64 = 400.0;

pub(super) fn part<'a>(
    layout: &'a Layout,
    traffic: &'a Traffic,
    response: &'a TrafficResponse,
) -> Part<'a> {
    let stem = move |suffix: &str| format!("traffic-{}{suffix}", traffic.name);
    let heading = move || {
        say!(
            "Traffic {name}: elastic envelope",
            "Подвижная нагрузка {name}: огибающие по упругому расчёту",
            name = traffic.name
        )
    };
    Part {
        heading: heading(),
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(move || {
            let tables = TrafficTables::new(layout, response);
            vec![
                PartFile::new(stem(""), CellTable::of(&tables.envelope)),
                PartFile::new(stem("-reactions"), CellTable::of(&tables.reactions)),
            ]
        }),
        figures: Box::new(move || {
            let rows = TrafficTables::new(layout, response).envelope;
            vec![PartFile::new(stem(""), figure(layout, heading(), &rows))]
        }),
    }
}

fn facts(response: &TrafficResponse) -> Vec<Fact> {
    let summary = TrafficSummary::new(response);
    let reactions = |values: &[f64]| {
        say!("{list} kN", "{list} кН", list = Wording::numbers(values.iter().copied().map(shown)))
    };
    let in_kilonewton_metres =
        |moment: f64| say!("{moment} kN m", "{moment} кН·м", moment = shown(moment / 1e3));
    let moment = range(response, |point| &point.moment, in_kilonewton_metres);
    let shear = range(response, |point| &point.shear, |shear| kilonewtons(&[shear]));
    let deflection = range(response, |point| &point.deflection, millimetres);
    vec![
        Fact::new(say!("Moment", "Изгибающий момент"), moment),
        Fact::new(say!("Shear", "Поперечная сила"), shear),
        Fact::new(say!("Deflection", "Прогиб"), deflection),
        Fact::new(
            say!("Largest reactions", "Наибольшие реакции"),
            reactions(&summary.max_reactions_kn),
        ),
        Fact::new(
            say!("Least reactions", "Наименьшие реакции"),
            reactions(&summary.min_reactions_kn),
        ),
    ]
}

/// The least and the greatest of an effect along the beam.
fn range(
    response: &TrafficResponse,
    effect: fn(&TrafficPoint) -> &Bounds<WorstEffect>,
    with_unit: fn(f64) -> Wording,
) -> Wording {
    let extreme = |x: f64, worst: &WorstEffect| {
        let mut text = say!(alike "{value} {place}", value = with_unit(worst.value), place = at(x));
        let remarks = worst.vehicle.as_ref().map(vehicle_remarks).unwrap_or_default();
        if !remarks.is_empty() {
            text += say!(alike " ({remarks})", remarks = Wording::join(remarks, ", "));
        }
        text
    };
    let at_least = response.peak(|point| &effect(point).least);
    let at_greatest = response.peak(|point| &effect(point).greatest);
    let least = extreme(at_least.x, &effect(at_least).least);
    let greatest = extreme(at_greatest.x, &effect(at_greatest).greatest);
    say!("from {least} to {greatest}", "от {least} до {greatest}", least, greatest)
}

fn figure(layout: &Layout, title: Wording, rows: &[TrafficEnvelopeRow]) -> Figure {
    let panel = |axis: Wording, effect: fn(&TrafficEnvelopeRow) -> Bounds| {
        let mut panel = diagram(axis);
        let least = rows.iter().map(|row| [row.x_m, effect(row).least]).collect();
        let greatest = rows.iter().map(|row| [row.x_m, effect(row).greatest]).collect();
        draw_bound(&mut panel, layout, greatest, 1.0);
        draw_bound(&mut panel, layout, least, -1.0);
        panel
    };
    let panels = [
        panel(captions::moment_axis(), |row| Bounds::new(row.min_moment_knm, row.max_moment_knm))
            .downwards(),
        panel(captions::shear_axis(), |row| Bounds::new(row.min_shear_kn, row.max_shear_kn)),
        panel(captions::deflection_axis(), |row| {
            Bounds::new(row.min_deflection_mm, row.max_deflection_mm)
        })
        .downwards(),
    ];
    let subtitle =
        say!("The traffic alone. ", "Только подвижная нагрузка. ") + captions::tension_side();
    along(layout, title, subtitle, panels.map(|panel| panel.with_height(PANEL_HEIGHT)).into())
}

/// Draws the greatest (`sign` 1) or the least (-1) bound of an envelope, with its peaks.
fn draw_bound(panel: &mut Panel, layout: &Layout, line: Trace, sign: f64) {
    let colour = if sign > 0.0 { Colour::BLUE } else { Colour::ORANGE };
    let name = if sign > 0.0 {
        say!("greatest", "максимум")
    } else {
        say!("least", "минимум")
    };
    panel.area(line.clone(), colour);
    mark_peaks(panel, layout, &line, &[sign], colour);
    panel.line(line, Stroke::solid(colour), name);
}
