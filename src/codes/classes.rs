//! What a class of concrete or of steel brings, in any code.

use super::MPA;
use crate::material::{MaterialError, Steel};

/// Poisson's ratio of uncracked concrete, on which the codes agree.
pub(crate) const POISSON: f64 = 0.2;

/// The edition of SP 63.13330. Only some steels differ between them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Edition {
    /// With amendment 1.
    #[default]
    Of2012,
    Of2018,
}

/// How a name that a user writes leads to a class.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ClassOrigin {
    /// The code has this class.
    Code,
    /// It lies between two classes of the code's table.
    Interpolated,
    /// A Soviet mark of concrete: the mean cube strength in kgf/cm².
    Mark(u32),
    /// A Soviet class of steel, such as A-III.
    SovietSteel(&'static str),
}

/// The values of a class, with its name as the code spells it.
#[derive(Debug, Clone)]
pub(crate) struct NamedClass<T> {
    pub name: String,
    pub origin: ClassOrigin,
    pub values: T,
}

/// The number in the name of a class: digits, with a decimal point at most.
pub(super) fn class_number(digits: &str) -> Option<f64> {
    let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    digits.parse().ok().filter(|_| is_plain)
}

/// The values that a code gives to a concrete of some class or strength, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ConcreteClass {
    /// In service: Rb,ser or fcm.
    pub strength: f64,
    /// Rb,n or fck.
    pub characteristic_strength: f64,
    /// Rb or fcd.
    pub design_strength: f64,
    /// In service: Rbt,ser or fctm.
    pub tensile_strength: f64,
    /// Rbt or fctd.
    pub design_tensile_strength: f64,
    /// Eb or Ecm.
    pub modulus: f64,
}

impl ConcreteClass {
    /// The tensile strength in service that a resistance may count on. A `given` one may lower it
    /// but never raises it, and 0 only asks for a diagram without tension.
    pub(crate) fn reliable_tensile_strength(&self, given: f64) -> f64 {
        if given > 0.0 { given.min(self.tensile_strength) } else { self.tensile_strength }
    }

    /// The design tensile strength, lowered as far as a given design strength or a given tensile
    /// strength in service falls short of the code's.
    pub(crate) fn design_tensile_strength_with(&self, design: f64, tensile: f64) -> f64 {
        let by_compression = design / self.design_strength;
        let by_tension = self.reliable_tensile_strength(tensile) / self.tensile_strength;
        self.design_tensile_strength * by_compression.min(by_tension)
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
    /// Rsw of the class, if the code's table has it.
    pub tabulated_stirrup_strength: Option<f64>,
    /// The user's Rsw or fywd, in place of the code's.
    pub given_stirrup_strength: Option<f64>,
    pub modulus: f64,
    pub ultimate_strain: f64,
    /// Whether the strength is a 0.2 % proof stress, with no yield plateau.
    pub proof: bool,
    /// Whether its bars have no ribs.
    pub is_plain: bool,
    /// Whether it is of ductility class B or C, or is hot-rolled with a yield plateau.
    pub is_ductile: bool,
    /// Whether its strength or its design strength is below that of its class.
    pub is_weakened: bool,
}

impl SteelClass {
    /// The diagram, modulus and ultimate strain of a steel that is given by its strength alone.
    pub(crate) const UNCLASSED: Self = Self {
        name: "",
        strength: 0.0,
        design_strength: 0.0,
        design_compressive_strength: 0.0,
        tabulated_stirrup_strength: None,
        given_stirrup_strength: None,
        modulus: 200_000.0 * MPA,
        ultimate_strain: 0.025,
        proof: false,
        is_plain: false,
        is_ductile: false,
        is_weakened: false,
    };

    /// The class at a measured strength. A lower one lowers its design strengths in proportion, and
    /// a higher one changes nothing.
    pub(crate) fn lowered_to(self, measured: f64) -> Self {
        if measured >= self.strength {
            return self;
        }
        Self {
            strength: measured,
            design_strength: self.design_strength * measured / self.strength,
            design_compressive_strength: self.design_compressive_strength * measured
                / self.strength,
            ..self
        }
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
