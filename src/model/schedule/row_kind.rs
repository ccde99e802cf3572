//! What a row under a header is: a member, a subheading, a total or a note.

use std::collections::HashSet;

use super::columns::TableColumns;
use super::vocabulary::Vocabulary;
use crate::input::sheet::folding::squashed;
use crate::input::sheet::marks::{
    is_dash, is_ditto, is_mark, is_number, is_numeric, is_prose, is_total, opens_note,
};
use crate::input::sheet::unit_text::is_count;
use crate::input::sheet::{CellContent, Row};

/// The rows whose names show how the members of a table are named.
const MOST_NAMES_SEEN: usize = 1000;
/// A text of so many words is no name, though it may start with one.
const WORDS_OF_SENTENCE: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum RowKind {
    Member,
    /// The text of this column names the group of the members under it.
    Subheading(usize),
    /// Other units for the members under it.
    Units,
    Total,
    /// `Notes` or a signature, after which words are no members.
    OpeningOfNotes,
    /// Anything else, such as 1, 2, 3, ... under the headings.
    Note,
}

/// What has come before a row, under its header.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct RowsAbove {
    pub has_members: bool,
    /// Whether notes or signatures have begun since the last member.
    pub are_notes: bool,
}

/// Tells apart the rows of one table.
pub(super) struct RowSorter<'a> {
    columns: &'a TableColumns,
    vocabulary: &'a Vocabulary,
    parameter_columns: Vec<usize>,
    /// The names of the rows that have numbers, each without its digits.
    name_shapes: HashSet<String>,
    /// Whether those names are single words without digits, as `North` is.
    are_names_words: bool,
    /// The second of them, which shows whether the members are numbered.
    second_name: Option<String>,
}

/// The cells that begin in one row.
struct TypedCells<'a> {
    row: &'a Row,
    name: &'a str,
    first_column: usize,
    first: &'a str,
    /// Those under parameters.
    values: Vec<&'a str>,
    /// Whether the first stands no further right than the first parameter.
    is_at_left: bool,
    /// Whether there is only one within the table.
    is_lone: bool,
    /// Whether that one is words, merged across the table.
    is_banner: bool,
}

impl<'a> RowSorter<'a> {
    pub(super) fn new(columns: &'a TableColumns, rows: &[Row], vocabulary: &'a Vocabulary) -> Self {
        let parameter_columns: Vec<usize> = columns.parameter_columns().collect();
        let has_number =
            |row: &&Row| parameter_columns.iter().any(|&column| is_numeric(row.cell(column)));
        let names =
            rows.iter().filter(has_number).filter_map(|row| Some(row.cell(columns.naming_column?)));
        let names: Vec<&str> =
            names.filter(|name| !name.is_empty()).take(MOST_NAMES_SEEN).collect();
        let with_digits = names.iter().filter(|name| name.contains(char::is_numeric));
        Self {
            columns,
            vocabulary,
            name_shapes: with_digits.map(|name| shape(name)).collect(),
            are_names_words: !names.is_empty() && names.iter().all(|name| is_one_word(name)),
            second_name: names.get(1).map(|&name| name.into()),
            parameter_columns,
        }
    }

    pub(super) fn kind(&self, row: &Row, above: RowsAbove) -> RowKind {
        let Some(cells) = self.typed_cells(row) else { return RowKind::Note };
        if self.is_total(&cells) {
            RowKind::Total
        } else if self.numbers_columns(row, above) || self.is_labelled_value(&cells) {
            RowKind::Note
        } else if self.opens_notes(&cells) {
            RowKind::OpeningOfNotes
        } else if self.has_values(&cells) {
            RowKind::Member
        } else if self.has_only_units(&cells) {
            RowKind::Units
        } else if self.is_member_without_numbers(&cells, above) {
            RowKind::Member
        } else if self.is_subheading(&cells) && !above.are_notes {
            RowKind::Subheading(cells.first_column)
        } else {
            RowKind::Note
        }
    }

