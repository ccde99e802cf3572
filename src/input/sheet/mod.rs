//! Tables as people save them, to rows of text under a header.

mod cells;
mod delimited;
mod heading;
mod row;
mod workbook;

use std::path::Path;

pub(crate) use cells::CellReader;
pub(crate) use heading::{Heading, bare_unit, is_count};
pub(crate) use row::Row;
use row::{LikeliestHeader, MOST_COLUMNS, MOST_MEGABYTES, MOST_ROWS, too_large};

use super::syntax::number::{self, Decimals};
use super::{Encoding, InputError, InputWarning, text};

#[derive(Debug, Clone)]
pub(crate) struct Sheet {
    pub rows: Vec<Row>,
    /// The row that scored best as a header, if any scored.
    pub header: Option<usize>,
    /// `None` for a workbook.
    delimiter: Option<u8>,
    pub warnings: Vec<InputWarning>,
}

impl Sheet {
    /// Reads a workbook or delimited text. `score` says how much a row looks like the header,
    /// which settles the worksheet or the delimiter, and where any title ends.
    pub(crate) fn read(
        path: &Path,
        encoding: Encoding,
        score: impl Fn(&Row) -> usize,
    ) -> Result<Self, InputError> {
        let bytes = text::read_bytes(path, MOST_MEGABYTES)?;
        let mut sheet =
            Self { rows: Vec::new(), header: None, delimiter: None, warnings: Vec::new() };
        if workbook::is_workbook(&bytes) {
            let chosen = workbook::read(path, &bytes, &score)?;
            sheet.rows = chosen.rows;
            sheet.warnings.extend(chosen.warning);
        } else {
            let decoded = text::decode(path, &bytes, encoding)?;
            drop(bytes);
            if delimited::is_too_large(&decoded.text) {
                return Err(too_large(path));
            }
            let delimiter = delimited::delimiter(&decoded.text, &score);
            sheet.rows = delimited::rows(&decoded.text, delimiter).collect();
            sheet.delimiter = Some(delimiter);
            sheet.warnings.extend(decoded.warning);
        }
        if sheet.rows.len() > MOST_ROWS || sheet.rows.iter().any(|row| row.width() > MOST_COLUMNS) {
            return Err(too_large(path));
        }
        if sheet.rows.is_empty() {
            let remedy = "check that it is the right file";
            return Err(InputError::new(path, None, "the table is empty", remedy));
        }
        let header = LikeliestHeader::among(&sheet.rows, &score);
        sheet.header = (header.score > 0).then_some(header.index);
        Ok(sheet)
    }

    /// What the numbers in some columns, from a row on, say about the decimal mark. If none can be
    /// read only one way, semicolons between cells mean a locale with decimal commas.
    pub(crate) fn decimals(&self, first_row: usize, columns: &[usize]) -> Decimals {
        let Some(delimiter) = self.delimiter else { return Decimals::Typed };
        let mut has_point = false;
        let mut has_comma = false;
        for row in &self.rows[first_row..] {
            for &column in columns {
                let cell = row.cell(column);
                if !has_point && cell.contains('.') || !has_comma && cell.contains(',') {
                    let mark = number::evident_mark(number::split_unit(cell).digits);
                    has_point |= mark == Some('.');
                    has_comma |= mark == Some(',');
                }
            }
        }
        match (has_point, has_comma) {
            (true, true) => Decimals::Mixed,
            (false, true) => Decimals::Comma,
            (false, false) if delimiter == b';' => Decimals::Comma,
            _ => Decimals::Typed,
        }
    }

    /// A reader of cells, whose decimal mark is that of some columns of numbers from a row on.
    pub(crate) fn cell_reader(&self, first_row: usize, columns: &[usize]) -> CellReader {
        CellReader {
            decimals: self.decimals(first_row, columns),
            has_semicolons: self.delimiter == Some(b';'),
        }
    }
}
