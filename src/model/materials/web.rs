//! The strengths that a web offers to shear and torsion.

use super::concrete::ConcreteModel;
use super::recipe::DamageFactors;

/// In Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WebStrengths {
    /// fck.
    pub characteristic: f64,
    /// fcd or Rb.
    pub design: f64,
    /// fctm or Rbt,ser.
    pub tensile: f64,
    /// Rbt.
    pub design_tensile: f64,
    /// γc.
    pub partial_factor: f64,
}

impl WebStrengths {
    pub(crate) fn of(concrete: &ConcreteModel) -> Self {
        Self {
            characteristic: concrete.recipe.characteristic,
            design: concrete.recipe.design_strength,
            tensile: concrete.design_basis_tensile_strength,
            design_tensile: concrete.design_tensile_strength,
            partial_factor: concrete.partial_factor,
        }
    }

    /// VRd,c takes fck as its measure of the tensile strength, so both factors lower that.
    pub(crate) fn damaged(self, factors: DamageFactors) -> Self {
        Self {
            characteristic: self.characteristic * factors.strength.min(factors.tensile_strength),
            design: self.design * factors.strength,
            tensile: self.tensile * factors.tensile_strength,
            design_tensile: self.design_tensile * factors.tensile_strength,
            ..self
        }
    }

    /// The worse of each value.
    pub(crate) fn weaker(self, other: Self) -> Self {
        Self {
            characteristic: self.characteristic.min(other.characteristic),
            design: self.design.min(other.design),
            tensile: self.tensile.min(other.tensile),
            design_tensile: self.design_tensile.min(other.design_tensile),
            partial_factor: self.partial_factor.max(other.partial_factor),
        }
    }
}
