//! Solves arrangements in runs, each from the state under the one before it.

use rayon::prelude::*;

/// The length of a run. It does not depend on the threads, and so neither do the results.
pub(super) const IN_A_RUN: usize = 16;

/// What `solve` finds for each arrangement, in their order. Each run has a solver from `start`.
pub(crate) fn in_runs<S, T: Send>(
    arrangements: &[usize],
    start: impl Fn() -> S + Sync,
    solve: impl Fn(&mut S, usize) -> T + Sync,
) -> Vec<T> {
    let of_run = |run: &[usize]| {
        let mut solver = start();
        run.iter().map(|&arrangement| solve(&mut solver, arrangement)).collect::<Vec<T>>()
    };
    arrangements.par_chunks(IN_A_RUN).flat_map_iter(of_run).collect()
}
