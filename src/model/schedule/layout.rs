//! One worksheet as tables of members, with what stands around them.

use std::path::Path;
use std::sync::Arc;

use super::columns::{TableColumns, heading};
use super::header_rows::HeaderFinder;
use super::mentions::Mentions;
use super::neighbours::Neighbours;
use super::row_kind::{RowKind, RowSorter, RowsAbove};
use super::stack::quote;
use super::table::MemberRow;
use super::vocabulary::Vocabulary;
use crate::input::InputError;
use crate::input::sheet::marks::{is_mark, is_number, is_numeric};
use crate::input::sheet::{Row, SheetFrame, Worksheet};
use crate::notes::{QuotedCell, Warning};

/// The most headers and rows of units on one worksheet.
const MOST_TABLES: usize = 2000;

#[derive(Default)]
pub(super) struct SheetLayout {
    pub frame: SheetFrame,
    pub tables: Vec<TableColumns>,
    /// Their tables count from this worksheet's first.
    pub members: Vec<MemberRow>,
    pub mentions: Mentions,
    pub warnings: Vec<Warning>,
    /// The rows that are neither titles, headers, subheadings nor members.
    pub left_out: Vec<QuotedCell>,
    /// The line of the first total of a text, which has a warning of its own.
    pub total_line: Option<usize>,
    /// The line of the first header or, if there is none, of the first row.
    pub first_line: usize,
    pub is_transposed: bool,
    /// The subheading that is in force.
    group: Option<Arc<str>>,
    /// That subheading, until a member comes under it.
    unused_subheading: Option<QuotedCell>,
}

impl SheetLayout {
    pub(super) fn read(
        path: &Path,
        sheet: Worksheet,
        vocabulary: &Vocabulary,
    ) -> Result<Self, InputError> {
        let Worksheet { frame, rows } = sheet;
        let finder = HeaderFinder { vocabulary, rows: &rows };
        let is_transposed = finder.is_transposed();
        let headers = if is_transposed { Vec::new() } else { finder.all(MOST_TABLES + 1) };
        let first = headers.first().map_or(0, |header| header.start);
        let mut layout =
            Self { frame, is_transposed, first_line: rows[first].line, ..Self::default() };
        let row_count = rows.len();
        let mut rows = rows.into_iter();
        for title in rows.by_ref().take(first) {
            layout.see_title(&title, headers.len() > 1, vocabulary);
        }
        for (index, header) in headers.iter().enumerate() {
            let header_rows: Vec<Row> = rows.by_ref().take(header.len()).collect();
            let end = headers.get(index + 1).map_or(row_count, |next| next.start);
            let body: Vec<Row> = rows.by_ref().take(end - header.end).collect();
            let refuse = |frame: &SheetFrame, cause: String, remedy: String| {
                let sheet = frame
                    .name
                    .as_ref()
                    .map_or(String::new(), |name| format!("on the sheet \"{name}\", "));
                InputError::new(path, Some(header_rows[0].line), sheet + &cause, remedy)
            };
            let mut warnings = Vec::new();
            let mut columns =
                TableColumns::read(&header_rows, &layout.frame, vocabulary, &mut warnings)
                    .map_err(|complaint| {
                        refuse(&layout.frame, complaint.cause, complaint.remedy)
                    })?;
            // A repeated header may have a subheading in place of the heading of the names.
            let earlier_names = layout.tables.last().and_then(|table| table.naming_column);
            let is_carried =
                |index: &usize| columns.carried.iter().any(|column| column.index == *index);
            if !columns.settings.is_empty() {
                columns.naming_column = columns.naming_column.or(earlier_names.filter(is_carried));
            }
            if is_of_members(&columns, &body, vocabulary, index == 0) {
                layout.warnings.extend(warnings);
                layout.see_header(&columns, &header_rows, vocabulary);
                layout.read_body(&columns, body, vocabulary);
            } else {
                header_rows.iter().chain(&body).for_each(|row| layout.leave_out(row, vocabulary));
            }
            if layout.tables.len() > MOST_TABLES || index == MOST_TABLES {
                let cause = format!("there are more than {MOST_TABLES} headers");
                return Err(refuse(&layout.frame, cause, "put the members under one".into()));
            }
        }
        layout.left_out.extend(layout.unused_subheading.take());
        Ok(layout)
    }

