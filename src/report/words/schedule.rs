//! Warnings about how a schedule was read.

use crate::input::sheet::SheetAddress;
use crate::notes::{Doubt, DoubtCause, QuotedCell, ScheduleWarning};
use crate::report::wording::{Wording, say};

#[rustfmt::skip]
pub(super) fn warning(warning: &ScheduleWarning) -> Wording {
    use ScheduleWarning::*;
    match warning {
        HiddenSheets { names } => say!(
            "Hidden worksheets are not read: {names}.",
            "Скрытые листы не прочитаны: {names}.",
            names = quoted(names)),
        SheetsWithoutMembers { names } => say!(
            "No header names a parameter with members under it on these worksheets, so they are not read: {names}.",
            "На этих листах нет заголовка с именем параметра и элементами под ним, поэтому они не прочитаны: {names}.",
            names = quoted(names)),
        FormatsUnread => say!(
            "Number formats and hidden rows cannot be read from xls or xlsb, so a unit or % that only a cell's format \
             shows is missed; save the workbook as xlsx.",
            "Из файлов xls и xlsb не читаются форматы чисел и признаки скрытых строк, поэтому единица или %, заданные \
             только форматом ячейки, не учитываются; сохраните книгу как xlsx."),
        RowsLeftOut { first, count } => rows_left_out(first, *count),
        ReadAs { heading, parameter } => say!(
            "The column `{heading}` is read as the parameter `{parameter}`.",
            "Столбец `{heading}` прочитан как параметр `{parameter}`.",
            heading, parameter),
        HiddenColumn { heading } => say!(
            "The column `{heading}` is hidden, but is read.",
            "Столбец `{heading}` скрыт, но прочитан.",
            heading),
        UnheadedItems { parameter } => say!(
            "Numbers in the columns without a heading after `{parameter}` are read as more items of that list.",
            "Числа в столбцах без заголовка после `{parameter}` прочитаны как продолжение этого списка.",
            parameter),
        HiddenRow { at } => say!(
            "Its row is hidden ({at}); delete it if it is no member.",
            "Строка элемента скрыта ({at}); удалите её, если это не элемент.",
            at = address(at)),
        RepeatedName { name, other } => say!(
            "The name {name} is repeated ({other}).",
            "Марка {name} повторяется ({other}).",
            name, other = address(other)),
        InDoubt(found) => say!(
            "No pass is given: {doubt}.",
            "Положительное заключение не выдано: {doubt}.",
            doubt = doubt(found)),
    }
}

