//! Reinforcing steel.

use super::Polyline;
use super::error::{MaterialError, check_points};

/// A steel in one state: at its service strength, say, or at its design strength.
#[derive(Debug, Clone, PartialEq)]
pub struct Steel {
    pub(crate) diagram: Polyline,
    pub(crate) modulus: f64,
    /// The strain at the yield or proof stress in tension.
    pub(crate) yield_strain: f64,
    pub(crate) ultimate_strain: f64,
}

impl Steel {
    /// Elastic up to `strength`, then level as far as `ultimate_strain`, alike in tension and
    /// compression. Strength and modulus are in Pa.
    ///
    /// # Errors
    /// A value is not positive, or the steel would reach its ultimate strain before it yields.
    pub fn elastic_plastic(
        strength: f64,
        modulus: f64,
        ultimate_strain: f64,
    ) -> Result<Self, MaterialError> {
        let yield_strain = strength / modulus;
        let knee = [yield_strain, strength];
        Self::new(&[knee], &[knee], yield_strain, ultimate_strain)
    }

    /// Each side is a list of (strain, stress) magnitudes after the origin.
    pub(crate) fn new(
        compression: &[[f64; 2]],
        tension: &[[f64; 2]],
        yield_strain: f64,
        ultimate_strain: f64,
    ) -> Result<Self, MaterialError> {
        check_points(compression)?;
        check_points(tension)?;
        check_points(&[[yield_strain, 1.0], [ultimate_strain, 1.0]])?;
        let [strain, stress] = *tension.first().ok_or(MaterialError::NotPositive)?;
        let diagram = Polyline::new(compression, tension);
        Ok(Self { diagram, modulus: stress / strain, yield_strain, ultimate_strain })
    }
}
