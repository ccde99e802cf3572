//! Warnings about how a schedule was read, in English.

use crate::notes::{Doubt, DoubtCause, QuotedCell, ScheduleWarning};

pub(super) fn warning(warning: &ScheduleWarning) -> String {
    use ScheduleWarning::*;
    match warning {
        HiddenSheets { names } => format!("Hidden worksheets are not read: {}.", quoted(names)),
        SheetsWithoutMembers { names } => format!(
            "No header names a parameter with members under it on these worksheets, so they are not read: {}.",
            quoted(names)
        ),
        FormatsUnread => "Number formats and hidden rows cannot be read from xls or xlsb, so a unit or % that only a \
                          cell's format shows is missed; save the workbook as xlsx."
            .into(),
        RowsLeftOut { first, count } => rows_left_out(first, *count),
        ReadAs { heading, parameter } => {
            format!("The column `{heading}` is read as the parameter `{parameter}`.")
        }
        HiddenColumn { heading } => format!("The column `{heading}` is hidden, but is read."),
        UnheadedItems { parameter } => format!(
            "Numbers in the columns without a heading after `{parameter}` are read as more items of that list."
        ),
        HiddenRow { at } => format!("Its row is hidden ({at}); delete it if it is no member."),
        RepeatedName { name, other } => format!("The name {name} is repeated ({other})."),
        InDoubt(found) => format!("No pass is given: {}.", doubt(found)),
    }
}

/// The place, the cause and the remedy.
pub(crate) fn doubt(doubt: &Doubt) -> String {
    let Doubt { cell: QuotedCell { at, text }, parameter, cause } = doubt;
    let words = match cause {
        DoubtCause::UnusedColumn => format!(
            "heads a column that is not read, while `{parameter}` is left at its default; head it `{parameter}`, or add that column"
        ),
        DoubtCause::ValueOutsideColumns => {
            format!("seems to give `{parameter}`, which is left at its default; give it a column")
        }
        DoubtCause::OtherUnit => format!(
            "shows a unit other than that in which `{parameter}` is read; show one unit, in the heading of `{parameter}`"
        ),
        DoubtCause::UnheadedNumber => {
            format!("has no heading, and may belong to `{parameter}`; head its column")
        }
        DoubtCause::DittoBesideEmpty => {
            format!("may also stand for `{parameter}`, whose cell is empty; fill that in")
        }
        DoubtCause::DittoUnderHiddenRow => format!(
            "stands under a hidden row, so it may repeat that or the one that is seen; write the value of `{parameter}`"
        ),
        DoubtCause::NameOverSeveralRows => format!(
            "is merged over rows that may be one member, but differ in `{parameter}`; give each member one row"
        ),
        DoubtCause::MayBePercentage => format!(
            "may be shown as a percentage of `{parameter}`, a hundred times as large; save the workbook as xlsx"
        ),
    };
    format!("{at}: \"{text}\" {words}")
}

fn rows_left_out(first: &[QuotedCell], count: usize) -> String {
    let rows: Vec<String> = first.iter().map(|row| format!("{} ({})", row.at, row.text)).collect();
    let more = match count - first.len() {
        0 => String::new(),
        more => format!("; and {more} more"),
    };
    format!("These rows are not members, and are left out: {}{more}.", rows.join("; "))
}

fn quoted(names: &[String]) -> String {
    format!("\"{}\"", names.join("\", \""))
}
