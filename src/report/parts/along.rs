//! What all figures along a beam share: one axis, and values at the peaks.

use crate::analysis::member::Member;
use crate::basics::{Bounds, Extent};
use crate::beam::Layout;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, StackedPanel, Stroke};
use crate::report::wording::{Wording, say};

/// A beam with more spans than this has its peaks marked only once, since their labels would collide.
const MOST_SPANS_MARKED: usize = 8;
/// A peak smaller than this share of the line's largest value is not marked.
const LEAST_SHARE_MARKED: f64 = 0.02;
/// Equal labels within this share of the beam's length are written once.
const REACH_OF_LABEL: f64 = 0.12;
/// Positions closer than this, in m, are one.
const ROUNDING: f64 = 1e-9;

/// Points from left to right: a position in m, and a value in the unit of its panel.
pub(super) type Trace = Vec<[f64; 2]>;

/// A point that is worth a label.
pub(super) struct Callout {
    pub at: [f64; 2],
    pub text: Wording,
    pub colour: Colour,
}

impl Callout {
    /// A point labelled with its value.
    pub(super) fn value(at: [f64; 2], colour: Colour) -> Self {
        Self { at, text: shown(at[1]), colour }
    }
}

/// Panels along a beam, on one axis.
pub(super) fn along(
    layout: &Layout,
    title: Wording,
    subtitle: Wording,
    mut panels: Vec<StackedPanel>,
) -> Figure {
    let length = layout.length();
    for StackedPanel { panel, .. } in &mut panels {
        panel.x_range = Some([-0.03 * length, 1.03 * length]);
    }
    if let Some(lowest) = panels.last_mut() {
        lowest.panel.x_label = say!("x, m", "x, м");
    }
    Figure { title, subtitle, panels }
}

/// A panel whose x axis [`along`] names.
pub(super) fn diagram(axis: Wording) -> Panel {
    Panel::new(Wording::default(), axis)
}

/// A dot at each point, and its label unless the same one stands close by.
pub(super) fn call_out(
    panel: &mut Panel,
    layout: &Layout,
    callouts: impl IntoIterator<Item = Callout>,
) {
    let reach = REACH_OF_LABEL * layout.length();
    let mut written: Vec<Callout> = Vec::new();
    for callout in callouts {
        let is_same = |other: &Callout| {
            other.text == callout.text && (other.at[0] - callout.at[0]).abs() < reach
        };
        if written.iter().any(is_same) {
            panel.dot(callout.at, 6.0, callout.colour);
        } else {
            panel.note(callout.at, callout.text.clone(), callout.colour);
            written.push(callout);
        }
    }
}

/// Marks the peaks of a line in each span or, on a long beam, in the whole. `signs` holds 1 for the
/// greatest value and -1 for the least.
pub(super) fn mark_peaks(
    panel: &mut Panel,
    layout: &Layout,
    line: &[[f64; 2]],
    signs: &[f64],
    colour: Colour,
) {
    let largest = line.iter().map(|[_, value]| value.abs()).fold(1e-6, f64::max);
    let beam_ends = layout.extent().ends();
    let ends = if layout.span_count() > MOST_SPANS_MARKED { &beam_ends[..] } else { &layout.ends };
    let mut callouts = Vec::new();
    for span in ends.windows(2) {
        let points = points_within(line, Extent::new(span[0], span[1]));
        for &sign in signs {
            let marked =
                peak(points, sign).filter(|[_, value]| sign * value > LEAST_SHARE_MARKED * largest);
            let marked = marked.filter(|&at| is_summit(line, at, sign));
            callouts.extend(marked.map(|at| Callout::value(at, colour)));
        }
    }
    call_out(panel, layout, callouts);
}

/// Whether a line goes no further on either side of a point, as it may past the end of a span.
fn is_summit(line: &[[f64; 2]], [x, value]: [f64; 2], sign: f64) -> bool {
    let before = line.partition_point(|point| point[0] < x - ROUNDING).checked_sub(1);
    let after = line.partition_point(|point| point[0] <= x + ROUNDING);
    let mut neighbours = before.into_iter().chain([after]).filter_map(|index| line.get(index));
    neighbours.all(|[_, other]| sign * (other - value) <= 1e-3 * value.abs())
}

/// The greatest (`sign` 1) or the least (-1) point of a line. That of a level stretch is its middle.
pub(super) fn peak(line: &[[f64; 2]], sign: f64) -> Option<[f64; 2]> {
    let height = |point: &[f64; 2]| sign * point[1];
    let highest = line.iter().map(height).reduce(f64::max)?;
    let is_level = |point: &&[f64; 2]| highest - height(point) <= 1e-9 * highest.abs();
    let mut level = line.iter().skip_while(|point| !is_level(point)).take_while(is_level);
    let first = level.next()?;
    let last = level.last().unwrap_or(first);
    Some([first[0].midpoint(last[0]), sign * highest])
}

