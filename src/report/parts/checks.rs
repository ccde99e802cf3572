//! The list of checks, and the verdict that follows from it.

use super::words::check_name;
use crate::analysis::{Analysis, Check};
use crate::report::table::{Table, row, shown_ratio};

/// `None` if nothing was checked.
pub(crate) fn sentence(analysis: &Analysis) -> Option<String> {
    let check = analysis.governing()?;
    let verdict = if analysis.passes() { "passes what was checked" } else { "FAILS" };
    let utilisation = if check.utilisation.is_finite() {
        format!("utilisation {}", shown_ratio(check.utilisation))
    } else {
        "no capacity".into()
    };
    Some(format!("{verdict}; {utilisation} in {}.", check_name(check)))
}

pub(crate) fn table(analysis: &Analysis) -> Table {
    let line = |check: &Check| {
        let result = if check.utilisation <= 1.0 { "pass" } else { "FAIL" };
        let combination = [&check.combination, &check.arrangement]
            .into_iter()
            .flatten()
            .cloned()
            .collect::<Vec<_>>()
            .join(", ");
        row![
            check.name.as_str(),
            combination,
            check.x,
            check.demand,
            check.limit,
            check.unit,
            check.utilisation,
            result,
            check.clause
        ]
    };
    Table::new(
        &[
            "check",
            "combination",
            "x, m",
            "demand",
            "limit",
            "unit",
            "utilisation",
            "result",
            "basis",
        ],
        analysis.checks.iter().map(line),
    )
}
