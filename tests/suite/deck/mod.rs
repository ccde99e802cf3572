//! Decks, from their model files.

mod as_beams;
mod files;
mod finer;
mod grid;
mod input;
mod references;
mod traffic;
mod verdicts;

use serde_json::Value;

use crate::support::*;

/// A tee with a given G J, which spares the tests its solid elements.
const TEE: &str = "
[sections.tee]
shape = 'tee'
width = 2000
height = 1200
top_flange = 180
web = 400
concrete = 'C30/37'
steel = 'B500B'
torsional_stiffness = [[600, 3e5], [700, 1.5e5]]
bars = [{ count = 10, diameter = 32, bottom = 90 }, { count = 12, diameter = 25, top = 60 }]
";

const STIRRUPS: &str = "stirrups = [{ diameter = 16, spacing = 125, steel = 'B500B' }]";
const FACTORED: &str =
    "combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.35 } }]";

/// Four of those tees, with more keys.
fn four_tees(keys: &str) -> String {
    format!("{TEE}[deck]\nsection = 'tee'\nmembers = 4\nspacing = 2000\n{keys}")
}

fn combination(model: &str, name: &str) -> Value {
    summary(model)["deck"]["combinations"][name].clone()
}

/// One result of every member.
fn of_members(result: &Value, name: &str) -> Vec<f64> {
    result["members"].as_array().unwrap().iter().map(|member| number(&member[name])).collect()
}

/// The highest utilisation among the checks that a filter keeps.
fn highest_utilisation(summary: &Value, keeps: impl Fn(&Value) -> bool) -> Option<f64> {
    let checks = summary["checks"].as_array().unwrap().iter().filter(|check| keeps(check));
    checks.map(|check| number(&check["utilisation"])).reduce(f64::max)
}
