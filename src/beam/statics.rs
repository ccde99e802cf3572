//! Equilibrium of a loaded beam, which does not depend on the grid or on the stiffness.
//!
//! The beam is cut at its *joints* (span ends and hinges) into *segments*. In a segment, with t
//! running from 0 to 1, the moment is M = λ M0 + A (1 - t) + B t, where λ is the load factor, M0
//! the moment of the segment as a simple span, and the *end moments* A and B are unknown. A segment
//! consists of *pieces* with one section and a linear load each.

use super::definition::Beam;
use super::joint::{BeamJoint, NumberedJoints, unknowns_between};
use super::layout::{Layout, nearby};
use super::left_right::LeftRight;
use super::load::{Intensity, Load, LoadKind};
use super::segment::{EndFlexibility, PointLoads, Segment, SegmentPiece};
use super::unknowns::value;
use crate::basics::Extent;
use crate::sparse::{Matrix, Pattern, Unknown};

#[derive(Debug)]
pub(super) struct Statics {
    pub pieces: Vec<SegmentPiece>,
    pub segments: Vec<Segment>,
    pub joints: Vec<BeamJoint>,
    /// The loads on the right end of the beam, where no piece starts.
    pub end_loads: PointLoads,
    pub pattern: Pattern,
}

/// Every position at which something changes, with those that differ by rounding merged. Piece `i`
/// runs from cut `i` to cut `i + 1`.
struct PieceCuts {
    positions: Vec<f64>,
    tolerance: f64,
}

impl PieceCuts {
    fn new(beam: &Beam, joints: &[BeamJoint], loads: &[Load]) -> Self {
        let tolerance = beam.layout.tolerance;
        let mut positions: Vec<f64> = joints.iter().map(|joint| joint.x).collect();
        let zone_ends = beam.zones.iter().map(|zone| zone.end);
        // Loads come first, so that it is a zone that gives way and their totals stay exact.
        for x in loads.iter().flat_map(Load::positions).chain(zone_ends) {
            if nearby(&positions, x, tolerance).is_none() {
                positions.insert(positions.partition_point(|&cut| cut < x), x);
            }
        }
        Self { positions, tolerance }
    }

    /// The index of the cut that stands for x.
    fn index(&self, x: f64) -> usize {
        self.positions.partition_point(|&cut| cut < x - self.tolerance)
    }
}

impl Statics {
    /// The loads must have been placed on the beam's layout.
    pub(super) fn new(beam: &Beam, loads: &[Load]) -> Self {
        let NumberedJoints { joints, unknown_count } = NumberedJoints::new(&beam.layout);
        let cuts = PieceCuts::new(beam, &joints, loads);
        let unloaded_piece = |pair: &[f64]| {
            let over = Extent::new(pair[0], pair[1]);
            let zone = beam.zones.partition_point(|zone| zone.end < over.middle());
            let segment = joints.partition_point(|joint| joint.x < over.middle()) - 1;
            SegmentPiece::unloaded(over, zone, segment)
        };
        let mut statics = Self {
            pieces: cuts.positions.windows(2).map(unloaded_piece).collect(),
            segments: Vec::with_capacity(joints.len() - 1),
            end_loads: PointLoads::default(),
            pattern: pattern(&joints, unknown_count),
            joints,
        };
        for load in loads {
            statics.add_load(load, &beam.layout, &cuts);
        }
        statics.add_segments(&beam.layout, &cuts);
        statics
    }

    fn add_load(&mut self, load: &Load, layout: &Layout, cuts: &PieceCuts) {
        match load.kind {
            LoadKind::Distributed { over, intensity: Intensity { first, last } } => {
                let covered = cuts.index(over.from)..cuts.index(over.to);
                let start = cuts.positions[covered.start];
                let slope = (last - first) / (cuts.positions[covered.end] - start);
                for piece in &mut self.pieces[covered] {
                    piece.intensity.first += first + slope * (piece.over.from - start);
                    piece.intensity.last += first + slope * (piece.over.to - start);
                }
            }
            LoadKind::Curvature { over, curvature } => {
                for piece in &mut self.pieces[cuts.index(over.from)..cuts.index(over.to)] {
                    piece.imposed_curvature += curvature;
                }
            }
            LoadKind::Force { at, force } => self.loads_at_cut(cuts.index(at)).force += force,
            LoadKind::Couple { at, couple } => self.loads_at_cut(cuts.index(at)).couple += couple,
            LoadKind::Settlement { support, settlement } => {
                let index = self.joint_at(layout.ends[support - 1]);
                self.joints[index].settlement += settlement;
            }
            // Torques bend nothing, but their cuts give the twist its nodes.
            LoadKind::Torque { .. } | LoadKind::DistributedTorque { .. } => {}
        }
    }

