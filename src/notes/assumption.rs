//! The defaults and assumptions that affect a number.

use super::prestress::PrestressAssumption;
use super::{DeckAssumption, FloorAssumption};
use crate::basics::Side;
use crate::beam::DeflectionRule;
use crate::box_girder::Elastic;
use crate::codes::vehicles::Vehicle;
use crate::codes::{ClassOrigin, Code, Compression, Edition, SteelClass};
use crate::section::Stiffening;

/// The class that a material belongs to, and the code that defines it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct MaterialClass {
    pub name: String,
    pub origin: ClassOrigin,
    pub code: Code,
    pub edition: Edition,
}

/// The values of a concrete as they are used, in Pa.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ConcreteValues {
    pub name: String,
    pub class: Option<MaterialClass>,
    pub code: Code,
    pub edition: Edition,
    pub modulus: f64,
    pub strength: f64,
    pub service_diagram: Compression,
    pub service_crushing_strain: f64,
    pub tensile_strength: f64,
    pub cracking_strain: f64,
    pub design_strength: f64,
    pub characteristic_strength: f64,
    pub design_tensile_strength: f64,
    /// γb1, which the design strengths have in them.
    pub working_factor: Option<f64>,
    /// γc.
    pub partial_factor: f64,
    pub design_diagram: Compression,
    pub design_crushing_strain: f64,
    pub is_modulus_derived: bool,
    pub is_tensile_strength_derived: bool,
}

/// How a method of torsion represents the concrete.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TorsionIdealisation {
    ThinPlates,
    ElasticSolid,
    PlasticSolid,
}

/// A default or an assumption that affects a number. Texts are the user's own names.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Assumption {
    // Materials and sections.
    Concrete(Box<ConcreteValues>),
    Steel {
        name: String,
        class: Option<MaterialClass>,
        values: SteelClass,
    },
    UsualEdition,
    UsualWorkingFactor,
    StirrupStrength {
        steel: String,
        code: Code,
        strength: f64,
    },
    Section {
        section: String,
        stiffening: Stiffening,
        carries_tension: bool,
        bars_displace_concrete: bool,
        axial_force: f64,
    },
    BondedRegions {
        section: String,
    },
    DamagedLayers {
        section: String,
    },
    GivenCurve {
        section: String,
        is_mirrored: bool,
    },
    ActionsAboutCentroid,
    MeasuredAction,

    // The beam and its loads.
    Floor(FloorAssumption),
    Deck(DeckAssumption),
    PinnedSupports,
    BeamTheory,
    /// The beam has a settlement or an imposed curvature.
    ImposedUnfactored,
    /// Without a count for each span, the grid refines itself.
    Grid {
        cells_per_span: Option<Vec<usize>>,
    },
    StrainLimit {
        hinge_length: Option<f64>,
    },
    DeflectionLimit(DeflectionRule),
    /// An overhang follows the limit that is given for the spans.
    OverhangLength,
    OverhangLimit(DeflectionRule),
    UsualDeflectionLimit(Code),
    /// An overhang follows the usual limit.
    DoubledOverhang,
    BearsOnSupports(Code),
    SecantSolver,
    NoSelfWeight,
    TwoLegs,
    DefaultCombinations,
    Patterns {
        combination: String,
        count: usize,
        is_exhaustive: bool,
    },
    Precracked {
        combination: String,
    },
    PrecrackedCurve,
    LongTerm {
        section: String,
        code: Code,
        humidity: f64,
        loading_age: f64,
        creep: f64,
        shrinkage: f64,
    },
    InclinedCracks {
        bearing_length: f64,
    },

    // Traffic and prestress.
    /// Without a `heading`, the traffic runs both ways.
    Traffic {
        name: String,
        vehicle: Vehicle,
        axle_factor: f64,
        lane_factor: f64,
        /// `None` on a deck, which finds it.
        share: Option<f64>,
        heading: Option<Side>,
    },
    OneLane,
    /// Some places of a traffic are solved closely, and checked, on only a part of the beam.
    FocusedTraffic,
    TrafficPlacings {
        combination: String,
        count: usize,
    },
    GivenPrestress,
    Prestress(Box<PrestressAssumption>),
    TendonSlices {
        count: usize,
    },

    // Checks.
    CrackWidthMethod {
        has_plain_bars: bool,
    },
    ShearMethod(Code),
    CrackingHistory,
    HistoryOfEveryCase {
        combination: String,
    },
    Sp63Formulas {
        section: String,
    },

    // Torsion and girders.
    Torsion(TorsionAssumption),
    Girder(Elastic),
    DiaphragmHoldsJoints,
    DiaphragmHoldsCells,
}

impl Assumption {
    fn section_mut(&mut self) -> Option<&mut String> {
        match self {
            Self::Section { section, .. }
            | Self::LongTerm { section, .. }
            | Self::Sp63Formulas { section } => Some(section),
            _ => None,
        }
    }

    /// Adds the section of another assumption to this one's, if it says the same of it.
    pub(super) fn takes_in(&mut self, other: &mut Self) -> bool {
        let mut renamed = other.clone();
        let (Some(names), Some(name)) = (self.section_mut(), other.section_mut()) else {
            return false;
        };
        let joined = format!("{names}, {name}");
        renamed.section_mut().into_iter().for_each(|section| section.clone_from(names));
        let is_same = renamed == *self;
        if let Some(names) = self.section_mut().filter(|_| is_same) {
            *names = joined;
        }
        is_same
    }
}

impl From<DeckAssumption> for Assumption {
    fn from(assumption: DeckAssumption) -> Self {
        Self::Deck(assumption)
    }
}

impl From<FloorAssumption> for Assumption {
    fn from(assumption: FloorAssumption) -> Self {
        Self::Floor(assumption)
    }
}

/// An assumption of an analysis or a check of torsion.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum TorsionAssumption {
    // The check of the stirrups.
    ClosedStirrups(Code),
    WebAlone,
    OuterRectangle,
    TendonsLeftOut,

    // Along a beam.
    GivenStiffness { section: String },
    SupportsHoldTwist,
    SaintVenant,
    CrackedStiffness,
    ThroughHinges,
    NoLongTerm,

    // A cracked length.
    GenievPlasticity,
    CrackedLength { idealisation: TorsionIdealisation, poisson: f64 },
    CracksFromMoment,
    MeanEstimate,
}

impl From<TorsionAssumption> for Assumption {
    fn from(assumption: TorsionAssumption) -> Self {
        Self::Torsion(assumption)
    }
}

impl From<PrestressAssumption> for Assumption {
    fn from(assumption: PrestressAssumption) -> Self {
        Self::Prestress(Box::new(assumption))
    }
}
