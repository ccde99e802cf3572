//! The stirrups of a beam: those that are required, and those that are chosen.

mod choice;
mod required;
mod sheared;

pub(super) use choice::densest;
pub(super) use required::required;
pub(super) use sheared::ShearedMember;
