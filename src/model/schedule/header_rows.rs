//! Which rows of a worksheet are headers.

use std::ops::Range;

use super::likeness::HeadingWords;
use super::vocabulary::{Vocabulary, is_naming};
use crate::input::sheet::folding::squashed;
use crate::input::sheet::marks::{is_dash, is_ditto, is_mark, is_numeric, is_total, opens_note};
use crate::input::sheet::unit_text::is_count;
use crate::input::sheet::{LikeliestHeader, Row, TITLE_ROWS};

/// The most rows of a header above, and below, the one by which it is found.
pub(super) const MOST_FURTHER_ROWS: usize = 3;
/// What a row of units may be called, squashed.
const UNIT_LABELS: &[&str] = &[
    "unit",
    "units",
    "uom",
    "едизм",
    "ед",
    "единицы",
    "единицаизмерения",
    "единицыизмерения",
    "едизмерения",
    "размерность",
];

pub(super) fn is_unit_label(cell: &str) -> bool {
    is_dash(cell) || UNIT_LABELS.contains(&squashed(cell).trim_matches(['(', ')', '[', ']']))
}

/// The cells of a row that would be known as headings.
pub(super) struct KnownCells {
    pub parameter_columns: Vec<usize>,
    pub naming_column: Option<usize>,
}

impl KnownCells {
    fn count(&self) -> usize {
        self.parameter_columns.len() + usize::from(self.naming_column.is_some())
    }
}

pub(super) struct HeaderFinder<'a> {
    pub vocabulary: &'a Vocabulary,
    pub rows: &'a [Row],
}

/// How many cells of a row would be known as headings.
pub(super) fn count_known(row: &Row, vocabulary: &Vocabulary) -> usize {
    HeaderFinder { vocabulary, rows: &[] }.known(row).count()
}

