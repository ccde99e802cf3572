//! Why a deck has no solution.

use crate::sparse::Singular;

/// A deck cannot be analysed.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DeckError {
    /// Its equations are singular, as far as rounding lets one tell.
    #[error("the deck is a mechanism, or nearly one")]
    Mechanism,
    /// Newton's method or a search for a load factor did not converge.
    #[error("the solution did not converge")]
    NoConvergence,
}

impl From<Singular> for DeckError {
    fn from(_: Singular) -> Self {
        Self::Mechanism
    }
}