    fn loads_at_cut(&mut self, cut: usize) -> &mut PointLoads {
        self.pieces.get_mut(cut).map_or(&mut self.end_loads, |piece| &mut piece.start_loads)
    }

    /// Spans each segment simply under the loads, and gives its reactions to the joints.
    fn add_segments(&mut self, layout: &Layout, cuts: &PieceCuts) {
        let last_joint = self.joints.len() - 1;
        for index in 0..last_joint {
            let start = self.joints[index].x;
            let end = self.joints[index + 1].x;
            let segment = Segment {
                start,
                length: end - start,
                span: layout.span_at(start),
                pieces: cuts.index(start)..cuts.index(end),
                end_moment: if end == layout.length() { -self.end_loads.couple } else { 0.0 },
            };
            let reactions = segment.span_simply(&mut self.pieces[segment.pieces.clone()]);
            self.joints[index].free_reaction += reactions.left;
            self.joints[index + 1].free_reaction += reactions.right;
            self.segments.push(segment);
        }
        self.joints[last_joint].free_reaction += self.end_loads.force;
    }

    /// The index of the joint at x.
    pub(super) fn joint_at(&self, x: f64) -> usize {
        self.joints.partition_point(|joint| joint.x < x)
    }

    /// Whether the load factor multiplies anything.
    pub(super) fn has_forces(&self) -> bool {
        let act = |loads: PointLoads| loads.force != 0.0 || loads.couple != 0.0;
        let is_loaded = |piece: &SegmentPiece| {
            act(piece.start_loads) || piece.intensity != Intensity::default()
        };
        self.pieces.iter().any(is_loaded) || act(self.end_loads)
    }

    /// Fills the matrix that takes the unknowns to gaps in slope and forces out of balance, from the
    /// `flexibility` of each segment.
    #[inline]
    pub(super) fn assemble(
        &self,
        matrix: &mut Matrix,
        flexibility: impl Fn(usize) -> EndFlexibility,
    ) {
        matrix.clear();
        for (index, segment) in self.segments.iter().enumerate() {
            let EndFlexibility { left, mutual, right } = flexibility(index);
            let per_length = 1.0 / segment.length;
            let block = [
                [0.0, -per_length, per_length, 0.0],
                [-per_length, left, mutual, per_length],
                [per_length, mutual, right, -per_length],
                [0.0, per_length, -per_length, 0.0],
            ];
            matrix.add(&self.segment_unknowns(index), |row, column| block[row][column]);
        }
        for joint in &self.joints {
            if joint.deflection.is_some() {
                matrix.add(&[joint.deflection], |_, _| -joint.support.vertical);
            }
            if joint.support.resists_turning() {
                let give = 1.0 / joint.support.rotation;
                let entry = |row, column| if row == column { give } else { -give };
                matrix.add(&joint.moments.vector(), entry);
            }
        }
    }

    /// A segment's left deflection, A, B and its right deflection.
    #[inline]
    pub(super) fn segment_unknowns(&self, segment: usize) -> [Unknown; 4] {
        unknowns_between(&self.joints[segment], &self.joints[segment + 1])
    }

    /// The unknowns that are A and B of a segment.
    #[inline]
    pub(super) fn end_moment_unknowns(&self, segment: usize) -> LeftRight<Unknown> {
        LeftRight {
            left: self.joints[segment].moments.right,
            right: self.joints[segment + 1].moments.left,
        }
    }

    /// A and B of a segment, from the vector of unknowns.
    #[inline]
    pub(super) fn end_moments(&self, segment: usize, unknowns: &[f64]) -> LeftRight {
        self.end_moment_unknowns(segment).map(|unknown| value(unknowns, unknown))
    }
}

/// Unknowns are coupled within each segment, and across each joint.
fn pattern(joints: &[BeamJoint], unknown_count: usize) -> Pattern {
    let in_segments = joints.windows(2).map(|pair| unknowns_between(&pair[0], &pair[1]));
    let across_joints =
        joints.iter().map(|joint| [joint.moments.left, joint.moments.right, None, None]);
    Pattern::new(unknown_count, in_segments.chain(across_joints))
}
