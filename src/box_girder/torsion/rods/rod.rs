//! One plate of the box as a rod, and the flexibility of its edges in one harmonic.

use crate::box_girder::strip::{Square, Vector};
use crate::box_girder::torsion::joint::{PER_JOINT, THETA, U, V, W};
use crate::box_girder::torsion::saint_venant::SaintVenant;
use crate::box_girder::{BoxWalls, Elastic};

/// The published shear stiffness is not homogeneous in its units: it hides this 1 cm², in m².
const SQUARE_CENTIMETRE: f64 = 1e-4;

/// Which form of the rod model is used.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum RodVariant {
    Corrected,
    /// As in Melnyk (2012): the shear term depends on a length of 1 cm, and there is no axial term.
    Published,
}

/// Factors on a plate's rigidities, which stand for its cracking.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct RigidityFactors {
    /// For bending along the member, out of the plate's plane.
    pub bending: f64,
    pub in_plane_bending: f64,
    pub torsion: f64,
    pub axial: f64,
    pub shear: f64,
    /// For bending across the plate's width.
    pub transverse_bending: f64,
    /// For stretching across the plate's width.
    pub transverse_axial: f64,
}

impl RigidityFactors {
    pub(crate) const UNCRACKED: Self = Self::uniform(1.0);

    pub(crate) const fn uniform(factor: f64) -> Self {
        Self {
            bending: factor,
            in_plane_bending: factor,
            torsion: factor,
            axial: factor,
            shear: factor,
            transverse_bending: factor,
            transverse_axial: factor,
        }
    }
}

/// The factors on the rigidities of each plate of a box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct BoxFactors {
    pub top: RigidityFactors,
    pub right: RigidityFactors,
    pub bottom: RigidityFactors,
    pub left: RigidityFactors,
}

impl BoxFactors {
    pub(crate) const UNCRACKED: Self = Self {
        top: RigidityFactors::UNCRACKED,
        right: RigidityFactors::UNCRACKED,
        bottom: RigidityFactors::UNCRACKED,
        left: RigidityFactors::UNCRACKED,
    };
}

/// A plate of width 2 c and thickness t, taken as a rod along the member.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rod {
    pub half_width: f64,
    pub thickness: f64,
    /// J over width times thickness cubed.
    pub beta: f64,
    pub factors: RigidityFactors,
}

/// A way in which the rod deforms as a whole. It adds v v'/k to the flexibility of the edges.
struct RodMode {
    /// v: the load on the mode from each unit force on the edges.
    loads: Vector,
    /// k.
    stiffness: f64,
}

impl Rod {
    pub(crate) fn new(width: f64, thickness: f64, factors: RigidityFactors) -> Self {
        let beta = if width >= thickness {
            SaintVenant::of_rectangle(width / thickness).beta
        } else {
            SaintVenant::of_rectangle(thickness / width).beta * (width / thickness).powi(2)
        };
        Self { half_width: width / 2.0, thickness, beta, factors }
    }

    /// The plates of a box on their mid-planes, clockwise from the top.
    pub(crate) fn of_box(walls: &BoxWalls, factors: BoxFactors) -> [Self; 4] {
        [
            Self::new(walls.cell_width(), walls.top.thickness, factors.top),
            Self::new(walls.cell_height(), walls.web, factors.right),
            Self::new(walls.cell_width(), walls.bottom.thickness, factors.bottom),
            Self::new(walls.cell_height(), walls.web, factors.left),
        ]
    }

    /// The plates as Melnyk (2012) takes them: of the outer sizes, and all as thick as the top
    /// flange. His values of β (0.282, 0.297 and 0.307) are those of the stress factor κ.
    pub(crate) fn as_published(walls: &BoxWalls, factors: BoxFactors) -> [Self; 4] {
        let thickness = walls.top.thickness;
        let rod = |width: f64, factors: RigidityFactors| Self {
            half_width: width / 2.0,
            thickness,
            beta: SaintVenant::of_rectangle((width / thickness).max(1.0)).kappa,
            factors,
        };
        [
            rod(walls.width, factors.top),
            rod(walls.height, factors.right),
            rod(walls.width, factors.bottom),
            rod(walls.height, factors.left),
        ]
    }

