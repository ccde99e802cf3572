//! The model of a schedule.

use std::path::Path;

use crate::input::{Encoding, InputError};
use crate::model::Model;

const TABLE_EXTENSIONS: &[&str] = &["csv", "tsv", "txt", "xlsx", "xlsm", "xlsb", "xls", "ods"];

/// Reads the model, and tells if it seems to have changed places with the table.
pub(super) fn read(model: &Path, table: &Path, encoding: Encoding) -> Result<Model, InputError> {
    Model::read_with(model, encoding).map_err(|error| {
        let is_swapped = has_extension(table, &["toml"]) && has_extension(model, TABLE_EXTENSIONS)
            || model.exists() && Model::read_with(table, encoding).is_ok();
        if !is_swapped || model == table {
            return error;
        }
        let remedy = format!(
            "give the model first: ferrospan batch {} {}",
            table.display(),
            model.display()
        );
        InputError::new(model, None, "the model and the table seem to be swapped", remedy)
    })
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|found| extensions.iter().any(|known| found.eq_ignore_ascii_case(known)))
}
