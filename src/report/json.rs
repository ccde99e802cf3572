//! `summary.json`. Every name ends in its unit, and a value that does not exist is `null`.

use serde_json::{Map, Value, json};

use super::parts::words::{bending_name, check_name, governs_name, verdict};
use super::table::rounded;
use crate::analysis::{
    Analysis, Check, CombinationResult, Extremes, GirderResult, SectionResult, TorsionResult,
};
use crate::beam::{Reached, Solution};
use crate::model::{BeamModel, GirderModel, SectionModel, State, TorsionModel, VERSION};
use crate::section::Bending;

/// The contents of `summary.json`, which `docs/results.md` describes.
pub fn summary_json(analysis: &Analysis) -> String {
    let mut summary = summary(analysis);
    round_all(&mut summary);
    format!("{summary:#}\n")
}

pub(super) fn summary(analysis: &Analysis) -> Value {
    let model = &analysis.model;
    let sections = model.sections.iter().zip(&analysis.sections);
    json!({
        "format": VERSION,
        "program": super::PROGRAM,
        "title": model.title,
        "warnings": analysis.warnings(),
        "assumptions": analysis.notes().assumptions,
        "not_checked": analysis.not_checked(),
        "verdict": verdict(analysis),
        "utilisation": analysis.governing().map(|check| check.utilisation),
        "governing": analysis.governing().map(check_name),
        "checks": analysis.checks.iter().map(check).collect::<Vec<_>>(),
        "sections": sections.map(|(model, result)| (model.name.clone(), section(model, result))).collect::<Map<_, _>>(),
        "beam": model.beam.as_ref().map(|beam_model| beam(beam_model, analysis)),
        "torsion": model.torsion.as_ref().zip(analysis.torsion.as_ref()).map(|(own, result)| torsion(own, result)),
        "girder": model.girder.as_ref().zip(analysis.girder.as_ref()).map(|(own, result)| girder(own, result)),
    })
}

fn check(check: &Check) -> Value {
    json!({
        "check": check.name,
        "combination": check.combination,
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

fn section(model: &SectionModel, result: &SectionResult) -> Value {
    let gross = model.reinforced().map(|reinforced| &reinforced.service);
    let mut value = json!({
        "area_mm2": gross.map(|section| section.area() * 1e6),
        "inertia_mm4": gross.map(|section| section.inertia() * 1e12),
        "centroid_height_mm": gross.map(|section| -section.profile.bottom * 1e3),
    });
    for state in State::ALL {
        for (side, bending) in Bending::BOTH.into_iter().enumerate() {
            let table = result.in_state(state).table(side);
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

fn beam(model: &BeamModel, analysis: &Analysis) -> Value {
    let results = model.combinations.iter().zip(&analysis.combinations);
    let combinations =
        results.map(|(own, result)| (own.name.clone(), combination(model, analysis, result)));
    json!({
        "hinge_length_m": model.settings.hinge_length,
        "combinations": combinations.collect::<Map<_, _>>(),
    })
}

fn combination(model: &BeamModel, analysis: &Analysis, result: &CombinationResult) -> Value {
    let (solution, details, limits) =
        (result.solution.as_ref(), result.details.as_ref(), &result.limits);
    let peaks = solution.map(Extremes::of);
    let peak = |value: fn(&Extremes) -> f64| peaks.as_ref().map(value);
    let reached = |reached: Option<Reached>, value: fn(Reached) -> f64| reached.map(value);
    json!({
        "status": result.status(),
        "state": result.state.name(),
        "max_deflection_mm": peak(|p| p.lowest.deflection * 1e3),
        "max_deflection_x_m": peak(|p| p.lowest.x),
        "min_deflection_mm": peak(|p| p.highest.deflection * 1e3),
        "max_moment_knm": peak(|p| p.sagging.moment / 1e3),
        "max_moment_x_m": peak(|p| p.sagging.x),
        "min_moment_knm": peak(|p| p.hogging.moment / 1e3),
        "min_moment_x_m": peak(|p| p.hogging.x),
        "max_shear_kn": peak(|p| p.greatest_shear.shear / 1e3),
        "min_shear_kn": peak(|p| p.least_shear.shear / 1e3),
        "reactions_kn": solution.map(Solution::reactions).map(kilo),
        "reaction_moments_knm": solution.map(|solution| kilo(&solution.support_moments)),
        "limit_factor": result.limit_factor(),
        "limit_x_m": reached(limits.strain, |r| r.x),
        "limit_governs": limits.strain.map(|r| governs_name(r.governs)),
        "limit_bending": limits.strain.map(|r| bending_name(r.bending)),
        "limit_section": limits.strain.map(|r| &analysis.model.sections[model.stretches[r.zone].section].name),
        "deflection_factor": reached(limits.deflection, |r| r.factor),
        "deflection_factor_x_m": reached(limits.deflection, |r| r.x),
        "yield_factor": reached(limits.first_yield, |r| r.factor),
        "yield_x_m": reached(limits.first_yield, |r| r.x),
        "collapse_factor": details.and_then(|details| details.collapse_factor),
        "cells": solution.map(|solution| solution.cells),
        "halving_deflection_change": result.halving.and_then(|own| own.deflection),
        "halving_limit_factor_change": result.halving.and_then(|own| own.limit_factor),
    })
}

fn kilo(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| value / 1e3).collect()
}

fn torsion(model: &TorsionModel, result: &TorsionResult) -> Value {
    let (state, strength) = (result.state.as_ref(), &result.strength);
    let kilo = |value: Option<f64>| value.map(|value| value / 1e3);
    json!({
        "status": result.status(),
        "method": model.method.name(),
        "crack_depth_mm": result.crack.map(|crack| crack.depth * 1e3),
        "crack_spacing_mm": result.crack.and_then(|crack| crack.spacing).map(|spacing| spacing * 1e3),
        "uncracked_stiffness_knm2": result.uncracked_stiffness / 1e3,
        "cracked_stiffness_knm2": state.map(|state| result.uncracked_stiffness / state.stiffness_ratio / 1e3),
        "stiffness_ratio": state.map(|state| state.stiffness_ratio),
        "slip_ratio": state.and_then(|state| state.slip_ratio),
        "twist_rad": state.and_then(|state| state.twist),
        "twist_rad_per_m": state.map(|state| model.torque * state.stiffness_ratio / result.uncracked_stiffness),
        "dowel_force_kn": kilo(state.map(|state| state.largest_dowel_force())),
        "ligament_torque_knm": kilo(state.map(|state| state.ligament_share * model.torque)),
        "ligament_share": state.map(|state| state.ligament_share),
        "ultimate_torque_knm": kilo(strength.ultimate()),
        "ultimate_torque_basis": "mean estimate, not a design resistance",
        "flange_shear_torque_knm": kilo(strength.flange_shear),
        "bredt_torque_knm": kilo(strength.bredt),
        "ligament_cracking_torque_knm": kilo(strength.ligament_bound),
        "published": result.published.map(|chain| json!({
            "phi_s_rad": chain.relief[0],
            "phi_m_rad": chain.relief[1],
            "phi_total_rad": chain.twist,
            "cut_slip_mm": chain.slip * 1e3,
            "unit_slip_mm_per_kn": chain.unit_slip * 1e6,
            "tearing_force_kn_per_m": chain.tearing_force / 1e3,
            "tearing_utilisation": strength.tearing,
        })),
    })
}

fn girder(model: &GirderModel, result: &GirderResult) -> Value {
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