    /// G J = G β 2 c t³.
    pub(super) fn torsional_stiffness(&self, material: Elastic) -> f64 {
        let modulus = self.factors.torsion * material.shear_modulus();
        modulus * self.beta * 2.0 * self.half_width * self.thickness.powi(3)
    }

    /// The torque on the rod from each unit force on its edges.
    fn edge_levers(&self) -> Vector {
        [0.0, 0.0, -self.half_width, 1.0, 0.0, 0.0, self.half_width, 1.0]
    }

    /// The torque on the rod from each unit joint force.
    pub(super) fn joint_levers(&self) -> Vector {
        let levers = self.edge_levers();
        std::array::from_fn(|index| joint_sign(index) * levers[index])
    }

    /// The flexibility for the joint forces, in the harmonic of the wave number α.
    pub(super) fn flexibility(&self, material: Elastic, wave: f64, variant: RodVariant) -> Square {
        let modes = self.modes(material, wave, variant);
        let by_modes = |row: usize, column: usize| {
            modes.iter().map(|mode| mode.loads[row] * mode.loads[column] / mode.stiffness).sum()
        };
        let mut matrix: Square =
            std::array::from_fn(|row| std::array::from_fn(|column| by_modes(row, column)));
        self.add_cantilevers(&mut matrix, material, variant);
        std::array::from_fn(|row| {
            std::array::from_fn(|column| joint_sign(row) * joint_sign(column) * matrix[row][column])
        })
    }

    fn modes(&self, material: Elastic, wave: f64, variant: RodVariant) -> [RodMode; 4] {
        let Self { half_width: c, thickness: t, factors, .. } = *self;
        let e = material.modulus;
        let bending = RodMode {
            loads: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0],
            stiffness: factors.bending * e * c * t.powi(3) / 6.0 * wave.powi(4),
        };
        let torsion = RodMode {
            loads: self.edge_levers(),
            stiffness: self.torsional_stiffness(material) * wave * wave,
        };
        let in_plane_bending = RodMode {
            loads: [-wave * c, 1.0, 0.0, 0.0, wave * c, 1.0, 0.0, 0.0],
            stiffness: factors.in_plane_bending * e * t * (2.0 * c).powi(3) / 12.0 * wave.powi(4),
        };
        let axial = RodMode {
            loads: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0],
            stiffness: match variant {
                RodVariant::Corrected => factors.axial * 2.0 * c * e * t * wave * wave,
                RodVariant::Published => f64::INFINITY,
            },
        };
        [bending, torsion, in_plane_bending, axial]
    }

    /// Adds the flexibility of the cantilever, of length c, from the rod's axis to each edge.
    fn add_cantilevers(&self, matrix: &mut Square, material: Elastic, variant: RodVariant) {
        let Self { half_width: c, thickness: t, factors, .. } = *self;
        let e = material.modulus;
        let rigidity = factors.transverse_bending * e * t.powi(3) / 12.0;
        let uncracked_shear = match variant {
            RodVariant::Corrected => material.shear_modulus() * t / c,
            RodVariant::Published => e * t * SQUARE_CENTIMETRE / (4.0 * c.powi(3)),
        };
        for (edge, direction) in [(0, -1.0), (PER_JOINT, 1.0)] {
            let coupling = direction * c * c / (2.0 * rigidity);
            matrix[edge + U][edge + U] += 1.0 / (factors.shear * uncracked_shear);
            matrix[edge + V][edge + V] += c / (factors.transverse_axial * e * t);
            matrix[edge + W][edge + W] += c.powi(3) / (3.0 * rigidity);
            matrix[edge + W][edge + THETA] += coupling;
            matrix[edge + THETA][edge + W] += coupling;
            matrix[edge + THETA][edge + THETA] += c / rigidity;
        }
    }
}

/// A joint force acts as it is on the plate that ends there, and reversed on the one that starts.
fn joint_sign(index: usize) -> f64 {
    if index < PER_JOINT { -1.0 } else { 1.0 }
}
