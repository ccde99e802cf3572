//! A prismatic girder of flat plates between end diaphragms, solved one harmonic at a time.

mod beam_theory;
mod recovery;
mod restraints;

use std::f64::consts::PI;

pub(crate) use recovery::{POINTS, PlatePoint, Station};

use super::frame::Frame;
use super::strip::Strip;
use super::{Elastic, Plate, PlateError, series};
use crate::section::Point;

pub(crate) const MOST_HARMONICS: usize = 1 << 16;
/// Stresses under a load need this many harmonics for each time that it fits into the length.
pub(crate) const HARMONICS_PER_PATCH: f64 = 12.0;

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
        let patches = self
            .loads
            .iter()
            .map(|load| load.patch)
            .chain(self.restraints.iter().map(|own| own.patch));
        let shortest = patches.map(|patch| patch.length).fold(self.length, f64::min);
        let mut harmonics =
            (HARMONICS_PER_PATCH * self.length / shortest).max(100.0).ceil() as usize;
        while harmonics <= MOST_HARMONICS {
            let (solution, settled) = self.solve_with(&frame, positions, harmonics)?;
            if settled {
                return Ok(solution);
            }
            harmonics *= 2;
        }
        Err(PlateError::Harmonics(MOST_HARMONICS))
    }

    /// The solution with so many harmonics, and whether half as many give nearly the same.
    fn solve_with(
        &self,
        frame: &Frame,
        positions: &[f64],
        harmonics: usize,
    ) -> Result<(Solution, bool), PlateError> {
        let halves = [1..harmonics / 2 + 1, harmonics / 2 + 1..harmonics + 1];
        let (reactions, reactions_settled) = restraints::reactions(self, frame, &halves)?;
        let size = recovery::size(frame);
        let [early, late] = halves.map(|half| {
            series::sum(half, positions.len() * size, |harmonic, sums| {
                let wave = self.wave(harmonic);
                let (strips, factor) = frame.harmonic(wave)?;
                let Loading { mut vector, pressures } = self.loading(frame, &strips, wave);
                for (restraint, reaction) in self.restraints.iter().zip(&reactions) {
                    vector[restraint.index()] +=
                        reaction * restraint.patch.amplitude(wave, self.length);
                }
                factor.solve(&mut vector);
                let [with_cosine, with_sine] =
                    recovery::amplitudes(frame, &vector, &pressures, wave);
                for (&x, sums) in positions.iter().zip(sums.chunks_exact_mut(size)) {
                    let ((sin, cos), (first, second)) =
                        ((wave * x).sin_cos(), sums.split_at_mut(with_cosine.len()));
                    series::add_scaled(first, cos, &with_cosine);
                    series::add_scaled(second, if x < self.length { sin } else { 0.0 }, &with_sine);
                }
                Ok(())
            })
        });
        let (mut total, late) = (early?, late?);
        series::add_scaled(&mut total, 1.0, &late);
        let stations = |sums: &[f64]| -> Vec<Station> {
            positions
                .iter()
                .zip(sums.chunks_exact(size))
                .map(|(&x, sums)| Station::new(frame, x, sums))
                .collect()
        };
        let (mut stations, change) = (stations(&total), stations(&late));
        let settled = reactions_settled && recovery::is_small(&change, &stations);
        let theory = beam_theory::BeamTheory::new(self, frame, &reactions);
        stations.iter_mut().for_each(|station| theory.add_stresses(station));
        Ok((
            Solution { harmonics, end_reactions: theory.end_reactions(), reactions, stations },
            settled,
        ))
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
