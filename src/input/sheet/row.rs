//! A row of a table.

use csv::StringRecord;

/// The first header is looked for among this many rows that are not empty.
pub(crate) const TITLE_ROWS: usize = 100;

/// What a cell holds.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum CellContent {
    #[default]
    Text,
    /// A workbook's own number, whose point is surely a decimal mark.
    Number,
    /// A formula that was saved without its result.
    Uncalculated,
    /// A number whose format shows one label or another, by a condition.
    ConditionalLabel,
    /// Text after a quote that is never closed.
    UnclosedQuote,
    /// All or a part of it is crossed out.
    StruckThrough,
    /// A list or a table that was given in code, as a model file would hold it.
    WrittenOut,
}

/// What is known of a cell besides its text.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct CellTraits {
    pub content: CellContent,
    /// The bytes of the label that a number's format puts before it, as in `Ø20`.
    pub prefix_length: u8,
    /// How many columns to the left the merged cell that covers this one begins.
    pub merge_offset: u16,
    pub is_merged_from_above: bool,
}

/// A row that is not empty. A merged cell has its text in its first column, in each of its rows.
#[derive(Debug, Clone)]
pub(crate) struct Row {
    /// The line of the file or the row of the worksheet, from 1.
    pub line: usize,
    pub cells: StringRecord,
    /// Cells beyond its end are plain text.
    pub(super) traits: Vec<CellTraits>,
    pub is_hidden: bool,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    pub(crate) fn traits(&self, column: usize) -> CellTraits {
        self.traits.get(column).copied().unwrap_or_default()
    }

    /// The first column of the cell that covers a column.
    pub(crate) fn origin(&self, column: usize) -> usize {
        column - usize::from(self.traits(column).merge_offset)
    }

    /// The text that is seen in a column, which may be that of a merged cell.
    pub(crate) fn shown(&self, column: usize) -> &str {
        self.cell(self.origin(column))
    }

    /// The text of a cell that begins in this very row and column.
    pub(crate) fn typed(&self, column: usize) -> &str {
        if self.traits(column).is_merged_from_above { "" } else { self.cell(column) }
    }

    /// The columns in which a filled cell begins.
    pub(crate) fn typed_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| !self.typed(column).is_empty())
    }

    /// Whether the cell that covers a column covers others too.
    pub(crate) fn is_merged_across(&self, column: usize) -> bool {
        self.traits(column).merge_offset > 0 || self.traits(column + 1).merge_offset > 0
    }

    /// The number of cells up to the last one that is filled.
    pub(crate) fn width(&self) -> usize {
        (0..self.cells.len())
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }

    /// Puts into some columns, given in rising order, what another row shows there.
    pub(crate) fn copy_from(&mut self, other: &Self, columns: &[usize]) {
        let mut cells = StringRecord::new();
        self.traits.resize(self.cells.len(), CellTraits::default());
        for column in 0..self.cells.len() {
            if columns.binary_search(&column).is_err() {
                cells.push_field(self.cell(column));
                continue;
            }
            let is_within_merge = other.origin(column) != column
                && columns.binary_search(&other.origin(column)).is_ok();
            if is_within_merge {
                cells.push_field("");
                self.traits[column] = other.traits(column);
            } else {
                cells.push_field(other.shown(column));
                self.traits[column] = other.traits(other.origin(column));
            }
        }
        self.cells = cells;
    }
}

/// The first of the rows that look most like a header.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LikeliestHeader {
    pub index: usize,
    /// 0 if no row looks like one.
    pub score: usize,
}

impl LikeliestHeader {
    pub(crate) fn among(rows: &[Row], score: &impl Fn(&Row) -> usize) -> Self {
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
