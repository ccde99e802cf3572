//! Concrete (table 3.1) for fck from 12 to 90 MPa, reinforcing steel (annex C) and prestressing
//! steel (3.3.6). Arguments and results are in Pa.

use crate::codes::classes::class_number;
use crate::codes::{ClassOrigin, ConcreteClass, ConcreteFactors, MPA, NamedClass, SteelClass};
use crate::material::{Curved, Law};

/// γc and γs in persistent and transient situations (table 2.1N).
pub(crate) const CONCRETE_FACTOR: f64 = 1.5;
const STEEL_FACTOR: f64 = 1.15;

/// fp0,1k/fpk of a prestressing steel.
pub(crate) const PROOF_SHARE: f64 = 0.86;
/// The recommended values (3.1.6).
pub(super) const USUAL_FACTORS: ConcreteFactors =
    ConcreteFactors { alpha_cc: 1.0, gamma_c: CONCRETE_FACTOR };

/// Each is named after its cylinder strength fck and its cube strength, in MPa.
pub(super) const CONCRETES: [&str; 14] = [
    "C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60",
    "C55/67", "C60/75", "C70/85", "C80/95", "C90/105",
];

/// fcm - fck.
pub(crate) const MEAN_EXCESS: f64 = 8.0 * MPA;

/// A class by its name: `C30` for one of [`CONCRETES`], or any such as `C28/35` with fck from 12 to
/// 90 MPa and a cube strength from 1.1 to 1.35 times that.
pub(super) fn concrete_class(name: &str) -> Option<NamedClass<ConcreteClass>> {
    let listed = CONCRETES.into_iter().find(|full| full.split('/').next() == Some(name));
    let name = listed.unwrap_or(name);
    let (cylinder, cube) = name.strip_prefix('C')?.split_once('/')?;
    let fck = class_number(cylinder).filter(|fck| (12.0..=90.0).contains(fck))?;
    let cube_ratio = class_number(cube)? / fck;
    (1.1 - 1e-9..=1.35 + 1e-9).contains(&cube_ratio).then(|| NamedClass {
        name: name.into(),
        origin: ClassOrigin::Code,
        values: concrete_at(fck * MPA + MEAN_EXCESS),
    })
}

/// The values that go with a mean strength: fck = fcm - 8 MPa, but no less than half of fcm, and
/// all others follow from that fck.
pub(super) fn concrete_at(fcm: f64) -> ConcreteClass {
    let fck = (fcm - MEAN_EXCESS).max(fcm / 2.0);
    let fctm = tensile_strength(fck + MEAN_EXCESS);
    USUAL_FACTORS.applied_to(ConcreteClass {
        strength: fcm,
        characteristic_strength: fck,
        design_strength: fck,
        tensile_strength: fctm,
        design_tensile_strength: fctm,
        modulus: modulus(fck + MEAN_EXCESS),
    })
}

impl ConcreteFactors {
    /// The concrete with fcd and fctd by these factors (3.1.6).
    pub(crate) fn applied_to(self, concrete: ConcreteClass) -> ConcreteClass {
        ConcreteClass {
            design_strength: concrete.characteristic_strength * (self.alpha_cc / self.gamma_c),
            design_tensile_strength: design_tensile_strength(
                concrete.tensile_strength,
                self.gamma_c,
            ),
            ..concrete
        }
    }
}

/// fctd = fctk,0.05/γc, with fctk,0.05 = 0.7 fctm and αct = 1 (3.16 and table 3.1).
pub(super) fn design_tensile_strength(fctm: f64, gamma_c: f64) -> f64 {
    0.7 * fctm / gamma_c
}

/// Ecm = 22000 (fcm/10)^0.3, in MPa.
pub(crate) fn modulus(fcm: f64) -> f64 {
    22_000.0 * MPA * (fcm / (10.0 * MPA)).powf(0.3)
}

/// fctm = 0.3 fck^(2/3), or 2.12 ln(1 + fcm/10) above C50/60, in MPa.
pub(crate) fn tensile_strength(fcm: f64) -> f64 {
    let fck = (fcm - MEAN_EXCESS).max(0.0) / MPA;
    let fctm = if fck <= 50.0 {
        0.3 * fck.powf(2.0 / 3.0)
    } else {
        2.12 * (1.0 + fcm / (10.0 * MPA)).ln()
    };
    fctm * MPA
}

