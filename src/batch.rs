//! Runs a schedule: `results` analyses each member, and `report` writes it.

use std::path::Path;

use crate::analysis::Detail;
use crate::model::Schedule;
use crate::report::batch::{BatchWriter, MemberWriter};
use crate::report::folder::Folder;
use crate::report::{Options, Overview, WriteError};
use crate::results::{self, Analysis};

/// Analyses every member of a schedule on rayon's threads, and writes `results.csv`, `results.xlsx`
/// and an overview into `folder`; with [`Options::pdf`], also `calculations.pdf`. The files are the
/// same for any number of threads. `tick` is called as each member is done.
///
/// ```
/// use ferrospan::{Encoding, Schedule, report};
///
/// let [model, table] = ["models/floor_beam.toml", "models/floor_schedule.csv"];
/// let schedule = Schedule::read(model, table, Encoding::default())?;
/// let folder = tempfile::tempdir()?;
/// let overview = report::write_batch(&schedule, folder.path(), &Default::default(), || ())?;
/// assert_eq!(overview.errors(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The folder or a file cannot be written. A member that cannot be analysed is a row of the results.
pub fn write_batch(
    schedule: &Schedule,
    folder: &Path,
    options: &Options,
    tick: impl Fn() + Sync,
) -> Result<Overview, WriteError> {
    let output = Folder::open(folder)?;
    let member_writer = MemberWriter::new(schedule, folder, options);
    let mut batch_writer = BatchWriter::start(output, &member_writer, options)?;

    let detail = if options.details || options.pdf { Detail::Full } else { Detail::Summary };
    let write_member = |member: usize, outcome: Result<Analysis, String>| {
        member_writer.write(member, &outcome).inspect(|_| tick())
    };
    results::batch::run(schedule, detail, write_member, |row| batch_writer.append(row?))?;
    batch_writer.finish(schedule)
}
