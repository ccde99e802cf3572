//! The bearings and the pier diaphragms of a girder.

use std::ops::Range;

use super::place;
use crate::box_girder::girder::JointMovement::{self, Lateral, Rotation, Vertical};
use crate::box_girder::girder::{Girder, Patch, Restraint};
use crate::input::syntax::{Block, Fault, Field};

const MOST_RESTRAINTS: usize = 600;

/// A bearing or a pier diaphragm.
#[derive(Debug, Clone)]
pub(crate) struct InnerSupport {
    /// The indices of the girder's restraints whose reactions add up to the support's upward one.
    pub vertical_restraints: Vec<usize>,
}

/// What a support holds.
struct HeldJoints {
    patch: Patch,
    joints: Range<usize>,
    movements: &'static [JointMovement],
    /// Downwards, in m.
    settlement: f64,
}

/// A bearing holds one joint up, and sideways too if it is guided.
pub(super) fn add_bearing(
    block: &Block,
    joint_names: &[String],
    girder: &mut Girder,
) -> Result<InnerSupport, Fault> {
    let patch = place::patch(block, girder.length)?;
    let joint = place::joint(block.need("joint")?, joint_names)?;
    let is_guided = block.maybe("guided", Field::flag)?.unwrap_or(false);
    let held = HeldJoints {
        patch,
        joints: joint..joint + 1,
        movements: if is_guided { &[Lateral, Vertical] } else { &[Vertical] },
        settlement: block.maybe("settlement", Field::number)?.unwrap_or(0.0),
    };
    add_restraints(block, held, &mut girder.restraints)
}

/// A pier diaphragm holds every joint in the plane of the section.
pub(super) fn add_diaphragm(block: &Block, girder: &mut Girder) -> Result<InnerSupport, Fault> {
    let held = HeldJoints {
        patch: place::patch(block, girder.length)?,
        joints: 0..girder.joints.len(),
        movements: &[Lateral, Vertical, Rotation],
        settlement: 0.0,
    };
    add_restraints(block, held, &mut girder.restraints)
}

fn add_restraints(
    block: &Block,
    held: HeldJoints,
    restraints: &mut Vec<Restraint>,
) -> Result<InnerSupport, Fault> {
    let HeldJoints { patch, joints, movements, settlement } = held;
    if restraints.iter().any(|other| joints.contains(&other.joint) && overlap(other.patch, patch)) {
        return Err(block.whole.fault(
            "this support overlaps another, so their shares cannot be told apart",
            "keep one; a diaphragm needs no bearings",
        ));
    }
    let mut vertical_restraints = Vec::new();
    for joint in joints {
        for &movement in movements {
            if movement == Vertical {
                vertical_restraints.push(restraints.len());
            }
            let displacement = if movement == Vertical { -settlement } else { 0.0 };
            restraints.push(Restraint { joint, movement, patch, displacement });
        }
    }
    if restraints.len() > MOST_RESTRAINTS {
        return Err(block.whole.fault(
            format!("the supports hold more than {MOST_RESTRAINTS} movements in all"),
            "use fewer joints or fewer diaphragms",
        ));
    }
    Ok(InnerSupport { vertical_restraints })
}

/// Whether two patches share more than an end.
fn overlap(first: Patch, second: Patch) -> bool {
    2.0 * (first.centre - second.centre).abs() < (first.length + second.length) * (1.0 - 1e-9)
}
