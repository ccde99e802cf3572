//! The load factor at which a beam first meets a criterion.
//!
//! Every checked quantity has a rate with the load factor, from the factored Jacobian. The search
//! steps to where the first of them would reach its bound: after each iteration of the solver as
//! long as that works, and otherwise after each whole solve, inside a bracket.

use super::error::BeamError;
use super::field::{WithRate, greater, lesser};
use super::layout::Layout;
use super::mean_strain::window_means;
use super::newton::Newton;
use super::settings::DeflectionLimit;
use crate::basics::Bounds;
use crate::section::{Bending, Governs};

const MOST_STEPS: usize = 200;
/// The quick search takes three or four steps as a rule, and is given up after this many.
const MOST_QUICK_STEPS: usize = 20;

/// A load factor beyond this comes from rounding in loads that bend nothing.
const NEVER: f64 = 1e10;

/// The margin for the error of the first grid, as a share of the largest moment or deflection. In
/// 20,000 random beams its moments were out by 0.3 % as a rule, and by 4.8 % at most.
pub(super) const ROUGH: f64 = 0.1;

/// What a search for a load factor looks for.
#[derive(Debug, Clone, Copy)]
pub(super) enum Criterion<'a> {
    /// Bars yield in tension at some node.
    Yield,
    /// A node reaches the last row of its curve.
    Strain,
    /// The mean of curvature over its limit, over this length around some node, reaches 1.
    MeanStrain(f64),
    /// A node reaches the deflection that its span allows.
    Deflection(&'a [DeflectionLimit], &'a Layout),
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
    /// The most by which any node is past its bound, as a share of the bound.
    excess: f64,
    /// The change of load factor that would bring the first node to its bound.
    step: f64,
    node: usize,
    /// How far that node is from its bound, as a share of the bound.
    gap: f64,
}

impl Margin {
    const NONE: Self = Self { excess: 0.0, step: f64::INFINITY, node: 0, gap: 1.0 };

    fn is_exceeded(&self) -> bool {
        self.excess > 0.0
    }

    #[inline]
    fn include(&mut self, node: usize, quantity: WithRate, bounds: Bounds) {
        let WithRate { value, rate } = quantity;
        let Bounds { least, greatest } = bounds;
        if value < least || value > greatest {
            let passed = if value < least { least } else { greatest };
            self.excess = self.excess.max(share_of_bound(value - passed, passed));
        }
        let bound = if rate > 0.0 { greatest } else { least };
        let room = if rate > 0.0 { greatest - value } else { value - least };
        let speed = rate.abs();
        // Of nodes that tie, as in a symmetric beam, the first is named.
        if room + 1e-12 * bound.abs() < self.step * speed && speed > 0.0 {
            self.gap = share_of_bound(room, bound);
            self.step = room / speed;
            self.node = node;
        }
    }

    /// The solver's present state, at the node that is nearest to its bound.
    pub(super) fn reached(&self, newton: &Newton) -> Reached {
        let piece = &newton.statics.pieces[newton.grid.piece_of(self.node)];
        let node = &newton.grid.nodes[self.node];
        let ends = newton.statics.end_moments(piece.segment, &newton.unknowns);
        let curve = &newton.zones[piece.zone].curve;
        let bending = curve.bending(node.moment(newton.factor, ends));
        let governs = curve.governs(bending);
        Reached { factor: newton.factor, x: node.x, zone: piece.zone, bending, governs }
    }
}

/// Bars that yield under the axial force alone make a bound zero.
fn share_of_bound(distance: f64, bound: f64) -> f64 {
    distance.abs() / bound.abs().max(f64::MIN_POSITIVE)
}

