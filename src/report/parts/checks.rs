//! The list of checks, and the verdict that follows from it.

use crate::checks::Check;
use crate::report::table::{CellTable, row, shown_ratio};
use crate::report::words::labels;
use crate::results::Analysis;

/// `None` if nothing was checked.
pub(crate) fn sentence(analysis: &Analysis) -> Option<String> {
    let check = analysis.checks.governing()?;
    let verdict = if analysis.passes() { "passes what was checked" } else { "FAILS" };
    let utilisation = match check.utilisation() {
        utilisation if utilisation.is_finite() => {
            format!("utilisation {}", shown_ratio(utilisation))
        }
        _ => "no capacity".into(),
    };
    Some(format!("{verdict}; {utilisation} in {}.", labels::check_name(check)))
}

pub(crate) fn table(analysis: &Analysis) -> CellTable {
    let line = |check: &Check| {
        let loads: Vec<String> = check
            .combination
            .iter()
            .cloned()
            .chain(check.placement.as_ref().map(labels::placement))
            .collect();
        row![
            labels::subject(&check.subject),
            loads.join(", "),
            check.x,
            check.unit.express(check.demand),
            check.unit.express(check.limit),
            labels::unit(check.unit),
            check.utilisation(),
            if check.passes() { "pass" } else { "FAIL" },
            labels::basis(check.basis)
        ]
    };
    let columns = [
        "check",
        "combination",
        "x, m",
        "demand",
        "limit",
        "unit",
        "utilisation",
        "result",
        "basis",
    ];
    CellTable::new(&columns, analysis.checks.made().map(line))
}
