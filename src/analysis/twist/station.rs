//! The state in torsion at one place of a beam.

/// The state at one end of a cell, in m, N m, rad and N m².
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TwistStation {
    pub x: f64,
    pub torque: f64,
    pub twist: f64,
    /// The secant G J.
    pub stiffness: f64,
    pub uncracked: UncrackedTwist,
    pub crack_depth: f64,
    pub crack_spacing: Option<f64>,
    /// The estimate of the torque at failure.
    pub strength: Option<f64>,
}

/// The state that a station would have if nothing in the beam cracked.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct UncrackedTwist {
    pub torque: f64,
    pub twist: f64,
    pub stiffness: f64,
}

impl TwistStation {
    pub(crate) fn utilisation(&self) -> Option<f64> {
        self.strength.map(|strength| self.torque.abs() / strength)
    }

    /// The uncracked stiffness over the cracked.
    pub(crate) fn stiffness_ratio(&self) -> f64 {
        self.uncracked.stiffness / self.stiffness
    }
}
