//! The title and the state of a combination, as its summary and its figures give them.

use crate::analysis::beam::Case;
use crate::basics::trim;
use crate::beam::DeflectionLimit;
use crate::model::{Combination, TrafficFactors};
use crate::report::table::shown_ratio;

pub(super) fn title(case: Case) -> String {
    let Combination { name, state, moving, precracked, .. } = case.combination;
    let patterned =
        if case.response.is_envelope() && moving.is_none() { ", patterned" } else { "" };
    let precracked = if *precracked { ", precracked" } else { "" };
    format!(
        "Beam, {name} ({} state, {}{patterned}{precracked})",
        state.name(),
        factored_loads(case)
    )
}

fn factored_loads(case: Case) -> String {
    let Some(factors) = &case.combination.factors else { return "unfactored loads".into() };
    let mut terms: Vec<String> =
        factors.iter().map(|entry| format!("{} × {}", trim(entry.factor), entry.case)).collect();
    if let Some(moving) =
        case.combination.moving.filter(|moving| moving.factors != TrafficFactors::default())
    {
        let name = &case.member.model.traffic[moving.traffic].name;
        let axles = trim(moving.factors.axles);
        let lane = trim(moving.factors.lane);
        terms.push(match axles == lane {
            true => format!("{axles} × {name}"),
            false => format!("{name} with {axles} × axles and {lane} × lane"),
        });
    }
    terms.join(" + ")
}

/// Whether the beam carries the loads.
pub(super) fn state(case: Case) -> String {
    if case.response.solved().is_some() {
        return "within its strain limit".into();
    }
    let factor = case.response.limit_factor().unwrap_or(0.0);
    format!("BEYOND ITS LIMIT, carries {} of these loads", shown_ratio(factor))
}

pub(super) fn deflection_limit(case: Case) -> String {
    match case.member.model.settings.deflection_limit {
        DeflectionLimit::SpanOver(divisor) => format!("L/{}", trim(divisor)),
        DeflectionLimit::Absolute(limit) => format!("{} mm", trim(limit * 1e3)),
    }
}
