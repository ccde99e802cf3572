//! The elastic envelope of a traffic.

use super::along::{along, mark_peaks};
use super::{Block, Part};
use crate::analysis::traffic::TrafficPoint;
use crate::analysis::traffic::TrafficResponse;
use crate::analysis::traffic::Worst;
use crate::beam::Layout;
use crate::model::Traffic;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::kilo_list;
use crate::report::table::{Cell, Table, row, shown};
use crate::report::words::labels::at;

#[derive(Clone, Copy)]
pub(crate) struct Effect {
    pub name: &'static str,
    /// As in the name of a result.
    pub unit: &'static str,
    pub scale: f64,
    pub of: fn(&TrafficPoint) -> &[Worst; 2],
    /// The name of the force that goes with it.
    pub coincident: Option<&'static str>,
    /// Its name and unit for a reader.
    label: [&'static str; 2],
}

pub(crate) const EFFECTS: [Effect; 3] = [
    Effect {
        name: "moment",
        unit: "knm",
        scale: 1e-3,
        of: |own| &own.moment,
        coincident: Some("shear_kn"),
        label: ["Moment", "kN m"],
    },
    Effect {
        name: "shear",
        unit: "kn",
        scale: 1e-3,
        of: |own| &own.shear,
        coincident: Some("moment_knm"),
        label: ["Shear", "kN"],
    },
    Effect {
        name: "deflection",
        unit: "mm",
        scale: 1e3,
        of: |own| &own.deflection,
        coincident: None,
        label: ["Deflection", "mm"],
    },
];

pub(super) fn part<'a>(
    layout: &'a Layout,
    traffic: &'a Traffic,
    result: &'a TrafficResponse,
) -> Part<'a> {
    let stem = move |suffix: &str| format!("traffic-{}{suffix}", traffic.name);
    let heading = move || format!("Traffic {}: elastic envelope", traffic.name);
    let extremes = EFFECTS.map(|Effect { scale, of, label: [label, unit], .. }| {
        let [least, greatest] = [0, 1]
            .map(|side| result.peak(of, side))
            .map(|(x, own)| format!("{} {unit} {}", shown(own.value * scale), at(x)));
        (label, format!("from {least} to {greatest}"))
    });
    let reactions = [("Largest reactions", 1), ("Least reactions", 0)].map(|(label, side)| {
        (
            label,
            format!(
                "{} kN",
                kilo_list(&result.reactions.iter().map(|own| own[side].value).collect::<Vec<_>>())
            ),
        )
    });
    Part {
        heading: heading(),
        summary: vec![Block::facts(extremes.into_iter().chain(reactions).collect())],
        tables: Box::new(move || {
            vec![(stem(""), envelope(result)), (stem("-reactions"), supports(layout, result))]
        }),
        figures: Box::new(move || vec![(stem(""), figure(layout, heading(), result))]),
    }
}

fn place(worst: &Worst) -> Vec<Cell> {
    row![worst.vehicle.map(|own| own[0]), worst.vehicle.map_or("", |own| heading_name(own[1]))]
}

fn envelope(result: &TrafficResponse) -> Table {
    let mut table = Table::new(&["x_m"], result.points.iter().map(|point| row![point.x]));
    for Effect { name, unit, scale, of, coincident, .. } in EFFECTS {
        for (side, end) in ["min", "max"].into_iter().enumerate() {
            let suffixes = [Some(unit), coincident, Some("front_axle_m"), Some("heading")];
            table.columns.extend(
                suffixes.into_iter().flatten().map(|suffix| format!("{end}_{name}_{suffix}")),
            );
            for (cells, point) in table.rows.iter_mut().zip(&result.points) {
                let worst = &of(point)[side];
                cells.push((worst.value * scale).into());
                cells.extend(
                    worst
                        .coincident
                        .map(|own| Cell::from(own / 1e3))
                        .into_iter()
                        .chain(place(worst)),
                );
            }
        }
    }
    table
}

fn supports(layout: &Layout, result: &TrafficResponse) -> Table {
    let columns = [
        "x_m",
        "min_reaction_kn",
        "min_front_axle_m",
        "min_heading",
        "max_reaction_kn",
        "max_front_axle_m",
        "max_heading",
    ];
    let line = |(&x, [least, greatest]): (&f64, &[Worst; 2])| {
        [row![x, least.value / 1e3], place(least), row![greatest.value / 1e3], place(greatest)]
            .concat()
    };
    Table::new(&columns, layout.ends.iter().zip(&result.reactions).map(line))
}

fn figure(layout: &Layout, title: String, result: &TrafficResponse) -> Figure {
    let panel = |Effect { name, scale, of, label, .. }: Effect| {
        let mut panel = Panel::new("", &label.join(", "));
        for (side, sign, colour) in [(0, -1.0, Colour::ORANGE), (1, 1.0, Colour::BLUE)] {
            let line: Vec<_> = result
                .points
                .iter()
                .map(|point| [point.x, of(point)[side].value * scale])
                .collect();
            panel.area(line.clone(), colour);
            mark_peaks(&mut panel, &line, &layout.ends, &[sign], colour);
            panel.line(line, Stroke::solid(colour), "");
        }
        (if name == "shear" { panel } else { panel.downwards() }, 400.0)
    };
    along(
        layout,
        title,
        "The traffic alone. Moments are drawn on the tension side.".into(),
        EFFECTS.map(panel).into(),
    )
}

pub(crate) fn heading_name(heading: f64) -> &'static str {
    if heading > 0.0 { "right" } else { "left" }
}
