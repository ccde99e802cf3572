//! The torsion of a cracked length.

use serde_json::{Value, json};

use crate::analysis::torsion::TorsionResponse;
use crate::model::TorsionModel;

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TorsionSummary(Value);

impl TorsionSummary {
    pub(crate) fn new(model: &TorsionModel, response: &TorsionResponse) -> Self {
        Self(torsion(model, response))
    }
}

/// Its tables.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TorsionTables;

impl TorsionTables {
    pub(crate) fn new(_: &TorsionModel, _: &TorsionResponse) -> Self {
        Self
    }
}

fn torsion(model: &TorsionModel, result: &TorsionResponse) -> Value {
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
