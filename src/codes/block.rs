//! Bending by the rectangular stress block, from which bars are first chosen and then cut off.
//! Units are m, N and Pa.

/// A code's block.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StressBlock {
    /// η fcd or Rb.
    pub stress: f64,
    /// The greatest depth of the block over the effective depth.
    pub deepest: f64,
}

/// The block in a section whose compressed face may have a flange.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RectangularBlock {
    pub block: StressBlock,
    pub web: f64,
    /// The web's width, if there is no flange.
    pub flange_width: f64,
    pub flange_thickness: f64,
    /// From the compressed face to the bars that take what the block cannot.
    pub compression_bar_depth: f64,
}

/// The forces that the bars of each face must take.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarForces {
    pub tension: f64,
    pub compression: f64,
}

impl RectangularBlock {
    /// The force in a block of depth s.
    fn force(&self, s: f64) -> f64 {
        let outstands = (self.flange_width - self.web) * s.min(self.flange_thickness);
        self.block.stress * (self.web * s + outstands)
    }

    /// Its moment about bars at the effective depth d.
    fn moment(&self, s: f64, d: f64) -> f64 {
        let part = |width: f64, s: f64| self.block.stress * width * s * (d - s / 2.0);
        part(self.web, s) + part(self.flange_width - self.web, s.min(self.flange_thickness))
    }

    /// The depth s of the block that has a force.
    fn depth_of_force(&self, force: f64) -> f64 {
        let area = force / self.block.stress;
        let outstands = (self.flange_width - self.web) * self.flange_thickness;
        (area / self.flange_width).max((area - outstands) / self.web)
    }

    /// The depth s of the block that has a moment, which must not exceed that of s = d.
    fn depth_of_moment(&self, moment: f64, d: f64) -> f64 {
        let depth = |width: f64, moment: f64| {
            d - (d * d - 2.0 * moment / (self.block.stress * width)).max(0.0).sqrt()
        };
        let thickness = self.flange_thickness;
        let within_flange = depth(self.flange_width, moment);
        if within_flange <= thickness {
            return within_flange;
        }
        let outstands = self.block.stress * (self.flange_width - self.web) * thickness;
        depth(self.web, moment - outstands * (d - thickness / 2.0))
    }

    /// The forces for a moment, with no cap on the lever arm.
    pub(crate) fn forces(&self, moment: f64, d: f64) -> BarForces {
        let of_block = moment.min(self.moment(self.block.deepest * d, d));
        let compression = (moment - of_block) / self.couple_arm(d);
        BarForces {
            tension: self.force(self.depth_of_moment(of_block, d)) + compression,
            compression,
        }
    }

    /// The moment that a tension resists: the inverse of [`Self::forces`].
    pub(crate) fn resistance(&self, tension: f64, d: f64) -> f64 {
        let of_block = tension.min(self.force(self.block.deepest * d));
        self.moment(self.depth_of_force(of_block), d) + (tension - of_block) * self.couple_arm(d)
    }

    /// Between the two sets of bars. In a section too thin to have two, it is still positive.
    fn couple_arm(&self, d: f64) -> f64 {
        (d - self.compression_bar_depth).max(0.1 * d)
    }
}
