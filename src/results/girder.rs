//! A girder of folded plates.

use serde_json::{Value, json};

use super::kilo;
use crate::analysis::girder::GirderResponse;
use crate::model::GirderModel;

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct GirderSummary(Value);

impl GirderSummary {
    pub(crate) fn new(model: &GirderModel, response: &GirderResponse) -> Self {
        Self(girder(model, response))
    }
}

/// Its tables.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct GirderTables;

impl GirderTables {
    pub(crate) fn new(_: &GirderModel, _: &GirderResponse) -> Self {
        Self
    }
}

fn girder(model: &GirderModel, result: &GirderResponse) -> Value {
    let (peaks, [bearings, diaphragms]) = (result.peaks(), result.reactions(model));
    let station = |index: &usize| {
        let station = &result.solution.stations[*index];
        json!({ "x_m": station.x, "stress_ratio": result.stress_ratio(station) })
    };
    json!({
        "harmonics": result.solution.harmonics,
        "reactions_kn": kilo(&bearings),
        "diaphragm_reactions_kn": kilo(&diaphragms),
        "end_reactions_kn": kilo(&result.solution.end_reactions),
        "max_deflection_mm": peaks.deflection.value * 1e3,
        "max_stress_mpa": peaks.tension.value / 1e6,
        "min_stress_mpa": peaks.compression.value / 1e6,
        "max_shear_flow_kn_per_m": peaks.shear_flow.value.abs() / 1e3,
        "max_transverse_moment_knm_per_m": peaks.transverse_moment.value.abs() / 1e3,
        "stations": result.shown.iter().map(station).collect::<Vec<_>>(),
    })
}
