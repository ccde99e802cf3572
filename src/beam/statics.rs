//! Equilibrium of a loaded beam, which does not depend on the grid or on the stiffness.
//!
//! The beam is cut at its *joints* (span ends and hinges) into *segments*. In a segment, with t
//! running from 0 to 1, the moment is M = λ M0 + A (1 - t) + B t, where λ is the load factor, M0
//! the moment of the segment as a simple span, and A and B are unknown. A segment consists of
//! *pieces* with one section and a linear load each, in which M0 is a cubic.

use std::ops::Range;

use super::layout::nearby;
use super::{Beam, Intensity, Layout, Load, LoadKind, Support};
use crate::sparse::{Matrix, Pattern, Unknown};

#[derive(Debug, Clone, Default)]
pub(super) struct Piece {
    pub start: f64,
    pub end: f64,
    pub zone: usize,
    pub segment: usize,
    pub imposed_curvature: f64,
    /// The distributed load at the two ends.
    pub intensity: [f64; 2],
    /// The point loads at the start.
    pub force: f64,
    pub couple: f64,
    /// The coefficients of M0 in the distance from the start.
    free: [f64; 4],
}

impl Piece {
    #[inline]
    pub(super) fn free_moment(&self, x: f64) -> f64 {
        let ([a, b, c, d], s) = (self.free, x - self.start);
        a + s * (b + s * (c + s * d))
    }

    #[inline]
    pub(super) fn free_shear(&self, x: f64) -> f64 {
        let ([_, b, c, d], s) = (self.free, x - self.start);
        b + s * (2.0 * c + 3.0 * s * d)
    }
}

/// Segment `i` runs from joint `i` to joint `i + 1`.
#[derive(Debug, Clone)]
pub(super) struct Segment {
    pub start: f64,
    pub length: f64,
    pub span: usize,
    pub pieces: Range<usize>,
    /// M0 at the right end: zero but for a couple on the end of the beam.
    pub end_moment: f64,
}

#[derive(Debug, Clone)]
pub(super) struct Joint {
    pub x: f64,
    pub support: Support,
    pub hinge: bool,
    pub settlement: f64,
    /// The reaction that the loads need while every A and B is zero.
    pub free_reaction: f64,
    /// B of the segment on the left and A of the one on the right; one unknown if they are equal.
    pub moments: [Unknown; 2],
    /// The deflection less the settlement, unless the support is rigid.
    pub deflection: Unknown,
}

#[derive(Debug)]
pub(super) struct Statics {
    pub pieces: Vec<Piece>,
    pub segments: Vec<Segment>,
    pub joints: Vec<Joint>,
    /// The force and the couple on the right end of the beam, where no piece starts.
    pub end_loads: [f64; 2],
    pub pattern: Pattern,
}

impl Statics {
    /// The loads must have been placed on the beam's layout.
    pub(super) fn new(beam: &Beam, loads: &[Load]) -> Self {
        let layout = &beam.layout;
        let (mut joints, unknown_count) = joints(layout);
        let cuts = cuts(beam, &joints, loads);
        let piece = |pair: &[f64]| {
            let middle = (pair[0] + pair[1]) / 2.0;
            Piece {
                start: pair[0],
                end: pair[1],
                zone: beam.zones.partition_point(|zone| zone.end < middle),
                segment: joints.partition_point(|joint| joint.x < middle) - 1,
                ..Piece::default()
            }
        };
        let mut pieces: Vec<Piece> = cuts.windows(2).map(piece).collect();
        let mut end_loads = [0.0; 2];
        let cut = |x: f64| cuts.partition_point(|&cut| cut < x - layout.tolerance);
        for load in loads {
            match load.kind {
                LoadKind::Distributed { over, intensity: Intensity { first, last } } => {
                    let [from, to] = over.ends().map(cut);
                    let slope = (last - first) / (cuts[to] - cuts[from]);
                    for piece in &mut pieces[from..to] {
                        piece.intensity[0] += first + slope * (piece.start - cuts[from]);
                        piece.intensity[1] += first + slope * (piece.end - cuts[from]);
                    }
                }
                LoadKind::Curvature { over, curvature } => {
                    for piece in &mut pieces[cut(over.from)..cut(over.to)] {
                        piece.imposed_curvature += curvature;
                    }
                }
                LoadKind::Force { at, force } => {
                    *pieces.get_mut(cut(at)).map_or(&mut end_loads[0], |p| &mut p.force) += force;
                }
                LoadKind::Couple { at, couple } => {
                    *pieces.get_mut(cut(at)).map_or(&mut end_loads[1], |p| &mut p.couple) += couple;
                }
                LoadKind::Settlement { support, settlement } => {
                    let index = joints.partition_point(|joint| joint.x < layout.ends[support - 1]);
                    joints[index].settlement += settlement;
                }
                // They bend nothing, but their cuts give the twist its nodes.
                LoadKind::Torque { .. } | LoadKind::DistributedTorque { .. } => {}
            }
        }

        let mut segments = Vec::with_capacity(joints.len() - 1);
        for index in 0..joints.len() - 1 {
            let (start, end) = (joints[index].x, joints[index + 1].x);
            let segment = Segment {
                start,
                length: end - start,
                span: layout.span_at(start),
                pieces: cut(start)..cut(end),
                end_moment: if end == layout.length() { -end_loads[1] } else { 0.0 },
            };
            let [left, right] = span_simply(&segment, &mut pieces[segment.pieces.clone()]);
            joints[index].free_reaction += left;
            joints[index + 1].free_reaction += right;
            segments.push(segment);
        }
        joints[segments.len()].free_reaction += end_loads[0];

        let segment_unknowns = joints.windows(2).map(|pair| unknowns_between(&pair[0], &pair[1]));
        let joint_unknowns =
            joints.iter().map(|joint| [joint.moments[0], joint.moments[1], None, None]);
        let pattern = Pattern::new(unknown_count, segment_unknowns.chain(joint_unknowns));
        Self { pieces, segments, joints, end_loads, pattern }
    }

