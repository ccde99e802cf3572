//! A prismatic girder of flat plates between end diaphragms, solved one harmonic at a time.
//!
//! Harmonic n has the wave number α = n π / L. The displacement along the girder and the shear flow
//! vary as cos αx, and everything else as sin αx.

mod beam_theory;
mod convergence;
mod description;
mod division;
mod recovery;
mod restraints;
mod solution;
mod station;
mod summation;
mod system;

pub(crate) use convergence::{HARMONICS_PER_PATCH, MOST_HARMONICS};
pub(crate) use description::{Girder, GirderLoad, HeldMovement, Patch, Restraint, Target};
pub(crate) use division::STRIPS_OF_HELD_PLATE;
pub(crate) use solution::GirderSolution;
pub(crate) use station::{GirderStation, POINTS, PlatePoint};

#[cfg(test)]
mod tests;
