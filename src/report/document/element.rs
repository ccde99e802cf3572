//! What a document is made of.

use super::listing::{Listing, Tone};
use crate::basics::Language;
use crate::model::Project;
use crate::report::plot::Canvas;
use crate::report::wording::{Wording, say};

/// A report, whatever its medium.
#[derive(Debug, Clone)]
pub(crate) struct Document {
    pub title: Wording,
    pub project: Project,
    pub language: Language,
    pub elements: Vec<Element>,
}

#[derive(Debug, Clone)]
pub(crate) enum Element {
    /// A heading of the first rank.
    Chapter(Wording),
    Heading(Wording),
    Paragraph(Wording),
    /// A sentence that stands out.
    Verdict {
        text: Wording,
        tone: Tone,
    },
    Bullets(Vec<Wording>),
    Table(Listing),
    /// The steps of a check.
    Working(Vec<WorkedLine>),
    /// Drawn in the document's language.
    Figure {
        title: Wording,
        canvas: Canvas,
    },
}

/// One step. In its symbol, formula and numbers, `_{..}` is a subscript and `^{..}` a power.
#[derive(Debug, Clone)]
pub(crate) struct WorkedLine {
    pub meaning: Wording,
    pub symbol: Wording,
    /// Empty for a value that is looked up, as are the numbers.
    pub formula: Wording,
    pub numbers: Wording,
    /// With its unit.
    pub result: Wording,
    pub clause: Wording,
}

impl WorkedLine {
    /// From the symbol to the result, with an equals sign between each and the next.
    pub(super) fn equation(&self, language: Language) -> String {
        let parts = [&self.symbol, &self.formula, &self.numbers, &self.result];
        let mut parts: Vec<&str> = parts.map(|part| part.in_language(language)).into();
        parts.retain(|part| !part.is_empty());
        parts.dedup();
        parts.join(" = ")
    }
}

impl Document {
    pub(crate) fn add(&mut self, element: Element) {
        self.elements.push(match element {
            Element::Paragraph(text) => Element::Paragraph(text.with_keys_quoted()),
            Element::Bullets(items) => {
                Element::Bullets(items.iter().map(Wording::with_keys_quoted).collect())
            }
            other => other,
        });
    }

    /// A list under its heading, or nothing if it is empty.
    pub(crate) fn add_list(&mut self, heading: Wording, items: Vec<Wording>) {
        if !items.is_empty() {
            self.add(Element::Chapter(heading));
            self.add(Element::Bullets(items));
        }
    }

    /// The labelled boxes of the title block, after the title.
    pub(super) fn title_block(&self) -> [TitleField<'_>; 6] {
        let Project { name, number, by, checked, date, revision } = &self.project;
        let field = |label: Wording, text| TitleField { label, text };
        [
            field(say!("Project", "Объект"), name.as_str()),
            field(say!("Job no.", "Шифр"), number),
            field(say!("Calculated by", "Разработал"), by),
            field(say!("Checked by", "Проверил"), checked),
            field(say!("Date", "Дата"), date),
            field(say!("Revision", "Изм."), revision),
        ]
    }
}

pub(super) struct TitleField<'a> {
    pub label: Wording,
    pub text: &'a str,
}
