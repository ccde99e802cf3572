//! Reinforcement: classes (tables 6.13 and 6.14) and diagrams (6.2.13 to 6.2.15).

use crate::codes::MPA;
use crate::material::{MaterialError, Steel};

/// A class of steel, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct SteelClass {
    pub name: &'static str,
    /// Rs,ser.
    pub strength: f64,
    /// Rs.
    pub design_strength: f64,
    /// Rsc: the table's main value, not the bracketed one for short-term load alone.
    pub design_compressive_strength: f64,
    pub modulus: f64,
    pub ultimate_strain: f64,
    /// Whether the strength is a 0.2 % proof stress, with no yield plateau.
    pub proof: bool,
    /// Whether its bars have no ribs.
    pub is_plain: bool,
}

const fn mild(name: &'static str, [rs_ser, rs, rsc]: [f64; 3]) -> SteelClass {
    SteelClass {
        name,
        strength: rs_ser * MPA,
        design_strength: rs * MPA,
        design_compressive_strength: rsc * MPA,
        modulus: 200_000.0 * MPA,
        ultimate_strain: 0.025,
        proof: false,
        is_plain: false,
    }
}

const fn hard(name: &'static str, strengths: [f64; 3]) -> SteelClass {
    SteelClass { ultimate_strain: 0.015, proof: true, ..mild(name, strengths) }
}

const fn strand(name: &'static str, strengths: [f64; 3]) -> SteelClass {
    SteelClass { modulus: 195_000.0 * MPA, ..hard(name, strengths) }
}

/// The diagram, modulus and ultimate strain of a steel that is given by its strength alone.
pub(crate) const UNCLASSED: SteelClass = mild("", [0.0; 3]);

pub(crate) const CLASSES: [SteelClass; 16] = [
    SteelClass { is_plain: true, ..mild("A240", [240.0, 210.0, 210.0]) },
    mild("A400", [400.0, 350.0, 350.0]),
    mild("A500", [500.0, 435.0, 435.0]),
    mild("B500", [500.0, 435.0, 415.0]),
    hard("A600", [600.0, 520.0, 470.0]),
    hard("A800", [800.0, 695.0, 500.0]),
    hard("A1000", [1000.0, 870.0, 500.0]),
    hard("Bp1200", [1200.0, 1050.0, 500.0]),
    hard("Bp1300", [1300.0, 1130.0, 500.0]),
    hard("Bp1400", [1400.0, 1215.0, 500.0]),
    hard("Bp1500", [1500.0, 1300.0, 500.0]),
    hard("Bp1600", [1600.0, 1390.0, 500.0]),
    strand("K1400", [1400.0, 1215.0, 500.0]),
    strand("K1500", [1500.0, 1300.0, 500.0]),
    strand("K1600", [1600.0, 1390.0, 500.0]),
    strand("K1700", [1700.0, 1475.0, 500.0]),
];

impl SteelClass {
    /// Rsw: 0.8 Rs, at most 300 MPa, which gives table 6.15 to its rounding.
    pub(crate) fn stirrup_strength(&self) -> f64 {
        (0.8 * self.design_strength).min(300.0 * MPA)
    }

    /// The diagram for the given strengths in tension and compression, in Pa.
    ///
    /// Mild steel is elastic, then level. Steel with a proof stress is elastic to 0.9 Rs, follows
    /// a line through (Rs/Es + 0.002, Rs) up to 1.1 Rs, and is then level. In compression both are
    /// elastic, then level.
    pub(crate) fn diagram(&self, tensile: f64, compressive: f64) -> Result<Steel, MaterialError> {
        let elastic = |stress: f64| [stress / self.modulus, stress];
        let (tension, yield_strain) = if self.proof {
            let (knee, proof_strain) = (elastic(0.9 * tensile), tensile / self.modulus + 0.002);
            (vec![knee, [2.0 * proof_strain - knee[0], 1.1 * tensile]], proof_strain)
        } else {
            (vec![elastic(tensile)], tensile / self.modulus)
        };
        Steel::new(&[elastic(compressive)], &tension, yield_strain, self.ultimate_strain)
    }
}
