//! Concrete: a diagram for compression, one for tension, and their limit strains.

use super::{MaterialError, Polyline, check_points};

/// The compression or the tension side of a diagram, in magnitudes.
#[derive(Debug, Clone, Default)]
pub(crate) struct Side {
    /// (strain, stress) after the origin. Empty where no stress is carried.
    pub points: Vec<[f64; 2]>,
    /// The strain at which the concrete crushes or cracks.
    pub limit: f64,
}

impl Side {
    fn check(&self) -> Result<(), MaterialError> {
        check_points(&self.points)?;
        match self.points.last() {
            Some(&[strain, _]) if strain > self.limit => {
                Err(MaterialError::OutOfOrder { strain, next: self.limit })
            }
            _ => Ok(()),
        }
    }

    fn strength(&self) -> f64 {
        self.points.iter().map(|point| point[1]).fold(0.0, f64::max)
    }
}

/// A concrete in one state: at its service strengths, say, or at its design strength.
///
/// Make one with [`sp63::concrete`](crate::sp63::concrete).
#[derive(Debug, Clone, PartialEq)]
pub struct Concrete {
    /// The diagram with its tension side.
    pub(crate) whole: Polyline,
    /// The diagram without tension.
    pub(crate) cracked: Polyline,
    pub(crate) modulus: f64,
    pub(crate) strength: f64,
    pub(crate) tensile_strength: f64,
    /// The limit strain under uniform compression.
    pub(crate) squash_strain: f64,
    /// The limit strain of the extreme fibre in bending.
    pub(crate) crushing_strain: f64,
    pub(crate) cracking_strain: f64,
}

impl Concrete {
    pub(crate) fn new(
        modulus: f64,
        compression: &Side,
        tension: &Side,
        squash_strain: f64,
    ) -> Result<Self, MaterialError> {
        check_points(&[[modulus, compression.strength()]])?;
        compression.check()?;
        tension.check()?;
        Ok(Self {
            whole: Polyline::new(&compression.points, &tension.points),
            cracked: Polyline::new(&compression.points, &[]),
            modulus,
            strength: compression.strength(),
            tensile_strength: tension.strength(),
            squash_strain,
            crushing_strain: compression.limit,
            cracking_strain: tension.limit,
        })
    }

    pub(crate) fn carries_tension(&self) -> bool {
        self.tensile_strength > 0.0
    }
}
