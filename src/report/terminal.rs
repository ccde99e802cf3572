//! The short summary for a terminal.

use super::document::Listing;
use super::parts::{self, Fact, Passage};
use super::wording::{Wording, say};
use super::words::{self, reasons};
use crate::basics::Language;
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

pub(super) fn warning_label() -> Wording {
    say!("Warning", "Предупреждение")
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
