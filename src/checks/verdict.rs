//! What follows from the outcomes: the verdict, the governing check and what was not checked.

use serde::Serialize;

use super::outcome::worst;
use super::{Check, CheckKind, Checks, Omission, Outcome, Topic};

/// What the checks of a member come to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// Every check that the model asks for was made, and has a utilisation of at most 1.
    Pass,
    /// Some check has a utilisation above 1.
    Fail,
    /// Nothing fails, but something that the model asks for could not be checked.
    Incomplete,
}

/// One entry of the list of what was not checked.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Unchecked {
    /// A topic that is checked nowhere.
    Topic(Topic),
    /// A stretch that a check skipped.
    Stretch(Omission),
}

impl Unchecked {
    pub(crate) fn into_topic(self) -> Topic {
        match self {
            Self::Topic(topic) => topic,
            Self::Stretch(omission) => omission.topic,
        }
    }
}

impl Checks {
    pub(crate) fn made(&self) -> impl Iterator<Item = &Check> {
        self.outcomes.iter().filter_map(Outcome::check)
    }

    fn omissions(&self) -> impl Iterator<Item = &Omission> {
        self.outcomes.iter().filter_map(|outcome| match outcome {
            Outcome::NotChecked(omission) => Some(omission),
            Outcome::Checked(_) => None,
        })
    }

    /// The omissions that withhold a pass.
    pub(crate) fn incomplete(&self) -> impl Iterator<Item = &Omission> {
        self.omissions().filter(|omission| omission.reason.withholds_pass())
    }

    /// The first of the checks with the highest utilisation.
    pub(crate) fn governing(&self) -> Option<&Check> {
        worst(self.made(), |check| check.utilisation())
    }

    /// The highest utilisation among the checks of one kind.
    pub(crate) fn utilisation(&self, kind: CheckKind) -> Option<f64> {
        self.made()
            .filter(|check| check.subject.kind() == kind)
            .map(Check::utilisation)
            .reduce(f64::max)
    }

    /// `None` if there was nothing to check, which is not a pass.
    pub(crate) fn verdict(&self) -> Option<Verdict> {
        if !self.made().all(Check::passes) {
            Some(Verdict::Fail)
        } else if self.incomplete().next().is_some() {
            Some(Verdict::Incomplete)
        } else {
            self.made().next().map(|_| Verdict::Pass)
        }
    }

    /// The topics that no check covers, and then each stretch that a check skipped.
    pub(crate) fn not_checked(&self) -> Vec<Unchecked> {
        // In a deck, only the checks of its members cover a topic.
        let is_covered = |omission: &Omission| {
            let mut alike = self.made().filter(|check| match check.rib {
                Some(rib) => !omission.ribs.is_empty() && rib.member_number().is_some(),
                None => omission.ribs.is_empty(),
            });
            alike.any(|check| check.subject.topic().as_ref() == Some(&omission.topic))
        };
        let omitted = self.omissions().filter(|omission| !is_covered(omission));
        let mut topics: Vec<Topic> = omitted.map(|omission| omission.topic.clone()).collect();
        topics.sort();
        topics.dedup();
        let stretches = self.omissions().filter(|omission| omission.over.is_some()).cloned();
        topics.into_iter().map(Unchecked::Topic).chain(stretches.map(Unchecked::Stretch)).collect()
    }
}
