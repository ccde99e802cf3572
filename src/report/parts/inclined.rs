//! The inclined and normal cracks of a beam in service.

use super::along::{Callout, along, call_out, diagram};
use super::{Part, PartFile, Passage, captions};
use crate::analysis::beam::Case;
use crate::analysis::inclined::{InclinedCrack, ShearCrack, ShearSpan, WebPoint};
use crate::basics::Extent;
use crate::report::document::{Entry, Listing, entries};
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::say;
use crate::results::{NormalCrackRow, ShearCrackKind, ShearSpanSummary};
use crate::section::Bending;

pub(super) fn part<'a>(case: Case<'a>, spans: &'a [ShearSpan]) -> Part<'a> {
    let stem = move |suffix: &str| format!("beam-{}-{suffix}", case.combination.name);
    let tables = move || {
        vec![
            PartFile::new(stem("inclined-cracks"), inclined_table(spans)),
            PartFile::new(stem("normal-cracks"), normal_table(spans)),
        ]
    };
    Part {
        heading: say!(
            "Inclined cracks under {name}",
            "Наклонные трещины, сочетание {name}",
            name = case.combination.name
        ),
        summary: vec![Passage::Table(listing(spans))],
        tables: Box::new(tables),
        figures: Box::new(move || {
            vec![PartFile::new(stem("inclined-cracks"), elevation(case, spans))]
        }),
    }
}

/// The main results; the CSV file has them all.
fn listing(spans: &[ShearSpan]) -> Listing {
    let headings = [
        say!("from, m", "от, м"),
        say!("to peak, m", "до Mmax, м"),
        say!("crack", "трещина"),
        say!("start, m", "начало, м"),
        say!("tip, m", "вершина, м"),
        say!("tip height, mm", "высота, мм"),
        say!("angle, °", "угол, °"),
        say!("σ1, MPa", "σ1, МПа"),
    ];
    Listing::new(headings, spans.iter().map(ShearSpanSummary::new).map(listed))
}

fn listed(span: ShearSpanSummary) -> Vec<Entry> {
    let crack = match span.crack {
        ShearCrackKind::None => say!("none", "нет"),
        ShearCrackKind::NotTraced => say!("not traced", "не определена"),
        ShearCrackKind::WebShear => say!("web shear", "в стенке"),
        ShearCrackKind::Formed => say!("formed", "образуется"),
        ShearCrackKind::NotFormed => say!("not formed", "не образуется"),
    };
    entries![
        span.from_m,
        span.peak_m,
        crack,
        span.start_m,
        span.tip_m,
        span.tip_height_mm,
        span.angle_deg,
        span.principal_stress_mpa
    ]
}

fn inclined_table(spans: &[ShearSpan]) -> CellTable {
    let rows: Vec<_> = spans.iter().map(ShearSpanSummary::new).collect();
    CellTable::of(&rows)
}

fn normal_table(spans: &[ShearSpan]) -> CellTable {
    CellTable::headed(&["x_m", "depth_mm"], &NormalCrackRow::all(spans))
}

fn elevation(case: Case, spans: &[ShearSpan]) -> Figure {
    let beam = case.member.model;
    let mut panel = diagram(captions::height_axis());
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
    let tips: Vec<Callout> =
        spans.iter().filter_map(|span| draw_cracks(&mut panel, span)).collect();
    call_out(&mut panel, &beam.layout, tips);
    let mut subtitle = say!(
        "Likely cracks, with the principal tension at each tip. Heights are not to scale.",
        "Вероятные трещины и главные растягивающие напряжения в их вершинах. Высота не в масштабе."
    );
    subtitle.extend(
        captions::governing_arrangement(case)
            .map(|loads| say!(alike " {loads}.", loads = loads.capitalised())),
    );
    along(&beam.layout, captions::title(case), subtitle, vec![panel.with_height(520.0)])
}

/// Returns the label for the tip of the span's shear crack, if it has one.
fn draw_cracks(panel: &mut Panel, span: &ShearSpan) -> Option<Callout> {
    for &tip in &span.normal_cracks {
        let name =
            say!("normal cracks at their widest spacing", "нормальные трещины с наибольшим шагом");
        panel.line(crack_line(span, tip.x, tip), Stroke::thin(Colour::INK), name);
    }
    match &span.crack {
        ShearCrack::WebShear(point) => Some(Callout {
            at: plotted(span, *point),
            text: say!("web shear", "трещина в стенке"),
            colour: Colour::RED,
        }),
        ShearCrack::Inclined(crack) => Some(draw_inclined(panel, span, crack)),
        ShearCrack::None | ShearCrack::NotTraced => None,
    }
}

fn draw_inclined(panel: &mut Panel, span: &ShearSpan, crack: &InclinedCrack) -> Callout {
    let line = crack_line(span, crack.start, crack.tip);
    let colour = if crack.formed { Colour::RED } else { Colour::BLUE };
    if crack.formed {
        panel.line(line, Stroke::solid(colour), say!("inclined, formed", "наклонная, образуется"));
    } else {
        let name = say!("inclined, not formed", "наклонная, не образуется");
        panel.line(line, Stroke::dashed(colour), name);
    }
    let text = say!("{stress} MPa", "{stress} МПа", stress = shown(crack.principal_stress / 1e6));
    Callout { at: plotted(span, crack.tip), text, colour }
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
