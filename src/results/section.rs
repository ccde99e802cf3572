//! A section and the actions on it.

use serde_json::{Value, json};

use super::kilo;
use crate::analysis::actions::ActionResponse;
use crate::analysis::actions::Stresses;
use crate::analysis::section::SectionResponse;
use crate::model::{SectionModel, State};
use crate::report::words::labels::{bending_name, governs_name};
use crate::section::Bending;

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct SectionSummary(Value);

impl SectionSummary {
    pub(crate) fn new(model: &SectionModel, response: &SectionResponse) -> Self {
        Self(section(model, response))
    }
}

/// Its tables.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct SectionTables;

impl SectionTables {
    pub(crate) fn new(_: &SectionModel, _: &SectionResponse) -> Self {
        Self
    }
}

fn section(model: &SectionModel, result: &SectionResponse) -> Value {
    let gross = model.reinforced().map(|reinforced| &reinforced.service);
    let mut value = json!({
        "area_mm2": gross.map(|section| section.area() * 1e6),
        "inertia_mm4": gross.map(|section| section.inertia() * 1e12),
        "centroid_height_mm": gross.map(|section| -section.profile.bottom * 1e3),
    });
    for own in &result.cracking {
        let [sagging, hogging] = own.moments.map(|moment| moment.map(|moment| moment / 1e3));
        value["cracking_moments"][own.method] =
            json!({ "sagging_knm": sagging, "hogging_knm": hogging });
    }
    for own in &result.actions {
        value["actions"][&own.name] = action(own);
    }
    for state in State::ALL {
        for bending in Bending::BOTH {
            let table = result.in_state(state).table(bending);
            let (cracking, yielding) =
                (table.and_then(|t| t.cracking), table.and_then(|t| t.yielding));
            value[state.name()][bending_name(bending)] = json!({
                "cracking_moment_knm": cracking.map(|row| row[1] / 1e3),
                "cracking_curvature_per_m": cracking.map(|row| row[0].abs()),
                "yield_moment_knm": yielding.map(|row| row[1] / 1e3),
                "yield_curvature_per_m": yielding.map(|row| row[0].abs()),
                "ultimate_moment_knm": table.map(|table| table.limit()[1] / 1e3),
                "ultimate_curvature_per_m": table.map(|table| table.limit()[0].abs()),
                "governs": table.map(|table| governs_name(table.governs)),
            });
        }
    }
    value
}

fn action(result: &ActionResponse) -> Value {
    let (stresses, actions) =
        (result.stresses.as_ref(), result.actions.map(|own| own.map(|value| value / 1e3)));
    let of = |value: fn(&Stresses) -> f64| stresses.map(value);
    json!({
        "status": if stresses.is_some() { "ok" } else { "beyond-limit" },
        "state": result.state.name(),
        "axial_force_kn": actions.map(|own| own[0]),
        "moment_knm": actions.map(|own| own[1]),
        "lateral_moment_knm": actions.map(|own| own[2]),
        "utilisation": 1.0 / result.capacity_factor,
        "cracked": stresses.map(|own| own.section.cracked),
        "strain": of(|own| own.plane[0]),
        "curvature_per_m": of(|own| own.plane[1]),
        "lateral_curvature_per_m": of(|own| own.plane[2]),
        "neutral_axis_depth_mm": stresses.and_then(Stresses::neutral_axis).map(|own| own[0] * 1e3),
        "neutral_axis_angle_deg": stresses.and_then(Stresses::neutral_axis).map(|own| own[1].to_degrees()),
        "min_concrete_strain": of(|own| own.concrete_strains[0]),
        "min_concrete_stress_mpa": of(|own| own.concrete_stresses[0] / 1e6),
        "max_concrete_stress_mpa": of(|own| own.concrete_stresses[1] / 1e6),
        "min_bar_stress_mpa": stresses.and_then(|own| own.bars.iter().map(|bar| bar[1] / 1e6).reduce(f64::min)),
        "max_bar_stress_mpa": stresses.and_then(|own| own.bars.iter().map(|bar| bar[1] / 1e6).reduce(f64::max)),
        "secant_stiffness_kn_m": stresses.map(|own| own.secant.map(|row| kilo(&row))),
    })
}
