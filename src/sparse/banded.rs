//! Banded LU factorisation with row pivoting (Golub and Van Loan, Matrix Computations, 4.3).
//!
//! The beam's systems are indefinite, have a handful of unknowns and are factored dozens of
//! times per member, so this kernel keeps its buffers from one factorisation to the next.

use super::error::Singular;
use super::matrix::Matrix;
use super::operator::Triplet;
use super::pattern::Pattern;

/// A reusable factorisation for the matrices of one [`Pattern`].
#[derive(Debug, Clone)]
pub(crate) struct BandedLu {
    half_band: usize,
    /// Row `i` holds columns `i - half_band ..= i + 2 half_band`: pivoting doubles the upper band.
    band: Vec<f64>,
    /// The row that each step of the elimination took as its pivot.
    pivots: Vec<usize>,
}

impl BandedLu {
    pub(crate) fn new(pattern: &Pattern) -> Self {
        let size = pattern.size();
        let half_band = pattern.half_bandwidth();
        Self { half_band, band: vec![0.0; size * (3 * half_band + 1)], pivots: vec![0; size] }
    }

    /// The place of an entry in `band`.
    fn at(&self, row: usize, column: usize) -> usize {
        row * 3 * self.half_band + self.half_band + column
    }

    /// The indices after `index`, as far as `bands` half bandwidths.
    fn after(&self, index: usize, bands: usize) -> std::ops::Range<usize> {
        index + 1..(index + bands * self.half_band + 1).min(self.pivots.len())
    }

    /// Replaces the last factorisation by that of `matrix`.
    pub(crate) fn factor(&mut self, matrix: &Matrix) -> Result<(), Singular> {
        self.band.fill(0.0);
        matrix.for_each_entry(|Triplet { row, column, value }| {
            let upper = self.at(row, column);
            let lower = self.at(column, row);
            self.band[upper] = value;
            self.band[lower] = value;
        });
        for step in 0..self.pivots.len() {
            let magnitude = |row: usize| self.band[self.at(row, step)].abs();
            let larger =
                |best: usize, row: usize| if magnitude(row) > magnitude(best) { row } else { best };
            let pivot_row = self.after(step, 1).fold(step, larger);
            self.pivots[step] = pivot_row;
            if pivot_row != step {
                for column in step..self.after(step, 2).end {
                    let in_step_row = self.at(step, column);
                    let in_pivot_row = self.at(pivot_row, column);
                    self.band.swap(in_step_row, in_pivot_row);
                }
            }
            let pivot = self.band[self.at(step, step)];
            if !pivot.is_normal() {
                return Err(Singular);
            }
            for row in self.after(step, 1) {
                let below = self.at(row, step);
                self.band[below] /= pivot;
                for column in self.after(step, 2) {
                    let target = self.at(row, column);
                    self.band[target] -= self.band[below] * self.band[self.at(step, column)];
                }
            }
        }
        Ok(())
    }

    /// Replaces a right-hand side by its solution.
    pub(crate) fn solve(&self, right_side: &mut [f64]) {
        for (step, &pivot_row) in self.pivots.iter().enumerate() {
            right_side.swap(step, pivot_row);
            for row in self.after(step, 1) {
                right_side[row] -= self.band[self.at(row, step)] * right_side[step];
            }
        }
        for row in (0..right_side.len()).rev() {
            let known: f64 = self
                .after(row, 2)
                .map(|column| self.band[self.at(row, column)] * right_side[column])
                .sum();
            right_side[row] = (right_side[row] - known) / self.band[self.at(row, row)];
        }
    }
}
