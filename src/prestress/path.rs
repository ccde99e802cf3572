//! The height of a tendon along a beam.

use std::f64::consts::PI;

use crate::basics::{Extent, Position};

/// A smaller change of slope is rounding.
const LEAST_KINK: f64 = 1e-9;

/// A point that a tendon passes through, in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TendonPoint {
    pub x: f64,
    /// Above the soffit.
    pub height: f64,
}

/// A line or a parabola: the height is a + b t + c t², with t from 0 to 1 over its length.
#[derive(Debug, Clone, Copy)]
struct TendonRun {
    over: Extent,
    a: f64,
    b: f64,
    c: f64,
}

impl TendonRun {
    /// `bow` is the coefficient of x² in the height, in 1/m.
    fn between(first: TendonPoint, last: TendonPoint, bow: f64) -> Self {
        let over = Extent::new(first.x, last.x);
        let c = bow * over.length().powi(2);
        Self { over, a: first.height, b: last.height - first.height - c, c }
    }

    /// The two runs of the parabola through three points.
    fn parabola(&[first, middle, last]: &[TendonPoint; 3]) -> [Self; 2] {
        let slope =
            |from: TendonPoint, to: TendonPoint| (to.height - from.height) / (to.x - from.x);
        let bow = (slope(middle, last) - slope(first, middle)) / (last.x - first.x);
        [Self::between(first, middle, bow), Self::between(middle, last, bow)]
    }

    fn height(&self, x: f64) -> f64 {
        let t = (x - self.over.from) / self.over.length();
        self.a + t * (self.b + t * self.c)
    }

    /// dz/dx.
    fn slope(&self, x: f64) -> f64 {
        let t = (x - self.over.from) / self.over.length();
        (self.b + 2.0 * self.c * t) / self.over.length()
    }

    /// Edges of slices in each of which the run rises by `rise` at most. They crowd towards its
    /// ends, where moments peak.
    fn edges(self, rise: f64) -> impl Iterator<Item = f64> {
        let steepest = (0..=8)
            .map(|step| f64::from(step) / 8.0)
            .map(|t| (self.b + 2.0 * self.c * t).abs() * (t * (1.0 - t)).sqrt())
            .fold(0.0, f64::max);
        let least_count = if self.c == 0.0 { 1.0 } else { 12.0 };
        let count = (PI * steepest / rise).ceil().clamp(least_count, 200.0);
        (0..=count as usize).map(move |step| {
            self.over.from + self.over.length() * (1.0 - (PI * step as f64 / count).cos()) / 2.0
        })
    }
}

/// How a tendon changes its slope along one line or parabola, as magnitudes in rad.
#[derive(Debug, Clone, Copy)]
pub(super) struct Turn {
    pub over: Extent,
    /// At its start.
    pub kink: f64,
    /// Evenly along it.
    pub angle: f64,
}

/// The height of a tendon above the soffit, along the length that it reaches.
#[derive(Debug, Clone)]
pub(crate) struct TendonPath {
    /// From left to right, without gaps.
    runs: Vec<TendonRun>,
}

impl TendonPath {
    /// Straight between points that run from left to right.
    pub(crate) fn straight(points: &[TendonPoint]) -> Self {
        let runs =
            points.array_windows().map(|&[first, last]| TendonRun::between(first, last, 0.0));
        Self { runs: runs.collect() }
    }

    /// Parabolas through three points each. Each starts where the one before it ends.
    pub(crate) fn parabolic(points: &[TendonPoint]) -> Self {
        Self { runs: points.array_windows().step_by(2).flat_map(TendonRun::parabola).collect() }
    }

    /// From one anchorage to the other.
    pub(crate) fn extent(&self) -> Extent {
        Extent::new(self.runs[0].over.from, self.runs[self.runs.len() - 1].over.to)
    }

    /// `None` where the tendon does not reach.
    pub(crate) fn height(&self, x: f64) -> Option<f64> {
        let run = self.runs.get(self.runs.partition_point(|run| run.over.to < x))?;
        (run.over.from <= x).then(|| run.height(x))
    }

    fn run_at(&self, at: Position) -> &TendonRun {
        &self.runs[self.runs[1..].partition_point(|run| at.is_past(run.over.from))]
    }

    /// Likewise, but at an anchorage only on the side to which the tendon runs.
    pub(crate) fn height_beside(&self, at: Position) -> Option<f64> {
        at.is_within(self.extent()).then(|| self.run_at(at).height(at.x))
    }

    /// dz/dx, on one side of any kink.
    pub(crate) fn slope(&self, at: Position) -> f64 {
        self.run_at(at).slope(at.x)
    }

    pub(crate) fn is_curved(&self) -> bool {
        self.runs.iter().any(|run| run.c.abs() > LEAST_KINK * run.over.length())
    }

    /// From left to right.
    pub(super) fn turns(&self) -> impl Iterator<Item = Turn> {
        let before = self.runs.iter().take(1).chain(&self.runs);
        self.runs.iter().zip(before).map(|(run, before)| {
            let [first, last] = run.over.ends().map(|x| run.slope(x).atan());
            let kink = (first - before.slope(run.over.from).atan()).abs();
            Turn { over: run.over, kink, angle: (last - first).abs() }
        })
    }

    /// The positions at which the slope jumps.
    pub(crate) fn kinks(&self) -> impl Iterator<Item = f64> {
        self.turns().filter(|turn| turn.kink > LEAST_KINK).map(|turn| turn.over.from)
    }

    /// The mean height over a slice, by Gauss's two points, which is exact for a parabola.
    pub(crate) fn mean_height(&self, slice: Extent) -> Option<f64> {
        let offset = slice.length() / 3_f64.sqrt();
        let left = self.height((slice.from + slice.to - offset) / 2.0)?;
        let right = self.height((slice.from + slice.to + offset) / 2.0)?;
        Some((left + right) / 2.0)
    }

    pub(super) fn edges(&self, rise: f64) -> impl Iterator<Item = f64> {
        self.runs.iter().flat_map(move |run| run.edges(rise))
    }
}
