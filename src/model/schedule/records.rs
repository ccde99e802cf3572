//! Schedules whose members are given in code.

use std::path::Path;

use serde_json::{Value, json};

use super::Schedule;
use super::gathering::{GatheredMembers, no_members};
use super::layout::SheetLayout;
use super::vocabulary::Vocabulary;
use crate::input::InputError;
use crate::input::sheet::Worksheet;
use crate::model::Model;

/// It stands for a file's name in errors.
const NAME: &str = "rows";

impl Schedule {
    /// One member for each of the `records`, which are maps from headings to cells.
    pub(crate) fn of_records(model: Model, records: &[Value]) -> Result<Self, InputError> {
        let path = Path::new(NAME);
        if records.is_empty() {
            return Err(InputError::new(
                path,
                None,
                "there are no rows",
                "give one for each member",
            ));
        }
        let vocabulary = Vocabulary::new(&model);
        let layout =
            SheetLayout::of_records(path, Worksheet::of_records(path, records)?, &vocabulary)?;
        if layout.tables[0].settings.is_empty() {
            return Err(no_members(path, &[layout], &vocabulary));
        }
        let gathered = GatheredMembers::of_layout(layout, &vocabulary);
        Self::new(model, path, vocabulary, gathered)
    }

    /// The model as it stands, as the one member of a table without columns.
    pub(crate) fn of_model(model: Model) -> Result<Self, InputError> {
        let path = Path::new(NAME);
        let vocabulary = Vocabulary::new(&model);
        let sheet = Worksheet::of_records(path, &[json!({})])?;
        let gathered = GatheredMembers::of_layout(
            SheetLayout::of_records(path, sheet, &vocabulary)?,
            &vocabulary,
        );
        Self::new(model, path, vocabulary, gathered)
    }
}
