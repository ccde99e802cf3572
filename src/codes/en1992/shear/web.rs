//! The terms of a web's concrete that shear and torsion share. Units are N and Pa.

use crate::codes::en1992::materials::design_tensile_strength;
use crate::codes::{MPA, Web};

/// NEd, positive in compression.
pub(super) fn compression(web: &Web) -> f64 {
    web.prestress - web.axial_force
}

/// fctd, from the fctm that a resistance may count on (3.16).
pub(crate) fn fctd(web: &Web) -> f64 {
    design_tensile_strength(web.tensile_strength, web.partial_factor)
}

/// ν, the reduction of the strength of concrete that is cracked in shear (6.6N).
pub(crate) fn nu(web: &Web) -> f64 {
    0.6 * (1.0 - web.characteristic_strength / (250.0 * MPA))
}

/// αcw (6.11.aN to 6.11.cN). Only prestress takes it above 1.
pub(crate) fn alpha_cw(web: &Web) -> f64 {
    let squash = web.concrete_area * web.design_strength;
    let gain = web.prestress.min(compression(web)).max(0.0) / squash;
    (2.5 * (1.0 - compression(web) / squash)).clamp(0.0, (1.0 + gain).min(1.25))
}
