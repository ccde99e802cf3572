//! Concrete (table 3.1) for fck from 12 to 90 MPa, and reinforcing steel (annex C).

use crate::codes::MPA;
use crate::material::{Curved, Law};

pub(crate) const CONCRETE_FACTOR: f64 = 1.5;
pub(crate) const STEEL_FACTOR: f64 = 1.15;

pub(crate) const CLASSES: [(&str, f64); 14] = [
    ("C12/15", 12.0),
    ("C16/20", 16.0),
    ("C20/25", 20.0),
    ("C25/30", 25.0),
    ("C30/37", 30.0),
    ("C35/45", 35.0),
    ("C40/50", 40.0),
    ("C45/55", 45.0),
    ("C50/60", 50.0),
    ("C55/67", 55.0),
    ("C60/75", 60.0),
    ("C70/85", 70.0),
    ("C80/95", 80.0),
    ("C90/105", 90.0),
];

/// fcm - fck.
pub(crate) const MEAN_EXCESS: f64 = 8.0 * MPA;

/// Ecm = 22000 (fcm/10)^0.3.
pub(crate) fn modulus(mean: f64) -> f64 {
    22_000.0 * MPA * (mean / (10.0 * MPA)).powf(0.3)
}

/// fctm = 0.3 fck^(2/3), or 2.12 ln(1 + fcm/10) above C50/60.
pub(crate) fn tensile_strength(mean: f64) -> f64 {
    let fck = (mean - MEAN_EXCESS).max(0.0) / MPA;
    MPA * if fck <= 50.0 {
        0.3 * fck.powf(2.0 / 3.0)
    } else {
        2.12 * (1.0 + mean / (10.0 * MPA)).ln()
    }
}

/// The parabola-rectangle diagram up to `strength`, with the εc2, εcu2 and n of `characteristic`.
pub(crate) fn parabola(strength: f64, characteristic: f64) -> Curved {
    let fck = (characteristic / MPA).min(90.0);
    let tail = ((90.0 - fck) / 100.0).powi(4);
    let (peak, end, exponent) = if fck <= 50.0 {
        (2.0, 3.5, 2.0)
    } else {
        (2.0 + 0.085 * (fck - 50.0).powf(0.53), 2.6 + 35.0 * tail, 1.4 + 23.4 * tail)
    };
    Curved { law: Law::Parabola { exponent }, strength, peak: peak / 1e3, end: end / 1e3 }
}

/// εc1 = 0.7 fcm^0.31 per mille, at most 2.8, and εcu1.
pub(crate) fn sargin_strains(mean: f64) -> [f64; 2] {
    let fcm = (mean / MPA).min(98.0);
    [
        (0.7 * fcm.powf(0.31)).min(2.8),
        if fcm < 58.0 { 3.5 } else { 2.8 + 27.0 * ((98.0 - fcm) / 100.0).powi(4) },
    ]
    .map(|strain| strain / 1e3)
}

/// The diagram for structural analysis, with k = 1.05 Ecm εc1/fcm (3.1.5).
pub(crate) fn sargin(strength: f64, modulus: f64, [peak, end]: [f64; 2]) -> Curved {
    Curved { law: Law::Sargin { k: 1.05 * modulus * peak / strength }, strength, peak, end }
}

/// fyk and the limit strain εud = 0.9 εuk of a grade such as `B500B`. Without a letter, the least
/// ductile class is taken.
pub(crate) fn steel(name: &str) -> Option<(f64, f64)> {
    let (digits, ductility) = name.strip_prefix('B')?.split_at_checked(3)?;
    let elongation = [("", 0.025), ("A", 0.025), ("B", 0.05), ("C", 0.075)]
        .into_iter()
        .find(|own| own.0 == ductility)?
        .1;
    let strength: f64 =
        digits.parse().ok().filter(|strength| (400.0..=600.0).contains(strength))?;
    Some((strength * MPA, 0.9 * elongation))
}

/// fp0,1k and Ep of the wires and strands of prEN 10138, named after fpk. The proof stress is taken
/// as 0.86 fpk, below the 0.9 that 3.3.6 suggests; that clause gives the moduli.
pub(crate) fn prestressing_steel(name: &str) -> Option<(f64, f64)> {
    let (grade, modulus) = match name.strip_suffix('C') {
        Some(wire) => (wire, 205_000.0),
        None => (name.strip_suffix("S7").unwrap_or(name), 195_000.0),
    };
    let strength: f64 = PRESTRESSING_STEELS.contains(&grade).then(|| grade[1..].parse().ok())??;
    Some((0.86 * strength * MPA, modulus * MPA))
}

pub(crate) const PRESTRESSING_STEELS: [&str; 5] = ["Y1570", "Y1670", "Y1770", "Y1860", "Y1960"];
/// εud, where nothing more is known (3.3.6).
pub(crate) const TENDON_STRAIN: f64 = 0.02;
