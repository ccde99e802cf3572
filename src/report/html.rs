//! Self-contained HTML pages that print on A4. All text enters through [`Page`], which escapes it.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::parts::{Block, Part, checks};
use super::table::Table;
use super::words;
use crate::results::Analysis;

pub(super) struct Page(String);

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

impl Page {
    pub(super) fn new(title: &str) -> Self {
        let (title, style, program) =
            (escaped(title), include_str!("style.css"), crate::results::PROGRAM);
        Self(format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
             <title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n<p class=\"program\">{program}</p>\n"
        ))
    }

    pub(super) fn text(&mut self, tag: &'static str, text: &str) {
        self.0 += &format!("<{tag}>{}</{tag}>\n", escaped(text));
    }

    pub(super) fn verdict(&mut self, passes: bool, text: &str) {
        self.0 += &format!(
            "<p class=\"{}\">{}</p>\n",
            if passes { "pass" } else { "fail" },
            escaped(text)
        );
    }

    /// A list under a heading, or nothing if it is empty.
    pub(super) fn list(&mut self, heading: &str, items: &[impl AsRef<str>]) {
        if !items.is_empty() {
            self.text("h2", heading);
            self.0 += "<ul>\n";
            items.iter().for_each(|item| self.text("li", item.as_ref()));
            self.0 += "</ul>\n";
        }
    }

    /// Labels, each with its lines of text.
    fn facts<'a>(&mut self, facts: impl Iterator<Item = (&'a str, &'a [String])>) {
        self.0 += "<table><tbody>\n";
        for (label, lines) in facts {
            let lines: Vec<String> = lines.iter().map(|line| escaped(line)).collect();
            self.0 +=
                &format!("<tr><th>{}</th><td>{}</td></tr>\n", escaped(label), lines.join("<br>"));
        }
        self.0 += "</tbody></table>\n";
    }

    /// The first cell of each row links to the report in the matching one of `folders`, if any.
    pub(super) fn table(&mut self, table: &Table, folders: &[Option<&str>]) {
        let classes: Vec<&str> = (0..table.columns.len())
            .map(|column| if table.is_numeric(column) { " class=\"number\"" } else { "" })
            .collect();
        let line = |tag: &str, cells: Vec<String>| {
            format!(
                "<tr>{}</tr>\n",
                cells
                    .iter()
                    .zip(&classes)
                    .map(|(cell, class)| format!("<{tag}{class}>{cell}</{tag}>"))
                    .collect::<String>()
            )
        };
        self.0 += &format!(
            "<table><thead>{}</thead><tbody>\n",
            line("th", table.columns.iter().map(|name| escaped(name)).collect())
        );
        for (index, row) in table.rows.iter().enumerate() {
            let mut cells: Vec<String> = row.iter().map(|cell| escaped(&cell.shown())).collect();
            if let Some(Some(folder)) = folders.get(index) {
                cells[0] =
                    format!("<a href=\"./{}/report.html\">{}</a>", escaped(folder), cells[0]);
            }
            self.0 += &line("td", cells);
        }
        self.0 += "</tbody></table>\n";
    }

    pub(super) fn image(&mut self, title: &str, png: &[u8]) {
        self.0 += &format!(
            "<img alt=\"{}\" src=\"data:image/png;base64,{}\">\n",
            escaped(title),
            BASE64_STANDARD.encode(png)
        );
    }

    /// The input as understood, the assumptions and what was not checked.
    pub(super) fn basis(&mut self, heading: &str, analysis: &Analysis) {
        self.text("h2", heading);
        for table in &analysis.model.echo {
            self.text("h3", &table.name);
            self.facts(table.entries.iter().map(|(key, lines)| (key.as_str(), lines.as_slice())));
        }
        self.list(
            "Assumptions and defaults",
            &analysis.notes.assumptions.iter().map(words::assumption).collect::<Vec<_>>(),
        );
        self.text("p", "Loads and deflections are positive down, reactions up, moments in sagging, and stresses in tension.");
        self.text("h2", "Not checked");
        self.text(
            "p",
            &format!(
                "None of these counts as a pass: {}.",
                words::labels::topics(&analysis.checks.not_checked())
            ),
        );
    }

    pub(super) fn finish(self) -> String {
        self.0 + "</body>\n</html>\n"
    }
}

/// `images` holds each part's figures, as titles and PNG files.
pub(super) fn report(
    analysis: &Analysis,
    parts: &[Part],
    images: &[Vec<(String, Vec<u8>)>],
) -> String {
    let mut page = Page::new(&analysis.model.title);
    if let Some(sentence) = checks::sentence(analysis) {
        page.verdict(analysis.passes(), &format!("Verdict: {sentence}"));
        page.text("h2", "Checks");
        page.table(&checks::table(analysis), &[]);
    }
    page.list("Warnings", analysis.warnings());
    page.basis("Input as understood", analysis);
    for (part, images) in parts.iter().zip(images) {
        page.text("h2", &part.heading);
        for block in &part.summary {
            match block {
                Block::Facts(facts) => page
                    .facts(facts.iter().map(|fact| (fact.label, std::slice::from_ref(&fact.text)))),
                Block::Table(table) => page.table(table, &[]),
            }
        }
        images.iter().for_each(|(title, png)| page.image(title, png));
    }
    page.finish()
}
