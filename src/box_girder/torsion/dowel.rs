//! A bar across a crack, and the crushing of the concrete under it.

use crate::section::Point;

/// A bar that crosses the crack.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Dowel {
    pub position: Point,
    pub diameter: f64,
}

/// The slip across a crack under a dowel force Q is `(linear + quadratic |Q|) Q`.
#[derive(Debug, Clone, Copy)]
pub(super) struct DowelLaw {
    /// The slip for each unit of Q, in m/N.
    pub linear: f64,
    /// The slip for each unit of Q², in m/N².
    pub quadratic: f64,
}

impl DowelLaw {
    /// The slip over the force, for a force of this size.
    pub(super) fn secant(self, force: f64) -> f64 {
        self.linear + self.quadratic * force
    }
}

impl Dowel {
    /// The slip is twice the bar's pressing into one face, w = 1000 Q²/(d³ E²) + Q/(d E), with the
    /// concrete's modulus E and under short-term load (NIIZhB recommendations on embedded parts,
    /// 1984). The law holds in any consistent units and has no ultimate load.
    pub(super) fn law(&self, modulus: f64) -> DowelLaw {
        DowelLaw {
            linear: 2.0 / (self.diameter * modulus),
            quadratic: 2000.0 / (self.diameter.powi(3) * modulus * modulus),
        }
    }

    /// The slip across the crack under a force of this size.
    pub(crate) fn slip(&self, modulus: f64, force: f64) -> f64 {
        self.law(modulus).secant(force) * force
    }
}
