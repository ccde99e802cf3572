//! Azizov's rod model: 16 equations for each odd harmonic, in the forces at the four joints.
//!
//! Each plate is a rod along x with a cantilever reaching to either edge. The model serves to
//! reproduce published numbers. Its edge force at the crack belongs to the model and to the number
//! of harmonics, not to the concrete.

use std::f64::consts::PI;

use super::strength::torsion_factors;
use super::{Block, Dowel, Flexibility, Picture, Response, edge_forces, edge_positions};
use crate::box_girder::frame::Frame;
use crate::box_girder::strip::{Square, Vector, dot};
use crate::box_girder::{BoxWalls, Elastic, Plate, PlateError, series};

/// The odd harmonics below 50, as in the dissertation.
pub(crate) const TERMS: usize = 25;

/// Factors on a plate's rigidities, for cracking: bending out of and in its plane, torsion, axial,
/// shear, and bending and stretching across its width.
pub(crate) type Factors = [f64; 7];

#[derive(Debug, Clone, Copy)]
pub(crate) struct Rod {
    pub half_width: f64,
    pub thickness: f64,
    /// J over width times thickness cubed.
    pub beta: f64,
    pub factors: Factors,
}

impl Rod {
    pub(crate) fn new(width: f64, thickness: f64, factors: Factors) -> Self {
        let beta = if width >= thickness {
            torsion_factors(width / thickness).0
        } else {
            torsion_factors(thickness / width).0 * (width / thickness).powi(2)
        };
        Self { half_width: width / 2.0, thickness, beta, factors }
    }

    /// The plates of a box clockwise from the top, on their mid-planes.
    pub(crate) fn of_box(walls: &BoxWalls, factors: [Factors; 4]) -> [Self; 4] {
        let thicknesses = [walls.flanges[0], walls.web, walls.flanges[1], walls.web];
        std::array::from_fn(|k| Self::new(walls.cell()[k % 2], thicknesses[k], factors[k]))
    }

    /// As the dissertation takes them: the outer sizes, and the top flange's thickness for all. Its
    /// values of β (0.282, 0.297 and 0.307) are those of the stress factor κ.
    pub(crate) fn as_published(walls: &BoxWalls, factors: [Factors; 4]) -> [Self; 4] {
        let thickness = walls.flanges[0];
        std::array::from_fn(|k| {
            let width = [walls.width, walls.height][k % 2];
            Self {
                beta: torsion_factors((width / thickness).max(1.0)).1,
                ..Self::new(width, thickness, factors[k])
            }
        })
    }

    fn torsional_stiffness(&self, material: Elastic) -> f64 {
        self.factors[2]
            * material.shear_modulus()
            * self.beta
            * 2.0
            * self.half_width
            * self.thickness.powi(3)
    }

    /// The torque on the rod from the forces on its edges.
    fn lever(&self) -> Vector {
        [0.0, 0.0, -self.half_width, 1.0, 0.0, 0.0, self.half_width, 1.0]
    }

    /// The flexibility for the joint forces, which act reversed on the plate's first edge.
    /// As published, the shear term depends on a length of 1 cm and the axial term is missing.
    fn flexibility(&self, material: Elastic, wave: f64, published: bool) -> Square {
        let (c, t, e) = (self.half_width, self.thickness, material.modulus);
        let [out_of_plane, in_plane, _, axial, shear, across_bending, across_axial] = self.factors;
        let rigidity = across_bending * e * t.powi(3) / 12.0;
        let modes = [
            (
                [0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0],
                out_of_plane * e * c * t.powi(3) / 6.0 * wave.powi(4),
            ),
            (self.lever(), self.torsional_stiffness(material) * wave * wave),
            (
                [-wave * c, 1.0, 0.0, 0.0, wave * c, 1.0, 0.0, 0.0],
                in_plane * e * t * (2.0 * c).powi(3) / 12.0 * wave.powi(4),
            ),
            (
                [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0],
                if published { f64::INFINITY } else { axial * 2.0 * c * e * t * wave * wave },
            ),
        ];
        let mut matrix: Square = std::array::from_fn(|r| {
            std::array::from_fn(|s| modes.iter().map(|(v, k)| v[r] * v[s] / k).sum())
        });
        let shear = shear
            * if published {
                e * t * 1e-4 / (4.0 * c.powi(3))
            } else {
                material.shear_modulus() * t / c
            };
        for (edge, side) in [(0, -1.0), (4, 1.0)] {
            let coupled = side * c * c / (2.0 * rigidity);
            let own = [
                (0, 0, 1.0 / shear),
                (1, 1, c / (across_axial * e * t)),
                (2, 2, c.powi(3) / (3.0 * rigidity)),
                (2, 3, coupled),
                (3, 2, coupled),
                (3, 3, c / rigidity),
            ];
            own.into_iter().for_each(|(r, s, value)| matrix[edge + r][edge + s] += value);
        }
        std::array::from_fn(|r| {
            std::array::from_fn(|s| if r / 4 == s / 4 { matrix[r][s] } else { -matrix[r][s] })
        })
    }
}

