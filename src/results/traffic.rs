//! The elastic envelope of a traffic, and influence lines.

use serde_json::{Value, json};

use crate::analysis::traffic::{InfluenceLines, TrafficResponse};
use crate::beam::Layout;
use crate::report::parts::traffic::{EFFECTS, Effect, heading_name};

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TrafficSummary(Value);

impl TrafficSummary {
    pub(crate) fn new(response: &TrafficResponse) -> Self {
        Self(traffic(response))
    }
}

/// Its tables.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct TrafficTables;

impl TrafficTables {
    pub(crate) fn new(_: &Layout, _: &TrafficResponse) -> Self {
        Self
    }
}

/// A row of its table.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct InfluenceRow;

impl InfluenceRow {
    pub(crate) fn all(_: &Layout, _: &InfluenceLines) -> Vec<Self> {
        Vec::new()
    }
}

fn traffic(result: &TrafficResponse) -> Value {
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
