//! The sparse matrices under the solvers of the beam, the deck, the girder and the cracked box.
//!
//! **Systems of equations.** A symmetric [`Pattern`] is built once from the unknowns of each
//! element. Any number of [`Matrix`] values are then filled over it and factored: by faer's sparse
//! [`Cholesky`], by [`Skyline`] for the narrow band of a deck, or by [`BandedLu`] for the small
//! indefinite systems of the beam.
//!
//! **Maps to and from the unknowns.** An [`Operator`] is a rectangular matrix, held and multiplied
//! by sprs. The girder's loads, restraints and recovery go through operators.

mod banded;
mod cholesky;
mod error;
mod matrix;
mod operator;
mod ordering;
mod pattern;
mod skyline;

pub(crate) use banded::BandedLu;
pub(crate) use cholesky::Cholesky;
pub(crate) use error::Singular;
pub(crate) use matrix::Matrix;
pub(crate) use operator::{Operator, Triplet};
pub(crate) use pattern::{Pattern, Slots, Unknown};
pub(crate) use skyline::{SIDE_BY_SIDE, Skyline};

#[cfg(test)]
mod tests;
