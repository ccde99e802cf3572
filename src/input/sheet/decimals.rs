//! Which decimal mark a table uses, for numbers such as `1.200` that could be read two ways.

use super::row::{CellContent, Row};
use crate::input::syntax::number::{self, Decimals, NumberError};

/// The decimal marks that a table's text shows beyond doubt.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct DecimalEvidence {
    has_point: bool,
    has_comma: bool,
}

impl DecimalEvidence {
    /// Looks at a cell that holds one number.
    pub(crate) fn see_number(&mut self, row: &Row, column: usize) {
        let cell = typed_text(row, column);
        if !self.has_point && cell.contains('.') || !self.has_comma && cell.contains(',') {
            let mark = number::evident_mark(number::split_unit(cell).digits);
            self.has_point |= mark == Some('.');
            self.has_comma |= mark == Some(',');
        }
    }

    /// Looks at a cell that holds a list, in which a comma may stand between items.
    pub(crate) fn see_list(&mut self, row: &Row, column: usize) {
        let cell = typed_text(row, column);
        if !self.has_point && cell.contains('.') {
            let mut items = cell.split(|mark: char| !mark.is_ascii_digit() && mark != '.');
            self.has_point = items.any(|item| number::evident_mark(item) == Some('.'));
        }
    }

    /// Whether a cell can be read two ways.
    pub(super) fn is_needed_for(row: &Row, column: usize) -> bool {
        let digits = number::split_unit(typed_text(row, column)).digits;
        number::parse(digits, Decimals::Mixed) == Err(NumberError::Ambiguous)
    }

    /// Where no number shows its mark, commas or semicolons between the cells do.
    pub(crate) fn decimals(self, delimiter: Option<u8>) -> Decimals {
        match (self.has_point, self.has_comma, delimiter) {
            (true, false, _) | (false, false, Some(b',')) => Decimals::Typed,
            (false, true, _) | (false, false, Some(b';')) => Decimals::Comma,
            _ => Decimals::Mixed,
        }
    }
}

/// A workbook's own numbers do not show how its user types them.
fn typed_text(row: &Row, column: usize) -> &str {
    if row.traits(column).content == CellContent::Text { row.cell(column) } else { "" }
}
