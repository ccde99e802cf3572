//! The sum of the harmonics at each station.

use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

use faer::MatMut;
use rayon::prelude::*;

use super::description::Girder;
use super::recovery::{self, Amplitudes};
use super::system::GirderSystem;
use crate::box_girder::frame::Harmonic;
use crate::box_girder::series;
use crate::box_girder::strip::Vector;
use crate::sparse::Singular;

/// Harmonics are solved in parallel in runs of this many, and summed in their order.
const HARMONICS_AT_ONCE: usize = 48;

/// How a sum of harmonics ends.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    /// Every harmonic counts in full.
    Abrupt,
    /// The second half fades out as cos². The sum has the same limit, but does not ripple about it
    /// under a short patch or beside its edge (Gibbs's phenomenon).
    Tapered,
}

impl Ending {
    /// The weight of a harmonic in a sum that stops just before the harmonic `end`.
    fn weight(self, harmonic: usize, end: usize) -> f64 {
        match self {
            Self::Abrupt => 1.0,
            Self::Tapered => {
                let into_second_half = (2.0 * harmonic as f64 / end as f64 - 1.0).max(0.0);
                (FRAC_PI_2 * into_second_half).cos().powi(2)
            }
        }
    }
}

/// The values of one station after another, summed over some harmonics of the loads and reactions.
pub(super) fn sums(
    system: &GirderSystem,
    positions: &[f64],
    reactions: &[f64],
    harmonics: Range<usize>,
    ending: Ending,
) -> Result<Vec<f64>, Singular> {
    let end = harmonics.end;
    let value_count = recovery::value_count(&system.frame);
    let mut sums = vec![0.0; value_count * positions.len()];
    let loaded: Vec<usize> =
        harmonics.filter(|&harmonic| is_loaded(system.girder, harmonic)).collect();
    for run in loaded.chunks(HARMONICS_AT_ONCE) {
        let solved: Vec<Amplitudes> = run
            .par_iter()
            .with_min_len(4)
            .map_init(HarmonicBuffers::default, |buffers, &harmonic| {
                solve_harmonic(system, reactions, harmonic, buffers)
            })
            .collect::<Result<_, Singular>>()?;
        let with_cosine: Vec<&[f64]> =
            solved.iter().map(|harmonic| &harmonic.with_cosine[..]).collect();
        let with_sine: Vec<&[f64]> =
            solved.iter().map(|harmonic| &harmonic.with_sine[..]).collect();

        let weights: Vec<f64> = run.iter().map(|&harmonic| ending.weight(harmonic, end)).collect();
        let waves = Waves::new(system.girder, run, &weights, positions);
        let (cosine_sums, sine_sums) =
            MatMut::from_column_major_slice_mut(&mut sums, value_count, positions.len())
                .split_at_row_mut(recovery::cosine_count(&system.frame));
        series::add_products(cosine_sums, &waves.cosines, &with_cosine.concat());
        series::add_products(sine_sums, &waves.sines, &with_sine.concat());
    }
    series::finite(sums)
}

/// Whether any patch acts on a harmonic. Symmetry leaves every second one unloaded.
fn is_loaded(girder: &Girder, harmonic: usize) -> bool {
    let wave = girder.wave(harmonic);
    girder.patches().any(|patch| (wave * patch.centre).sin().abs() >= 1e-10)
}

/// What each harmonic overwrites. A thread keeps one, to spare allocations.
#[derive(Default)]
struct HarmonicBuffers {
    /// g of each load's patch.
    load_amplitudes: Vec<f64>,
    /// g r of each restraint, in N/m.
    reaction_line_loads: Vec<f64>,
    /// T d: the displacements of each plate's edges, on its axes.
    edge_displacements: Vec<Vector>,
}

/// One harmonic under the loads and the reactions.
fn solve_harmonic(
    system: &GirderSystem,
    reactions: &[f64],
    harmonic: usize,
    buffers: &mut HarmonicBuffers,
) -> Result<Amplitudes, Singular> {
    let HarmonicBuffers { load_amplitudes, reaction_line_loads, edge_displacements } = buffers;
    let frame = &system.frame;
    let wave = system.girder.wave(harmonic);
    let Harmonic { strips, factor } = frame.harmonic(wave)?;
    let mut loads = system.loads(&strips, wave, load_amplitudes);

    system.restraint_amplitudes(wave, reaction_line_loads);
    for (line_load, reaction) in reaction_line_loads.iter_mut().zip(reactions) {
        *line_load *= reaction;
    }
    system.add_reactions(&strips, reaction_line_loads, &mut loads);

    let mut displacements = loads.on_joints;
    factor.solve(&mut displacements);

    edge_displacements.clear();
    edge_displacements.resize(frame.plates.len(), Vector::default());
    system.edges.add_product(&displacements, edge_displacements.as_flattened_mut());
    Ok(Amplitudes::new(frame, wave, &displacements, edge_displacements, &loads.pressures))
}

/// cos αx and sin αx at each position, for one harmonic after another, times its weight.
struct Waves {
    cosines: Vec<f64>,
    sines: Vec<f64>,
}

impl Waves {
    /// The harmonics must rise. Turning from one to the next spares a sine for each.
    fn new(girder: &Girder, harmonics: &[usize], weights: &[f64], positions: &[f64]) -> Self {
        let mut cosines = vec![0.0; harmonics.len() * positions.len()];
        let mut sines = vec![0.0; harmonics.len() * positions.len()];
        for (column, &x) in positions.iter().enumerate() {
            let step = SineCosine::at(girder, 1, x);
            let mut reached = harmonics[0];
            let mut angle = SineCosine::at(girder, reached, x);
            for (row, &harmonic) in harmonics.iter().enumerate() {
                while reached < harmonic {
                    angle = angle.plus(step);
                    reached += 1;
                }
                cosines[row * positions.len() + column] = weights[row] * angle.cos;
                sines[row * positions.len() + column] = weights[row] * angle.sin;
            }
        }
        Self { cosines, sines }
    }
}

/// An angle, by its sine and cosine.
#[derive(Clone, Copy)]
struct SineCosine {
    sin: f64,
    cos: f64,
}

impl SineCosine {
    /// αx. It is exact at both ends of the girder, so that the diaphragms do not move.
    fn at(girder: &Girder, harmonic: usize, x: f64) -> Self {
        if x < girder.length {
            let (sin, cos) = (girder.wave(harmonic) * x).sin_cos();
            Self { sin, cos }
        } else {
            Self { sin: 0.0, cos: if harmonic.is_multiple_of(2) { 1.0 } else { -1.0 } }
        }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            sin: self.sin * other.cos + self.cos * other.sin,
            cos: self.cos * other.cos - self.sin * other.sin,
        }
    }
}
