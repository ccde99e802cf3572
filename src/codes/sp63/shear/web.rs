//! What the web and its stirrups give at one position. Forces are magnitudes in N.

use crate::codes::Unit::KilonewtonPerMetre;
use crate::codes::sp63::{Sp63, clause};
use crate::codes::{MaterialRules, Step, Stirrups, Web};

/// φn (8.1.34), for an axial force and for prestress.
pub(super) fn phi_n(web: &Web) -> f64 {
    phi_n_of_force(web) * phi_n_of_prestress(web)
}

/// With γsp = 0.9. Any axial compression brings the fall nearer, and adds nothing to the gain.
fn phi_n_of_prestress(web: &Web) -> f64 {
    if web.prestress == 0.0 {
        return 1.0;
    }
    let squash = web.design_strength * web.concrete_area;
    let m = 0.9 * web.prestress / squash;
    let fall = 2.5 * (1.0 - m + web.axial_force.min(0.0) / squash);
    (1.0 + m).min(1.25).min(fall).max(0.0)
}

/// The loss to an axial force. No gain is taken from its compression.
fn phi_n_of_force(web: &Web) -> f64 {
    if web.axial_force == 0.0 {
        1.0
    } else if web.axial_force > 0.0 {
        let cracking = web.design_tensile_strength * web.concrete_area + 1e-4 * web.bar_stiffness;
        (1.0 - web.axial_force / cracking).max(0.0)
    } else {
        let squash = web.design_strength * web.concrete_area + 2e-3 * web.bar_stiffness;
        (5.0 * (1.0 + web.axial_force / squash)).clamp(0.0, 1.0)
    }
}

/// φn on the strut. Only compression lowers it, and nothing raises it.
pub(super) fn phi_n_of_strut(web: &Web) -> f64 {
    let of_force = if web.axial_force < 0.0 { phi_n_of_force(web) } else { 1.0 };
    of_force * phi_n_of_prestress(web).min(1.0)
}

/// What the concrete between inclined cracks carries (8.55).
pub(in crate::codes::sp63) fn strut(web: &Web) -> f64 {
    phi_n_of_strut(web) * 0.3 * web.design_strength * web.width * web.depth
}

/// qsw = Rsw Asw/sw, in N/m.
pub(in crate::codes::sp63) fn intensity(stirrups: &Stirrups) -> f64 {
    Sp63.stirrup_strength(&stirrups.steel) * stirrups.area / stirrups.spacing
}

/// sw,max = Rbt b h0²/Q: a crack can pass between stirrups that are further apart.
pub(in crate::codes::sp63) fn widest_spacing(web: &Web, shear: f64) -> f64 {
    web.design_tensile_strength * web.width * web.depth.powi(2) / shear.abs()
}

/// qsw follows from the `stirrups` that have been shown if those alone count, all along the crack.
pub(super) fn intensity_step(q_sw: f64, stirrups: Option<&Stirrups>) -> Step {
    let is_uniform = stirrups.is_some_and(|shown| (intensity(shown) - q_sw).abs() <= 1e-9 * q_sw);
    Step {
        formula: is_uniform.then_some("{Rsw}·{Asw}/{sw}"),
        ..Step::given("qsw", q_sw, KilonewtonPerMetre, clause("8.1.33"))
    }
}
