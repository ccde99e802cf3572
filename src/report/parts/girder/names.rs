//! The names of a girder's joints.

use crate::model::{BoxJoint, GirderModel};
use crate::report::wording::Wording;

/// The user's name or, for a named box, the key of the joint, which Russian puts into words.
pub(crate) fn joint_name(model: &GirderModel, joint: usize) -> Wording {
    let name = model.joint_names[joint].as_str();
    let russian = match model.box_joints.get(joint) {
        None => name,
        Some(BoxJoint::TopLeft) => "«верх слева»",
        Some(BoxJoint::TopRight) => "«верх справа»",
        Some(BoxJoint::BottomRight) => "«низ справа»",
        Some(BoxJoint::BottomLeft) => "«низ слева»",
        Some(BoxJoint::DeckLeft) => "«консоль слева»",
        Some(BoxJoint::DeckRight) => "«консоль справа»",
    };
    Wording { english: name.into(), russian: russian.into() }
}
