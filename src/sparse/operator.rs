//! A rectangular sparse matrix that maps a system's unknowns to other quantities, and back.

use sprs::prod::{mul_acc_mat_vec_csc, mul_acc_mat_vec_csr};
use sprs::{CsMat, TriMat};

/// One entry of a sparse matrix.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Triplet {
    pub row: usize,
    pub column: usize,
    pub value: f64,
}

/// A sparse matrix A, in sprs's compressed rows.
///
/// As a rule a column is an unknown, and a row is something that depends on a few unknowns: a
/// restraint, the place of a load, a displacement of an element. Then A u gives the rows'
/// displacements and, by virtual work, Aᵀ f gives the forces on the unknowns from those on the rows.
///
/// Every product is *added* to its target, term by term in the order of rows and then of columns,
/// so it allocates nothing and its rounding is repeatable. Lengths that do not fit are a panic.
#[derive(Debug, Clone)]
pub(crate) struct Operator {
    matrix: CsMat<f64>,
}

impl Operator {
    /// Builds A from its entries, in any order. Entries at one place are summed.
    pub(crate) fn new(
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = Triplet>,
    ) -> Self {
        let mut triplets = TriMat::new((rows, columns));
        for Triplet { row, column, value } in entries {
            if value != 0.0 {
                triplets.add_triplet(row, column, value);
            }
        }
        Self { matrix: triplets.to_csr() }
    }

    /// Adds A x to `target`.
    pub(crate) fn add_product(&self, x: &[f64], target: &mut [f64]) {
        mul_acc_mat_vec_csr(self.matrix.view(), x, target);
    }

    /// Adds Aᵀ y to `target`.
    pub(crate) fn add_transposed_product(&self, y: &[f64], target: &mut [f64]) {
        mul_acc_mat_vec_csc(self.matrix.transpose_view(), y, target);
    }

    /// Adds diag(`weights`) A X to `target`. X is stored by columns, as a factor's solutions are,
    /// and `target` by rows.
    pub(crate) fn add_weighted_products(&self, weights: &[f64], x: &[f64], target: &mut [f64]) {
        let (rows, columns) = self.matrix.shape();
        let count = x.len() / columns;
        assert!(
            weights.len() == rows && x.len() == columns * count && target.len() == rows * count,
            "the lengths do not fit the operator"
        );
        for (row, entries) in self.matrix.outer_iterator().enumerate() {
            let sums = &mut target[row * count..][..count];
            for (column, value) in entries.iter() {
                let factor = weights[row] * value;
                for (sum, vector) in sums.iter_mut().zip(x.chunks_exact(columns)) {
                    *sum += factor * vector[column];
                }
            }
        }
    }

    /// Adds Aᵀ diag(`weights`) to `target`, which is stored by columns, as right-hand sides are.
    pub(crate) fn add_weighted_transpose(&self, weights: &[f64], target: &mut [f64]) {
        let (rows, columns) = self.matrix.shape();
        assert!(
            weights.len() == rows && target.len() == rows * columns,
            "the lengths do not fit the operator"
        );
        for (row, entries) in self.matrix.outer_iterator().enumerate() {
            for (column, value) in entries.iter() {
                target[row * columns + column] += value * weights[row];
            }
        }
    }
}
