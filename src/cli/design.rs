//! `ferrospan design`: the bars of one model, or of each row of a table.

use super::arguments::DesignArguments;
use super::batch::{self, TableJob};
use super::exit::ExitStatus;
use super::run::{self, ModelJob};
use crate::input::Encoding;

pub(super) fn design(
    arguments: &DesignArguments,
    encoding: Encoding,
) -> Result<ExitStatus, String> {
    let DesignArguments { model, table, rows, output } = arguments;
    match table {
        Some(table) => {
            batch::batch(TableJob { model, table, rows, output, chooses_bars: true }, encoding)
        }
        None => run::run_one(model, ModelJob::Design, encoding, output),
    }
}
