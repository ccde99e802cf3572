//! Why a check was not made.

/// Why a check was not made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    /// The model does not ask for it.
    NotAsked,
    /// The program has no such check.
    NotCovered,
    /// The beam fails in bending under these loads, so it has no state to check.
    FailsInBending,
    /// The loads never bring a section to a limit.
    NoLimit,
    /// Shear: the section lacks a shape or bars, or is in axial tension.
    NoWeb,
    /// Crack width: the section lacks a shape, or bars of known diameter at a crack.
    NoBarSizes,
    /// Crack width: the beam cracks where it is prestressed.
    CrackedPrestress,
}
