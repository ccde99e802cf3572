//! Seeded random valid models of every kind. Each must be read, solved and reported.
//!
//! `FERROSPAN_SAMPLE` multiplies their number, and `FERROSPAN_SEED` is the first seed.

mod models;

use std::panic::catch_unwind;

use ferrospan::{Model, analyse, report};
use rayon::prelude::*;
use serde_json::Value;

use models::Drawn;

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

fn total(values: &Value) -> [f64; 2] {
    let values =
        || values.as_array().into_iter().flatten().map(|value| value.as_f64().unwrap_or(f64::NAN));
    [values().sum(), values().map(f64::abs).sum()]
}

fn examine(seed: u64, drawn: &Drawn) -> Result<(), String> {
    let analysis = analyse(Model::parse(&drawn.text).map_err(|error| error.to_string())?)
        .map_err(|error| error.to_string())?;
    let (text, json) = (report::summary_text(&analysis), report::summary_json(&analysis));
    let summary: Value = serde_json::from_str(&json).unwrap();
    let ensure = |holds: bool, what: &str| holds.then_some(()).ok_or(what.to_owned());
    ensure(
        !(text + &json)
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word == "NaN" || word == "inf"),
        "a value is not finite",
    )?;
    // JSON has no NaN, so a missing value is looked for too.
    let has = |value: &Value, names: &[&str]| {
        value["status"] != "ok" || names.iter().all(|name| value[name].is_number())
    };
    ensure(
        has(&summary["torsion"], &["stiffness_ratio", "twist_rad_per_m"]),
        "the torsion lacks a value",
    )?;
    let mut balances = Vec::new();
    for (name, own) in summary["beam"]["combinations"].as_object().into_iter().flatten() {
        ensure(
            has(own, &["max_deflection_mm", "max_moment_knm", "min_shear_kn"]),
            "a combination lacks a value",
        )?;
        ensure(
            has(&own["torsion"], &["max_torque_knm", "max_twist_rad"]),
            "a twist lacks a value",
        )?;
        if name == "plain" && own["status"] == "ok" {
            balances.push(total(&own["reactions_kn"]));
        }
    }
    if summary["girder"].is_object() {
        let parts = ["reactions_kn", "diaphragm_reactions_kn", "end_reactions_kn"]
            .map(|name| total(&summary["girder"][name]));
        balances.push([0, 1].map(|kind| parts.iter().map(|part| part[kind]).sum()));
    }
    for [sum, size] in balances {
        ensure(
            (sum - drawn.load).abs() <= 1e-7 * size + 1e-6,
            &format!("reactions of {sum} under {}", drawn.load),
        )?;
    }
    if seed.is_multiple_of(7) {
        let (folder, mut options) = (tempfile::tempdir().unwrap(), report::Options::default());
        options.plots = seed.is_multiple_of(70);
        report::write(&analysis, folder.path(), &options).map_err(|error| error.to_string())?;
    }
    Ok(())
}

#[test]
fn random_models_are_solved_and_in_balance() {
    let first = setting("FERROSPAN_SEED", 0);
    let fails = |seed: &u64| {
        let drawn = models::draw(*seed);
        let outcome = catch_unwind(|| examine(*seed, &drawn)).unwrap_or(Err("a panic".into()));
        outcome.inspect_err(|cause| eprintln!("--- seed {seed}: {cause}\n{}", drawn.text)).is_err()
    };
    let seeds = (first..first + 250 * setting("FERROSPAN_SAMPLE", 1)).into_par_iter();
    // These are hard: searches that cycle, a section past its peak, plateaus, and yield at no moment.
    let seeds = seeds.chain([567, 2656, 3812, 14216, 50257, 51162, 61411, 63481, 66214]);
    assert_eq!(seeds.filter(fails).collect::<Vec<_>>(), [0; 0]);
}
