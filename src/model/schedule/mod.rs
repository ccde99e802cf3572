//! A model with a table of members, whose columns set its parameters.

mod cells;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use cells::Reader;

use super::{Model, Source};
use crate::input::sheet::{Heading, Row, Sheet, bare_unit};
use crate::input::syntax::{Entry, Fault, Place, Value, nearest, number, units};
use crate::input::{Encoding, InputError, parameters};
use crate::notes::{Notes, Warning};

#[derive(Debug)]
struct Column {
    /// As it is written in the results.
    heading: String,
    /// An index into the model's parameters.
    parameter: Option<usize>,
    unit: Option<String>,
}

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
    source: Source,
    pub(crate) path: PathBuf,
    /// With the defaults of its parameters.
    pub(crate) model: Model,
    columns: Vec<Column>,
    id_column: Option<usize>,
    rows: Vec<Row>,
    /// The rows that come before this shard's.
    skipped: usize,
    reader: Reader,
    /// Of the model and of the table as a whole.
    pub(crate) warnings: Vec<Warning>,
    /// The warnings in English, which `report` fills in when they are first asked for.
    pub(crate) worded_warnings: OnceLock<Vec<String>>,
}

/// The parameter that a heading names. Letter case counts only where it tells two apart.
fn parameter(defaults: &[Entry], cell: &str) -> (Option<usize>, Heading) {
    let named = |name: &str| defaults.iter().position(|entry| Heading::key(&entry.key) == name);
    let heading = Heading::parse(cell, |name| named(name).is_some());
    let exact = defaults.iter().position(|entry| {
        Heading::key(&entry.key) == heading.name && cell.trim().starts_with(&entry.key)
    });
    (exact.or_else(|| named(&heading.name)), heading)
}

fn is_id(cell: &str) -> bool {
    Heading::key(cell) == "id"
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
        let (source, path) = (Source::read(model.as_ref(), encoding)?, table.as_ref());
        let (model, defaults) = (source.model()?, parameters::defaults(&source.root));
        let score = |row: &Row| {
            row.cells
                .iter()
                .filter(|cell| is_id(cell) || parameter(defaults, cell).0.is_some())
                .count()
        };
        let mut sheet = Sheet::read(path, encoding, score)?;
        let Some(header) = sheet.header else {
            let names: Vec<&str> = std::iter::once("id")
                .chain(defaults.iter().map(|entry| entry.key.as_str()))
                .collect();
            let remedy = format!("head the columns with these names: {}", names.join(", "));
            return Err(InputError::new(
                path,
                Some(sheet.rows[0].line),
                "no column is named after a parameter of the model",
                remedy,
            ));
        };
        let mut warnings = model.notes.warnings.clone();
        warnings.extend(sheet.warnings.iter().cloned().map(Warning::Input));
        let (columns, first_row) =
            columns(&sheet, header, defaults, &mut warnings).map_err(|cause| {
                InputError::new(
                    path,
                    Some(sheet.rows[header].line),
                    cause,
                    "keep one of them, or rename the other",
                )
            })?;
        if first_row == sheet.rows.len() {
            return Err(InputError::new(
                path,
                Some(sheet.rows[header].line),
                "the table has no rows under its header",
                "add one for each member",
            ));
        }
        let is_scalar = |column: &usize| {
            columns[*column]
                .parameter
                .is_some_and(|index| !matches!(defaults[index].node.value, Value::List(_)))
        };
        let scalars: Vec<usize> = (0..columns.len()).filter(is_scalar).collect();
        let reader = Reader {
            decimals: sheet.decimals(first_row, &scalars),
            semicolons: sheet.delimiter == Some(b';'),
        };
        let id_column = sheet.rows[header].cells.iter().position(is_id);
        sheet.rows.drain(..first_row);
        let is_total = |row: &mut Row| {
            row.cells.iter().any(|cell| {
                ["total", "totals", "sum", "итого", "всего"]
                    .contains(&Heading::key(cell).trim_end_matches(':'))
            })
        };
        if let Some(row) = sheet.rows.pop_if(is_total) {
            warnings.push(Warning::TotalRow { line: row.line });
        }
        Ok(Self {
            path: path.into(),
            model,
            columns,
            id_column,
            rows: sheet.rows,
            skipped: 0,
            reader,
            warnings,
            worded_warnings: OnceLock::new(),
            source,
        })
    }

    /// Keeps only one of `count` nearly equal runs of consecutive rows. `index` counts from 0.
    #[must_use]
    pub(crate) fn shard(mut self, index: usize, count: NonZeroUsize) -> Self {
        let start = |index: usize| {
            (index.min(count.get()) as u128 * self.rows.len() as u128 / count.get() as u128)
                as usize
        };
        let (first, end) = (start(index), start(index.saturating_add(1)));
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
        let defaults = parameters::defaults(&self.source.root);
        self.input_columns().map(move |(index, column)| {
            let cell = self.rows[member].cell(index);
            // Other columns stay as typed, since 1.10 may be a mark, unless a sign would be escaped.
            let is_number = column.parameter.map_or(cell.starts_with('-'), |index| {
                matches!(defaults[index].node.value, Value::Number(_))
            });
            number::parse(cell, self.reader.decimals)
                .ok()
                .filter(|_| is_number)
                .map_or(Input::Text(cell), Input::Number)
        })
    }

    /// The model of one member, or one line that names the row, the column and the cause.
    pub(crate) fn member(&self, member: usize, skips_assumptions: bool) -> Result<Model, String> {
        let (row, defaults) = (&self.rows[member], parameters::defaults(&self.source.root));
        if row.width() > self.columns.len() {
            let remedy = "quote any cell that holds the delimiter, such as a decimal comma, or head every column";
            return Err(self.blame(
                member,
                &format!(
                    "it has {} cells, but the header has {}; {remedy}",
                    row.width(),
                    self.columns.len()
                ),
            ));
        }
        let set =
            || self.columns.iter().enumerate().filter(|(_, column)| column.parameter.is_some());
        if set().count() > 1 && set().all(|(index, _)| row.cell(index).is_empty()) {
            return Err(self.blame(
                member,
                "it gives no value for any parameter; fill it in or, if it is a note, remove it",
            ));
        }
        let (mut values, mut notes) =
            (vec![None; defaults.len()], Notes { skips_assumptions, ..Notes::default() });
        let mut read = || {
            for (index, column) in self.columns.iter().enumerate() {
                let Some(parameter) = column.parameter else { continue };
                match row.cell(index) {
                    "" => notes.warn(Warning::EmptyCell { heading: column.heading.clone() }),
                    cell => {
                        values[parameter] = Some(self.reader.value(
                            cell,
                            column.unit.as_deref(),
                            &defaults[parameter].node,
                            Place::Column(index),
                        )?)
                    }
                }
            }
            self.source.check(&values, std::mem::take(&mut notes))
        };
        let mut model = read().map_err(|fault| self.explain(member, fault))?;
        model.title = format!("{}: {}", model.title, self.id(member));
        Ok(model)
    }

    pub(crate) fn blame(&self, member: usize, cause: &str) -> String {
        format!("row {}: {cause}", self.rows[member].line)
    }

    fn explain(&self, member: usize, fault: Fault) -> String {
        let (line, defaults) = (self.rows[member].line, parameters::defaults(&self.source.root));
        let suspects = match &fault {
            Fault::At { place: Place::Column(column), cause, remedy } => {
                return format!(
                    "row {line}, column {}: {cause}; {remedy}",
                    self.columns[*column].heading
                );
            }
            Fault::At { place, .. } => parameters::around(&self.source.root, *place),
            Fault::Elsewhere(_) => Vec::new(),
        };
        let is_suspect = |column: &&Column| {
            column.parameter.is_some_and(|index| suspects.contains(&defaults[index].key.as_str()))
        };
        let columns: Vec<&str> =
            self.columns.iter().filter(is_suspect).map(|column| column.heading.as_str()).collect();
        let columns = if columns.is_empty() {
            String::new()
        } else {
            format!(", column {}", columns.join(" or "))
        };
        format!("row {line}{columns}: {}", self.source.locate(fault).brief())
    }
}

