//! Prestressed members whose losses are worked out, from jacking to the end of their lives.

mod ducts;
mod ends;
mod history;
pub mod loading_age;
mod refusals;
mod service;
mod shear;
mod toppings;

use serde_json::Value;

use crate::support::within;

pub const TOPPED_SLAB: &str = include_str!("../../data/prestress/topped_slab.toml");
pub const GROUTED_BEAM: &str = include_str!("../../data/prestress/grouted_beam.toml");
pub const SP63_SLAB: &str = include_str!("../../data/prestress/sp63_slab.toml");
pub const BULB_TEE: &str = include_str!("../../data/prestress/bulb_tee.toml");
pub const TWO_SPANS: &str = include_str!("../../data/prestress/two_spans.toml");

/// An I-girder under a deck, with one row of strands.
pub fn girder(span: f64, live: f64, strands: usize) -> String {
    format!(
        "[sections.g]\nshape = 'i'\nwidth = 400\nbottom_width = 600\nheight = 1000\ntop_flange = 120\nbottom_flange = 200\n\
         web = 160\nconcrete = 'C50/60'\ntopping = {{ thickness = 200, width = 2000, concrete = 'C30/37' }}\n\
         [beam]\nspans = [{span}]\nsection = 'g'\nloads = [{{ self_weight = 25 }}, {{ uniform = {live}, case = 'live' }}]\n\
         cases = {{ live = 'office' }}\nstirrups = [{{ diameter = 10, spacing = 200, steel = 'B500B' }}]\n\
         tendons = [{{ steel = 'Y1860', count = {strands}, diameter = 15.7, area = {}, bottom = 90, jacking_stress = 1350 }}]\n\
         [beam.prestressing]\nmethod = 'pre'\ntransfer_age = 2\ntransfer_strength = 40\nbed_length = 100",
        150 * strands
    )
}

/// Such a girder that cannot carry its deck while that is wet.
pub fn under_thick_topping() -> String {
    girder(23.0, 1.0, 14).replace("thickness = 200, width = 2000", "thickness = 250, width = 4000")
}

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

fn withholds(summary: &Value, words: &str) -> bool {
    summary["incomplete"].to_string().contains(words)
}

#[track_caller]
fn all_within(found: &Value, expected: &[f64], difference: f64) {
    assert_eq!(found.as_array().unwrap().len(), expected.len());
    expected
        .iter()
        .enumerate()
        .for_each(|(index, &value)| within(&found[index], value, difference));
}
