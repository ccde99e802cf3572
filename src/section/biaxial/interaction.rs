//! Interaction curves: the forces at the strain limits.

use std::f64::consts::{PI, TAU};

use super::integration::Biaxial;
use super::vectors::{BiaxialForces, BiaxialPlane};
use crate::section::roots::{self, Probe};

impl Biaxial {
    /// The closed curve of N and Mx at the strain limits, with a level neutral axis.
    pub(crate) fn axial_interaction(&self) -> Vec<BiaxialForces> {
        (0..=720).map(|step| self.at_limit(0.0, TAU * f64::from(step) / 720.0)).collect()
    }

    /// The closed curve of Mx and My at the strain limits under an axial force; empty if that is too much.
    pub(crate) fn moment_interaction(&self, axial: f64) -> Vec<BiaxialForces> {
        let points = (0..=120).map(|step| self.limit_under(axial, TAU * f64::from(step) / 120.0));
        points.collect::<Option<_>>().unwrap_or_default()
    }

    /// The forces at the strain limit under an axial force, with bending in the direction `turn`.
    fn limit_under(&self, axial: f64, turn: f64) -> Option<BiaxialForces> {
        let squash_load = -self.at_limit(turn, 0.0).axial;
        let probe = |mix: f64| {
            let forces = self.at_limit(turn, mix);
            Probe { x: mix, value: (forces.axial - axial) / squash_load, found: forces }
        };
        let compressed = probe(0.0);
        let stretched = probe(PI);
        if compressed.value < 0.0 && stretched.value >= 0.0 {
            roots::false_position(compressed, stretched, |mix, _| Some(probe(mix)))
        } else {
            None
        }
    }

    /// The forces at the strain limit, with bending in the direction `turn` from Mx towards My, and
    /// `mix` running from uniform compression at 0 to uniform tension at π.
    fn at_limit(&self, turn: f64, mix: f64) -> BiaxialForces {
        let (sin, cos) = turn.sin_cos();
        let distances = self.extreme_strains(BiaxialPlane {
            strain: 0.0,
            curvature: cos,
            lateral_curvature: sin,
        });
        let reach = distances.least.abs().max(distances.greatest.abs());
        let direction = [-mix.cos(), mix.sin() * cos / reach, mix.sin() * sin / reach];
        let ratio = self.strain_ratio(direction.into());
        if ratio > 0.0 {
            self.forces(direction.map(|value| value / ratio).into())
        } else {
            BiaxialForces::default()
        }
    }
}
