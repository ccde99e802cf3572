//! Reinforcement: classes (tables 6.13 to 6.15).

use crate::codes::{MPA, SteelClass};

/// A steel with a yield plateau, from its strengths in MPa.
const fn mild(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass {
        name,
        strength: rs_ser * MPA,
        design_strength: rs * MPA,
        design_compressive_strength: rsc * MPA,
        modulus: 200_000.0 * MPA,
        ultimate_strain: 0.025,
        proof: false,
        is_plain: false,
        is_ductile: false,
    }
}

/// A bar or a wire with a proof stress.
const fn hard(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass { ultimate_strain: 0.015, proof: true, ..mild(name, rs_ser, rs, rsc) }
}

const fn strand(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass { modulus: 195_000.0 * MPA, ..hard(name, rs_ser, rs, rsc) }
}

/// Rs,ser, Rs and Rsc.
static CLASSES: [SteelClass; 16] = [
    SteelClass { is_plain: true, is_ductile: true, ..mild("A240", 240.0, 210.0, 210.0) },
    SteelClass { is_ductile: true, ..mild("A400", 400.0, 350.0, 350.0) },
    SteelClass { is_ductile: true, ..mild("A500", 500.0, 435.0, 435.0) },
    mild("B500", 500.0, 435.0, 415.0),
    hard("A600", 600.0, 520.0, 470.0),
    hard("A800", 800.0, 695.0, 500.0),
    hard("A1000", 1000.0, 870.0, 500.0),
    hard("Bp1200", 1200.0, 1050.0, 500.0),
    hard("Bp1300", 1300.0, 1130.0, 500.0),
    hard("Bp1400", 1400.0, 1215.0, 500.0),
    hard("Bp1500", 1500.0, 1300.0, 500.0),
    hard("Bp1600", 1600.0, 1390.0, 500.0),
    strand("K1400", 1400.0, 1215.0, 500.0),
    strand("K1500", 1500.0, 1300.0, 500.0),
    strand("K1600", 1600.0, 1390.0, 500.0),
    strand("K1700", 1700.0, 1475.0, 500.0),
];

pub(super) fn class_names() -> impl Iterator<Item = &'static str> {
    CLASSES.iter().map(|class| class.name)
}

/// A class by its name. A final C marks a weldable grade of the same strength.
pub(super) fn class(name: &str) -> Option<SteelClass> {
    let name = name.trim_end_matches('C');
    CLASSES.iter().find(|class| class.name.eq_ignore_ascii_case(name)).copied()
}

impl SteelClass {
    /// Rsw: 0.8 Rs, at most 300 MPa, which gives table 6.15 to its rounding.
    pub(super) fn stirrup_strength(&self) -> f64 {
        (0.8 * self.design_strength).min(300.0 * MPA)
    }
}
