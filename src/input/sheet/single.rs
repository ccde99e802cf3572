//! The one table of a file that holds nothing else, such as a curve.

use std::cmp::Reverse;
use std::path::Path;

use super::book::{Book, check_size};
use super::decimals::DecimalEvidence;
use super::row::{LikeliestHeader, Row};
use crate::input::syntax::number::Decimals;
use crate::input::{Encoding, InputError, InputWarning};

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
        let book = Book::read(path, encoding, None, &score)?;
        let are_several = book.sheets.len() + book.hidden_names.len() > 1;
        let sheets = book.sheets.into_iter();
        let best = sheets
            .min_by_key(|sheet| Reverse(LikeliestHeader::among(&sheet.rows, &score).score))
            .unwrap_or_default();
        check_size(path, &best)?;
        let mut warnings = Vec::from_iter(book.warning);
        if are_several {
            warnings.push(InputWarning::ChosenWorksheet {
                file: path.file_name().unwrap_or_default().display().to_string(),
                chosen: best.frame.name.as_deref().unwrap_or_default().into(),
            });
        }
        let header = LikeliestHeader::among(&best.rows, &score);
        let header = (header.score > 0).then_some(header.index);
        Ok(Self { rows: best.rows, header, delimiter: best.frame.delimiter, warnings })
    }

    /// What the numbers in some columns, from a row on, say about the decimal mark.
    pub(crate) fn decimals(&self, first_row: usize, columns: &[usize]) -> Decimals {
        let mut evidence = DecimalEvidence::default();
        let mut has_doubtful_text = false;
        for row in &self.rows[first_row..] {
            for &column in columns {
                evidence.see_number(row, column);
                has_doubtful_text |= DecimalEvidence::is_needed_for(row, column);
            }
        }
        // A workbook's own numbers are written with points, whatever its text cells show.
        if has_doubtful_text { evidence.decimals(self.delimiter) } else { Decimals::Typed }
    }
}
