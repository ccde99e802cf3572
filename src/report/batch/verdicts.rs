//! The first sheet of `results.xlsx`: each member with its inputs, its verdict and its utilisations.

use super::sheet::TonedCell;
use crate::basics::Language;
use crate::checks::{Check, CheckKind};
use crate::model::Schedule;
use crate::report::document::Tone;
use crate::report::overview::{MemberRecord, OverviewColumn};
use crate::report::table::Cell;
use crate::report::wording::{Wording, say};
use crate::report::words::{labels, reasons};
use crate::results::{Analysis, DesignStatus};

fn kinds(schedule: &Schedule) -> impl Iterator<Item = CheckKind> {
    CheckKind::ALL.iter().chain(CheckKind::of_tendons(&schedule.model)).copied()
}

/// The users' own headings stay as they are.
pub(super) fn headings(schedule: &Schedule) -> Vec<Wording> {
    let mut headings = vec![OverviewColumn::Member.heading().capitalised()];
    headings.extend(schedule.headings().map(Wording::verbatim));
    headings.push(OverviewColumn::Verdict.heading().capitalised());
    headings.push(say!("Utilisation", "Коэффициент использования"));
    if schedule.model.description().is_some() {
        headings.extend([
            say!("Bottom bars", "Нижние стержни"),
            say!("Top bars", "Верхние стержни"),
            say!("Hangers", "Монтажные"),
            say!("Stirrups", "Хомуты"),
            say!("Steel, kg", "Сталь, кг"),
        ]);
    }
    headings.extend(kinds(schedule).map(|kind| labels::kind(kind).capitalised()));
    headings.extend([
        OverviewColumn::Governing.heading().capitalised(),
        say!("Remarks", "Примечания"),
        say!("Warnings", "Предупреждения"),
        say!("Not checked", "Не проверялось"),
    ]);
    let place = [say!("Sheet", "Лист"), say!("Group", "Группа")];
    let defaults = schedule.context_headings().skip(place.len()).map(Wording::verbatim);
    headings.extend(place.into_iter().chain(defaults));
    headings
}

/// A member's cells under the headings.
pub(super) fn cells(
    schedule: &Schedule,
    member: usize,
    record: &MemberRecord,
    analysis: Option<&Analysis>,
    language: Language,
) -> Vec<TonedCell> {
    let text = |wording: Wording| Cell::from(wording.in_language(language));
    let ratio = |utilisation: Option<f64>, tone: Tone| match utilisation {
        None => TonedCell::plain(Cell::Empty),
        // An empty cell would read as a check that was not made.
        Some(f64::INFINITY) => {
            TonedCell { cell: text(say!("no capacity", "не воспринимается")), tone }
        }
        Some(value) => TonedCell { cell: Cell::from(value), tone },
    };
    let tone = record.tone();
    let mut cells = vec![TonedCell { cell: Cell::from(schedule.id(member)), tone }];
    cells.extend(schedule.inputs(member).map(Cell::from).map(TonedCell::plain));
    cells.push(TonedCell { cell: text(record.verdict_in_words()), tone });
    cells.push(ratio(record.utilisation(), tone));
    if schedule.model.description().is_some() {
        cells.extend(bar_cells(analysis).map(TonedCell::plain));
    }
    for kind in kinds(schedule) {
        let made = analysis.into_iter().flat_map(|analysis| analysis.checks.made());
        let passes = made.filter(|check| check.subject.kind() == kind).all(Check::passes);
        let utilisation = analysis.and_then(|analysis| analysis.checks.utilisation(kind));
        cells.push(ratio(utilisation, if passes { Tone::Pass } else { Tone::Fail }));
    }
    let not_checked =
        analysis.map(|analysis| reasons::unchecked_list(&analysis.checks.not_checked()));
    let remarks = [
        record.governing(),
        record.message(),
        Wording::join(record.warnings().iter().cloned(), " "),
        not_checked.unwrap_or_default(),
    ];
    cells.extend(remarks.map(text).map(TonedCell::plain));
    cells.extend(schedule.context(member).map(Cell::from).map(TonedCell::plain));
    cells
}

/// A member without a design has none.
fn bar_cells(analysis: Option<&Analysis>) -> [Cell; 5] {
    match analysis
        .and_then(Analysis::design_summary)
        .filter(|bars| bars.status != DesignStatus::NoDesign)
    {
        Some(bars) => [
            bars.bottom_bars.into(),
            bars.top_bars.into(),
            bars.hanger_bars.into(),
            bars.stirrups.into(),
            ((10.0 * bars.steel_mass_kg).round() / 10.0).into(),
        ],
        None => std::array::from_fn(|_| Cell::Empty),
    }
}