/// The solution for a unit torque on the top flange.
pub(crate) struct Rods {
    spacing: f64,
    half_width: f64,
    flange_stiffness: f64,
    /// The amplitudes of S and m at the top right joint.
    amplitudes: Vec<[f64; 2]>,
    /// The twist of the flange at a crack against mid-block.
    pub(super) twist: f64,
}

/// The steps of the dissertation's own calculation. Its sums are kept as printed, with their
/// wrong lever and sign, which about double the twist; its typing faults are not.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Published {
    /// φs and φm.
    pub relief: [f64; 2],
    /// φtot.
    pub twist: f64,
    /// dMt: the slip with the bar cut.
    pub slip: f64,
    /// dQed: the slip for a unit dowel force.
    pub unit_slip: f64,
    /// Smax.
    pub tearing_force: f64,
}

impl Rods {
    pub(crate) fn new(
        rods: &[Rod; 4],
        spacing: f64,
        material: Elastic,
        published: bool,
    ) -> Result<Self, PlateError> {
        // Only the directions of the plates matter here.
        let plates =
            [0, 1, 2, 3].map(|k| Plate { joints: [k, (k + 1) % 4], thickness: rods[k].thickness });
        let frame =
            Frame::new(&[[0.0, 1.0], [1.0, 1.0], [1.0, 0.0], [0.0, 0.0]], &plates, material);
        let flange_stiffness = rods[0].torsional_stiffness(material);
        let lever: Vector =
            std::array::from_fn(|i| if i < 4 { -rods[0].lever()[i] } else { rods[0].lever()[i] });
        let sums = series::sum(0..TERMS, 2 * TERMS + 1, |term, sums| {
            let wave = (2 * term + 1) as f64 * PI / spacing;
            let give = 1.0 / (flange_stiffness * wave * wave);
            let mut forces = [0.0; 16];
            frame.plates[0].scatter(lever.map(|arm| -arm * 4.0 / spacing * give), &mut forces);
            frame
                .factored(rods.map(|rod| rod.flexibility(material, wave, published)).iter())?
                .solve(&mut forces);
            (sums[2 * term], sums[2 * term + 1]) = (-forces[6], forces[7]);
            sums[2 * TERMS] += dot(&lever, &frame.plates[0].gather(&forces)) * give;
            Ok(())
        })?;
        let twist = spacing / (2.0 * flange_stiffness) + sums[2 * TERMS];
        Ok(Self {
            spacing,
            half_width: rods[0].half_width,
            flange_stiffness,
            amplitudes: sums.as_chunks().0.to_vec(),
            twist,
        })
    }

    /// S and m at a distance from the crack.
    pub(super) fn edge(&self, x: f64) -> [f64; 2] {
        let cosine = |term: usize| ((2 * term + 1) as f64 * PI * x / self.spacing).cos();
        [0, 1].map(|kind| {
            self.amplitudes.iter().enumerate().map(|(term, own)| own[kind] * cosine(term)).sum()
        })
    }

    /// The model has no load on the bottom flange. A dowel force at the distance `lever` is taken
    /// as a torque on the top flange, with twice that slip for the distortion that it also causes:
    /// the ratio for which the dissertation's factor 1/2 stands.
    pub(crate) fn flexibility(&self, block: &Block, lever: f64) -> Flexibility {
        let twist = 2.0 * self.twist;
        Flexibility::with_common_slip(
            block.dowels.len(),
            [twist, twist * lever, 2.0 * twist * lever * lever],
        )
    }

    /// The edge forces under the torque that the ligament takes.
    pub(crate) fn picture(&self, ligament_torque: f64) -> Picture {
        let sums: Vec<f64> = edge_positions(self.spacing)
            .flat_map(|x| self.edge(x))
            .map(|own| own * ligament_torque)
            .collect();
        Picture { lines: Vec::new(), edge_forces: edge_forces(self.spacing, &sums) }
    }

    /// The dissertation's chain for one bar, with the dowel's compliance frozen at 1 kN.
    pub(crate) fn published(
        &self,
        dowel: &Dowel,
        modulus: f64,
        lever: f64,
        torque: f64,
    ) -> (Published, Response) {
        let (step, mut relief, mut before) = (self.spacing / 200.0, [0.0; 2], 0.0);
        for x in (0..100).map(|index| self.spacing / 2.0 - (f64::from(index) + 0.5) * step) {
            let [force, moment] = self.edge(x);
            series::add_scaled(
                &mut relief,
                step * x / self.flange_stiffness,
                &[(force + before) * self.half_width, 2.0 * moment],
            );
            before = force;
        }
        let twist = self.spacing / (2.0 * self.flange_stiffness) - relief[0] - relief[1];
        let (slip, unit_slip) = (2.0 * twist * lever * torque, 2.0 * twist * lever * lever);
        let dowel_force = 0.5 * slip / (unit_slip + dowel.slip(modulus, 1e3) / 1e3);
        let ligament_torque = torque - dowel_force * lever;
        let (relief, tearing_force) =
            (relief.map(|own| own * torque), self.edge(0.0)[0] * ligament_torque);
        (
            Published { relief, twist: twist * torque, slip, unit_slip, tearing_force },
            Response { twist: 2.0 * twist * ligament_torque, forces: vec![[dowel_force, 0.0]] },
        )
    }
}
