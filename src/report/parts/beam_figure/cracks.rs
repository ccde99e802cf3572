//! The widths of the cracks, and their limits.

use super::limit::{self, LimitLine};
use crate::analysis::beam::Case;
use crate::checks::{CrackLimit, CrackProfile};
use crate::codes::CrackWidth;
use crate::report::numbers::short;
use crate::report::parts::along::{Trace, diagram, mark_peaks};
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::say;
use crate::section::{Bending, ByFace};

pub(super) fn panel(case: Case, cracks: &CrackProfile) -> Panel {
    let layout = &case.member.model.layout;
    let mut panel = diagram(say!("Crack width, mm", "Раскрытие, мм"));
    let is_cracked =
        |&bending: &Bending| cracks.points.iter().any(|faces| faces[bending].is_some());
    let mut faces: Vec<Bending> = Bending::BOTH.into_iter().filter(is_cracked).collect();
    if faces.is_empty() {
        let line = layout.extent().ends().map(|x| [x, 0.0]);
        panel.line(line, Stroke::solid(Colour::BLUE), say!("no cracks", "трещин нет"));
    }
    for &bending in &faces {
        let (colour, name) = match bending {
            Bending::Sagging => (Colour::BLUE, say!("from the bottom", "трещины снизу")),
            Bending::Hogging => (Colour::ORANGE, say!("from the top", "сверху")),
        };
        let line = widths(case, cracks, |faces| faces[bending].map(|crack| crack.width));
        mark_peaks(&mut panel, layout, &line, &[1.0], colour);
        panel.line(line, Stroke::solid(colour), name);
    }
    if faces.is_empty() {
        faces.push(Bending::Sagging);
    }
    let allowed = limits(case, cracks, &faces, |limit| limit.width);
    limit::draw(&mut panel, allowed, Colour::RED, say!("limit", "предельное"));

    let total = |faces: &ByFace<Option<CrackWidth>>| {
        faces.values().flatten().filter_map(|crack| crack.total_width).reduce(f64::max)
    };
    if cracks.points.iter().any(|faces| total(faces).is_some()) {
        let line = widths(case, cracks, total);
        mark_peaks(&mut panel, layout, &line, &[1.0], Colour::GREEN);
        let name = say!("with the short-term loads", "непродолжительное");
        panel.line(line, Stroke::thin(Colour::GREEN), name);
        if case.member.model.crack_width_limit.is_none() {
            let allowed = limits(case, cracks, &faces, |limit| limit.total_width);
            let name = say!("its limit", "предельное непродолжительное");
            limit::draw(&mut panel, allowed, Colour::GREEN, name);
        }
    }
    panel
}

/// In mm, and zero where there is no crack.
fn widths(
    case: Case,
    cracks: &CrackProfile,
    width: impl Fn(&ByFace<Option<CrackWidth>>) -> Option<f64>,
) -> Trace {
    let points = case.response.forces.envelope.iter().zip(&cracks.points);
    points.map(|(point, faces)| [point.at.x, width(faces).unwrap_or(0.0) * 1e3]).collect()
}

/// One kind of limit along each stretch, for each of some faces that has its own.
fn limits(
    case: Case,
    cracks: &CrackProfile,
    faces: &[Bending],
    allowed: fn(CrackLimit) -> f64,
) -> Vec<LimitLine> {
    let mut lines = Vec::new();
    for &bending in faces {
        for (stretch, limits) in case.member.model.stretches.iter().zip(&cracks.limits) {
            let value = allowed(limits[bending]) * 1e3;
            if bending == faces[0] || allowed(limits[bending]) != allowed(limits[faces[0]]) {
                let text = say!("{width} mm", "{width} мм", width = short(value));
                lines.push(LimitLine { over: stretch.over, value, text });
            }
        }
    }
    lines
}
