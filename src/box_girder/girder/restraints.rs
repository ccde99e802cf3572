//! Inner supports, by the force method on the whole length.
//!
//! The mean of sin αx over a patch is g L / 2, where g is the patch's amplitude. So, summed over the
//! harmonics, the mean displacements at the restraints are (L / 2) diag(g) C d. With d = K⁻¹ Cᵀ diag(g)
//! that is the flexibility F, and with the loads' d it is D. The reactions solve F r = held - D.

use std::ops::Range;

use super::description::Restraint;
use super::system::GirderSystem;
use crate::box_girder::frame::Harmonic;
use crate::box_girder::series;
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
    let mut cases = vec![0.0; girder.restraints.len() * system.frame.size()];
    system.restraints.add_weighted_transpose(&weights, &mut cases);
    cases.extend(loads.on_joints);
    factor.solve(&mut cases);

    for weight in &mut weights {
        *weight *= girder.length / 2.0;
    }
    system.restraints.add_weighted_products(&weights, &cases, means);
    Ok(())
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
