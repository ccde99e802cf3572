//! The rigid-plastic collapse load, by the static theorem.
//!
//! A load factor can be carried if some moments in equilibrium stay within the limits everywhere.
//! What the beam to the left of a joint allows is a convex polygon in the plane of the moment and
//! the shear there. It is carried from joint to joint and clipped by the limits on the way.

use super::Zone;
use super::statics::{Joint, Statics};
use crate::basics::Bounds;

/// Limits are checked at this many steps along a segment, which misses under 1e-4 of a peak.
const STEPS: f64 = 160.0;

/// The end moments A and B of a segment.
type Polygon = Vec<[f64; 2]>;

/// `None` if a section is elastic, or if no load is too much.
pub(super) fn factor(statics: &Statics, zones: &[Zone]) -> Option<f64> {
    let limits = zones.iter().flat_map(|zone| zone.curve.limit_moments.values().copied());
    let strongest = limits.map(f64::abs).fold(0.0, f64::max);
    if strongest.is_infinite() {
        return None;
    }
    let carries = |factor: f64| can_carry(statics, zones, factor, strongest);
    let mut high = (0..40).map(|power| 4_f64.powi(power - 15)).find(|&factor| !carries(factor))?;
    let mut low = high / 4.0;
    while high - low > 1e-5 * high {
        let middle = (low + high) / 2.0;
        *(if carries(middle) { &mut low } else { &mut high }) = middle;
    }
    Some(low)
}

fn can_carry(statics: &Statics, zones: &[Zone], factor: f64, strongest: f64) -> bool {
    // Equalities are given a little width, so that polygons keep an area.
    let slack = 1e-9 * strongest;
    let couples = statics.pieces.iter().map(|piece| piece.couple).chain([statics.end_loads[1]]);
    let far = 2.0 * (strongest + factor * couples.map(f64::abs).fold(0.0, f64::max));
    // Moment and shear (less the loads' own) that arrive from the left: none at the first joint.
    let mut arriving: Polygon = vec![[0.0, 0.0]];
    for (index, segment) in statics.segments.iter().enumerate() {
        let leaving = across(
            &statics.joints[index],
            &arriving,
            factor,
            [far, 2.0 * far / segment.length],
            slack,
        );
        let mut ends: Polygon =
            leaving.iter().map(|&[a, shear]| [a, a + shear * segment.length]).collect();
        let mut bounds = Vec::new();
        for piece in &statics.pieces[segment.pieces.clone()] {
            let Bounds { least, greatest } = zones[piece.zone].curve.limit_moments.bounds();
            let steps = (STEPS * (piece.end - piece.start) / segment.length).ceil();
            for step in 0..=steps as usize {
                let x = piece.start + (piece.end - piece.start) * step as f64 / steps;
                let (t, free) =
                    ((x - segment.start) / segment.length, factor * piece.free_moment(x));
                bounds.push(([1.0 - t, t], [least - free, greatest - free]));
            }
        }
        // From coarse to fine, so that most cuts turn out too thin to add a corner.
        for stride in (0..=bounds.len().ilog2()).rev().map(|power| 1 << power) {
            for &(weights, range) in bounds.iter().skip(stride - 1).step_by(2 * stride) {
                confine(&mut ends, weights, range);
            }
        }
        let joint = &statics.joints[index + 1];
        if joint.moments[0].is_none() {
            confine(&mut ends, [0.0, 1.0], [-slack, slack]);
        }
        arriving = ends.iter().map(|&[a, b]| [b, (b - a) / segment.length]).collect();
        if index + 1 == statics.segments.len() && !joint.support.holds_up() {
            let (shear, slack) = (factor * joint.free_reaction, slack / segment.length);
            confine(&mut arriving, [0.0, 1.0], [shear - slack, shear + slack]);
        }
        if arriving.is_empty() {
            return false;
        }
    }
    true
}

/// The moment and shear that can leave a joint. A support frees what it resists, as far as `far`;
/// a spring does so too, since it never yields.
fn across(joint: &Joint, arriving: &Polygon, factor: f64, far: [f64; 2], slack: f64) -> Polygon {
    let passed: Polygon =
        arriving.iter().map(|&[m, v]| [m, v - factor * joint.free_reaction]).collect();
    let freed = [joint.support.resists_turning(), joint.support.holds_up()];
    if freed == [false; 2] {
        return passed;
    }
    let [[left, right], [low, high]] = [0, 1].map(|axis| {
        let values = passed.iter().map(|point| point[axis]);
        let range = [values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max)];
        let margin = slack * far[axis] / far[0];
        if freed[axis] { [-far[axis], far[axis]] } else { [range[0] - margin, range[1] + margin] }
    });
    vec![[left, low], [right, low], [right, high], [left, high]]
}

/// Keeps the part of a convex polygon where `weights · point` lies within `range`, to 1e-5 of it.
fn confine(polygon: &mut Polygon, weights: [f64; 2], range: [f64; 2]) {
    for (sign, bound) in [(-1.0, range[0]), (1.0, range[1])] {
        let excess =
            |point: &[f64; 2]| sign * (weights[0] * point[0] + weights[1] * point[1] - bound);
        if polygon.iter().all(|point| excess(point) <= 1e-5 * (range[1] - range[0])) {
            continue;
        }
        let mut kept = Vec::with_capacity(polygon.len() + 1);
        for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            let (before, after) = (excess(from), excess(to));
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
}
