//! The names of what is checked: the kind of a check, its exact subject, and the topics that a reader looks for.

use serde::Serialize;

use crate::codes::{DetailingRule, State};
use crate::model::Model;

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
    /// Of a prestressed member when its loads arrive, and not at the end of its life.
    AtLoading(Box<Subject>),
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
            Self::AtLoading(subject) => subject.kind(),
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
    EffectiveFlange,
    FlangeCracking,
    FlangeShear,
    EllTorsion,
    Punching,
    StaticEquilibrium,
    Stability,
    Fire,
    Fatigue,
    /// The member with design strengths that its materials can have.
    TrueMaterials,
    /// The member as its schedule shows it, which may differ from the one that was analysed.
    ScheduledMember,
}
