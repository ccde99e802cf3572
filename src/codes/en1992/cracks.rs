//! Crack widths (7.3.4), for ribbed bars in bending. Lengths are in m and stresses in Pa.

use super::clause;
use crate::codes::Unit::{Megapascal, Millimetre, Ratio};
use crate::codes::cracks::LEAST_MOMENT;
use crate::codes::{BarSizes, Basis, CrackWidth, CrackedFace, Step, Working};
use crate::section::Plane;

/// hc,eff = min(2.5 (h - d), (h - x)/3, h/2), where h - x is the stretched depth (7.3.2).
pub(crate) fn effective_depth(face_to_bars: f64, stretched: f64, height: f64) -> f64 {
    (2.5 * face_to_bars).min(stretched / 3.0).min(height / 2.0)
}

/// sr,max by 7.11 or, if the bars are more than 5 (c + φ/2) apart, by 7.14.
pub(crate) fn greatest_spacing(bars: BarSizes, rho_p_eff: f64, stretched: f64) -> f64 {
    if bars.spacing > 5.0 * (bars.cover + bars.diameter / 2.0) {
        return 1.3 * stretched;
    }
    let k1 = 0.8;
    let k2 = 0.5;
    let k3 = 3.4;
    let k4 = 0.425;
    k3 * bars.cover + k4 * k1 * k2 * bars.diameter / rho_p_eff
}

/// What expression 7.9 takes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tie {
    pub sigma_s: f64,
    pub e_s: f64,
    pub fct_eff: f64,
    pub e_cm: f64,
    pub rho_p_eff: f64,
    /// 0.4 under sustained load, and otherwise 0.6.
    pub kt: f64,
}

/// εsm - εcm (7.9).
pub(crate) fn mean_strain(tie: Tie) -> f64 {
    let alpha_e = tie.e_s / tie.e_cm;
    let stiffening = tie.kt * tie.fct_eff * (1.0 + alpha_e * tie.rho_p_eff) / tie.rho_p_eff;
    (tie.sigma_s - stiffening).max(0.6 * tie.sigma_s) / tie.e_s
}

/// The terms of the crack spacing.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CrackSpacing {
    hc_eff: f64,
    rho_p_eff: f64,
    pub sr_max: f64,
}

/// The spacing for the strain at a crack, if bars of known diameter control it.
pub(crate) fn spacing_in(face: &CrackedFace, plane: Plane) -> Option<CrackSpacing> {
    let height = face.section.height();
    let stretched = face.stretched_depth(plane);
    let bars = (face.bars_within)(stretched.min(height / 2.0))?;
    let hc_eff = effective_depth(bars.depth, stretched, height);
    let rho_p_eff = bars.area / face.section.area_within(hc_eff, face.bending);
    Some(CrackSpacing {
        hc_eff,
        rho_p_eff,
        sr_max: greatest_spacing(bars.sizes?, rho_p_eff, stretched),
    })
}

/// wk (7.8). The cracks are as far apart as the greatest moment puts them.
pub(super) fn width(
    face: &CrackedFace,
    moment: f64,
    total_moment: Option<f64>,
    working: &mut Working,
) -> Option<CrackWidth> {
    let strain = face.bar_strain(moment)?;
    let spacing = spacing_in(face, face.plane(total_moment.unwrap_or(moment).max(LEAST_MOMENT))?)?;
    let e_s = face.section.layers[0].steel.modulus;
    let tie = Tie {
        sigma_s: e_s * strain,
        e_s,
        fct_eff: face.section.concrete.tensile_strength,
        e_cm: face.section.concrete.modulus,
        rho_p_eff: spacing.rho_p_eff,
        kt: if face.is_sustained { 0.4 } else { 0.6 },
    };
    let mean_strain = mean_strain(tie);
    let wk = spacing.sr_max * mean_strain;
    let basis = clause("7.3.4");
    working.add(|| {
        [
            Step::given("σs", tie.sigma_s, Megapascal, Basis::Analysis),
            Step::given("hc,eff", spacing.hc_eff, Millimetre, clause("7.3.2")),
            Step::given("ρp,eff", spacing.rho_p_eff, Ratio, basis),
            Step::given("sr,max", spacing.sr_max, Millimetre, basis),
            Step::given("kt", tie.kt, Ratio, basis),
            Step::given("εsm − εcm", mean_strain, Ratio, basis),
            Step::worked("wk", "{sr,max}·{εsm − εcm}", wk, Millimetre, basis),
        ]
    });
    Some(CrackWidth { spacing: spacing.sr_max, width: wk, total_width: None })
}
