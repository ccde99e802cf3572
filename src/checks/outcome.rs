//! What a check gives: a demand against its limit, or the reason why it was not made.

use serde::Serialize;

use crate::analysis::arrangements::Placement;
use crate::analysis::beam::Case;
use crate::basics::Extent;
use crate::codes::{Basis, DetailingRule, State, Step, Unit, Working};
use crate::deck::Rib;
use crate::model::Model;
use crate::notes::Reason;
use crate::section::Bending;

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
    /// The beam against its strain limits.
    Bending,
    /// Shear.
    Shear,
    /// The bars that are cut off, against the moment as shear shifts it.
    Curtailment,
    /// The share of the elastic moment that a section which cannot turn must carry.
    Redistribution,
    /// Torsion against its design resistance.
    Torsion,
    /// The width of normal cracks.
    CrackWidth,
    /// The deflection of a span.
    Deflection,
    /// A section under its axial force, or under given actions.
    Section,
    /// A torque against the mean estimate of the strength, which is no design resistance.
    TorqueEstimate,
    /// The amounts, spacing and anchorage of bars and stirrups.
    Detailing,
    /// A stress of a prestressed member, at the jack, at transfer or in service.
    Stress,
    /// The concrete round the tendons, which must stay compressed.
    Decompression,
}

impl CheckKind {
    /// In the order of a batch's columns.
    pub(crate) const ALL: [Self; 10] = [
        Self::Bending,
        Self::Shear,
        Self::Curtailment,
        Self::Redistribution,
        Self::Torsion,
        Self::CrackWidth,
        Self::Deflection,
        Self::Section,
        Self::TorqueEstimate,
        Self::Detailing,
    ];

    /// Those that only members with tendons have, in columns of their own.
    pub(crate) fn of_tendons(model: &Model) -> &'static [Self] {
        match model.beam.as_ref().is_some_and(|beam| !beam.tendons.is_empty()) {
            true => &[Self::Stress, Self::Decompression],
            false => &[],
        }
    }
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
    Shear,
    Curtailment,
    Redistribution,
    Torsion,
    TorqueEstimate,
    CrackWidth,
    /// With the short-term loads on top.
    TotalCrackWidth,
    Detailing(DetailingRule),
    /// `span` counts from 1.
    Deflection {
        span: usize,
    },
    Stress(StressedPart),
    Decompression,
}

/// Whose stress is held against a limit, and when if not in service. Tendons count from 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum StressedPart {
    TendonAtJack { number: usize },
    TendonAtTransfer { number: usize },
    ConcreteAtTransfer,
    Concrete,
    Topping,
    Bars,
    Tendon { number: usize },
}

impl Subject {
    pub(crate) fn kind(&self) -> CheckKind {
        match self {
            Self::AxialForce { .. } | Self::SectionAction { .. } => CheckKind::Section,
            Self::Bending(_) => CheckKind::Bending,
            Self::Shear => CheckKind::Shear,
            Self::Curtailment => CheckKind::Curtailment,
            Self::Redistribution => CheckKind::Redistribution,
            Self::Torsion => CheckKind::Torsion,
            Self::TorqueEstimate => CheckKind::TorqueEstimate,
            Self::CrackWidth | Self::TotalCrackWidth => CheckKind::CrackWidth,
            Self::Deflection { .. } => CheckKind::Deflection,
            Self::Detailing(_) => CheckKind::Detailing,
            Self::Stress(_) => CheckKind::Stress,
            Self::Decompression => CheckKind::Decompression,
        }
    }

    /// The topic that this check covers, if a reader would look for it under one.
    pub(super) fn topic(&self) -> Option<Topic> {
        match self {
            Self::Bending(State::Strength) => Some(Topic::BendingStrength),
            Self::Shear => Some(Topic::Shear),
            Self::CrackWidth | Self::TotalCrackWidth => Some(Topic::CrackWidths),
            Self::Deflection { .. } => Some(Topic::Deflection),
            Self::Stress(StressedPart::Tendon { .. }) => Some(Topic::ServiceStresses),
            Self::Decompression => Some(Topic::Decompression),
            _ => None,
        }
    }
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

    /// Above 1 the check fails. Infinite if nothing can be carried, or if a value is no number.
    pub(crate) fn utilisation(&self) -> f64 {
        let utilisation = self.demand / self.limit;
        if self.limit > 0.0 && !utilisation.is_nan() { utilisation } else { f64::INFINITY }
    }

    pub(crate) fn passes(&self) -> bool {
        self.utilisation() <= 1.0
    }
}

/// What a reader might take to have been checked, in the order in which it is listed.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    BendingStrength,
    /// The strength under a load case or a traffic, by its name.
    StrengthUnderCase(String),
    StrengthUnderTraffic(String),
    Deflection,
    Shear,
    Curtailment,
    Redistribution,
    CrackWidths,
    CreepAndShrinkage,
    PatternedLoading,
    PatternsAcross,
    Traffic,
    PrestressLosses,
    Decompression,
    ShearAtEnds,
    CracksAtTransfer,
    AnchorageZones,
    ToppingJoint,
    HollowCoreRules,
    Handling,
    TorsionResistance,
    GirderPlates,
    DeckSlab,
    DeckKeys,
    Bearings,
    /// That a check would pass on a finer grid too.
    Convergence(CheckKind),
    ServiceStresses,
    LeastEccentricity,
    Anchorage,
    Detailing,
    SteelIntoSupports,
    BarLengths,
    LapsAndTopEnds,
    DurabilityCover,
    FlangeCracking,
    FlangeShear,
    EllTorsion,
    StaticEquilibrium,
    Stability,
    Fire,
    Fatigue,
    /// The member as its schedule shows it, which may differ from the one that was analysed.
    ScheduledMember,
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
        })
    }

    /// A topic that is left out along a stretch of the beam under one combination.
    pub(super) fn skipped(case: Case, topic: Topic, reason: Reason, over: Extent) -> Self {
        Self::NotChecked(Omission {
            topic,
            reason,
            combination: Some(case.combination.name.clone()),
            over: Some(over),
            ribs: Vec::new(),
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

/// The first of some items at which `value` is greatest.
pub(crate) fn worst<T>(items: impl IntoIterator<Item = T>, value: impl Fn(&T) -> f64) -> Option<T> {
    let valued = items.into_iter().map(|item| (value(&item), item));
    valued.min_by(|(a, _), (b, _)| b.total_cmp(a)).map(|(_, item)| item)
}
