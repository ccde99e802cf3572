//! Envelopes, crack widths and shear resistance along a beam.

use super::beam::Case;
use super::beam_figure::mark_peaks;
use crate::analysis::EnvelopePoint;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::table::{Cell, Table, row};

pub(super) fn table(case: Case) -> Option<Table> {
    let columns = [
        "x_m",
        "min_deflection_mm",
        "max_deflection_mm",
        "min_moment_knm",
        "max_moment_knm",
        "min_shear_kn",
        "max_shear_kn",
        "total_deflection_mm",
        "top_crack_width_mm",
        "top_crack_spacing_mm",
        "bottom_crack_width_mm",
        "bottom_crack_spacing_mm",
        "shear_resistance_kn",
        "min_moment_arrangement",
        "max_moment_arrangement",
    ];
    let line = |point: &EnvelopePoint| {
        let bounds = [(point.deflection, 1e3), (point.moment, 1e-3), (point.shear, 1e-3)]
            .into_iter()
            .flat_map(|(own, scale)| own.0.map(|(value, _)| Cell::from(value * scale)));
        let cracks = point
            .cracks
            .into_iter()
            .flat_map(|own| row![own.map(|own| own.width * 1e3), own.map(|own| own.spacing * 1e3)]);
        let names = point
            .moment
            .0
            .map(|(_, index)| Cell::from(case.combination.arrangements[index].name.as_str()));
        let (total, resistance) =
            (point.total.map(|own| own[0].0[1].0 * 1e3), point.shear_check.map(|own| own.1 / 1e3));
        row![point.x]
            .into_iter()
            .chain(bounds)
            .chain(row![total])
            .chain(cracks)
            .chain(row![resistance])
            .chain(names)
            .collect()
    };
    (!case.result.envelope.is_empty())
        .then(|| Table::new(&columns, case.result.envelope.iter().map(line)))
}

/// Draws over the panels of deflection, moment and shear, which follow the elevation, and adds one
/// for crack widths.
pub(super) fn add_to(case: Case, panels: &mut Vec<(Panel, f64)>) {
    let (points, ends) = (&case.result.envelope, &case.beam.layout.ends);
    let draw = |panel: &mut Panel,
                value: &dyn Fn(&EnvelopePoint) -> Option<f64>,
                sign: f64,
                colour: Colour,
                name: &str| {
        if let Some(line) = points
            .iter()
            .map(|point| Some([point.x, value(point)?]))
            .collect::<Option<Vec<_>>>()
            .filter(|line| !line.is_empty())
        {
            mark_peaks(panel, &line, ends, &[sign], colour);
            panel.line(line, Stroke::solid(colour), name);
        }
    };
    for (side, sign) in [(0, -1.0), (1, 1.0)] {
        if case.combination.is_envelope() {
            draw(
                &mut panels[1].0,
                &|point| Some(point.deflection.0[side].0 * 1e3),
                sign,
                Colour::INK,
                "envelope",
            );
            draw(
                &mut panels[2].0,
                &|point| Some(point.moment.0[side].0 / 1e3),
                sign,
                Colour::INK,
                "",
            );
            draw(
                &mut panels[3].0,
                &|point| Some(point.shear.0[side].0 / 1e3),
                sign,
                Colour::INK,
                "",
            );
        }
        draw(
            &mut panels[3].0,
            &|point| Some(sign * point.shear_check?.1 / 1e3),
            0.0,
            Colour::RED,
            "shear resistance",
        );
    }
    draw(
        &mut panels[1].0,
        &|point| Some(point.total?[0].0[1].0 * 1e3),
        1.0,
        Colour::GREEN,
        "with the short-term loads",
    );
    if case.result.has_crack_widths {
        let mut panel = Panel::new("", "Crack width, mm");
        for (face, colour, name) in
            [(0, Colour::ORANGE, "from the top"), (1, Colour::BLUE, "from the bottom")]
        {
            draw(
                &mut panel,
                &|point| Some(point.cracks[face].map_or(0.0, |own| own.width * 1e3)),
                1.0,
                colour,
                name,
            );
        }
        panels.push((panel, 320.0));
    }
}
