//! Classes, measured strengths, factors and editions, from the text of a model to its results.
//!
//! SP 63's tables are those of guk-package (vokson, 2017), and of structural-materials (rumata-ap,
//! 2026) for the 2018 edition. Closed forms are in N, mm and MPa.

mod classes;
mod concrete;
mod input;
mod steel;

use std::f64::consts::PI;

use ferrospan::Model;
use serde_json::Value;

use crate::support::*;

/// The report rounds values to five digits.
const PRINTED: f64 = 1e-4;
/// Load factors are converged to 0.5 %, but a determinate beam's is that of its section's table.
const BENDING: f64 = 1e-3;

const STRENGTH: &str = "combinations = [{ name = 'uls', state = 'strength' }]";

/// 300 x 500 with three bars of 20 mm at d = 450, under 43 kN/m over 5 m.
fn beam_text(top: &str, concrete: &str, steel: &str, beam: &str) -> String {
    format!(
        "{top}\n[sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 500
         concrete = '{concrete}'\nsteel = '{steel}'\nbars = [{{ count = 3, diameter = 20, bottom = 50 }}]
         [beam]\nsection = 's'\nspans = [5]\nloads = [{{ uniform = 43 }}]\n{beam}"
    )
}

/// That beam with stirrups of its own steel.
fn beam(top: &str, concrete: &str, steel: &str) -> Value {
    let stirrups = format!("stirrups = [{{ diameter = 10, spacing = 100, steel = '{steel}' }}]");
    summary(&beam_text(top, concrete, steel, &format!("{stirrups}\n{STRENGTH}")))
}

/// The first check of a kind.
#[track_caller]
fn check<'a>(summary: &'a Value, kind: &str) -> &'a Value {
    let mut checks = summary["checks"].as_array().unwrap().iter();
    checks.find(|check| check["kind"] == kind).unwrap_or_else(|| panic!("no check of {kind}"))
}

#[track_caller]
fn step_of(summary: &Value, kind: &str, symbol: &str) -> f64 {
    step(check(summary, kind), symbol)
}

/// The number that follows some words in the assumptions.
#[track_caller]
fn stated(summary: &Value, words: &str) -> f64 {
    let text = summary["assumptions"].to_string();
    let (_, rest) = text.split_once(words).unwrap_or_else(|| panic!("no \"{words}\" in {text}"));
    rest.split_whitespace().next().unwrap().trim_end_matches([',', '.', '"']).parse().unwrap()
}

/// q L²/8 over As Rs (d - a) for `beam`, with the trilinear diagram integrated up to 0.0035.
fn bending_utilisation(rb: f64, eb: f64, rs: f64) -> f64 {
    // Strains as shares of 0.0035, and stresses as shares of Rb.
    let corners = [[0.0, 0.0], [0.6 * rb / eb / 0.0035, 0.6], [2.0 / 3.5, 1.0], [1.0, 1.0]];
    let mut area = 0.0;
    let mut moment = 0.0;
    for pair in corners.windows(2) {
        let [[e0, s0], [e1, s1]] = [pair[0], pair[1]];
        area += (e1 - e0) * (s0 + s1) / 2.0;
        moment += (e1 - e0) * (s0 * (2.0 * e0 + e1) + s1 * (e0 + 2.0 * e1)) / 6.0;
    }
    let force = 3.0 * PI * 100.0 * rs;
    let depth = force / (area * rb * 300.0);
    43.0 * 5000.0_f64.powi(2) / 8.0 / (force * (450.0 - depth * (1.0 - moment / area)))
}
