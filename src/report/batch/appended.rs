//! The columns after `warnings`. Those before it keep their places from release to release, so any
//! new column goes at the end of these.

use serde_json::json;

use crate::checks::CheckKind;
use crate::model::{Input, Schedule};
use crate::report::table::Cell;
use crate::report::words::reasons;
use crate::results::Analysis;

pub(super) fn headings(schedule: &Schedule) -> impl Iterator<Item = String> {
    let of_kind =
        |kind: CheckKind| format!("{}_utilisation", json!(kind).as_str().unwrap_or_default());
    let context = schedule.context_headings().map(String::from);
    let of_tendons = CheckKind::of_tendons(&schedule.model).iter().copied().map(of_kind);
    CheckKind::ALL
        .into_iter()
        .map(of_kind)
        .chain(["not_checked".into()])
        .chain(context)
        .chain(of_tendons)
}

/// A member's cells under the headings. Its results are empty if it was not analysed.
pub(super) fn cells(
    schedule: &Schedule,
    member: usize,
    analysis: Option<&Analysis>,
) -> impl Iterator<Item = Cell> {
    let of_kind = move |kind: CheckKind| match analysis
        .and_then(|analysis| analysis.checks.utilisation(kind))
    {
        // An empty cell would read as a check that was not made.
        Some(f64::INFINITY) => Cell::from("no capacity"),
        utilisation => Cell::from(utilisation),
    };
    let not_checked = analysis.map_or(Cell::Empty, |analysis| {
        reasons::unchecked_list(&analysis.checks.not_checked()).english.into()
    });
    CheckKind::ALL
        .into_iter()
        .map(of_kind)
        .chain([not_checked])
        .chain(schedule.context(member).map(Cell::from))
        .chain(CheckKind::of_tendons(&schedule.model).iter().copied().map(of_kind))
}

impl From<Input> for Cell {
    fn from(input: Input) -> Self {
        match input {
            Input::Number(number) => number.into(),
            Input::Text(text) => text.into(),
        }
    }
}
