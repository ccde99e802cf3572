//! What is wrong with the input, before it is joined with the file's name and text.

use super::place::Place;
use crate::input::InputError;

/// What is wrong and what to do about it, wherever it stands.
#[derive(Debug, Clone)]
pub(crate) struct Complaint {
    pub cause: String,
    pub remedy: String,
}

impl Complaint {
    pub(crate) fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { cause: cause.into(), remedy: remedy.into() }
    }

    pub(crate) fn at(self, place: Place) -> Fault {
        Fault::new(place, self.cause, self.remedy)
    }
}

/// A key whose absence is the cause of a fault.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MissingKey {
    pub name: &'static str,
    /// What it is needed for, if that is not plain.
    pub purpose: Option<&'static str>,
}

/// What is wrong at one place.
#[derive(Debug, Clone)]
pub(crate) enum Fault {
    At {
        place: Place,
        cause: String,
        remedy: String,
        /// The key whose absence is the cause, if that is so.
        missing_key: Option<MissingKey>,
    },
    /// In another file, which the model refers to.
    Elsewhere(InputError),
}

impl Fault {
    pub(crate) fn new(place: Place, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self::At { place, cause: cause.into(), remedy: remedy.into(), missing_key: None }
    }

    /// The fault as one that comes from the absence of a key, in its table or in one around that.
    #[must_use]
    pub(crate) fn for_want_of(mut self, name: &'static str, purpose: Option<&'static str>) -> Self {
        if let Self::At { missing_key, .. } = &mut self {
            *missing_key = Some(MissingKey { name, purpose });
        }
        self
    }
}
