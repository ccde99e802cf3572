//! The files of a batch: one row for each member, written as they come, and then an overview.

mod appended;
mod basis;
mod columns;
mod member;

use std::fs::File;
use std::io::{BufWriter, Write};

use basis::MemberAssumptions;
use member::BatchRow;
pub(crate) use member::MemberWriter;

use super::folder::{Folder, WriteError};
use super::names::{REPORT_FILE, RESULTS_FILE};
use super::options::Options;
use super::overview::{MemberRecord, Overview};
use super::table::BYTE_ORDER_MARK;
use crate::model::Schedule;

/// Takes the rows of a batch in the table's order.
pub(crate) struct BatchWriter<'a> {
    /// It stands before `folder`, so that it is closed before an unfinished folder removes it.
    results: BufWriter<File>,
    folder: Folder,
    /// Whether the file so far can do without a byte-order mark.
    is_ascii: bool,
    records: Vec<MemberRecord>,
    /// Those of the first member that was analysed.
    assumptions: Option<MemberAssumptions>,
    options: &'a Options,
}

impl<'a> BatchWriter<'a> {
    pub(crate) fn start(
        mut folder: Folder,
        members: &MemberWriter,
        options: &'a Options,
    ) -> Result<Self, WriteError> {
        folder.adopt(&members.member_folders)?;
        let results = BufWriter::new(folder.create(RESULTS_FILE)?);
        let mut writer = Self {
            results,
            folder,
            is_ascii: true,
            records: Vec::new(),
            assumptions: None,
            options,
        };
        writer.write_line(&members.header())?;
        Ok(writer)
    }

    pub(crate) fn append(&mut self, row: BatchRow) -> Result<(), WriteError> {
        self.records.push(row.record);
        self.assumptions = self.assumptions.take().or(row.assumptions);
        self.write_line(&row.line)
    }

    fn write_line(&mut self, line: &[u8]) -> Result<(), WriteError> {
        self.is_ascii &= line.is_ascii();
        self.results.write_all(line).map_err(|error| self.folder.error(RESULTS_FILE, error))
    }

    /// Adds the overview, which ends with the model, and makes the files appear.
    pub(crate) fn finish(self, schedule: &Schedule) -> Result<Overview, WriteError> {
        let Self { results, mut folder, is_ascii, records, assumptions, options } = self;
        results.into_inner().map_err(|error| folder.error(RESULTS_FILE, error.into_error()))?;
        if !is_ascii {
            folder.prepend(RESULTS_FILE, BYTE_ORDER_MARK)?;
        }
        let overview = Overview::new(records);
        let table_name = schedule.path.file_name().unwrap_or_default().display();
        let title = format!("{}: {table_name}", schedule.model.title);
        let mut page = overview.page(&title, schedule.warnings(), &mut folder, options)?;
        basis::add(&mut page, &schedule.model, assumptions.as_ref());
        folder.put(REPORT_FILE, page.finish().as_bytes())?;
        folder.commit()?;
        Ok(overview)
    }
}
