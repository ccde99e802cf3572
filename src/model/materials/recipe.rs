//! The values of a concrete, from which its diagram in any state, damaged or not, is made.

use crate::codes::sp63::concrete::{Strains, karpenko, karpenko_tension};
use crate::codes::{Code, Compression, en1992};
use crate::material::{Concrete, Curved, DiagramSide, MaterialError};
use crate::model::State;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Tension {
    Trilinear,
    Bilinear,
    /// Elastic up to the strength, then level (Koskov, 2018).
    Koskov,
    /// Elastic until it cracks at the strength.
    Linear,
    Karpenko,
    /// Strain, and stress over the strength.
    Points(Vec<[f64; 2]>),
}

/// Stresses are in Pa.
#[derive(Debug, Clone)]
pub(crate) struct Recipe {
    pub code: Code,
    pub modulus: f64,
    pub strength: f64,
    pub design_strength: f64,
    /// fck, on which Eurocode 2's strains depend.
    pub characteristic: f64,
    pub tensile_strength: f64,
    /// In service, and in the strength state.
    pub compression: [Compression; 2],
    pub tension: Tension,
    pub peak_strain: Option<f64>,
    pub ultimate_strain: Option<f64>,
    /// SP 63's strains in compression and in tension.
    pub strains: [Strains; 2],
    /// A factor on every strain.
    pub stretch: f64,
}

impl Recipe {
    /// With factors on the modulus, the strengths in compression, and the tensile strength.
    pub(crate) fn damaged(&self, [modulus, strength, tensile]: [f64; 3]) -> Self {
        let mut own = self.clone();
        for diagram in &mut own.compression {
            if let Compression::Points(points) = diagram {
                points.iter_mut().for_each(|point| point[0] *= strength / modulus);
            }
        }
        Self {
            modulus: modulus * self.modulus,
            strength: strength * self.strength,
            design_strength: strength * self.design_strength,
            tensile_strength: tensile * self.tensile_strength,
            ..own
        }
    }

    /// The concrete under sustained load. Where its code has long-term diagrams of its own, those
    /// replace the straight-line shapes. Any other is stretched by 1 + φ, the effective modulus.
    pub(crate) fn crept(&self, creep: f64, humidity: f64) -> Self {
        let sustained = self.code.rules().sustained(humidity);
        let weakened = self.damaged([1.0, sustained.strength_factor, sustained.strength_factor]);
        let is_straight =
            matches!(self.compression[0], Compression::Trilinear | Compression::Bilinear)
                && matches!(self.tension, Tension::Trilinear | Tension::Bilinear);
        match sustained.strains {
            Some(strains) if is_straight => Self {
                modulus: weakened.modulus / (1.0 + creep),
                strains,
                peak_strain: None,
                ultimate_strain: None,
                ..weakened
            },
            _ => Self { stretch: 1.0 + creep, ..weakened },
        }
    }

    pub(crate) fn concrete(&self, state: State) -> Result<Concrete, MaterialError> {
        let (strength, tensile) = if state == State::Strength {
            (self.design_strength, 0.0)
        } else {
            (self.strength, self.tensile_strength)
        };
        let (modulus, scaled) = (self.modulus, |points: &[[f64; 2]], peak: f64| {
            DiagramSide::through(
                points.iter().map(|&[strain, share]| [strain, share * peak]).collect(),
                points[points.len() - 1][0],
            )
        });
        let [pressed, pulled] = self.strains;
        let strains = |[peak, end]: [f64; 2]| {
            [self.peak_strain.unwrap_or(peak), self.ultimate_strain.unwrap_or(end)]
        };
        let [peak, limit] = strains([pressed.peak, pressed.limit]);
        let compression = match &self.compression[usize::from(state == State::Strength)] {
            Compression::Trilinear => {
                Strains { peak, limit, ..pressed }.trilinear(strength, modulus)
            }
            Compression::Bilinear => DiagramSide::through(
                vec![[self.peak_strain.unwrap_or(pressed.knee), strength]],
                limit,
            ),
            Compression::Karpenko => {
                let curve = karpenko(strength, modulus, peak);
                DiagramSide::along(Curved {
                    end: self.ultimate_strain.unwrap_or(curve.end.min(limit)),
                    ..curve
                })
            }
            Compression::Parabola => {
                let curve = en1992::materials::parabola(strength, self.characteristic);
                let [peak, end] = strains([curve.peak, curve.end]);
                DiagramSide::along(Curved { peak, end, ..curve })
            }
            Compression::Sargin => DiagramSide::along(en1992::materials::sargin(
                strength,
                modulus,
                strains(en1992::materials::sargin_strains(self.strength)),
            )),
            Compression::Points(points) => scaled(points, strength),
        };
        let elastic = vec![[tensile / modulus, tensile]];
        let tension = match &self.tension {
            _ if tensile == 0.0 => DiagramSide::through(Vec::new(), pulled.limit),
            Tension::Trilinear => pulled.trilinear(tensile, modulus),
            Tension::Bilinear => DiagramSide::through(vec![[pulled.knee, tensile]], pulled.limit),
            Tension::Koskov => DiagramSide::through(elastic, pulled.limit),
            Tension::Linear => DiagramSide::through(elastic, tensile / modulus),
            Tension::Karpenko => DiagramSide::along(karpenko_tension(tensile, modulus)),
            Tension::Points(points) => scaled(points, tensile),
        };
        let squash = self.stretch * compression.curve.map_or(peak, |curve| curve.peak);
        Concrete::new(
            modulus / self.stretch,
            &compression.stretched(self.stretch),
            &tension.stretched(self.stretch),
            squash,
        )
    }
}
