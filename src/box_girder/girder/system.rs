//! The equations of a girder, with what all its harmonics share built once.
//!
//! For each harmonic, K d = Pᵀ g + Σ Tᵀ f + Cᵀ (g r). Here d holds the joints' displacements, g the
//! amplitudes of the patches, f the edge loads that stand for a plate's pressure, and r the
//! reactions. P, C and T are operators of the [`GirderSystem`].

use super::description::{Girder, Patch, Target};
use crate::box_girder::frame::Frame;
use crate::box_girder::strip::Strip;
use crate::sparse::{Operator, Triplet};

/// A girder's frame, and the operators that lead to and from its unknowns.
pub(super) struct GirderSystem<'a> {
    pub girder: &'a Girder,
    pub frame: Frame,
    /// C: a row for each restraint, with 1 at the unknown that it holds.
    pub restraints: Operator,
    /// T: from the joints' displacements to those of the plates' edges, on the plates' axes.
    pub edges: Operator,
    /// P: a row for each load on a joint, with its force at that joint's unknowns.
    joint_loads: Operator,
    /// The patch of each row of `joint_loads`.
    joint_patches: Vec<Patch>,
    /// Q: a row for each load on a plate, with its force in the plate's two columns: along the
    /// plate and normal to it.
    plate_loads: Operator,
    /// The area of each row of `plate_loads`.
    plate_areas: Vec<LoadedArea>,
}

/// A patch over the whole width of a plate.
struct LoadedArea {
    patch: Patch,
    width: f64,
}

/// One harmonic of the loads.
pub(super) struct HarmonicLoads {
    /// The line loads on the unknowns, with those that stand for the pressures.
    pub on_joints: Vec<f64>,
    /// The pressure on each plate, along it and normal to it.
    pub pressures: Vec<[f64; 2]>,
}

impl<'a> GirderSystem<'a> {
    pub(super) fn new(girder: &'a Girder) -> Self {
        let frame = Frame::new(&girder.joints, &girder.plates, girder.material);
        let mut joint_entries = Vec::new();
        let mut joint_patches = Vec::new();
        let mut plate_entries = Vec::new();
        let mut plate_areas = Vec::new();
        for load in &girder.loads {
            match load.target {
                Target::Joint(joint) => {
                    joint_entries.extend(in_row(joint_patches.len(), 4 * joint + 1, load.force));
                    joint_patches.push(load.patch);
                }
                Target::Plate(index) => {
                    let plate = &frame.plates[index];
                    let force = plate.resolve(load.force);
                    plate_entries.extend(in_row(plate_areas.len(), 2 * index, force));
                    plate_areas.push(LoadedArea { patch: load.patch, width: plate.width });
                }
            }
        }
        let mut held = Vec::new();
        for (row, restraint) in girder.restraints.iter().enumerate() {
            held.push(Triplet { row, column: restraint.unknown(), value: 1.0 });
        }
        Self {
            girder,
            restraints: Operator::new(girder.restraints.len(), frame.size(), held),
            edges: frame.edge_operator(),
            joint_loads: Operator::new(joint_patches.len(), frame.size(), joint_entries),
            joint_patches,
            plate_loads: Operator::new(plate_areas.len(), 2 * frame.plates.len(), plate_entries),
            plate_areas,
            frame,
        }
    }

    /// The loads of the harmonic that `strips` belong to. `scratch` is only working space.
    pub(super) fn loads(
        &self,
        strips: &[Strip],
        wave: f64,
        scratch: &mut Vec<f64>,
    ) -> HarmonicLoads {
        let span = self.girder.length;
        let mut on_joints = vec![0.0; self.frame.size()];
        scratch.clear();
        for patch in &self.joint_patches {
            scratch.push(patch.amplitude(wave, span));
        }
        self.joint_loads.add_transposed_product(scratch, &mut on_joints);

        let mut pressures = vec![[0.0; 2]; self.frame.plates.len()];
        scratch.clear();
        for area in &self.plate_areas {
            scratch.push(area.patch.amplitude(wave, span) / area.width);
        }
        self.plate_loads.add_transposed_product(scratch, pressures.as_flattened_mut());

        // Tᵀ f goes plate by plate, as the stiffness does, so that unloaded plates cost nothing.
        for ((plate, strip), &pressure) in self.frame.plates.iter().zip(strips).zip(&pressures) {
            if pressure != [0.0; 2] {
                plate.scatter(strip.edge_loads(pressure), &mut on_joints);
            }
        }
        HarmonicLoads { on_joints, pressures }
    }

    /// Replaces `amplitudes` by g of each restraint's patch.
    pub(super) fn restraint_amplitudes(&self, wave: f64, amplitudes: &mut Vec<f64>) {
        let span = self.girder.length;
        let restraints = self.girder.restraints.iter();
        amplitudes.clear();
        amplitudes.extend(restraints.map(|restraint| restraint.patch.amplitude(wave, span)));
    }
}

/// The two components of a force, in neighbouring columns of a row.
fn in_row(row: usize, first_column: usize, force: [f64; 2]) -> [Triplet; 2] {
    [0, 1].map(|axis| Triplet { row, column: first_column + axis, value: force[axis] })
}
