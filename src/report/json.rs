//! `summary.json`. Every name ends in its unit, and a value that does not exist is `null`.

use serde_json::{Map, Value, json};

use super::parts::traffic::{EFFECTS, Effect};
use super::parts::words::{bending_name, check_name, governs_name, heading_name, verdict};
use super::table::rounded;
use crate::analysis::{
    ActionResult, Analysis, Check, CombinationResult, Extremes, GirderResult, PrestressResult,
    SectionResult, ShearSpan, Slice, Stresses, TorsionResult, TrafficResult, TwistResult,
    TwistStation,
};
use crate::beam::{Reached, Station};
use crate::model::{
    BeamModel, Combination, GirderModel, SectionModel, State, TorsionModel, VERSION,
};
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

fn section(model: &SectionModel, result: &SectionResult) -> Value {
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
        results.map(|(own, result)| (own.name.clone(), combination(model, own, analysis, result)));
    json!({
        "hinge_length_m": model.settings.hinge_length,
        "combinations": combinations.collect::<Map<_, _>>(),
        "traffic": model.traffic.iter().zip(&analysis.traffic).map(|(own, result)| (own.name.clone(), traffic(result))).collect::<Map<_, _>>(),
        "prestress": analysis.prestress.as_ref().map(prestress),
    })
}

fn traffic(result: &TrafficResult) -> Value {
    let mut value = json!({});
    for (side, end) in [(1, "max"), (0, "min")] {
        for Effect { name, unit, scale, of, coincident, .. } in EFFECTS {
            let (x, worst) = result.peak(of, side);
            value[format!("{end}_{name}_{unit}")] = (worst.value * scale).into();
            value[format!("{end}_{name}_x_m")] = x.into();
            value[format!("{end}_{name}_front_axle_m")] = worst.vehicle.map(|own| own[0]).into();
            value[format!("{end}_{name}_heading")] =
                worst.vehicle.map(|own| heading_name(own[1])).into();
            if let Some(other) = coincident {
                value[format!("{end}_{name}_{other}")] =
                    worst.coincident.map(|own| own / 1e3).into();
            }
        }
        value[format!("{end}_reactions_kn")] =
            result.reactions.iter().map(|own| own[side].value / 1e3).collect();
    }
    value
}

fn prestress(result: &PrestressResult) -> Value {
    let peak = |value: fn(&Station) -> f64| value(result.alone.peak(value));
    let most =
        |value: fn(&Slice) -> f64| result.slices.iter().map(value).fold(f64::MIN, f64::max) / 1e3;
    json!({
        "max_force_kn": most(|own| own.force),
        "camber_mm": peak(|s| -s.deflection) * 1e3,
        "max_secondary_moment_knm": peak(|s| s.moment) / 1e3,
        "min_secondary_moment_knm": -peak(|s| -s.moment) / 1e3,
        "secondary_reactions_kn": kilo(result.alone.reactions()),
        "max_decompression_moment_knm": most(|own| own.decompression[1]),
        "max_cracking_moment_knm": most(|own| own.cracking[1]),
        "max_ultimate_moment_knm": most(|own| own.ultimate[1]),
        "min_ultimate_moment_knm": -most(|own| -own.ultimate[0]),
    })
}

fn twist(result: &TwistResult) -> Value {
    let most = |value: fn(&TwistStation) -> f64| value(result.peak(value).0);
    let carried = |value: f64| result.is_carried().then_some(value);
    json!({
        "status": if result.is_carried() { "ok" } else { "beyond-limit" },
        "max_torque_knm": most(|s| s.torque.abs()) / 1e3,
        "max_torque_x_m": result.peak(|s| s.torque.abs()).0.x,
        "max_twist_rad": carried(most(|s| s.twist.abs())),
        "max_twist_x_m": carried(result.peak(|s| s.twist.abs()).0.x),
        "max_stiffness_ratio": carried(most(|s| s.uncracked[2] / s.stiffness)),
        "uncracked_max_torque_knm": most(|s| s.uncracked[0].abs()) / 1e3,
        "uncracked_max_twist_rad": carried(most(|s| s.uncracked[1].abs())),
        "utilisation": result.utilisation(),
    })
}

fn combination(
    model: &BeamModel,
    own: &Combination,
    analysis: &Analysis,
    result: &CombinationResult,
) -> Value {
    let (solution, details, limits) = (result.solution(), result.details.as_ref(), &result.limits);
    let peaks = result.extremes();
    let peak = |value: fn(&Extremes) -> f64| peaks.as_ref().map(value);
    let reached = |reached: Option<Reached>, value: fn(Reached) -> f64| reached.map(value);
    json!({
           "status": result.status(),
           "state": own.state.name(),
    "max_deflection_mm": peak(|p| p.lowest.deflection * 1e3),
           "max_deflection_x_m": peak(|p| p.lowest.x),
           "min_deflection_mm": peak(|p| p.highest.deflection * 1e3),
           "max_moment_knm": peak(|p| p.sagging.moment / 1e3),
           "max_moment_x_m": peak(|p| p.sagging.x),
           "min_moment_knm": peak(|p| p.hogging.moment / 1e3),
           "min_moment_x_m": peak(|p| p.hogging.x),
           "max_shear_kn": peak(|p| p.greatest_shear.shear / 1e3),
           "min_shear_kn": peak(|p| p.least_shear.shear / 1e3),
           "total_deflection_mm": result.total_deflection().map(|own| own * 1e3),
           "crack_width_mm": result.crack_width(|own| Some(own.width)).map(|own| own * 1e3),
           "total_crack_width_mm": result.total_deflection().and(result.crack_width(|own| own.total_width.or(Some(own.width)))).map(|own| own * 1e3),
           "arrangements": own.arrangements.len(),
           "governing_arrangement": own.is_envelope().then(|| &own.arrangements[result.governing].name),
           "reactions_kn": result.reactions(f64::max).as_deref().map(kilo),
           "min_reactions_kn": result.reactions(f64::min).as_deref().map(kilo),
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
           "rating_factor": result.rating.map(|own| own.factor),
           "rating_governs": result.rating.map(|own| own.governs),
           "rating_arrangement": result.rating.map(|rating| &own.arrangements[rating.arrangement].name),
           "decompression_margin_knm": result.decompression.map(|own| own[0] / 1e3),
           "decompression_x_m": result.decompression.map(|own| own[1]),
           "torsion": result.twist.as_ref().map(twist),
           "collapse_factor": details.and_then(|details| details.collapse_factor),
           "inclined_cracks": result.shear_spans.as_ref().map(|spans| spans.iter().map(shear_span).collect::<Vec<_>>()),
           "inclined_cracks_formed": result.shear_spans.as_ref().map(|spans| spans.iter().filter(|span| span.has_formed()).count()),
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

fn action(result: &ActionResult) -> Value {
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

fn shear_span(span: &ShearSpan) -> Value {
    let values = super::parts::inclined::values(span)
        .into_iter()
        .map(|(name, cell)| (name.to_owned(), cell.into()));
    Value::Object(values.collect())
}
