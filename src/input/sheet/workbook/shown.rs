//! A stored value as the text that is seen.

use calamine::Data;

use super::number_format::NumberLabels;
use crate::input::sheet::row::{CellContent, CellTraits};

#[derive(Clone)]
pub(super) struct ShownCell {
    pub text: String,
    pub traits: CellTraits,
}

impl ShownCell {
    fn new(text: String, content: CellContent) -> Self {
        Self { text, traits: CellTraits { content, ..CellTraits::default() } }
    }

    pub(super) fn text(text: String) -> Self {
        Self::new(text, CellContent::Text)
    }

    pub(super) fn uncalculated() -> Self {
        Self::new("#UNCALCULATED".into(), CellContent::Uncalculated)
    }

    pub(super) fn struck_if(mut self, is_struck: bool) -> Self {
        if is_struck {
            self.traits.content = CellContent::StruckThrough;
        }
        self
    }

    /// A number with its labels. It keeps the digits that its format rounds away.
    pub(super) fn number(stored: f64, labels: &NumberLabels) -> Self {
        let value = match labels.exponent {
            0 => stored,
            // Moving the decimal point keeps 0.3 from becoming 30.000000000000004.
            exponent => format!("{stored}e{exponent}").parse().unwrap_or(f64::NAN),
        };
        let text = format!("{}{value}{}", labels.prefix, labels.suffix);
        let content =
            if labels.is_conditional { CellContent::ConditionalLabel } else { CellContent::Number };
        let mut cell = Self::new(text, content);
        cell.traits.prefix_length = labels.prefix.len().try_into().unwrap_or(0);
        cell
    }

    pub(super) fn of_data(data: &Data, labels: &NumberLabels) -> Self {
        match data {
            Data::Float(value) => Self::number(*value, labels),
            Data::Int(value) => Self::number(*value as f64, labels),
            Data::String(text) if labels.is_for_text && !text.trim().is_empty() => {
                Self::text(format!("{}{text}{}", labels.prefix, labels.suffix))
            }
            // Excel turns entries such as 6.5 into dates, which must not pass for their serial numbers.
            Data::DateTime(date) => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                Self::text(format!("{year}-{month:02}-{day:02}"))
            }
            other => Self::text(other.to_string()),
        }
    }
}
