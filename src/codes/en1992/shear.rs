//! Shear resistance (6.2.2 and 6.2.3), with vertical stirrups. Forces are in N.

use super::clause;
use crate::codes::Unit::{
    Kilonewton, KilonewtonPerMetre, Megapascal, Millimetre, Ratio, SquareMillimetre,
};
use crate::codes::{Basis, MPA, Step, Web, Working};

/// The terms of 6.2.2(1), for a member without stirrups.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WithoutStirrups {
    k: f64,
    rho_l: f64,
    /// In Pa.
    sigma_cp: f64,
    pub v_rd_c: f64,
}

/// VRd,c by 6.2.a and 6.2.b, for γc = 1.5.
pub(crate) fn without_stirrups(web: &Web) -> WithoutStirrups {
    let fck = web.characteristic_strength / MPA;
    let c_rd_c = 0.18 / 1.5;
    let k1 = 0.15;
    let k = (1.0 + (0.2 / web.depth).sqrt()).min(2.0);
    let rho_l = (web.bar_area / (web.width * web.depth)).min(0.02);
    let sigma_cp = web.axial_stress.min(0.2 * web.design_strength);
    let v_min = 0.035 * k.powf(1.5) * fck.sqrt();
    let stress = (c_rd_c * k * (100.0 * rho_l * fck).cbrt()).max(v_min) * MPA + k1 * sigma_cp;
    WithoutStirrups { k, rho_l, sigma_cp, v_rd_c: stress.max(0.0) * web.width * web.depth }
}

/// The terms of 6.2.3(3): a truss of stirrups and of struts at the angle θ.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Truss {
    z: f64,
    nu: f64,
    alpha_cw: f64,
    cot_theta: f64,
    pub v_rd_s: f64,
    pub v_rd_max: f64,
}

/// VRd,s (6.8) and VRd,max (6.9), for stirrups whose `intensity` Asw fywd/s is in N/m. αcw (6.11.cN)
/// is not taken above 1, as that is meant for prestress.
pub(crate) fn truss(web: &Web, intensity: f64, cot_theta: f64) -> Truss {
    let fcd = web.design_strength;
    let z = 0.9 * web.depth;
    let nu = 0.6 * (1.0 - web.characteristic_strength / (250.0 * MPA));
    let alpha_cw = (2.5 * (1.0 - web.axial_stress / fcd)).clamp(0.0, 1.0);
    let v_rd_s = intensity * z * cot_theta;
    let v_rd_max = alpha_cw * web.width * z * nu * fcd / (cot_theta + 1.0 / cot_theta);
    Truss { z, nu, alpha_cw, cot_theta, v_rd_s, v_rd_max }
}

/// The truss that carries most. A flatter strut raises VRd,s and lowers VRd,max, so that is where
/// the two are equal, with cot θ held between 1 and 2.5 (6.7N).
fn strongest_truss(web: &Web, intensity: f64) -> Truss {
    let steepest = truss(web, intensity, 1.0);
    let balanced = (2.0 * steepest.v_rd_max / steepest.v_rd_s - 1.0).max(0.0).sqrt();
    truss(web, intensity, balanced.clamp(1.0, 2.5))
}

/// The better of the concrete alone and the truss. They are never added.
pub(crate) fn resistance(web: &Web, working: &mut Working) -> f64 {
    let concrete = without_stirrups(web);
    working.add(|| concrete.steps(web));
    let intensity = web.weakest_links(|_| true);
    if intensity == 0.0 {
        return concrete.v_rd_c;
    }
    let truss = strongest_truss(web, intensity);
    let v_rd = concrete.v_rd_c.max(truss.v_rd_s.min(truss.v_rd_max));
    working.add(|| truss.steps(intensity));
    working.add(|| {
        [Step::worked(
            "VRd",
            "max({VRd,c}, min({VRd,s}, {VRd,max}))",
            v_rd,
            Kilonewton,
            clause("6.2.1"),
        )]
    });
    v_rd
}

impl WithoutStirrups {
    #[rustfmt::skip]
    fn steps(&self, web: &Web) -> Vec<Step> {
        let basis = clause("6.2.2");
        vec![
            Step::given("bw", web.width, Millimetre, Basis::Model),
            Step::given("d", web.depth, Millimetre, Basis::Model),
            Step::given("Asl", web.bar_area, SquareMillimetre, Basis::Model),
            Step::given("fck", web.characteristic_strength, Megapascal, Basis::Model),
            Step::given("fcd", web.design_strength, Megapascal, clause("3.1.6")),
            Step::given("σcp", self.sigma_cp, Megapascal, basis),
            Step::worked("k", "min(1 + √(200/{d}), 2)", self.k, Ratio, basis),
            Step::worked("ρl", "min({Asl}/({bw}·{d}), 0.02)", self.rho_l, Ratio, basis),
            Step::worked("VRd,c", "(max(0.12·{k}·(100·{ρl}·{fck})^(1/3), 0.035·{k}^1.5·√{fck}) + 0.15·{σcp})·{bw}·{d}", self.v_rd_c, Kilonewton, basis),
        ]
    }
}

impl Truss {
    #[rustfmt::skip]
    fn steps(&self, intensity: f64) -> Vec<Step> {
        let basis = clause("6.2.3");
        vec![
            Step::given("Asw·fywd/s", intensity, KilonewtonPerMetre, Basis::Model),
            Step::worked("z", "0.9·{d}", self.z, Millimetre, basis),
            Step::worked("ν", "0.6·(1 − {fck}/250)", self.nu, Ratio, basis),
            Step::given("αcw", self.alpha_cw, Ratio, basis),
            Step::given("cot θ", self.cot_theta, Ratio, basis),
            Step::worked("VRd,s", "{Asw·fywd/s}·{z}·{cot θ}", self.v_rd_s, Kilonewton, basis),
            Step::worked("VRd,max", "{αcw}·{bw}·{z}·{ν}·{fcd}/({cot θ} + 1/{cot θ})", self.v_rd_max, Kilonewton, basis),
        ]
    }
}
