//! Excel and OpenDocument workbooks.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::io::Cursor;
use std::panic::catch_unwind;
use std::path::Path;

use calamine::{Data, Range, Reader, Sheets, Xlsx, XlsxError};
use zip::ZipArchive;

use super::row::{LikeliestHeader, MOST_COLUMNS, MOST_MEGABYTES, Row, too_large};
use crate::input::{InputError, InputWarning};

/// The rows of the worksheet with the best header, and a warning if there were others to choose.
pub(super) struct ChosenRows {
    pub rows: Vec<Row>,
    pub warning: Option<InputWarning>,
}

#[derive(Default)]
struct Worksheet {
    name: String,
    rows: Vec<Row>,
}

/// A cell of a worksheet. Rows and columns count from 0.
struct FilledCell {
    row: usize,
    column: usize,
    text: String,
}

/// By the signature of a zip archive or of an old Office file, whatever the file is called.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub(super) fn read(
    path: &Path,
    bytes: &[u8],
    score: &impl Fn(&Row) -> usize,
) -> Result<ChosenRows, InputError> {
    let unreadable = |cause: String| {
        let remedy = "save it again as .xlsx without a password, or as CSV";
        InputError::new(path, None, format!("the workbook cannot be read: {cause}"), remedy)
    };
    let archive = ZipArchive::new(Cursor::new(bytes)).ok();
    let unpacked_size = archive.and_then(|archive| archive.decompressed_size());
    if unpacked_size > Some(u128::from(MOST_MEGABYTES) << 20) {
        return Err(too_large(path));
    }
    // A damaged file can make the reader panic.
    let sheets =
        catch_unwind(|| worksheets(bytes)).map_err(|_| unreadable("it is damaged".into()))?;
    let sheets = sheets.map_err(|error| unreadable(error.to_string()))?;
    let are_several = sheets.len() > 1;
    let best = sheets
        .into_iter()
        .min_by_key(|sheet| Reverse(LikeliestHeader::among(&sheet.rows, score).score))
        .unwrap_or_default();
    let file = path.file_name().unwrap_or_default().display().to_string();
    let warning = are_several.then_some(InputWarning::ChosenWorksheet { file, chosen: best.name });
    Ok(ChosenRows { rows: best.rows, warning })
}

/// Each worksheet that is not empty.
fn worksheets(bytes: &[u8]) -> Result<Vec<Worksheet>, calamine::Error> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))?;
    let mut sheets = Vec::new();
    for name in workbook.sheet_names() {
        let cells = match &mut workbook {
            Sheets::Xlsx(xlsx) => xlsx_cells(xlsx, &name)?,
            other => range_cells(&other.worksheet_range(&name)?),
        };
        let rows = rows(cells);
        if !rows.is_empty() {
            sheets.push(Worksheet { name, rows });
        }
    }
    Ok(sheets)
}

/// Reads one cell at a time, since a range would fill all the way to a stray cell.
fn xlsx_cells(xlsx: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Vec<FilledCell>, XlsxError> {
    let mut cells = Vec::new();
    let mut reader = match xlsx.worksheet_cells_reader(name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(cells),
        other => other?,
    };
    while let Some(cell) = reader.next_cell()? {
        let (row, column) = cell.get_position();
        let text = text(&cell.get_value().clone().into());
        if !text.trim().is_empty() {
            cells.push(FilledCell { row: row as usize, column: column as usize, text });
        }
    }
    Ok(cells)
}

fn range_cells(range: &Range<Data>) -> Vec<FilledCell> {
    let first_row = range.start().map_or(0, |(row, _)| row as usize);
    range
        .used_cells()
        .map(|(row, column, cell)| FilledCell { row: first_row + row, column, text: text(cell) })
        .collect()
}

/// Cells as rows. Columns that are empty all the way down are left out.
fn rows(mut cells: Vec<FilledCell>) -> Vec<Row> {
    cells.sort_by_key(|cell| (cell.row, cell.column));
    let used_columns: BTreeSet<usize> = cells.iter().map(|cell| cell.column).collect();
    let used_columns = Vec::from_iter(used_columns);
    let mut rows = Vec::new();
    for in_row in cells.chunk_by(|left, right| left.row == right.row) {
        let mut texts = vec![""; used_columns.len().min(MOST_COLUMNS + 1)];
        for cell in in_row {
            let position = used_columns.partition_point(|&column| column < cell.column);
            texts[position.min(MOST_COLUMNS)] = &cell.text;
        }
        rows.push(Row { line: in_row[0].row + 1, cells: texts.into_iter().collect() });
    }
    rows.retain(|row| row.width() > 0);
    rows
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
