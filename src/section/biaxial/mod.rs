//! A section under axial force and moments about both axes.
//!
//! The strain is ε = e0 - kx z - ky y, and the actions are N = ∫σ dA, Mx = -∫σ z dA and
//! My = -∫σ y dA, about the centroid of the gross concrete.

mod balance;
mod integration;
mod interaction;
mod vectors;

pub(crate) use balance::Stalled;
pub(crate) use integration::{Bar, Biaxial, ConcreteArea};
pub(crate) use vectors::{BiaxialForces, BiaxialPlane, Rigidity};
