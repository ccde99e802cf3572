//! A model with a table of members, whose columns set its parameters.
//!
//! What the user sees on the sheet is what is read; where that is in doubt, the member gets no pass.
//! `header_rows` finds the headers, `columns` reads each, `row_kind` sorts the rows under it, and
//! `member` turns a row into a model, with its `doubts`.

mod carried;
mod claims;
mod column_unit;
mod columns;
mod designed;
mod doubts;
mod gathering;
mod header_extent;
mod header_rows;
mod inputs;
mod labels;
mod layout;
mod likeness;
mod member;
mod mentions;
mod model_file;
mod neighbours;
mod no_bars;
mod records;
mod row_kind;
mod stack;
mod stated_loads;
mod table;
mod values;
mod vocabulary;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

pub(crate) use designed::DesignedTable;
use gathering::GatheredMembers;
pub(crate) use inputs::Input;
use inputs::InputColumns;
use table::{MemberRow, MemberTable};
use vocabulary::Vocabulary;

use super::Model;
use crate::input::{Encoding, InputError};
use crate::notes::Warning;

/// The most columns that all the tables of a schedule may add to its results.
const MOST_HEADINGS: usize = 2000;

/// A model and a table with one member in each row: CSV, TSV or a workbook.
///
/// ```
/// use ferrospan::{Encoding, Schedule};
///
/// let schedule = Schedule::read("models/floor_beam.toml", "models/floor_schedule.csv", Encoding::default())?;
/// assert_eq!(schedule.member_count(), 12);
/// # Ok::<(), ferrospan::InputError>(())
/// ```
#[derive(Debug)]
pub struct Schedule {
    pub(crate) path: PathBuf,
    /// The model with the defaults of its parameters.
    pub(crate) model: Model,
    /// Whether the bars that its members leave empty are to be chosen.
    pub(crate) is_to_be_designed: bool,
    vocabulary: Vocabulary,
    tables: Vec<MemberTable>,
    members: Vec<MemberRow>,
    inputs: InputColumns,
    /// The number of rows that come before this shard's.
    skipped: usize,
    /// The warnings about the model and the table as a whole.
    pub(crate) warnings: Vec<Warning>,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
}

impl Schedule {
    /// Reads a model and its table: of a workbook, every visible worksheet whose header fits. A fault
    /// in one row is not an error here: it costs only that row.
    ///
    /// # Errors
    /// The model is not valid with its defaults, or the table sets no parameter or has no members.
    pub fn read(
        model: impl AsRef<Path>,
        table: impl AsRef<Path>,
        encoding: Encoding,
    ) -> Result<Self, InputError> {
        Self::read_sheet(model.as_ref(), table.as_ref(), encoding, None)
    }

    /// As [`Schedule::read`], but only the worksheet of one name, if that is given.
    pub(crate) fn read_sheet(
        model: &Path,
        table: &Path,
        encoding: Encoding,
        sheet: Option<&str>,
    ) -> Result<Self, InputError> {
        Self::of_file(model_file::read(model, table, encoding)?, table, encoding, sheet)
    }

    pub(crate) fn of_file(
        model: Model,
        table: &Path,
        encoding: Encoding,
        sheet: Option<&str>,
    ) -> Result<Self, InputError> {
        let vocabulary = Vocabulary::new(&model);
        let gathered = GatheredMembers::read(table, encoding, sheet, &vocabulary)?;
        Self::new(model, table, vocabulary, gathered)
    }

    fn new(
        model: Model,
        table: &Path,
        vocabulary: Vocabulary,
        gathered: GatheredMembers,
    ) -> Result<Self, InputError> {
        let inputs = InputColumns::new(&gathered.tables, &vocabulary);
        if inputs.headings.len() > MOST_HEADINGS {
            let cause = format!("its tables have more than {MOST_HEADINGS} different headings");
            return Err(InputError::new(
                table,
                None,
                cause,
                "split it, or choose one worksheet with --sheet",
            ));
        }
        Ok(Self {
            path: table.into(),
            warnings: [model.notes.warnings.clone(), gathered.warnings].concat(),
            inputs,
            model,
            is_to_be_designed: false,
            vocabulary,
            tables: gathered.tables,
            members: gathered.members,
            skipped: 0,
            worded_warnings: OnceLock::new(),
        })
    }

    /// Keeps only one of `count` nearly equal runs of consecutive rows. `index` counts from 0.
    #[cfg(feature = "cli")]
    #[must_use]
    pub(crate) fn shard(mut self, index: usize, count: std::num::NonZeroUsize) -> Self {
        let start = |index: usize| {
            (index.min(count.get()) as u128 * self.members.len() as u128 / count.get() as u128)
                as usize
        };
        let first = start(index);
        let end = start(index.saturating_add(1));
        self.members.truncate(end);
        self.members.drain(..first);
        self.skipped += first;
        self
    }

    /// The number of rows.
    pub fn member_count(&self) -> usize {
        self.members.len()
    }

    /// A member's name or, if it has none, its number.
    pub(crate) fn id(&self, member: usize) -> String {
        let MemberRow { row, table, .. } = &self.members[member];
        match self.tables[*table].name(row) {
            "" => (self.skipped + member + 1).to_string(),
            name => name.into(),
        }
    }

    /// The headings of the table's own columns, but for `id`.
    pub(crate) fn headings(&self) -> impl Iterator<Item = &str> {
        self.inputs.headings.iter().map(String::as_str)
    }

    /// A member's cells under those headings.
    pub(crate) fn inputs(&self, member: usize) -> impl Iterator<Item = Input> {
        let member = &self.members[member];
        self.inputs.cells(member, &self.tables[member.table], &self.vocabulary).into_iter()
    }

    /// The headings of what the table's columns do not show: `sheet`, `group`, and each parameter
    /// that none of them sets.
    pub(crate) fn context_headings(&self) -> impl Iterator<Item = &str> {
        let unset =
            self.inputs.unset.iter().map(|&index| self.vocabulary.parameters[index].name.as_str());
        ["sheet", "group"].into_iter().chain(unset)
    }

    /// A member's cells under those headings.
    pub(crate) fn context(&self, member: usize) -> impl Iterator<Item = Input> {
        let MemberRow { table, group, .. } = &self.members[member];
        let place = [&self.tables[*table].sheet.frame.name, group];
        let place = place.map(|name| Input::Text(name.as_deref().unwrap_or_default().into()));
        let default = |&index: &usize| inputs::default(&self.vocabulary.parameters[index], false);
        place.into_iter().chain(self.inputs.unset.iter().map(default))
    }
}
