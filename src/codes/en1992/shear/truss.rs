//! The resistance of a member with vertical stirrups (6.2.3), in N, and when those count (9.2.2).

use super::design_shear::DesignShear;
use super::web::{alpha_cw, nu};
use crate::codes::Unit::{
    Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetre, SquareMillimetrePerMetre,
};
use crate::codes::en1992::{En1992, clause};
use crate::codes::{Basis, MPA, MaterialRules, SteelClass, Step, StirrupFault, Stirrups, Web};

/// The range of cot θ (6.7N).
pub(crate) const STEEPEST: f64 = 1.0;
pub(crate) const FLATTEST: f64 = 2.5;

/// ρw,min (9.5N).
pub(crate) fn least_ratio(web: &Web, steel: &SteelClass) -> f64 {
    0.08 * (web.characteristic_strength / MPA).sqrt() / (steel.strength / MPA)
}

/// Stirrups count if they are at most 0.75 d apart (9.6N) and reach the least ratio.
pub(crate) fn fault(web: &Web, stirrups: &Stirrups) -> Option<StirrupFault> {
    if stirrups.spacing > 0.75 * web.depth * (1.0 + 1e-9) {
        Some(StirrupFault::TooFarApart)
    } else if stirrups.area / (stirrups.spacing * web.width) < least_ratio(web, &stirrups.steel) {
        Some(StirrupFault::TooLight)
    } else {
        None
    }
}

/// The terms of 6.2.3(3): a truss of stirrups and of struts at the angle θ.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Truss {
    pub z: f64,
    pub fywd: f64,
    cot_theta: f64,
    pub v_rd_s: f64,
    pub v_rd_max: f64,
}

/// VRd,s (6.8) and VRd,max (6.9).
pub(crate) fn truss(web: &Web, stirrups: &Stirrups, cot_theta: f64) -> Truss {
    let z = 0.9 * web.depth;
    let fywd = En1992.stirrup_strength(&stirrups.steel);
    let v_rd_s = stirrups.area / stirrups.spacing * z * fywd * cot_theta;
    let v_rd_max = alpha_cw(web) * web.width * z * nu(web) * web.design_strength
        / (cot_theta + 1.0 / cot_theta);
    Truss { z, fywd, cot_theta, v_rd_s, v_rd_max }
}

/// A flatter strut raises VRd,s and lowers VRd,max, so the best truss uses both alike.
pub(super) fn best_truss(web: &Web, stirrups: &Stirrups, shear: DesignShear) -> Truss {
    let steepest = truss(web, stirrups, STEEPEST);
    let share = if shear.v_face > 0.0 { shear.v_ed / shear.v_face } else { 1.0 };
    let balanced = (2.0 * share * steepest.v_rd_max / steepest.v_rd_s - 1.0).max(0.0).sqrt();
    truss(web, stirrups, balanced.clamp(STEEPEST, FLATTEST))
}

#[rustfmt::skip]
pub(super) fn stirrup_steps(web: &Web, stirrups: &Stirrups) -> Vec<Step> {
    let per_metre = stirrups.area / stirrups.spacing;
    vec![
        Step::given("Asw", stirrups.area, SquareMillimetre, Basis::Model),
        Step::given("s", stirrups.spacing, Millimetre, Basis::Model),
        Step::given("fyk", stirrups.steel.strength, Megapascal, Basis::Model),
        Step::worked("Asw/s", "{Asw}/{s}", per_metre, SquareMillimetrePerMetre, clause("6.2.3")),
        Step::worked("sl,max", "0.75·{d}", 0.75 * web.depth, Millimetre, clause("(9.6N)")),
        Step::worked("ρw", "{Asw}/({s}·{bw})", per_metre / web.width, Ratio, clause("(9.4)")),
        Step::worked("ρw,min", "0.08·√{fck}/{fyk}", least_ratio(web, &stirrups.steel), Ratio, clause("(9.5N)")),
    ]
}

impl Truss {
    #[rustfmt::skip]
    pub(super) fn steps(&self, web: &Web) -> Vec<Step> {
        vec![
            Step::given("fywd", self.fywd, Megapascal, Basis::Model),
            Step::worked("z", "0.9·{d}", self.z, Millimetre, clause("6.2.3")),
            Step::given("αcw", alpha_cw(web), Ratio, clause("6.2.3")),
            Step::given("cot θ", self.cot_theta, Ratio, clause("(6.7N)")),
            Step::worked("VRd,s", "{Asw/s}·{z}·{fywd}·{cot θ}", self.v_rd_s, Kilonewton, clause("(6.8)")),
            Step::worked("VRd,max", "{αcw}·{bw}·{z}·{ν}·{fcd}/({cot θ} + 1/{cot θ})", self.v_rd_max, Kilonewton, clause("(6.9)")),
        ]
    }
}
