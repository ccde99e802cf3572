//! Why a workbook cannot be read.

use std::fmt::Display;
use std::path::Path;

use crate::input::InputError;
use crate::input::sheet::limits::TooLarge;

pub(super) enum WorkbookFailure {
    TooLarge,
    Damaged(String),
}

impl WorkbookFailure {
    pub(super) fn damaged(cause: impl Display) -> Self {
        Self::Damaged(cause.to_string())
    }

    pub(super) fn in_file(self, path: &Path) -> InputError {
        let Self::Damaged(cause) = self else { return TooLarge.in_file(path) };
        let remedy = "save it again as .xlsx without a password, or as CSV";
        InputError::new(path, None, format!("the workbook cannot be read: {cause}"), remedy)
    }
}

impl From<TooLarge> for WorkbookFailure {
    fn from(_: TooLarge) -> Self {
        Self::TooLarge
    }
}

impl<E: std::error::Error> From<E> for WorkbookFailure {
    fn from(error: E) -> Self {
        Self::damaged(error)
    }
}
