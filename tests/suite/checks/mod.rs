//! The checks of the codes, from the text of a model to its verdict.

pub mod by_hand;
mod crack_width;
mod deflection;
pub mod members;
mod properties;
mod redistribution;
mod shear;
mod torsion;
mod verdict;
mod working;
