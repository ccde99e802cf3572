//! The elastic envelope of a traffic.

use rayon::prelude::*;

use super::placing::{Placing, Runner};
use crate::analysis::arrangements::VehiclePlace;
use crate::basics::{Bounds, Position};
use crate::beam::Layout;
use crate::beam::influence::{Influence, InfluenceLine};
use crate::model::{Traffic, TrafficFactors};

/// Equal steps in each span, at which the envelope is exact.
const STEPS: usize = 100;

/// The worst of an effect in one sign.
#[derive(Debug, Clone, Default)]
pub(crate) struct WorstEffect {
    pub value: f64,
    /// The shear that goes with a moment, or the moment with a shear. Other effects have zero.
    pub coincident: f64,
    /// `None` if no vehicle adds to the effect.
    pub vehicle: Option<VehiclePlace>,
}

/// The least and the greatest of each effect at one position.
#[derive(Debug, Clone)]
pub(crate) struct TrafficPoint {
    pub x: f64,
    pub moment: Bounds<WorstEffect>,
    pub shear: Bounds<WorstEffect>,
    pub deflection: Bounds<WorstEffect>,
}

/// The elastic envelope of a traffic alone.
#[derive(Debug, Clone)]
pub(crate) struct TrafficResponse {
    /// From left to right, and never empty.
    pub points: Vec<TrafficPoint>,
    /// One for each span end.
    pub reactions: Vec<Bounds<WorstEffect>>,
}

impl TrafficResponse {
    pub(super) fn new(layout: &Layout, influence: &Influence, traffic: &Traffic) -> Self {
        let runner = Runner::new(traffic, TrafficFactors { axles: 1.0, lane: 1.0 });
        let point_at = |at: Position| TrafficPoint::new(&runner, influence, at);
        let positions = layout.positions(STEPS, layout.hinges.iter().copied());
        // With room for the summits, since points are slow to move.
        let mut points = Vec::with_capacity(positions.len() + 2 * layout.span_count());
        points.par_extend(positions.par_iter().with_min_len(64).map(|&at| point_at(at)));
        let summits: Vec<f64> = points.windows(3).filter_map(moment_summit).collect();
        for x in summits {
            let index = points.partition_point(|point| point.x < x);
            points.insert(index, point_at(Position::right_of(x)));
        }
        let reaction = |&x: &f64| {
            if !layout.support_at(x).holds_up() {
                return Bounds::default();
            }
            let placings =
                runner.worst_reactions(&influence.reaction(x), layout.is_between_supports(x));
            worst_effects(&runner, &placings, None)
        };
        Self { points, reactions: layout.ends.iter().map(reaction).collect() }
    }

    /// The leftmost point at which an `effect` is largest in magnitude, but for rounding.
    pub(crate) fn peak(&self, effect: impl Fn(&TrafficPoint) -> &WorstEffect) -> &TrafficPoint {
        let mut peak = &self.points[0];
        for point in &self.points {
            if effect(point).value.abs() > effect(peak).value.abs() * (1.0 + 1e-9) {
                peak = point;
            }
        }
        peak
    }
}

impl TrafficPoint {
    fn new(runner: &Runner, influence: &Influence, at: Position) -> Self {
        let lines = influence.lines_at(at);
        let placings = runner.worst_effects(&lines);
        Self {
            x: at.x,
            moment: worst_effects(runner, &placings.moment, Some(&lines.shear)),
            shear: worst_effects(runner, &placings.shear, Some(&lines.moment)),
            deflection: worst_effects(runner, &placings.deflection, None),
        }
    }
}

#[inline(always)]
fn worst_effects(
    runner: &Runner,
    placings: &Bounds<Placing>,
    coincident: Option<&InfluenceLine>,
) -> Bounds<WorstEffect> {
    let worst = |placing: &Placing| WorstEffect {
        value: placing.effect,
        coincident: coincident.map_or(0.0, |line| runner.effect(placing, line)),
        vehicle: runner.vehicle(placing),
    };
    Bounds::new(worst(&placings.least), worst(&placings.greatest))
}

/// Where the greatest moment peaks between three evenly spaced points, if it does: at the top of
/// the parabola through them.
fn moment_summit(points: &[TrafficPoint]) -> Option<f64> {
    let [left, middle, right] = points else { return None };
    let step = middle.x - left.x;
    let is_even = (right.x - middle.x - step).abs() < 1e-6 * step;
    let [before, highest, after] = [left, middle, right].map(|point| point.moment.greatest.value);
    let shift = (after - before) / (2.0 * (2.0 * highest - before - after));
    (is_even && highest > before && highest >= after && shift.abs() > 1e-3)
        .then_some(middle.x + step * shift)
}
