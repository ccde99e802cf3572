//! The checks of the codes, from the text of a model to its verdict.
//!
//! A bare figure that is held against a calculation by hand shows what that comes to. One that is
//! held against a result is a regression value, unless the test names its origin.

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
