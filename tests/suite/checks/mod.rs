//! The checks of the codes, from the text of a model to its verdict.

pub mod by_hand;
mod calculator;
mod crack_width;
mod deflection;
mod long_term;
pub mod members;
mod patterns;
mod properties;
mod random_member;
mod redistribution;
mod shear;
mod torsion;
mod verdict;
mod working;
