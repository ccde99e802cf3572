//! A cracked length in torsion, and a girder of folded plates.

use serde_json::{Value, json};

use super::kilo;
use crate::analysis::{GirderResult, TorsionResult};
use crate::model::{GirderModel, TorsionModel};

pub(super) fn torsion(model: &TorsionModel, result: &TorsionResult) -> Value {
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

pub(super) fn girder(model: &GirderModel, result: &GirderResult) -> Value {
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
