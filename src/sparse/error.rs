//! The failure of a factorisation.

/// The matrix has no factorisation of the kind asked for.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[error("the system of equations is singular")]
pub(crate) struct Singular;
