//! What the Python package needs beyond the public interface. It is not promised to other programs.

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;
use serde_json::{Map, Value, json};

use crate::analysis::{Detail, SharedTables};
use crate::basics::tidy;
use crate::input::{Encoding, InputError};
use crate::model::{Model, Schedule};
use crate::report::batch::results_table::ResultsTable;
use crate::report::files;
use crate::report::table::{Cell, CellTable};
use crate::results::{self, Analysis};

/// Prepares the process, once.
#[cfg(feature = "cli")]
pub fn start() {
    crate::basics::silence_contained_panics();
}

/// Runs the command, once in a process, and gives its exit status. The first argument is its name.
#[cfg(feature = "cli")]
pub fn command(arguments: Vec<std::ffi::OsString>) -> u8 {
    crate::cli::command_with(arguments)
}

/// The members of a batch.
pub enum Rows {
    /// A table or a workbook.
    File(PathBuf),
    /// A list of maps, from headings to cells.
    Records(Value),
}

/// The `headings` and `rows` of `results.csv`, and the `warnings` about the table as a whole. Without
/// `rows`, the model is the one member. Members that start once `is_cancelled` is set are left out.
///
/// # Errors
/// The table cannot be read, or the model does not suit the choice of bars.
pub fn batch(
    model: Model,
    rows: Option<Rows>,
    chooses_bars: bool,
    is_cancelled: &AtomicBool,
) -> Result<Value, InputError> {
    let mut schedule = match rows {
        Some(Rows::File(path)) => Schedule::of_file(model, &path, Encoding::default(), None)?,
        Some(Rows::Records(list)) => {
            Schedule::of_records(model, list.as_array().map_or(&[], Vec::as_slice))?
        }
        None => Schedule::of_model(model)?,
    };
    if chooses_bars {
        schedule = results::batch::to_be_designed(schedule)?;
    }
    let table = ResultsTable::new(&schedule, false);
    let shared = SharedTables::of(&schedule.model);
    let row = |member: usize| {
        let outcome = results::batch::analyse(&schedule, &shared, member, Detail::Summary);
        table.cells(member, &table.record(member, &outcome), outcome.as_ref().ok())
    };
    let members = (0..schedule.member_count()).into_par_iter().with_max_len(1);
    let rows: Vec<Value> = members
        .filter(|_| !is_cancelled.load(Ordering::Relaxed))
        .map(|member| row(member).iter().map(value).collect())
        .collect();
    let mut results = json!({ "headings": table.headings(), "warnings": schedule.warnings() });
    results["rows"] = rows.into();
    Ok(results)
}

/// Each CSV file of an analysis as a map of columns, by the stem of its name.
pub fn tables(analysis: &Analysis) -> Value {
    let tables = files::tables(analysis).into_iter();
    tables.map(|file| (file.stem, columns(&file.contents))).collect::<Map<_, _>>().into()
}

fn columns(table: &CellTable) -> Value {
    let column =
        |index: usize| table.rows.iter().map(move |row| row.get(index).map_or(Value::Null, value));
    let named = table.columns.iter().enumerate();
    named.map(|(index, heading)| (heading.clone(), column(index).collect::<Value>())).collect()
}

/// As a CSV file holds it.
fn value(cell: &Cell) -> Value {
    match cell {
        Cell::Number(number) => tidy(*number).into(),
        Cell::Text(text) if !text.is_empty() => text.as_str().into(),
        Cell::Text(_) | Cell::Empty => Value::Null,
    }
}

/// The text of `report.html`.
///
/// # Errors
/// A figure cannot be drawn.
pub fn html(analysis: &Analysis) -> io::Result<String> {
    files::html(analysis)
}
