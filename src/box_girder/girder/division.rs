//! Plates that a diaphragm holds across their width are divided into strips.
//!
//! Each strip has an even reaction of its own, which holds its mean displacement. Reactions on lines
//! would show, at those lines, peaks of transverse moment that a diaphragm does not cause.

use std::ops::Range;

use super::description::{Girder, GirderLoad, Restraint, Target};
use super::station::{GirderStation, POINTS};
use crate::box_girder::frame::Plate;

/// The edges of a held plate's strips are the lines on which its results are given.
pub(crate) const STRIPS_OF_HELD_PLATE: usize = POINTS - 1;

/// A girder with its held plates divided, and the way back to the whole plates.
pub(super) struct DividedGirder {
    pub girder: Girder,
    /// The joints that the whole plates had, which come first.
    joint_count: usize,
    /// For each whole plate, the plates that it has become, from its first joint to its second.
    strips: Vec<Range<usize>>,
    /// For each restraint of the whole plates, the restraints that it has become.
    restraints: Vec<Range<usize>>,
}

impl DividedGirder {
    pub(super) fn new(whole: &Girder) -> Self {
        let mut divided = Self {
            girder: Girder {
                joints: whole.joints.clone(),
                plates: Vec::new(),
                loads: Vec::new(),
                restraints: Vec::new(),
                ..*whole
            },
            joint_count: whole.joints.len(),
            strips: Vec::new(),
            restraints: Vec::new(),
        };
        for (index, &plate) in whole.plates.iter().enumerate() {
            let is_held = whole.restraints.iter().any(|held| held.target == Target::Plate(index));
            divided.add_plate(plate, if is_held { STRIPS_OF_HELD_PLATE } else { 1 });
        }
        for &load in &whole.loads {
            let parts = divided.parts(load.target);
            let force = load.force.map(|total| total / parts.len() as f64);
            for target in parts {
                divided.girder.loads.push(GirderLoad { target, force, ..load });
            }
        }
        for &restraint in &whole.restraints {
            let first = divided.girder.restraints.len();
            for target in divided.parts(restraint.target) {
                divided.girder.restraints.push(Restraint { target, ..restraint });
            }
            divided.restraints.push(first..divided.girder.restraints.len());
        }
        divided
    }

    fn add_plate(&mut self, plate: Plate, strip_count: usize) {
        let Girder { joints, plates, .. } = &mut self.girder;
        let [first_joint, last_joint] = plate.joints;
        let [from, to] = plate.joints.map(|joint| joints[joint]);
        self.strips.push(plates.len()..plates.len() + strip_count);
        let mut reached = first_joint;
        for line in 1..strip_count {
            let share = line as f64 / strip_count as f64;
            plates.push(Plate { joints: [reached, joints.len()], ..plate });
            reached = joints.len();
            joints.push([0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])));
        }
        plates.push(Plate { joints: [reached, last_joint], ..plate });
    }

    /// What a target among the whole plates has become.
    fn parts(&self, target: Target) -> Vec<Target> {
        match target {
            Target::Joint(_) => vec![target],
            Target::Plate(plate) => self.strips[plate].clone().map(Target::Plate).collect(),
        }
    }

    /// The reactions on the whole plates, from those on their strips.
    pub(super) fn whole_reactions(&self, reactions: &[f64]) -> Vec<f64> {
        self.restraints.iter().map(|parts| reactions[parts.clone()].iter().sum()).collect()
    }

    /// A station of the whole plates, from one of their strips.
    pub(super) fn whole_station(&self, station: GirderStation) -> GirderStation {
        if station.plates.len() == self.strips.len() {
            return station;
        }
        let mut plates = Vec::with_capacity(self.strips.len());
        for strips in &self.strips {
            plates.push(match &station.plates[strips.clone()] {
                [undivided] => *undivided,
                strips => std::array::from_fn(|line| match strips.get(line) {
                    Some(starting_here) => starting_here[0],
                    None => strips[line - 1][POINTS - 1],
                }),
            });
        }
        GirderStation { x: station.x, joints: station.joints[..self.joint_count].to_vec(), plates }
    }
}
