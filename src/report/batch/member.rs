//! What is written for one member of a batch: its rows and, if asked for, its pages and its folder.

use std::path::Path;

use super::bars::MemberBars;
use super::calculations::MemberPages;
use super::results_table::ResultsTable;
use super::verdicts;
use super::workbook::{self, WorkbookHeadings, WorkbookRow};
use crate::basics::Language;
use crate::model::{DesignedTable, Schedule};
use crate::notes::Assumption;
use crate::report::files;
use crate::report::folder::{Folder, WriteError};
use crate::report::names::{CALCULATIONS_FILE, folder_names};
use crate::report::options::Options;
use crate::report::overview::MemberRecord;
use crate::report::table::{Cell, csv_lines};
use crate::report::wording::Wording;
use crate::results::Analysis;
use crate::results::batch::MEMBERS_WITH_ASSUMPTIONS;

/// All that is kept of a member once it is analysed.
pub(crate) struct BatchRow {
    pub(super) record: MemberRecord,
    /// Its line of `results.csv`.
    pub(super) line: Vec<u8>,
    pub(super) workbook_row: Option<WorkbookRow>,
    pub(super) pages: Option<MemberPages>,
    /// If the members are described.
    pub(super) bars: Option<MemberBars>,
    /// Only the first members keep them.
    pub(super) assumptions: Option<Vec<Assumption>>,
}

/// Writes members in any order, on any thread.
pub(crate) struct MemberWriter<'a> {
    pub(super) schedule: &'a Schedule,
    table: ResultsTable<'a>,
    /// If bars are being chosen.
    pub(super) designed: Option<DesignedTable>,
    /// The folder of the whole batch.
    pub(super) path: &'a Path,
    pub(super) language: Language,
    pub(super) headings: WorkbookHeadings,
    /// Why no workbook is written, if none is.
    pub(super) workbook_refusal: Option<Wording>,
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
        let language = options.language.unwrap_or(schedule.model.language);
        let table = ResultsTable::new(schedule, options.semicolons);
        let verdict_headings = verdicts::headings(schedule);
        let headings = WorkbookHeadings {
            verdicts: verdict_headings
                .iter()
                .map(|text| text.in_language(language).into())
                .collect(),
            results: table.headings(),
            has_bars: schedule.model.description().is_some(),
        };
        let column_count = headings.results.len().max(headings.verdicts.len());
        let workbook_refusal = workbook::refusal(schedule.member_count(), column_count);
        Self {
            schedule,
            table,
            designed: schedule.is_to_be_designed.then(|| DesignedTable::new(schedule)),
            path,
            language,
            headings,
            workbook_refusal,
            member_folders,
            options,
        }
    }

    /// The first line of `results.csv`.
    pub(super) fn header(&self) -> Vec<u8> {
        let cells: Vec<Cell> = self.headings.results.iter().cloned().map(Cell::Text).collect();
        csv_lines([&cells], self.options.semicolons)
    }

    /// `outcome` is the member's analysis, or the reason why it has none.
    pub(crate) fn write(
        &self,
        member: usize,
        outcome: &Result<Analysis, String>,
    ) -> Result<BatchRow, WriteError> {
        let mut record = self.table.record(member, outcome);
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
        let results = self.table.cells(member, &record, analysis);
        let line = csv_lines([&results], self.options.semicolons);
        let workbook_row = self.workbook_refusal.is_none().then(|| WorkbookRow {
            verdicts: verdicts::cells(self.schedule, member, &record, analysis, self.language),
            results,
        });
        let pages = self.options.pdf.then(|| MemberPages::new(&record, analysis, self.language));
        let pages = pages
            .transpose()
            .map_err(|error| WriteError::new(self.path.join(CALCULATIONS_FILE), error))?;
        let with_assumptions = analysis.filter(|_| member < MEMBERS_WITH_ASSUMPTIONS);
        let assumptions = with_assumptions.map(|analysis| analysis.notes.assumptions.clone());
        let bars = self.headings.has_bars.then(|| {
            MemberBars::new(
                self.schedule,
                self.designed.as_ref(),
                member,
                &record,
                analysis,
                self.options.semicolons,
            )
        });
        Ok(BatchRow { record, line, workbook_row, pages, bars, assumptions })
    }
}
