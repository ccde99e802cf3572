//! Why a beam has no solution.

use crate::sparse::Singular;

/// A beam or its loads cannot be analysed. Positions are in m; supports count from 1.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BeamError {
    /// There is no span, or one is not a positive length or is tiny beside the others.
    #[error("every span must be a positive length, and at least 1/10000 of the longest")]
    Spans,
    /// A stiffness is negative or not finite, or that of the beam is zero.
    #[error("a stiffness is not a positive number")]
    Stiffness,
    /// The supports do not match the spans.
    #[error("{given} supports are given for {needed} span ends")]
    SupportCount {
        /// How many there are.
        given: usize,
        /// One more than the number of spans.
        needed: usize,
    },
    /// Part of the beam can move without bending.
    #[error("the beam is a mechanism: from x = {from:.3} to {to:.3} m it can move without bending")]
    Mechanism {
        /// Where that part starts.
        from: f64,
        /// Where it ends.
        to: f64,
    },
    /// A position is not on the beam.
    #[error("x = {x} m is off the beam, which runs from 0 to {length:.3} m")]
    OffBeam {
        /// The position.
        x: f64,
        /// The length of the beam.
        length: f64,
    },
    /// A stretch ends at or before its start.
    #[error("the stretch from x = {from} to {to} m has no length")]
    NoLength {
        /// Its start.
        from: f64,
        /// Its end.
        to: f64,
    },
    /// A hinge is at an end of the beam or on a support that resists rotation.
    #[error(
        "the hinge at x = {0} m is at an end of the beam or on a support that resists rotation"
    )]
    MisplacedHinge(f64),
    /// A couple acts exactly on a hinge.
    #[error("the couple at x = {0} m acts on a hinge, so it is not clear which side it turns")]
    CoupleOnHinge(f64),
    /// A settlement names a support that does not exist or does not hold the beam up.
    #[error("there is no support {0} that holds the beam up, so it cannot settle")]
    NoSuchSupport(usize),
    /// The size of a load is not finite.
    #[error("a load is not a finite number")]
    NotFinite,
    /// The loads take a section past the end of its moment-curvature curve.
    #[error("the loads take the beam beyond its strain limit")]
    BeyondLimit,
    /// Newton's method or a search for a load factor did not converge.
    #[error("the solution did not converge")]
    NoConvergence,
    /// The secant method did not converge.
    #[error("the secant method did not converge")]
    SecantStalled,
}

impl From<Singular> for BeamError {
    fn from(_: Singular) -> Self {
        Self::NoConvergence
    }
}