impl Criterion<'_> {
    /// Visits every node with the quantity that is limited there, and its bounds.
    #[inline]
    fn for_each_node(self, newton: &Newton, mut visit: impl FnMut(usize, WithRate, Bounds)) {
        // Moment is nearer than curvature to linear in the load, and reaches its bound with it.
        match self {
            Self::Yield => newton.for_each_moment(|curve| curve.yield_moments.bounds(), visit),
            Self::Strain => newton.for_each_moment(|curve| curve.limit_moments.bounds(), visit),
            Self::MeanStrain(length) => {
                for (node, mean) in window_means(newton, length).into_iter().enumerate() {
                    visit(node, mean, Bounds::new(f64::NEG_INFINITY, 1.0));
                }
            }
            Self::Deflection(limits, layout) => for_each_deflection(newton, limits, layout, visit),
        }
    }

    pub(super) fn margin(self, newton: &Newton) -> Margin {
        let mut margin = Margin::NONE;
        self.for_each_node(newton, |node, quantity, bounds| margin.include(node, quantity, bounds));
        margin
    }

    /// Whether any node is past its bound. This takes less than the margin.
    pub(super) fn is_exceeded(self, newton: &Newton) -> bool {
        let mut is_exceeded = false;
        self.for_each_node(newton, |_, WithRate { value, .. }, bounds| {
            is_exceeded |= (value < bounds.least) | (value > bounds.greatest);
        });
        is_exceeded
    }

    /// Solves at a load factor, and tells whether the criterion is passed there.
    pub(super) fn is_exceeded_at(
        self,
        newton: &mut Newton,
        factor: f64,
    ) -> Result<bool, BeamError> {
        newton.solve(factor)?;
        Ok(self.is_exceeded(newton))
    }

    /// Whether a state is so far from the criterion that no finer grid could find it met.
    pub(super) fn is_remote(self, newton: &Newton) -> bool {
        // A curvature near its limit depends much on the grid, but the moment does not.
        let criterion = if matches!(self, Self::MeanStrain(_)) { Self::Strain } else { self };
        let mut room = f64::INFINITY;
        let mut largest = 0.0;
        criterion.for_each_node(newton, |_, WithRate { value, .. }, bounds| {
            room = lesser(room, lesser(bounds.greatest - value, value - bounds.least));
            largest = greater(largest, value.abs());
        });
        room > ROUGH * largest
    }

    /// Moves the solver to the state that meets the criterion, if there is one.
    pub(super) fn search(self, newton: &mut Newton) -> Result<Option<Reached>, BeamError> {
        // Curvatures, unlike moments, can be far out in a state that is not yet solved.
        if matches!(self, Self::Yield | Self::Strain)
            && let Ok(Some(reached)) = self.approach(newton)
        {
            return Ok(Some(reached));
        }
        newton.solve(newton.factor)?;
        self.bracket(newton)
    }

    /// Whether a solved state with this margin meets the criterion.
    fn is_met(self, margin: Margin, factor: f64) -> bool {
        // On a level stretch, moment tells curvature only to a million times its error.
        let tolerance = if matches!(self, Self::Yield | Self::Strain) { 1e-10 } else { 1e-7 };
        // A hinge that moves leaves nodes behind that are past their bound, and falling back to it.
        margin.gap.max(margin.excess) <= tolerance && margin.step.abs() <= 1e-6 * factor
    }

    /// The quick search: each iteration of the solver moves the load factor too. `None` if that
    /// does not settle.
    fn approach(self, newton: &mut Newton) -> Result<Option<Reached>, BeamError> {
        let mut last_step: f64 = 0.0;
        for _ in 0..MOST_QUICK_STEPS {
            let margin = self.margin(newton);
            if newton.is_solved && self.is_met(margin, newton.factor) {
                return Ok(Some(margin.reached(newton)));
            }
            let next = newton.factor + margin.step;
            // At a jump of curvature, the steps go back and forth for ever.
            let is_undone = (margin.step + last_step).abs() < 1e-3 * last_step.abs();
            let leaves_excess = newton.is_solved && margin.is_exceeded() && margin.step >= 0.0;
            if is_undone || leaves_excess || !(0.0 < next && next < NEVER) {
                break;
            }
            last_step = margin.step;
            newton.iterate(next)?;
        }
        Ok(None)
    }

    /// The sure search: it solves at each load factor, and keeps a bracket.
    pub(super) fn bracket(self, newton: &mut Newton) -> Result<Option<Reached>, BeamError> {
        let mut low = 0.0;
        let mut high = f64::INFINITY;
        for _ in 0..MOST_STEPS {
            let margin = self.margin(newton);
            let factor = newton.factor;
            if margin.is_exceeded() {
                high = factor;
            } else {
                low = factor;
            }
            if self.is_met(margin, factor) || high - low <= 1e-13 * low {
                return Ok(Some(margin.reached(newton)));
            }
            if high < 1e-12 {
                // A finer grid has found the unloaded beam beyond the criterion after all.
                newton.solve(0.0)?;
                return Ok(Some(self.margin(newton).reached(newton)));
            }
            let mut next = factor + margin.step;
            if next > NEVER && matches!(self, Self::MeanStrain(_)) {
                // Curvatures that are shrinking will grow on the other side of zero.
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

/// Visits every node with its movement from the chord of its span, and what the span allows.
#[inline]
fn for_each_deflection(
    newton: &Newton,
    limits: &[DeflectionLimit],
    layout: &Layout,
    mut visit: impl FnMut(usize, WithRate, Bounds),
) {
    if limits.is_empty() {
        return;
    }
    let deflections = newton.deflections();
    let nodes = &newton.grid.nodes;
    for segment in &newton.statics.segments {
        let limit = &limits[segment.span];
        let highest = if limit.counts_upward { -limit.allowed } else { f64::NEG_INFINITY };
        let datum = layout.datum(segment.span);
        let [left, right] = datum
            .supports
            .ends()
            .map(|x| deflections[nodes.partition_point(|node| node.x < x).min(nodes.len() - 1)]);
        for node in newton.grid.range_of(&segment.pieces) {
            let chord = right.minus(left).times(datum.share(nodes[node].x));
            let from_chord = deflections[node].minus(left).minus(chord);
            visit(node, from_chord, Bounds::new(highest, limit.allowed));
        }
    }
}
