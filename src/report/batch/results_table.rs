//! The headings and the rows of `results.csv`.

use std::collections::HashSet;

use super::appended;
use super::columns::ResultColumns;
use crate::model::Schedule;
use crate::report::overview::MemberRecord;
use crate::report::table::Cell;
use crate::report::wording::Wording;
use crate::results::Analysis;

pub(crate) struct ResultsTable<'a> {
    schedule: &'a Schedule,
    columns: ResultColumns,
    last_columns: ResultColumns,
    semicolons: bool,
}

impl<'a> ResultsTable<'a> {
    pub(crate) fn new(schedule: &'a Schedule, semicolons: bool) -> Self {
        let columns = ResultColumns::new(&schedule.model);
        Self { schedule, columns, last_columns: ResultColumns::last(&schedule.model), semicolons }
    }

    /// An input that is named like a result gets `_input`, and an appended column that is named like
    /// an input gets `_added`, so that no older column is renamed.
    pub(crate) fn headings(&self) -> Vec<String> {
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
        let added = appended::headings(self.schedule).chain(self.last_columns.headings());
        headings.extend(added.map(|heading| unique(heading, "_added")));
        headings
    }

    /// `outcome` is the member's analysis, or the reason why it has none.
    pub(crate) fn record(&self, member: usize, outcome: &Result<Analysis, String>) -> MemberRecord {
        let id = self.schedule.id(member);
        match outcome {
            Ok(analysis) => MemberRecord::analysed(&id, analysis),
            Err(message) => MemberRecord::error(&id, message),
        }
    }

    pub(crate) fn cells(
        &self,
        member: usize,
        record: &MemberRecord,
        analysis: Option<&Analysis>,
    ) -> Vec<Cell> {
        let mut cells = record.cells();
        cells.extend(self.schedule.inputs(member).map(Cell::from));
        cells.extend(self.columns.cells(analysis, self.semicolons));
        cells.push(Cell::Text(Wording::join(record.warnings().iter().cloned(), " ").english));
        cells.extend(appended::cells(self.schedule, member, analysis));
        cells.extend(self.last_columns.cells(analysis, self.semicolons));
        cells
    }
}
