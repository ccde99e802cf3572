//! What follows from the outcomes: the verdict, the governing check and what was not checked.

use serde::Serialize;

use super::outcome::worst;
use super::{Check, Checks, Outcome, Topic};

/// What the checks of a member come to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// Every check that was made has a utilisation of at most 1.
    Pass,
    /// Some check has a utilisation above 1.
    Fail,
}

impl Checks {
    pub(crate) fn made(&self) -> impl Iterator<Item = &Check> {
        self.outcomes.iter().filter_map(|outcome| match outcome {
            Outcome::Checked(check) => Some(check),
            Outcome::NotChecked(_) => None,
        })
    }

    /// The first of the checks with the highest utilisation.
    pub(crate) fn governing(&self) -> Option<&Check> {
        worst(self.made(), |check| check.utilisation())
    }

    /// `None` if nothing was checked, which is not a pass.
    pub(crate) fn verdict(&self) -> Option<Verdict> {
        self.made().next()?;
        Some(if self.made().all(Check::passes) { Verdict::Pass } else { Verdict::Fail })
    }

    /// The topics that were left out and that no other check covers.
    pub(crate) fn not_checked(&self) -> Vec<Topic> {
        let omitted = self.outcomes.iter().filter_map(|outcome| match outcome {
            Outcome::NotChecked(omission) => Some(omission.topic),
            Outcome::Checked(_) => None,
        });
        let is_covered =
            |topic: &Topic| self.made().any(|check| check.subject.topic() == Some(*topic));
        let mut topics: Vec<Topic> = omitted.filter(|topic| !is_covered(topic)).collect();
        topics.sort();
        topics.dedup();
        topics
    }
}
