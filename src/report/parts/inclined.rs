//! The inclined and normal cracks of a beam in service.

use super::{Part, Passage, captions};
use crate::analysis::beam::Case;
use crate::analysis::inclined::{InclinedCrack, ShearCrack, ShearSpan, WebPoint};
use crate::basics::Extent;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::results::{NormalCrackRow, ShearSpanSummary};
use crate::section::Bending;

/// The results that the terminal and the report show; the CSV file has them all.
const MAIN_COLUMNS: [&str; 8] = [
    "from_m",
    "peak_m",
    "crack",
    "start_m",
    "tip_m",
    "tip_height_mm",
    "angle_deg",
    "principal_stress_mpa",
];

pub(super) fn part<'a>(case: Case<'a>, spans: &'a [ShearSpan]) -> Part<'a> {
    let stem = move |suffix: &str| format!("beam-{}-{suffix}", case.combination.name);
    let tables = move || {
        vec![
            (stem("inclined-cracks"), inclined_table(spans)),
            (stem("normal-cracks"), normal_table(spans)),
        ]
    };
    Part {
        heading: Wording::from(format!("Inclined cracks under {}", case.combination.name)),
        summary: vec![Passage::cells(inclined_table(spans).keeping(&MAIN_COLUMNS))],
        tables: Box::new(tables),
        figures: Box::new(move || vec![(stem("inclined-cracks"), elevation(case, spans))]),
    }
}

fn inclined_table(spans: &[ShearSpan]) -> CellTable {
    let rows: Vec<_> = spans.iter().map(ShearSpanSummary::new).collect();
    CellTable::of(&rows)
}

/// The file has its header even if there are no cracks.
fn normal_table(spans: &[ShearSpan]) -> CellTable {
    let rows = NormalCrackRow::all(spans);
    if rows.is_empty() { CellTable::new(&["x_m", "depth_mm"], []) } else { CellTable::of(&rows) }
}

fn elevation(case: Case, spans: &[ShearSpan]) -> Figure {
    let beam = case.member.model;
    let mut panel = Panel::new("x, m", "Height, mm");
    for stretch in &beam.stretches {
        let Extent { from, to } = stretch.over;
        let section = case.member.sections[stretch.section].reinforced();
        let top = section.map_or(0.0, |section| section.service.height() * 1e3);
        panel.fill(vec![[from, 0.0], [to, 0.0], [to, top], [from, top]], Colour::CONCRETE);
    }
    for (&x, support) in beam.layout.ends.iter().zip(&beam.layout.supports) {
        if support.holds_up() {
            panel.support([x, 0.0]);
        }
    }
    for span in spans {
        draw_cracks(&mut panel, span);
    }
    let subtitle =
        "Likely cracks, with the principal tension at each tip. Heights are not to scale.";
    Figure {
        title: captions::title(case).into(),
        subtitle: subtitle.into(),
        panels: vec![(panel, 520.0)],
    }
}

fn draw_cracks(panel: &mut Panel, span: &ShearSpan) {
    for &tip in &span.normal_cracks {
        let line = crack_line(span, tip.x, tip);
        panel.line(line, Stroke::thin(Colour::INK), "normal cracks at their widest spacing");
    }
    match &span.crack {
        ShearCrack::WebShear(point) => {
            panel.note(plotted(span, *point), "web shear", Colour::RED);
        }
        ShearCrack::Inclined(crack) => draw_inclined(panel, span, crack),
        ShearCrack::None | ShearCrack::NotTraced => {}
    }
}

fn draw_inclined(panel: &mut Panel, span: &ShearSpan, crack: &InclinedCrack) {
    let line = crack_line(span, crack.start, crack.tip);
    let colour = if crack.formed { Colour::RED } else { Colour::BLUE };
    if crack.formed {
        panel.line(line, Stroke::solid(colour), "inclined, formed");
    } else {
        panel.line(line, Stroke::dashed(colour), "inclined, not formed");
    }
    let tension = format!("{} MPa", shown(crack.principal_stress / 1e6));
    panel.note(plotted(span, crack.tip), tension, colour);
}

/// The line from `start` on the tension face to a tip.
fn crack_line(span: &ShearSpan, start: f64, tip: WebPoint) -> [[f64; 2]; 2] {
    [plotted(span, WebPoint { x: start, depth: 0.0 }), plotted(span, tip)]
}

/// A point's position in m and its height above the soffit in mm.
fn plotted(span: &ShearSpan, point: WebPoint) -> [f64; 2] {
    let height = match span.bending {
        Bending::Sagging => point.depth,
        Bending::Hogging => span.height - point.depth,
    };
    [point.x, 1e3 * height]
}
