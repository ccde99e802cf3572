//! The exit status.

use crate::report::Overview;

/// How a command ends. Status 2, for wrong usage, comes from clap.
#[derive(Clone, Copy)]
pub(super) enum ExitStatus {
    Success = 0,
    /// Something could not be read, analysed or written.
    Error = 1,
    /// A check failed, and `--strict` was given.
    CheckFailed = 3,
}

impl ExitStatus {
    pub(super) fn after_checks(passes: bool, strict: bool) -> Self {
        if strict && !passes { Self::CheckFailed } else { Self::Success }
    }

    pub(super) fn after_many(overview: &Overview, strict: bool) -> Self {
        if overview.errors() > 0 {
            Self::Error
        } else {
            Self::after_checks(overview.failures() + overview.incomplete() == 0, strict)
        }
    }
}
