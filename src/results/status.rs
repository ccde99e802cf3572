//! Whether a part carries its loads.

use serde::Serialize;

/// Whether a part carries its loads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// It does.
    Ok,
    /// It does not, so it has no deflections or stresses.
    BeyondLimit,
}

impl Status {
    pub(crate) fn of(is_carried: bool) -> Self {
        if is_carried { Self::Ok } else { Self::BeyondLimit }
    }
}
