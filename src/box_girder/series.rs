//! Sums over harmonics, in parallel and yet the same to the last bit on any number of threads.

use std::ops::Range;

use faer::linalg::matmul::matmul;
use faer::{Accum, MatMut, MatRef, Par};
use rayon::prelude::*;

use crate::sparse::Singular;

/// The harmonics are dealt into this many runs, whatever the number of threads.
const RUNS: usize = 8;

/// The sum of what `add` puts into a vector of `size` zeros for each harmonic.
pub(super) fn sum(
    harmonics: Range<usize>,
    size: usize,
    add: impl Fn(usize, &mut [f64]) -> Result<(), Singular> + Sync,
) -> Result<Vec<f64>, Singular> {
    let run_start = |run: usize| harmonics.start + run * harmonics.len() / RUNS;
    let sum_of_run = |run: usize| {
        let mut part = vec![0.0; size];
        for harmonic in run_start(run)..run_start(run + 1) {
            add(harmonic, &mut part)?;
        }
        Ok(part)
    };
    let mut parts: Vec<Vec<f64>> =
        (0..RUNS).into_par_iter().map(sum_of_run).collect::<Result<_, Singular>>()?;
    let mut total = parts.remove(0);
    for part in &parts {
        add_scaled(&mut total, 1.0, part);
    }
    finite(total)
}

/// The sums, unless one has overflowed: a sign of equations that are all but singular.
pub(super) fn finite(sums: Vec<f64>) -> Result<Vec<f64>, Singular> {
    if sums.iter().all(|sum| sum.is_finite()) { Ok(sums) } else { Err(Singular) }
}

/// Adds to each column of `sums` every harmonic's `values` times its weight for that column. Both
/// are stored harmonic after harmonic. faer picks the widest vector instructions of the machine.
pub(super) fn add_products(sums: MatMut<f64>, weights: &[f64], values: &[f64]) {
    let count = weights.len() / sums.ncols();
    let weights = MatRef::from_row_major_slice(weights, count, sums.ncols());
    let values = MatRef::from_column_major_slice(values, sums.nrows(), count);
    matmul(sums, Accum::Add, values, weights, 1.0, Par::Seq);
}

/// Adds `factor` times `values` to `target`, as far as the shorter of the two reaches.
#[inline]
pub(super) fn add_scaled(target: &mut [f64], factor: f64, values: &[f64]) {
    target.iter_mut().zip(values).for_each(|(target, value)| *target += factor * value);
}

/// The inner product, as far as the shorter vector reaches.
pub(super) fn inner(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