/// The place, the cause and the remedy.
#[rustfmt::skip]
pub(crate) fn doubt(doubt: &Doubt) -> Wording {
    let Doubt { cell: QuotedCell { at, text }, parameter, cause } = doubt;
    let words = match cause {
        DoubtCause::UnusedColumn => say!(
            "heads a column that is not read, while `{parameter}` is left at its default; head it `{parameter}` if \
             that is what it holds, and otherwise add that column or remove this one",
            "— заголовок непрочитанного столбца, а `{parameter}` принят по умолчанию; если в нём эта величина, \
             назовите его `{parameter}`, а если нет, добавьте такой столбец или удалите этот",
            parameter),
        DoubtCause::UnusedLoad => say!(
            "heads a load that is not read; add it to a load of the model, such as `{parameter}`, unless it is only a result, \
             and remove the column",
            "— заголовок непрочитанной нагрузки; включите её в нагрузку модели, например в `{parameter}`, если это \
             не результат расчёта, и удалите столбец",
            parameter),
        DoubtCause::UnusedNumbers => say!(
            "heads numbers that are not read; if they load or change the member, put that into a column of the model, such \
             as `{parameter}`, and remove this one; if not, start the heading with \"Note\"",
            "— заголовок непрочитанных чисел; если это нагрузка или размер элемента, учтите их в столбце модели, например \
             в `{parameter}`, а этот удалите; если нет, начните заголовок со слова «Прим.»",
            parameter),
        DoubtCause::ValueOutsideColumns => say!(
            "seems to give `{parameter}`, which is left at its default; give it a column",
            "по-видимому, задаёт `{parameter}`, который принят по умолчанию; отведите ему столбец",
            parameter),
        DoubtCause::LoadInWords => say!(
            "gives a load that this member does not have; put it into a column of the model, such as `{parameter}`, or \
             if it is allowed for already, take its number out of the text",
            "содержит нагрузку, которой у этого элемента нет; задайте её в столбце модели, например в `{parameter}`, \
             а если она уже учтена, уберите её значение из текста",
            parameter),
        DoubtCause::QualifiedHeading => say!(
            "may head only a part of `{parameter}`, but is read as the whole; give the whole length, and head it \
             `{parameter}`",
            "может означать лишь часть `{parameter}`, а прочитан как полный размер; задайте полный размер под \
             заголовком `{parameter}`",
            parameter),
        DoubtCause::OtherUnit => say!(
            "shows a unit other than that in which `{parameter}` is read; show one unit, in the heading of \
             `{parameter}`",
            "содержит не ту единицу, в которой прочитан `{parameter}`; укажите одну единицу, в заголовке `{parameter}`",
            parameter),
        DoubtCause::UnheadedNumber => say!(
            "has no heading, and may belong to `{parameter}`; head its column",
            "стоит без заголовка и может относиться к `{parameter}`; озаглавьте столбец",
            parameter),
        DoubtCause::GapInList => say!(
            "has an empty place, which is not read as an item of `{parameter}`; fill it, or remove its separator",
            "содержит пропуск, который не учтён в списке `{parameter}`; заполните его или уберите лишний разделитель",
            parameter),
        DoubtCause::DittoBesideEmpty => say!(
            "may also stand for `{parameter}`, whose cell is empty; fill that in",
            "может относиться и к `{parameter}`, ячейка которого пуста; заполните её",
            parameter),
        DoubtCause::DittoUnderHiddenRow => say!(
            "stands under a hidden row, so it may repeat that or the one that is seen; write the value of `{parameter}`",
            "стоит под скрытой строкой и может повторять как её, так и видимую; впишите значение `{parameter}`",
            parameter),
        DoubtCause::DittoUnderSubheading => say!(
            "may repeat the member above or the subheading between them; write the value of `{parameter}`",
            "может повторять как элемент выше, так и подзаголовок между ними; впишите значение `{parameter}`",
            parameter),
        DoubtCause::NameOverSeveralRows => say!(
            "is merged over rows that may be one member, but differ in `{parameter}`; give each member one row",
            "объединяет строки, которые могут быть одним элементом, но различаются по `{parameter}`; отведите каждому \
             элементу одну строку",
            parameter),
        DoubtCause::MayBePercentage => say!(
            "may be shown as a percentage of `{parameter}`, a hundred times as large; save the workbook as xlsx",
            "может отображаться как `{parameter}` в процентах, то есть в сто раз больше; сохраните книгу как xlsx",
            parameter),
    };
    say!("{at}: \"{text}\" {words}", "{at}: «{text}» {words}", at = address(at), text, words)
}

fn address(at: &SheetAddress) -> Wording {
    let place = match at.cell_name() {
        Some(cell) => say!("cell {cell}", "ячейка {cell}", cell),
        None => say!("row {line}", "строка {line}", line = at.line),
    };
    match at.sheet.as_deref() {
        Some(sheet) => say!("sheet \"{sheet}\", {place}", "лист «{sheet}», {place}", sheet, place),
        None => place,
    }
}

fn rows_left_out(first: &[QuotedCell], count: usize) -> Wording {
    let row =
        |row: &QuotedCell| say!(alike "{at} ({text})", at = address(&row.at), text = row.text);
    let mut rows = Wording::join(first.iter().map(row), "; ");
    if count > first.len() {
        rows += say!("; and {more} more", "; и ещё {more}", more = count - first.len());
    }
    say!(
        "These rows are not members, and are left out: {rows}.",
        "Эти строки не описывают элементы и пропущены: {rows}.",
        rows
    )
}

fn quoted(names: &[String]) -> Wording {
    Wording::join(names.iter().map(|name| say!("\"{name}\"", "«{name}»", name)), ", ")
}
