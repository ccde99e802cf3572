//! `ferrospan batch`: one member for each row of a table.

use super::arguments::{BatchArguments, Shard};
use super::console::{self, complain, failure, say};
use super::exit::ExitStatus;
use super::paths::{after_clearing, folder_names};
use crate::batch::write_batch;
use crate::input::Encoding;
use crate::model::Schedule;
use crate::report::Options;
use crate::report::terminal::{self, Written};

/// Errors of rows beyond this many are left to `results.csv`.
const MOST_ERRORS_SHOWN: usize = 20;

pub(super) fn batch(arguments: &BatchArguments, encoding: Encoding) -> Result<ExitStatus, String> {
    let BatchArguments { model, table, sheet, details, pdf, shard, output } = arguments;
    let folder = output.out.join(&folder_names(&[table])[0]);
    let mut schedule = Schedule::read_sheet(model, table, encoding, sheet.as_deref())
        .map_err(|error| after_clearing(&folder, error.to_string()))?;
    if let Some(Shard { index, count }) = *shard {
        schedule = schedule.shard(index, count);
    }
    let options = Options { details: *details, pdf: *pdf, ..output.options() };
    let language = options.language.unwrap_or(schedule.model.language);
    for warning in &schedule.warnings {
        complain(&terminal::warning_line(warning, language));
    }

    let bar = console::progress(schedule.member_count());
    let outcome = write_batch(&schedule, &folder, &options, || bar.inc(1));
    bar.finish_and_clear();
    let overview = outcome.map_err(failure)?;

    for message in overview.error_messages().take(MOST_ERRORS_SHOWN) {
        complain(&failure(format!("{}: {message}", table.display())));
    }
    for doubt in overview.doubts(MOST_ERRORS_SHOWN) {
        complain(&terminal::doubt_line(table, &doubt, language));
    }
    say(&(overview.text() + &terminal::closing_line(Written::Batch, &folder, language)));
    Ok(ExitStatus::after_many(&overview, output.strict))
}
