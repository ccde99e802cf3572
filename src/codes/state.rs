//! The states in which a member is analysed.

use serde::Serialize;

/// Which strengths and diagrams a section uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum State {
    /// Service strengths, tension in the concrete, and stiffening.
    Service,
    /// The service state after creep and shrinkage. Only a beam has it.
    LongTerm,
    /// Design strengths and no tension.
    Strength,
}

impl State {
    /// Those in which every section is analysed.
    pub(crate) const ALL: [Self; 2] = [Self::Service, Self::Strength];

    /// Its name in model files and results.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Service => "service",
            Self::LongTerm => "long-term",
            Self::Strength => "strength",
        }
    }
}
