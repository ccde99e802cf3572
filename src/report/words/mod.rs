//! The one place where warnings, assumptions, reasons and labels are put into words.

mod assumptions;
mod materials;
mod reasons;
mod traffic;
mod warnings;

pub(crate) use assumptions::assumption;
pub(crate) use warnings::warning;

use crate::analysis::Analysis;
use crate::model::{Model, Schedule};
use crate::notes::Warning;

fn sentences(warnings: &[Warning]) -> Vec<String> {
    warnings.iter().map(warning).collect()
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
    pub(crate) fn assumptions(&self) -> Vec<String> {
        self.notes().assumptions.iter().map(assumption).collect()
    }
}
