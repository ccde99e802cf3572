//! One header of a schedule, and the rows of its members.

use std::sync::Arc;

use super::columns::TableColumns;
use super::mentions::Mentions;
use crate::input::sheet::{CellReader, Row, SheetAddress, SheetFrame};
use crate::notes::Doubt;

/// What the tables of one worksheet share.
#[derive(Debug)]
pub(super) struct SheetContext {
    pub frame: SheetFrame,
    pub reader: CellReader,
    pub mentions: Mentions,
}

#[derive(Debug)]
pub(super) struct MemberTable {
    pub columns: TableColumns,
    pub sheet: Arc<SheetContext>,
}

#[derive(Debug)]
pub(super) struct MemberRow {
    /// With its ditto marks replaced by what they stand for.
    pub row: Row,
    /// An index into the schedule's tables.
    pub table: usize,
    /// The subheading over it.
    pub group: Option<Arc<str>>,
    /// Those that arise from the rows around it.
    pub doubts: Vec<Doubt>,
    /// Another row with its name.
    pub namesake: Option<Box<SheetAddress>>,
}

impl MemberTable {
    /// Empty if the row has none.
    pub(super) fn name<'a>(&self, row: &'a Row) -> &'a str {
        self.columns.naming_column.map_or("", |column| row.shown(column))
    }
}
