//! The short summary for a terminal.

use super::parts::{self, Block, Fact};
use super::table::{Cell, Table};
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
    let mut text = format!("{}\n", analysis.model.title);
    for part in parts::all(analysis) {
        text += &format!("\n{}\n", part.heading);
        for block in &part.summary {
            text += &match block {
                Block::Facts(facts) => list(facts),
                Block::Table(table) => columns(table),
            };
        }
    }
    text.push('\n');
    text += &parts::checks::sentence(analysis)
        .map(|own| wrapped("Verdict: ", &own))
        .unwrap_or_default();
    for warning in analysis.warnings() {
        text += &wrapped("Warning: ", warning);
    }
    text += &wrapped(
        "Not checked: ",
        &format!("{}.", super::words::labels::topics(&analysis.checks.not_checked())),
    );
    harmless(&text)
}

/// Users' text must not be able to steer the terminal.
pub(super) fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

fn list(facts: &[Fact]) -> String {
    let width = facts.iter().map(|fact| fact.label.chars().count()).max().unwrap_or(0);
    facts.iter().map(|Fact { label, text }| wrapped(&format!("  {label:width$}  "), text)).collect()
}

/// Text after a label, with further lines indented to match.
fn wrapped(label: &str, text: &str) -> String {
    let indent = label.chars().count();
    let (mut lines, mut length) = (label.to_owned(), indent);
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

pub(super) fn columns(table: &Table) -> String {
    let body = table.rows.iter().map(|row| row.iter().map(Cell::shown).collect());
    let lines: Vec<Vec<String>> = std::iter::once(table.columns.clone()).chain(body).collect();
    let width =
        |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let layout: Vec<(usize, bool)> =
        (0..table.columns.len()).map(|column| (width(column), table.is_numeric(column))).collect();
    let line = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&layout).map(|(cell, &(width, numeric))| {
            if numeric { format!("  {cell:>width$}") } else { format!("  {cell:width$}") }
        });
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    lines.iter().map(line).collect()
}
