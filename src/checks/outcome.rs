//! What a check gives: a demand against its limit, or the reason why it was not made.

use super::subject::{Subject, Topic};
use crate::analysis::arrangements::Placement;
use crate::analysis::beam::Case;
use crate::basics::Extent;
use crate::codes::{Basis, Step, Unit, Working};
use crate::deck::Rib;
use crate::notes::Reason;
use crate::section::Bending;

/// Utilisations that differ by less are the same.
const ROUNDING: f64 = 1e-9;

/// The result of trying one check.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Outcome {
    Checked(Check),
    NotChecked(Omission),
}

/// A demand against its limit, at the place where it governs.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Check {
    pub subject: Subject,
    /// In a deck.
    pub rib: Option<Rib>,
    pub combination: Option<String>,
    /// The arrangement, if the combination has several.
    pub placement: Option<Placement>,
    /// Its index among them.
    pub arrangement: usize,
    pub x: Option<f64>,
    /// For a check of the bars of one face, the bending that stretches them.
    pub face: Option<Bending>,
    /// In m, N and Pa, as is the limit. Infinite where a section cannot carry its actions at all.
    pub demand: f64,
    pub limit: f64,
    /// In which both are shown.
    pub unit: Unit,
    pub basis: Basis,
    pub working: Vec<Step>,
    /// For bending, whose demand and limit are factors on the loads.
    pub moments: Option<GoverningMoments>,
}

/// Magnitudes in N m, at the section that first reaches its limit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct GoverningMoments {
    pub demand: f64,
    pub limit: f64,
}

impl Check {
    pub(super) fn new(subject: Subject, demand: f64, limit: f64, unit: Unit, basis: Basis) -> Self {
        Self {
            subject,
            rib: None,
            combination: None,
            placement: None,
            arrangement: 0,
            x: None,
            face: None,
            demand,
            limit,
            unit,
            basis,
            working: Vec::new(),
            moments: None,
        }
    }

    /// The check as one of a combination, under one of its arrangements.
    pub(super) fn under(self, case: Case, arrangement: usize) -> Self {
        Self {
            combination: Some(case.combination.name.clone()),
            placement: case.response.placement(arrangement).cloned(),
            arrangement,
            ..self
        }
    }

    pub(super) fn at(self, x: impl Into<Option<f64>>) -> Self {
        Self { x: x.into(), ..self }
    }

    pub(super) fn on(self, face: Bending) -> Self {
        Self { face: Some(face), ..self }
    }

    pub(super) fn showing(self, working: Working) -> Self {
        Self { working: working.into_steps(), ..self }
    }

    /// The check as one at the loading age, if it is worse than the same one `at_end` of the life.
    pub(super) fn if_worse_at_loading(self, at_end: Option<&Self>) -> Option<Self> {
        let is_worse = self.utilisation() > at_end.map_or(0.0, Self::utilisation) + ROUNDING;
        is_worse.then(|| Self { subject: Subject::AtLoading(Box::new(self.subject)), ..self })
    }

    /// Above 1 the check fails. Infinite if nothing can be carried, or if a value is no number.
    pub(crate) fn utilisation(&self) -> f64 {
        let utilisation = self.demand / self.limit;
        if self.limit > 0.0 && !utilisation.is_nan() { utilisation } else { f64::INFINITY }
    }

    pub(crate) fn passes(&self) -> bool {
        self.utilisation() <= 1.0
    }
}

/// A check that was not made.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Omission {
    pub topic: Topic,
    pub reason: Reason,
    pub combination: Option<String>,
    /// The stretch of the beam that lacks it; `None` for all of the member.
    pub over: Option<Extent>,
    /// Those of a deck that lack it.
    pub ribs: Vec<Rib>,
    /// A limit that the member is past, so that the checks which were made do not hold.
    pub exceeded: Option<Box<Check>>,
}

impl Outcome {
    pub(super) fn check(&self) -> Option<&Check> {
        if let Self::Checked(check) = self { Some(check) } else { None }
    }

    /// A topic that is left out of the whole member.
    pub(crate) fn omitted(topic: Topic, reason: Reason) -> Self {
        Self::NotChecked(Omission {
            topic,
            reason,
            combination: None,
            over: None,
            ribs: Vec::new(),
            exceeded: None,
        })
    }

    /// No pass, if there is a `check` and it fails.
    pub(super) fn exceeded(topic: Topic, reason: Reason, check: Option<Check>) -> Option<Self> {
        let exceeded = Some(Box::new(check.filter(|check| !check.passes())?));
        let ribs = Vec::new();
        Some(Self::NotChecked(Omission {
            topic,
            reason,
            combination: None,
            over: None,
            ribs,
            exceeded,
        }))
    }

    /// A topic that is left out along a stretch of the beam under one combination.
    pub(super) fn skipped(case: Case, topic: Topic, reason: Reason, over: Extent) -> Self {
        Self::NotChecked(Omission {
            topic,
            reason,
            combination: Some(case.combination.name.clone()),
            over: Some(over),
            ribs: Vec::new(),
            exceeded: None,
        })
    }

    /// An omission for each run of the envelope's points that has the same reason. `gaps` has an
    /// entry for each point.
    pub(super) fn skipped_points(case: Case, topic: &Topic, gaps: &[Option<Reason>]) -> Vec<Self> {
        let points = &case.response.forces.envelope;
        let mut outcomes = Vec::new();
        let mut first = 0;
        for run in gaps.chunk_by(|a, b| a == b) {
            let over = Extent::new(points[first].at.x, points[first + run.len() - 1].at.x);
            outcomes.extend(run[0].map(|reason| Self::skipped(case, topic.clone(), reason, over)));
            first += run.len();
        }
        outcomes
    }
}

impl From<Check> for Outcome {
    fn from(check: Check) -> Self {
        Self::Checked(check)
    }
}

/// The first of some items at which `value` is greatest, but for rounding.
pub(crate) fn worst<T>(items: impl IntoIterator<Item = T>, value: impl Fn(&T) -> f64) -> Option<T> {
    let mut items = items.into_iter();
    let mut worst = items.next()?;
    let past_rounding = |value: f64| value * (1.0 + ROUNDING.copysign(value));
    let mut to_beat = past_rounding(value(&worst));
    items.for_each(|item| {
        let next = value(&item);
        if next.total_cmp(&to_beat).is_gt() {
            to_beat = past_rounding(next);
            worst = item;
        }
    });
    Some(worst)
}
