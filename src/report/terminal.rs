//! The short summary for a terminal.

#[cfg(feature = "cli")]
use std::path::Path;

use super::document::Listing;
#[cfg(feature = "cli")]
use super::names::{REPORT_FILE, RESULTS_FILE, WORKBOOK_FILE};
use super::parts::{self, Fact, Passage};
use super::wording::{Wording, say};
use super::words::{self, reasons};
use crate::basics::Language;
#[cfg(feature = "cli")]
use crate::notes::Warning;
use crate::results::Analysis;

const WIDTH: usize = 100;

/// The main results and every warning, as lines of text.
///
/// ```
/// let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
/// assert!(ferrospan::report::summary_text(&analysis).contains("Verdict"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn summary_text(analysis: &Analysis) -> String {
    summary_in(analysis, analysis.model.language)
}

pub(crate) fn summary_in(analysis: &Analysis, language: Language) -> String {
    let mut text = format!("{}\n", analysis.model.title);
    for part in parts::all(analysis) {
        text += &format!("\n{}\n", part.heading.in_language(language));
        for block in &part.summary {
            text += &match block {
                Passage::Facts(facts) => list(facts, language),
                Passage::Caption(caption) => wrapped("  ", caption.in_language(language)),
                Passage::Table(table) => columns(table, language),
            };
        }
    }
    text.push('\n');
    for Fact { label, text: words } in conclusions(analysis) {
        let label = format!("{}: ", label.in_language(language));
        text += &wrapped(&label, words.in_language(language));
    }
    harmless(&text)
}

/// The verdict, and all that qualifies it.
fn conclusions(analysis: &Analysis) -> Vec<Fact> {
    let mut facts = Vec::new();
    if let Some(text) = parts::checks::sentence(analysis) {
        facts.push(Fact { label: say!("Verdict", "Вывод"), text });
    }
    for text in parts::checks::incomplete(analysis) {
        facts.push(Fact {
            label: say!("Could not check", "Не удалось проверить"), text
        });
    }
    for warning in &analysis.notes.warnings {
        facts.push(Fact { label: warning_label(), text: words::warning(warning) });
    }
    let topics = reasons::unchecked_list(&analysis.checks.not_checked());
    facts.push(Fact {
        label: say!("Not checked", "Не проверялось"),
        text: say!(alike "{topics}.", topics),
    });
    facts
}

fn warning_label() -> Wording {
    say!("Warning", "Предупреждение")
}

/// A warning that stands alone, on one line.
#[cfg(feature = "cli")]
pub(crate) fn warning_line(warning: &Warning, language: Language) -> String {
    let line =
        say!(alike "{label}: {text}", label = warning_label(), text = words::warning(warning));
    harmless(line.in_language(language))
}

/// Why some members of a `table` get no pass.
#[cfg(feature = "cli")]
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
#[cfg(feature = "cli")]
#[derive(Clone, Copy)]
pub(crate) enum Written {
    OneModel,
    ManyModels,
    Batch,
    Design,
}

/// The last line of a command, which says where in the `folder` to look.
#[cfg(feature = "cli")]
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

/// Users' text must not be able to steer the terminal.
pub(super) fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

fn list(facts: &[Fact], language: Language) -> String {
    let width = facts
        .iter()
        .map(|fact| fact.label.in_language(language).chars().count())
        .max()
        .unwrap_or(0);
    facts
        .iter()
        .map(|Fact { label, text }| {
            wrapped(
                &format!("  {:width$}  ", label.in_language(language)),
                text.in_language(language),
            )
        })
        .collect()
}

/// Text after a label, with further lines indented to match.
fn wrapped(label: &str, text: &str) -> String {
    let indent = label.chars().count();
    let mut lines = label.to_owned();
    let mut length = indent;
    for word in text.split(' ') {
        if length > indent && length + word.chars().count() >= WIDTH {
            lines += &format!("\n{:indent$}", "");
            length = indent;
        } else if length > indent {
            lines.push(' ');
            length += 1;
        }
        lines += word;
        length += word.chars().count();
    }
    lines + "\n"
}

/// A table in aligned columns, with numbers to the right.
pub(super) fn columns(table: &Listing, language: Language) -> String {
    let mut rows: Vec<Vec<&str>> =
        vec![table.headings.iter().map(|heading| heading.in_language(language)).collect()];
    rows.extend(
        table
            .rows
            .iter()
            .map(|row| row.iter().map(|entry| entry.text.in_language(language)).collect()),
    );
    let mut lines = vec![String::new(); rows.len()];
    for column in 0..table.column_count() {
        let width = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let is_numeric = table.is_numeric(column);
        for (line, row) in lines.iter_mut().zip(&rows) {
            let cell = &row[column];
            *line +=
                &if is_numeric { format!("  {cell:>width$}") } else { format!("  {cell:width$}") };
        }
    }
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}
