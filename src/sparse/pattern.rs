//! Where a symmetric matrix has entries.

use std::sync::{Arc, OnceLock};

use faer::sparse::SymbolicSparseColMat;
use faer::sparse::linalg::cholesky::SymbolicCholesky;

/// The index of an element's unknown in the system, or `None` where its value is prescribed.
pub(crate) type Unknown = Option<usize>;

/// The upper triangle of a symmetric matrix, in compressed columns.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub(super) structure: SymbolicSparseColMat<usize>,
    /// The ordering and fill of the Cholesky factor, found on first use.
    pub(super) symbolic: OnceLock<Option<Arc<SymbolicCholesky<usize>>>>,
}

/// Where one entry of an element's matrix goes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slot {
    pub local_row: usize,
    pub local_column: usize,
    /// The entry's place among the values of the system's matrix.
    pub index: usize,
}

/// Where all the entries of one element's matrix go.
#[derive(Debug, Clone)]
pub(crate) struct Slots {
    pub(super) entries: Vec<Slot>,
}

impl Pattern {
    /// Couples the unknowns of each element with one another. The diagonal is always present.
    pub(crate) fn new<E: AsRef<[Unknown]>>(
        size: usize,
        elements: impl IntoIterator<Item = E>,
    ) -> Self {
        // Gathering each column from the elements that touch it spares sorting repeated entries.
        let elements: Vec<E> = elements.into_iter().collect();
        let mut elements_at = vec![Vec::new(); size];
        for (index, element) in elements.iter().enumerate() {
            for &unknown in element.as_ref().iter().flatten() {
                elements_at[unknown].push(index);
            }
        }
        let mut starts = vec![0];
        let mut rows = Vec::new();
        let mut last_column_of_row = vec![usize::MAX; size];
        for (column, touching) in elements_at.iter().enumerate() {
            if column > 0 && !touching.is_empty() && *touching == elements_at[column - 1] {
                // The unknowns of one node share their neighbours.
                rows.extend_from_within(starts[column - 1]..);
            } else {
                for &index in touching {
                    for &row in elements[index].as_ref().iter().flatten() {
                        if row < column && last_column_of_row[row] != column {
                            last_column_of_row[row] = column;
                            rows.push(row);
                        }
                    }
                }
                rows[starts[column]..].sort_unstable();
            }
            rows.push(column);
            starts.push(rows.len());
        }
        let structure = SymbolicSparseColMat::new_checked(size, size, starts, None, rows);
        Self { structure, symbolic: OnceLock::new() }
    }

    /// The number of unknowns.
    pub(crate) fn size(&self) -> usize {
        self.structure.ncols()
    }

    /// The rows of a column, in order; the diagonal is the last.
    pub(super) fn column(&self, column: usize) -> &[usize] {
        &self.structure.row_idx()[self.structure.col_range(column)]
    }

    /// The place of a column's first entry among the values.
    pub(super) fn column_start(&self, column: usize) -> usize {
        self.structure.col_ptr()[column]
    }

    /// The largest distance of an entry from the diagonal.
    pub(super) fn half_bandwidth(&self) -> usize {
        let reach = |column: usize| column - self.column(column)[0];
        (0..self.size()).map(reach).max().unwrap_or(0)
    }

    /// Finds an element's slots once, for an element that is added many times over.
    pub(crate) fn slots(&self, unknowns: &[Unknown]) -> Slots {
        let mut entries = Vec::with_capacity(unknowns.len() * (unknowns.len() + 1) / 2);
        self.for_each_slot(unknowns, |slot| entries.push(slot));
        Slots { entries }
    }

    /// Visits the entries that an element gives to the upper triangle.
    pub(super) fn for_each_slot(&self, unknowns: &[Unknown], mut visit: impl FnMut(Slot)) {
        for (local_column, &column) in unknowns.iter().enumerate() {
            let Some(column) = column else { continue };
            let rows = self.column(column);
            let start = self.column_start(column);
            for (local_row, &row) in unknowns.iter().enumerate() {
                if let Some(row) = row
                    && row <= column
                {
                    let place = rows.binary_search(&row);
                    let place = place.expect("the pattern was built from the same elements");
                    visit(Slot { local_row, local_column, index: start + place });
                }
            }
        }
    }
}
