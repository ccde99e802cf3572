//! Sparse Cholesky factorisation by faer, with the symbolic part shared by a pattern's matrices.

use std::sync::Arc;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::solvers::Solve;
use faer::sparse::SparseColMatRef;
use faer::sparse::linalg::cholesky::{LltRef, SymbolicCholesky};
use faer::{Conj, Mat, MatMut, Par, Side};

use super::error::Singular;
use super::matrix::Matrix;
use super::ordering;

/// The factor of a positive definite [`Matrix`].
pub(crate) struct Cholesky {
    size: usize,
    factor: LowerFactor,
}

/// L in A = L Lᵀ.
enum LowerFactor {
    Sparse { symbolic: Arc<SymbolicCholesky<usize>>, values: Vec<f64> },
    Dense(faer::linalg::solvers::Llt<f64>),
}

impl Cholesky {
    pub(crate) fn new(matrix: &Matrix) -> Result<Self, Singular> {
        let pattern = matrix.pattern;
        let symbolic = pattern.symbolic.get_or_init(|| ordering::analyse(pattern).map(Arc::new));
        let symbolic = symbolic.clone().ok_or(Singular)?;
        let mut values = vec![0.0; symbolic.len_val()];
        let mut scratch = MemBuffer::new(
            symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()),
        );
        symbolic
            .factorize_numeric_llt(
                &mut values,
                SparseColMatRef::new(pattern.structure.as_ref(), &matrix.values),
                Side::Upper,
                Default::default(),
                Par::Seq,
                MemStack::new(&mut scratch),
                Default::default(),
            )
            .map_err(|_| Singular)?;
        Ok(Self { size: pattern.size(), factor: LowerFactor::Sparse { symbolic, values } })
    }

    /// Factors a full symmetric matrix, given by row and column.
    pub(crate) fn dense(
        size: usize,
        entry: impl Fn(usize, usize) -> f64,
    ) -> Result<Self, Singular> {
        let factor = Mat::from_fn(size, size, entry).llt(Side::Upper).map_err(|_| Singular)?;
        Ok(Self { size, factor: LowerFactor::Dense(factor) })
    }

    /// Replaces right-hand sides, stored one after another, by their solutions.
    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        let Some(count) = right_sides.len().checked_div(self.size) else { return };
        let right_sides = MatMut::from_column_major_slice_mut(right_sides, self.size, count);
        match &self.factor {
            LowerFactor::Sparse { symbolic, values } => {
                let mut scratch =
                    MemBuffer::new(symbolic.solve_in_place_scratch::<f64>(count, Par::Seq));
                LltRef::new(symbolic, values).solve_in_place_with_conj(
                    Conj::No,
                    right_sides,
                    Par::Seq,
                    MemStack::new(&mut scratch),
                );
            }
            LowerFactor::Dense(factor) => factor.solve_in_place(right_sides),
        }
    }
}
