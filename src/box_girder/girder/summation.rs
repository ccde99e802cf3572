//! The sum of the harmonics at each station.

use std::ops::Range;

use faer::MatMut;
use rayon::prelude::*;

use super::description::Girder;
use super::recovery::{self, Amplitudes};
use super::system::{GirderSystem, HarmonicLoads};
use crate::box_girder::frame::Harmonic;
use crate::box_girder::series;
use crate::sparse::Singular;

/// Harmonics are solved in parallel in runs of this many, and summed in their order.
const HARMONICS_AT_ONCE: usize = 48;

/// The values of one station after another, summed over some harmonics of the loads and reactions.
pub(super) fn sums(
    system: &GirderSystem,
    positions: &[f64],
    reactions: &[f64],
    harmonics: Range<usize>,
) -> Result<Vec<f64>, Singular> {
    let value_count = recovery::value_count(&system.frame);
    let mut sums = vec![0.0; value_count * positions.len()];
    let loaded: Vec<usize> =
        harmonics.filter(|&harmonic| is_loaded(system.girder, harmonic)).collect();
    for run in loaded.chunks(HARMONICS_AT_ONCE) {
        let solved: Vec<Amplitudes> = run
            .par_iter()
            .with_min_len(4)
            .map_init(Vec::new, |scratch, &harmonic| {
                solve_harmonic(system, reactions, harmonic, scratch)
            })
            .collect::<Result<_, Singular>>()?;
        let with_cosine: Vec<&[f64]> =
            solved.iter().map(|harmonic| &harmonic.with_cosine[..]).collect();
        let with_sine: Vec<&[f64]> =
            solved.iter().map(|harmonic| &harmonic.with_sine[..]).collect();

        let waves = Waves::new(system.girder, run, positions);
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

/// One harmonic under the loads and the reactions. `scratch` is only working space.
fn solve_harmonic(
    system: &GirderSystem,
    reactions: &[f64],
    harmonic: usize,
    scratch: &mut Vec<f64>,
) -> Result<Amplitudes, Singular> {
    let frame = &system.frame;
    let wave = system.girder.wave(harmonic);
    let Harmonic { strips, factor } = frame.harmonic(wave)?;
    let HarmonicLoads { mut on_joints, pressures } = system.loads(&strips, wave, scratch);

    system.restraint_amplitudes(wave, scratch);
    for (amplitude, reaction) in scratch.iter_mut().zip(reactions) {
        *amplitude *= reaction;
    }
    system.restraints.add_transposed_product(scratch, &mut on_joints);

    let mut displacements = on_joints;
    factor.solve(&mut displacements);

    scratch.clear();
    scratch.resize(8 * frame.plates.len(), 0.0);
    system.edges.add_product(&displacements, scratch);
    let (edges, _) = scratch.as_chunks();
    Ok(Amplitudes::new(frame, wave, &displacements, edges, &pressures))
}

/// cos αx and sin αx at each position, for one harmonic after another.
struct Waves {
    cosines: Vec<f64>,
    sines: Vec<f64>,
}

impl Waves {
    /// The harmonics must rise. Turning from one to the next spares a sine for each.
    fn new(girder: &Girder, harmonics: &[usize], positions: &[f64]) -> Self {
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
                cosines[row * positions.len() + column] = angle.cos;
                sines[row * positions.len() + column] = angle.sin;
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
