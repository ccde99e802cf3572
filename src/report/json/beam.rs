//! A beam: its combinations, traffic and prestress.

use serde_json::{Map, Value, json};

use super::kilo;
use crate::analysis::{
    Analysis, CombinationResult, Extremes, PrestressResult, ShearSpan, Slice, TrafficResult,
    TwistResult, TwistStation,
};
use crate::beam::{Reached, Station};
use crate::model::{BeamModel, Combination};
use crate::report::parts::inclined;
use crate::report::parts::traffic::{EFFECTS, Effect};
use crate::report::parts::words::{bending_name, governs_name, heading_name};

pub(super) fn beam(model: &BeamModel, analysis: &Analysis) -> Value {
    let results = model.combinations.iter().zip(&analysis.combinations);
    let combinations =
        results.map(|(own, result)| (own.name.clone(), combination(model, own, analysis, result)));
    let envelopes = model
        .traffic
        .iter()
        .zip(&analysis.traffic)
        .map(|(own, result)| (own.name.clone(), traffic(result)));
    json!({
        "hinge_length_m": model.settings.hinge_length,
        "combinations": combinations.collect::<Map<_, _>>(),
        "traffic": envelopes.collect::<Map<_, _>>(),
        "prestress": analysis.prestress.as_ref().map(prestress),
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
    let total_width = result.crack_width(|own| own.total_width.or(Some(own.width)));
    let spans = result.shear_spans.as_ref();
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
        "total_crack_width_mm": result.total_deflection().and(total_width).map(|own| own * 1e3),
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
        "inclined_cracks": spans.map(|spans| spans.iter().map(shear_span).collect::<Vec<_>>()),
        "inclined_cracks_formed": spans.map(|spans| spans.iter().filter(|span| span.has_formed()).count()),
        "cells": solution.map(|solution| solution.cells),
        "halving_deflection_change": result.halving.and_then(|own| own.deflection),
        "halving_limit_factor_change": result.halving.and_then(|own| own.limit_factor),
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

fn shear_span(span: &ShearSpan) -> Value {
    let values =
        inclined::values(span).into_iter().map(|(name, cell)| (name.to_owned(), cell.into()));
    Value::Object(values.collect())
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
    let range = |pair: fn(&Slice) -> [f64; 2]| result.range(pair).map(|own| own / 1e3);
    json!({
        "max_force_kn": range(|own| [own.force; 2])[1],
        "camber_mm": peak(|s| -s.deflection) * 1e3,
        "max_secondary_moment_knm": peak(|s| s.moment) / 1e3,
        "min_secondary_moment_knm": -peak(|s| -s.moment) / 1e3,
        "secondary_reactions_kn": kilo(result.alone.reactions()),
        "max_decompression_moment_knm": range(|own| own.decompression)[1],
        "max_cracking_moment_knm": range(|own| own.cracking)[1],
        "max_ultimate_moment_knm": range(|own| own.ultimate)[1],
        "min_ultimate_moment_knm": range(|own| own.ultimate)[0],
    })
}
