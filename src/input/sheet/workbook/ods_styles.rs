//! The styles of an OpenDocument workbook: which hide a sheet, which strike text through, and which label a number.

use std::collections::{HashMap, HashSet};

use quick_xml::events::Event;

use super::archive::attribute;
use super::number_format::NumberLabels;

/// The longest label that is kept, in bytes.
const LONGEST_LABEL: usize = 255;

#[derive(Default)]
pub(super) struct OdsStyles {
    hiding: HashSet<String>,
    striking: HashSet<String>,
    /// The name of the number style of each cell style.
    number_styles: HashMap<String, String>,
    labels: HashMap<String, NumberLabels>,
    /// The name of the style that is being read.
    current: String,
    open_number_style: Option<NumberLabels>,
    has_digits: bool,
    is_in_label: bool,
}

impl OdsStyles {
    pub(super) fn see(&mut self, event: &Event) {
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "style" => {
                    self.current = attribute(element, "name").unwrap_or_default();
                    if let Some(number_style) = attribute(element, "data-style-name") {
                        self.number_styles.insert(self.current.clone(), number_style);
                    }
                }
                "table-properties" if attribute(element, "display").as_deref() == Some("false") => {
                    self.hiding.insert(self.current.clone());
                }
                "text-properties"
                    if attribute(element, "text-line-through-style")
                        .is_some_and(|line| line != "none") =>
                {
                    self.striking.insert(self.current.clone());
                }
                "number-style" => {
                    self.current = attribute(element, "name").unwrap_or_default();
                    self.open_number_style = Some(NumberLabels::default());
                    self.has_digits = false;
                }
                "number" | "scientific-number" | "fraction" => {
                    self.has_digits = true;
                    let factor = attribute(element, "display-factor");
                    let factor = factor.and_then(|factor| factor.parse::<u64>().ok());
                    if let Some(labels) = &mut self.open_number_style {
                        labels.exponent =
                            -(factor.and_then(u64::checked_ilog10).unwrap_or(0) as i32);
                    }
                }
                "text" => self.is_in_label = true,
                _ => {}
            },
            Event::Text(text) if self.is_in_label => {
                if let Some(labels) = &mut self.open_number_style {
                    let label =
                        if self.has_digits { &mut labels.suffix } else { &mut labels.prefix };
                    label.push_str(&text.xml10_content());
                    label.truncate(label.floor_char_boundary(LONGEST_LABEL));
                }
            }
            Event::End(element) => {
                self.is_in_label = false;
                if element.local_name().as_ref() == "number-style"
                    && let Some(labels) = self.open_number_style.take()
                {
                    self.labels.insert(self.current.clone(), labels.tidied());
                }
            }
            _ => {}
        }
    }

    pub(super) fn hides(&self, table_style: &str) -> bool {
        self.hiding.contains(table_style)
    }

    pub(super) fn strikes(&self, style: &str) -> bool {
        self.striking.contains(style)
    }

    pub(super) fn labels(&self, cell_style: &str) -> Option<&NumberLabels> {
        self.labels.get(self.number_styles.get(cell_style)?)
    }
}
