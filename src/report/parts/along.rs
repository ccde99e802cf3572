//! What all figures along a beam share: one axis, and marks at the peaks.

use crate::basics::Extent;
use crate::beam::Layout;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel};

/// A beam with more spans than this has its peaks marked only once, since their labels would collide.
const MOST_SPANS_MARKED: usize = 8;
/// A peak smaller than this share of the line's largest value is not marked.
const LEAST_SHARE_MARKED: f64 = 0.02;

/// Panels along a beam, on one axis.
pub(super) fn along(
    layout: &Layout,
    title: String,
    subtitle: String,
    mut panels: Vec<(Panel, f64)>,
) -> Figure {
    let length = layout.length();
    for (panel, _) in &mut panels {
        panel.x_range = Some([-0.03 * length, 1.03 * length]);
    }
    if let Some((lowest, _)) = panels.last_mut() {
        lowest.x_label = "x, m".into();
    }
    Figure { title: title.into(), subtitle: subtitle.into(), panels }
}

/// Marks the peaks of a line in each span or, on a long beam, in the whole. `signs` holds 1 for the
/// greatest value and -1 for the least.
pub(super) fn mark_peaks(
    panel: &mut Panel,
    line: &[[f64; 2]],
    span_ends: &[f64],
    signs: &[f64],
    colour: Colour,
) {
    let largest = line.iter().map(|[_, value]| value.abs()).fold(1e-6, f64::max);
    let span_count = span_ends.len() - 1;
    let beam_ends = [0.0, span_ends[span_count]];
    let ends = if span_count > MOST_SPANS_MARKED { &beam_ends[..] } else { span_ends };
    let mut marked: Vec<[f64; 2]> = Vec::new();
    for span in ends.windows(2) {
        let points = points_within(line, Extent::new(span[0], span[1]));
        for sign in signs {
            let peak = points.iter().max_by(|[_, a], [_, b]| (sign * a).total_cmp(&(sign * b)));
            let Some(&[x, value]) = peak else { continue };
            let is_marked = marked
                .iter()
                .any(|&[other_x, other_value]| other_x == x && shown(other_value) == shown(value));
            if sign * value > LEAST_SHARE_MARKED * largest && !is_marked {
                panel.note([x, value], shown(value), colour);
                marked.push([x, value]);
            }
        }
    }
}

/// The points of a span. Where the line jumps at one of its ends, only the inner point counts.
fn points_within(line: &[[f64; 2]], span: Extent) -> &[[f64; 2]] {
    const ROUNDING: f64 = 1e-9;
    let first = line.partition_point(|&[x, _]| x <= span.from + ROUNDING).saturating_sub(1);
    let last = line.partition_point(|&[x, _]| x < span.to - ROUNDING);
    &line[first..=last.clamp(first, line.len() - 1)]
}
