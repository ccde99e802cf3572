//! Shear on inclined sections (8.1.32 and 8.1.33), without allowance for axial force. Forces are in N.

use super::clause;
use crate::codes::Unit::{Kilonewton, KilonewtonPerMetre, Megapascal, Millimetre};
use crate::codes::{Basis, Step, Web, Working};

/// The inclined sections that start at one place. Sizes are in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct InclinedSections {
    pub b: f64,
    pub h0: f64,
    /// In Pa.
    pub r_bt: f64,
    /// Rsw Asw/sw, in N/m.
    pub q_sw: f64,
}

impl InclinedSections {
    /// Stirrups weaker than 0.25 Rbt b are left out.
    fn counted_stirrups(&self) -> f64 {
        if self.q_sw >= 0.25 * self.r_bt * self.b { self.q_sw } else { 0.0 }
    }

    /// Qb = 1.5 Rbt b h0²/c, from 0.5 to 2.5 times Rbt b h0 (8.57).
    fn concrete(&self, c: f64) -> f64 {
        self.r_bt * self.b * self.h0 * (1.5 * self.h0 / c).clamp(0.5, 2.5)
    }

    /// Qsw = 0.75 qsw c, with c from h0 to 2 h0 (8.58).
    fn stirrups(&self, c: f64) -> f64 {
        0.75 * self.counted_stirrups() * c.clamp(self.h0, 2.0 * self.h0)
    }

    /// Qb + Qsw for the projection c (8.56).
    pub(crate) fn resistance(&self, c: f64) -> f64 {
        self.concrete(c) + self.stirrups(c)
    }

    /// The projections up to 3 h0 at which the resistance has a corner or a least value.
    pub(crate) fn critical_projections(&self) -> [f64; 5] {
        let balanced = (2.0 * self.r_bt * self.b / self.counted_stirrups()).sqrt();
        [0.6, 1.0, 2.0, 3.0, balanced.clamp(0.6, 3.0)].map(|share| share * self.h0)
    }
}

/// The lesser of the weakest inclined section and of the strut between cracks (8.55).
pub(crate) fn resistance(web: &Web, shear: f64, working: &mut Working) -> f64 {
    let b = web.width;
    let h0 = web.depth;
    let r_bt = web.design_tensile_strength;
    // Stirrups further apart than sw,max = Rbt b h0²/Q let a crack pass between them.
    let q_sw = web.weakest_links(|links| links.spacing * shear <= r_bt * b * h0 * h0);
    let sections = InclinedSections { b, h0, r_bt, q_sw };
    let weaker = |kept: f64, c: f64| {
        if sections.resistance(c) < sections.resistance(kept) { c } else { kept }
    };
    let c = sections.critical_projections().into_iter().fold(h0, weaker);
    let strut = 0.3 * web.design_strength * b * h0;
    let resistance = sections.resistance(c).min(strut);
    let basis = clause("8.1.33");
    working.add(|| {
        [
            Step::given("b", b, Millimetre, Basis::Model),
            Step::given("h0", h0, Millimetre, Basis::Model),
            Step::given("Rb", web.design_strength, Megapascal, Basis::Model),
            Step::given("Rbt", r_bt, Megapascal, Basis::Model),
            Step::given("qsw", sections.counted_stirrups(), KilonewtonPerMetre, basis),
            Step::given("c", c, Millimetre, basis),
            Step::given("Qb", sections.concrete(c), Kilonewton, basis),
            Step::given("Qsw", sections.stirrups(c), Kilonewton, basis),
            Step::worked(
                "Qult",
                "min({Qb} + {Qsw}, 0.3·{Rb}·{b}·{h0})",
                resistance,
                Kilonewton,
                basis,
            ),
        ]
    });
    resistance
}
