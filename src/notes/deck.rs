//! The assumptions and warnings of a deck.

use crate::codes::vehicles::LoadModel;
use crate::deck::{Joints, LaneRules, Rib};

/// The slab between the members as it is used, in m and Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct SlabValues {
    pub thickness: f64,
    pub modulus: f64,
    pub clear_span: f64,
    pub stiffness_factor: f64,
}

/// An assumption of the analysis of a deck. Texts are the user's own names.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum DeckAssumption {
    Grillage {
        cells_per_span: usize,
    },
    /// Without a `slab`, keyed members are rigid across.
    Joints {
        joints: Joints,
        slab: Option<SlabValues>,
    },
    /// The support lines count from 1.
    Bearings {
        holding_twist: Vec<usize>,
    },
    CrossBeams,
    CrackedTwist,
    GivenTwist {
        section: String,
    },
    SquareVoids {
        section: String,
    },
    NoSelfWeight,
    StrainLimit,
    Creep,
    Lanes {
        traffic: String,
        standard: Option<LoadModel>,
        rules: LaneRules,
    },
    Placings {
        combination: String,
        count: usize,
    },
    PatternsOfWholeSpans,
    DistributionFactors,
}

/// A result of a deck that depends on its grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum HalvedResult {
    LimitFactor,
    Moment,
    Shear,
    Torque,
    Deflection,
}

/// A result of one span that is found again on a finer grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RefinedResult {
    Shear,
    Torque,
    /// Of any of its checks.
    Utilisation,
}

impl RefinedResult {
    pub(crate) const ALL: [Self; 3] = [Self::Shear, Self::Torque, Self::Utilisation];
}

/// A magnitude on the deck's own grid, and on a finer one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct GridGrowth {
    pub result: RefinedResult,
    pub rib: Rib,
    pub from: f64,
    pub to: f64,
}

impl GridGrowth {
    pub(crate) fn change(&self) -> f64 {
        self.to / self.from - 1.0
    }
}

/// The bearings of one support line. All count from 1.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LiftedBearings {
    pub support: usize,
    pub members: Vec<usize>,
}

/// Something in a deck that deserves a second look. Values are in m and N.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum DeckWarning {
    /// The sections are `covered` wide in all.
    SlabWeightLeftOut {
        covered: f64,
        width: f64,
    },
    PrecastWeightShared,
    RigidKeysOnSkew,
    /// In degrees.
    SkewLikeRadians {
        skew: f64,
    },
    /// Both are in N m².
    TwistTooStiff {
        section: String,
        given: f64,
        most: f64,
    },
    /// Only `count` do.
    LanesDoNotFit {
        traffic: String,
        count: usize,
    },
    Uplift {
        combination: String,
        bearings: Vec<LiftedBearings>,
        force: f64,
    },
    Grid {
        combination: String,
        result: HalvedResult,
        change: f64,
    },
    FinerGrid {
        combination: String,
        cells_per_span: usize,
        growths: Vec<GridGrowth>,
    },
    /// The change is that of a member's shear.
    TrafficGrid {
        traffic: String,
        change: f64,
    },
    /// Both moments are for each m of slab.
    SlabCracks {
        combination: String,
        moment: f64,
        cracking_moment: f64,
    },
    SpiralCracks {
        combination: String,
        ribs: Vec<Rib>,
    },
    /// Their elastic moments exceed their resistances.
    LeansOnJoints {
        combination: String,
        ribs: Vec<Rib>,
    },
    TrafficAlone {
        combination: String,
    },
    TorqueNotChecked {
        ribs: Vec<Rib>,
    },
}
