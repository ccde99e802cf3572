//! The title and the state of a combination, as its summary and its figures give them.

use crate::analysis::beam::Case;
use crate::basics::trim;
use crate::model::{Combination, TrafficFactors};
use crate::report::numbers::shown_ratio;
use crate::report::words::labels;
use crate::results::CheckedCase;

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

/// Whether the beam carries the loads and, if not, how much of them passes every check of strength.
pub(super) fn state(checked: CheckedCase) -> String {
    let Some(factor) = checked.checks.carried_factor(checked.case.response) else {
        return "within its strain limit".into();
    };
    let governs =
        checked.checks.carried.map(|rating| format!(", by {}", labels::kind(rating.governs)));
    format!(
        "BEYOND ITS LIMIT, carries {} of these loads{}",
        shown_ratio(factor),
        governs.unwrap_or_default()
    )
}

/// The limit of the span in which it is reached first, or else of the first span.
pub(super) fn deflection_limit(case: Case) -> String {
    let beam = case.member.model;
    let at = case.response.limits.deflection.map_or(0.0, |reached| reached.x);
    labels::deflection_rule(beam.settings.deflection_limits[beam.layout.span_at(at)].rule).english
}
