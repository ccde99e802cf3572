//! The results that are read by people.

use crate::analysis::arrangements::Placement;
use crate::checks::{Check, Omission, Subject, Unchecked};
use crate::codes::{Basis, Step};
use crate::notes::{Assumption, Warning};

/// A name or a sentence for people to read. It prints, and is serialised, in English. Its wording
/// may change from release to release.
#[derive(Debug, Clone, PartialEq)]
pub struct Text(pub(crate) Phrase);

/// What a [`Text`] says. `report::words` puts it into words.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Phrase {
    Warning(Warning),
    Assumption(Assumption),
    Unchecked(Unchecked),
    /// With its reason.
    Omission(Omission),
    Subject(Subject),
    /// A check's subject with its combination, arrangement and position.
    Check(Box<Check>),
    Placement(Placement),
    Basis(Basis),
    Formula(Step),
}

impl From<&Placement> for Text {
    fn from(placement: &Placement) -> Self {
        Self(Phrase::Placement(placement.clone()))
    }
}
