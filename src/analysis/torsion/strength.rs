//! The strength estimates of a cracked length.

use std::ops::Range;

use super::length::Length;
use crate::box_girder::torsion::strength::{bredt, equivalent_bredt};

/// The side of the square boxes that Melnyk (2012) tested, in m.
const TESTED_SIDE: f64 = 0.2;
/// The thicknesses of their top flanges, 25 to 50 mm, with room for rounding.
const TESTED_FLANGES: Range<f64> = 0.0249..0.0501;

/// The estimates of a length's strength. Torques are in N m, and `None` where they do not apply.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Strength {
    is_cracked: bool,
    /// The torque that shears the ligament, as a couple with the bars.
    pub flange_shear: Option<f64>,
    /// The torque that cracks the uncracked section.
    pub bredt: Option<f64>,
    /// A lower bound on the torque in the ligament, not on the whole torque.
    pub ligament_bound: Option<f64>,
    /// The utilisation in the published chain's check of the web's tearing from the flange.
    pub tearing: Option<f64>,
}

impl Strength {
    /// Every estimate needs a tensile strength.
    pub(crate) fn of(length: &Length) -> Self {
        let is_cracked = length.block.is_cracked();
        let Some(f_ct) = tensile_strength(length) else {
            return Self { is_cracked, ..Self::default() };
        };
        let uncracked = match &length.walls {
            Some(walls) => bredt(walls, f_ct),
            None => equivalent_bredt(&length.shape, f_ct),
        };
        Self {
            is_cracked,
            flange_shear: length.lever().map(|lever| length.ligament().shear_estimate(f_ct, lever)),
            bredt: Some(uncracked),
            ligament_bound: is_cracked.then(|| length.ligament().torsion_bound(f_ct)),
            tearing: None,
        }
    }

    /// The torque at failure: Bredt's estimate and, in a cracked length, no more than that of
    /// flange shear. `None` for a cracked length without bars.
    pub(crate) fn ultimate(&self) -> Option<f64> {
        let bredt = self.bredt?;
        if self.is_cracked { Some(self.flange_shear?.min(bredt)) } else { Some(bredt) }
    }
}

fn tensile_strength(length: &Length) -> Option<f64> {
    let f_ct = length.section.concrete.service.tensile_strength;
    (f_ct > 0.0).then_some(f_ct)
}

/// The utilisation Smax/(t fct) of Melnyk (2012), for a tearing force in N/m. It is calibrated on
/// the published chain alone, and overestimates the tested strengths by up to 31 %.
pub(super) fn tearing(length: &Length, tearing_force: f64) -> Option<f64> {
    Some(tearing_force.abs() / (length.ligament().depth * tensile_strength(length)?))
}

/// Whether the length is, to a tenth, like the tested boxes: whole, or cracked up to the top flange
/// with one bar.
pub(super) fn is_in_tested_range(length: &Length) -> bool {
    let Some(walls) = &length.walls else { return false };
    let block = &length.block;
    let is_near = |size: f64, tested: f64| (size / tested - 1.0).abs() < 0.1;
    let has_tested_size = is_near(walls.top.width, TESTED_SIDE)
        && is_near(walls.height, TESTED_SIDE)
        && TESTED_FLANGES.contains(&walls.top.thickness);
    let has_tested_crack = is_near(block.depth, walls.clear_webs().to) && block.dowels.len() == 1;
    has_tested_size && (has_tested_crack || !block.is_cracked())
}
