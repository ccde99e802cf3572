//! The files of a batch: one row for each member, written as they come, and then an overview.

mod appended;
mod bars;
mod basis;
mod calculations;
mod columns;
mod member;
mod result_names;
pub(crate) mod results_table;
mod sheet;
mod stream;
mod verdicts;
mod workbook;

use bars::BarFiles;
use basis::SharedAssumptions;
use member::BatchRow;
pub(crate) use member::MemberWriter;
use stream::CsvStream;
use workbook::ResultsWorkbook;

use super::document::CalculationBook;
use super::folder::{Folder, WriteError};
use super::names::{CALCULATIONS_FILE, REPORT_FILE, RESULTS_FILE, WORKBOOK_FILE};
use super::options::Options;
use super::overview::Overview;
use super::wording::say;
use super::words;
use crate::model::Schedule;

/// Takes the rows of a batch in the table's order.
pub(crate) struct BatchWriter<'a> {
    /// Files stand before `folder`, so that they are closed before an unfinished folder removes them.
    results: CsvStream,
    /// If the members are described.
    bars: Option<BarFiles>,
    /// `None` if Excel could not hold it.
    workbook: Option<ResultsWorkbook>,
    folder: Folder,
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
        let results = CsvStream::start(&mut folder, RESULTS_FILE, &members.header())?;
        let start = || {
            BarFiles::start(
                &mut folder,
                members.schedule,
                members.designed.as_ref(),
                options.semicolons,
            )
        };
        let bars = members.headings.has_bars.then(start).transpose()?;
        let mut overview = Overview::empty(members.language);
        overview.notice = members.workbook_refusal.clone();
        let start = || ResultsWorkbook::start(members.path, &members.headings, members.language);
        let workbook = members.workbook_refusal.is_none().then(start);
        Ok(Self {
            results,
            bars,
            workbook: workbook.transpose().map_err(|error| folder.error(WORKBOOK_FILE, error))?,
            folder,
            overview,
            book: CalculationBook::default(),
            assumptions: SharedAssumptions::default(),
            options,
        })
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
        if let Some((files, bars)) = self.bars.as_mut().zip(row.bars) {
            files.append(&self.folder, &bars)?;
            if let Some(workbook) = &mut self.workbook {
                let rows = bars.sheet_rows(self.overview.language);
                workbook
                    .append_bars(rows)
                    .map_err(|error| self.folder.error(WORKBOOK_FILE, error))?;
            }
        }
        self.results.append(&self.folder, &row.line)
    }

    /// Completes each file, adds the overview, and makes them all appear.
    pub(crate) fn finish(self, schedule: &Schedule) -> Result<Overview, WriteError> {
        let Self { results, bars, workbook, mut folder, overview, book, assumptions, options } =
            self;
        results.finish(&folder)?;
        if let Some(workbook) = workbook {
            let file = folder.create(WORKBOOK_FILE)?;
            workbook
                .save(file, bars.as_ref().map_or(&[], |bars| &bars.totals))
                .map_err(|error| folder.error(WORKBOOK_FILE, error))?;
        }
        bars.map_or(Ok(()), |bars| bars.finish(&mut folder))?;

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
