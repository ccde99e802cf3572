//! The bearings and the pier diaphragms of a girder.

use super::{cells, place};
use crate::box_girder::girder::HeldMovement::{self, Lateral, Rotation, Vertical};
use crate::box_girder::girder::{Girder, Patch, Restraint, STRIPS_OF_HELD_PLATE, Target};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes};

const MOST_RESTRAINTS: usize = 600;

/// A bearing or a pier diaphragm.
#[derive(Debug, Clone)]
pub(crate) struct InnerSupport {
    pub patch: Patch,
    /// The indices of the girder's restraints whose reactions add up to the support's upward one.
    pub vertical_restraints: Vec<usize>,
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
    let settlement = block.maybe("settlement", Field::number)?.unwrap_or(0.0);
    let target = Target::Joint(joint);
    let mut held = Vec::new();
    if is_guided {
        held.push(Restraint { target, movement: Lateral, patch, displacement: 0.0 });
    }
    held.push(Restraint { target, movement: Vertical, patch, displacement: -settlement });
    add_restraints(block, patch, held, &mut girder.restraints)
}

/// A pier diaphragm holds, in the plane of the section, every joint, or else the plates around the
/// cells with their joints.
pub(super) fn add_diaphragm(
    block: &Block,
    girder: &mut Girder,
    notes: &mut Notes,
) -> Result<InnerSupport, Fault> {
    let patch = place::patch(block, girder.length)?;
    let targets = if block.maybe("holds", Field::choice)? == Some("cells") {
        notes.assume(Assumption::DiaphragmHoldsCells);
        around_cells(block.need("holds")?, girder)?
    } else {
        notes.assume(Assumption::DiaphragmHoldsJoints);
        (0..girder.joints.len()).map(Target::Joint).collect()
    };
    let mut held = Vec::new();
    for target in targets {
        let movements: &[HeldMovement] = match target {
            Target::Joint(_) => &[Lateral, Vertical, Rotation],
            Target::Plate(_) => &[Lateral, Vertical],
        };
        for &movement in movements {
            held.push(Restraint { target, movement, patch, displacement: 0.0 });
        }
    }
    add_restraints(block, patch, held, &mut girder.restraints)
}

/// The plates that bound a cell, and their joints.
fn around_cells(holds: Field, girder: &Girder) -> Result<Vec<Target>, Fault> {
    let walls = cells::walls(girder);
    if walls.is_empty() {
        return Err(holds.fault(
            "the plates close no cell, so this diaphragm would hold nothing",
            "give holds = \"joints\", or bearings under the webs",
        ));
    }
    let is_on_wall =
        |joint: &usize| walls.iter().any(|&wall| girder.plates[wall].joints.contains(joint));
    let joints = (0..girder.joints.len()).filter(is_on_wall).map(Target::Joint);
    Ok(joints.chain(walls.iter().copied().map(Target::Plate)).collect())
}

/// Adds what one support holds to the `restraints` of the girder.
fn add_restraints(
    block: &Block,
    patch: Patch,
    held: Vec<Restraint>,
    restraints: &mut Vec<Restraint>,
) -> Result<InnerSupport, Fault> {
    let is_held_already = |new: &Restraint| {
        restraints.iter().any(|other| other.target == new.target && overlap(other.patch, new.patch))
    };
    if held.iter().any(is_held_already) {
        return Err(block.whole.fault(
            "this support overlaps another, so their shares cannot be told apart",
            "keep one; a diaphragm needs no bearings",
        ));
    }
    let mut vertical_restraints = Vec::new();
    for restraint in held {
        if restraint.movement == Vertical {
            vertical_restraints.push(restraints.len());
        }
        restraints.push(restraint);
    }
    if restraints.iter().map(reaction_count).sum::<usize>() > MOST_RESTRAINTS {
        return Err(block.whole.fault(
            format!("the supports hold more than {MOST_RESTRAINTS} movements in all"),
            "use fewer joints or fewer diaphragms",
        ));
    }
    Ok(InnerSupport { patch, vertical_restraints })
}

/// The number of unknown reactions that a restraint brings.
fn reaction_count(restraint: &Restraint) -> usize {
    match restraint.target {
        Target::Joint(_) => 1,
        Target::Plate(_) => STRIPS_OF_HELD_PLATE,
    }
}

/// Whether two patches share more than an end.
fn overlap(first: Patch, second: Patch) -> bool {
    2.0 * (first.centre - second.centre).abs() < (first.length + second.length) * (1.0 - 1e-9)
}
