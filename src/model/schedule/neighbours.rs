//! What a member takes from the one above it: ditto marks, and names merged over several rows.

use super::columns::{Setting, TableColumns};
use super::mentions::given_parameters;
use super::stack::quote;
use super::table::MemberRow;
use super::vocabulary::Vocabulary;
use crate::input::sheet::marks::is_ditto;
use crate::input::sheet::{Row, SheetFrame};
use crate::notes::{Doubt, DoubtCause};

pub(super) struct Neighbours<'a> {
    pub columns: &'a TableColumns,
    pub frame: &'a SheetFrame,
    pub vocabulary: &'a Vocabulary,
}

impl Neighbours<'_> {
    pub(super) fn join(&self, above: &mut MemberRow, member: &mut MemberRow) {
        if let Some(subheading) = member.group.clone().filter(|_| member.group != above.group) {
            self.doubt_dittos_under(&subheading, member);
        }
        self.resolve_dittos(&above.row, member);
        let Some(name_column) = self.columns.naming_column else { return };
        if !member.row.traits(name_column).is_merged_from_above {
            return;
        }
        let is_split = |setting: &&Setting| {
            let column = setting.columns[0].index;
            let is_list = self.vocabulary.parameters[setting.parameter].is_list;
            is_list && !member.row.typed(column).is_empty()
                || member.row.shown(column).is_empty() != above.row.shown(column).is_empty()
        };
        if let Some(setting) = self.columns.settings.iter().find(is_split) {
            let doubt =
                self.doubt(&above.row, name_column, setting, DoubtCause::NameOverSeveralRows);
            if !above.doubts.iter().any(|known| known.cause == doubt.cause) {
                above.doubts.push(doubt.clone());
            }
            member.doubts.push(doubt);
        }
    }

    /// A ditto may repeat the value that the subheading just above it gives.
    fn doubt_dittos_under(&self, subheading: &str, member: &mut MemberRow) {
        for parameter in given_parameters(subheading, "", self.vocabulary) {
            let Some(setting) = self.columns.setting(parameter) else { continue };
            let column = setting.columns[0].index;
            if is_ditto(member.row.shown(column)) {
                member.doubts.push(self.doubt(
                    &member.row,
                    column,
                    setting,
                    DoubtCause::DittoUnderSubheading,
                ));
            }
        }
    }

    /// A ditto under an empty cell stays, and is refused if it is to set a parameter.
    fn resolve_dittos(&self, above: &Row, member: &mut MemberRow) {
        let row = &member.row;
        let width = row.cells.len().min(self.columns.width);
        let dittos: Vec<usize> = (0..width).filter(|&column| is_ditto(row.shown(column))).collect();
        let is_read = |column: &usize| {
            Some(*column) == self.columns.naming_column
                || self.columns.parameter_columns().any(|other| other == *column)
        };
        if let Some(&ditto) = dittos.iter().find(|column| is_read(column)) {
            let is_left_empty =
                |column: usize| row.shown(column).is_empty() && !above.shown(column).is_empty();
            let is_unsure = |setting: &&Setting| {
                let first = setting.columns[0].index;
                let is_open = row.shown(first).is_empty() || dittos.contains(&first);
                is_open && setting.columns.iter().any(|column| is_left_empty(column.index))
            };
            if let Some(setting) = self.columns.settings.iter().find(is_unsure) {
                member.doubts.push(self.doubt(row, ditto, setting, DoubtCause::DittoBesideEmpty));
            }
        }
        let has_ditto = |setting: &&Setting| dittos.contains(&setting.columns[0].index);
        if above.is_hidden
            && !row.is_hidden
            && let Some(setting) = self.columns.settings.iter().find(has_ditto)
        {
            let column = setting.columns[0].index;
            member.doubts.push(self.doubt(row, column, setting, DoubtCause::DittoUnderHiddenRow));
        }
        let is_resolved =
            |&column: &usize| !above.shown(column).is_empty() || row.origin(column) != column;
        let resolved: Vec<usize> = dittos.into_iter().filter(is_resolved).collect();
        if !resolved.is_empty() {
            member.row.copy_from(above, &resolved);
        }
    }

    fn doubt(&self, row: &Row, column: usize, setting: &Setting, cause: DoubtCause) -> Doubt {
        let parameter = self.vocabulary.parameters[setting.parameter].name.clone();
        Doubt { cell: quote(self.frame, row, column), parameter, cause }
    }
}
