//! `summary.json`. Every name ends in its unit, and a value that does not exist is `null`.

mod beam;
mod box_girder;
mod section;

use serde_json::{Map, Value, json};

use super::parts::words::{check_name, verdict};
use super::table::rounded;
use crate::analysis::{Analysis, Check};
use crate::model::VERSION;
use beam::beam;
use box_girder::{girder, torsion};
use section::section;

/// The contents of `summary.json`, which `docs/results.md` describes.
///
/// ```
/// let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
/// let text = ferrospan::report::summary_json(&analysis);
/// let summary: serde_json::Value = serde_json::from_str(&text)?;
/// assert_eq!(summary["beam"]["combinations"]["service"]["status"], "ok");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn summary_json(analysis: &Analysis) -> String {
    let mut summary = summary(analysis);
    round_all(&mut summary);
    format!("{summary:#}\n")
}

pub(super) fn summary(analysis: &Analysis) -> Value {
    let model = &analysis.model;
    let sections = model
        .sections
        .iter()
        .zip(&analysis.sections)
        .map(|(own, result)| (own.name.clone(), section(own, result)));
    let twisted = model.torsion.as_ref().zip(analysis.torsion.as_ref());
    let folded = model.girder.as_ref().zip(analysis.girder.as_ref());
    json!({
        "format": VERSION,
        "program": super::PROGRAM,
        "title": model.title,
        "warnings": analysis.warnings(),
        "assumptions": analysis.assumptions(),
        "not_checked": analysis.not_checked(),
        "verdict": verdict(analysis),
        "utilisation": analysis.governing().map(|check| check.utilisation),
        "governing": analysis.governing().map(check_name),
        "checks": analysis.checks.iter().map(check).collect::<Vec<_>>(),
        "sections": sections.collect::<Map<_, _>>(),
        "beam": model.beam.as_ref().map(|beam_model| beam(beam_model, analysis)),
        "torsion": twisted.map(|(own, result)| torsion(own, result)),
        "girder": folded.map(|(own, result)| girder(own, result)),
    })
}

fn check(check: &Check) -> Value {
    json!({
        "check": check.name,
        "combination": check.combination,
        "arrangement": check.arrangement,
        "x_m": check.x,
        "demand": check.demand,
        "limit": check.limit,
        "unit": check.unit,
        "utilisation": check.utilisation,
        "passes": check.utilisation <= 1.0,
        "clause": check.clause,
    })
}

fn round_all(value: &mut Value) {
    match value {
        Value::Number(number) if number.is_f64() => *value = number.as_f64().map(rounded).into(),
        Value::Array(items) => items.iter_mut().for_each(round_all),
        Value::Object(entries) => entries.values_mut().for_each(round_all),
        _ => {}
    }
}

fn kilo(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| value / 1e3).collect()
}
