//! Heavy concrete: creep, and diagrams (6.1.20 to 6.1.22).

use super::concrete_classes;
use crate::codes::{ConcreteStrains, MPA, Strains};
use crate::material::{Concrete, Curved, DiagramSide, Law, MaterialError, karpenko_fall};

/// The strains under short-term load, for classes up to B60.
pub(crate) const SHORT_TERM: ConcreteStrains = ConcreteStrains {
    compression: Strains { peak: 2e-3, limit: 3.5e-3, knee: 1.5e-3 },
    tension: Strains { peak: 1e-4, limit: 1.5e-4, knee: 8e-5 },
};

/// The rows of tables 6.10 and 6.12, by the relative humidity of the air.
#[derive(Clone, Copy)]
enum Climate {
    /// Above 75 %.
    Humid,
    /// From 40 to 75 %.
    Normal,
    /// Below 40 %.
    Dry,
}

impl Climate {
    fn at(humidity: f64) -> Self {
        if humidity < 40.0 {
            Self::Dry
        } else if humidity <= 75.0 {
            Self::Normal
        } else {
            Self::Humid
        }
    }
}

/// The creep coefficient φb,cr (table 6.12) of the strongest class that a strength in service, in
/// Pa, reaches. The humidity is in percent.
pub(crate) fn creep(rb_ser: f64, humidity: f64) -> f64 {
    // B10 to B60, in steps of 5.
    let by_class = match Climate::at(humidity) {
        Climate::Humid => [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0],
        Climate::Normal => [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4],
        Climate::Dry => [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0],
    };
    let steps_above_b10 = (concrete_classes::number_at(rb_ser) - 10.0) / 5.0;
    by_class[((steps_above_b10 + 1e-6).max(0.0) as usize).min(by_class.len() - 1)]
}

/// The strains under sustained load (table 6.10), at a humidity in percent.
pub(crate) fn long_term(humidity: f64) -> ConcreteStrains {
    let per_mille = |peak: f64, limit: f64, knee: f64| Strains {
        peak: peak / 1e3,
        limit: limit / 1e3,
        knee: knee / 1e3,
    };
    match Climate::at(humidity) {
        Climate::Humid => ConcreteStrains {
            compression: per_mille(3.0, 4.2, 2.4),
            tension: per_mille(0.21, 0.27, 0.19),
        },
        Climate::Normal => ConcreteStrains {
            compression: per_mille(3.4, 4.8, 2.8),
            tension: per_mille(0.24, 0.31, 0.22),
        },
        Climate::Dry => ConcreteStrains {
            compression: per_mille(4.0, 5.6, 3.4),
            tension: per_mille(0.28, 0.36, 0.26),
        },
    }
}

/// Elastic to 0.6 of the strength, straight to the strength at εb0, then level (6.1.20).
pub(crate) fn trilinear(strength: f64, modulus: f64, strains: Strains) -> DiagramSide {
    let sigma_b1 = 0.6 * strength;
    let epsilon_b1 = sigma_b1 / modulus;
    DiagramSide::through(vec![[epsilon_b1, sigma_b1], [strains.peak, strength]], strains.limit)
}

/// Straight to the strength at εb1,red, then level (6.1.21).
pub(crate) fn bilinear(strength: f64, strains: Strains) -> DiagramSide {
    DiagramSide::through(vec![[strains.knee, strength]], strains.limit)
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

/// Karpenko's curve in tension, where the secant ratio at the peak is 0.6 + 0.15 Rbt/2.5 MPa.
pub(crate) fn karpenko_tension(strength: f64, modulus: f64) -> Curved {
    let peak_ratio = 0.6 + 0.15 * strength / (2.5 * MPA);
    karpenko(strength, modulus, strength / (modulus * peak_ratio))
}

/// The peak strain of Karpenko's curve for the class B that has a strength in service, in Pa:
/// (B/Eb) (1 + 0.75 B/60 + 0.2/B)/(0.12 + B/60 + 0.2/B), with B and Eb in MPa.
pub(crate) fn karpenko_peak_strain(rb_ser: f64, modulus: f64) -> f64 {
    let b = concrete_classes::number_at(rb_ser);
    b * MPA / modulus * (1.0 + 0.75 * b / 60.0 + 0.2 / b) / (0.12 + b / 60.0 + 0.2 / b)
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
    let compression = trilinear(strength, modulus, SHORT_TERM.compression);
    let tension = trilinear(tensile_strength, modulus, SHORT_TERM.tension);
    Concrete::new(modulus, &compression, &tension, SHORT_TERM.compression.peak)
}
