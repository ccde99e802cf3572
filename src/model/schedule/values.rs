//! The value that a row gives for one parameter.

use super::columns::{Setting, SettingColumn};
use super::vocabulary::KnownParameter;
use crate::input::sheet::marks::{is_dash, is_ditto, is_numeric, is_prose};
use crate::input::sheet::{CellReader, Row, holds_numbers, is_flat_list};
use crate::input::syntax::{Fault, Node, Place, Value};

impl Setting {
    /// The columns in which a row gives something. A merged cell counts once, and neither a dash
    /// after a list's last item nor a note beside it counts at all.
    pub(super) fn filled<'a>(&'a self, row: &Row) -> Vec<&'a SettingColumn> {
        let first = self.columns[0].index;
        let is_filled = |column: &&SettingColumn| {
            let cell = row.shown(column.index);
            if column.index == first {
                return !cell.is_empty();
            }
            let is_note = column.is_unheaded
                && !is_numeric(cell)
                && (is_prose(cell)
                    || !cell.contains(|sign: char| sign.is_numeric() || sign == '#')
                        && !is_ditto(cell));
            !cell.is_empty()
                && row.origin(column.index) == column.index
                && !is_dash(cell)
                && !is_note
        };
        self.columns.iter().filter(is_filled).collect()
    }

    /// Whether its cells are empty or, for an optional parameter, hold dashes.
    pub(super) fn is_left_out(&self, row: &Row, parameter: &KnownParameter) -> bool {
        let is_nothing =
            |column: &&SettingColumn| parameter.is_optional && is_dash(row.shown(column.index));
        self.filled(row).iter().all(is_nothing)
    }

    /// `None` if it is left out.
    pub(super) fn value(
        &self,
        row: &Row,
        reader: CellReader,
        parameter: &KnownParameter,
    ) -> Result<Option<Node>, Fault> {
        let default = &parameter.example;
        let filled = self.filled(row);
        let read = |column: &SettingColumn| {
            if is_ditto(row.shown(column.index))
                && (holds_numbers(default)
                    || !row.shown(column.index).contains(char::is_alphabetic))
            {
                let cause = "its ditto mark has no value above it in this table";
                return Err(Fault::new(Place::Column(column.index), cause, "write the value"));
            }
            reader.read(row, column.index, column.unit.as_deref(), default)
        };
        let Some(last) = filled.last().filter(|_| !self.is_left_out(row, parameter)) else {
            return Ok(None);
        };
        if self.columns.len() == 1 || filled.len() == 1 && !is_flat_list(default) {
            return read(last).map(Some);
        }
        if !is_flat_list(default) {
            let cause = "several cells stand under this heading, but it takes one value";
            return Err(Fault::new(
                Place::Column(last.index),
                cause,
                "keep one, or give each a heading",
            ));
        }
        let mut items = Vec::new();
        for column in self.columns.iter().take_while(|column| column.index <= last.index) {
            if filled.iter().any(|other| other.index == column.index) {
                items.extend_from_slice(read(column)?.items());
            } else if row.origin(column.index) == column.index {
                let cause = "the list has a gap here";
                return Err(Fault::new(
                    Place::Column(column.index),
                    cause,
                    "fill it, or move the later items left",
                ));
            }
        }
        Ok(Some(Node { value: Value::List(items), place: Place::Column(self.columns[0].index) }))
    }
}
