//! What is written for one member of a batch: its row and, if asked for, its folder.

use std::collections::HashSet;
use std::path::Path;

use super::appended;
use super::basis::MemberAssumptions;
use super::columns::ResultColumns;
use crate::model::Schedule;
use crate::report::files;
use crate::report::folder::{Folder, WriteError};
use crate::report::names::folder_names;
use crate::report::options::Options;
use crate::report::overview::MemberRecord;
use crate::report::table::{Cell, csv_lines};
use crate::results::Analysis;
use crate::results::batch::MEMBERS_WITH_ASSUMPTIONS;

/// All that is kept of a member once it is analysed.
pub(crate) struct BatchRow {
    pub(super) record: MemberRecord,
    /// Its line of `results.csv`.
    pub(super) line: Vec<u8>,
    pub(super) assumptions: Option<MemberAssumptions>,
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
    pub(crate) fn new(schedule: &'a Schedule, path: &'a Path, options: &'a Options) -> Self {
        let member_folders = if options.details {
            folder_names((0..schedule.member_count()).map(|member| schedule.id(member)))
        } else {
            Vec::new()
        };
        Self {
            schedule,
            columns: ResultColumns::new(&schedule.model),
            path,
            member_folders,
            options,
        }
    }

    /// The first line of `results.csv`. An input that is named like a result gets `_input`, and an
    /// appended column that is named like an input gets `_added`, so that no older column is renamed.
    pub(super) fn header(&self) -> Vec<u8> {
        let mut results = self.columns.headings();
        results.push("warnings".into());
        let mut headings: Vec<String> = MemberRecord::COLUMNS.map(String::from).into();
        let mut taken: HashSet<String> =
            headings.iter().chain(&results).map(|name| name.to_ascii_lowercase()).collect();
        let mut unique = |mut heading: String, suffix: &str| {
            while !taken.insert(heading.to_ascii_lowercase()) {
                heading += suffix;
            }
            heading
        };
        headings.extend(self.schedule.headings().map(|input| unique(input.into(), "_input")));
        headings.extend(results);
        headings.extend(appended::headings(self.schedule).map(|heading| unique(heading, "_added")));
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
        let with_assumptions = analysis.filter(|_| member < MEMBERS_WITH_ASSUMPTIONS);
        let assumptions = with_assumptions.map(|analysis| MemberAssumptions::new(&id, analysis));
        Ok(BatchRow { record, line, assumptions })
    }

    fn line(&self, member: usize, record: &MemberRecord, analysis: Option<&Analysis>) -> Vec<u8> {
        let mut cells = record.cells();
        cells.extend(self.schedule.inputs(member).map(Cell::from));
        cells.extend(self.columns.cells(analysis, self.options.semicolons));
        cells.push(analysis.map_or(Cell::Empty, |analysis| analysis.warnings().join(" ").into()));
        cells.extend(appended::cells(self.schedule, member, analysis));
        csv_lines([&cells], self.options.semicolons)
    }
}
