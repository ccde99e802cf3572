//! The shapes of concrete's stress-strain diagram that the codes offer.

/// The shape of a diagram in compression.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Compression {
    Trilinear,
    Bilinear,
    Karpenko,
    Parabola,
    Sargin,
    /// Strain, and stress over the strength.
    Points(Vec<[f64; 2]>),
}
