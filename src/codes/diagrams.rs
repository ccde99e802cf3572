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

/// The shapes in compression of one concrete.
#[derive(Debug, Clone)]
pub(crate) struct CompressionDiagrams {
    pub service: Compression,
    /// In the strength state.
    pub design: Compression,
}

impl CompressionDiagrams {
    pub(crate) fn both(shape: Compression) -> Self {
        Self { service: shape.clone(), design: shape }
    }
}

/// The shape of a diagram in tension.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Tension {
    Trilinear,
    Bilinear,
    /// Elastic up to the strength, then level (Koskov, 2018).
    Koskov,
    /// Elastic until it cracks at the strength.
    Linear,
    Karpenko,
    /// Strain, and stress over the strength.
    Points(Vec<[f64; 2]>),
}

/// The strains that shape one side of a diagram of straight lines, as magnitudes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Strains {
    /// εb0: where the trilinear diagram reaches the strength.
    pub peak: f64,
    /// εb2: where the diagram ends.
    pub limit: f64,
    /// εb1,red: where the bilinear diagram reaches the strength.
    pub knee: f64,
}

/// The strains of both sides of a diagram.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ConcreteStrains {
    pub compression: Strains,
    pub tension: Strains,
}
