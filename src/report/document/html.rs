//! A document as one self-contained HTML page that prints on A4.

use super::element::{Document, Element, WorkedLine};
use super::listing::{Entry, Link, Listing, Tone};
use super::markup::{Run, Script, runs};
use crate::basics::Language;
use crate::report::plot::escaped;
use crate::report::wording::Wording;
use crate::results::PROGRAM;

struct HtmlWriter {
    html: String,
    language: Language,
}

impl Document {
    pub(crate) fn to_html(&self) -> String {
        let mut writer = HtmlWriter { html: String::new(), language: self.language };
        writer.title_block(self);
        for element in &self.elements {
            writer.element(element);
        }
        format!(
            "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n<title>{}</title>\n\
             <style>\n{}</style>\n</head>\n<body>\n{}</body>\n</html>\n",
            self.language.tag(),
            writer.text(&self.title),
            include_str!("style.css"),
            writer.html
        )
    }
}

fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "",
        Tone::Pass => "pass",
        Tone::Doubt => "doubt",
        Tone::Fail => "fail",
    }
}

fn formula(text: &str) -> String {
    let run = |Run { text, script }: Run| match script {
        Script::Normal => escaped(text),
        Script::Lowered => format!("<sub>{}</sub>", escaped(text)),
        Script::Raised => format!("<sup>{}</sup>", escaped(text)),
    };
    runs(text).into_iter().map(run).collect()
}

/// `inside` is already escaped.
fn tagged(tag: &str, class: &str, inside: &str) -> String {
    match class.trim() {
        "" => format!("<{tag}>{inside}</{tag}>"),
        class => format!("<{tag} class=\"{class}\">{inside}</{tag}>"),
    }
}

impl HtmlWriter {
    fn text(&self, wording: &Wording) -> String {
        escaped(wording.in_language(self.language))
    }

    fn line(&mut self, tag: &str, class: &str, inside: &str) {
        self.html += &tagged(tag, class, inside);
        self.html.push('\n');
    }

    fn title_block(&mut self, document: &Document) {
        let mut boxes =
            tagged("h1", "", &self.text(&document.title)) + &tagged("div", "program", PROGRAM);
        for field in document.title_block() {
            boxes += &tagged(
                "div",
                "",
                &(tagged("small", "", &self.text(&field.label)) + &escaped(field.text)),
            );
        }
        self.line("header", "", &boxes);
    }

    fn element(&mut self, element: &Element) {
        match element {
            Element::Chapter(text) => self.line("h2", "", &self.text(text)),
            Element::Heading(text) => self.line("h3", "", &self.text(text)),
            Element::Paragraph(text) => self.line("p", "", &self.text(text)),
            Element::Verdict { text, tone } => {
                self.line("p", &format!("verdict {}", tone_class(*tone)), &self.text(text))
            }
            Element::Bullets(items) => {
                let items: String =
                    items.iter().map(|item| tagged("li", "", &self.text(item)) + "\n").collect();
                self.line("ul", "", &items);
            }
            Element::Table(listing) => self.table(listing),
            Element::Working(lines) => {
                let rows: String = lines.iter().map(|line| self.worked_line(line)).collect();
                self.line("table", "working", &rows);
            }
            Element::Figure { title, canvas } => {
                self.html += &canvas.to_svg(title.in_language(self.language))
            }
        }
    }

    fn worked_line(&self, line: &WorkedLine) -> String {
        let cells = [
            self.text(&line.meaning),
            formula(&line.equation(self.language)),
            self.text(&line.clause),
        ];
        tagged("tr", "", &cells.map(|cell| tagged("td", "", &cell)).concat()) + "\n"
    }

    fn table(&mut self, listing: &Listing) {
        let are_numeric: Vec<bool> =
            (0..listing.column_count()).map(|column| listing.is_numeric(column)).collect();
        let alignment = |column: usize| if are_numeric[column] { "number" } else { "" };
        let mut html = String::new();
        if !listing.headings.is_empty() {
            let headings = listing.headings.iter().enumerate();
            let cells: String = headings
                .map(|(column, text)| tagged("th", alignment(column), &self.text(text)))
                .collect();
            html += &tagged("thead", "", &tagged("tr", "", &cells));
        }
        for row in &listing.rows {
            let cells =
                row.iter().enumerate().map(|(column, entry)| self.cell(entry, alignment(column)));
            html += &(tagged("tr", "", &cells.collect::<String>()) + "\n");
        }
        self.line("table", if listing.headings.is_empty() { "labelled" } else { "" }, &html);
    }

    fn cell(&self, entry: &Entry, alignment: &str) -> String {
        let mut text = self.text(&entry.text);
        if let Some(Link::File(path)) = &entry.link {
            text = format!("<a href=\"./{}\">{text}</a>", escaped(path));
        }
        tagged("td", &format!("{alignment} {}", tone_class(entry.tone)), &text)
    }
}
