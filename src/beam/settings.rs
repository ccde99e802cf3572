//! Choices about how a beam is solved and judged.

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
    /// For each span, or for none.
    pub deflection_limits: Vec<DeflectionLimit>,
    pub solver: Solver,
}

/// How a limit of deflection is stated.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum DeflectionRule {
    /// The length between supports, or of an overhang, divided by this number.
    SpanOver(f64),
    /// In m.
    Absolute(f64),
}

/// How far a span may move from the chord between its supports.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct DeflectionLimit {
    pub rule: DeflectionRule,
    /// In m.
    pub allowed: f64,
    /// Whether an upward movement is limited too.
    pub counts_upward: bool,
}

impl DeflectionLimit {
    /// `length` is that between the supports, or of an overhang.
    pub(crate) fn new(rule: DeflectionRule, length: f64, counts_upward: bool) -> Self {
        let allowed = match rule {
            DeflectionRule::SpanOver(divisor) => length / divisor,
            DeflectionRule::Absolute(limit) => limit,
        };
        Self { rule, allowed, counts_upward }
    }
}
