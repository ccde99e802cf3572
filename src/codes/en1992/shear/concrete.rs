//! The resistance of a member without stirrups (6.2.2), in N.

use super::uncracked::PrincipalTension;
use super::web::{compression, nu};
use crate::basics::{Extent, Position};
use crate::codes::Unit::{Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::en1992::clause;
use crate::codes::{Basis, LoadedWeb, MPA, Step, Web, WebTendons};
use crate::section::Bending;

/// In m. A zone that ends just d away is within reach.
const ROUNDING: f64 = 1e-6;

/// The terms of 6.2.2, for a member without stirrups.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WithoutStirrups {
    a_sl: f64,
    k: f64,
    rho_l: f64,
    /// In Pa, positive in compression.
    sigma_cp: f64,
    /// In Pa.
    v_min: f64,
    pub v_rd_c: f64,
    /// The most that the web carries before it crushes (6.5).
    pub v_crush: f64,
    /// If it is the web that bending has not cracked whose resistance counts.
    uncracked: Option<PrincipalTension>,
}

/// VRd,c by 6.2.a and 6.2.b, with an area `a_sl` of anchored tension bars.
pub(crate) fn without_stirrups(web: &Web, a_sl: f64) -> WithoutStirrups {
    let bw = web.width;
    let d = web.depth;
    let fck = web.characteristic_strength / MPA;
    let c_rd_c = 0.18 / web.partial_factor;
    let k1 = 0.15;
    let k = (1.0 + (0.2 / d).sqrt()).min(2.0);
    let rho_l = (a_sl / (bw * d)).min(0.02);
    let sigma_cp = (compression(web) / web.concrete_area).min(0.2 * web.design_strength);
    let v_min = 0.035 * k * k.sqrt() * fck.sqrt() * MPA;
    let stress =
        (c_rd_c * k * (100.0 * rho_l * fck).powf(1.0 / 3.0) * MPA).max(v_min) + k1 * sigma_cp;
    let v_crush = 0.5 * bw * d * nu(web) * web.design_strength;
    WithoutStirrups {
        a_sl,
        k,
        rho_l,
        sigma_cp,
        v_min,
        v_rd_c: stress.max(0.0) * bw * d,
        v_crush,
        uncracked: None,
    }
}

/// 6.2.a and 6.2.b at a position. Asl must run on for d beyond it, so the least area within d counts.
pub(crate) fn concrete_at(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    web: &Web,
) -> WithoutStirrups {
    let reach = Extent::new(at.x - web.depth - ROUNDING, at.x + web.depth + ROUNDING);
    let areas =
        beam.zones_within(reach).iter().filter_map(|zone| Some(zone.faces?[bending].bar_area));
    without_stirrups(web, areas.fold(web.bar_area, f64::min))
}

/// That, or the least of 6.4 over its axes where a prestressed single span is not cracked in bending (6.2.2(2)).
pub(super) fn concrete_in_shear(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    web: &Web,
) -> WithoutStirrups {
    let cracked = concrete_at(beam, at, bending, web);
    let is_whole =
        |tendons: &&WebTendons| tendons.uncracked_moments.contains(beam.solution.at(at).moment);
    let tendons = beam.tendons(at).filter(is_whole);
    let Some(gross) = tendons.and_then(|tendons| tendons.uncracked.as_ref()) else {
        return cracked;
    };
    let uncracked = |axis: PrincipalTension| WithoutStirrups {
        v_rd_c: axis.v_rd_c(web),
        uncracked: Some(axis),
        ..cracked
    };
    let at_centroid = uncracked(PrincipalTension::at_centroid(web, gross));
    // 6.4 falls to nothing at an axis that bending alone is about to crack. 6.2 holds once it has.
    let elsewhere = PrincipalTension::elsewhere(beam, at, web, gross)
        .map(uncracked)
        .map(|axis| if axis.v_rd_c < cracked.v_rd_c { cracked } else { axis });
    let least = elsewhere.filter(|axis| axis.v_rd_c < at_centroid.v_rd_c).unwrap_or(at_centroid);
    // 6.4 sees only the precast part, so it gains nothing for a web that goes on into a topping.
    if gross.has_topping_in_web && least.v_rd_c > cracked.v_rd_c { cracked } else { least }
}

impl WithoutStirrups {
    #[rustfmt::skip]
    pub(super) fn steps(&self, web: &Web) -> Vec<Step> {
        let basis = clause("6.2.2");
        let mut steps = vec![
            Step::given("bw", web.width, Millimetre, Basis::Model),
            Step::given("d", web.depth, Millimetre, Basis::Model),
            Step::given("fck", web.characteristic_strength, Megapascal, Basis::Model),
            Step::given("fcd", web.design_strength, Megapascal, Basis::Model),
            Step::given("γc", web.partial_factor, Ratio, Basis::Model),
        ];
        if let Some(axis) = self.uncracked {
            steps.extend(axis.steps(web));
        } else {
            steps.extend([
                Step::given("Asl", self.a_sl, SquareMillimetre, Basis::Model),
                Step::worked("k", "min(1 + √(200/{d}), 2)", self.k, Ratio, basis),
                Step::worked("ρl", "min({Asl}/({bw}·{d}), 0.02)", self.rho_l, Ratio, basis),
                Step::given("σcp", self.sigma_cp, Megapascal, basis),
                Step::worked("vmin", "0.035·{k}^1.5·√{fck}", self.v_min, Megapascal, clause("(6.3N)")),
                Step::worked("VRd,c", "max(max(0.18/{γc}·{k}·(100·{ρl}·{fck})^(1/3), {vmin}) + 0.15·{σcp}, 0)·{bw}·{d}", self.v_rd_c, Kilonewton, clause("(6.2)")),
            ]);
        }
        steps.extend([
            Step::worked("ν", "0.6·(1 − {fck}/250)", nu(web), Ratio, clause("(6.6N)")),
            Step::worked("VRd,c,max", "0.5·{bw}·{d}·{ν}·{fcd}", self.v_crush, Kilonewton, clause("(6.5)")),
        ]);
        steps
    }
}
