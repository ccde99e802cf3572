//! The displacements and forces of one cross-section.

use crate::section::Point;

/// Results are given at the edges and the quarter points of each plate.
pub(crate) const POINTS: usize = 5;

/// The state on one line along a plate. Forces and moments are per unit length.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct PlatePoint {
    pub position: Point,
    /// Along y and z.
    pub displacement: [f64; 2],
    /// The longitudinal stress Nx/h, positive in tension.
    pub stress: f64,
    /// The longitudinal stress by plain beam theory.
    pub beam_stress: f64,
    /// Nxy.
    pub shear_flow: f64,
    /// Ny, positive in tension.
    pub transverse_force: f64,
    /// My, positive with tension on the side of the plate's normal.
    pub transverse_moment: f64,
    /// Mx, signed as My.
    pub longitudinal_moment: f64,
}

impl PlatePoint {
    /// Downwards.
    pub(crate) fn deflection(&self) -> f64 {
        -self.displacement[1]
    }
}

/// The displacements of a joint, in m and rad.
#[derive(Debug, Clone, Copy)]
pub(crate) struct JointDisplacement {
    /// u, along x.
    pub longitudinal: f64,
    /// v, along y.
    pub lateral: f64,
    /// w, along z and so upwards.
    pub vertical: f64,
    /// θ, which turns y towards z.
    pub rotation: f64,
}

impl JointDisplacement {
    /// Downwards.
    pub(crate) fn deflection(self) -> f64 {
        -self.vertical
    }
}

/// The state of one cross-section.
#[derive(Debug, Clone)]
pub(crate) struct GirderStation {
    pub x: f64,
    pub joints: Vec<JointDisplacement>,
    /// The points of each plate, from its first joint to its second.
    pub plates: Vec<[PlatePoint; POINTS]>,
}

impl GirderStation {
    /// The points of all plates.
    pub(crate) fn points(&self) -> impl Iterator<Item = &PlatePoint> + Clone {
        self.plates.as_flattened().iter()
    }
}
