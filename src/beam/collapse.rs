//! The rigid-plastic collapse load, by the static theorem.
//!
//! A load factor can be carried if some moments in equilibrium stay within the limits everywhere.
//! What the beam to the left of a joint allows is a convex polygon in the plane of the moment and
//! the shear there. It is carried from joint to joint and clipped by the limits on the way.

use super::definition::Zone;
use super::joint::BeamJoint;
use super::segment::Segment;
use super::statics::Statics;
use crate::basics::Bounds;

/// Limits are checked at this many steps along a segment, which misses under 1e-4 of a peak.
const STEPS: f64 = 160.0;

/// The corners of a convex polygon, in the plane of a moment and a shear or of two end moments.
type ConvexRegion = Vec<[f64; 2]>;

/// The part of a plane in which `weights · point` lies within `bounds`.
#[derive(Clone, Copy)]
struct LinearBounds {
    weights: [f64; 2],
    bounds: Bounds,
}

/// A load factor on trial.
struct CollapseTrial<'a> {
    statics: &'a Statics,
    zones: &'a [Zone],
    factor: f64,
    /// The width that is given to equalities of moment, so that polygons keep an area.
    slack: f64,
    /// A moment beyond any that the beam can carry.
    far_moment: f64,
}

/// The collapse factor, within 1e-5. `None` if a section is elastic, or if no load is too much.
pub(super) fn factor(statics: &Statics, zones: &[Zone]) -> Option<f64> {
    let limits = zones.iter().flat_map(|zone| zone.curve.limit_moments.values().copied());
    let strongest = limits.map(f64::abs).fold(0.0, f64::max);
    if strongest.is_infinite() {
        return None;
    }
    let point_loads =
        statics.pieces.iter().map(|piece| piece.start_loads).chain([statics.end_loads]);
    let largest_couple = point_loads.map(|loads| loads.couple.abs()).fold(0.0, f64::max);
    let carries = |factor: f64| {
        let far_moment = 2.0 * (strongest + factor * largest_couple);
        CollapseTrial { statics, zones, factor, slack: 1e-9 * strongest, far_moment }.is_carried()
    };
    let mut high = (0..40).map(|power| 4_f64.powi(power - 15)).find(|&factor| !carries(factor))?;
    let mut low = high / 4.0;
    while high - low > 1e-5 * high {
        let middle = (low + high) / 2.0;
        if carries(middle) {
            low = middle;
        } else {
            high = middle;
        }
    }
    Some(low)
}

impl CollapseTrial<'_> {
    fn is_carried(&self) -> bool {
        let Statics { segments, joints, .. } = self.statics;
        // The moment, and the shear of the end moments, that arrive from the left: none at first.
        let mut arriving: ConvexRegion = vec![[0.0, 0.0]];
        for (index, segment) in segments.iter().enumerate() {
            let leaving = self.across(&joints[index], &arriving, segment);
            let mut end_moments: ConvexRegion = leaving
                .iter()
                .map(|&[left, shear]| [left, left + shear * segment.length])
                .collect();
            self.confine_to_limits(&mut end_moments, segment);
            let joint = &joints[index + 1];
            if joint.moments.left.is_none() {
                LinearBounds::second_near(0.0, self.slack).confine(&mut end_moments);
            }
            let at_right_end = |&[left, right]: &[f64; 2]| [right, (right - left) / segment.length];
            arriving = end_moments.iter().map(at_right_end).collect();
            if index + 1 == segments.len() && !joint.support.holds_up() {
                let shear = self.factor * joint.free_reaction;
                LinearBounds::second_near(shear, self.slack / segment.length)
                    .confine(&mut arriving);
            }
            if arriving.is_empty() {
                return false;
            }
        }
        true
    }

    /// The moment and shear that can leave a joint into a segment. A support frees what it resists;
    /// a spring does so too, since it never yields.
    fn across(
        &self,
        joint: &BeamJoint,
        arriving: &ConvexRegion,
        segment: &Segment,
    ) -> ConvexRegion {
        let load = self.factor * joint.free_reaction;
        let passed: ConvexRegion =
            arriving.iter().map(|&[moment, shear]| [moment, shear - load]).collect();
        if !joint.support.resists_turning() && !joint.support.holds_up() {
            return passed;
        }
        let along_axis = |axis: usize, is_freed: bool, far: f64| {
            if is_freed {
                return Bounds::new(-far, far);
            }
            let reached = Bounds::of(passed.iter().map(|point| point[axis]));
            let margin = self.slack * far / self.far_moment;
            Bounds::new(reached.least - margin, reached.greatest + margin)
        };
        let moment = along_axis(0, joint.support.resists_turning(), self.far_moment);
        let shear = along_axis(1, joint.support.holds_up(), 2.0 * self.far_moment / segment.length);
        vec![
            [moment.least, shear.least],
            [moment.greatest, shear.least],
            [moment.greatest, shear.greatest],
            [moment.least, shear.greatest],
        ]
    }

    /// Keeps the end moments with which the whole segment is within its limit moments.
    fn confine_to_limits(&self, end_moments: &mut ConvexRegion, segment: &Segment) {
        let mut limits = Vec::new();
        for piece in &self.statics.pieces[segment.pieces.clone()] {
            let resistance = self.zones[piece.zone].curve.limit_moments.bounds();
            let steps = (STEPS * piece.over.length() / segment.length).ceil();
            for step in 0..=steps as usize {
                let x = piece.over.from + piece.over.length() * step as f64 / steps;
                let fraction = (x - segment.start) / segment.length;
                let free_moment = self.factor * piece.free_moment(x);
                limits.push(LinearBounds {
                    weights: [1.0 - fraction, fraction],
                    bounds: resistance.map(|moment| moment - free_moment),
                });
            }
        }
        // From coarse to fine, so that most cuts turn out too thin to add a corner.
        for stride in (0..=limits.len().ilog2()).rev().map(|power| 1 << power) {
            for limit in limits.iter().skip(stride - 1).step_by(2 * stride) {
                limit.confine(end_moments);
            }
        }
    }
}

impl LinearBounds {
    /// The second coordinate is within `slack` of `value`.
    fn second_near(value: f64, slack: f64) -> Self {
        Self { weights: [0.0, 1.0], bounds: Bounds::new(value - slack, value + slack) }
    }

    /// Keeps the part of a polygon that is within the bounds, to 1e-5 of their width.
    fn confine(self, polygon: &mut ConvexRegion) {
        let Bounds { least, greatest } = self.bounds;
        let tolerance = 1e-5 * (greatest - least);
        let weighted = |point: &[f64; 2]| self.weights[0] * point[0] + self.weights[1] * point[1];
        clip(polygon, tolerance, |point| least - weighted(point));
        clip(polygon, tolerance, |point| weighted(point) - greatest);
    }
}

/// Cuts off the part of a polygon where a linear `excess` is positive, unless it is all within
/// `tolerance`.
fn clip(polygon: &mut ConvexRegion, tolerance: f64, excess: impl Fn(&[f64; 2]) -> f64) {
    if polygon.iter().all(|point| excess(point) <= tolerance) {
        return;
    }
    let mut kept = Vec::with_capacity(polygon.len() + 1);
    for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let before = excess(from);
        let after = excess(to);
        if before <= 0.0 {
            kept.push(*from);
        }
        if before * after < 0.0 {
            let share = before / (before - after);
            kept.push([0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])));
        }
    }
    *polygon = kept;
}
