//! What a batch of described members adds: the bar schedule, the steel and, after a design, the model
//! and the table with their bars.

use super::stream::CsvStream;
use crate::basics::Language;
use crate::model::{DesignedTable, Schedule};
use crate::report::folder::{Folder, WriteError};
use crate::report::names::{BARS_STEM, DESIGNED_MODEL_FILE, DESIGNED_TABLE_FILE, STEEL_STEM};
use crate::report::overview::MemberRecord;
use crate::report::parts::bars::{bar_table, steel_table};
use crate::report::table::{Cell, csv_lines, row};
use crate::report::wording::Wording;
use crate::report::words::floor;
use crate::results::batch::doubts;
use crate::results::{Analysis, ScheduledBars, SteelTotal, Verdict};

/// What is kept of one member.
#[derive(Default)]
pub(super) struct MemberBars {
    id: String,
    bars: Vec<ScheduledBars>,
    verdict: Option<Verdict>,
    verdict_in_words: Wording,
    /// Its line of `designed.csv`.
    designed_line: Vec<u8>,
}

impl MemberBars {
    pub(super) fn new(
        schedule: &Schedule,
        table: Option<&DesignedTable>,
        member: usize,
        record: &MemberRecord,
        analysis: Option<&Analysis>,
        semicolons: bool,
    ) -> Self {
        let designed = analysis
            .filter(|analysis| doubts(analysis).next().is_none())
            .map(|analysis| &analysis.model);
        let cells = table.map(|table| table.cells(schedule, member, designed, semicolons));
        Self {
            id: schedule.id(member),
            bars: analysis.map_or(Vec::new(), Analysis::scheduled_bars),
            verdict: analysis.and_then(|analysis| analysis.checks.verdict()),
            verdict_in_words: record.verdict_in_words(),
            designed_line: cells.map_or(Vec::new(), |cells| line(cells, semicolons)),
        }
    }

    /// Its rows of the workbook's sheet of bars.
    pub(super) fn sheet_rows(&self, language: Language) -> impl Iterator<Item = Vec<Cell>> {
        self.bars.iter().map(move |bars| {
            row![
                self.id.as_str(),
                bars.mark as f64,
                floor::role(bars.place).in_language(language),
                bars.steel.as_str(),
                bars.diameter_mm,
                floor::shape(bars.shape).in_language(language),
                bars.number,
                bars.length_mm,
                bars.from_x_m,
                bars.to_x_m,
                bars.mass_kg,
                self.verdict_in_words.in_language(language)
            ]
        })
    }
}

fn line(cells: Vec<String>, semicolons: bool) -> Vec<u8> {
    csv_lines([&cells.into_iter().map(Cell::Text).collect()], semicolons)
}

pub(super) struct BarFiles {
    bars: CsvStream,
    designed: Option<CsvStream>,
    pub totals: Vec<SteelTotal>,
    semicolons: bool,
}

impl BarFiles {
    pub(super) fn start(
        folder: &mut Folder,
        schedule: &Schedule,
        table: Option<&DesignedTable>,
        semicolons: bool,
    ) -> Result<Self, WriteError> {
        let bars = CsvStream::start(
            folder,
            &format!("{BARS_STEM}.csv"),
            &bar_table("", &[], None).to_csv(semicolons),
        )?;
        let mut designed = None;
        if let Some(table) = table {
            folder.put(DESIGNED_MODEL_FILE, table.model.as_bytes())?;
            designed = Some(CsvStream::start(
                folder,
                DESIGNED_TABLE_FILE,
                &line(table.headings(schedule), semicolons),
            )?);
        }
        Ok(Self { bars, designed, totals: Vec::new(), semicolons })
    }

    pub(super) fn append(
        &mut self,
        folder: &Folder,
        member: &MemberBars,
    ) -> Result<(), WriteError> {
        SteelTotal::add(&mut self.totals, &member.bars);
        self.bars.append(
            folder,
            &csv_lines(&bar_table(&member.id, &member.bars, member.verdict).rows, self.semicolons),
        )?;
        self.designed
            .as_mut()
            .map_or(Ok(()), |designed| designed.append(folder, &member.designed_line))
    }

    pub(super) fn finish(self, folder: &mut Folder) -> Result<(), WriteError> {
        self.bars.finish(folder)?;
        self.designed.map_or(Ok(()), |designed| designed.finish(folder))?;
        folder.put(&format!("{STEEL_STEM}.csv"), &steel_table(&self.totals).to_csv(self.semicolons))
    }
}
