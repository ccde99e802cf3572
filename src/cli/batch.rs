//! `ferrospan batch`: one member for each row of a table.

use std::path::Path;

use super::arguments::{OutputArguments, Shard, TableArguments};
use super::console::{self, complain, failure, say};
use super::exit::ExitStatus;
use super::paths::{after_clearing, folder_names};
use crate::batch::write_batch;
use crate::input::Encoding;
use crate::model::Schedule;
use crate::report::Options;
use crate::report::command_lines::{self, Written};
use crate::results::batch::to_be_designed;

/// Errors of rows beyond this many are left to `results.csv`.
const MOST_ERRORS_SHOWN: usize = 20;

/// A model with its table, and what is to be done with them.
pub(super) struct TableJob<'a> {
    pub model: &'a Path,
    pub table: &'a Path,
    pub rows: &'a TableArguments,
    pub output: &'a OutputArguments,
    pub chooses_bars: bool,
}

pub(super) fn batch(job: TableJob, encoding: Encoding) -> Result<ExitStatus, String> {
    let TableJob { model, table, rows, output, chooses_bars } = job;
    let TableArguments { sheet, details, pdf, shard } = rows;
    let folder = output.out.join(&folder_names(&[table])[0]);
    let mut schedule = Schedule::read_sheet(model, table, encoding, sheet.as_deref())
        .and_then(|schedule| if chooses_bars { to_be_designed(schedule) } else { Ok(schedule) })
        .map_err(|error| after_clearing(&folder, error.to_string()))?;
    if let Some(Shard { index, count }) = *shard {
        schedule = schedule.shard(index, count);
    }
    let options = Options { details: *details, pdf: *pdf, ..output.options() };
    let language = options.language.unwrap_or(schedule.model.language);
    for warning in &schedule.warnings {
        complain(&command_lines::warning_line(warning, language));
    }

    let bar = console::progress(schedule.member_count());
    let outcome = write_batch(&schedule, &folder, &options, || bar.inc(1));
    bar.finish_and_clear();
    let overview = outcome.map_err(failure)?;

    for message in overview.error_messages().take(MOST_ERRORS_SHOWN) {
        complain(&failure(format!("{}: {message}", table.display())));
    }
    for doubt in overview.doubts(MOST_ERRORS_SHOWN) {
        complain(&command_lines::doubt_line(table, &doubt, language));
    }
    let written = if chooses_bars { Written::Design } else { Written::Batch };
    say(&(overview.text() + &command_lines::closing_line(written, &folder, language)));
    Ok(ExitStatus::after_many(&overview, output.strict))
}
