//! Writing small members, and reading their checks.

use serde_json::Value;

pub const EUROCODE: &str = "concrete = 'C30/37'\nsteel = 'B500B'";
pub const SP63: &str = "concrete = 'B25'\nsteel = 'A500'";
pub const STRENGTH: &str = "combinations = [{ name = 'c', state = 'strength' }]";
pub const SERVICE: &str = "combinations = [{ name = 'c', state = 'service' }]";
pub const LONG_TERM: &str = "combinations = [{ name = 'c', state = 'long-term' }]";

/// The keys of a rectangular section, with sizes in mm.
pub fn rectangle(width: u32, height: u32, materials: &str, bars: &[String]) -> String {
    let bars = bars.join(", ");
    format!("shape = 'rectangle'\nwidth = {width}\nheight = {height}\n{materials}\nbars = [{bars}]")
}

pub fn bottom(count: u32, diameter: u32, from_face: u32) -> String {
    format!("{{ count = {count}, diameter = {diameter}, bottom = {from_face} }}")
}

pub fn top(count: u32, diameter: u32, from_face: u32) -> String {
    format!("{{ count = {count}, diameter = {diameter}, top = {from_face} }}")
}

/// A model of one beam, from the keys of its section and the lines of its `[beam]`.
pub fn member(section: &str, beam: &[&str]) -> String {
    format!("[sections.s]\n{section}\n[beam]\nsection = 's'\n{}\n", beam.join("\n"))
}

pub fn checks_of<'a>(summary: &'a Value, kind: &str) -> Vec<&'a Value> {
    summary["checks"].as_array().unwrap().iter().filter(|check| check["kind"] == kind).collect()
}

/// The check of a kind that has the highest utilisation.
#[track_caller]
pub fn worst<'a>(summary: &'a Value, kind: &str) -> &'a Value {
    let checks = checks_of(summary, kind).into_iter();
    let worst = checks.max_by(|a, b| utilisation(a).total_cmp(&utilisation(b)));
    worst.unwrap_or_else(|| panic!("no check of {kind} in {}", summary["checks"]))
}

/// JSON writes an infinite utilisation as null.
pub fn utilisation(check: &Value) -> f64 {
    check["utilisation"].as_f64().unwrap_or(f64::INFINITY)
}

#[track_caller]
pub fn assert_lists(list: &Value, words: &str) {
    assert!(list.to_string().contains(words), "no \"{words}\" in {list}");
}
