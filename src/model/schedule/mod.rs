//! A model with a table of members, whose columns set its parameters.

mod columns;
mod member;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use columns::{Column, ScheduleHeader};

use super::Model;
use crate::input::sheet::{CellReader, Heading, Row, Sheet};
use crate::input::syntax::{Entry, Value, number};
use crate::input::{Encoding, InputError, parameters};
use crate::notes::Warning;

/// A cell of the table, for the results.
pub(crate) enum Input<'a> {
    Number(f64),
    Text(&'a str),
}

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
    columns: Vec<Column>,
    id_column: Option<usize>,
    rows: Vec<Row>,
    /// The number of rows that come before this shard's.
    skipped: usize,
    reader: CellReader,
    /// The warnings about the model and the table as a whole.
    pub(crate) warnings: Vec<Warning>,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
}

impl Schedule {
    /// Reads a model and its table. A fault in one row is not an error here: it costs only that row.
    ///
    /// # Errors
    /// The model is not valid with its defaults, or the table has no usable header or no rows.
    pub fn read(
        model: impl AsRef<Path>,
        table: impl AsRef<Path>,
        encoding: Encoding,
    ) -> Result<Self, InputError> {
        let model = Model::read_with(model, encoding)?;
        let defaults = model.source.defaults();
        let path = table.as_ref();
        let mut sheet = Sheet::read(path, encoding, |row| columns::count_known(row, defaults))?;
        let Some(header_index) = sheet.header else {
            return Err(no_header(path, &sheet.rows[0], defaults));
        };
        let mut warnings = model.notes.warnings.clone();
        warnings.extend(sheet.warnings.iter().cloned().map(Warning::Input));

        let names = &sheet.rows[header_index];
        let line = Some(names.line);
        let header =
            ScheduleHeader::read(names, sheet.rows.get(header_index + 1), defaults, &mut warnings)
                .map_err(|complaint| {
                    InputError::new(path, line, complaint.cause, complaint.remedy)
                })?;
        let first_row = header_index + header.row_count;
        if first_row == sheet.rows.len() {
            let cause = "the table has no rows under its header";
            return Err(InputError::new(path, line, cause, "add one for each member"));
        }
        let reader = sheet.cell_reader(first_row, &single_valued(&header.columns, defaults));
        sheet.rows.drain(..first_row);
        if let Some(row) = sheet.rows.pop_if(|row| is_total(row)) {
            warnings.push(Warning::TotalRow { line: row.line });
        }
        Ok(Self {
            path: path.into(),
            model,
            columns: header.columns,
            id_column: header.id_column,
            rows: sheet.rows,
            skipped: 0,
            reader,
            warnings,
            worded_warnings: OnceLock::new(),
        })
    }

    /// Keeps only one of `count` nearly equal runs of consecutive rows. `index` counts from 0.
    #[cfg(feature = "cli")]
    #[must_use]
    pub(crate) fn shard(mut self, index: usize, count: std::num::NonZeroUsize) -> Self {
        let start = |index: usize| {
            (index.min(count.get()) as u128 * self.rows.len() as u128 / count.get() as u128)
                as usize
        };
        let first = start(index);
        let end = start(index.saturating_add(1));
        self.rows.truncate(end);
        self.rows.drain(..first);
        self.skipped += first;
        self
    }

    /// The number of rows.
    pub fn member_count(&self) -> usize {
        self.rows.len()
    }

    /// A member's name or, if it has none, its number.
    pub(crate) fn id(&self, member: usize) -> String {
        let given =
            self.id_column.map(|column| self.rows[member].cell(column)).filter(|id| !id.is_empty());
        given.map_or_else(|| (self.skipped + member + 1).to_string(), String::from)
    }

    fn input_columns(&self) -> impl Iterator<Item = (usize, &Column)> {
        self.columns
            .iter()
            .enumerate()
            .filter(|(index, column)| Some(*index) != self.id_column && !column.heading.is_empty())
    }

    pub(crate) fn headings(&self) -> impl Iterator<Item = &str> {
        self.input_columns().map(|(_, column)| column.heading.as_str())
    }

    /// A member's cells under those headings.
    pub(crate) fn inputs(&self, member: usize) -> impl Iterator<Item = Input<'_>> {
        let row = &self.rows[member];
        self.input_columns().map(move |(index, column)| self.input(row.cell(index), column))
    }

    fn input<'a>(&self, cell: &'a str, column: &Column) -> Input<'a> {
        let is_number = match column.parameter {
            Some(parameter) => {
                matches!(self.model.source.defaults()[parameter].node.value, Value::Number(_))
            }
            // Other columns stay as typed, since 1.10 may be a mark, unless a sign would be escaped.
            None => cell.starts_with('-'),
        };
        if is_number && let Ok(number) = number::parse(cell, self.reader.decimals) {
            return Input::Number(number);
        }
        Input::Text(cell)
    }
}

fn no_header(path: &Path, first_row: &Row, defaults: &[Entry]) -> InputError {
    let names: Vec<&str> = std::iter::once("id").chain(parameters::names(defaults)).collect();
    let cause = "no column is named after a parameter of the model";
    let remedy = format!("head the columns with these names: {}", names.join(", "));
    InputError::new(path, Some(first_row.line), cause, remedy)
}

/// The columns of parameters that are not lists, in which a comma can only be part of a number.
fn single_valued(columns: &[Column], defaults: &[Entry]) -> Vec<usize> {
    let is_single = |parameter: usize| !matches!(defaults[parameter].node.value, Value::List(_));
    (0..columns.len()).filter(|&index| columns[index].parameter.is_some_and(is_single)).collect()
}

fn is_total(row: &Row) -> bool {
    const WORDS: [&str; 5] = ["total", "totals", "sum", "итого", "всего"];
    row.cells.iter().any(|cell| WORDS.contains(&Heading::key(cell).trim_end_matches(':')))
}
