//! Cholesky factorisation within the envelope of a matrix (George and Liu, Computer Solution of Large
//! Sparse Positive Definite Systems, chapter 4).
//!
//! A deck's unknowns are numbered in a narrow band, which is nearly full. It is factored thousands of
//! times and solved for hundreds of right-hand sides, so rows without indices pay.

use std::sync::OnceLock;

use pulp::{Arch, Simd, WithSimd};

use super::error::Singular;
use super::matrix::Matrix;

/// So many right-hand sides are solved side by side, in vector registers.
pub(crate) const SIDE_BY_SIDE: usize = 8;

/// The values of one unknown in the right-hand sides that are solved together.
type SideBySide = [f64; SIDE_BY_SIDE];

/// A lower triangle. Each row runs from its first entry to the diagonal, which is kept as its reciprocal.
#[derive(Debug, Clone)]
struct Triangle {
    /// Where each row starts among the values, and where the last ends.
    starts: Vec<usize>,
    values: Vec<f64>,
}

/// L in A = L Lᵀ.
#[derive(Debug, Clone)]
pub(crate) struct Skyline {
    lower: Triangle,
    /// Lᵀ with the unknowns in reverse, made on first use. Substituting along its rows keeps the sums
    /// in registers, and takes half the time of going down the columns of L.
    reversed: OnceLock<Triangle>,
}

/// The product of the ends of two rows, as far as both reach.
#[inline]
fn product_of_ends(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let (a_fours, a_rest) = a[a.len() - length..].as_chunks::<4>();
    let (b_fours, b_rest) = b[b.len() - length..].as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        sums = [0, 1, 2, 3].map(|lane| sums[lane] + a[lane] * b[lane]);
    }
    let mut sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
    for (a, b) in a_rest.iter().zip(b_rest) {
        sum += a * b;
    }
    sum
}

impl Skyline {
    pub(crate) fn new(matrix: &Matrix) -> Result<Self, Singular> {
        let pattern = matrix.pattern;
        let mut starts = vec![0];
        for row in 0..pattern.size() {
            starts.push(starts[row] + row + 1 - pattern.column(row)[0]);
        }
        let mut values = vec![0.0; starts[pattern.size()]];
        for index in 0..pattern.size() {
            let (earlier, row) = values[..starts[index + 1]].split_at_mut(starts[index]);
            let columns = pattern.column(index);
            for (column, &value) in
                columns.iter().zip(&matrix.values[pattern.column_start(index)..])
            {
                row[column - columns[0]] = value;
            }
            for (place, column) in (columns[0]..index).enumerate() {
                let diagonal = starts[column + 1] - 1;
                let sum = product_of_ends(&row[..place], &earlier[starts[column]..diagonal]);
                row[place] = (row[place] - sum) * earlier[diagonal];
            }
            let (row, diagonal) = row.split_at_mut(index - columns[0]);
            let pivot = diagonal[0] - product_of_ends(row, row);
            if pivot.is_nan() || pivot <= 0.0 {
                return Err(Singular);
            }
            diagonal[0] = 1.0 / pivot.sqrt();
        }
        Ok(Self { lower: Triangle { starts, values }, reversed: OnceLock::new() })
    }

    /// Replaces a right-hand side by its solution.
    pub(crate) fn solve(&self, unknowns: &mut [f64]) {
        let zeros = unknowns.iter().take_while(|&&value| value == 0.0).count();
        for index in zeros..unknowns.len() {
            let (row, reciprocal) = self.lower.row(index);
            let known = product_of_ends(row, &unknowns[..index]);
            unknowns[index] = (unknowns[index] - known) * reciprocal;
        }
        for index in (0..unknowns.len()).rev() {
            let (row, reciprocal) = self.lower.row(index);
            unknowns[index] *= reciprocal;
            let known = unknowns[index];
            for (entry, left) in row.iter().zip(&mut unknowns[index - row.len()..index]) {
                *left -= entry * known;
            }
        }
    }

    /// The same for several, at the cost of two or three.
    pub(crate) fn solve_side_by_side(&self, unknowns: &mut [SideBySide]) {
        let reversed = self.reversed.get_or_init(|| self.lower.reversed_transpose());
        Arch::new().dispatch(BothPasses { triangles: [&self.lower, reversed], unknowns });
    }
}

/// Forwards and then backwards.
struct BothPasses<'a> {
    triangles: [&'a Triangle; 2],
    unknowns: &'a mut [SideBySide],
}

/// What is inlined here uses the widest registers that the processor has, and rounds the same in all.
impl WithSimd for BothPasses<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        for triangle in self.triangles {
            triangle.substitute(self.unknowns);
            self.unknowns.reverse();
        }
    }
}

impl Triangle {
    /// A row without its diagonal, and the reciprocal of that.
    #[inline]
    fn row(&self, index: usize) -> (&[f64], f64) {
        let diagonal = self.starts[index + 1] - 1;
        (&self.values[self.starts[index]..diagonal], self.values[diagonal])
    }

    #[inline(always)]
    fn substitute(&self, unknowns: &mut [SideBySide]) {
        let zeros = unknowns.iter().take_while(|&&lanes| lanes == [0.0; SIDE_BY_SIDE]).count();
        for index in zeros..unknowns.len() {
            let (row, reciprocal) = self.row(index);
            let mut left = unknowns[index];
            for (entry, known) in row.iter().zip(&unknowns[index - row.len()..index]) {
                left.iter_mut().zip(known).for_each(|(left, known)| *left -= entry * known);
            }
            unknowns[index] = left.map(|left| left * reciprocal);
        }
    }

    /// Each column becomes a row, from the last column to the first. An entry keeps its distance
    /// from the diagonal.
    fn reversed_transpose(&self) -> Self {
        let size = self.starts.len() - 1;
        let entries = |row: usize| &self.values[self.starts[row]..self.starts[row + 1]];
        let mut last_rows = vec![0; size];
        for row in 0..size {
            last_rows[row + 1 - entries(row).len()..=row].fill(row);
        }
        let mut starts = vec![0];
        for (index, column) in (0..size).rev().enumerate() {
            starts.push(starts[index] + last_rows[column] - column + 1);
        }
        let mut values = vec![0.0; starts[size]];
        for row in 0..size {
            for (distance, &value) in entries(row).iter().rev().enumerate() {
                values[starts[size - (row - distance)] - 1 - distance] = value;
            }
        }
        Self { starts, values }
    }
}
