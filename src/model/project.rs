//! The title block of a calculation.

use crate::input::syntax::{Fault, Field};

/// What `[project]` gives. Whatever it leaves out is empty.
#[derive(Debug, Clone, Default)]
pub(crate) struct Project {
    pub name: String,
    pub number: String,
    pub by: String,
    pub checked: String,
    pub date: String,
    pub revision: String,
}

pub(super) fn read(field: Field) -> Result<Project, Fault> {
    let block = field.block()?;
    let text = |key: &str| Ok(block.maybe(key, Field::text)?.unwrap_or_default().to_owned());
    Ok(Project {
        name: text("name")?,
        number: text("number")?,
        by: text("by")?,
        checked: text("checked")?,
        date: text("date")?,
        revision: text("revision")?,
    })
}
