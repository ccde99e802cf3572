//! EN 1992-1-1:2004, with its recommended values.

pub(crate) mod cracks;
mod material_rules;
pub(crate) mod materials;
pub(super) mod shear;
pub(super) mod time;

use super::{
    Basis, Code, CrackWidth, CrackedFace, DesignCode, Exposure, SteelClass, Sustained, Web, Working,
};
use crate::section::Plane;

pub(super) struct En1992;

const fn clause(number: &'static str) -> Basis {
    Basis::Clause(Code::En1992, number)
}

impl DesignCode for En1992 {
    fn creep(&self, exposure: &Exposure) -> f64 {
        time::creep(exposure)
    }

    fn shrinkage(&self, exposure: &Exposure) -> f64 {
        time::shrinkage(exposure)
    }

    fn sustained(&self, _humidity: f64) -> Sustained {
        Sustained { strength_factor: 1.0, strains: None }
    }

    fn bending_clause(&self) -> Basis {
        clause("6.1")
    }

    fn shear_clause(&self) -> Basis {
        clause("6.2")
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        steel.design_strength
    }

    fn shear_resistance(&self, web: &Web, _shear: f64, working: &mut Working) -> f64 {
        shear::resistance(web, working)
    }

    fn crack_width_clause(&self) -> Basis {
        clause("7.3.1")
    }

    fn crack_spacing(&self, face: &CrackedFace, plane: Plane) -> Option<f64> {
        cracks::spacing_in(face, plane).map(|spacing| spacing.sr_max)
    }

    fn crack_width(
        &self,
        face: &CrackedFace,
        moment: f64,
        total_moment: Option<f64>,
        working: &mut Working,
    ) -> Option<CrackWidth> {
        cracks::width(face, moment, total_moment, working)
    }

    /// Table 7.1N, for reinforced members in any exposure but X0 and XC1.
    fn allowed_crack_width(&self, _bar_strength: f64, _is_brief: bool) -> f64 {
        0.3e-3
    }
}
