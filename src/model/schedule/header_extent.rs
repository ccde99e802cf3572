//! How far a header reaches up and down from the row by which it was found.

use std::ops::Range;

use super::header_rows::{HeaderFinder, MOST_FURTHER_ROWS, count_numeric, is_unit_label};
use super::vocabulary::naming_rank;
use crate::input::sheet::Row;
use crate::input::sheet::marks::{is_dash, is_ditto, is_mark, is_numeric};
use crate::input::sheet::unit_text::is_count;

impl HeaderFinder<'_> {
    /// The whole header around one of its rows. It starts no higher than the end of any `previous`.
    pub(super) fn grown(&self, anchor: usize, previous_end: Option<usize>) -> Range<usize> {
        let mut header = anchor..anchor + 1;
        let highest = previous_end.unwrap_or(0).max(anchor.saturating_sub(MOST_FURTHER_ROWS));
        while header.start > highest && self.is_upper_row(header.start - 1, previous_end.is_some())
        {
            header.start -= 1;
        }
        let lowest = self.rows.len().min(anchor + 1 + MOST_FURTHER_ROWS);
        while header.end < lowest && self.is_lower_row(&header) {
            header.end += 1;
        }
        header
    }

    /// Whether a row holds group headings or units for the one under it.
    fn is_upper_row(&self, index: usize, may_be_member: bool) -> bool {
        let row = &self.rows[index];
        let next = &self.rows[index + 1];
        if self.has_heading_merged_from_above(next) {
            return true;
        }
        let left_edge = next.typed_columns().next().unwrap_or(0);
        let is_title = row.typed_columns().count() == 1
            && row.typed_columns().all(|column| column <= left_edge)
            && self.known(row).naming_column.is_none_or(|column| column == left_edge)
            && !self.is_over_parameters_only(row, next, left_edge);
        let is_plain = |cell: &str| {
            let is_value =
                is_numeric(cell) || is_mark(cell) && !self.vocabulary.caption(cell).name.is_empty();
            !is_value && !is_ditto(cell) && !cell.ends_with(':') || is_unit_label(cell)
        };
        let first = row.cell(left_edge);
        let may_head = first.is_empty() || naming_rank(first).is_some() || is_unit_label(first);
        (!self.follows_gap(index + 1) || self.has_only_units(row))
            && !is_title
            && !self.is_title_block(row, next)
            && row.typed_columns().all(|column| is_plain(row.cell(column)))
            && (!may_be_member || may_head || self.follows_gap(index))
    }

    /// A box of notes or a logo at the side may be merged over the header and the members alike.
    fn has_heading_merged_from_above(&self, row: &Row) -> bool {
        let known = self.known(row);
        let mut columns = known.parameter_columns.iter().chain(&known.naming_column);
        columns.any(|&column| row.traits(column).is_merged_from_above)
    }

    /// Whether a cell is merged over several columns, and each is that of a parameter.
    fn is_over_parameters_only(&self, row: &Row, next: &Row, column: usize) -> bool {
        let known = self.known(next);
        let mut covered =
            (column..row.cells.len()).take_while(|&other| row.origin(other) == column);
        row.is_merged_across(column)
            && covered.all(|other| known.parameter_columns.contains(&other))
    }

    /// Whether the row under a header holds more of its names, its units or the numbers of a list's items.
    fn is_lower_row(&self, header: &Range<usize>) -> bool {
        let row = &self.rows[header.end];
        if self.has_heading_merged_from_above(row) {
            return true;
        }
        let above = &self.rows[header.clone()];
        let last = &self.rows[header.end - 1];
        let naming_column = above.iter().find_map(|row| self.known(row).naming_column);
        let name = naming_column.map_or("", |column| row.cell(column));
        if !name.is_empty() && !is_unit_label(name) && naming_rank(name).is_none() {
            return !is_mark(name) && self.has_units_besides(row, naming_column);
        }
        let is_in_group =
            |column: usize| last.cell(column).is_empty() || last.is_merged_across(column);
        if count_numeric(row) > 0 {
            return naming_column.is_some() && self.numbers_items(row, last);
        }
        let is_over_numbers = |column: usize| {
            let named =
                |row: &Row| self.vocabulary.named_by(&self.vocabulary.caption(row.shown(column)));
            let mut parameters = above.iter().filter_map(named);
            parameters.any(|index| self.vocabulary.parameters[index].has_numbers)
        };
        let has_unit = row.typed_columns().any(|column| {
            let cell = row.cell(column);
            let is_unit = self.vocabulary.caption(cell).unit.is_some() || is_count(cell);
            is_unit && (is_over_numbers(column) || is_in_group(column))
        });
        let are_several = row.typed_columns().count() >= 2;
        let has_names = are_several && !self.known(row).parameter_columns.is_empty();
        let has_labels =
            are_several && naming_column.is_some() && row.typed_columns().any(is_in_group);
        has_unit || has_names || has_labels || !name.is_empty() && !is_dash(name)
    }

    /// Whether the only numbers of a row are 1, 2, ... under the one heading of a list.
    fn numbers_items(&self, row: &Row, above: &Row) -> bool {
        let columns: Vec<usize> =
            row.typed_columns().filter(|&column| is_numeric(row.cell(column))).collect();
        let [first, rest @ ..] = columns.as_slice() else { return false };
        self.vocabulary.find_list(&self.vocabulary.caption(above.cell(*first)).name).is_some()
            && !rest.is_empty()
            && rest.iter().all(|&column| above.cell(column).is_empty())
            && columns
                .iter()
                .zip(1..)
                .all(|(&column, number)| row.cell(column).parse::<usize>() == Ok(number))
    }

    /// Whether a row is like `Project | Depot`: a word over the members' names, and nothing known.
    fn is_title_block(&self, row: &Row, next: &Row) -> bool {
        let Some(column) = self.known(next).naming_column else { return false };
        let label = row.cell(column);
        !label.is_empty()
            && naming_rank(label).is_none()
            && self.known(row).parameter_columns.is_empty()
            && row.typed_columns().all(|column| {
                !row.is_merged_across(column)
                    && self.vocabulary.caption(row.cell(column)).unit.is_none()
            })
    }
}
