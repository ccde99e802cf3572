//! Warnings of sections and spans that the theory of beams does not cover.

use super::stretches::Stretch;
use crate::beam::Layout;
use crate::model::SectionModel;
use crate::notes::{Notes, Warning};

pub(super) fn warn_of_compression(sections: &[&SectionModel], notes: &mut Notes) {
    for section in sections {
        if section.reinforced().is_some_and(|shaped| shaped.service.axial_force < 0.0) {
            notes.warn(Warning::SecondOrderLeftOut { section: section.name.clone() });
        }
    }
}

/// Plane sections do not stay plane in a span under three times its depth, between the faces of
/// its supports.
pub(super) fn warn_of_short_spans(
    layout: &Layout,
    support_widths: &[f64],
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) {
    let is_short = |&span: &usize| {
        let mut within = stretches
            .iter()
            .filter(|stretch| stretch.over.overlap(layout.span(span)).length() > 0.0);
        let bay = layout.bay(span);
        let half_width = |end: Option<usize>| end.map_or(0.0, |end| support_widths[end] / 2.0);
        let clear = bay.over.length() - half_width(bay.left) - half_width(bay.right);
        // An overhang counts with twice its length.
        let length = clear * if layout.is_overhang(span) { 2.0 } else { 1.0 };
        within.any(|stretch| {
            sections[stretch.section]
                .height()
                .is_some_and(|height| length < 3.0 * height * (1.0 - 1e-9))
        })
    };
    let spans: Vec<usize> =
        (0..layout.span_count()).filter(is_short).map(|span| span + 1).collect();
    if !spans.is_empty() {
        notes.warn(Warning::DeepSpans { spans });
    }
}

/// Bars whose centroid is more than a tenth of the width from the middle bend a free beam sideways.
pub(super) fn warn_of_bars_on_one_side(
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) {
    for section in stretches.iter().map(|stretch| &sections[stretch.section]) {
        let Some(reinforced) = section.reinforced() else { continue };
        let [[left, _], [right, _]] = reinforced.shape.bounds();
        let mut area = 0.0;
        let mut first_moment = 0.0;
        for row in &reinforced.bars {
            let across: f64 = row.centres.iter().map(|[y, _]| y - (left + right) / 2.0).sum();
            area += row.area;
            first_moment += row.area * across / row.centres.len() as f64;
        }
        if first_moment.abs() > 0.1 * (right - left) * area {
            notes.warn(Warning::BarsOnOneSide { section: section.name.clone() });
        }
    }
}
