//! Choices about how a beam is solved and judged.

use super::layout::Layout;

/// How the difference equations are solved.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Solver {
    /// Newton's method on the support moments.
    #[default]
    Newton,
    /// Secant stiffnesses on the five-diagonal system in the deflections, as in Rjazanov (2016).
    Secant,
}

/// Choices that do not describe the structure itself.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Settings {
    /// Equal cells in each span, in place of a grid that is refined until it is accurate.
    pub cells_per_span: Option<Vec<usize>>,
    /// The length over which curvature is averaged before it is held against its limit.
    pub hinge_length: Option<f64>,
    pub deflection_limit: DeflectionLimit,
    pub solver: Solver,
}

/// The deflection that is allowed, up or down.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum DeflectionLimit {
    /// The length between supports, or of an overhang, divided by this number.
    SpanOver(f64),
    /// In m.
    Absolute(f64),
}

impl Default for DeflectionLimit {
    fn default() -> Self {
        Self::SpanOver(200.0)
    }
}

impl DeflectionLimit {
    /// The limit in m, in a span counted from 0.
    pub(crate) fn in_span(self, layout: &Layout, span: usize) -> f64 {
        match self {
            Self::SpanOver(divisor) => layout.bay_length(span) / divisor,
            Self::Absolute(limit) => limit,
        }
    }
}
