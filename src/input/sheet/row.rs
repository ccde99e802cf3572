//! A row of a table, and the limits on a table's size.

use std::path::Path;

use csv::StringRecord;

use crate::input::InputError;

/// The greatest size of a file, and of a workbook once it is unpacked.
pub(super) const MOST_MEGABYTES: u64 = 200;
pub(super) const MOST_ROWS: usize = 2_000_000;
pub(super) const MOST_COLUMNS: usize = 1000;
/// The header is looked for among this many rows that are not empty.
pub(super) const TITLE_ROWS: usize = 30;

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

/// The first of the rows that look most like a header.
#[derive(Debug, Clone, Copy)]
pub(super) struct LikeliestHeader {
    pub index: usize,
    /// 0 if no row looks like one.
    pub score: usize,
}

impl LikeliestHeader {
    pub(super) fn among(rows: &[Row], score: &impl Fn(&Row) -> usize) -> Self {
        let mut best = Self { index: 0, score: 0 };
        for (index, row) in rows.iter().take(TITLE_ROWS).enumerate() {
            let score = score(row);
            if score > best.score {
                best = Self { index, score };
            }
        }
        best
    }
}

pub(super) fn too_large(path: &Path) -> InputError {
    let cause = format!(
        "the table has more than {MOST_ROWS} rows, {MOST_COLUMNS} columns or {MOST_MEGABYTES} MB"
    );
    InputError::new(path, None, cause, "delete any stray cells, or split it")
}
