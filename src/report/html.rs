//! Self-contained HTML pages that print on A4. All text enters through [`Page`], which escapes it.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::names::REPORT_FILE;
use super::table::CellTable;
use super::words;
use crate::results::{Analysis, PROGRAM};

pub(super) struct Page {
    html: String,
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// A row of a table, from cells that are already escaped.
fn table_row(tag: &str, cells: &[String], are_numeric: &[bool]) -> String {
    let mut html = String::from("<tr>");
    for (cell, &is_numeric) in cells.iter().zip(are_numeric) {
        let class = if is_numeric { " class=\"number\"" } else { "" };
        html += &format!("<{tag}{class}>{cell}</{tag}>");
    }
    html + "</tr>\n"
}

impl Page {
    pub(super) fn new(title: &str) -> Self {
        let title = escaped(title);
        let style = include_str!("style.css");
        let html = format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
             <title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n<p class=\"program\">{PROGRAM}</p>\n"
        );
        Self { html }
    }

    pub(super) fn text(&mut self, tag: &'static str, text: &str) {
        self.html += &format!("<{tag}>{}</{tag}>\n", escaped(text));
    }

    pub(super) fn verdict(&mut self, passes: bool, text: &str) {
        let class = if passes { "pass" } else { "fail" };
        self.html += &format!("<p class=\"{class}\">{}</p>\n", escaped(text));
    }

    /// A list under a heading, or nothing if it is empty.
    pub(super) fn list(&mut self, heading: &str, items: &[impl AsRef<str>]) {
        if !items.is_empty() {
            self.text("h2", heading);
            self.html += "<ul>\n";
            for item in items {
                self.text("li", item.as_ref());
            }
            self.html += "</ul>\n";
        }
    }

    /// Labels, each with its lines of text.
    fn facts<'a>(&mut self, facts: impl Iterator<Item = (&'a str, &'a [String])>) {
        self.html += "<table><tbody>\n";
        for (label, lines) in facts {
            let lines: Vec<String> = lines.iter().map(|line| escaped(line)).collect();
            self.html +=
                &format!("<tr><th>{}</th><td>{}</td></tr>\n", escaped(label), lines.join("<br>"));
        }
        self.html += "</tbody></table>\n";
    }

    /// The first cell of each row links to the report in the matching one of `folders`, if any.
    pub(super) fn table(&mut self, table: &CellTable, folders: &[Option<&str>]) {
        let are_numeric: Vec<bool> =
            (0..table.columns.len()).map(|column| table.is_numeric(column)).collect();
        let headings: Vec<String> = table.columns.iter().map(|name| escaped(name)).collect();
        let header = table_row("th", &headings, &are_numeric);
        self.html += &format!("<table><thead>{header}</thead><tbody>\n");
        for (index, row) in table.rows.iter().enumerate() {
            let mut cells: Vec<String> = row.iter().map(|cell| escaped(&cell.shown())).collect();
            if let Some(Some(folder)) = folders.get(index) {
                let folder = escaped(folder);
                cells[0] = format!("<a href=\"./{folder}/{REPORT_FILE}\">{}</a>", cells[0]);
            }
            self.html += &table_row("td", &cells, &are_numeric);
        }
        self.html += "</tbody></table>\n";
    }

    pub(super) fn image(&mut self, title: &str, png: &[u8]) {
        self.html += &format!(
            "<img alt=\"{}\" src=\"data:image/png;base64,{}\">\n",
            escaped(title),
            BASE64_STANDARD.encode(png)
        );
    }

    /// The input as understood, and the assumptions.
    pub(super) fn basis(&mut self, heading: &str, analysis: &Analysis) {
        self.text("h2", heading);
        for table in &analysis.model.echo {
            self.text("h3", &table.name);
            self.facts(
                table.entries.iter().map(|entry| (entry.key.as_str(), entry.lines.as_slice())),
            );
        }
        let assumptions: Vec<String> = analysis
            .notes
            .assumptions
            .iter()
            .map(|entry| words::assumption(entry).english)
            .collect();
        self.list("Assumptions and defaults", &assumptions);
        self.text("p", "Loads and deflections are positive down, reactions up, moments in sagging, and stresses in tension.");
    }

    pub(super) fn finish(self) -> String {
        self.html + "</body>\n</html>\n"
    }
}
