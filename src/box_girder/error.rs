//! Why a folded-plate or torsion problem was not solved.

use crate::sparse::Singular;

/// A folded-plate or torsion problem has no trustworthy solution.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PlateError {
    /// The equations are singular, or too nearly so.
    #[error(
        "its equations are singular; look for supports that coincide, or plates out of all proportion"
    )]
    Singular,
    /// The series had not settled at this many harmonics.
    #[error(
        "the series has not converged at {0} harmonics; give the shortest load, bearing or diaphragm \
         more length, and put stations on their edges or well clear of them"
    )]
    Harmonics(usize),
    /// The solid mesh would not fit into memory.
    #[error(
        "its mesh would need more than 4 GB; lower `refinement`, or simplify the section and its bars"
    )]
    TooLarge,
    /// The plastic solution did not converge, or levelled off below the torque.
    #[error(
        "the plastic solution does not converge at this torque; lower it, or use method = \"solid\""
    )]
    Plasticity,
    /// The dowel forces were not found.
    #[error("the dowel forces did not converge; check the torque and the bars' diameters")]
    Dowels,
}

impl From<Singular> for PlateError {
    fn from(_: Singular) -> Self {
        Self::Singular
    }
}
