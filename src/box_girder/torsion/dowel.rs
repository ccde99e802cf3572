//! Dowel forces and twist, from a block's flexibility and the crushing of concrete under its bars.

use crate::box_girder::{PlateError, series};
use crate::section::Point;
use crate::sparse::Cholesky;

/// A bar that crosses the crack.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Dowel {
    pub position: Point,
    pub diameter: f64,
}

impl Dowel {
    /// The slip across a crack is `(linear + quadratic |Q|) Q`: twice the bar's pressing into one
    /// face, w = 1000 Q²/(d³ E²) + Q/(d E), under short-term load (NIIZhB recommendations on
    /// embedded parts, 1984). It holds in any consistent units and has no ultimate load.
    pub(crate) fn compliance(&self, modulus: f64) -> (f64, f64) {
        (2.0 / (self.diameter * modulus), 2000.0 / (self.diameter.powi(3) * modulus * modulus))
    }

    /// The slip under a force of this size.
    pub(crate) fn slip(&self, modulus: f64, force: f64) -> f64 {
        let (linear, quadratic) = self.compliance(modulus);
        (linear + quadratic * force) * force
    }
}

/// The symmetric flexibility of one crack spacing with its bars cut. Index 0 is the torque; the y
/// and z forces of each dowel follow. Then twist = F00 T - F0b Q and slip = Fb0 T - Fbb Q.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Flexibility {
    size: usize,
    values: Vec<f64>,
}

/// The state of a block under a torque.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Response {
    /// Over one spacing, in rad.
    pub twist: f64,
    /// Each dowel's share of what the crack passes on, along y and z.
    pub forces: Vec<[f64; 2]>,
}

impl Response {
    /// The torque and the dowel forces as factors on the load columns of a [`Flexibility`].
    pub(super) fn load_factors(&self, torque: f64) -> Vec<f64> {
        std::iter::once(torque).chain(self.forces.iter().flatten().map(|force| -force)).collect()
    }
}

impl Flexibility {
    pub(super) fn new(dowels: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let size = 1 + 2 * dowels;
        Self {
            size,
            values: (0..size * size).map(|index| entry(index / size, index % size)).collect(),
        }
    }

    /// For methods that know only one sideways slip, common to all bars.
    pub(super) fn with_common_slip(dowels: usize, [twist, coupling, slip]: [f64; 3]) -> Self {
        Self::new(dowels, |row, column| match (row, column) {
            (0, 0) => twist,
            (0, other) | (other, 0) => coupling * (other % 2) as f64,
            _ => slip * (row % 2 * (column % 2)) as f64,
        })
    }

    pub(crate) fn at(&self, row: usize, column: usize) -> f64 {
        self.values[row * self.size + column]
    }

    /// Solves slip = 2 w(|Q|) for every bar by Newton's method, which is safe on this convex problem.
    pub(crate) fn respond(
        &self,
        dowels: &[Dowel],
        modulus: f64,
        torque: f64,
    ) -> Result<Response, PlateError> {
        let mut forces = vec![[0.0_f64; 2]; dowels.len()];
        let by_dowels = |row: usize, forces: &[[f64; 2]]| {
            series::inner(&self.values[row * self.size + 1..], forces.as_flattened())
        };
        for _ in 0..100 {
            let laws: Vec<(f64, f64, f64)> = (dowels.iter().zip(&forces))
                .map(|(dowel, [y, z])| {
                    let ((linear, quadratic), size) = (dowel.compliance(modulus), y.hypot(*z));
                    (linear + quadratic * size, quadratic, size)
                })
                .collect();
            let flat = forces.as_flattened();
            let gap = |index: usize| {
                self.at(index + 1, 0) * torque
                    - by_dowels(index + 1, &forces)
                    - laws[index / 2].0 * flat[index]
            };
            let mut step: Vec<f64> = (0..flat.len()).map(gap).collect();
            let tangent = |row: usize, column: usize| {
                let (secant, quadratic, size) = laws[row / 2];
                let along = if row / 2 == column / 2 && size > 0.0 {
                    quadratic * flat[row] * flat[column] / size
                } else {
                    0.0
                };
                self.at(row + 1, column + 1) + along + if row == column { secant } else { 0.0 }
            };
            Cholesky::dense(flat.len(), tangent)?.solve(&mut step);
            series::add_scaled(forces.as_flattened_mut(), 1.0, &step);
            if series::inner(&step, &step)
                <= 1e-18 * series::inner(forces.as_flattened(), forces.as_flattened())
            {
                return Ok(Response {
                    twist: self.at(0, 0) * torque - by_dowels(0, &forces),
                    forces,
                });
            }
        }
        Err(PlateError::Dowels)
    }
}
