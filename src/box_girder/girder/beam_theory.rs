//! The stress that plane sections would give under the same loads and reactions. What differs from
//! it is shear lag, warping and distortion.

use super::description::{Girder, Patch};
use super::station::GirderStation;
use crate::box_girder::frame::{Frame, Placed};
use crate::section::Point;

/// The girder as a simply supported beam under its loads and inner reactions.
pub(super) struct BeamTheory {
    length: f64,
    forces: Vec<PatchForce>,
    centroid: Point,
    /// The integrals of y², y z and z² about the centroid, in m⁴.
    i_yy: f64,
    i_yz: f64,
    i_zz: f64,
}

/// The upward reactions of the two end diaphragms, in N.
#[derive(Debug, Clone, Copy)]
pub(crate) struct EndReactions {
    pub left: f64,
    pub right: f64,
}

/// A load or an inner reaction, wherever in the section it acts.
struct PatchForce {
    patch: Patch,
    /// Along y and z.
    force: [f64; 2],
}

impl BeamTheory {
    pub(super) fn new(girder: &Girder, frame: &Frame, reactions: &[f64]) -> Self {
        let mut forces = Vec::new();
        for load in &girder.loads {
            forces.push(PatchForce { patch: load.patch, force: load.force });
        }
        for (restraint, &reaction) in girder.restraints.iter().zip(reactions) {
            let force = restraint.movement.unit_force().map(|unit| unit * reaction);
            forces.push(PatchForce { patch: restraint.patch, force });
        }
        let centroid = centroid(frame);
        Self {
            length: girder.length,
            forces,
            centroid,
            i_yy: second_moment(frame, centroid, 0, 0),
            i_yz: second_moment(frame, centroid, 0, 1),
            i_zz: second_moment(frame, centroid, 1, 1),
        }
    }

    /// The end reactions, by the lever rule.
    pub(super) fn end_reactions(&self) -> EndReactions {
        let to_right = |load: &PatchForce| load.patch.centre / self.length;
        let left: f64 = self.forces.iter().map(|load| load.force[1] * (1.0 - to_right(load))).sum();
        let right: f64 = self.forces.iter().map(|load| load.force[1] * to_right(load)).sum();
        EndReactions { left: -left, right: -right }
    }

    /// The integrals of σ y and σ z that statics requires at x, in N m.
    pub(super) fn moments(&self, x: f64) -> [f64; 2] {
        [0, 1].map(|axis| {
            self.forces.iter().map(|load| load.force[axis] * self.unit_moment(load.patch, x)).sum()
        })
    }

    /// The moment at x from a unit force on a patch: that of the left reaction, less that of the
    /// part of the patch to the left of x.
    fn unit_moment(&self, patch: Patch, x: f64) -> f64 {
        let past_start = x - (patch.centre - patch.length / 2.0);
        let loaded = past_start.clamp(0.0, patch.length);
        x * (1.0 - patch.centre / self.length) - loaded / patch.length * (past_start - loaded / 2.0)
    }

    /// Gives a station its stresses by Navier's formula, for axes that need not be principal.
    pub(super) fn set_stresses(&self, station: &mut GirderStation) {
        let [my, mz] = self.moments(station.x);
        let determinant = self.i_yy * self.i_zz - self.i_yz * self.i_yz;
        let slope_y = (my * self.i_zz - mz * self.i_yz) / determinant;
        let slope_z = (mz * self.i_yy - my * self.i_yz) / determinant;
        for point in station.plates.as_flattened_mut() {
            let [y, z] = point.position;
            point.beam_stress = slope_y * (y - self.centroid[0]) + slope_z * (z - self.centroid[1]);
        }
    }
}

fn area(plate: &Placed) -> f64 {
    plate.width * plate.thickness
}

fn centre(frame: &Frame, plate: &Placed) -> Point {
    let [from, to] = plate.joints.map(|joint| frame.joints[joint]);
    [(from[0] + to[0]) / 2.0, (from[1] + to[1]) / 2.0]
}

fn centroid(frame: &Frame) -> Point {
    let total_area: f64 = frame.plates.iter().map(area).sum();
    [0, 1].map(|axis| {
        let first_moment: f64 =
            frame.plates.iter().map(|plate| area(plate) * centre(frame, plate)[axis]).sum();
        first_moment / total_area
    })
}

/// The integral over the section of the product of the coordinates `a` and `b`, measured from the
/// centroid. Each plate is a rectangle, moved there by the parallel-axis theorem.
fn second_moment(frame: &Frame, centroid: Point, a: usize, b: usize) -> f64 {
    let of_plate = |plate: &Placed| {
        let centre = centre(frame, plate);
        let along = plate.compose([plate.width, 0.0]);
        let across = plate.compose([0.0, plate.thickness]);
        let of_offset = (centre[a] - centroid[a]) * (centre[b] - centroid[b]);
        let of_rectangle = (along[a] * along[b] + across[a] * across[b]) / 12.0;
        area(plate) * (of_offset + of_rectangle)
    };
    frame.plates.iter().map(of_plate).sum()
}
