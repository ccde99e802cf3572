//! A file of any format as its visible worksheets.

use std::path::Path;

use super::limits::{MOST_COLUMNS, MOST_MEGABYTES, MOST_ROWS, TooLarge};
use super::row::Row;
use super::worksheet::{SheetFrame, Worksheet};
use super::{delimited, workbook};
use crate::input::{Encoding, InputError, InputWarning, text};

/// A workbook, or delimited text as a book of one sheet.
pub(crate) struct Book {
    /// Those that are visible and not empty. There is at least one.
    pub sheets: Vec<Worksheet>,
    pub hidden_names: Vec<String>,
    pub warning: Option<InputWarning>,
}

impl Book {
    /// Reads every visible worksheet, or only the `chosen` one. `score` says how much a row looks
    /// like a header, which settles the delimiter of a text.
    pub(crate) fn read(
        path: &Path,
        encoding: Encoding,
        chosen: Option<&str>,
        score: &impl Fn(&Row) -> usize,
    ) -> Result<Self, InputError> {
        let bytes = text::read_bytes(path, MOST_MEGABYTES)?;
        let mut book = if workbook::is_workbook(&bytes) {
            let contents = workbook::read(path, &bytes, chosen)?;
            Self { sheets: contents.sheets, hidden_names: contents.hidden_names, warning: None }
        } else if chosen.is_some() {
            let cause = "the file is text, and has no worksheets to choose from";
            return Err(InputError::new(path, None, cause, "leave out --sheet"));
        } else {
            let decoded = text::decode(path, &bytes, encoding)?;
            drop(bytes);
            let sheet = split(&decoded.text, score).map_err(|limit| limit.in_file(path))?;
            Self { sheets: vec![sheet], hidden_names: Vec::new(), warning: decoded.warning }
        };
        book.sheets.retain(|sheet| !sheet.rows.is_empty());
        if book.sheets.is_empty() {
            let remedy = match book.hidden_names.first() {
                Some(name) => format!("hidden worksheets are never read: unhide \"{name}\""),
                None => "check that it is the right file".into(),
            };
            return Err(InputError::new(path, None, "the table is empty", remedy));
        }
        Ok(book)
    }
}

fn split(text: &str, score: &impl Fn(&Row) -> usize) -> Result<Worksheet, TooLarge> {
    if delimited::is_too_large(text) {
        return Err(TooLarge);
    }
    let delimiter = delimited::delimiter(text, score);
    let frame = SheetFrame { delimiter: Some(delimiter), ..SheetFrame::default() };
    Ok(Worksheet { frame, rows: delimited::rows(text, delimiter).collect() })
}

/// Refuses a worksheet that is to be used but has too many rows or columns.
pub(crate) fn check_size(path: &Path, sheet: &Worksheet) -> Result<(), InputError> {
    if sheet.rows.len() > MOST_ROWS || sheet.rows.iter().any(|row| row.width() > MOST_COLUMNS) {
        return Err(TooLarge.in_file(path));
    }
    Ok(())
}
