//! Why values do not make a stress-strain diagram.

/// The values given do not make a stress-strain diagram.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MaterialError {
    /// A strength, modulus or strain is zero, negative or not finite.
    #[error("strengths, moduli and limit strains must be positive numbers")]
    NotPositive,
    /// A curved diagram cannot have this strength, modulus and peak strain together.
    #[error("the modulus is too low for the curve to reach this strength at its peak strain")]
    Curve,
    /// A point of the diagram lies at or beyond the next one.
    #[error(
        "the diagram's point at a strain of {strain:.5} is not before the next one, at {next:.5}: \
         the modulus or the limit strain is too low for this strength"
    )]
    OutOfOrder {
        /// The strain of the misplaced point, as a magnitude.
        strain: f64,
        /// The strain of the point that should follow it.
        next: f64,
    },
}

/// Checks one side of a diagram: (strain, stress) magnitudes, after the origin.
pub(super) fn check_points(points: &[[f64; 2]]) -> Result<(), MaterialError> {
    if !points.iter().flatten().all(|value| value.is_finite() && *value > 0.0) {
        return Err(MaterialError::NotPositive);
    }
    match points.windows(2).find(|pair| pair[0][0] >= pair[1][0]) {
        Some(pair) => Err(MaterialError::OutOfOrder { strain: pair[0][0], next: pair[1][0] }),
        None => Ok(()),
    }
}
