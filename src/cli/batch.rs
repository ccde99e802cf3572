//! `ferrospan batch`: one member for each row of a table.

use super::arguments::{BatchArguments, Shard};
use super::console::{self, complain, failure, say};
use super::exit::ExitStatus;
use super::paths::{after_clearing, folder_names};
use crate::batch::write_batch;
use crate::input::Encoding;
use crate::model::Schedule;
use crate::report::Options;
use crate::report::names::{REPORT_FILE, RESULTS_FILE};

/// Errors of rows beyond this many are left to `results.csv`.
const MOST_ERRORS_SHOWN: usize = 20;

pub(super) fn batch(arguments: &BatchArguments, encoding: Encoding) -> Result<ExitStatus, String> {
    let BatchArguments { model, table, sheet, details, shard, output } = arguments;
    let folder = output.out.join(&folder_names(&[table])[0]);
    let mut schedule = Schedule::read_sheet(model, table, encoding, sheet.as_deref())
        .map_err(|error| after_clearing(&folder, error.to_string()))?;
    if let Some(Shard { index, count }) = *shard {
        schedule = schedule.shard(index, count);
    }
    for warning in schedule.warnings() {
        complain(&format!("Warning: {warning}"));
    }

    let options = Options { details: *details, ..output.options() };
    let bar = console::progress(schedule.member_count());
    let outcome = write_batch(&schedule, &folder, &options, || bar.inc(1));
    bar.finish_and_clear();
    let overview = outcome.map_err(failure)?;

    for message in overview.error_messages().take(MOST_ERRORS_SHOWN) {
        complain(&failure(format!("{}: {message}", table.display())));
    }
    for doubt in overview.doubts(MOST_ERRORS_SHOWN) {
        complain(&format!("No pass: {}: {doubt}", table.display()));
    }
    say(&format!(
        "{}Results: {}, with an overview in {REPORT_FILE}",
        overview.text(),
        folder.join(RESULTS_FILE).display()
    ));
    Ok(ExitStatus::after_many(&overview, output.strict))
}
