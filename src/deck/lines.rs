//! The grid lines, which run square to the members, also under skew.

use super::plan::DeckPlan;
use crate::basics::Extent;

/// A line within this share of the shortest span of an earlier one is dropped.
const NEAREST: f64 = 1e-3;

/// The abscissae of the lines, rising. The first and the last pass through the far corners of the deck.
#[derive(Debug, Clone)]
pub(super) struct GridLines {
    pub abscissae: Vec<f64>,
}

impl GridLines {
    /// A line through every bearing, every joint of a cross-beam and each of the `marks`, in that
    /// order, with equal cells between them. Each of those is then cut into `parts`.
    pub(super) fn new(plan: &DeckPlan, marks: &[f64], cells_per_span: usize, parts: usize) -> Self {
        let tolerance = NEAREST * plan.shortest_span();
        let axes = || (0..plan.member_count).map(|member| plan.axis(member));
        let across = plan.supports.iter().chain(&plan.cross_beams);
        let joints: Vec<f64> =
            across.flat_map(|&x| axes().map(move |y| plan.abscissa(x, y))).collect();
        let reach = plan.slant.abs() * plan.axis(plan.member_count - 1);
        let members = Extent::new(-reach, plan.length() + reach);
        let mut fixed: Vec<f64> = Vec::new();
        for &abscissa in joints.iter().chain(marks.iter().filter(|&&mark| members.contains(mark))) {
            let after = fixed.partition_point(|&line| line < abscissa - tolerance);
            if fixed.get(after).is_none_or(|&line| line > abscissa + tolerance) {
                fixed.insert(after, abscissa);
            }
        }

        let mut abscissae = vec![fixed[0]];
        for &[from, to] in fixed.array_windows() {
            let gap = Extent::new(from, to);
            let crosses = |span: &Extent| {
                Extent::new(span.from - reach, span.to + reach).contains(gap.middle())
            };
            let span = plan.spans().filter(crosses).map(Extent::length).fold(f64::MAX, f64::min);
            let cells = (gap.length() * cells_per_span as f64 / span - 1e-6).ceil().max(1.0);
            let count = parts * cells as usize;
            abscissae
                .extend((1..count).map(|cell| from + gap.length() * cell as f64 / count as f64));
            abscissae.push(to);
        }
        let corner = plan.slant.abs() * plan.width / 2.0;
        if -corner < abscissae[0] - 1e-9 {
            abscissae.insert(0, -corner);
        }
        if plan.length() + corner > abscissae[abscissae.len() - 1] + 1e-9 {
            abscissae.push(plan.length() + corner);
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
    pub(super) fn cut(&self, over: Extent) -> impl Iterator<Item = (usize, Extent)> {
        let met = self.interval_at(over.from)..=self.interval_at(over.to);
        met.map(move |line| (line, self.interval(line).overlap(over)))
            .filter(|(_, part)| part.length() > 0.0)
    }

    pub(super) fn nearest(&self, abscissa: f64) -> usize {
        let line = self.interval_at(abscissa);
        line + usize::from(abscissa > self.interval(line).middle())
    }
}
