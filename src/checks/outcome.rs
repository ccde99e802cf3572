//! What a check gives: a demand against its limit, or the reason why it was not made.

use serde::Serialize;

use crate::analysis::arrangements::Placement;
use crate::analysis::beam::Case;
use crate::basics::Extent;
use crate::codes::{Basis, State, Step, Unit, Working};
use crate::notes::Reason;

/// The result of trying one check.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Outcome {
    Checked(Check),
    NotChecked(Omission),
}

/// The kind of a check. Its name in results is stable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CheckKind {
    /// A section under its axial force, or under given actions.
    Section,
    /// The beam against its strain limits.
    Bending,
    /// Shear.
    Shear,
    /// Torsion.
    Torsion,
    /// The width of normal cracks.
    CrackWidth,
    /// The deflection of a span.
    Deflection,
}

/// What exactly was held against a limit.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Subject {
    AxialForce {
        section: String,
    },
    SectionAction {
        section: String,
        action: String,
    },
    Bending(State),
    /// `span` counts from 1.
    Deflection {
        span: usize,
    },
    TorqueEstimate,
    Shear,
    CrackWidth,
    /// With the short-term loads on top.
    TotalCrackWidth,
}

impl Subject {
    pub(crate) fn kind(&self) -> CheckKind {
        match self {
            Self::AxialForce { .. } | Self::SectionAction { .. } => CheckKind::Section,
            Self::Bending(_) => CheckKind::Bending,
            Self::Deflection { .. } => CheckKind::Deflection,
            Self::TorqueEstimate => CheckKind::Torsion,
            Self::Shear => CheckKind::Shear,
            Self::CrackWidth | Self::TotalCrackWidth => CheckKind::CrackWidth,
        }
    }

    /// The topic that this check covers, if a reader would look for it under one.
    pub(super) fn topic(&self) -> Option<Topic> {
        match self {
            Self::Bending(State::Strength) => Some(Topic::BendingStrength),
            Self::Deflection { .. } => Some(Topic::Deflection),
            Self::Shear => Some(Topic::Shear),
            Self::CrackWidth | Self::TotalCrackWidth => Some(Topic::CrackWidths),
            Self::AxialForce { .. }
            | Self::SectionAction { .. }
            | Self::Bending(_)
            | Self::TorqueEstimate => None,
        }
    }
}

/// A demand against its limit, at the place where it governs.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Check {
    pub subject: Subject,
    pub combination: Option<String>,
    /// The arrangement, if the combination has several.
    pub placement: Option<Placement>,
    pub x: Option<f64>,
    /// In m, N and Pa, as is the limit.
    pub demand: f64,
    pub limit: f64,
    /// In which both are shown.
    pub unit: Unit,
    pub basis: Basis,
    pub working: Vec<Step>,
}

impl Check {
    pub(super) fn new(subject: Subject, demand: f64, limit: f64, unit: Unit, basis: Basis) -> Self {
        Self {
            subject,
            combination: None,
            placement: None,
            x: None,
            demand,
            limit,
            unit,
            basis,
            working: Vec::new(),
        }
    }

    /// The check as one of a combination, under one of its arrangements.
    pub(super) fn under(self, case: Case, arrangement: usize) -> Self {
        Self {
            combination: Some(case.combination.name.clone()),
            placement: case.response.placement(arrangement).cloned(),
            ..self
        }
    }

    pub(super) fn at(self, x: impl Into<Option<f64>>) -> Self {
        Self { x: x.into(), ..self }
    }

    pub(super) fn showing(self, working: Working) -> Self {
        Self { working: working.into_steps(), ..self }
    }

    /// Above 1 the check fails. Infinite if nothing can be carried.
    pub(crate) fn utilisation(&self) -> f64 {
        if self.limit > 0.0 { self.demand / self.limit } else { f64::INFINITY }
    }

    pub(crate) fn passes(&self) -> bool {
        self.utilisation() <= 1.0
    }
}

/// What a reader might take to have been checked, in the order in which it is listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    BendingStrength,
    Deflection,
    Shear,
    CrackWidths,
    CreepAndShrinkage,
    PatternedLoading,
    Traffic,
    PrestressLosses,
    TorsionResistance,
    GirderPlates,
    Anchorage,
    Detailing,
    Stability,
    Fire,
    Fatigue,
}

/// A check that was not made.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Omission {
    pub topic: Topic,
    pub reason: Reason,
    pub combination: Option<String>,
    /// The stretch of the beam that lacks it; `None` for all of the member.
    pub over: Option<Extent>,
}

impl Outcome {
    /// A topic that is left out of the whole member.
    pub(super) fn omitted(topic: Topic, reason: Reason) -> Self {
        Self::NotChecked(Omission { topic, reason, combination: None, over: None })
    }

    /// A topic that is left out all along the beam under one combination.
    pub(super) fn omitted_under(case: Case, topic: Topic, reason: Reason) -> Self {
        let over = Extent::new(0.0, case.member.model.layout.length());
        Self::NotChecked(Omission {
            topic,
            reason,
            combination: Some(case.combination.name.clone()),
            over: Some(over),
        })
    }
}

impl From<Check> for Outcome {
    fn from(check: Check) -> Self {
        Self::Checked(check)
    }
}

/// The first of some items at which `value` is greatest.
pub(super) fn worst<T>(items: impl IntoIterator<Item = T>, value: impl Fn(&T) -> f64) -> Option<T> {
    items.into_iter().min_by(|a, b| value(b).total_cmp(&value(a)))
}