    /// Fills the matrix that takes the unknowns to gaps in slope and forces out of balance. Each
    /// segment gives the integrals of f (1 - t)², f t (1 - t) and f t², where f is dκ/dM.
    #[inline]
    pub(super) fn assemble(&self, matrix: &mut Matrix, flexibility: impl Fn(usize) -> [f64; 3]) {
        matrix.clear();
        for (index, segment) in self.segments.iter().enumerate() {
            let ([aa, ab, bb], g) = (flexibility(index), 1.0 / segment.length);
            let block = [[0.0, -g, g, 0.0], [-g, aa, ab, g], [g, ab, bb, -g], [0.0, g, -g, 0.0]];
            let unknowns = unknowns_between(&self.joints[index], &self.joints[index + 1]);
            matrix.add(&unknowns, |row, column| block[row][column]);
        }
        for joint in &self.joints {
            if joint.deflection.is_some() {
                matrix.add(&[joint.deflection], |_, _| -joint.support.vertical);
            }
            if joint.support.resists_turning() {
                let give = 1.0 / joint.support.rotation;
                matrix.add(&joint.moments, |row, column| if row == column { give } else { -give });
            }
        }
    }

    /// A and B of a segment, from the vector of unknowns.
    #[inline]
    pub(super) fn end_moments(&self, segment: usize, unknowns: &[f64]) -> [f64; 2] {
        let [left, right] = [&self.joints[segment], &self.joints[segment + 1]];
        [value(unknowns, left.moments[1]), value(unknowns, right.moments[0])]
    }
}

/// The unknowns of a segment: its left deflection, A, B and its right deflection.
pub(super) fn unknowns_between(left: &Joint, right: &Joint) -> [Unknown; 4] {
    [left.deflection, left.moments[1], right.moments[0], right.deflection]
}

#[inline]
pub(super) fn value(unknowns: &[f64], unknown: Unknown) -> f64 {
    unknown.map_or(0.0, |index| unknowns[index])
}

/// The joints with their unknowns numbered along the beam, and the count of those.
fn joints(layout: &Layout) -> (Vec<Joint>, usize) {
    let mut positions = [layout.ends.as_slice(), &layout.hinges].concat();
    positions.sort_by(f64::total_cmp);
    positions.dedup();
    let mut count = 0;
    let mut next = |needed: bool| {
        count += usize::from(needed);
        needed.then(|| count - 1)
    };
    let joint = |x: f64| {
        let (support, hinge) = (layout.support_at(x), layout.is_hinge(x));
        let (has_left, has_right) = (x > 0.0, x < layout.length());
        let moments = if support.resists_turning() {
            [next(has_left), next(has_right)]
        } else {
            [next(has_left && has_right && !hinge); 2]
        };
        let deflection = next(support.vertical.is_finite());
        Joint { x, support, hinge, settlement: 0.0, free_reaction: 0.0, moments, deflection }
    };
    let joints = positions.into_iter().map(joint).collect();
    (joints, count)
}

/// Every position at which something changes, with those that differ by rounding merged.
fn cuts(beam: &Beam, joints: &[Joint], loads: &[Load]) -> Vec<f64> {
    let mut cuts: Vec<f64> = joints.iter().map(|joint| joint.x).collect();
    let zone_ends = beam.zones.iter().map(|zone| zone.end);
    // Loads come first, so that it is a zone that gives way and their totals stay exact.
    for x in loads.iter().flat_map(Load::positions).chain(zone_ends) {
        if nearby(&cuts, x, beam.layout.tolerance).is_none() {
            cuts.insert(cuts.partition_point(|&cut| cut < x), x);
        }
    }
    cuts
}

/// Finds M0 in the pieces of a segment, and returns the two reactions.
fn span_simply(segment: &Segment, pieces: &mut [Piece]) -> [f64; 2] {
    // A force on the support itself bends nothing, and would only add rounding.
    let direct = pieces[0].force;
    let (mut moment, mut shear) = (0.0, direct);
    for piece in pieces.iter_mut() {
        let [first, last] = piece.intensity;
        let growth = (last - first) / (piece.end - piece.start);
        piece.free = [moment + piece.couple, shear - piece.force, -first / 2.0, -growth / 6.0];
        (moment, shear) = (piece.free_moment(piece.end), piece.free_shear(piece.end));
    }
    let reaction = (segment.end_moment - moment) / segment.length;
    for piece in pieces {
        piece.free[0] += reaction * (piece.start - segment.start);
        piece.free[1] += reaction;
    }
    [direct + reaction, -shear - reaction]
}
