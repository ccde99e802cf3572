//! Numbers cut to the digits that a sentence needs.

/// A number for a sentence: five significant digits at most, and no trailing zeros.
pub(crate) fn trim(value: f64) -> f64 {
    format!("{value:.4e}")
        .parse::<f64>()
        .map_or(value, |short| if value.abs() < 1e5 { short + 0.0 } else { value.round() })
}

/// A number without the round-off of a few sums and changes of unit: twelve significant digits.
pub(crate) fn tidy(value: f64) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    if !(1e-10..1e12).contains(&value.abs()) {
        return format!("{value:.11e}").parse::<f64>().unwrap_or(value) + 0.0;
    }
    // Powers of ten up to 1e22 are exact, so the quotient is the nearest number to the decimal.
    let scale = 10_f64.powi(11 - value.abs().log10().floor() as i32);
    (value * scale).round() / scale
}