    /// Each row under the first is a member, whatever it holds.
    pub(super) fn of_records(
        path: &Path,
        sheet: Worksheet,
        vocabulary: &Vocabulary,
    ) -> Result<Self, InputError> {
        let Worksheet { frame, rows } = sheet;
        let mut layout = Self { frame, first_line: 1, ..Self::default() };
        let columns =
            TableColumns::read(&rows[..1], &layout.frame, vocabulary, &mut layout.warnings)
                .map_err(|complaint| {
                    InputError::new(path, None, complaint.cause, complaint.remedy)
                })?;
        layout.tables.push(columns.clone());
        let body: Vec<Row> = rows.into_iter().skip(1).collect();
        let sorter = RowSorter::new(&columns, &body, vocabulary);
        for row in body {
            // A frame may have been read from a sheet, with its notes and its row of units.
            let kind = sorter.kind(&row, RowsAbove { has_members: true, are_notes: false });
            if row.width() > 0 && !matches!(kind, RowKind::Member | RowKind::Total) {
                let is_heading = matches!(kind, RowKind::Units | RowKind::Subheading(_));
                layout.mentions.see(&row, 0, is_heading, &layout.frame, vocabulary);
            }
            layout.add_member(row, vocabulary);
        }
        Ok(layout)
    }

    /// The last title over the first of several tables is its subheading, as those of the others are.
    fn see_title(&mut self, row: &Row, are_several_tables: bool, vocabulary: &Vocabulary) {
        if row.cells.iter().any(is_numeric) && row.typed_columns().count() > 1 {
            return self.leave_out(row, vocabulary);
        }
        self.mentions.see(row, 0, false, &self.frame, vocabulary);
        let columns: Vec<usize> = row.typed_columns().collect();
        if let [column] = columns[..]
            && are_several_tables
        {
            self.group = Some(row.cell(column).into());
        }
    }

    /// Headings that are not read may be notes, and a table without names may be one of constants.
    fn see_header(&mut self, columns: &TableColumns, rows: &[Row], vocabulary: &Vocabulary) {
        let last_setting = columns.parameter_columns().max().unwrap_or(0);
        for carried in columns.carried.iter().filter(|carried| carried.index > last_setting) {
            if !self.frame.adjoins_previous(carried.index) || carried.heading.contains(" in ") {
                rows.iter().for_each(|row| {
                    self.mentions.see(row, carried.index, false, &self.frame, vocabulary)
                });
                break;
            }
        }
        for row in &rows[..rows.len() - 1] {
            for column in row.typed_columns() {
                self.mentions.see_values(row, column, &self.frame, vocabulary);
                if is_loose_title(row, column, columns, vocabulary) {
                    self.mentions.see_units(row, column, false, &self.frame);
                }
            }
        }
        for setting in columns.settings.iter().filter(|_| columns.naming_column.is_none()) {
            let column = setting.columns[0].index;
            if let Some(row) = rows.iter().rfind(|row| !row.shown(column).is_empty()) {
                self.mentions.add_value(setting.parameter, quote(&self.frame, row, column));
            }
        }
    }

    fn read_body(&mut self, columns: &TableColumns, rows: Vec<Row>, vocabulary: &Vocabulary) {
        self.tables.push(columns.clone());
        let sorter = RowSorter::new(columns, &rows, vocabulary);
        let mut above = RowsAbove::default();
        let mut last_units: Option<Row> = None;
        for row in rows {
            match sorter.kind(&row, above) {
                RowKind::Member => {
                    above = RowsAbove { has_members: true, are_notes: false };
                    last_units = None;
                    self.add_member(row, vocabulary);
                }
                RowKind::Subheading(column) => {
                    self.mentions.see(&row, 0, true, &self.frame, vocabulary);
                    self.group = Some(row.cell(column).into());
                    self.left_out.extend(self.unused_subheading.replace(quote(
                        &self.frame,
                        &row,
                        column,
                    )));
                }
                RowKind::Units if self.tables.len() <= MOST_TABLES => {
                    self.change_units(&row, vocabulary);
                    last_units = Some(row);
                }
                RowKind::Total if self.total_line.is_none() && self.frame.name.is_none() => {
                    self.total_line = Some(row.line)
                }
                RowKind::Total => self.list_as_left_out(&row),
                RowKind::OpeningOfNotes => {
                    above.are_notes = true;
                    self.leave_out(&row, vocabulary);
                }
                RowKind::Units | RowKind::Note => self.leave_out(&row, vocabulary),
            }
        }
        // Units with no members under them may be meant for those above.
        if let Some(row) = last_units {
            self.mentions.see(&row, 0, true, &self.frame, vocabulary);
        }
    }

