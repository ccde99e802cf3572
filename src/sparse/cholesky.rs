//! Sparse Cholesky factorisation by faer, with the symbolic part shared by a pattern's matrices.

use std::sync::Arc;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::solvers::Solve;
use faer::sparse::linalg::cholesky::{LltRef, SymbolicCholesky, SymbolicCholeskyRaw};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, Mat, MatMut, Par, Side};
use pulp::{Arch, Simd, WithSimd};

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

    /// Replaces many right-hand sides by their solutions. Each row holds one unknown's values in all
    /// of them, so that a step of the substitution is one pass along two rows.
    pub(crate) fn solve_rows(&self, rows: &mut [Vec<f64>]) {
        if let LowerFactor::Sparse { symbolic, values } = &self.factor
            && let SymbolicCholeskyRaw::Simplicial(structure) = symbolic.raw()
        {
            let order = symbolic.perm().map(|permutation| permutation.arrays().0);
            let structure = structure.factor();
            return Arch::new().dispatch(RowSubstitution { structure, values, order, rows });
        }
        let count = rows.first().map_or(0, Vec::len);
        let mut columns: Vec<f64> =
            (0..count).flat_map(|side| rows.iter().map(move |row| row[side])).collect();
        self.solve(&mut columns);
        for (index, value) in columns.into_iter().enumerate() {
            rows[index % self.size][index / self.size] = value;
        }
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

/// Solves L Lᵀ X = B in place. Each column of L starts with its diagonal.
struct RowSubstitution<'a> {
    structure: SymbolicSparseColMatRef<'a, usize>,
    values: &'a [f64],
    /// The row that each step of the elimination stands for, if they are reordered.
    order: Option<&'a [usize]>,
    rows: &'a mut [Vec<f64>],
}

/// What is inlined here uses the widest registers that the processor has, and rounds the same in all.
impl WithSimd for RowSubstitution<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { structure, values, order, rows } = self;
        let unknown = |step: usize| order.map_or(step, |order| order[step]);
        let below = |step: usize| {
            let entries = structure.col_range(step).skip(1);
            entries.map(|entry| (unknown(structure.row_idx()[entry]), values[entry]))
        };
        let diagonal = |step: usize| values[structure.col_range(step).start];
        for step in 0..rows.len() {
            let mut row = std::mem::take(&mut rows[unknown(step)]);
            divide(&mut row, diagonal(step));
            for (later, factor) in below(step) {
                subtract(&mut rows[later], factor, &row);
            }
            rows[unknown(step)] = row;
        }
        for step in (0..rows.len()).rev() {
            let mut row = std::mem::take(&mut rows[unknown(step)]);
            for (later, factor) in below(step) {
                subtract(&mut row, factor, &rows[later]);
            }
            divide(&mut row, diagonal(step));
            rows[unknown(step)] = row;
        }
    }
}

#[inline(always)]
fn divide(row: &mut [f64], divisor: f64) {
    let inverse = 1.0 / divisor;
    for value in row {
        *value *= inverse;
    }
}

#[inline(always)]
fn subtract(row: &mut [f64], factor: f64, other: &[f64]) {
    for (value, other) in row.iter_mut().zip(other) {
        *value -= factor * other;
    }
}
