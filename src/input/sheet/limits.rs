//! The limits on a table's size.

use std::path::Path;

use crate::input::InputError;

/// The greatest size of a file, and of a workbook once it is unpacked.
pub(super) const MOST_MEGABYTES: u64 = 200;
pub(super) const MOST_ROWS: usize = 2_000_000;
pub(super) const MOST_COLUMNS: usize = 1000;
/// The cells of a workbook, with the empty ones to the left of a filled one.
const MOST_CELLS: usize = 16_000_000;
/// The cells that a workbook fills by repeating others, at no cost to its own size.
const MOST_REPEATS: usize = 1_000_000;

/// A table is beyond one of the limits.
#[derive(Debug)]
pub(super) struct TooLarge;

impl TooLarge {
    pub(super) fn in_file(self, path: &Path) -> InputError {
        let cause = format!(
            "the table has more than {MOST_ROWS} rows, {MOST_COLUMNS} columns, {MOST_CELLS} cells, \
             {MOST_REPEATS} repeated cells or {MOST_MEGABYTES} MB"
        );
        InputError::new(path, None, cause, "delete any stray cells, or split it")
    }
}

/// What the worksheets of one workbook may still take. It is drawn on before memory is.
pub(super) struct Allowance {
    cells: usize,
    repeats: usize,
    bytes: usize,
}

impl Allowance {
    pub(super) fn new() -> Self {
        Self { cells: MOST_CELLS, repeats: MOST_REPEATS, bytes: (MOST_MEGABYTES as usize) << 20 }
    }

    pub(super) fn take_cells(&mut self, count: usize) -> Result<(), TooLarge> {
        take(&mut self.cells, count)
    }

    pub(super) fn take_repeats(&mut self, count: usize) -> Result<(), TooLarge> {
        take(&mut self.repeats, count)
    }

    pub(super) fn take_bytes(&mut self, count: usize) -> Result<(), TooLarge> {
        take(&mut self.bytes, count)
    }
}

fn take(left: &mut usize, count: usize) -> Result<(), TooLarge> {
    *left = left.checked_sub(count).ok_or(TooLarge)?;
    Ok(())
}
