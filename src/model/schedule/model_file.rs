//! The model of a schedule, and the parameters that it requires of every row.

use std::path::Path;

use crate::input::syntax::{Fault, Field};
use crate::input::{Encoding, InputError, parameters};
use crate::model::Model;
use crate::model::format::FILE;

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

/// The indices of the parameters under `required`.
pub(super) fn required(model: &Model) -> Result<Vec<usize>, InputError> {
    let source = &model.source;
    let index = |name: Field| parameters::index(source.defaults(), name.text()?, name.place());
    let read = || -> Result<Vec<usize>, Fault> {
        Field::root(&FILE, &source.root)
            .block()?
            .items("required")?
            .into_iter()
            .map(index)
            .collect()
    };
    read().map_err(|fault| source.locate(fault))
}
