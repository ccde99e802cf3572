//! The assembly layer under every solver.
//!
//! A symmetric [`Pattern`] is built once from the unknowns of each element. Any number of
//! [`Matrix`] values are then filled over it and factored: by faer's sparse Cholesky, or by a
//! banded kernel for the small indefinite systems of the beam.

mod banded;
mod cholesky;
mod ordering;
mod pattern;

pub(crate) use banded::BandedLu;
pub(crate) use cholesky::Cholesky;
pub(crate) use pattern::{Matrix, Pattern, Slots, Unknown};

/// The matrix has no factorisation of the kind asked for.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[error("the system of equations is singular")]
pub(crate) struct Singular;

#[cfg(test)]
mod tests;
