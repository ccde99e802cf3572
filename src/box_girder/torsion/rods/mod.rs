//! Azizov's rod model: 16 equations for each odd harmonic, in the forces at the four joints.
//!
//! Each plate is a rod along x with a cantilever reaching to either edge. The model serves to
//! reproduce published numbers. Its edge force at the crack belongs to the model and to the number
//! of harmonics, not to the concrete.

mod published;
mod rod;
mod solution;

pub(crate) use published::PublishedChain;
pub(crate) use rod::{BoxFactors, RigidityFactors, Rod, RodVariant};
pub(crate) use solution::Rods;