/// The points of a span. Where the line jumps at one of its ends, only the inner point counts.
fn points_within(line: &[[f64; 2]], span: Extent) -> &[[f64; 2]] {
    let first = line.partition_point(|&[x, _]| x <= span.from + ROUNDING).saturating_sub(1);
    let last = line.partition_point(|&[x, _]| x < span.to - ROUNDING);
    &line[first..=last.clamp(first, line.len() - 1)]
}

/// Passes the bounds of an envelope through each span's extremes among some `points`. An envelope is
/// sampled and may step over them, and its labels must be the values that the tables give.
pub(super) fn pass_through_peaks(
    envelope: &mut Bounds<Trace>,
    layout: &Layout,
    points: impl Iterator<Item = [f64; 2]>,
) {
    let mut peaks: Vec<Option<Bounds<[f64; 2]>>> = vec![None; layout.span_count()];
    for point in points {
        let peaks = peaks[layout.span_at(point[0])].get_or_insert(Bounds::new(point, point));
        if point[1] < peaks.least[1] {
            peaks.least = point;
        } else if point[1] > peaks.greatest[1] {
            peaks.greatest = point;
        }
    }
    for Bounds { least, greatest } in peaks.into_iter().flatten() {
        insert(&mut envelope.least, least);
        insert(&mut envelope.greatest, greatest);
    }
}

/// Adds a point to a line, unless that has one at the same position.
fn insert(line: &mut Trace, point: [f64; 2]) {
    let index = line.partition_point(|&[x, _]| x < point[0] - ROUNDING);
    if line.get(index).is_some_and(|&[x, _]| x > point[0] + ROUNDING) {
        line.insert(index, point);
    }
}

/// Both bounds of an envelope, tinted as far as they reach from the axis, with their peaks.
pub(super) fn draw_envelope(panel: &mut Panel, layout: &Layout, envelope: Bounds<Trace>) {
    for (line, sign) in [(envelope.least, -1.0), (envelope.greatest, 1.0)] {
        let outward = line.iter().map(|&[x, value]| [x, sign * (sign * value).max(0.0)]);
        panel.area(outward.collect(), Colour::BLUE);
        mark_peaks(panel, layout, &line, &[sign], Colour::BLUE);
        panel.line(line, Stroke::solid(Colour::BLUE), say!("envelope", "огибающая"));
    }
}

/// A value of each slice, drawn through their middles, with steps where a tendon or a section ends.
pub(super) fn through_slices(member: Member, value: impl Fn(usize) -> f64) -> Trace {
    let slices = member.slices;
    let tendons = |slice: usize| -> Vec<usize> {
        member
            .tendons_in(slice)
            .iter()
            .flat_map(|place| &place.crossings)
            .map(|crossing| crossing.index)
            .collect()
    };
    let continues = |&left: &usize, &right: &usize| {
        slices[left].section == slices[right].section && tendons(left) == tendons(right)
    };
    let indices: Vec<usize> = (0..slices.len()).collect();
    let mut points = Vec::new();
    for run in indices.chunk_by(continues) {
        let first = run[0];
        let last = run[run.len() - 1];
        points.push([slices[first].over.from, value(first)]);
        points.extend(run.iter().map(|&slice| [slices[slice].over.middle(), value(slice)]));
        points.push([slices[last].over.to, value(last)]);
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_peak_is_marked_in_its_middle() {
        let line = [[0.0, 0.0], [2.0, 5.0], [4.0, 5.0], [6.0, -1.0]];
        assert_eq!(peak(&line, 1.0), Some([3.0, 5.0]));
        assert_eq!(peak(&line, -1.0), Some([6.0, -1.0]));
    }

    #[test]
    fn an_envelope_passes_through_a_peak_between_its_samples() {
        let layout = Layout::new(&[4.0]).unwrap();
        let sampled = vec![[0.0, 0.0], [2.0, 9.0], [4.0, 0.0]];
        let mut envelope = Bounds::new(sampled.clone(), sampled.clone());
        pass_through_peaks(&mut envelope, &layout, [[0.0, 0.0], [2.5, 10.0]].into_iter());
        assert_eq!(envelope.least, sampled);
        assert_eq!(peak(&envelope.greatest, 1.0), Some([2.5, 10.0]));
    }
}
