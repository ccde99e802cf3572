//! The names of results, and values with their units.

use crate::analysis::{Analysis, Check};
use crate::report::table::shown;
use crate::section::{Bending, Governs};

pub(crate) fn bending_name(bending: Bending) -> &'static str {
    match bending {
        Bending::Sagging => "sagging",
        Bending::Hogging => "hogging",
    }
}

pub(crate) fn governs_name(governs: Governs) -> &'static str {
    match governs {
        Governs::Concrete => "concrete",
        Governs::Steel => "steel",
        Governs::Cracking => "cracking",
        Governs::Peak => "peak",
        Governs::LastRow => "curve",
    }
}

pub(crate) fn governs_phrase(governs: Governs) -> &'static str {
    match governs {
        Governs::Concrete => "the concrete crushes",
        Governs::Steel => "the bars reach their ultimate strain",
        Governs::Cracking => "the section fails as it cracks",
        Governs::Peak => "the moment reaches its peak",
        Governs::LastRow => "the given curve ends",
    }
}

pub(crate) fn heading_name(heading: f64) -> &'static str {
    if heading > 0.0 { "right" } else { "left" }
}

pub(crate) fn at(x: f64) -> String {
    format!("at x = {x:.2} m")
}

/// Numbers between commas, in thousands of their SI unit.
pub(crate) fn kilo_list(values: &[f64]) -> String {
    values.iter().map(|value| shown(value / 1e3)).collect::<Vec<_>>().join(", ")
}

/// The largest of 1, 2 or 5 times a power of ten that is at most `factor`, for the scale of a drawing.
pub(crate) fn round_factor(factor: f64) -> f64 {
    let power = 10_f64.powf(factor.log10().floor());
    crate::basics::trim(
        [5.0, 2.0].into_iter().find(|step| step * power <= factor).unwrap_or(1.0) * power,
    )
}

/// `None` if nothing was checked, which is not a pass.
pub(crate) fn verdict(analysis: &Analysis) -> Option<&'static str> {
    analysis.governing().map(|_| if analysis.passes() { "pass" } else { "fail" })
}

pub(crate) fn check_name(check: &Check) -> String {
    let combination =
        check.combination.as_ref().map(|name| format!(" under {name}")).unwrap_or_default();
    let arrangement =
        check.arrangement.as_ref().map(|name| format!(" ({name})")).unwrap_or_default();
    format!(
        "{}{combination}{arrangement}{}",
        check.name,
        check.x.map(|x| format!(" {}", at(x))).unwrap_or_default()
    )
}
