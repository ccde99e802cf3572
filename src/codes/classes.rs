//! What a class of concrete or of steel brings, in any code.

use std::borrow::Cow;

use super::MPA;
use crate::material::{MaterialError, Steel};

/// Poisson's ratio of uncracked concrete, on which the codes agree.
pub(crate) const POISSON: f64 = 0.2;

/// A class of concrete, in Pa.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ConcreteClass {
    /// As the code spells it.
    pub name: Cow<'static, str>,
    /// In service: Rb,ser or fcm.
    pub strength: f64,
    /// Rb,n or fck.
    pub characteristic_strength: f64,
    /// Rb or fcd.
    pub design_strength: f64,
    /// In service: Rbt,ser or fctm.
    pub tensile_strength: f64,
    /// Rbt, if the code tabulates it.
    pub design_tensile_strength: Option<f64>,
    /// Eb or Ecm.
    pub modulus: f64,
}

impl ConcreteClass {
    /// The class at a lower, measured strength, with its other strengths in compression lowered in
    /// proportion. The modulus and the tensile strengths stay.
    pub(super) fn lowered_in_proportion(self, measured: f64) -> Self {
        Self {
            strength: measured,
            characteristic_strength: self.characteristic_strength * (measured / self.strength),
            design_strength: self.strengths().design_at(measured),
            ..self
        }
    }

    pub(crate) fn strengths(&self) -> NominalStrengths {
        NominalStrengths { service: self.strength, design: self.design_strength }
    }
}

/// The strengths that a material has unless others are given, in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NominalStrengths {
    pub service: f64,
    pub design: f64,
}

impl NominalStrengths {
    /// The design strength that goes with a measured strength, which may lower it but never raises it.
    pub(crate) fn design_at(self, measured: f64) -> f64 {
        if measured < self.service { self.design * measured / self.service } else { self.design }
    }
}

/// A class of steel, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct SteelClass {
    /// The name in the code's table. A class that is made by formula has none.
    pub name: &'static str,
    /// Rs,ser or fyk.
    pub strength: f64,
    /// Rs or fyd.
    pub design_strength: f64,
    /// Rsc or fyd. Rsc is the table's main value, not the bracketed one for short-term load alone.
    pub design_compressive_strength: f64,
    pub modulus: f64,
    pub ultimate_strain: f64,
    /// Whether the strength is a 0.2 % proof stress, with no yield plateau.
    pub proof: bool,
    /// Whether its bars have no ribs.
    pub is_plain: bool,
    /// Whether it is of ductility class B or C, or is hot-rolled with a yield plateau.
    pub is_ductile: bool,
}

impl SteelClass {
    /// The diagram, modulus and ultimate strain of a steel that is given by its strength alone.
    pub(crate) const UNCLASSED: Self = Self {
        name: "",
        strength: 0.0,
        design_strength: 0.0,
        design_compressive_strength: 0.0,
        modulus: 200_000.0 * MPA,
        ultimate_strain: 0.025,
        proof: false,
        is_plain: false,
        is_ductile: false,
    };

    pub(crate) fn strengths(&self) -> NominalStrengths {
        NominalStrengths { service: self.strength, design: self.design_strength }
    }

    /// The design strength in compression that goes with another one in tension. They are equal,
    /// unless the class holds compressed bars to less.
    pub(crate) fn compressive_strength_at(&self, design_strength: f64) -> f64 {
        if self.design_compressive_strength < self.design_strength {
            self.design_compressive_strength.min(design_strength)
        } else {
            design_strength
        }
    }

    /// The diagram for the given strengths in tension and compression, in Pa (SP 63, 6.2.13 to 6.2.15).
    ///
    /// Mild steel is elastic, then level, as it also is in EN 1992-1-1, 3.2.7. Steel with a proof
    /// stress is elastic to 0.9 Rs, follows a line through (Rs/Es + 0.002, Rs) up to 1.1 Rs, and is
    /// then level. In compression both are elastic, then level.
    pub(crate) fn diagram(&self, tensile: f64, compressive: f64) -> Result<Steel, MaterialError> {
        let e_s = self.modulus;
        let compression = [[compressive / e_s, compressive]];
        if !self.proof {
            let epsilon_s0 = tensile / e_s;
            let tension = [[epsilon_s0, tensile]];
            return Steel::new(&compression, &tension, epsilon_s0, self.ultimate_strain);
        }
        let sigma_s1 = 0.9 * tensile;
        let sigma_s2 = 1.1 * tensile;
        let epsilon_s1 = sigma_s1 / e_s;
        let epsilon_s0 = tensile / e_s + 0.002;
        let tension = [[epsilon_s1, sigma_s1], [2.0 * epsilon_s0 - epsilon_s1, sigma_s2]];
        Steel::new(&compression, &tension, epsilon_s0, self.ultimate_strain)
    }
}

/// A class of steel, with its name as the code spells it.
#[derive(Debug, Clone)]
pub(crate) struct NamedSteel {
    pub name: String,
    pub class: SteelClass,
}
