//! SP 63.13330.2012 with amendment 1.

pub(crate) mod concrete;
mod cracks;
mod material_rules;
pub(crate) mod shear;
pub(crate) mod steel;

use super::{
    Basis, Code, CrackWidth, CrackedFace, DesignCode, Exposure, SteelClass, Sustained, Web, Working,
};
use crate::section::Plane;

pub(super) struct Sp63;

const fn clause(number: &'static str) -> Basis {
    Basis::Clause(Code::Sp63, number)
}

impl DesignCode for Sp63 {
    fn creep(&self, exposure: &Exposure) -> f64 {
        concrete::creep(exposure.strength, exposure.humidity)
    }

    /// The code gives no shrinkage for deflections.
    fn shrinkage(&self, _exposure: &Exposure) -> f64 {
        0.0
    }

    fn sustained(&self, humidity: f64) -> Sustained {
        Sustained { strength_factor: 0.9, strains: Some(concrete::long_term(humidity)) }
    }

    fn bending_clause(&self) -> Basis {
        clause("8.1.24")
    }

    fn shear_clause(&self) -> Basis {
        clause("8.1.32-33")
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        steel.stirrup_strength()
    }

    fn shear_resistance(&self, web: &Web, shear: f64, working: &mut Working) -> f64 {
        shear::resistance(web, shear, working)
    }

    fn crack_width_clause(&self) -> Basis {
        clause("8.2.6")
    }

    fn crack_spacing(&self, face: &CrackedFace, _plane: Plane) -> Option<f64> {
        cracks::spacing(face)
    }

    fn crack_width(
        &self,
        face: &CrackedFace,
        moment: f64,
        total_moment: Option<f64>,
        working: &mut Working,
    ) -> Option<CrackWidth> {
        cracks::widths(face, moment, total_moment, working)
    }

    fn allowed_crack_width(&self, bar_strength: f64, is_brief: bool) -> f64 {
        cracks::allowed_width(bar_strength, is_brief)
    }
}
