//! The files of a batch: one row for each member, written as they come, and then an overview.

mod appended;
mod basis;
mod calculations;
mod columns;
mod member;
mod verdicts;
mod workbook;

use std::fs::File;
use std::io::{BufWriter, Write};

use basis::SharedAssumptions;
use member::BatchRow;
pub(crate) use member::MemberWriter;
use workbook::ResultsWorkbook;

use super::document::CalculationBook;
use super::folder::{Folder, WriteError};
use super::names::{CALCULATIONS_FILE, REPORT_FILE, RESULTS_FILE, WORKBOOK_FILE};
use super::options::Options;
use super::overview::Overview;
use super::table::BYTE_ORDER_MARK;
use super::wording::say;
use super::words;
use crate::model::Schedule;

/// Takes the rows of a batch in the table's order.
pub(crate) struct BatchWriter<'a> {
    /// It stands before `folder`, so that it is closed before an unfinished folder removes it.
    results: BufWriter<File>,
    /// `None` if Excel could not hold it.
    workbook: Option<ResultsWorkbook>,
    folder: Folder,
    /// Whether `results.csv` so far can do without a byte-order mark.
    is_ascii: bool,
    overview: Overview,
    /// Empty unless `calculations.pdf` is asked for.
    book: CalculationBook,
    assumptions: SharedAssumptions,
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
        let mut overview = Overview::empty(members.language);
        overview.notice = members.workbook_refusal.clone();
        let start = || ResultsWorkbook::start(members.path, &members.headings, members.language);
        let workbook = members.workbook_refusal.is_none().then(start);
        let mut writer = Self {
            results,
            workbook: workbook.transpose().map_err(|error| folder.error(WORKBOOK_FILE, error))?,
            folder,
            is_ascii: true,
            overview,
            book: CalculationBook::default(),
            assumptions: SharedAssumptions::default(),
            options,
        };
        writer.write_line(&members.header())?;
        Ok(writer)
    }

    pub(crate) fn append(&mut self, row: BatchRow) -> Result<(), WriteError> {
        self.overview.add(row.record);
        if let Some(assumptions) = row.assumptions {
            self.assumptions.add_member(assumptions);
        }
        if let Some(pages) = row.pages {
            pages.add_to(&mut self.book);
        }
        if let Some((workbook, cells)) = self.workbook.as_mut().zip(row.workbook_row) {
            workbook.append(cells).map_err(|error| self.folder.error(WORKBOOK_FILE, error))?;
        }
        self.write_line(&row.line)
    }

    fn write_line(&mut self, line: &[u8]) -> Result<(), WriteError> {
        self.is_ascii &= line.is_ascii();
        self.results.write_all(line).map_err(|error| self.folder.error(RESULTS_FILE, error))
    }

    /// Completes each file, adds the overview, and makes them all appear.
    pub(crate) fn finish(self, schedule: &Schedule) -> Result<Overview, WriteError> {
        let Self { results, workbook, mut folder, is_ascii, overview, book, assumptions, options } =
            self;
        results.into_inner().map_err(|error| folder.error(RESULTS_FILE, error.into_error()))?;
        if !is_ascii {
            folder.prepend(RESULTS_FILE, BYTE_ORDER_MARK)?;
        }
        if let Some(workbook) = workbook {
            let file = folder.create(WORKBOOK_FILE)?;
            workbook.save(file).map_err(|error| folder.error(WORKBOOK_FILE, error))?;
        }

        let model = &schedule.model;
        let table = schedule.path.file_name().unwrap_or_default().display().to_string();
        let title = say!(alike "{model}: {table}", model = model.title, table);
        let warnings = schedule.warnings.iter().map(words::warning).collect();
        let mut page =
            overview.opening(title, model.project.clone(), warnings, &mut folder, options)?;
        if options.pdf {
            folder.put(CALCULATIONS_FILE, &calculations::bind(book, page.clone()))?;
        }
        overview.add_members(&mut page);
        assumptions.add_to(&mut page, schedule.member_count() - overview.errors());
        folder.put(REPORT_FILE, page.to_html().as_bytes())?;
        folder.commit()?;
        Ok(overview)
    }
}
