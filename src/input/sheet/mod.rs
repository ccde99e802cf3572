//! Tables as people save them, to rows of text under a header.

mod heading;
mod workbook;

use std::path::Path;

use csv::StringRecord;

pub(crate) use heading::{Heading, bare_unit};

use super::syntax::number::{self, Decimals};
use super::{Encoding, InputError, InputWarning, text};

/// Of a file, and of a workbook once it is unpacked.
const MOST_MEGABYTES: u64 = 200;
const MOST_ROWS: usize = 2_000_000;
const MOST_COLUMNS: usize = 1000;
/// The header is looked for among this many rows that are not empty.
const TITLE_ROWS: usize = 30;

/// A row that is not empty.
#[derive(Debug, Clone)]
pub(crate) struct Row {
    /// The line of the file or the row of the worksheet, from 1.
    pub line: usize,
    pub cells: StringRecord,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    /// The number of cells up to the last one that is filled.
    pub(crate) fn width(&self) -> usize {
        (0..self.cells.len())
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Sheet {
    pub rows: Vec<Row>,
    /// The row that scored best as a header, if any scored.
    pub header: Option<usize>,
    /// `None` for a workbook.
    pub delimiter: Option<u8>,
    pub warnings: Vec<InputWarning>,
}

/// The first row with the highest score, and that score.
fn best_row<'a>(
    rows: impl Iterator<Item = &'a Row>,
    score: &impl Fn(&Row) -> usize,
) -> (usize, usize) {
    let scored = rows.take(TITLE_ROWS).map(score).enumerate();
    scored.min_by_key(|&(_, score)| std::cmp::Reverse(score)).unwrap_or((0, 0))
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
        let (rows, delimiter, warning) = if workbook::is_workbook(&bytes) {
            let (rows, warning) = workbook::read(path, bytes, &score)?;
            (rows, None, warning)
        } else {
            let (text, warning) = text::decode(path, &bytes, encoding)?;
            drop(bytes);
            // Cells take far more memory than their delimiters, so they are counted first.
            let is_wide = |line: &str| {
                b"\t;|,".iter().any(|mark| {
                    line.bytes().filter(|byte| byte == mark).count() >= 20 * MOST_COLUMNS
                })
            };
            if text.lines().nth(MOST_ROWS).is_some() || text.lines().any(is_wide) {
                return Err(too_large(path));
            }
            let delimiter = delimiter(&text, &score);
            (split(&text, delimiter).collect::<Vec<_>>(), Some(delimiter), warning)
        };
        if rows.len() > MOST_ROWS || rows.iter().any(|row| row.width() > MOST_COLUMNS) {
            return Err(too_large(path));
        }
        if rows.is_empty() {
            return Err(InputError::new(
                path,
                None,
                "the table is empty",
                "check that it is the right file",
            ));
        }
        let (index, best) = best_row(rows.iter(), &score);
        Ok(Self {
            rows,
            header: (best > 0).then_some(index),
            delimiter,
            warnings: Vec::from_iter(warning),
        })
    }

    /// What the numbers in some columns, from a row on, say about the decimal mark. If none can be
    /// read only one way, semicolons between cells mean a locale with decimal commas.
    pub(crate) fn decimals(&self, first_row: usize, columns: &[usize]) -> Decimals {
        let Some(delimiter) = self.delimiter else { return Decimals::Typed };
        let (mut point, mut comma) = (false, false);
        for cell in self.rows[first_row..]
            .iter()
            .flat_map(|row| columns.iter().map(|&column| row.cell(column)))
        {
            if !point && cell.contains('.') || !comma && cell.contains(',') {
                let mark = number::evident_mark(number::split_unit(cell).0);
                (point, comma) = (point || mark == Some('.'), comma || mark == Some(','));
            }
        }
        match (point, comma) {
            (true, true) => Decimals::Mixed,
            (false, true) => Decimals::Comma,
            (false, false) if delimiter == b';' => Decimals::Comma,
            _ => Decimals::Typed,
        }
    }
}

fn too_large(path: &Path) -> InputError {
    let cause = format!(
        "the table has more than {MOST_ROWS} rows, {MOST_COLUMNS} columns or {MOST_MEGABYTES} MB"
    );
    InputError::new(path, None, cause, "delete any stray cells, or split it")
}

fn split(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    // Reading from valid text in memory cannot fail. A record's position is where reading began,
    // before any empty lines.
    let rows = reader.into_records().flatten().map(|cells| {
        let (byte, line) =
            cells.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        Row { line: line + text[byte..].bytes().take_while(|&byte| byte == b'\n').count(), cells }
    });
    rows.filter(|row| row.width() > 0)
}

/// The delimiter that gives the best header. Commas come last, as they also stand in numbers.
fn delimiter(text: &str, score: &impl Fn(&Row) -> usize) -> u8 {
    let merit = |&delimiter: &u8| {
        let rows: Vec<Row> = split(text, delimiter).take(TITLE_ROWS).collect();
        let (index, best) = best_row(rows.iter(), score);
        let is_split = rows.get(index).is_some_and(|row| row.cells.len() > 1)
            || rows.last().is_some_and(|row| best == 0 && row.cells.len() > 1);
        std::cmp::Reverse((best, is_split))
    };
    b"\t;|,".iter().copied().min_by_key(merit).unwrap_or(b',')
}
