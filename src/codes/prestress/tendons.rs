//! A tendon as the rules for bond and for losses see it. Units are m and Pa.

use crate::codes::SteelClass;
use crate::prestress::Ramp;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SteelForm {
    Strand,
    Wire,
    Bar,
}

/// Eurocode 2's classes of relaxation, in the order of their numbers (3.3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RelaxationClass {
    Ordinary,
    Low,
    Bars,
}

/// The steel of a tendon.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TendonSteel {
    pub values: SteelClass,
    pub form: SteelForm,
    /// fpk.
    pub tensile_strength: f64,
    pub relaxation_class: RelaxationClass,
    /// ρ1000, in percent.
    pub relaxation: f64,
}

/// A pretensioned tendon, with the concrete that holds it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BondedTendon<'a> {
    pub steel: &'a TendonSteel,
    pub diameter: f64,
    /// The code's stress after transfer.
    pub transfer_stress: f64,
    /// The top of its design diagram, which hardening may take above its design strength.
    pub greatest_stress: f64,
    /// The design tensile strengths at transfer and of the hardened concrete.
    pub transfer_bond: f64,
    pub final_bond: f64,
    pub is_sudden: bool,
}

/// The length in which a pretensioned tendon hands its force to the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Transmission {
    /// lpt or lp.
    pub length: f64,
    /// Its design values for stresses, and for shear.
    pub in_service: Ramp,
    pub in_shear: Ramp,
}

/// A layer of steel after transfer, as the formulas for the second losses see it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LosingLayer {
    /// σbp: the compression of the concrete beside it.
    pub compression: f64,
    /// Es, and Es/Eb.
    pub modulus: f64,
    pub modular_ratio: f64,
    /// μ: the area of the tendons on its side of the centroid, over that of the concrete.
    pub steel_ratio: f64,
    /// 1 + y² Ared/Ired.
    pub eccentricity_factor: f64,
    /// `None` for bars.
    pub tendon: Option<LosingTendon>,
}

/// What the second losses need to know of a tendon.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LosingTendon {
    pub steel: TendonSteel,
    pub jacking_stress: f64,
    pub first_losses: f64,
}
