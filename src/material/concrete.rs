//! Concrete: a diagram for compression, one for tension, and their limit strains.

use super::error::{MaterialError, check_points};
use super::{Curved, DiagramValue, Polyline};
use crate::basics::Bounds;

/// The compression or the tension side of a diagram, in magnitudes.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct DiagramSide {
    /// (strain, stress) after the origin. Empty if the side is curved or carries no stress.
    pub points: Vec<[f64; 2]>,
    pub curve: Option<Curved>,
    /// The strain at which the concrete crushes or cracks.
    pub limit: f64,
}

impl DiagramSide {
    pub(crate) fn through(points: Vec<[f64; 2]>, limit: f64) -> Self {
        Self {
            points: if points.iter().all(|&[_, stress]| stress == 0.0) {
                Vec::new()
            } else {
                points
            },
            curve: None,
            limit,
        }
    }

    pub(crate) fn along(curve: Curved) -> Self {
        Self {
            points: Vec::new(),
            curve: (curve.strength > 0.0).then_some(curve),
            limit: curve.end,
        }
    }

    /// With every strain multiplied, as by creep.
    pub(crate) fn stretched(mut self, factor: f64) -> Self {
        for [strain, _] in &mut self.points {
            *strain *= factor;
        }
        if let Some(curve) = &mut self.curve {
            curve.peak *= factor;
            curve.end *= factor;
        }
        self.limit *= factor;
        self
    }

    fn check(&self) -> Result<(), MaterialError> {
        check_points(&self.points)?;
        if self.curve.is_some_and(|curve| !curve.is_valid()) {
            return Err(MaterialError::Curve);
        }
        match self.points.last() {
            Some(&[strain, _]) if strain > self.limit => {
                Err(MaterialError::OutOfOrder { strain, next: self.limit })
            }
            _ => Ok(()),
        }
    }

    fn peak(&self) -> DiagramPeak {
        let mut peak = match self.curve {
            Some(curve) => DiagramPeak { strain: curve.peak, strength: curve.strength },
            None => DiagramPeak { strain: self.limit, strength: 0.0 },
        };
        for &[strain, stress] in &self.points {
            if stress > peak.strength {
                peak = DiagramPeak { strain, strength: stress };
            }
        }
        peak
    }
}

/// The strength of one side of a diagram, and the first strain that reaches it.
struct DiagramPeak {
    strain: f64,
    strength: f64,
}

/// A whole diagram: straight lines, plus a curve for compression or for tension.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Diagram {
    pub lines: Polyline,
    pub compression_curve: Option<Curved>,
    pub tension_curve: Option<Curved>,
}

impl Diagram {
    fn new(compression: &DiagramSide, tension: &DiagramSide) -> Self {
        Self {
            lines: Polyline::new(&compression.points, &tension.points),
            compression_curve: compression.curve,
            tension_curve: tension.curve,
        }
    }

    #[inline]
    pub(crate) fn is_straight(&self) -> bool {
        self.compression_curve.is_none() && self.tension_curve.is_none()
    }

    pub(crate) fn at(&self, strain: f64) -> DiagramValue {
        let curve = if strain >= 0.0 { &self.tension_curve } else { &self.compression_curve };
        let Some(curve) = curve else { return self.lines.at(strain) };
        let magnitude = curve.at(strain.abs());
        DiagramValue { stress: magnitude.stress.copysign(strain), ..magnitude }
    }

    /// The strains, in order, between which the diagram is smooth.
    pub(crate) fn breaks(&self) -> Vec<f64> {
        let compression =
            self.compression_curve.iter().flat_map(|curve| [0.0, -curve.peak, -curve.end]);
        let tension = self.tension_curve.iter().flat_map(|curve| [0.0, curve.peak, curve.end]);
        let kinks = self.lines.kinks().iter().map(|kink| kink.strain);
        let mut breaks: Vec<f64> = kinks.chain(compression).chain(tension).collect();
        breaks.sort_by(f64::total_cmp);
        breaks.dedup();
        breaks
    }
}

/// A concrete in one state: at its service strengths, say, or at its design strength.
///
/// Make one with [`sp63::concrete`](crate::sp63::concrete).
#[derive(Debug, Clone, PartialEq)]
pub struct Concrete {
    /// The diagram with its tension side.
    pub(crate) whole: Diagram,
    /// The diagram without tension.
    pub(crate) cracked: Diagram,
    pub(crate) modulus: f64,
    pub(crate) strength: f64,
    pub(crate) tensile_strength: f64,
    /// The limit strain under uniform compression.
    pub(crate) squash_strain: f64,
    /// The limit strain of the extreme fibre in bending.
    pub(crate) crushing_strain: f64,
    /// Where the tensile strength is first reached.
    pub(crate) tensile_peak_strain: f64,
    pub(crate) cracking_strain: f64,
}

impl Concrete {
    pub(crate) fn new(
        modulus: f64,
        compression: &DiagramSide,
        tension: &DiagramSide,
        squash_strain: f64,
    ) -> Result<Self, MaterialError> {
        check_points(&[[modulus, compression.peak().strength]])?;
        compression.check()?;
        tension.check()?;
        Ok(Self {
            whole: Diagram::new(compression, tension),
            cracked: Diagram::new(compression, &DiagramSide::default()),
            modulus,
            strength: compression.peak().strength,
            tensile_strength: tension.peak().strength,
            squash_strain: squash_strain.min(compression.limit),
            crushing_strain: compression.limit,
            tensile_peak_strain: tension.peak().strain,
            cracking_strain: tension.limit,
        })
    }

    /// The limit strain in compression, given the least and the greatest strain of the section.
    ///
    /// With the whole section compressed it falls from εb2 towards the εb0 of uniform compression:
    /// εb2 - (εb2 - εb0) ε1/ε2, with the smaller and the larger face strain (SP 63.13330.2012,
    /// 8.1.30). Eurocode 2's pivot gives the same at both ends, and up to 7 % less between.
    pub(crate) fn limit_strain(&self, strains: Bounds) -> f64 {
        let uniformity =
            if strains.greatest < 0.0 { strains.greatest / strains.least } else { 0.0 };
        self.crushing_strain - (self.crushing_strain - self.squash_strain) * uniformity
    }

    pub(crate) fn drop_tension(&mut self) {
        self.whole = self.cracked.clone();
        self.tensile_strength = 0.0;
    }

    pub(crate) fn carries_tension(&self) -> bool {
        self.tensile_strength > 0.0
    }
}
