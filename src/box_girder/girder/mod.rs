//! A prismatic girder of flat plates between end diaphragms, solved one harmonic at a time.

mod beam_theory;
mod recovery;
mod restraints;

use std::f64::consts::PI;
use std::ops::Range;

use faer::MatMut;
use rayon::prelude::*;

pub(crate) use recovery::{POINTS, PlatePoint, Station};

use super::frame::Frame;
use super::strip::Strip;
use super::{Elastic, Plate, PlateError, series};
use crate::section::Point;
use crate::sparse::Singular;

pub(crate) const MOST_HARMONICS: usize = 1 << 16;
/// Stresses under a load need this many harmonics for each time that it fits into the length.
pub(crate) const HARMONICS_PER_PATCH: f64 = 12.0;

/// Harmonics are solved in parallel in runs of this many, and summed in their order.
const AT_ONCE: usize = 48;

/// A length along the girder.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Patch {
    pub centre: f64,
    pub length: f64,
}

impl Patch {
    /// The amplitude of the line load that a unit force on this patch gives to one harmonic.
    fn amplitude(self, wave: f64, span: f64) -> f64 {
        let half = wave * self.length / 2.0;
        2.0 / span * (wave * self.centre).sin() * half.sin() / half
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Target {
    Joint(usize),
    /// The whole width of a plate.
    Plate(usize),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Load {
    pub target: Target,
    pub patch: Patch,
    /// The totals along y and z.
    pub force: [f64; 2],
}

/// Holds the mean, over a patch, of one unknown of one joint.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Restraint {
    pub joint: usize,
    /// 1 along y, 2 along z, 3 the rotation.
    pub direction: usize,
    pub patch: Patch,
    pub displacement: f64,
}

impl Restraint {
    fn index(&self) -> usize {
        4 * self.joint + self.direction
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Girder {
    pub length: f64,
    pub joints: Vec<Point>,
    pub plates: Vec<Plate>,
    pub material: Elastic,
    pub loads: Vec<Load>,
    pub restraints: Vec<Restraint>,
}

#[derive(Debug, Clone)]
pub(crate) struct Solution {
    pub harmonics: usize,
    /// The force or moment that each restraint puts on the girder.
    pub reactions: Vec<f64>,
    /// Upwards, at the two end diaphragms.
    pub end_reactions: [f64; 2],
    pub stations: Vec<Station>,
}

/// One harmonic of the loads.
struct Loading {
    /// On the joints, with what stands for the pressures.
    vector: Vec<f64>,
    /// On each plate, along it and normal to it.
    pressures: Vec<[f64; 2]>,
}

impl Girder {
    /// The results at the given positions. Harmonics are doubled until the second half of them
    /// changes little: the size of the last term would prove nothing, since the error oscillates.
    pub(crate) fn solve(&self, positions: &[f64]) -> Result<Solution, PlateError> {
        let frame = Frame::new(&self.joints, &self.plates, self.material);
        let shortest = self.patches().map(|patch| patch.length).fold(self.length, f64::min);
        let mut harmonics =
            2 * (HARMONICS_PER_PATCH / 2.0 * self.length / shortest).max(50.0).ceil() as usize;
        let mut earlier = None;
        while harmonics <= MOST_HARMONICS {
            let halves = [1..harmonics / 2 + 1, harmonics / 2 + 1..harmonics + 1];
            let (reactions, reactions_settled) = restraints::reactions(self, &frame, &halves)?;
            let sums = |half: usize| self.sums(&frame, positions, &reactions, halves[half].clone());
            // Sums can be kept from the last round unless new reactions have changed the loads.
            let mut total = earlier.filter(|_| reactions.is_empty()).map_or_else(|| sums(0), Ok)?;
            let late = sums(1)?;
            series::add_scaled(&mut total, 1.0, &late);
            let [mut stations, change] =
                [&total, &late].map(|sums| recovery::stations(&frame, positions, sums));
            if reactions_settled && recovery::is_small(&change, &stations) {
                let theory = beam_theory::BeamTheory::new(self, &frame, &reactions);
                stations.iter_mut().for_each(|station| theory.add_stresses(station));
                return Ok(Solution {
                    harmonics,
                    end_reactions: theory.end_reactions(),
                    reactions,
                    stations,
                });
            }
            (harmonics, earlier) = (2 * harmonics, Some(total));
        }
        Err(PlateError::Harmonics(MOST_HARMONICS))
    }

    fn patches(&self) -> impl Iterator<Item = Patch> {
        self.loads.iter().map(|load| load.patch).chain(self.restraints.iter().map(|own| own.patch))
    }

    /// The values of every station, summed over some harmonics.
    fn sums(
        &self,
        frame: &Frame,
        positions: &[f64],
        reactions: &[f64],
        harmonics: Range<usize>,
    ) -> Result<Vec<f64>, Singular> {
        let amplitudes = |&harmonic: &usize| {
            let wave = self.wave(harmonic);
            let (strips, factor) = frame.harmonic(wave)?;
            let Loading { mut vector, pressures } = self.loading(frame, &strips, wave);
            for (restraint, reaction) in self.restraints.iter().zip(reactions) {
                vector[restraint.index()] +=
                    reaction * restraint.patch.amplitude(wave, self.length);
            }
            factor.solve(&mut vector);
            Ok(recovery::amplitudes(frame, &vector, &pressures, wave))
        };
        // Symmetry leaves every second harmonic unloaded.
        let is_loaded = |&harmonic: &usize| {
            self.patches().any(|patch| (self.wave(harmonic) * patch.centre).sin().abs() >= 1e-10)
        };
        let (size, mut sums) =
            (recovery::size(frame), vec![0.0; recovery::size(frame) * positions.len()]);
        for run in harmonics.filter(is_loaded).collect::<Vec<_>>().chunks(AT_ONCE) {
            let found: Vec<[Vec<f64>; 2]> =
                run.par_iter().with_min_len(4).map(amplitudes).collect::<Result<_, Singular>>()?;
            let all = MatMut::from_column_major_slice_mut(&mut sums, size, positions.len());
            let parts = all.split_at_row_mut(found[0][0].len());
            for (kind, (part, weights)) in
                [parts.0, parts.1].into_iter().zip(self.waves(run, positions)).enumerate()
            {
                let values: Vec<&[f64]> = found.iter().map(|own| own[kind].as_slice()).collect();
                series::add_products(part, &weights, &values.concat());
            }
        }
        sums.iter().all(|value| value.is_finite()).then_some(sums).ok_or(Singular)
    }

    /// cos αx and sin αx at each position, for one of some rising harmonics after another.
    fn waves(&self, harmonics: &[usize], positions: &[f64]) -> [Vec<f64>; 2] {
        let mut waves = [0, 1].map(|_| vec![0.0; harmonics.len() * positions.len()]);
        for (column, &x) in positions.iter().enumerate() {
            // Turning from one harmonic to the next spares a sine for each, and is exact at the ends.
            let angle = |harmonic: usize| match x < self.length {
                true => (self.wave(harmonic) * x).sin_cos(),
                false => (0.0, if harmonic.is_multiple_of(2) { 1.0 } else { -1.0 }),
            };
            let (step, (mut sin, mut cos), mut reached) =
                (angle(1), angle(harmonics[0]), harmonics[0]);
            for (row, &harmonic) in harmonics.iter().enumerate() {
                for _ in std::mem::replace(&mut reached, harmonic)..harmonic {
                    (sin, cos) = (sin * step.1 + cos * step.0, cos * step.1 - sin * step.0);
                }
                (
                    waves[0][row * positions.len() + column],
                    waves[1][row * positions.len() + column],
                ) = (cos, sin);
            }
        }
        waves
    }

    fn wave(&self, harmonic: usize) -> f64 {
        harmonic as f64 * PI / self.length
    }

    fn loading(&self, frame: &Frame, strips: &[Strip], wave: f64) -> Loading {
        let (mut vector, mut pressures) =
            (vec![0.0; frame.size()], vec![[0.0; 2]; frame.plates.len()]);
        for load in &self.loads {
            let amplitude = load.patch.amplitude(wave, self.length);
            match load.target {
                Target::Joint(joint) => {
                    series::add_scaled(&mut vector[4 * joint + 1..], amplitude, &load.force)
                }
                Target::Plate(index) => {
                    let plate = &frame.plates[index];
                    series::add_scaled(
                        &mut pressures[index],
                        amplitude / plate.width,
                        &plate.resolve(load.force),
                    );
                }
            }
        }
        for ((plate, strip), &pressure) in frame.plates.iter().zip(strips).zip(&pressures) {
            plate.scatter(strip.edge_loads(pressure), &mut vector);
        }
        Loading { vector, pressures }
    }
}

#[cfg(test)]
mod tests;
