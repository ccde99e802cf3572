//! Heavy concrete: classes (tables 6.7, 6.8 and 6.11) and diagrams (6.1.20 to 6.1.22).

use crate::codes::MPA;
use crate::material::{Concrete, Curved, DiagramSide, Law, MaterialError, karpenko_fall};

/// A class of concrete, in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Class {
    pub name: &'static str,
    /// Rb.
    pub design_strength: f64,
    /// Rbt.
    pub design_tensile_strength: f64,
    /// Rb,ser.
    pub strength: f64,
    /// Rbt,ser.
    pub tensile_strength: f64,
    /// Eb.
    pub modulus: f64,
}

const fn class(name: &'static str, [rb, rbt, rb_ser, rbt_ser, eb]: [f64; 5]) -> Class {
    Class {
        name,
        design_strength: rb * MPA,
        design_tensile_strength: rbt * MPA,
        strength: rb_ser * MPA,
        tensile_strength: rbt_ser * MPA,
        modulus: eb * MPA,
    }
}

pub(crate) const CLASSES: [Class; 11] = [
    class("B10", [6.0, 0.56, 7.5, 0.85, 19000.0]),
    class("B15", [8.5, 0.75, 11.0, 1.10, 24000.0]),
    class("B20", [11.5, 0.90, 15.0, 1.35, 27500.0]),
    class("B25", [14.5, 1.05, 18.5, 1.55, 30000.0]),
    class("B30", [17.0, 1.15, 22.0, 1.75, 32500.0]),
    class("B35", [19.5, 1.30, 25.5, 1.95, 34500.0]),
    class("B40", [22.0, 1.40, 29.0, 2.10, 36000.0]),
    class("B45", [25.0, 1.50, 32.0, 2.25, 37000.0]),
    class("B50", [27.5, 1.60, 36.0, 2.45, 38000.0]),
    class("B55", [30.0, 1.70, 39.5, 2.60, 39000.0]),
    class("B60", [33.0, 1.80, 43.0, 2.75, 39500.0]),
];

/// The modulus and the tensile strength that go with a service `strength`, in Pa.
///
/// Between B10 and B60 they are interpolated in the table of classes. Outside, they are scaled
/// from the nearest class by the powers 0.3 and 2/3 of EN 1992-1-1:2004, table 3.1.
pub(crate) fn modulus_and_tensile_strength(strength: f64) -> (f64, f64) {
    let above = CLASSES.partition_point(|class| class.strength < strength);
    if above == 0 || above == CLASSES.len() {
        let nearest = CLASSES[above.saturating_sub(1)];
        let ratio = strength / nearest.strength;
        return (
            nearest.modulus * ratio.powf(0.3),
            nearest.tensile_strength * ratio.powf(2.0 / 3.0),
        );
    }
    let (low, high) = (CLASSES[above - 1], CLASSES[above]);
    let share = (strength - low.strength) / (high.strength - low.strength);
    let between = |a: f64, b: f64| a + share * (b - a);
    (between(low.modulus, high.modulus), between(low.tensile_strength, high.tensile_strength))
}

/// The strains that shape one side of a diagram.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Strains {
    /// εb0: where the trilinear diagram reaches the strength.
    pub peak: f64,
    /// εb2.
    pub limit: f64,
    /// εb1,red: where the bilinear diagram reaches the strength.
    pub knee: f64,
}

/// Under short-term load, for classes up to B60.
pub(crate) const COMPRESSION: Strains = Strains { peak: 2e-3, limit: 3.5e-3, knee: 1.5e-3 };
pub(crate) const TENSION: Strains = Strains { peak: 1e-4, limit: 1.5e-4, knee: 8e-5 };

/// 0 for air above 75 % humidity, 1 from 40 to 75 %, and 2 below.
fn climate(humidity: f64) -> usize {
    usize::from(humidity <= 75.0) + usize::from(humidity < 40.0)
}

/// The creep coefficient (table 6.12) of the strongest class that a service strength reaches.
pub(crate) fn creep(strength: f64, humidity: f64) -> f64 {
    const BY_CLASS: [[f64; 11]; 3] = [
        [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0],
        [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4],
        [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0],
    ];
    BY_CLASS[climate(humidity)]
        [CLASSES[1..].partition_point(|class| class.strength <= strength * (1.0 + 1e-9))]
}

/// The strains in compression and in tension under sustained load (table 6.10).
pub(crate) fn long_term(humidity: f64) -> [Strains; 2] {
    let per_mille = [
        [[3.0, 4.2, 2.4], [0.21, 0.27, 0.19]],
        [[3.4, 4.8, 2.8], [0.24, 0.31, 0.22]],
        [[4.0, 5.6, 3.4], [0.28, 0.36, 0.26]],
    ];
    per_mille[climate(humidity)].map(|[peak, limit, knee]| Strains {
        peak: peak / 1e3,
        limit: limit / 1e3,
        knee: knee / 1e3,
    })
}

impl Strains {
    /// Through (0.6 R/E, 0.6 R) and (εb0, R), then level (6.1.20).
    pub(crate) fn trilinear(self, strength: f64, modulus: f64) -> DiagramSide {
        DiagramSide::through(
            vec![[0.6 * strength / modulus, 0.6 * strength], [self.peak, strength]],
            self.limit,
        )
    }
}

/// Karpenko's curve (annex G), which ends where it has fallen to 0.85 of the strength.
pub(crate) fn karpenko(strength: f64, modulus: f64, peak: f64) -> Curved {
    let peak_ratio = strength / (modulus * peak);
    Curved {
        law: Law::Karpenko { peak_ratio },
        strength,
        peak,
        end: peak * karpenko_fall(0.85, peak_ratio),
    }
}

/// The same in tension, where the secant ratio at the peak is 0.6 + 0.15 Rbt/2.5 MPa.
pub(crate) fn karpenko_tension(strength: f64, modulus: f64) -> Curved {
    karpenko(strength, modulus, strength / (modulus * (0.6 + 0.15 * strength / (2.5 * MPA))))
}

/// The peak strain of that curve for a class such as `B30`:
/// (B/Eb) (1 + 0.75 B/60 + 0.2/B)/(0.12 + B/60 + 0.2/B), with B and Eb in MPa.
pub(crate) fn karpenko_peak_strain(class: &str, modulus: f64) -> Option<f64> {
    let b: f64 = class.strip_prefix('B')?.parse().ok()?;
    Some(b * MPA / modulus * (1.0 + 0.75 * b / 60.0 + 0.2 / b) / (0.12 + b / 60.0 + 0.2 / b))
}

/// Concrete with the short-term trilinear diagram of SP 63.13330.2012, 6.1.20, which crushes at a
/// strain of 0.0035 and cracks at 0.00015. Values are in Pa; a `tensile_strength` of 0 means that
/// it carries no tension.
///
/// # Errors
/// A value is not positive, or the modulus is too low for the strengths.
pub fn concrete(
    strength: f64,
    tensile_strength: f64,
    modulus: f64,
) -> Result<Concrete, MaterialError> {
    let compression = COMPRESSION.trilinear(strength, modulus);
    Concrete::new(
        modulus,
        &compression,
        &TENSION.trilinear(tensile_strength, modulus),
        COMPRESSION.peak,
    )
}