    fn typed_cells<'r>(&self, row: &'r Row) -> Option<TypedCells<'r>> {
        let first_column = row.typed_columns().next()?;
        let first = row.cell(first_column);
        let values = self.parameter_columns.iter().map(|&column| row.typed(column));
        let is_lone =
            row.typed_columns().take_while(|&column| column < self.columns.width).count() == 1;
        let is_words = || first.contains(char::is_alphabetic) && !is_ditto(first);
        Some(TypedCells {
            row,
            name: self.columns.naming_column.map_or("", |column| row.typed(column)),
            first_column,
            first,
            values: values.filter(|cell| !cell.is_empty()).collect(),
            is_at_left: self.parameter_columns.first().is_none_or(|&column| first_column <= column),
            is_lone,
            is_banner: is_lone && self.is_merged_over_others(row, first_column) && is_words(),
        })
    }

    /// Whether a cell is merged over a parameter's column and beyond that parameter.
    fn is_merged_over_others(&self, row: &Row, origin: usize) -> bool {
        let settings = self.columns.settings.iter();
        let covered =
            settings.filter(|setting| row.origin(setting.columns[0].index) == origin).count();
        covered >= 2 || covered == 1 && !self.parameter_columns.contains(&origin)
    }

    /// The word counts only where a name would stand, and not as a remark.
    fn is_total(&self, cells: &TypedCells) -> bool {
        let is_nameless =
            self.columns.naming_column.is_none_or(|column| cells.row.cell(column).is_empty());
        is_total(cells.name) && !is_mark(cells.name)
            || is_nameless && cells.is_at_left && is_total(cells.first)
    }

    /// Whether a row is like `Cover: | 35` or `Concrete | B30`.
    fn is_labelled_value(&self, cells: &TypedCells) -> bool {
        let name = cells.name;
        let is_parameter = || self.vocabulary.find(&self.vocabulary.caption(name).name).is_some();
        cells.values.len() == 1
            && self.columns.settings.len() > 1
            && !opens_note(name)
            && !self.is_members_name(name)
            && (name.ends_with(':') || is_parameter())
    }

    fn opens_notes(&self, cells: &TypedCells) -> bool {
        let number_count = || cells.values.iter().filter(|cell| is_number(cell)).count();
        cells.is_at_left
            && (cells.name.is_empty() || cells.name == cells.first)
            && opens_note(cells.first)
            && !self.is_members_name(cells.name)
            && 2 * number_count() <= cells.values.len()
    }

    /// Under a header that sets no parameter, any number may be meant as a value.
    fn has_values(&self, cells: &TypedCells) -> bool {
        if self.parameter_columns.is_empty() {
            return cells.row.cells.iter().any(is_numeric);
        }
        let has_no_result =
            |&column: &usize| cells.row.traits(column).content == CellContent::Uncalculated;
        !cells.is_banner && cells.values.iter().any(|cell| is_numeric(cell) || is_ditto(cell))
            || self.parameter_columns.iter().any(has_no_result)
    }

    fn has_only_units(&self, cells: &TypedCells) -> bool {
        let mut has_unit = false;
        for setting in &self.columns.settings {
            let cell = cells.row.typed(setting.columns[0].index);
            if !self.vocabulary.parameters[setting.parameter].has_numbers
                || cell.is_empty()
                || is_dash(cell)
                || is_count(cell)
            {
                continue;
            }
            if !self.vocabulary.caption(cell).name.is_empty() {
                return false;
            }
            has_unit |= self.vocabulary.caption(cell).unit.is_some();
        }
        has_unit && !self.is_members_name(cells.name)
    }

    /// Such a row is mostly an error, which is safer than to leave out a member.
    fn is_member_without_numbers(&self, cells: &TypedCells, above: RowsAbove) -> bool {
        let TypedCells { row, name, values, .. } = cells;
        if cells.is_banner {
            return false;
        }
        let is_words = |cell: &&str| is_prose(cell) || cell.ends_with(':');
        let is_ordinal = is_number(name.trim_end_matches(['.', ')'])) && !self.are_names_numbers();
        if name.is_empty() || is_ordinal {
            let is_value = |cell: &&str| is_mark(cell) || cell.starts_with('#');
            let is_subheading =
                cells.is_lone && self.parameter_columns.len() > 1 && !values.iter().any(is_value);
            return !above.are_notes && !is_subheading && !values.iter().all(is_words);
        }
        let inherits = |&column: &usize| row.traits(column).is_merged_from_above;
        let is_sentence = name.split_whitespace().count() >= WORDS_OF_SENTENCE
            || above.are_notes && is_prose(name);
        let may_be_name = !above.are_notes && !name.ends_with(':');
        self.parameter_columns.iter().any(inherits)
            || self.is_members_name(name) && !is_sentence
            || may_be_name && (!values.is_empty() || self.are_names_words && is_one_word(name))
    }

    fn is_subheading(&self, cells: &TypedCells) -> bool {
        let is_name = Some(cells.first_column) == self.columns.naming_column;
        cells.is_lone && (cells.is_at_left || is_name || cells.is_banner) && !is_number(cells.first)
    }

    fn is_members_name(&self, name: &str) -> bool {
        is_mark(name) && (!is_number(name) || self.are_names_numbers())
            || name.contains(char::is_numeric) && self.name_shapes.contains(&shape(name))
    }

    fn are_names_numbers(&self) -> bool {
        self.second_name.as_deref().is_none_or(is_number)
    }

    /// Whether a row counts the columns from 1. A member named 1 has the next named 2.
    fn numbers_columns(&self, row: &Row, above: RowsAbove) -> bool {
        let mut count = 0;
        let mut last = 0;
        for column in row.typed_columns() {
            match row.cell(column).trim_matches(['(', ')']).parse::<usize>() {
                Ok(number) if number == 1 && count == 0 || number > last && count > 0 => {
                    last = number
                }
                _ => return false,
            }
            count += 1;
        }
        let is_full = self
            .columns
            .settings
            .iter()
            .all(|setting| !row.shown(setting.columns[0].index).is_empty());
        let is_first = !above.has_members && last == count;
        let is_likely = match self.second_name.as_deref() {
            // Columns that were deleted leave gaps.
            Some(name) if !is_number(name) => last <= count + 2,
            Some(name) => is_first && name != "2",
            None => is_first && count >= 4,
        };
        is_full && count >= 2 && is_likely
    }
}

fn is_one_word(name: &str) -> bool {
    name.chars().all(char::is_alphabetic)
}

fn shape(name: &str) -> String {
    squashed(name).replace(char::is_numeric, "")
}
