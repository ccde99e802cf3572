//! Seeded random valid models of every kind. Each must be read, solved and reported.
//!
//! `FERROSPAN_SAMPLE` multiplies their number, or `FERROSPAN_COUNT` gives it. `FERROSPAN_SEED` is the
//! first seed.

mod commands;
mod keys;
pub mod models;

use std::fs;
use std::ops::Range;
use std::panic::catch_unwind;
use std::path::Path;

use ferrospan::{Analysis, AnalysisError, BeamError, Model, analyse, design, report};
use rayon::prelude::*;
use serde_json::{Value, json};

use models::{Drawn, Kind};

/// Searches that cycle, a section past its peak, plateaus, and yield at no moment.
const HARD_SEEDS: [u64; 9] = [567, 2656, 3812, 14216, 50257, 51162, 61411, 63481, 66214];

/// Restrained shrinkage that fails a cross-beam under no load, and a rating of next to nothing.
const HARD_DECK_SEEDS: [u64; 2] = [1027, 100_298];

/// The error says what is wrong with the results of a model.
type Examined = Result<(), String>;

pub fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

/// The seeds of a test that usually takes `count` of them.
fn seeds(count: u64) -> Range<u64> {
    let first = setting("FERROSPAN_SEED", 0);
    first..first + setting("FERROSPAN_COUNT", count * setting("FERROSPAN_SAMPLE", 1))
}

fn ensure(holds: bool, fault: &str) -> Examined {
    if holds { Ok(()) } else { Err(fault.into()) }
}

fn ensure_finite(text: &str) -> Examined {
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    ensure(!words.any(|word| word == "NaN" || word == "inf"), "a value is not finite")
}

/// Of every file of text in a folder, at any depth.
fn ensure_finite_files(folder: &Path) -> Examined {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            ensure_finite_files(&path)?;
        } else if let Ok(text) = fs::read_to_string(&path) {
            ensure_finite(&text).map_err(|fault| format!("{fault} in {}", path.display()))?;
        }
    }
    Ok(())
}

/// JSON has no NaN, so a value that is not finite shows there as a missing one.
fn ensure_numbers(result: &Value, names: &[&str]) -> Examined {
    for name in names {
        ensure(result["status"] != "ok" || result[name].is_number(), &format!("no {name}"))?;
    }
    Ok(())
}

/// The reactions in the named lists of a result add up to the load.
fn ensure_balance(result: &Value, lists: &[&str], load: Option<f64>) -> Examined {
    let Some(load) = load else { return Ok(()) };
    let reactions: Vec<f64> = lists
        .iter()
        .flat_map(|name| result[name].as_array().into_iter().flatten())
        .map(|reaction| reaction.as_f64().unwrap_or(f64::NAN))
        .collect();
    let sum: f64 = reactions.iter().sum();
    let size: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    ensure((sum - load).abs() <= 1e-7 * size + 1e-6, &format!("reactions of {sum} under {load}"))
}

/// What is done with a model once it is read.
type Solve = fn(Model) -> Result<Analysis, AnalysisError>;

fn examine(seed: u64, drawn: &Drawn, solve: Solve) -> Examined {
    let model = Model::parse(&drawn.text).map_err(|error| error.to_string())?;
    match solve(model) {
        Ok(analysis) => examine_results(seed, drawn, &analysis),
        // That method is offered for comparison, and its error says to use the other.
        Err(AnalysisError::Beam { source: BeamError::SecantStalled, .. }) => Ok(()),
        Err(error) => Err(error.to_string()),
    }
}

fn examine_results(seed: u64, drawn: &Drawn, analysis: &Analysis) -> Examined {
    let json = report::summary_json(analysis);
    ensure_finite(&report::summary_text(analysis))?;
    ensure_finite(&json)?;
    // JSON cannot tell NaN from an unbounded utilisation.
    ensure(!format!("{:?}", analysis.summary()).contains("NaN"), "a result is NaN")?;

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
        report::write(analysis, folder.path(), &options).map_err(|error| error.to_string())?;
        ensure_finite_files(folder.path())?;
    }
    Ok(())
}

/// Of `count` seeds and the `hard` ones.
fn failing_seeds(
    draw: impl Fn(u64) -> Drawn + Sync,
    solve: Solve,
    count: u64,
    hard: &[u64],
) -> Vec<u64> {
    let fails = |seed: &u64| {
        let drawn = draw(*seed);
        let outcome =
            catch_unwind(|| examine(*seed, &drawn, solve)).unwrap_or(Err("a panic".into()));
        outcome.inspect_err(|cause| eprintln!("--- seed {seed}: {cause}\n{}", drawn.text)).is_err()
    };
    seeds(count).into_par_iter().chain(hard.par_iter().copied()).filter(fails).collect()
}

#[track_caller]
fn assert_solved(kind: Kind, count: u64) {
    let solve: Solve = if kind == Kind::Design { |model| design(&model) } else { analyse };
    assert_eq!(failing_seeds(|seed| kind.draw(seed), solve, count, &[]), [0; 0]);
}

#[test]
fn mixed_models() {
    assert_eq!(failing_seeds(models::draw, analyse, 50, &HARD_SEEDS), [0; 0]);
}

#[test]
fn hard_decks() {
    assert_eq!(failing_seeds(models::draw_deck, analyse, 1, &HARD_DECK_SEEDS), [0; 0]);
}

/// A length with no steel cracks right through at transfer.
#[test]
fn hard_history() {
    assert_eq!(failing_seeds(|seed| Kind::History.draw(seed), analyse, 0, &[300_046]), [0; 0]);
}

#[test]
fn sections() {
    assert_solved(Kind::Section, 40);
}

#[test]
fn plain_beams() {
    assert_solved(Kind::Beam, 100);
}

#[test]
fn checked_beams() {
    assert_solved(Kind::Checked, 30);
}

#[test]
fn traffic() {
    assert_solved(Kind::Traffic, 6);
}

#[test]
fn twisted_beams() {
    assert_solved(Kind::Twist, 1);
}

#[test]
fn given_prestress() {
    assert_solved(Kind::Prestress, 8);
}

#[test]
fn histories() {
    assert_solved(Kind::History, 12);
}

#[test]
fn floor_members() {
    assert_solved(Kind::Floor, 12);
}

#[test]
fn designs() {
    assert_solved(Kind::Design, 4);
}

#[test]
fn decks() {
    assert_solved(Kind::Deck, 10);
}

#[test]
fn torsion() {
    assert_solved(Kind::Torsion, 10);
}

#[test]
fn girders() {
    assert_solved(Kind::Girder, 10);
}
