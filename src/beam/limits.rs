//! The load factor at which a beam first meets a criterion.
//!
//! Every checked quantity has a rate with the load factor, from the factored Jacobian. The search
//! steps to where the first of them would reach its bound, inside a bracket.

use super::newton::Newton;
use super::{BeamError, Layout};
use crate::basics::Bounds;
use crate::section::{Bending, Curve, Governs};

const MOST_STEPS: usize = 200;
/// A load factor beyond this comes from rounding in loads that bend nothing.
const NEVER: f64 = 1e10;

/// The deflection that is allowed, up or down.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum DeflectionLimit {
    /// The length between supports, or of an overhang, divided by this number.
    SpanOver(f64),
    /// In m.
    Absolute(f64),
}

impl Default for DeflectionLimit {
    fn default() -> Self {
        Self::SpanOver(200.0)
    }
}

impl DeflectionLimit {
    pub(crate) fn in_span(self, layout: &Layout, span: usize) -> f64 {
        match self {
            Self::SpanOver(divisor) => layout.bay_length(span) / divisor,
            Self::Absolute(limit) => limit,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Criterion<'a> {
    /// Bars yield in tension at some node.
    Yield,
    /// A node reaches the last row of its curve.
    Strain,
    /// The mean of curvature over its limit, over this length around some node, reaches 1.
    MeanStrain(f64),
    Deflection(DeflectionLimit, &'a Layout),
}

/// Where and when a criterion is met.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Reached {
    pub factor: f64,
    pub x: f64,
    pub zone: usize,
    pub bending: Bending,
    /// What ends the curve of that zone in that sign of bending.
    pub governs: Governs,
}

/// How a state stands against a criterion.
#[derive(Debug, Clone, Copy)]
pub(super) struct Margin {
    pub exceeded: bool,
    /// The change of load factor that would bring the first node to its bound.
    step: f64,
    node: usize,
    /// How far that node is from its bound, as a share of the bound.
    gap: f64,
}

impl Margin {
    const NONE: Self = Self { exceeded: false, step: f64::INFINITY, node: 0, gap: 1.0 };

    #[inline]
    fn include(&mut self, node: usize, value: f64, rate: f64, bounds: Bounds) {
        let Bounds { least, greatest } = bounds;
        self.exceeded |= value < least || value > greatest;
        let (room, bound) =
            if rate > 0.0 { (greatest - value, greatest) } else { (value - least, least) };
        let speed = rate.abs();
        // Of nodes that tie, as in a symmetric beam, the first is named.
        if room + 1e-12 * bound.abs() < self.step * speed && speed > 0.0 {
            // Bars that yield under the axial force alone make the bound zero.
            let gap = room.abs() / bound.abs().max(f64::MIN_POSITIVE);
            (self.step, self.node, self.gap) = (room / speed, node, gap);
        }
    }
}

impl Criterion<'_> {
    pub(super) fn margin(self, newton: &Newton) -> Margin {
        let mut margin = Margin::NONE;
        // Moment is nearer than curvature to linear in the load, and reaches its bound with it.
        let mut by_moment = |bounds: fn(&Curve) -> Bounds| {
            newton.for_each_node(|s| {
                margin.include(s.index, s.moment, s.moment_rate, bounds(s.curve))
            });
        };
        match self {
            Self::Yield => by_moment(|curve| curve.yield_moments.bounds()),
            Self::Strain => by_moment(|curve| curve.limit_moments.bounds()),
            Self::MeanStrain(length) => {
                for (node, [mean, rate]) in window_means(newton, length).into_iter().enumerate() {
                    margin.include(node, mean, rate, Bounds::new(f64::NEG_INFINITY, 1.0));
                }
            }
            Self::Deflection(limit, layout) => {
                let deflections = newton.deflections();
                for segment in &newton.statics.segments {
                    let allowed = limit.in_span(layout, segment.span);
                    for node in newton.grid.range_of(&segment.pieces) {
                        let [value, rate] = deflections[node];
                        margin.include(node, value, rate, Bounds::new(-allowed, allowed));
                    }
                }
            }
        }
        margin
    }

    /// Moves the solver to the state that meets the criterion, if there is one.
    pub(super) fn search(self, newton: &mut Newton) -> Result<Option<Reached>, BeamError> {
        // On a level stretch, moment tells curvature only to a million times its own error.
        let tolerance = if matches!(self, Self::Yield | Self::Strain) { 1e-10 } else { 1e-7 };
        let (mut low, mut high) = (0.0, f64::INFINITY);
        for _ in 0..MOST_STEPS {
            let (margin, factor) = (self.margin(newton), newton.factor);
            *(if margin.exceeded { &mut high } else { &mut low }) = factor;
            let close = margin.gap <= tolerance && margin.step.abs() <= 1e-6 * factor;
            if close || high - low <= 1e-13 * low {
                return Ok(Some(margin.reached(newton)));
            }
            if high < 1e-12 {
                // A finer grid has found the unloaded beam beyond the criterion after all.
                newton.solve(0.0)?;
                return Ok(Some(self.margin(newton).reached(newton)));
            }
            let mut next = factor + margin.step;
            if next > NEVER && matches!(self, Self::MeanStrain(_)) {
                // Curvatures that shrink now will grow on the other side of zero.
                next = factor + Self::Strain.margin(newton).step;
            }
            if next > NEVER && high.is_infinite() {
                return Ok(None);
            }
            let fallback = if high.is_finite() { (low + high) / 2.0 } else { low * (1.0 + 1e-9) };
            newton.solve(if low < next && next < high { next } else { fallback })?;
        }
        Err(BeamError::NoConvergence)
    }
}

impl Margin {
    /// The solver's present state, at the node that is nearest to its bound.
    pub(super) fn reached(&self, newton: &Newton) -> Reached {
        let piece = &newton.statics.pieces[newton.grid.piece_of(self.node)];
        let node = &newton.grid.nodes[self.node];
        let ends = newton.statics.end_moments(piece.segment, &newton.unknowns);
        let curve = &newton.zones[piece.zone].curve;
        let bending = curve.bending(Newton::moment(node, newton.factor, ends));
        let governs = curve.governs(bending);
        Reached { factor: newton.factor, x: node.x, zone: piece.zone, bending, governs }
    }
}

/// For each node, the mean of curvature over its limit within `length` around it, and the rate of
/// that mean. The window is clipped at the ends, and curvature is constant over each half cell.
fn window_means(newton: &Newton, length: f64) -> Vec<[f64; 2]> {
    let nodes = &newton.grid.nodes;
    let ratios = newton.map_nodes(|sample| {
        let rate = sample.stretch.flexibility * sample.moment_rate;
        let excess = sample.moment - sample.curve.rest_moment;
        let per_limit = sample.curve.per_limit(Bending::of(if excess == 0.0 {
            sample.moment_rate
        } else {
            excess
        }));
        [(sample.bending() - sample.curve.rest_curvature) * per_limit, rate * per_limit]
    });
    let total = nodes[nodes.len() - 1].x;
    // The integral from the left end to positions that only ever move right.
    let integrator = || {
        let (mut node, mut start, mut sum) = (0, 0.0, [0.0; 2]);
        let ratios = &ratios;
        move |x: f64| {
            while node + 1 < nodes.len() && start + nodes[node].weight < x {
                sum = [0, 1].map(|kind| sum[kind] + nodes[node].weight * ratios[node][kind]);
                start = (nodes[node].x + nodes[node + 1].x) / 2.0;
                node += 1;
            }
            [0, 1].map(|kind| sum[kind] + (x - start) * ratios[node][kind])
        }
    };
    let (mut up_to_start, mut up_to_end) = (integrator(), integrator());
    let mean = |x: f64| {
        let (from, to) = ((x - length / 2.0).max(0.0), (x + length / 2.0).min(total));
        let (before, through) = (up_to_start(from), up_to_end(to));
        [0, 1].map(|kind| (through[kind] - before[kind]) / (to - from))
    };
    nodes.iter().map(|node| node.x).map(mean).collect()
}