impl HeaderFinder<'_> {
    /// The rows of each header, from the top down, but no more than `most` of them.
    pub(super) fn all(&self, most: usize) -> Vec<Range<usize>> {
        let Some(first) = self.first_anchor() else { return Vec::new() };
        let mut headers = vec![self.grown(first, None)];
        let mut index = headers[0].end;
        while index < self.rows.len() && headers.len() < most {
            let previous = &headers[headers.len() - 1];
            if self.is_further_header(index, previous) {
                let header = self.grown(index, Some(previous.end));
                index = header.end;
                headers.push(header);
            } else {
                index += 1;
            }
        }
        headers
    }

    /// Whether the names of parameters run down one column.
    pub(super) fn is_transposed(&self) -> bool {
        let mut columns: Vec<usize> = Vec::new();
        for row in self.rows.iter().take(TITLE_ROWS) {
            match self.known(row).parameter_columns[..] {
                [] => {}
                [column] => columns.push(column),
                _ => return false,
            }
        }
        let heads_numbers =
            (0..self.rows.len().min(TITLE_ROWS)).any(|index| self.heads_numbers(index, usize::MAX));
        !heads_numbers && columns.windows(2).any(|pair| pair[0] == pair[1])
    }

    pub(super) fn known(&self, row: &Row) -> KnownCells {
        let mut known = KnownCells { parameter_columns: Vec::new(), naming_column: None };
        for column in (0..row.cells.len()).filter(|&column| !row.cell(column).is_empty()) {
            let caption = self.vocabulary.caption(row.cell(column));
            if self.vocabulary.named_by(&caption).is_some() {
                known.parameter_columns.push(column);
            } else if is_naming(&caption.name) {
                known.naming_column = known.naming_column.or(Some(column));
            }
        }
        known
    }

    /// The first row that has numbers under names, or else the one with the most names.
    fn first_anchor(&self) -> Option<usize> {
        let best = LikeliestHeader::among(self.rows, &|row| self.known(row).count());
        if best.score == 0 {
            return (TITLE_ROWS..self.rows.len().min(100 * TITLE_ROWS))
                .find(|&index| self.has_names(index));
        }
        let earlier = (0..best.index).find(|&index| self.heads_numbers(index, best.index));
        let is_title_block = best.score == 1 || count_numeric(&self.rows[best.index]) >= best.score;
        let mut from_best = best.index..self.rows.len().min(TITLE_ROWS);
        let later =
            || from_best.find(|&index| is_title_block && self.heads_numbers(index, usize::MAX));
        earlier.or_else(later).or(Some(best.index))
    }

    /// Whether a row has no numbers, but a parameter with a number soon under it, before row `end`.
    fn heads_numbers(&self, index: usize, end: usize) -> bool {
        let row = &self.rows[index];
        if count_numeric(row) > 0 {
            return false;
        }
        let known = self.known(row);
        let mut below = self.rows.iter().take(end).skip(index + 1).take(MOST_FURTHER_ROWS + 1);
        let is_pair =
            known.count() == 1 && row.typed_columns().any(|column| is_mark(row.cell(column)));
        !is_pair
            && below.any(|row| {
                known.parameter_columns.iter().any(|&column| is_numeric(row.cell(column)))
            })
    }

    /// Whether a row has at least two known headings, and cannot be a member.
    fn has_names(&self, index: usize) -> bool {
        let row = &self.rows[index];
        let first = row.typed_columns().next().map_or("", |column| row.cell(column));
        let may_be_header = match count_numeric(row) {
            0 => {
                !is_mark(first)
                    || self.vocabulary.named_by(&self.vocabulary.caption(first)).is_some()
            }
            1 => is_naming(first),
            _ => false,
        };
        may_be_header && self.known(row).count() >= 2
    }

    fn is_further_header(&self, index: usize, previous: &Range<usize>) -> bool {
        let row = &self.rows[index];
        if self.has_names(index) {
            return true;
        }
        let first = row.typed_columns().next().map_or("", |column| row.cell(column));
        if count_numeric(row) > 0 || is_mark(first) || is_total(first) || opens_note(first) {
            return false;
        }
        let known = self.known(row);
        if row.typed_columns().count() == 1 {
            let is_one_column = self.rows[previous.start].typed_columns().count() == 1;
            return is_one_column && !known.parameter_columns.is_empty();
        }
        // Words over numbers head a table, though none is known, after an empty row or if one is near.
        let is_over_numbers = self
            .rows
            .get(index + 1)
            .is_some_and(|next| row.typed_columns().any(|column| is_numeric(next.cell(column))));
        let has_values = row.typed_columns().any(|column| {
            let cell = row.cell(column);
            is_ditto(cell)
                || is_dash(cell)
                || is_mark(cell)
                || cell.starts_with('#') && cell.len() > 1
        });
        let are_units =
            self.has_only_units(row) || self.has_units_besides(row, row.typed_columns().next());
        let is_set_off = self.follows_gap(index)
            || row.typed_columns().count() > 2 && self.has_near_heading(row);
        known.naming_column.is_some()
            || self.heads_numbers(index, usize::MAX)
            || is_over_numbers && is_set_off && !has_values && !are_units
    }

    pub(super) fn has_only_units(&self, row: &Row) -> bool {
        let is_unit =
            |cell: &str| is_unit_label(cell) || self.vocabulary.caption(cell).name.is_empty();
        row.typed_columns().all(|column| is_unit(row.cell(column)))
    }

    /// Whether a row has units and nothing else, but for a label in one column.
    pub(super) fn has_units_besides(&self, row: &Row, label_column: Option<usize>) -> bool {
        let others = row.typed_columns().filter(|&column| Some(column) != label_column);
        let cells =
            others.map(|column| row.cell(column)).filter(|cell| !is_dash(cell) && !is_count(cell));
        let captions: Vec<_> = cells.map(|cell| self.vocabulary.caption(cell)).collect();
        captions.iter().all(|caption| caption.name.is_empty())
            && captions.iter().any(|caption| caption.unit.is_some())
    }

    /// Whether a cell of a row has a word like the name of a parameter.
    fn has_near_heading(&self, row: &Row) -> bool {
        let mut headings = row.typed_columns().map(|column| HeadingWords::new(row.cell(column)));
        headings.any(|words| {
            self.vocabulary.parameters.iter().any(|parameter| words.are_near(parameter))
        })
    }

    pub(super) fn follows_gap(&self, index: usize) -> bool {
        index == 0 || self.rows[index - 1].line + 1 < self.rows[index].line
    }
}

/// It stops counting at a number that no header has.
pub(super) fn count_numeric(row: &Row) -> usize {
    let is_value = |cell: &&str| is_numeric(cell.trim()) && !cell.trim().starts_with("1/");
    row.cells.iter().filter(is_value).take(8).count()
}
