//! Seeded random valid models of every kind. Each must be read, solved and reported.
//!
//! `FERROSPAN_SAMPLE` multiplies their number, and `FERROSPAN_SEED` is the first seed.

pub mod models;

use std::panic::catch_unwind;

use ferrospan::{Model, analyse, report};
use rayon::prelude::*;
use serde_json::{Value, json};

use models::Drawn;

/// Searches that cycle, a section past its peak, plateaus, and yield at no moment.
const HARD_SEEDS: [u64; 9] = [567, 2656, 3812, 14216, 50257, 51162, 61411, 63481, 66214];

/// Restrained shrinkage that fails a cross-beam under no load.
const HARD_DECK_SEEDS: [u64; 1] = [1027];

/// The error says what is wrong with the results of a model.
type Examined = Result<(), String>;

pub fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

fn ensure(holds: bool, fault: &str) -> Examined {
    if holds { Ok(()) } else { Err(fault.into()) }
}

fn ensure_finite(text: &str) -> Examined {
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    ensure(!words.any(|word| word == "NaN" || word == "inf"), "a value is not finite")
}

/// JSON has no NaN, so a value that is not finite shows there as a missing one.
fn ensure_numbers(result: &Value, names: &[&str]) -> Examined {
    for name in names {
        ensure(result["status"] != "ok" || result[name].is_number(), &format!("no {name}"))?;
    }
    Ok(())
}

/// The reactions in the named lists of a result add up to the load.
fn ensure_balance(result: &Value, lists: &[&str], load: f64) -> Examined {
    let reactions: Vec<f64> = lists
        .iter()
        .flat_map(|name| result[name].as_array().into_iter().flatten())
        .map(|reaction| reaction.as_f64().unwrap_or(f64::NAN))
        .collect();
    let sum: f64 = reactions.iter().sum();
    let size: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    ensure((sum - load).abs() <= 1e-7 * size + 1e-6, &format!("reactions of {sum} under {load}"))
}

fn examine(seed: u64, drawn: &Drawn) -> Examined {
    let model = Model::parse(&drawn.text).map_err(|error| error.to_string())?;
    let analysis = analyse(model).map_err(|error| error.to_string())?;
    let json = report::summary_json(&analysis);
    ensure_finite(&report::summary_text(&analysis))?;
    ensure_finite(&json)?;

    let summary: Value = serde_json::from_str(&json).unwrap();
    ensure_numbers(&summary["torsion"], &["stiffness_ratio", "twist_rad_per_m"])?;
    for (name, combination) in summary["beam"]["combinations"].as_object().into_iter().flatten() {
        ensure_numbers(combination, &["max_deflection_mm", "max_moment_knm", "min_shear_kn"])?;
        ensure_numbers(&combination["torsion"], &["max_torque_knm", "max_twist_rad"])?;
        if name == "plain" && combination["status"] == "ok" {
            ensure_balance(combination, &["reactions_kn"], drawn.load)?;
        }
    }
    for (name, combination) in summary["deck"]["combinations"].as_object().into_iter().flatten() {
        ensure_numbers(combination, &["max_deflection_mm", "max_moment_knm", "max_torque_knm"])?;
        if name == "plain" {
            let members = combination["members"].as_array().unwrap().iter();
            let reactions: Value = members
                .flat_map(|member| member["reactions_kn"].as_array())
                .flatten()
                .cloned()
                .collect();
            ensure_balance(&json!({ "all": reactions }), &["all"], drawn.deck_load)?;
        }
    }
    if summary["girder"].is_object() {
        let lists = ["reactions_kn", "diaphragm_reactions_kn", "end_reactions_kn"];
        ensure_balance(&summary["girder"], &lists, drawn.load)?;
    }

    if seed.is_multiple_of(7) {
        let folder = tempfile::tempdir().unwrap();
        let mut options = report::Options::default();
        options.plots = seed.is_multiple_of(70);
        report::write(&analysis, folder.path(), &options).map_err(|error| error.to_string())?;
    }
    Ok(())
}

/// Of `count` seeds and the `hard` ones.
fn failing_seeds(draw: fn(u64) -> Drawn, count: u64, hard: &[u64]) -> Vec<u64> {
    let first = setting("FERROSPAN_SEED", 0);
    let fails = |seed: &u64| {
        let drawn = draw(*seed);
        let outcome = catch_unwind(|| examine(*seed, &drawn)).unwrap_or(Err("a panic".into()));
        outcome.inspect_err(|cause| eprintln!("--- seed {seed}: {cause}\n{}", drawn.text)).is_err()
    };
    let seeds = (first..first + count * setting("FERROSPAN_SAMPLE", 1)).into_par_iter();
    seeds.chain(hard.par_iter().copied()).filter(fails).collect()
}

#[test]
fn random_models_are_solved_and_in_balance() {
    assert_eq!(failing_seeds(models::draw, 250, &HARD_SEEDS), [0; 0]);
}

#[test]
fn random_members_with_a_history_are_solved_and_in_balance() {
    assert_eq!(failing_seeds(models::draw_with_history, 16, &[]), [0; 0]);
}

#[test]
fn random_described_members_are_solved() {
    assert_eq!(failing_seeds(models::draw_described, 16, &[]), [0; 0]);
}

#[test]
fn random_decks_are_solved_and_in_balance() {
    assert_eq!(failing_seeds(models::draw_deck, 10, &HARD_DECK_SEEDS), [0; 0]);
}