    fn add_member(&mut self, row: Row, vocabulary: &Vocabulary) {
        let table = self.tables.len() - 1;
        let columns = &self.tables[table];
        if row.cells.len() > columns.width {
            self.mentions.see(&row, columns.width, false, &self.frame, vocabulary);
        }
        let mut member =
            MemberRow { row, table, group: self.group.clone(), doubts: Vec::new(), namesake: None };
        if let Some(above) = self.members.last_mut().filter(|above| above.table == table) {
            Neighbours { columns, frame: &self.frame, vocabulary }.join(above, &mut member);
        }
        self.unused_subheading = None;
        self.members.push(member);
    }

    /// Starts a table like the last, with the units of a row.
    fn change_units(&mut self, row: &Row, vocabulary: &Vocabulary) {
        let mut columns = self.tables[self.tables.len() - 1].clone();
        for setting in &mut columns.settings {
            let parameter = &vocabulary.parameters[setting.parameter];
            let unit_over = |column: usize| vocabulary.caption(row.shown(column)).unit;
            let first = &setting.columns[0];
            let Some(unit) = unit_over(first.index).filter(|_| parameter.measure.is_some()) else {
                // The unit to its left may have been merged over it.
                let left = first.index.saturating_sub(1);
                let is_rival =
                    |unit: String| parameter.is_rivalled_by(&unit, first.unit.as_deref());
                if row.shown(first.index).is_empty() && unit_over(left).is_some_and(is_rival) {
                    setting.rival_unit = Some(quote(&self.frame, row, left));
                }
                continue;
            };
            for column in &mut setting.columns {
                column.unit = unit_over(column.index).or(Some(unit.clone()));
            }
            setting.heading = heading(&parameter.name, Some(&unit));
        }
        self.tables.push(columns);
    }

    fn leave_out(&mut self, row: &Row, vocabulary: &Vocabulary) {
        self.mentions.see(row, 0, false, &self.frame, vocabulary);
        self.list_as_left_out(row);
    }

    fn list_as_left_out(&mut self, row: &Row) {
        let first = quote(&self.frame, row, row.typed_columns().next().unwrap_or(0));
        self.left_out.push(QuotedCell { at: self.frame.row_address(row), ..first });
    }
}

/// Whether a cell in an upper row of a header may be a title that only happens to stand there, as
/// `All loads in tf/m` may, and so be meant for other columns too.
fn is_loose_title(
    row: &Row,
    column: usize,
    columns: &TableColumns,
    vocabulary: &Vocabulary,
) -> bool {
    let caption = vocabulary.caption(row.cell(column));
    let mut settings = columns.settings.iter();
    let under = settings.find(|setting| row.origin(setting.columns[0].index) == column);
    let is_group = under.is_some_and(|setting| {
        row.is_merged_across(column) || vocabulary.parameters[setting.parameter].is_length()
    });
    let is_carried = columns
        .carried
        .iter()
        .any(|carried| carried.index == column && carried.heading == row.cell(column));
    !caption.name.is_empty()
        && vocabulary.named_by(&caption).is_none()
        && !is_group
        && !is_carried
        && (under.is_some() || row.typed_columns().count() == 1 || caption.name.contains(' '))
}

/// Whether a row has a mark and a number.
fn is_like_member(row: &Row) -> bool {
    row.cells.iter().any(|cell| is_mark(cell) && !is_number(cell))
        && row.cells.iter().any(is_number)
}

/// A table that sets no parameter may still be meant to, and then its rows are errors. A further
/// one that has no names and sets no number is a legend, such as a list of classes.
fn is_of_members(
    columns: &TableColumns,
    body: &[Row],
    vocabulary: &Vocabulary,
    is_first: bool,
) -> bool {
    let has_names = columns.naming_column.is_some();
    if columns.settings.is_empty() {
        return columns.carried.iter().any(|column| !column.near.is_empty())
            || !is_first && (has_names || body.iter().any(is_like_member));
    }
    let sets_number =
        columns.settings.iter().any(|setting| vocabulary.parameters[setting.parameter].has_numbers);
    is_first || has_names || sets_number
}
