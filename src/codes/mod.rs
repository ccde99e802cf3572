//! Design codes: material classes, vehicles, and one pure function for each clause, behind
//! [`DesignCode`]. Units are m, N and Pa. `docs/codes.md` says what was checked against what.

mod block;
mod classes;
pub(crate) mod combinations;
mod cracks;
mod curvature;
mod design_code;
mod detailing;
mod diagram_sides;
mod diagrams;
pub(crate) mod en1992;
mod hinge;
pub(crate) mod lanes;
mod material_rules;
pub(crate) mod patterns;
mod prestress;
mod shear;
pub(crate) mod sp63;
mod state;
mod symbols;
mod tendon_steel;
mod time;
mod torsion;
pub(crate) mod vehicles;
mod web_tendons;
mod working;

pub(crate) use block::{RectangularBlock, StressBlock};
pub(crate) use classes::{ClassOrigin, ConcreteClass, Edition, NamedClass, POISSON, SteelClass};
pub(crate) use cracks::{BarSizes, CrackLoads, CrackWidth, CrackedFace, MainBars};
pub(crate) use curvature::{Creep, IdealConcrete, ServiceConcrete};
pub(crate) use design_code::DesignCode;
pub(crate) use detailing::{
    Anchorage, AnchoredBar, DetailingRule, DetailingRules, FlangeSide, StirrupLimits, bar_area,
};
pub(crate) use diagram_sides::{CompressionValues, SHORT_TERM_STRAINS};
pub(crate) use diagrams::{Compression, CompressionDiagrams, ConcreteStrains, Strains, Tension};
pub(crate) use hinge::{Hinge, HingeRules};
pub(crate) use material_rules::{ConcreteFactors, MaterialRules};
pub(crate) use prestress::{
    BondedTendon, Cement, CrackSteel, CrackTendon, Environment, EquivalentBars, Interval,
    LimitedStress, LosingLayer, LosingTendon, Maturing, PrestressCustoms, PrestressRules,
    Production, RelaxationClass, SteelForm, StressLimit, TendonSteel, Tensioning, TimeEffects,
    TransferConcrete, Transmission,
};
pub(crate) use shear::{
    InclinedUse, LONGEST_SHIFT, LoadedWeb, ShearUse, StirrupFault, Stirrups, Web, WebZone, ratio,
};
pub use state::State;
pub(crate) use symbols::{Clauses, Symbols};
pub(crate) use time::Exposure;
pub(crate) use torsion::{TorsionGap, Tube, TwistedPlace};
pub(crate) use web_tendons::{TendonForces, UncrackedWeb, WebAxis, WebTendons, duct_width};
pub use working::Unit;
pub(crate) use working::{Basis, HistorySource, Step, Working, composed};

/// Whose rules a section follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code {
    Sp63,
    En1992,
}

impl Code {
    /// In the order in which a name is looked for among their classes.
    pub(crate) const ALL: [Self; 2] = [Self::Sp63, Self::En1992];
    /// The names of [`Self::ALL`] in a model file.
    pub(crate) const NAMES: [&str; Self::ALL.len()] = ["sp63", "en1992"];
    /// The code of a concrete that has no class, in a model that names none.
    pub(crate) const USUAL: Self = Self::Sp63;

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|&known| known == name).map(|index| Self::ALL[index])
    }

    pub(crate) fn rules(self) -> &'static dyn DesignCode {
        match self {
            Self::Sp63 => &sp63::Sp63,
            Self::En1992 => &en1992::En1992,
        }
    }
}

/// Pa in one MPa, the unit of the codes' tables.
const MPA: f64 = 1e6;

#[cfg(test)]
mod tests;
