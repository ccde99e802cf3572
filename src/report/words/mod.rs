//! The one place where warnings, assumptions, reasons and labels are put into words.

mod assumptions;
mod calculator;
pub(crate) mod deck;
pub(crate) mod floor;
pub(crate) mod labels;
mod materials;
pub(crate) mod prestress;
mod prestress_terms;
pub(crate) mod reasons;
pub(crate) mod schedule;
mod terms;
#[cfg(test)]
mod tests;
mod torsion;
mod traffic;
mod warnings;
pub(crate) mod working;

use std::fmt;

use serde::{Serialize, Serializer};

pub(crate) use assumptions::assumption;
pub(crate) use warnings::warning;

use crate::model::{Model, Schedule};
use crate::notes::Warning;
use crate::results::{Analysis, Phrase, Text, Unit};

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&match &self.0 {
            Phrase::Warning(warning) => warnings::warning(warning).english,
            Phrase::Assumption(assumption) => assumptions::assumption(assumption).english,
            Phrase::Unchecked(entry) => reasons::unchecked(entry).english,
            Phrase::Omission(omission) => reasons::omission(omission).english,
            Phrase::Subject(subject) => labels::subject(subject).english,
            Phrase::Check(check) => labels::check_name(check).english,
            Phrase::Placement(placement) => labels::placement(placement).english,
            Phrase::Basis(basis) => labels::basis(*basis).english,
            Phrase::Formula(step) => labels::formula(step).english,
        })
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&labels::unit(*self).english)
    }
}

impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&labels::unit(*self).english)
    }
}

fn sentences(warnings: &[Warning]) -> Vec<String> {
    warnings.iter().map(|entry| warning(entry).english).collect()
}

impl Model {
    /// What is valid in the input but deserves a second look.
    pub fn warnings(&self) -> &[String] {
        self.worded_warnings.get_or_init(|| sentences(&self.notes.warnings))
    }
}

impl Schedule {
    /// What deserves a second look in the model or in the table as a whole.
    pub fn warnings(&self) -> &[String] {
        self.worded_warnings.get_or_init(|| sentences(&self.warnings))
    }
}

impl Analysis {
    /// What deserves a second look, in the input or in the results.
    pub fn warnings(&self) -> &[String] {
        self.worded_warnings.get_or_init(|| sentences(&self.notes.warnings))
    }
}
