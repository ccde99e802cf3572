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
    let run = |index: usize| {
        let [first, end] =
            [index, index + 1].map(|at| harmonics.start + at * harmonics.len() / RUNS);
        let mut part = vec![0.0; size];
        (first..end).try_for_each(|harmonic| add(harmonic, &mut part)).map(|()| part)
    };
    let parts = (0..RUNS).into_par_iter().map(run).collect::<Result<Vec<_>, _>>()?;
    let total = parts.into_iter().reduce(|mut total, part| {
        add_scaled(&mut total, 1.0, &part);
        total
    });
    total.filter(|total| total.iter().all(|value| value.is_finite())).ok_or(Singular)
}

/// Adds to each column of `sums` every harmonic's `values` times its weight for that column. Both
/// are stored harmonic after harmonic. faer picks the widest vector instructions of the machine.
pub(super) fn add_products(sums: MatMut<f64>, weights: &[f64], values: &[f64]) {
    let count = weights.len() / sums.ncols();
    let (weights, values) = (
        MatRef::from_row_major_slice(weights, count, sums.ncols()),
        MatRef::from_column_major_slice(values, sums.nrows(), count),
    );
    matmul(sums, Accum::Add, values, weights, 1.0, Par::Seq);
}

#[inline]
pub(super) fn add_scaled(target: &mut [f64], factor: f64, values: &[f64]) {
    target.iter_mut().zip(values).for_each(|(target, value)| *target += factor * value);
}

pub(super) fn inner(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
