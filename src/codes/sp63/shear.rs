//! Shear on inclined sections (8.1.32 and 8.1.33), without allowance for axial force.

/// What resists shear at one place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Web {
    pub width: f64,
    /// h0.
    pub depth: f64,
    pub tensile_strength: f64,
    /// qsw = Rsw Asw/sw, in N/m.
    pub stirrups: f64,
}

impl Web {
    /// Stirrups weaker than 0.25 Rbt b are left out.
    fn counted_stirrups(&self) -> f64 {
        if self.stirrups >= 0.25 * self.tensile_strength * self.width { self.stirrups } else { 0.0 }
    }

    /// Qb + Qsw for the projection c: Qb = 1.5 Rbt b h0²/c, from 0.5 to 2.5 times Rbt b h0, and
    /// Qsw = 0.75 qsw c with c from h0 to 2 h0.
    pub(crate) fn resistance(&self, projection: f64) -> f64 {
        let concrete = self.tensile_strength
            * self.width
            * self.depth
            * (1.5 * self.depth / projection).clamp(0.5, 2.5);
        concrete + 0.75 * self.counted_stirrups() * projection.clamp(self.depth, 2.0 * self.depth)
    }

    /// The least resistance over every projection up to 3 h0.
    pub(crate) fn least_resistance(&self) -> f64 {
        self.critical_projections()
            .map(|projection| self.resistance(projection))
            .into_iter()
            .fold(f64::MAX, f64::min)
    }

    /// 0.3 Rb b h0: what the concrete between inclined cracks carries.
    pub(crate) fn strut(&self, strength: f64) -> f64 {
        0.3 * strength * self.width * self.depth
    }

    /// The projections at which the resistance has a corner or a least value.
    pub(crate) fn critical_projections(&self) -> [f64; 5] {
        let balanced = (2.0 * self.tensile_strength * self.width / self.counted_stirrups()).sqrt();
        [0.6, 1.0, 2.0, 3.0, balanced.clamp(0.6, 3.0)].map(|share| share * self.depth)
    }
}
