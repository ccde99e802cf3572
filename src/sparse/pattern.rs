//! Where a symmetric matrix has entries, and its values.

use std::sync::{Arc, OnceLock};

use faer::sparse::SymbolicSparseColMat;
use faer::sparse::linalg::cholesky::SymbolicCholesky;
use rayon::prelude::*;
use sprs::CsMat;

/// The index of an element's unknown in the system, or `None` where its value is prescribed.
pub(crate) type Unknown = Option<usize>;

/// The upper triangle of a symmetric matrix, in compressed columns.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub(super) structure: SymbolicSparseColMat<usize>,
    /// The ordering and fill of the Cholesky factor, found on first use.
    pub(super) symbolic: OnceLock<Option<Arc<SymbolicCholesky<usize>>>>,
}

impl Pattern {
    /// Couples the unknowns of each element with one another. The diagonal is always present.
    pub(crate) fn new<E: AsRef<[Unknown]>>(
        size: usize,
        elements: impl IntoIterator<Item = E>,
    ) -> Self {
        // Gathering each column from its own elements spares sorting every repeated entry.
        let elements: Vec<E> = elements.into_iter().collect();
        let mut touching = vec![Vec::new(); size];
        for (index, element) in elements.iter().enumerate() {
            element.as_ref().iter().flatten().for_each(|&unknown| touching[unknown].push(index));
        }
        let (mut starts, mut rows, mut last_column) = (vec![0], Vec::new(), vec![usize::MAX; size]);
        for (column, own) in touching.iter().enumerate() {
            if column > 0 && !own.is_empty() && *own == touching[column - 1] {
                // The unknowns of one node share their neighbours.
                rows.extend_from_within(starts[column - 1]..);
            } else {
                for &row in own.iter().flat_map(|&index| elements[index].as_ref()).flatten() {
                    if row < column && last_column[row] != column {
                        last_column[row] = column;
                        rows.push(row);
                    }
                }
                rows[starts[column]..].sort_unstable();
            }
            rows.push(column);
            starts.push(rows.len());
        }
        let present = vec![(); rows.len()];
        let (column_starts, rows, _) =
            CsMat::new_csc((size, size), starts, rows, present).into_raw_storage();
        let structure = SymbolicSparseColMat::new_checked(size, size, column_starts, None, rows);
        Self { structure, symbolic: OnceLock::new() }
    }

    pub(crate) fn size(&self) -> usize {
        self.structure.ncols()
    }

    /// The rows of a column, in order; the diagonal is the last.
    pub(super) fn column(&self, column: usize) -> &[usize] {
        &self.structure.row_idx()[self.structure.col_range(column)]
    }

    /// A matrix of zeros over this pattern.
    pub(crate) fn zeros(&self) -> Matrix<'_> {
        Matrix { pattern: self, values: vec![0.0; self.structure.row_idx().len()] }
    }

    /// For an element that is added many times over.
    pub(crate) fn slots(&self, unknowns: &[Unknown]) -> Slots {
        Slots(
            upper_entries(unknowns)
                .map(|(a, b, row, column)| (a, b, self.slot(row, column)))
                .collect(),
        )
    }

    /// The largest distance of an entry from the diagonal.
    pub(super) fn half_bandwidth(&self) -> usize {
        let reach = |column: usize| column - self.column(column)[0];
        (0..self.size()).map(reach).max().unwrap_or(0)
    }

    fn slot(&self, row: usize, column: usize) -> usize {
        let place = self.column(column).binary_search(&row);
        self.structure.col_ptr()[column]
            + place.expect("the pattern was built from the same elements")
    }
}

/// Where an element's entries go: each local row and column with its place among the values.
#[derive(Debug, Clone)]
pub(crate) struct Slots(Vec<(usize, usize, usize)>);

/// Local and global indices of the entries that an element gives to the upper triangle.
fn upper_entries(unknowns: &[Unknown]) -> impl Iterator<Item = (usize, usize, usize, usize)> {
    let free = || unknowns.iter().enumerate().filter_map(|(local, index)| Some((local, (*index)?)));
    free().flat_map(move |(b, column)| {
        free().filter(move |&(_, row)| row <= column).map(move |(a, row)| (a, b, row, column))
    })
}

/// The values of a symmetric matrix over a [`Pattern`].
#[derive(Debug, Clone)]
pub(crate) struct Matrix<'a> {
    pub(super) pattern: &'a Pattern,
    pub(super) values: Vec<f64>,
}

impl Matrix<'_> {
    pub(crate) fn clear(&mut self) {
        self.values.fill(0.0);
    }

    /// Adds a symmetric element matrix, given by local row and column.
    pub(crate) fn add(&mut self, unknowns: &[Unknown], entry: impl Fn(usize, usize) -> f64) {
        upper_entries(unknowns).for_each(|(a, b, row, column)| {
            self.values[self.pattern.slot(row, column)] += entry(a, b);
        });
    }

    /// Adds many elements, made and placed in parallel but summed in their order, so that the
    /// result does not depend on the number of threads.
    pub(crate) fn add_in_parallel<'e, F: Fn(usize, usize) -> f64>(
        &mut self,
        count: usize,
        element: impl Fn(usize) -> (&'e [Unknown], F) + Sync,
    ) {
        const AT_ONCE: usize = 16;
        let pattern = self.pattern;
        let place = |index: usize| {
            let (unknowns, entry) = element(index);
            let mut sorted: Vec<(usize, usize)> = unknowns
                .iter()
                .zip(0..)
                .filter_map(|(own, local)| Some(((*own)?, local)))
                .collect();
            sorted.sort_unstable();
            let (mut placed, mut places) =
                (Vec::with_capacity(sorted.len() * (sorted.len() + 9) / 2), Vec::new());
            for &(column, b) in &sorted {
                let (rows, start) = (pattern.column(column), pattern.structure.col_ptr()[column]);
                for (count, &(row, a)) in
                    sorted.iter().take_while(|own| own.0 <= column).enumerate()
                {
                    // A row is mostly where it was in the last column, or just after the last row.
                    if count == places.len() {
                        places.push(0);
                    }
                    if rows.get(places[count]) != Some(&row) {
                        let from = if count == 0 { 0 } else { places[count - 1] };
                        let is_next = rows.get(from + 1) == Some(&row);
                        places[count] = from
                            + if is_next {
                                1
                            } else {
                                rows[from..].partition_point(|&own| own < row)
                            };
                    }
                    placed.push((start + places[count], entry(a, b)));
                }
            }
            placed
        };
        for start in (0..count).step_by(AT_ONCE) {
            let placed: Vec<_> =
                (start..count.min(start + AT_ONCE)).into_par_iter().map(place).collect();
            placed.iter().flatten().for_each(|&(slot, value)| self.values[slot] += value);
        }
    }

    /// The same without the search for each entry's place.
    pub(crate) fn add_at(&mut self, slots: &Slots, entry: impl Fn(usize, usize) -> f64) {
        slots.0.iter().for_each(|&(a, b, slot)| self.values[slot] += entry(a, b));
    }

    /// Row, column and value of every stored entry.
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        let structure = &self.pattern.structure;
        (0..self.pattern.size()).flat_map(move |column| {
            structure
                .col_range(column)
                .map(move |slot| (structure.row_idx()[slot], column, self.values[slot]))
        })
    }
}
