//! The rows of one worksheet or text file, and the addresses of its cells.

use std::fmt;
use std::sync::Arc;

use super::row::Row;

#[derive(Debug, Clone, Default)]
pub(crate) struct Worksheet {
    pub frame: SheetFrame,
    pub rows: Vec<Row>,
}

/// All that is known of a worksheet besides its cells.
#[derive(Debug, Clone, Default)]
pub(crate) struct SheetFrame {
    /// `None` for text.
    pub name: Option<Arc<str>>,
    /// `None` for a workbook.
    pub delimiter: Option<u8>,
    /// Whether its number formats and hidden rows could not be read.
    pub lacks_formats: bool,
    /// The columns of a worksheet that are not empty all the way down, which alone are kept.
    pub(super) columns: Vec<KeptColumn>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct KeptColumn {
    /// In the worksheet, from 0.
    pub number: usize,
    pub is_hidden: bool,
}

impl SheetFrame {
    fn number(&self, column: usize) -> usize {
        self.columns.get(column).map_or(column, |kept| kept.number)
    }

    pub(crate) fn is_hidden(&self, column: usize) -> bool {
        self.columns.get(column).is_some_and(|kept| kept.is_hidden)
    }

    /// Whether no empty column was left out just before this one.
    pub(crate) fn adjoins_previous(&self, column: usize) -> bool {
        column > 0 && self.number(column) == self.number(column - 1) + 1
    }

    pub(crate) fn row_address(&self, row: &Row) -> SheetAddress {
        SheetAddress { sheet: self.name.clone(), line: row.line, column: None }
    }

    pub(crate) fn cell_address(&self, row: &Row, column: usize) -> SheetAddress {
        SheetAddress { column: Some(self.number(row.origin(column))), ..self.row_address(row) }
    }
}

/// Where a row or a cell stands. It prints as `sheet "Beams", cell C4` or as `row 4`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct SheetAddress {
    pub sheet: Option<Arc<str>>,
    pub line: usize,
    /// From 0.
    column: Option<usize>,
}

impl SheetAddress {
    /// Such as `C4`; `None` for a whole row.
    pub(crate) fn cell_name(&self) -> Option<String> {
        self.column.map(|column| format!("{}{}", letters(column), self.line))
    }
}

impl fmt::Display for SheetAddress {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(sheet) = &self.sheet {
            write!(formatter, "sheet \"{sheet}\", ")?;
        }
        match self.cell_name() {
            Some(cell) => write!(formatter, "cell {cell}"),
            None => write!(formatter, "row {}", self.line),
        }
    }
}

/// A, B, ... Z, AA, AB, ...
fn letters(column: usize) -> String {
    let mut text = if column < 26 { String::new() } else { letters(column / 26 - 1) };
    text.push(char::from(b'A' + (column % 26) as u8));
    text
}
