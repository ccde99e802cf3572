//! What deserves a second look, in the input or in the results.

use super::prestress::PrestressWarning;
use super::schedule::ScheduleWarning;
use super::{DeckWarning, FloorWarning};
use crate::basics::Extent;
use crate::codes::{State, StirrupFault};
use crate::deck::Rib;
use crate::input::InputWarning;
use crate::section::Bending;

/// A property of a material that depends on its strength.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum MaterialProperty {
    CharacteristicStrength,
    DesignStrength,
    DesignCompressiveStrength,
    StirrupStrength,
    TensileStrength,
    DesignTensileStrength,
    Modulus,
}

/// A property with its value, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct PropertyValue {
    pub property: MaterialProperty,
    pub value: f64,
}

impl MaterialProperty {
    pub(crate) fn at(self, value: f64) -> PropertyValue {
        PropertyValue { property: self, value }
    }
}

/// A result that depends on the grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum GridResult {
    Deflection,
    LimitFactor,
}

/// Something that deserves a second look. Texts are the user's own names.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Warning {
    // Files and schedules.
    Input(InputWarning),
    Schedule(ScheduleWarning),
    UnusedParameter {
        name: String,
    },
    UnmatchedColumn {
        heading: String,
        nearest: Option<String>,
    },
    EmptyCell {
        heading: String,
    },
    TotalRow {
        line: usize,
    },

    // Materials and sections.
    WeakerThanClass {
        material: String,
        lowered: Vec<PropertyValue>,
    },
    ImpossibleStrength(OverstatedStrength),
    DesignAboveClass(OverstatedStrength),
    UnfactoredSteel {
        steel: String,
    },
    BarsOnOneSide {
        section: String,
    },
    LongTermWithoutDeadLoad {
        combination: String,
    },
    TestSpecimen {
        concrete: String,
    },
    BondNotConsidered {
        section: String,
    },
    UnusualUnitWeight {
        unit_weight: f64,
    },
    BarsDoNotFit {
        section: String,
        count: usize,
        diameter: f64,
        width: f64,
    },
    TooMuchSteel {
        section: String,
        ratio: f64,
    },
    RjazanovTable {
        section: String,
        is_capped: bool,
    },
    CurveDips {
        section: String,
    },
    CurveFalls {
        section: String,
    },
    AxialForceNotCarried {
        section: String,
        state: State,
    },
    StrainInCrackingJump {
        action: String,
    },

    // The beam.
    Floor(FloorWarning),
    Deck(DeckWarning),
    /// The warning of a beam, for the first of some ribs of a deck. It holds for the others too.
    OfRibs {
        ribs: Vec<Rib>,
        warning: Box<Self>,
    },
    SecondOrderLeftOut {
        section: String,
    },
    CellsDivided,
    /// The user's `axle_factor` stands in place of a standard vehicle's dynamic `allowance`.
    DynamicAllowanceReplaced {
        traffic: String,
        allowance: f64,
        axle_factor: f64,
    },
    UnusedTraffic {
        traffic: String,
    },
    UnusedCase {
        case: String,
    },
    FailsAsItCracks {
        combination: String,
        x: f64,
    },
    GridTooCoarse {
        combination: String,
        result: GridResult,
        change: f64,
        is_users_grid: bool,
    },
    /// Supports and spans count from 1.
    Uplift {
        combination: String,
        supports: Vec<usize>,
    },
    /// Under the factors for static equilibrium, though under no combination.
    Tips {
        support: usize,
        pull: f64,
    },
    DeepSpans {
        spans: Vec<usize>,
    },
    YieldInService {
        x: f64,
    },

    // Checks.
    UnfactoredStrength,
    CaseNotInStrength {
        case: String,
    },
    TrafficNotInStrength {
        traffic: String,
    },
    Prestress(PrestressWarning),
    StirrupsDoNotCount {
        over: Extent,
        spacing: f64,
        fault: StirrupFault,
    },
    /// `eurocode` is VRd,c.
    DeepWithoutStirrups {
        combination: String,
        x: f64,
        shear: f64,
        resistance: f64,
        eurocode: f64,
    },
    BrittleFace {
        section: String,
        bending: Bending,
    },
    LargeRedistribution {
        combination: String,
        x: f64,
        delta: f64,
        least_delta: f64,
    },
    HingeTooLong {
        length: f64,
        x: f64,
        longest: f64,
    },
    TorsionNeedsStirrups {
        combination: String,
    },
    TorsionOfHighStrength,

    // Torsion along the beam.
    TorqueAboveEstimate {
        combination: String,
        x: f64,
    },
    TorqueAboveHalfEstimate {
        combination: String,
        x: f64,
    },
    EstimateTestedOnSmallBoxes,
    LengthWithoutEstimate {
        combination: String,
    },

    // Torsion of a cracked length.
    GuidedStripsMethod,
    RodsMethod,
    PublishedChain,
    NoTorsionEstimate,
    EstimateOutsideTestedRange,
    PlasticCurveEnds {
        torque: f64,
    },
    InclinedCracksGrow {
        above: f64,
    },
    ThickWalls,
}

impl From<DeckWarning> for Warning {
    fn from(warning: DeckWarning) -> Self {
        Self::Deck(warning)
    }
}

impl From<FloorWarning> for Warning {
    fn from(warning: FloorWarning) -> Self {
        Self::Floor(warning)
    }
}

impl From<PrestressWarning> for Warning {
    fn from(warning: PrestressWarning) -> Self {
        Self::Prestress(warning)
    }
}

/// A design strength that is given above some bound.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct OverstatedStrength {
    pub material: String,
    pub key: &'static str,
    pub given: f64,
    pub bound: f64,
}
