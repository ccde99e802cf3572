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

/// What is wrong at one place.
#[derive(Debug, Clone)]
pub(crate) enum Fault {
    At {
        place: Place,
        cause: String,
        remedy: String,
    },
    /// In another file, which the model refers to.
    Elsewhere(InputError),
}

impl Fault {
    pub(crate) fn new(place: Place, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self::At { place, cause: cause.into(), remedy: remedy.into() }
    }
}
