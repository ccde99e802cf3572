//! What all figures along a beam share: one axis, and marks at the peaks.

use crate::beam::Layout;
use crate::report::plot::{Colour, Figure, Panel};
use crate::report::table::shown;

/// Panels along a beam, on one axis.
pub(super) fn along(
    layout: &Layout,
    title: String,
    subtitle: String,
    mut panels: Vec<(Panel, f64)>,
) -> Figure {
    let length = layout.length();
    panels.iter_mut().for_each(|(panel, _)| panel.x_range = Some([-0.03 * length, 1.03 * length]));
    panels.last_mut().into_iter().for_each(|(panel, _)| panel.x_label = "x, m".into());
    Figure { title, subtitle, panels }
}

/// Marks the greatest and the least value of each span or, on a long beam, of the whole.
pub(super) fn mark_peaks(
    panel: &mut Panel,
    line: &[[f64; 2]],
    ends: &[f64],
    signs: &[f64],
    colour: Colour,
) {
    let largest = line.iter().map(|point| point[1].abs()).fold(1e-6, f64::max);
    let whole = [0.0, ends[ends.len() - 1]];
    let mut marked: Vec<[f64; 2]> = Vec::new();
    for span in if ends.len() > 9 { &whole[..] } else { ends }.windows(2) {
        let first = line.partition_point(|point| point[0] <= span[0] + 1e-9).saturating_sub(1);
        let within = &line[first
            ..=line
                .partition_point(|point| point[0] < span[1] - 1e-9)
                .clamp(first, line.len() - 1)];
        for sign in signs {
            let peak = within.iter().max_by(|a, b| (sign * a[1]).total_cmp(&(sign * b[1])));
            let Some(&point) = peak.filter(|point| sign * point[1] > 0.02 * largest) else {
                continue;
            };
            if !marked
                .iter()
                .any(|other| other[0] == point[0] && shown(other[1]) == shown(point[1]))
            {
                panel.note(point, shown(point[1]), colour);
                marked.push(point);
            }
        }
    }
}
