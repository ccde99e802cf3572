//! Cholesky factorisation within the envelope of a matrix (George and Liu, Computer Solution of Large
//! Sparse Positive Definite Systems, chapter 4).
//!
//! A deck's unknowns are numbered in a narrow band, which is nearly full. It is factored thousands of
//! times and solved for hundreds of right-hand sides, so rows without indices pay.

use super::error::Singular;
use super::matrix::Matrix;

/// So many right-hand sides are solved side by side, in vector registers.
const SIDE_BY_SIDE: usize = 8;

/// L in A = L Lᵀ. Each row runs from its first entry to the diagonal, which is kept as its reciprocal.
#[derive(Debug, Clone)]
pub(crate) struct Skyline {
    /// Where each row starts among the values, and where the last ends.
    starts: Vec<usize>,
    values: Vec<f64>,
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
        Ok(Self { starts, values })
    }

    /// Replaces right-hand sides, stored one after another, by their solutions.
    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        let size = (self.starts.len() - 1).max(1);
        for group in right_sides.chunks_mut(SIDE_BY_SIDE * size) {
            match group.len() / size {
                1 => self.substitute::<1>(group.as_chunks_mut().0),
                2 => self.solve_together::<2>(group, size),
                3 | 4 => self.solve_together::<4>(group, size),
                _ => self.solve_together::<SIDE_BY_SIDE>(group, size),
            }
        }
    }

    fn solve_together<const LANES: usize>(&self, group: &mut [f64], size: usize) {
        let mut together = vec![[0.0; LANES]; size];
        for (lane, right_side) in group.chunks(size).enumerate() {
            together.iter_mut().zip(right_side).for_each(|(lanes, &value)| lanes[lane] = value);
        }
        self.substitute(&mut together);
        for (lane, solution) in group.chunks_mut(size).enumerate() {
            solution.iter_mut().zip(&together).for_each(|(value, lanes)| *value = lanes[lane]);
        }
    }

    /// A row without its diagonal, and the reciprocal of that.
    #[inline]
    fn row(&self, index: usize) -> (&[f64], f64) {
        let diagonal = self.starts[index + 1] - 1;
        (&self.values[self.starts[index]..diagonal], self.values[diagonal])
    }

    /// Forwards and then backwards.
    fn substitute<const LANES: usize>(&self, unknowns: &mut [[f64; LANES]]) {
        let zeros = unknowns.iter().take_while(|&&lanes| lanes == [0.0; LANES]).count();
        for index in zeros..unknowns.len() {
            let (row, reciprocal) = self.row(index);
            let knowns = &unknowns[index - row.len()..index];
            let mut left = unknowns[index];
            if LANES == 1 {
                left[0] -= product_of_ends(row, knowns.as_flattened());
            } else {
                for (entry, known) in row.iter().zip(knowns) {
                    left.iter_mut().zip(known).for_each(|(left, known)| *left -= entry * known);
                }
            }
            unknowns[index] = left.map(|left| left * reciprocal);
        }
        for index in (0..unknowns.len()).rev() {
            let (row, reciprocal) = self.row(index);
            let known = unknowns[index].map(|left| left * reciprocal);
            unknowns[index] = known;
            for (entry, left) in row.iter().zip(&mut unknowns[index - row.len()..index]) {
                left.iter_mut().zip(&known).for_each(|(left, known)| *left -= entry * known);
            }
        }
    }
}
