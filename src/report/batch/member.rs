//! What is written for one member of a batch: its row and, if asked for, its folder.

use std::path::Path;

use super::appended;
use super::columns::ResultColumns;
use crate::model::{Input, Schedule};
use crate::report::files;
use crate::report::folder::{Folder, WriteError};
use crate::report::names::folder_names;
use crate::report::options::Options;
use crate::report::overview::MemberRecord;
use crate::report::table::{Cell, csv_lines};
use crate::results::Analysis;

/// All that is kept of a member once it is analysed.
pub(crate) struct BatchRow {
    pub(super) record: MemberRecord,
    /// Its line of `results.csv`.
    pub(super) line: Vec<u8>,
}

/// Writes members in any order, on any thread.
pub(crate) struct MemberWriter<'a> {
    schedule: &'a Schedule,
    columns: ResultColumns,
    /// The folder of the whole batch.
    path: &'a Path,
    /// The folder of each member inside that; empty unless details are asked for.
    pub(super) member_folders: Vec<String>,
    options: &'a Options,
}

impl<'a> MemberWriter<'a> {
    /// The analysis of the model with its `defaults` decides which columns there are.
    pub(crate) fn new(
        schedule: &'a Schedule,
        defaults: &Analysis,
        path: &'a Path,
        options: &'a Options,
    ) -> Self {
        let member_folders = if options.details {
            folder_names((0..schedule.member_count()).map(|member| schedule.id(member)))
        } else {
            Vec::new()
        };
        Self { schedule, columns: ResultColumns::new(defaults), path, member_folders, options }
    }

    /// The first line of `results.csv`. An input that is named like another column gets `_input`.
    pub(super) fn header(&self) -> Vec<u8> {
        let mut results = self.columns.headings();
        results.push("warnings".into());
        results.extend(appended::headings());
        let mut headings: Vec<String> = MemberRecord::COLUMNS.map(String::from).into();
        for input in self.schedule.headings() {
            let mut heading = input.to_owned();
            while headings.iter().chain(&results).any(|other| other.eq_ignore_ascii_case(&heading))
            {
                heading += "_input";
            }
            headings.push(heading);
        }
        headings.extend(results);
        let cells: Vec<Cell> = headings.into_iter().map(Cell::Text).collect();
        csv_lines([&cells], self.options.semicolons)
    }

    /// `outcome` is the member's analysis, or the reason why it has none.
    pub(crate) fn write(
        &self,
        member: usize,
        outcome: &Result<Analysis, String>,
    ) -> Result<BatchRow, WriteError> {
        let id = self.schedule.id(member);
        let mut record = match outcome {
            Ok(analysis) => MemberRecord::analysed(&id, analysis),
            Err(message) => MemberRecord::error(&id, message),
        };
        let analysis = outcome.as_ref().ok();
        if let Some(name) = self.member_folders.get(member) {
            let path = self.path.join(name);
            if let Some(analysis) = analysis {
                files::write(analysis, &path, self.options)?;
                record = record.with_folder(name);
            } else {
                Folder::clear(&path)?;
            }
        }
        let line = self.line(member, &record, analysis);
        Ok(BatchRow { record, line })
    }

    fn line(&self, member: usize, record: &MemberRecord, analysis: Option<&Analysis>) -> Vec<u8> {
        let mut cells = record.cells();
        cells.extend(self.schedule.inputs(member).map(|input| match input {
            Input::Number(number) => Cell::from(number),
            Input::Text(text) => text.into(),
        }));
        cells.extend(self.columns.cells(analysis, self.options.semicolons));
        cells.push(analysis.map_or(Cell::Empty, |analysis| analysis.warnings().join(" ").into()));
        cells.extend(appended::cells(analysis));
        csv_lines([&cells], self.options.semicolons)
    }
}
