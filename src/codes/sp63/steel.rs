//! Reinforcement: classes (tables 6.13 to 6.15).

use crate::codes::{ClassOrigin, Edition, MPA, NamedClass, SteelClass};

/// The most that stirrups of any steel count with, in Pa.
const GREATEST_RSW: f64 = 300.0 * MPA;

/// A steel with a yield plateau, from its strengths in MPa.
const fn mild(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass {
        name,
        strength: rs_ser * MPA,
        design_strength: rs * MPA,
        design_compressive_strength: rsc * MPA,
        ..SteelClass::UNCLASSED
    }
}

/// A hot-rolled bar with a yield plateau, which is ductile and as strong in compression.
const fn hot_rolled(name: &'static str, rs_ser: f64, rs: f64, rsw: f64) -> SteelClass {
    SteelClass {
        tabulated_stirrup_strength: Some(rsw * MPA),
        is_ductile: true,
        ..mild(name, rs_ser, rs, rs)
    }
}

/// Cold-worked wire, which is not ductile.
const fn cold_worked(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass { tabulated_stirrup_strength: Some(GREATEST_RSW), ..mild(name, rs_ser, rs, rsc) }
}

/// A bar or a wire with a proof stress.
const fn hard(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass { ultimate_strain: 0.015, proof: true, ..mild(name, rs_ser, rs, rsc) }
}

const fn strand(name: &'static str, rs_ser: f64, rs: f64, rsc: f64) -> SteelClass {
    SteelClass { modulus: 195_000.0 * MPA, ..hard(name, rs_ser, rs, rsc) }
}

/// The 2012 edition. A300 is from memory.
static CLASSES: [SteelClass; 17] = [
    SteelClass { is_plain: true, ..hot_rolled("A240", 240.0, 210.0, 170.0) },
    hot_rolled("A300", 300.0, 270.0, 215.0),
    hot_rolled("A400", 400.0, 350.0, 280.0),
    hot_rolled("A500", 500.0, 435.0, 300.0),
    cold_worked("B500", 500.0, 435.0, 415.0),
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

/// The classes that differ in the 2018 edition, by one source: structural-materials (rumata-ap, 2026).
static CHANGED_IN_2018: [SteelClass; 4] = [
    hot_rolled("A400", 390.0, 340.0, 280.0),
    cold_worked("B500", 500.0, 415.0, 415.0),
    strand("K1400", 1400.0, 1170.0, 500.0),
    strand("K1500", 1500.0, 1250.0, 500.0),
];

/// A Soviet class, and the class that has replaced it.
struct SovietClass {
    name: &'static str,
    equivalent: &'static str,
}

/// From memory.
static SOVIET_CLASSES: [SovietClass; 6] = [
    SovietClass { name: "A-I", equivalent: "A240" },
    SovietClass { name: "A-II", equivalent: "A300" },
    SovietClass { name: "A-III", equivalent: "A400" },
    SovietClass { name: "A-IV", equivalent: "A600" },
    SovietClass { name: "A-V", equivalent: "A800" },
    SovietClass { name: "A-VI", equivalent: "A1000" },
];

pub(super) fn class_names() -> impl Iterator<Item = &'static str> {
    let soviet = SOVIET_CLASSES.iter().map(|class| class.name);
    CLASSES.iter().map(|class| class.name).chain(soviet)
}

/// A class by its name or its Soviet one. A final C marks a weldable grade of the same strength.
pub(super) fn class(name: &str, edition: Edition) -> Option<NamedClass<SteelClass>> {
    let name = name.trim_end_matches('C');
    let numeral = name.strip_prefix('A');
    let soviet = SOVIET_CLASSES.iter().find(|class| class.name.strip_prefix("A-") == numeral);
    let name = soviet.map_or(name, |class| class.equivalent);
    let changed: &[SteelClass] = match edition {
        Edition::Of2012 => &[],
        Edition::Of2018 => &CHANGED_IN_2018,
    };
    let class =
        changed.iter().chain(&CLASSES).find(|class| class.name.eq_ignore_ascii_case(name))?;
    Some(NamedClass {
        name: class.name.into(),
        origin: soviet.map_or(ClassOrigin::Code, |class| ClassOrigin::SovietSteel(class.name)),
        values: *class,
    })
}

/// Rsw in Pa: that of table 6.15, or 0.8 Rs up to 300 MPa for a steel that is not in the table or is
/// weaker than its class. The table rounds 0.8 Rs down for A300, and weakening must not undo that.
pub(super) fn stirrup_strength(steel: &SteelClass) -> f64 {
    let by_formula = (0.8 * steel.design_strength).min(GREATEST_RSW);
    match steel.tabulated_stirrup_strength {
        Some(rsw) if steel.is_weakened => by_formula.min(rsw),
        Some(rsw) => rsw,
        None => by_formula,
    }
}
