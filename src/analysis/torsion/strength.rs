//! The strength estimates of a cracked length.

use super::length::Length;
use crate::box_girder::torsion::strength::{bredt, equivalent_bredt};

/// Torques in N m; `None` for those that do not apply.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Strength {
    cracked: bool,
    pub flange_shear: Option<f64>,
    pub bredt: Option<f64>,
    /// A lower bound on the torque in the ligament, not on the whole torque.
    pub ligament_bound: Option<f64>,
    /// The utilisation in the published chain's check of the web's tearing from the flange.
    pub tearing: Option<f64>,
}

fn tensile_strength(length: &Length) -> Option<f64> {
    Some(length.section.concrete.service.tensile_strength).filter(|&strength| strength > 0.0)
}

impl Strength {
    pub(crate) fn of(length: &Length) -> Self {
        let (strength, cracked) = (tensile_strength(length), length.block.depth > 0.0);
        Self {
            cracked,
            flange_shear: strength
                .zip(length.lever())
                .map(|(strength, lever)| length.ligament().shear_estimate(strength, lever)),
            bredt: strength.map(|strength| {
                length.walls.map_or_else(
                    || equivalent_bredt(&length.shape, strength),
                    |walls| bredt(&walls, strength),
                )
            }),
            ligament_bound: strength
                .filter(|_| cracked)
                .map(|strength| length.ligament().torsion_bound(strength)),
            tearing: None,
        }
    }

    /// The flange-shear estimate, capped by Bredt's.
    pub(crate) fn ultimate(&self) -> Option<f64> {
        if self.cracked {
            self.flange_shear.map(|own| own.min(self.bredt.unwrap_or(own)))
        } else {
            self.bredt
        }
    }
}

/// Smax / (t fct). It is calibrated on the published chain alone, and overestimates the tested
/// strengths by up to 31 %.
pub(crate) fn tearing(length: &Length, force: f64) -> Option<f64> {
    tensile_strength(length).map(|strength| force.abs() / (length.ligament().depth * strength))
}

pub(crate) fn is_in_tested_range(length: &Length) -> bool {
    let (Some(walls), block) = (&length.walls, &length.block) else { return false };
    let near = |size: f64, tested: f64| (size / tested - 1.0).abs() < 0.1;
    near(walls.flange_widths[0], 0.2)
        && near(walls.height, 0.2)
        && (0.0249..0.0501).contains(&walls.flanges[0])
        && (block.depth == 0.0
            || near(block.depth, walls.height - walls.flanges[0]) && block.dowels.len() == 1)
}
