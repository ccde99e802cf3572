//! Influence lines.

use super::Part;
use super::along::along;
use crate::analysis::traffic::InfluenceLines;
use crate::basics::trim;
use crate::beam::Layout;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::results::{InfluenceEffect, InfluenceRow};

const PANEL_HEIGHT: f64 = 360.0;
/// A panel shows no more lines than there are colours.
const COLOURS: [Colour; 6] =
    [Colour::BLUE, Colour::ORANGE, Colour::GREEN, Colour::RED, Colour::INK, Colour::GREY];

pub(super) fn part<'a>(layout: &'a Layout, lines: &'a InfluenceLines) -> Part<'a> {
    let positions: Vec<String> =
        lines.sections.iter().map(|section| trim(section.x).to_string()).collect();
    Part {
        heading: Wording::from(format!(
            "Influence lines at x = {} m and of the reactions",
            positions.join(", ")
        )),
        summary: Vec::new(),
        tables: Box::new(move || {
            vec![("influence".into(), CellTable::of(&InfluenceRow::all(layout, lines)))]
        }),
        figures: Box::new(move || vec![("influence".into(), figure(layout, lines))]),
    }
}

fn figure(layout: &Layout, lines: &InfluenceLines) -> Figure {
    let panels = InfluenceEffect::ALL.map(|effect| (panel(layout, lines, effect), PANEL_HEIGHT));
    let subtitle =
        "Elastic, for 1 kN downwards at x. On a support, the shear is that just to its right.";
    along(layout, "Influence lines".into(), subtitle.into(), panels.into())
}

fn panel(layout: &Layout, lines: &InfluenceLines, effect: InfluenceEffect) -> Panel {
    let label = match effect {
        InfluenceEffect::Moment => "Moment, kN m/kN",
        InfluenceEffect::Shear => "Shear, kN/kN",
        InfluenceEffect::Deflection => "Deflection, mm/kN",
        InfluenceEffect::Reaction => "Reaction, kN/kN",
    };
    let mut panel = Panel::new("", label);
    for (rows, colour) in InfluenceRow::by_line(layout, lines, effect).iter().zip(COLOURS) {
        let name = format!("at {} m", trim(rows[0].at_m));
        panel.line(rows.iter().map(|row| [row.x_m, row.value]), Stroke::solid(colour), &name);
    }
    panel
}
