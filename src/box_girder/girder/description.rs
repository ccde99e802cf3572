//! A girder with its loads and inner supports.

use std::f64::consts::PI;

use crate::box_girder::frame::Plate;
use crate::box_girder::strip::Elastic;
use crate::section::Point;

/// The length of the girder that a load or a support covers, in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Patch {
    pub centre: f64,
    pub length: f64,
}

impl Patch {
    /// The amplitude g, in 1/m, of the line load that a unit force on this patch gives to one
    /// harmonic. It is the Fourier coefficient (2 / L) sin(α x₀) sin(α c / 2) / (α c / 2), where x₀
    /// is the patch's centre and c its length.
    pub(super) fn amplitude(self, wave: f64, span: f64) -> f64 {
        let half_angle = wave * self.length / 2.0;
        2.0 / span * (wave * self.centre).sin() * half_angle.sin() / half_angle
    }
}

/// Where in the section a load or a restraint acts.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Target {
    Joint(usize),
    /// The whole width of a plate.
    Plate(usize),
}

/// A force spread evenly over a patch.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct GirderLoad {
    pub target: Target,
    pub patch: Patch,
    /// The totals along y and z, in N.
    pub force: [f64; 2],
}

/// A movement in the plane of the section.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum HeldMovement {
    /// Along y.
    Lateral,
    /// Along z.
    Vertical,
    /// Only a joint is held against this.
    Rotation,
}

impl HeldMovement {
    /// The force along y and z of a unit reaction against this movement.
    pub(super) fn unit_force(self) -> [f64; 2] {
        match self {
            Self::Lateral => [1.0, 0.0],
            Self::Vertical => [0.0, 1.0],
            Self::Rotation => [0.0, 0.0],
        }
    }

    /// The index of this movement among all unknowns. Each joint has u, v, w and θ.
    pub(super) fn unknown(self, joint: usize) -> usize {
        let within_joint = match self {
            Self::Lateral => 1,
            Self::Vertical => 2,
            Self::Rotation => 3,
        };
        4 * joint + within_joint
    }
}

/// Holds the mean, over a patch, of one movement of a joint, or of a plate across its width.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Restraint {
    pub target: Target,
    pub movement: HeldMovement,
    pub patch: Patch,
    /// The value at which the mean is held, in m or rad.
    pub displacement: f64,
}

/// A girder whose two ends rest on diaphragms.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Girder {
    /// From end to end, over any inner supports, in m.
    pub length: f64,
    pub joints: Vec<Point>,
    pub plates: Vec<Plate>,
    pub material: Elastic,
    pub loads: Vec<GirderLoad>,
    pub restraints: Vec<Restraint>,
}

impl Girder {
    /// The wave number α of a harmonic, in 1/m.
    pub(super) fn wave(&self, harmonic: usize) -> f64 {
        harmonic as f64 * PI / self.length
    }

    /// The patches of the loads and of the restraints.
    pub(super) fn patches(&self) -> impl Iterator<Item = Patch> {
        let loaded = self.loads.iter().map(|load| load.patch);
        loaded.chain(self.restraints.iter().map(|restraint| restraint.patch))
    }
}
