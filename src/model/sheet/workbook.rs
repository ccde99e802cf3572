//! Excel and OpenDocument workbooks.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, Reader};

use super::{Row, best_row};
use crate::model::InputError;

/// By the signature of a zip archive or of an old Office file, whatever the file is called.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The rows of the worksheet with the best header, and a warning if there were others to choose.
pub(super) fn read(
    path: &Path,
    bytes: Vec<u8>,
    score: &impl Fn(&Row) -> usize,
) -> Result<(Vec<Row>, Option<String>), InputError> {
    let unreadable = |error: calamine::Error| {
        let remedy = "save it again as .xlsx without a password, or as CSV";
        InputError::new(path, None, format!("the workbook cannot be read: {error}"), remedy)
    };
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes.as_slice())).map_err(unreadable)?;
    let mut sheets = Vec::new();
    for name in workbook.sheet_names() {
        let range = workbook.worksheet_range(&name).map_err(unreadable)?;
        let first_line = range.start().map_or(0, |(row, _)| row as usize) + 1;
        let row = |(index, cells): (usize, &[Data])| Row {
            line: first_line + index,
            cells: cells.iter().map(text).collect(),
        };
        let rows: Vec<Row> =
            range.rows().enumerate().map(row).filter(|row| row.width() > 0).collect();
        if !rows.is_empty() {
            sheets.push((name, rows));
        }
    }
    let several = sheets.len() > 1;
    let best = sheets
        .into_iter()
        .min_by_key(|(_, rows)| std::cmp::Reverse(best_row(rows.iter(), score).1));
    let (name, rows) = best.unwrap_or_default();
    let file = path.file_name().unwrap_or_default().display();
    Ok((rows, several.then(|| format!("{file} has several worksheets; only \"{name}\" was read."))))
}

fn text(cell: &Data) -> String {
    match cell {
        // Excel turns entries such as 6.5 into dates, which must not pass for their serial numbers.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}
