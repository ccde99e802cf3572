//! What a method shows of a block under a torque.

use super::edge::EdgeForce;
use super::joint::{V, W, unknown};
use crate::box_girder::frame::Frame;
use crate::section::Point;

/// The distorted section and the edge forces of a block under a torque.
#[derive(Debug, Clone, Default)]
pub(crate) struct Picture {
    /// Lines that draw the section.
    pub lines: Vec<Vec<MovedPoint>>,
    /// The forces on the top edge of the right web, from a crack to mid-block.
    pub edge_forces: Vec<EdgeForce>,
}

/// A point of the section, and how it moves.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MovedPoint {
    pub position: Point,
    /// The displacement along y and z at a crack against mid-block, in m.
    pub displacement: [f64; 2],
}

impl MovedPoint {
    /// A joint of a frame, given the displacements of all its joints.
    pub(super) fn of_joint(frame: &Frame, displacements: &[f64], joint: usize) -> Self {
        Self {
            position: frame.joints[joint],
            displacement: [displacements[unknown(joint, V)], displacements[unknown(joint, W)]],
        }
    }

    /// The size of the displacement.
    pub(crate) fn distance(&self) -> f64 {
        let [y, z] = self.displacement;
        y.hypot(z)
    }
}
