//! Sparse Cholesky factorisation by faer, with the symbolic part shared by a pattern's matrices.

use faer::linalg::solvers::Solve;
use faer::sparse::linalg::solvers::{Llt, SymbolicLlt};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Mat, MatMut, Side};

use super::{Matrix, Singular};

/// The factor of a positive definite [`Matrix`].
pub(crate) struct Cholesky {
    size: usize,
    factor: Factor,
}

enum Factor {
    Sparse(Llt<usize, f64>),
    Dense(faer::linalg::solvers::Llt<f64>),
}

impl Cholesky {
    pub(crate) fn new(matrix: &Matrix) -> Result<Self, Singular> {
        let (pattern, size) = (matrix.pattern, matrix.pattern.size());
        let structure = SymbolicSparseColMatRef::new_checked(
            size,
            size,
            &pattern.column_starts,
            None,
            &pattern.rows,
        );
        let symbolic =
            pattern.symbolic.get_or_init(|| SymbolicLlt::try_new(structure, Side::Upper).ok());
        let values = SparseColMatRef::new(structure, &matrix.values);
        let factor =
            Llt::try_new_with_symbolic(symbolic.clone().ok_or(Singular)?, values, Side::Upper);
        Ok(Self { size, factor: Factor::Sparse(factor.map_err(|_| Singular)?) })
    }

    /// Factors a full symmetric matrix, given by row and column.
    pub(crate) fn dense(
        size: usize,
        entry: impl Fn(usize, usize) -> f64,
    ) -> Result<Self, Singular> {
        let factor = Mat::from_fn(size, size, entry).llt(Side::Upper).map_err(|_| Singular)?;
        Ok(Self { size, factor: Factor::Dense(factor) })
    }

    /// Replaces right-hand sides, stored one after another, by their solutions.
    pub(crate) fn solve(&self, sides: &mut [f64]) {
        if let Some(count) = sides.len().checked_div(self.size) {
            let sides = MatMut::from_column_major_slice_mut(sides, self.size, count);
            match &self.factor {
                Factor::Sparse(factor) => factor.solve_in_place(sides),
                Factor::Dense(factor) => factor.solve_in_place(sides),
            }
        }
    }
}
