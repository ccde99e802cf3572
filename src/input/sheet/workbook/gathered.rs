//! The cells, merges and hidden parts of a worksheet, put together into rows.

use std::collections::BTreeSet;
use std::ops::Range;

use calamine::Dimensions;
use csv::StringRecord;

use super::shown::ShownCell;
use crate::input::sheet::limits::{Allowance, MOST_COLUMNS, TooLarge};
use crate::input::sheet::row::{CellTraits, Row};
use crate::input::sheet::worksheet::{KeptColumn, SheetFrame, Worksheet};

/// Rows and columns count from 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct CellPosition {
    pub row: u32,
    pub column: u32,
}

impl From<(u32, u32)> for CellPosition {
    fn from((row, column): (u32, u32)) -> Self {
        Self { row, column }
    }
}

/// The corners of a merged cell.
#[derive(Debug, Clone, Copy)]
pub(super) struct MergedArea {
    pub first: CellPosition,
    pub last: CellPosition,
}

impl From<Dimensions> for MergedArea {
    fn from(area: Dimensions) -> Self {
        Self { first: area.start.into(), last: area.end.into() }
    }
}

/// A cell whose text lies in the worksheet's one string.
#[derive(Clone, Default)]
struct StoredCell {
    position: CellPosition,
    text: Range<u32>,
    traits: CellTraits,
}

#[derive(Default)]
pub(super) struct GatheredSheet {
    texts: String,
    cells: Vec<StoredCell>,
    pub merges: Vec<MergedArea>,
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<u32>>,
    pub lacks_formats: bool,
}

impl GatheredSheet {
    pub(super) fn add(
        &mut self,
        position: CellPosition,
        cell: &ShownCell,
        allowance: &mut Allowance,
    ) -> Result<(), TooLarge> {
        let text = cell.text.trim();
        if !text.is_empty() {
            allowance.take_cells(1)?;
            allowance.take_bytes(text.len())?;
            let start = self.texts.len() as u32;
            self.texts += text;
            let text = start..self.texts.len() as u32;
            self.cells.push(StoredCell { position, text, traits: cell.traits });
        }
        Ok(())
    }

    /// Leaves out the rows and columns in which no cell begins.
    pub(super) fn finish(
        mut self,
        name: &str,
        allowance: &mut Allowance,
    ) -> Result<Worksheet, TooLarge> {
        self.cells.sort_by_key(|cell| cell.position);
        self.merges.sort_by_key(|merge| merge.first);
        self.hidden_rows.sort_by_key(|rows| rows.start);
        self.hidden_columns.sort_by_key(|columns| columns.start);
        let used: BTreeSet<u32> = self.cells.iter().map(|cell| cell.position.column).collect();
        // One column beyond the limit stands for all the rest.
        let columns: Vec<u32> = used.into_iter().take(MOST_COLUMNS + 1).collect();

        let index_of = |cell: &StoredCell| {
            columns.partition_point(|&column| column < cell.position.column).min(MOST_COLUMNS)
        };
        let by_row = || self.cells.chunk_by(|left, right| left.position.row == right.position.row);
        for cells in by_row() {
            allowance
                .take_cells((index_of(&cells[cells.len() - 1]) + 1).saturating_sub(cells.len()))?;
        }

        let mut rows = Vec::new();
        let mut coming = self.merges.iter().peekable();
        let mut open: Vec<&MergedArea> = Vec::new();
        for cells in by_row() {
            let row = cells[0].position.row;
            open.extend(std::iter::from_fn(|| coming.next_if(|merge| merge.first.row <= row)));
            open.retain(|merge| merge.last.row >= row);
            let mut slots = Vec::new();
            for cell in cells {
                *slot(&mut slots, index_of(cell)) = cell.clone();
            }
            for merge in &open {
                self.cover(merge, row, &columns, &mut slots, allowance)?;
            }
            let unmerged_width = index_of(&cells[cells.len() - 1]) + 1;
            allowance.take_cells(slots.len() - unmerged_width)?;
            rows.push(self.row(row, &slots));
        }
        rows.retain(|row| row.typed_columns().next().is_some());

        let kept = |&column: &u32| KeptColumn {
            number: column as usize,
            is_hidden: is_among(&self.hidden_columns, column),
        };
        let frame = SheetFrame {
            name: Some(name.into()),
            delimiter: None,
            lacks_formats: self.lacks_formats,
            columns: columns.iter().map(kept).collect(),
        };
        Ok(Worksheet { frame, rows })
    }

    /// Lays a merged cell over the slots of a row, whatever lies hidden under it.
    fn cover(
        &self,
        merge: &MergedArea,
        row: u32,
        columns: &[u32],
        slots: &mut Vec<StoredCell>,
        allowance: &mut Allowance,
    ) -> Result<(), TooLarge> {
        let start = columns.partition_point(|&column| column < merge.first.column);
        let end = columns.partition_point(|&column| column <= merge.last.column);
        allowance.take_cells(end.saturating_sub(start).max(1))?;
        let found = self.cells.binary_search_by_key(&merge.first, |cell| cell.position);
        let origin = found.map(|index| self.cells[index].clone()).unwrap_or_default();
        let is_merged_from_above = row > merge.first.row && found.is_ok();
        allowance.take_bytes(origin.text.len())?;
        for index in start..end {
            let mut covered = if index == start { origin.clone() } else { StoredCell::default() };
            covered.traits.merge_offset = if found.is_ok() { (index - start) as u16 } else { 0 };
            covered.traits.is_merged_from_above = is_merged_from_above;
            *slot(slots, index) = covered;
        }
        Ok(())
    }

    fn row(&self, row: u32, slots: &[StoredCell]) -> Row {
        let bytes = slots.iter().map(|slot| slot.text.len()).sum();
        let mut cells = StringRecord::with_capacity(bytes, slots.len());
        for slot in slots {
            cells.push_field(&self.texts[slot.text.start as usize..slot.text.end as usize]);
        }
        Row {
            line: row as usize + 1,
            cells,
            traits: slots.iter().map(|slot| slot.traits).collect(),
            is_hidden: is_among(&self.hidden_rows, row),
        }
    }
}

fn slot(slots: &mut Vec<StoredCell>, index: usize) -> &mut StoredCell {
    if slots.len() <= index {
        slots.resize(index + 1, StoredCell::default());
    }
    &mut slots[index]
}

/// `ranges` are in rising order.
fn is_among(ranges: &[Range<u32>], number: u32) -> bool {
    let begun = ranges.partition_point(|range| range.start <= number);
    ranges[..begun].last().is_some_and(|range| range.contains(&number))
}
