//! Numbers cut to the digits that a sentence needs.

/// A number for a sentence: five significant digits at most, and no trailing zeros.
pub(crate) fn trim(value: f64) -> f64 {
    format!("{value:.4e}")
        .parse::<f64>()
        .map_or(value, |short| if value.abs() < 1e5 { short + 0.0 } else { value.round() })
}
