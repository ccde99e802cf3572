//! Excel and OpenDocument workbooks.

use std::collections::BTreeSet;
use std::io::Cursor;
use std::panic::catch_unwind;
use std::path::Path;

use calamine::{Data, Reader, Sheets, XlsxError};
use zip::ZipArchive;

use super::{MOST_COLUMNS, MOST_MEGABYTES, Row, best_row, too_large};
use crate::input::{InputError, InputWarning};

/// By the signature of a zip archive or of an old Office file, whatever the file is called.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The rows of the worksheet with the best header, and a warning if there were others to choose.
pub(super) fn read(
    path: &Path,
    bytes: Vec<u8>,
    score: &impl Fn(&Row) -> usize,
) -> Result<(Vec<Row>, Option<InputWarning>), InputError> {
    let unreadable = |cause: String| {
        let remedy = "save it again as .xlsx without a password, or as CSV";
        InputError::new(path, None, format!("the workbook cannot be read: {cause}"), remedy)
    };
    let unpacked =
        ZipArchive::new(Cursor::new(&bytes)).ok().and_then(|own| own.decompressed_size());
    if unpacked > Some(u128::from(MOST_MEGABYTES) << 20) {
        return Err(too_large(path));
    }
    // A damaged file can make the reader panic.
    let sheets =
        catch_unwind(|| worksheets(&bytes)).map_err(|_| unreadable("it is damaged".into()))?;
    let sheets = sheets.map_err(|error| unreadable(error.to_string()))?;
    let several = sheets.len() > 1;
    let best = sheets
        .into_iter()
        .min_by_key(|(_, rows)| std::cmp::Reverse(best_row(rows.iter(), score).1));
    let (name, rows) = best.unwrap_or_default();
    let file = path.file_name().unwrap_or_default().display();
    Ok((
        rows,
        several.then(|| InputWarning::ChosenWorksheet { file: file.to_string(), chosen: name }),
    ))
}

/// Each worksheet that is not empty, with its name.
fn worksheets(bytes: &[u8]) -> Result<Vec<(String, Vec<Row>)>, calamine::Error> {
    let (mut workbook, mut sheets) =
        (calamine::open_workbook_auto_from_rs(Cursor::new(bytes))?, Vec::new());
    for name in workbook.sheet_names() {
        let mut cells: Vec<((usize, usize), String)> = Vec::new();
        if let Sheets::Xlsx(own) = &mut workbook {
            // One cell at a time, since a range would fill all the way to a stray cell.
            let mut reader = match own.worksheet_cells_reader(&name) {
                Err(XlsxError::NotAWorksheet(_)) => continue,
                other => other?,
            };
            while let Some(cell) = reader.next_cell()? {
                let (row, column) = cell.get_position();
                cells.push((
                    (row as usize, column as usize),
                    text(&cell.get_value().clone().into()),
                ));
                cells.pop_if(|own| own.1.trim().is_empty());
            }
        } else {
            let range = workbook.worksheet_range(&name)?;
            let first = range.start().map_or(0, |(row, _)| row as usize);
            cells.extend(
                range.used_cells().map(|(row, column, cell)| ((first + row, column), text(cell))),
            );
        }
        sheets.push((name, rows(cells)));
    }
    sheets.retain(|sheet| !sheet.1.is_empty());
    Ok(sheets)
}

/// Cells by row and column, as rows. Columns that are empty all the way down are left out.
fn rows(mut cells: Vec<((usize, usize), String)>) -> Vec<Row> {
    cells.sort_by_key(|cell| cell.0);
    let used: Vec<usize> =
        cells.iter().map(|cell| cell.0.1).collect::<BTreeSet<_>>().into_iter().collect();
    let row = |own: &[((usize, usize), String)]| {
        let mut texts = vec![""; used.len().min(MOST_COLUMNS + 1)];
        for ((_, column), text) in own {
            texts[used.partition_point(|own| own < column).min(MOST_COLUMNS)] = text;
        }
        Row { line: own[0].0.0 + 1, cells: texts.into_iter().collect() }
    };
    cells.chunk_by(|a, b| a.0.0 == b.0.0).map(row).filter(|row| row.width() > 0).collect()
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
