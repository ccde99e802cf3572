//! The stress that plane sections would give under the same loads and reactions. What differs from
//! it is shear lag, warping and distortion.

use super::{Girder, Patch, Station};
use crate::box_girder::frame::Frame;
use crate::section::Point;

pub(super) struct BeamTheory {
    length: f64,
    /// Loads and inner reactions, along y and z.
    forces: Vec<(Patch, [f64; 2])>,
    centroid: Point,
    /// The integrals of y², y z and z² about the centroid.
    inertia: [f64; 3],
}

impl BeamTheory {
    pub(super) fn new(girder: &Girder, frame: &Frame, reactions: &[f64]) -> Self {
        let mut forces: Vec<_> = girder.loads.iter().map(|load| (load.patch, load.force)).collect();
        for (restraint, &reaction) in girder.restraints.iter().zip(reactions) {
            forces.push((
                restraint.patch,
                [1, 2]
                    .map(|direction| if restraint.direction == direction { reaction } else { 0.0 }),
            ));
        }
        let plates = || {
            frame.plates.iter().map(|plate| {
                let [from, to] = plate.joints.map(|joint| frame.joints[joint]);
                (
                    plate,
                    plate.width * plate.thickness,
                    [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0),
                )
            })
        };
        let area: f64 = plates().map(|(_, area, _)| area).sum();
        let centroid = [0, 1]
            .map(|axis| plates().map(|(_, own, centre)| own * centre[axis]).sum::<f64>() / area);
        let inertia = [(0, 0), (0, 1), (1, 1)].map(|(a, b)| {
            let of_plate =
                |(plate, area, centre): (&crate::box_girder::frame::Placed, f64, Point)| {
                    let (along, across) =
                        (plate.compose([plate.width, 0.0]), plate.compose([0.0, plate.thickness]));
                    area * ((centre[a] - centroid[a]) * (centre[b] - centroid[b])
                        + (along[a] * along[b] + across[a] * across[b]) / 12.0)
                };
            plates().map(of_plate).sum()
        });
        Self { length: girder.length, forces, centroid, inertia }
    }

    pub(super) fn end_reactions(&self) -> [f64; 2] {
        let share = |patch: &Patch, end: usize| {
            if end == 0 { 1.0 - patch.centre / self.length } else { patch.centre / self.length }
        };
        [0, 1].map(|end| {
            -self.forces.iter().map(|(patch, force)| force[1] * share(patch, end)).sum::<f64>()
        })
    }

    /// The integrals of σ y and σ z that statics requires at x.
    pub(super) fn moments(&self, x: f64) -> [f64; 2] {
        let influence = |patch: &Patch| {
            let past_start = x - (patch.centre - patch.length / 2.0);
            let loaded = past_start.clamp(0.0, patch.length);
            x * (1.0 - patch.centre / self.length)
                - loaded / patch.length * (past_start - loaded / 2.0)
        };
        [0, 1].map(|axis| {
            self.forces.iter().map(|(patch, force)| force[axis] * influence(patch)).sum()
        })
    }

    pub(super) fn add_stresses(&self, station: &mut Station) {
        let ([my, mz], [yy, yz, zz]) = (self.moments(station.x), self.inertia);
        let slope = [my * zz - mz * yz, mz * yy - my * yz].map(|value| value / (yy * zz - yz * yz));
        for point in station.plates.iter_mut().flatten() {
            point.beam_stress =
                (0..2).map(|axis| slope[axis] * (point.position[axis] - self.centroid[axis])).sum();
        }
    }
}
