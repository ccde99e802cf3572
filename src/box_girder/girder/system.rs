//! The equations of a girder, with what all its harmonics share built once.
//!
//! For each harmonic, K d = Pᵀ g + Σ Tᵀ f + Cᵀ (g r). Here d holds the joints' displacements, g the
//! amplitudes of the patches, r the reactions, and f the edge loads that stand for the pressure of
//! loads and reactions on a plate. P, C and T are operators of the [`GirderSystem`].

use super::description::{Girder, Patch, Restraint, Target};
use crate::box_girder::frame::Frame;
use crate::box_girder::series;
use crate::box_girder::strip::Strip;
use crate::sparse::{Operator, Triplet};

/// A girder's frame, and the operators that lead to and from its unknowns.
pub(super) struct GirderSystem<'a> {
    pub girder: &'a Girder,
    pub frame: Frame,
    /// C: a row for each restraint, with 1 at the unknown that it holds. That of a plate is empty.
    pub restraints: Operator,
    pub held_plates: Vec<HeldPlate>,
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

/// A restraint whose reaction is an even pressure across a plate.
pub(super) struct HeldPlate {
    /// Among the girder's restraints.
    pub restraint: usize,
    pub plate: usize,
    /// The pressure of a unit line load, along the plate and normal to it, in 1/m.
    pub unit_pressure: [f64; 2],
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
        let mut held_plates = Vec::new();
        for (row, &Restraint { target, movement, .. }) in girder.restraints.iter().enumerate() {
            match target {
                Target::Joint(joint) => {
                    held.push(Triplet { row, column: movement.unknown(joint), value: 1.0 });
                }
                Target::Plate(index) => {
                    let plate = &frame.plates[index];
                    let force = plate.resolve(movement.unit_force());
                    let unit_pressure = force.map(|component| component / plate.width);
                    held_plates.push(HeldPlate { restraint: row, plate: index, unit_pressure });
                }
            }
        }
        Self {
            girder,
            restraints: Operator::new(girder.restraints.len(), frame.size(), held),
            held_plates,
            edges: frame.edge_operator(),
            joint_loads: Operator::new(joint_patches.len(), frame.size(), joint_entries),
            joint_patches,
            plate_loads: Operator::new(plate_areas.len(), 2 * frame.plates.len(), plate_entries),
            plate_areas,
            frame,
        }
    }

    /// The loads of the harmonic that `strips` belong to. `amplitudes` is overwritten: the caller
    /// keeps it only to spare an allocation for each harmonic.
    pub(super) fn loads(
        &self,
        strips: &[Strip],
        wave: f64,
        amplitudes: &mut Vec<f64>,
    ) -> HarmonicLoads {
        let span = self.girder.length;
        let mut on_joints = vec![0.0; self.frame.size()];
        amplitudes.clear();
        for patch in &self.joint_patches {
            amplitudes.push(patch.amplitude(wave, span));
        }
        self.joint_loads.add_transposed_product(amplitudes, &mut on_joints);

        let mut pressures = vec![[0.0; 2]; self.frame.plates.len()];
        amplitudes.clear();
        for area in &self.plate_areas {
            amplitudes.push(area.patch.amplitude(wave, span) / area.width);
        }
        self.plate_loads.add_transposed_product(amplitudes, pressures.as_flattened_mut());

        // Tᵀ f goes plate by plate, as the stiffness does, so that unloaded plates cost nothing.
        for ((plate, strip), &pressure) in self.frame.plates.iter().zip(strips).zip(&pressures) {
            if pressure != [0.0; 2] {
                plate.scatter(strip.edge_loads(pressure), &mut on_joints);
            }
        }
        HarmonicLoads { on_joints, pressures }
    }

    /// Adds the reactions to the `loads` of one harmonic, from g r of each restraint.
    pub(super) fn add_reactions(
        &self,
        strips: &[Strip],
        line_loads: &[f64],
        loads: &mut HarmonicLoads,
    ) {
        self.restraints.add_transposed_product(line_loads, &mut loads.on_joints);
        for held in &self.held_plates {
            let pressure = held.unit_pressure.map(|unit| unit * line_loads[held.restraint]);
            let edge_loads = strips[held.plate].edge_loads(pressure);
            self.frame.plates[held.plate].scatter(edge_loads, &mut loads.on_joints);
            series::add_scaled(&mut loads.pressures[held.plate], 1.0, &pressure);
        }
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
