//! Prestressed members whose losses are worked out, from jacking to the end of their lives.

mod ends;
mod history;
mod refusals;
mod service;
mod shear;

use serde_json::Value;

use crate::support::within;

pub const TOPPED_SLAB: &str = include_str!("../../data/prestress/topped_slab.toml");
pub const GROUTED_BEAM: &str = include_str!("../../data/prestress/grouted_beam.toml");
pub const SP63_SLAB: &str = include_str!("../../data/prestress/sp63_slab.toml");
pub const TWO_SPANS: &str = include_str!("../../data/prestress/two_spans.toml");

/// A model with one passage replaced, which it must have.
#[track_caller]
fn edited(model: &str, old: &str, new: &str) -> String {
    assert!(model.contains(old), "no {old}");
    model.replacen(old, new, 1)
}

/// A check by its name, under a combination or, with `""`, under none.
#[track_caller]
fn check<'a>(summary: &'a Value, name: &str, combination: &str) -> &'a Value {
    let is_wanted = |check: &&Value| {
        check["check"] == name && check["combination"].as_str().unwrap_or_default() == combination
    };
    let checks = summary["checks"].as_array().unwrap();
    checks.iter().find(is_wanted).unwrap_or_else(|| panic!("no {name} under {combination}"))
}

#[track_caller]
fn all_within(found: &Value, expected: &[f64], difference: f64) {
    assert_eq!(found.as_array().unwrap().len(), expected.len());
    expected
        .iter()
        .enumerate()
        .for_each(|(index, &value)| within(&found[index], value, difference));
}
