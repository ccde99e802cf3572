//! The single lines that the command prints around a summary or an overview.

use std::path::Path;

use super::names::{REPORT_FILE, RESULTS_FILE, WORKBOOK_FILE};
use super::terminal::{harmless, warning_label};
use super::wording::say;
use super::words;
use crate::basics::Language;
use crate::notes::Warning;

/// A warning that stands alone, on one line.
pub(crate) fn warning_line(warning: &Warning, language: Language) -> String {
    let line =
        say!(alike "{label}: {text}", label = warning_label(), text = words::warning(warning));
    harmless(line.in_language(language))
}

/// Why some members of a `table` get no pass.
pub(crate) fn doubt_line(table: &Path, doubt: &str, language: Language) -> String {
    let table = table.display().to_string();
    let line = say!(
        "No pass: {table}: {doubt}",
        "Без положительного заключения: {table}: {doubt}",
        table,
        doubt
    );
    harmless(line.in_language(language))
}

/// What a command has written.
#[derive(Clone, Copy)]
pub(crate) enum Written {
    OneModel,
    ManyModels,
    Batch,
    Design,
}

/// The last line of a command, which says where in the `folder` to look.
pub(crate) fn closing_line(written: Written, folder: &Path, language: Language) -> String {
    let path = |name: &str| folder.join(name).display().to_string();
    let line = match written {
        Written::OneModel => say!(
            "The report, with every assumption: {report}",
            "Отчёт со всеми допущениями: {report}",
            report = path(REPORT_FILE)
        ),
        Written::ManyModels => say!(
            "The overview, with a link to each report: {report}",
            "Сводка со ссылками на отчёты: {report}",
            report = path(REPORT_FILE)
        ),
        Written::Design => say!(
            "Bars and verdicts: {results}, with an overview in {report}. The designed floor is designed.toml with designed.csv.",
            "Арматура и выводы: {results}, сводка в {report}. Результат подбора — designed.toml и designed.csv.",
            results = path(WORKBOOK_FILE),
            report = REPORT_FILE
        ),
        Written::Batch => say!(
            "Results: {results} and results.xlsx, with an overview in {report}",
            "Результаты: {results} и results.xlsx, сводка в {report}",
            results = path(RESULTS_FILE),
            report = REPORT_FILE
        ),
    };
    line.in_language(language).to_owned()
}
