//! The joints of a beam, which are its span ends and hinges, and the unknowns that they carry.

use super::layout::{Layout, Support};
use super::left_right::LeftRight;
use crate::sparse::Unknown;

#[derive(Debug, Clone)]
pub(super) struct BeamJoint {
    pub x: f64,
    pub support: Support,
    pub is_hinge: bool,
    pub settlement: f64,
    /// The reaction that the loads need while every end moment is zero.
    pub free_reaction: f64,
    /// The end moments of the segments on either side; one unknown if they are equal.
    pub moments: LeftRight<Unknown>,
    /// The deflection less the settlement, unless the support is rigid.
    pub deflection: Unknown,
}

/// The unloaded joints of a layout, with their unknowns numbered along the beam.
pub(super) struct NumberedJoints {
    pub joints: Vec<BeamJoint>,
    pub unknown_count: usize,
}

impl NumberedJoints {
    pub(super) fn new(layout: &Layout) -> Self {
        let mut positions = [layout.ends.as_slice(), &layout.hinges].concat();
        positions.sort_by(f64::total_cmp);
        positions.dedup();
        let mut numbered = Self { joints: Vec::with_capacity(positions.len()), unknown_count: 0 };
        for x in positions {
            numbered.add_joint(layout, x);
        }
        numbered
    }

    fn add_joint(&mut self, layout: &Layout, x: f64) {
        let support = layout.support_at(x);
        let is_hinge = layout.is_hinge(x);
        let has_left = x > 0.0;
        let has_right = x < layout.length();
        let moments = if support.resists_turning() {
            LeftRight { left: self.unknown_if(has_left), right: self.unknown_if(has_right) }
        } else {
            let shared = self.unknown_if(has_left && has_right && !is_hinge);
            LeftRight { left: shared, right: shared }
        };
        let deflection = self.unknown_if(support.vertical.is_finite());
        self.joints.push(BeamJoint {
            x,
            support,
            is_hinge,
            settlement: 0.0,
            free_reaction: 0.0,
            moments,
            deflection,
        });
    }

    fn unknown_if(&mut self, is_needed: bool) -> Unknown {
        self.unknown_count += usize::from(is_needed);
        is_needed.then(|| self.unknown_count - 1)
    }
}

/// The unknowns of the segment between two joints: its left deflection, its left and right end
/// moments, and its right deflection.
pub(super) fn unknowns_between(left: &BeamJoint, right: &BeamJoint) -> [Unknown; 4] {
    [left.deflection, left.moments.right, right.moments.left, right.deflection]
}
