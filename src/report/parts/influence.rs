//! Influence lines.

use super::along::{Callout, Trace, along, call_out, diagram, peak};
use super::{Part, PartFile};
use crate::analysis::traffic::InfluenceLines;
use crate::basics::trim;
use crate::beam::Layout;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::results::{InfluenceEffect, InfluenceRow};

const PANEL_HEIGHT: f64 = 400.0;
/// A panel shows no more lines than there are colours.
const COLOURS: [Colour; 6] =
    [Colour::BLUE, Colour::ORANGE, Colour::GREEN, Colour::RED, Colour::INK, Colour::GREY];
/// An extreme ordinate smaller than this share of its panel's largest has no label.
const LEAST_SHARE_MARKED: f64 = 0.08;

pub(super) fn part<'a>(layout: &'a Layout, lines: &'a InfluenceLines) -> Part<'a> {
    let positions = lines.sections.iter().map(|section| say!(alike "{x}", x = trim(section.x)));
    Part {
        heading: say!(
            "Influence lines at x = {positions} m and of the reactions",
            "Линии влияния для сечений x = {positions} м и опорных реакций",
            positions = Wording::numbers(positions)
        ),
        summary: Vec::new(),
        tables: Box::new(move || {
            vec![PartFile::new("influence", CellTable::of(&InfluenceRow::all(layout, lines)))]
        }),
        figures: Box::new(move || vec![PartFile::new("influence", figure(layout, lines))]),
    }
}

fn figure(layout: &Layout, lines: &InfluenceLines) -> Figure {
    let mut title = say!("Influence lines", "Линии влияния");
    let mut panels = Vec::new();
    let mut most_lines = 0;
    for effect in InfluenceEffect::ALL {
        let rows = InfluenceRow::by_line(layout, lines, effect);
        most_lines = most_lines.max(rows.len());
        panels.push(panel(layout, effect, &rows).with_height(PANEL_HEIGHT));
    }
    if most_lines > COLOURS.len() {
        title += say!(
            ": the first {count} of each kind (influence.csv has all)",
            ": первые {count} каждого вида (все — в influence.csv)",
            count = COLOURS.len()
        );
    }
    let subtitle = say!(
        "Elastic, for 1 kN downwards at x. On a support, the shear is that just to its right.",
        "Упругий расчёт, груз 1 кН в точке x. Поперечная сила на опоре — в сечении справа от неё."
    );
    along(layout, title, subtitle, panels)
}

fn panel(layout: &Layout, effect: InfluenceEffect, lines: &[Vec<InfluenceRow>]) -> Panel {
    let mut panel = diagram(match effect {
        InfluenceEffect::Moment => say!("Moment, kN m/kN", "Момент, кН·м/кН"),
        InfluenceEffect::Shear => say!("Shear, kN/kN", "Поперечная сила, кН/кН"),
        InfluenceEffect::Deflection => say!("Deflection, mm/kN", "Прогиб, мм/кН"),
        InfluenceEffect::Reaction => say!("Reaction, kN/kN", "Реакция, кН/кН"),
    });
    let mut extremes = Vec::new();
    for (rows, colour) in lines.iter().zip(COLOURS) {
        let line: Trace = rows.iter().map(|row| [row.x_m, row.value]).collect();
        let peaks = [1.0, -1.0].into_iter().filter_map(|sign| peak(&line, sign));
        extremes.extend(peaks.map(|at| Callout::value(at, colour)));
        let name = say!("at {x} m", "x = {x} м", x = trim(rows[0].at_m));
        panel.line(line, Stroke::solid(colour), name);
    }
    let size = |extreme: &Callout| extreme.at[1].abs();
    let largest = extremes.iter().map(size).fold(1e-9, f64::max);
    extremes.retain(|extreme| size(extreme) > LEAST_SHARE_MARKED * largest);
    call_out(&mut panel, layout, extremes);
    panel
}
