//! The values of a concrete, from which its diagram in any state, damaged or not, is made.

use crate::codes::{
    Code, Compression, CompressionDiagrams, CompressionValues, ConcreteStrains, State, Tension,
};
use crate::material::{Concrete, MaterialError};

/// The shares of a concrete's properties that damage leaves.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct DamageFactors {
    pub modulus: f64,
    pub strength: f64,
    pub tensile_strength: f64,
}

/// The values of a concrete, with stresses in Pa.
#[derive(Debug, Clone)]
pub(crate) struct Recipe {
    pub code: Code,
    pub modulus: f64,
    pub strength: f64,
    /// The lesser of the strength and that of its class, on which creep and shrinkage depend.
    pub rated_strength: f64,
    /// With γb1 in it.
    pub design_strength: f64,
    /// fck, on which Eurocode 2's strains depend.
    pub characteristic: f64,
    pub tensile_strength: f64,
    pub compression: CompressionDiagrams,
    pub tension: Tension,
    pub peak_strain: Option<f64>,
    pub ultimate_strain: Option<f64>,
    /// The strains of the diagrams of straight lines.
    pub strains: ConcreteStrains,
    /// A factor on every strain.
    pub stretch: f64,
}

impl Recipe {
    /// The concrete with factors on its modulus, its strengths in compression and its tensile strength.
    pub(crate) fn damaged(&self, factors: DamageFactors) -> Self {
        let mut damaged = self.clone();
        damaged.modulus *= factors.modulus;
        damaged.strength *= factors.strength;
        damaged.rated_strength *= factors.strength;
        damaged.design_strength *= factors.strength;
        damaged.tensile_strength *= factors.tensile_strength;
        // Points hold their stresses as shares of the strength, so their strains set the modulus.
        for shape in [&mut damaged.compression.service, &mut damaged.compression.design] {
            if let Compression::Points(points) = shape {
                for [strain, _] in points {
                    *strain *= factors.strength / factors.modulus;
                }
            }
        }
        damaged
    }

    /// The concrete under sustained load. Where its code has long-term diagrams, those
    /// replace the straight-line shapes. Any other is stretched by 1 + φ, the effective modulus.
    pub(crate) fn crept(&self, creep: f64, humidity: f64) -> Self {
        let is_straight =
            matches!(self.compression.service, Compression::Trilinear | Compression::Bilinear)
                && matches!(self.tension, Tension::Trilinear | Tension::Bilinear);
        match self.code.rules().sustained_strains(humidity) {
            Some(strains) if is_straight => Self {
                modulus: self.modulus / (1.0 + creep),
                strains,
                peak_strain: None,
                ultimate_strain: None,
                ..self.clone()
            },
            _ => Self { stretch: 1.0 + creep, ..self.clone() },
        }
    }

    /// The diagram in a state. In the strength state it carries no tension.
    pub(crate) fn concrete(&self, state: State) -> Result<Concrete, MaterialError> {
        let is_design = state == State::Strength;
        let shape = if is_design { &self.compression.design } else { &self.compression.service };
        let compression = shape.side(&CompressionValues {
            strength: if is_design { self.design_strength } else { self.strength },
            mean_strength: self.strength,
            characteristic_strength: self.characteristic,
            modulus: self.modulus,
            strains: self.strains.compression,
            peak_strain: self.peak_strain,
            ultimate_strain: self.ultimate_strain,
        });
        let tensile_strength = if is_design { 0.0 } else { self.tensile_strength };
        let tension = self.tension.side(tensile_strength, self.modulus, self.strains.tension);
        // The limit strain of a section that is compressed evenly.
        let squash_strain = match compression.curve {
            Some(curve) => curve.peak,
            None => self.peak_strain.unwrap_or(self.strains.compression.peak),
        };
        Concrete::new(
            self.modulus / self.stretch,
            &compression.stretched(self.stretch),
            &tension.stretched(self.stretch),
            self.stretch * squash_strain,
        )
    }
}
