//! The elastic envelope of a traffic.

use super::along::{along, mark_peaks};
use super::{Fact, Part, Passage};
use crate::analysis::traffic::{TrafficPoint, TrafficResponse, WorstEffect};
use crate::basics::Bounds;
use crate::beam::Layout;
use crate::model::Traffic;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::words::labels::{at, vehicle_remarks};
use crate::results::{TrafficEnvelopeRow, TrafficSummary, TrafficTables};

const PANEL_HEIGHT: f64 = 400.0;

pub(super) fn part<'a>(
    layout: &'a Layout,
    traffic: &'a Traffic,
    response: &'a TrafficResponse,
) -> Part<'a> {
    let stem = move |suffix: &str| format!("traffic-{}{suffix}", traffic.name);
    let heading = move || format!("Traffic {}: elastic envelope", traffic.name);
    Part {
        heading: heading().into(),
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(move || {
            let tables = TrafficTables::new(layout, response);
            vec![
                (stem(""), CellTable::of(&tables.envelope)),
                (stem("-reactions"), CellTable::of(&tables.reactions)),
            ]
        }),
        figures: Box::new(move || {
            let rows = TrafficTables::new(layout, response).envelope;
            vec![(stem(""), figure(layout, heading(), &rows))]
        }),
    }
}

fn facts(response: &TrafficResponse) -> Vec<Fact> {
    let summary = TrafficSummary::new(response);
    let forces = |values: &[f64]| {
        let values: Vec<String> =
            values.iter().copied().map(|value| shown(value).english).collect();
        format!("{} kN", values.join(", "))
    };
    let moment = range(response, |point| &point.moment, 1e-3, "kN m");
    let shear = range(response, |point| &point.shear, 1e-3, "kN");
    let deflection = range(response, |point| &point.deflection, 1e3, "mm");
    vec![
        Fact::new("Moment", moment),
        Fact::new("Shear", shear),
        Fact::new("Deflection", deflection),
        Fact::new("Largest reactions", forces(&summary.max_reactions_kn)),
        Fact::new("Least reactions", forces(&summary.min_reactions_kn)),
    ]
}

/// The least and the greatest of an effect along the beam. `scale` takes it from SI to its `unit`.
fn range(
    response: &TrafficResponse,
    effect: fn(&TrafficPoint) -> &Bounds<WorstEffect>,
    scale: f64,
    unit: &str,
) -> String {
    let extreme = |x: f64, worst: &WorstEffect| {
        let value = format!("{} {unit} {}", shown(worst.value * scale), at(x));
        let remarks = worst.vehicle.as_ref().map(vehicle_remarks).unwrap_or_default();
        if remarks.is_empty() {
            value
        } else {
            format!("{value} ({})", crate::report::wording::Wording::join(remarks, ", "))
        }
    };
    let at_least = response.peak(|point| &effect(point).least);
    let at_greatest = response.peak(|point| &effect(point).greatest);
    let least = extreme(at_least.x, &effect(at_least).least);
    let greatest = extreme(at_greatest.x, &effect(at_greatest).greatest);
    format!("from {least} to {greatest}")
}

fn figure(layout: &Layout, title: String, rows: &[TrafficEnvelopeRow]) -> Figure {
    let panel = |label: &str, effect: fn(&TrafficEnvelopeRow) -> Bounds| {
        let mut panel = Panel::new("", label);
        let least = rows.iter().map(|row| [row.x_m, effect(row).least]).collect();
        let greatest = rows.iter().map(|row| [row.x_m, effect(row).greatest]).collect();
        draw_bound(&mut panel, layout, least, -1.0, Colour::ORANGE);
        draw_bound(&mut panel, layout, greatest, 1.0, Colour::BLUE);
        panel
    };
    let panels = [
        panel("Moment, kN m", |row| Bounds::new(row.min_moment_knm, row.max_moment_knm))
            .downwards(),
        panel("Shear, kN", |row| Bounds::new(row.min_shear_kn, row.max_shear_kn)),
        panel("Deflection, mm", |row| Bounds::new(row.min_deflection_mm, row.max_deflection_mm))
            .downwards(),
    ];
    let subtitle = "The traffic alone. Moments are drawn on the tension side.";
    along(layout, title, subtitle.into(), panels.map(|panel| (panel, PANEL_HEIGHT)).into())
}

/// Draws one bound of an envelope, and marks its peaks of one `sign`.
fn draw_bound(panel: &mut Panel, layout: &Layout, line: Vec<[f64; 2]>, sign: f64, colour: Colour) {
    panel.area(line.clone(), colour);
    mark_peaks(panel, &line, &layout.ends, &[sign], colour);
    panel.line(line, Stroke::solid(colour), "");
}
