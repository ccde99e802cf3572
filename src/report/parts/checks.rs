//! The list of checks, and the verdict that follows from it.

use crate::checks::{Check, Verdict};
use crate::codes::Step;
use crate::notes::Warning;
use crate::report::numbers::shown_ratio;
use crate::report::table::{CellTable, row};
use crate::report::words::{labels, reasons, working};
use crate::results::Analysis;

/// `None` if there was nothing to check.
pub(crate) fn sentence(analysis: &Analysis) -> Option<String> {
    let is_unfactored = analysis.notes.warnings.contains(&Warning::UnfactoredStrength);
    let mut sentence = String::from(match analysis.checks.verdict()? {
        Verdict::Pass if is_unfactored => "passes what was checked, under UNFACTORED loads",
        Verdict::Pass => "passes what was checked",
        Verdict::Fail => "FAILS",
        Verdict::Incomplete => "INCOMPLETE, which is no pass",
    });
    if let Some(check) = analysis.checks.governing() {
        let utilisation = match check.utilisation() {
            utilisation if utilisation.is_finite() => {
                format!("utilisation {}", shown_ratio(utilisation))
            }
            _ => "no capacity".into(),
        };
        sentence += &format!("; {utilisation} in {}", labels::check_name(check));
    }
    Some(sentence + ".")
}

/// What withholds a pass, each with its reason.
pub(crate) fn incomplete(analysis: &Analysis) -> Vec<String> {
    analysis.checks.incomplete().map(|omission| reasons::omission(omission).english + ".").collect()
}

/// The steps of a check.
pub(crate) fn working(check: &Check) -> CellTable {
    let line = |(index, step): (usize, &Step)| {
        let formula = step.formula.map(|_| labels::formula(step)).unwrap_or_default();
        row![
            step.symbol,
            formula,
            working::substituted(step, &check.working[..index]),
            working::quantity(step),
            labels::basis(step.basis)
        ]
    };
    CellTable::new(
        &["symbol", "formula", "numbers", "result", "from"],
        check.working.iter().enumerate().map(line),
    )
}

pub(crate) fn table(analysis: &Analysis) -> CellTable {
    let line = |check: &Check| {
        let loads: Vec<String> = check
            .combination
            .iter()
            .cloned()
            .chain(check.placement.as_ref().map(|loads| labels::placement(loads).english))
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
