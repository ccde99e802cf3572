//! The grid lines, which run square to the members, also under skew.

use super::plan::DeckPlan;
use crate::basics::Extent;

/// A line within this share of the shortest span of an earlier one is dropped.
const NEAREST: f64 = 1e-3;
/// More lines stand these shares of a usual cell from each inner bearing.
const BESIDE_PIERS: &[f64] = &[0.5, 0.125];
/// Under skew every member adds lines for itself, so there are fewer.
const BESIDE_SKEW_PIERS: &[f64] = &[0.25];

/// The abscissae of the lines, rising. The first and the last pass through the far corners of the deck.
#[derive(Debug, Clone)]
pub(super) struct GridLines {
    pub abscissae: Vec<f64>,
}

/// A part of the length between a line and the next.
#[derive(Debug, Clone, Copy)]
pub(super) struct IntervalPart {
    pub line: usize,
    pub over: Extent,
}

/// The abscissae at which the axes of the members have an x.
fn on_axes(plan: &DeckPlan, x: f64) -> impl Iterator<Item = f64> {
    (0..plan.member_count).map(move |member| plan.abscissa(x, plan.axis(member)))
}

/// Adds a line to some rising ones, unless one of them is within a `distance` of it.
fn add_unless_near(lines: &mut Vec<f64>, abscissa: f64, distance: f64) {
    let after = lines.partition_point(|&line| line < abscissa - distance);
    if lines.get(after).is_none_or(|&line| line > abscissa + distance) {
        lines.insert(after, abscissa);
    }
}

/// Some lines, with each gap between them cut into its `count` of equal parts.
fn with_gaps_cut(lines: &[f64], count: impl Fn(Extent) -> usize) -> Vec<f64> {
    let mut all = vec![lines[0]];
    for &[from, to] in lines.array_windows() {
        let count = count(Extent::new(from, to));
        all.extend((1..count).map(|part| from + (to - from) * part as f64 / count as f64));
        all.push(to);
    }
    all
}

/// Over a pier the bars yield along much less than a cell, and the limit load rests on the rotation
/// there. Without shorter cells it comes out 1 to 4 % low.
fn add_beside_piers(lines: &mut Vec<f64>, plan: &DeckPlan, cells_per_span: usize) {
    let shares = if plan.slant == 0.0 { BESIDE_PIERS } else { BESIDE_SKEW_PIERS };
    for share in shares {
        for &[before, pier, after] in plan.supports.array_windows() {
            for span in [before - pier, after - pier] {
                let offset = share * span / cells_per_span as f64;
                let distance = (offset.abs() / 2.0).max(NEAREST * plan.shortest_span());
                let mut wanted: Vec<f64> = on_axes(plan, pier + offset).collect();
                // A deck and its mirror image then get the same lines.
                wanted.sort_by(f64::total_cmp);
                wanted.into_iter().for_each(|abscissa| add_unless_near(lines, abscissa, distance));
            }
        }
    }
}

impl GridLines {
    /// A line through every bearing, every joint of a cross-beam and each of the `marks`, in that
    /// order, with equal cells between them but for shorter ones beside the piers. Each of those is
    /// then cut into `parts`.
    pub(super) fn new(plan: &DeckPlan, marks: &[f64], cells_per_span: usize, parts: usize) -> Self {
        let joints = plan.supports.iter().chain(&plan.cross_beams).flat_map(|&x| on_axes(plan, x));
        let reach = plan.slant.abs() * plan.axis(plan.member_count - 1);
        let widened = |over: Extent| Extent::new(over.from - reach, over.to + reach);
        let members = widened(Extent::new(0.0, plan.length()));
        let mut fixed = Vec::new();
        for abscissa in joints.chain(marks.iter().copied().filter(|&mark| members.contains(mark))) {
            add_unless_near(&mut fixed, abscissa, NEAREST * plan.shortest_span());
        }
        let mut lines = with_gaps_cut(&fixed, |gap| {
            let crossed = plan.spans().filter(|&span| widened(span).contains(gap.middle()));
            let span = crossed.map(Extent::length).fold(f64::MAX, f64::min);
            (gap.length() * cells_per_span as f64 / span - 1e-6).ceil().max(1.0) as usize
        });
        add_beside_piers(&mut lines, plan, cells_per_span);

        let mut abscissae = with_gaps_cut(&lines, |_| parts);
        let corner = plan.slant.abs() * plan.width / 2.0;
        for abscissa in [-corner, plan.length() + corner] {
            add_unless_near(&mut abscissae, abscissa, 1e-9);
        }
        Self { abscissae }
    }

    pub(super) fn count(&self) -> usize {
        self.abscissae.len()
    }

    /// The length between a line and the next.
    pub(super) fn interval(&self, line: usize) -> Extent {
        Extent::new(self.abscissae[line], self.abscissae[line + 1])
    }

    /// The interval that holds an abscissa, or else the nearest.
    pub(super) fn interval_at(&self, abscissa: f64) -> usize {
        self.abscissae.partition_point(|&line| line <= abscissa).clamp(1, self.count() - 1) - 1
    }

    /// Each interval that a length meets, with the part of it that the length covers.
    pub(super) fn cut(&self, over: Extent) -> impl Iterator<Item = IntervalPart> {
        let met = self.interval_at(over.from)..=self.interval_at(over.to);
        met.map(move |line| IntervalPart { line, over: self.interval(line).overlap(over) })
            .filter(|part| part.over.length() > 0.0)
    }

    pub(super) fn nearest(&self, abscissa: f64) -> usize {
        let line = self.interval_at(abscissa);
        line + usize::from(abscissa > self.interval(line).middle())
    }
}