/// The columns, and the index of the first member's row. The error is a cause.
fn columns(
    sheet: &Sheet,
    header: usize,
    defaults: &[Entry],
    warnings: &mut Vec<Warning>,
) -> Result<(Vec<Column>, usize), String> {
    let row = &sheet.rows[header];
    let found: Vec<_> =
        (0..row.width()).map(|index| parameter(defaults, row.cell(index))).collect();
    // Units may stand in a row of their own under the names.
    let unit_in = |row: &Row, index: usize| bare_unit(row.cell(index)).to_owned();
    let units = sheet.rows.get(header + 1).filter(|row| {
        let cells: Vec<String> = (0..found.len())
            .filter(|&index| found[index].0.is_some())
            .map(|index| unit_in(row, index))
            .collect();
        let has_id = (0..found.len())
            .any(|index| is_id(sheet.rows[header].cell(index)) && !unit_in(row, index).is_empty());
        !has_id
            && cells.iter().any(|cell| units::is_unit(cell))
            && cells
                .iter()
                .all(|cell| cell.is_empty() || units::is_unit(cell) || cells::is_count(cell))
    });
    let mut columns: Vec<Column> = Vec::new();
    for (index, (parameter, heading)) in found.iter().enumerate() {
        let cell = row.cell(index);
        let unit = heading
            .unit
            .clone()
            .or_else(|| units.map(|row| unit_in(row, index)))
            .filter(|unit| !unit.is_empty() && !cells::is_count(unit));
        let Some(own) = parameter.map(|index| &defaults[index].key) else {
            if !cell.is_empty() && !is_id(cell) {
                let nearest =
                    nearest(&heading.name, defaults.iter().map(|entry| entry.key.as_str()));
                warnings.push(Warning::UnmatchedColumn {
                    heading: cell.into(),
                    nearest: nearest.map(String::from),
                });
            }
            columns.push(Column { heading: cell.into(), parameter: None, unit: None });
            continue;
        };
        if columns.iter().any(|column| column.parameter == *parameter) {
            return Err(format!("two columns set the parameter `{own}`"));
        }
        columns.push(Column {
            heading: unit.as_ref().map_or(own.clone(), |unit| format!("{own} ({unit})")),
            parameter: *parameter,
            unit,
        });
    }
    Ok((columns, header + 1 + usize::from(units.is_some())))
}
