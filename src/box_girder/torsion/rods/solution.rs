//! The joint forces that make the edges of the four rods meet, under a torque on the top flange.

use std::f64::consts::PI;

use super::rod::{Rod, RodVariant};
use crate::box_girder::frame::Frame;
use crate::box_girder::strip::dot;
use crate::box_girder::torsion::edge::{self, EdgeForce, EdgeHarmonic};
use crate::box_girder::torsion::flexibility::CommonSlip;
use crate::box_girder::torsion::joint::{PER_BOX, THETA, W, unknown};
use crate::box_girder::torsion::{CrackedBlock, Flexibility, Picture};
use crate::box_girder::walls::{TOP_FLANGE, TOP_RIGHT};
use crate::box_girder::{Elastic, Plate, PlateError, series};

/// The odd harmonics below 50, as in Melnyk (2012).
const TERMS: usize = 25;

/// The rod model of a block, solved for a unit torque on the top flange.
pub(crate) struct Rods {
    pub(super) spacing: f64,
    pub(super) flange_half_width: f64,
    /// G J of the top flange alone.
    pub(super) flange_stiffness: f64,
    /// The amplitudes of the force S and the moment m at the top right joint.
    harmonics: Vec<EdgeHarmonic>,
    /// The twist of the top flange at a crack against mid-block.
    pub twist: f64,
}

impl Rods {
    /// `rods` run clockwise from the top flange.
    pub(crate) fn new(
        rods: &[Rod; 4],
        spacing: f64,
        material: Elastic,
        variant: RodVariant,
    ) -> Result<Self, PlateError> {
        // The sums hold S and m of each harmonic, and then the twist that all of them add.
        const ADDED_TWIST: usize = 2 * TERMS;
        let frame = unit_frame(rods, material);
        let flange = &frame.plates[TOP_FLANGE];
        let flange_stiffness = rods[TOP_FLANGE].torsional_stiffness(material);
        let levers = rods[TOP_FLANGE].joint_levers();
        let sums = series::sum(0..TERMS, ADDED_TWIST + 1, |term, sums| {
            let wave = (2 * term + 1) as f64 * PI / spacing;
            let twist_by_torque = 1.0 / (flange_stiffness * wave * wave);
            // The torque, of amplitude 4/l, turns the free flange and opens gaps at its joints.
            // Solving replaces the gaps by the forces that close them.
            let mut forces = [0.0; PER_BOX];
            let gaps = levers.map(|lever| -lever * 4.0 / spacing * twist_by_torque);
            flange.scatter(gaps, &mut forces);
            let flexibilities = rods.map(|rod| rod.flexibility(material, wave, variant));
            frame.factored(flexibilities.iter())?.solve(&mut forces);
            sums[2 * term] = -forces[unknown(TOP_RIGHT, W)];
            sums[2 * term + 1] = forces[unknown(TOP_RIGHT, THETA)];
            sums[ADDED_TWIST] += dot(&levers, &flange.gather(&forces)) * twist_by_torque;
            Ok(())
        })?;
        let (pairs, _) = sums[..ADDED_TWIST].as_chunks();
        Ok(Self {
            spacing,
            flange_half_width: rods[TOP_FLANGE].half_width,
            flange_stiffness,
            harmonics: pairs
                .iter()
                .map(|&[tearing, moment]| EdgeHarmonic { tearing, moment })
                .collect(),
            twist: spacing / (2.0 * flange_stiffness) + sums[ADDED_TWIST],
        })
    }

    /// S and m under the unit torque, at a distance from the crack.
    pub(crate) fn edge_force(&self, x: f64) -> EdgeForce {
        let mut sum = EdgeForce { x, tearing: 0.0, moment: 0.0 };
        for (term, harmonic) in self.harmonics.iter().enumerate() {
            let cosine = ((2 * term + 1) as f64 * PI * x / self.spacing).cos();
            sum.tearing += harmonic.tearing * cosine;
            sum.moment += harmonic.moment * cosine;
        }
        sum
    }

    /// The model has no load on the bottom flange. A dowel force at the distance `lever` is taken
    /// as a torque on the top flange, with twice that slip for the distortion that it also causes:
    /// the ratio for which the factor 1/2 of Melnyk (2012) stands.
    pub(crate) fn flexibility(&self, block: &CrackedBlock, lever: f64) -> Flexibility {
        let twist_by_torque = 2.0 * self.twist;
        let common = CommonSlip {
            twist_by_torque,
            slip_by_torque: twist_by_torque * lever,
            slip_by_force: 2.0 * twist_by_torque * lever * lever,
        };
        Flexibility::with_common_slip(block.dowels.len(), common)
    }

    /// The edge forces under the torque that the ligament takes. The model gives no distortion.
    pub(crate) fn picture(&self, ligament_torque: f64) -> Picture {
        let force_at = |x: f64| {
            let unit = self.edge_force(x);
            EdgeForce {
                x,
                tearing: unit.tearing * ligament_torque,
                moment: unit.moment * ligament_torque,
            }
        };
        let edge_forces = edge::positions(self.spacing).map(force_at).collect();
        Picture { lines: Vec::new(), edge_forces }
    }
}

/// A square frame that assembles the rods. Only the directions of its plates matter.
fn unit_frame(rods: &[Rod; 4], material: Elastic) -> Frame {
    let corners = [[0.0, 1.0], [1.0, 1.0], [1.0, 0.0], [0.0, 0.0]];
    let plates: [Plate; 4] = std::array::from_fn(|corner| Plate {
        joints: [corner, (corner + 1) % 4],
        thickness: rods[corner].thickness,
    });
    Frame::new(&corners, &plates, material)
}