/// The parabola-rectangle diagram (3.1.7) up to `strength`, with the εc2, εcu2 and n of `characteristic`.
pub(crate) fn parabola(strength: f64, characteristic: f64) -> Curved {
    let fck = (characteristic / MPA).min(90.0);
    let is_normal = fck <= 50.0;
    let shortfall = ((90.0 - fck) / 100.0).powi(4);
    // The strains are per mille.
    let epsilon_c2 = if is_normal { 2.0 } else { 2.0 + 0.085 * (fck - 50.0).powf(0.53) };
    let epsilon_cu2 = if is_normal { 3.5 } else { 2.6 + 35.0 * shortfall };
    let n = if is_normal { 2.0 } else { 1.4 + 23.4 * shortfall };
    Curved {
        law: Law::Parabola { exponent: n },
        strength,
        peak: epsilon_c2 / 1e3,
        end: epsilon_cu2 / 1e3,
    }
}

/// The strains of the diagram for structural analysis.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SarginStrains {
    /// At the peak stress.
    pub epsilon_c1: f64,
    /// Where the diagram ends.
    pub epsilon_cu1: f64,
}

/// εc1 and εcu1 of table 3.1. A strength above that of C90/105 takes that class's.
pub(crate) fn sargin_strains(mean_strength: f64) -> SarginStrains {
    let fcm = (mean_strength / MPA).min(98.0);
    // The strains are per mille.
    let epsilon_c1 = (0.7 * fcm.powf(0.31)).min(2.8);
    let epsilon_cu1 = if fcm < 58.0 { 3.5 } else { 2.8 + 27.0 * ((98.0 - fcm) / 100.0).powi(4) };
    SarginStrains { epsilon_c1: epsilon_c1 / 1e3, epsilon_cu1: epsilon_cu1 / 1e3 }
}

/// The diagram for structural analysis (3.1.5).
pub(crate) fn sargin(fcm: f64, e_cm: f64, strains: SarginStrains) -> Curved {
    let SarginStrains { epsilon_c1, epsilon_cu1 } = strains;
    let k = 1.05 * e_cm * epsilon_c1 / fcm;
    Curved { law: Law::Sargin { k }, strength: fcm, peak: epsilon_c1, end: epsilon_cu1 }
}

/// The commonest of the grades from B400 to B600.
pub(super) const USUAL_BARS: [&str; 3] = ["B500A", "B500B", "B500C"];
/// The wires and strands of prEN 10138, named after fpk in MPa.
pub(super) const PRESTRESSING_STEELS: [&str; 5] = ["Y1570", "Y1670", "Y1770", "Y1860", "Y1960"];

/// A grade of bars or of tendons, whose diagram is level at its strength over γs.
pub(super) fn steel_class(name: &str) -> Option<SteelClass> {
    let steel = reinforcing_steel(name).or_else(|| prestressing_steel(name))?;
    let fyd = steel.strength / STEEL_FACTOR;
    Some(SteelClass { design_strength: fyd, design_compressive_strength: fyd, ..steel })
}

/// The characteristic values of a grade such as `B500B`. Without a letter, the least ductile class
/// is taken.
fn reinforcing_steel(name: &str) -> Option<SteelClass> {
    let (digits, ductility) = name.strip_prefix('B')?.split_at_checked(3)?;
    let fyk: f64 = digits.parse().ok().filter(|fyk| (400.0..=600.0).contains(fyk))?;
    let epsilon_uk = match ductility {
        "" | "A" => 0.025,
        "B" => 0.05,
        "C" => 0.075,
        _ => return None,
    };
    let epsilon_ud = 0.9 * epsilon_uk;
    Some(SteelClass {
        strength: fyk * MPA,
        ultimate_strain: epsilon_ud,
        is_ductile: epsilon_uk >= 0.05,
        ..SteelClass::UNCLASSED
    })
}

/// The characteristic values of a wire, such as `Y1770C`, or of a strand, such as `Y1860S7` or
/// `Y1860`. The proof stress is taken as 0.86 fpk, below the 0.9 that 3.3.6 suggests; that clause
/// gives the moduli, and εud where nothing more is known.
fn prestressing_steel(name: &str) -> Option<SteelClass> {
    let wire = name.strip_suffix('C');
    let grade = wire.or(name.strip_suffix("S7")).unwrap_or(name);
    if !PRESTRESSING_STEELS.contains(&grade) {
        return None;
    }
    let fpk: f64 = grade.strip_prefix('Y')?.parse().ok()?;
    let fp01k = PROOF_SHARE * fpk;
    let e_p = if wire.is_some() { 205_000.0 } else { 195_000.0 };
    let epsilon_ud = 0.02;
    Some(SteelClass {
        strength: fp01k * MPA,
        modulus: e_p * MPA,
        ultimate_strain: epsilon_ud,
        ..SteelClass::UNCLASSED
    })
}
