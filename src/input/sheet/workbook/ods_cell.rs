//! One cell of an OpenDocument workbook.

use quick_xml::events::BytesStart;

use super::archive::attribute;
use super::number_format::NumberLabels;
use super::shown::ShownCell;
use crate::input::syntax::number::split_unit;

/// A cell whose end has not been met yet.
pub(super) struct OdsCell {
    kind: Option<String>,
    /// The value as it is stored, if it is not text.
    stored: Option<String>,
    is_formula: bool,
    pub style: Option<String>,
    /// The styles of parts of its text.
    pub span_styles: Vec<String>,
    /// The text that was last shown, with a line for each paragraph.
    pub text: String,
    pub has_paragraph: bool,
}

impl OdsCell {
    pub(super) fn new(element: &BytesStart) -> Self {
        let names = ["value", "date-value", "time-value", "boolean-value", "string-value"];
        Self {
            kind: attribute(element, "value-type"),
            stored: names.iter().find_map(|name| attribute(element, name)),
            is_formula: attribute(element, "formula").is_some(),
            style: attribute(element, "style-name"),
            span_styles: Vec::new(),
            text: String::new(),
            has_paragraph: false,
        }
    }

    /// `of_style` are the labels that the cell's style gives.
    pub(super) fn shown(self, of_style: Option<&NumberLabels>) -> ShownCell {
        let number = self.stored.as_ref().and_then(|stored| stored.trim().parse::<f64>().ok());
        let is_error = self.text.starts_with('#') && !self.text.starts_with("##")
            || self.text.starts_with("Err:");
        let has_no_result = self.stored.is_none() || number == Some(0.0);
        match (self.kind.as_deref(), number) {
            _ if is_error => ShownCell::text(self.text),
            _ if self.is_formula && has_no_result && !self.has_paragraph => {
                ShownCell::uncalculated()
            }
            (Some("percentage"), Some(number)) => {
                ShownCell::number(number, &NumberLabels::of_format("0%"))
            }
            (Some("float" | "currency"), Some(number)) => {
                let mut labels = labels_around(&self.text);
                if let Some(of_style) = of_style {
                    labels.exponent = of_style.exponent;
                    if labels.prefix.is_empty() && labels.suffix.is_empty() {
                        labels = of_style.clone();
                    }
                }
                ShownCell::number(number, &labels)
            }
            _ => ShownCell::text(self.stored.filter(|text| !text.is_empty()).unwrap_or(self.text)),
        }
    }
}

/// The labels around the digits of a number as it was shown, such as `6,0 tf/m` or `Ø20`.
fn labels_around(text: &str) -> NumberLabels {
    let Some(start) = text.find(|digit: char| digit.is_ascii_digit()) else {
        return NumberLabels::default();
    };
    let suffix = split_unit(&text[start..]).unit;
    let is_fraction =
        suffix.starts_with('/') && suffix.ends_with(|digit: char| digit.is_ascii_digit());
    let suffix = if is_fraction { String::new() } else { format!(" {suffix}") };
    NumberLabels { prefix: text[..start].into(), suffix, ..NumberLabels::default() }.tidied()
}
