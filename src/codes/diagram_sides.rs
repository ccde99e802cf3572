//! The two sides of concrete's diagram, from their shapes and values. Each shape follows the code
//! that defines it, whichever code the section follows.

use super::diagrams::{Compression, ConcreteStrains, Strains, Tension};
use super::en1992::materials::{self as en1992, SarginStrains};
use super::sp63::concrete as sp63;
use crate::material::{Curved, DiagramSide};

/// The strains of the diagrams of straight lines under short-term load, which only SP 63 defines.
pub(crate) const SHORT_TERM_STRAINS: ConcreteStrains = sp63::SHORT_TERM;

/// What a diagram in compression depends on, in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CompressionValues {
    /// The stress that the diagram reaches.
    pub strength: f64,
    /// fcm, on which the strains of Sargin's curve depend.
    pub mean_strength: f64,
    /// fck, on which the strains of the parabola depend.
    pub characteristic_strength: f64,
    pub modulus: f64,
    pub strains: Strains,
    /// In place of the shape's strain at the strength.
    pub peak_strain: Option<f64>,
    /// In place of the shape's last strain.
    pub ultimate_strain: Option<f64>,
}

impl Compression {
    pub(crate) fn side(&self, values: &CompressionValues) -> DiagramSide {
        let CompressionValues { strength, modulus, strains, .. } = *values;
        let peak_or = |usual: f64| values.peak_strain.unwrap_or(usual);
        let end_or = |usual: f64| values.ultimate_strain.unwrap_or(usual);
        match self {
            Self::Trilinear => {
                let strains = Strains {
                    peak: peak_or(strains.peak),
                    limit: end_or(strains.limit),
                    ..strains
                };
                sp63::trilinear(strength, modulus, strains)
            }
            Self::Bilinear => {
                let strains = Strains {
                    knee: peak_or(strains.knee),
                    limit: end_or(strains.limit),
                    ..strains
                };
                sp63::bilinear(strength, strains)
            }
            Self::Karpenko => {
                let curve = sp63::karpenko(strength, modulus, peak_or(strains.peak));
                DiagramSide::along(Curved { end: end_or(curve.end.min(strains.limit)), ..curve })
            }
            Self::Parabola => {
                let curve = en1992::parabola(strength, values.characteristic_strength);
                DiagramSide::along(Curved {
                    peak: peak_or(curve.peak),
                    end: end_or(curve.end),
                    ..curve
                })
            }
            Self::Sargin => {
                let usual = en1992::sargin_strains(values.mean_strength);
                let strains = SarginStrains {
                    epsilon_c1: peak_or(usual.epsilon_c1),
                    epsilon_cu1: end_or(usual.epsilon_cu1),
                };
                DiagramSide::along(en1992::sargin(strength, modulus, strains))
            }
            Self::Points(points) => through_shares(points, strength),
        }
    }
}

impl Tension {
    /// The side that reaches a `strength` in Pa. At 0 it carries nothing.
    pub(crate) fn side(&self, strength: f64, modulus: f64, strains: Strains) -> DiagramSide {
        if strength == 0.0 {
            return DiagramSide::through(Vec::new(), strains.limit);
        }
        let elastic_strain = strength / modulus;
        match self {
            Self::Trilinear => sp63::trilinear(strength, modulus, strains),
            Self::Bilinear => sp63::bilinear(strength, strains),
            Self::Koskov => DiagramSide::through(vec![[elastic_strain, strength]], strains.limit),
            Self::Linear => DiagramSide::through(vec![[elastic_strain, strength]], elastic_strain),
            Self::Karpenko => DiagramSide::along(sp63::karpenko_tension(strength, modulus)),
            Self::Points(points) => through_shares(points, strength),
        }
    }
}

/// The side through points whose stresses are shares of a strength. It ends at the last.
fn through_shares(points: &[[f64; 2]], strength: f64) -> DiagramSide {
    let [last_strain, _] = points[points.len() - 1];
    let points = points.iter().map(|&[strain, share]| [strain, share * strength]).collect();
    DiagramSide::through(points, last_strain)
}
