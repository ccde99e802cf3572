//! What the codes need to know of a web to give its resistance in shear.

/// Vertical stirrups.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Links {
    /// Asw: all the legs of one stirrup, in m².
    pub area: f64,
    /// In m.
    pub spacing: f64,
    /// Rsw or fywd, in Pa.
    pub strength: f64,
}

impl Links {
    /// qsw = Rsw Asw/s, in N/m.
    pub(crate) fn intensity(&self) -> f64 {
        self.strength * self.area / self.spacing
    }
}

/// A web at one place, under one sign of moment. Sizes are in m and strengths in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Web<'a> {
    /// The least width: bw or b.
    pub width: f64,
    /// The effective depth: d or h0.
    pub depth: f64,
    /// Asl, the area of the tension bars.
    pub bar_area: f64,
    /// fck.
    pub characteristic_strength: f64,
    /// fcd or Rb.
    pub design_strength: f64,
    /// Rbt.
    pub design_tensile_strength: f64,
    /// N/Ac, positive in compression.
    pub axial_stress: f64,
    /// The stirrups at each point that an inclined crack from here passes; `None` where there are none.
    pub links: &'a [Option<Links>],
}

impl Web<'_> {
    /// The least intensity of stirrups along the crack, in N/m. Those that do not count give none.
    pub(super) fn weakest_links(&self, counts: impl Fn(&Links) -> bool) -> f64 {
        let intensity =
            |links: &Option<Links>| links.filter(&counts).map_or(0.0, |links| links.intensity());
        self.links.iter().map(intensity).fold(f64::MAX, f64::min)
    }
}
