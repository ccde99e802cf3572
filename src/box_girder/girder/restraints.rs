//! Inner supports, by the force method on the whole length.
//!
//! The mean of sin αx over a patch is g L / 2, where g is the patch's amplitude. So, summed over the
//! harmonics, the mean displacements at the restraints are (L / 2) diag(g) C d. With d = K⁻¹ Cᵀ diag(g)
//! that is the flexibility F, and with the loads' d it is D. The reactions solve F r = held - D.
//!
//! A held plate has, in place of its row of C, the edge loads that stand for its unit reaction: by
//! Betti's theorem they also give its mean displacement from those of its edges. To that comes the
//! mean displacement between clamped edges, under whatever presses on the plate itself.

use std::ops::Range;

use super::description::Restraint;
use super::system::GirderSystem;
use crate::box_girder::frame::Harmonic;
use crate::box_girder::series;
use crate::box_girder::strip::{self, Strip};
use crate::sparse::{Cholesky, Singular};

/// The force or moment that each restraint puts on the girder, in N or N m.
pub(super) struct ReactionEstimates {
    /// From the early harmonics alone.
    pub rough: Vec<f64>,
    /// From the early and the late harmonics.
    pub fine: Vec<f64>,
}

/// The reactions without and with the `late` harmonics.
pub(super) fn reactions(
    system: &GirderSystem,
    early: Range<usize>,
    late: Range<usize>,
) -> Result<ReactionEstimates, Singular> {
    let restraints = &system.girder.restraints;
    if restraints.is_empty() {
        return Ok(ReactionEstimates { rough: Vec::new(), fine: Vec::new() });
    }
    let early_means = mean_displacements(system, early)?;
    let mut all_means = mean_displacements(system, late)?;
    series::add_scaled(&mut all_means, 1.0, &early_means);
    Ok(ReactionEstimates {
        rough: close_gaps(restraints, &early_means)?,
        fine: close_gaps(restraints, &all_means)?,
    })
}

/// F and D side by side, by rows: row k holds the mean displacement at restraint k under each unit
/// reaction, and then under the loads.
fn mean_displacements(
    system: &GirderSystem,
    harmonics: Range<usize>,
) -> Result<Vec<f64>, Singular> {
    let count = system.girder.restraints.len();
    series::sum(harmonics, count * (count + 1), |harmonic, means| {
        add_harmonic(system, harmonic, means)
    })
}

/// Adds one harmonic to F and D.
fn add_harmonic(system: &GirderSystem, harmonic: usize, means: &mut [f64]) -> Result<(), Singular> {
    let girder = system.girder;
    let wave = girder.wave(harmonic);
    let Harmonic { strips, factor } = system.frame.harmonic(wave)?;
    let mut weights = Vec::with_capacity(girder.restraints.len());
    let loads = system.loads(&strips, wave, &mut weights);

    system.restraint_amplitudes(wave, &mut weights);
    let size = system.frame.size();
    let mut cases = vec![0.0; girder.restraints.len() * size];
    system.restraints.add_weighted_transpose(&weights, &mut cases);
    for held in &system.held_plates {
        let pressure = held.unit_pressure.map(|unit| unit * weights[held.restraint]);
        let case = &mut cases[held.restraint * size..][..size];
        system.frame.plates[held.plate].scatter(strips[held.plate].edge_loads(pressure), case);
    }
    cases.extend(loads.on_joints);
    factor.solve(&mut cases);

    add_means_between_edges(system, wave, &weights, &loads.pressures, means);
    for weight in &mut weights {
        *weight *= girder.length / 2.0;
    }
    system.restraints.add_weighted_products(&weights, &cases, means);
    add_means_from_edges(system, &strips, &weights, &cases, means);
    Ok(())
}

/// Adds to the rows of the held plates what the displacements of their edges give in each of the
/// `cases`. The `weights` are g L / 2 of each restraint.
fn add_means_from_edges(
    system: &GirderSystem,
    strips: &[Strip],
    weights: &[f64],
    cases: &[f64],
    means: &mut [f64],
) {
    let case_count = weights.len() + 1;
    for held in &system.held_plates {
        let plate = &system.frame.plates[held.plate];
        let edge_loads = strips[held.plate].edge_loads(held.unit_pressure);
        let row = &mut means[held.restraint * case_count..][..case_count];
        for (mean, displacements) in row.iter_mut().zip(cases.chunks_exact(system.frame.size())) {
            let from_edges = strip::dot(&edge_loads, &plate.gather(displacements));
            *mean += weights[held.restraint] * from_edges;
        }
    }
}

/// Adds to the rows of the held plates what they give between clamped edges, under the unit
/// reactions and the `load_pressures` on them. The `amplitudes` are g of each restraint.
fn add_means_between_edges(
    system: &GirderSystem,
    wave: f64,
    amplitudes: &[f64],
    load_pressures: &[[f64; 2]],
    means: &mut [f64],
) {
    let frame = &system.frame;
    let load_case = amplitudes.len();
    let case_count = load_case + 1;
    for held in &system.held_plates {
        let plate = &frame.plates[held.plate];
        let clamped =
            strip::clamped_flexibility(plate.width, plate.thickness, frame.material, wave);
        let weight = amplitudes[held.restraint] * system.girder.length / 2.0;
        let mean_per_pressure =
            [0, 1].map(|axis| weight * held.unit_pressure[axis] * clamped[axis]);
        let row = &mut means[held.restraint * case_count..][..case_count];
        for other in system.held_plates.iter().filter(|other| other.plate == held.plate) {
            let pressure = other.unit_pressure.map(|unit| unit * amplitudes[other.restraint]);
            row[other.restraint] += series::inner(&mean_per_pressure, &pressure);
        }
        row[load_case] += series::inner(&mean_per_pressure, &load_pressures[held.plate]);
    }
}

/// The reactions that bring each restraint from where the loads leave it to where it is held.
fn close_gaps(restraints: &[Restraint], means: &[f64]) -> Result<Vec<f64>, Singular> {
    let count = restraints.len();
    let mut gaps = Vec::with_capacity(count);
    for (restraint, row) in restraints.iter().zip(means.chunks_exact(count + 1)) {
        gaps.push(restraint.displacement - row[count]);
    }
    Cholesky::dense(count, |row, column| means[row * (count + 1) + column])?.solve(&mut gaps);
    Ok(gaps)
}
