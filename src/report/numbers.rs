//! Numbers as people read them.

use super::wording::Wording;

pub(crate) const USUAL_DIGITS: usize = 4;

/// Four significant digits, or all of the whole part.
pub(crate) fn shown(value: f64) -> Wording {
    Wording::digits(four_digits(value))
}

/// The same without zeros at the end, as sizes and strengths are written: 450, 14.5, 434.8.
pub(crate) fn short(value: f64) -> Wording {
    short_to(value, USUAL_DIGITS)
}

/// Likewise, to some count of significant digits.
pub(crate) fn short_to(value: f64, count: usize) -> Wording {
    let digits = significant(value, count);
    let is_plain_decimal = digits.contains('.') && !digits.contains('e');
    Wording::digits(if is_plain_decimal {
        digits.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        digits
    })
}

/// The number that a reader takes from those digits.
pub(crate) fn as_read(value: f64, count: usize) -> f64 {
    significant(value, count).parse().unwrap_or(value)
}

fn four_digits(value: f64) -> String {
    significant(value, USUAL_DIGITS)
}

fn significant(value: f64, count: usize) -> String {
    let size = value.abs();
    let after_first = count - 1;
    if size < 1e-9 {
        "0".into()
    } else if (1e-4..1e7).contains(&size) {
        let rounded = size * (1.0 + 0.5 / 10_f64.powi(count as i32));
        let decimals = (after_first as f64 - rounded.log10().floor()).max(0.0) as usize;
        format!("{value:.decimals$}")
    } else {
        format!("{value:.after_first$e}")
    }
}

/// A list of numbers, in thousands of their SI unit.
pub(crate) fn kilo_list(values: &[f64]) -> Wording {
    Wording::numbers(values.iter().map(|value| shown(value / 1e3)))
}

/// A load factor or a utilisation, with enough digits never to be rounded across 1.
pub(crate) fn shown_ratio(value: f64) -> Wording {
    let usual =
        if (0.1..1.0).contains(&value) { format!("{value:.3}") } else { four_digits(value) };
    if (value - 1.0).abs() < 1e-9 {
        return Wording::digits(usual);
    }
    let is_honest = |text: &String| text.parse::<f64>().is_ok_and(|shown| shown != 1.0);
    let longer = (4..=9).map(|decimals| format!("{value:.decimals$}"));
    Wording::digits(std::iter::once(usual.clone()).chain(longer).find(is_honest).unwrap_or(usual))
}

/// Likewise, or the sign of infinity where nothing is carried.
pub(crate) fn shown_utilisation(value: f64) -> Wording {
    if value.is_finite() { shown_ratio(value) } else { Wording::verbatim("∞") }
}
