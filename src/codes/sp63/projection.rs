//! The resistance of inclined sections that start at one place (8.1.33), as the tracing of inclined
//! cracks takes it. Forces are in N. The check of shear is in `shear`.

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
