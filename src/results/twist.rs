//! Torsion along the beam.

use serde_json::{Value, json};

use crate::analysis::beam::Case;
use crate::analysis::twist::{TwistResponse, TwistStation};

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TwistSummary(Value);

impl TwistSummary {
    pub(crate) fn new(response: &TwistResponse) -> Self {
        Self(twist(response))
    }
}

/// Its tables.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TwistTables;

impl TwistTables {
    pub(crate) fn new(_: Case, _: &TwistResponse) -> Self {
        Self
    }
}

fn twist(result: &TwistResponse) -> Value {
    let most = |value: fn(&TwistStation) -> f64| value(result.peak(value).station);
    let carried = |value: f64| result.is_carried().then_some(value);
    json!({
        "status": if result.is_carried() { "ok" } else { "beyond-limit" },
        "max_torque_knm": most(|s| s.torque.abs()) / 1e3,
        "max_torque_x_m": result.peak(|s| s.torque.abs()).station.x,
        "max_twist_rad": carried(most(|s| s.twist.abs())),
        "max_twist_x_m": carried(result.peak(|s| s.twist.abs()).station.x),
        "max_stiffness_ratio": carried(most(|s| s.uncracked[2] / s.stiffness)),
        "uncracked_max_torque_knm": most(|s| s.uncracked[0].abs()) / 1e3,
        "uncracked_max_twist_rad": carried(most(|s| s.uncracked[1].abs())),
        "utilisation": result.utilisation(),
    })
}
