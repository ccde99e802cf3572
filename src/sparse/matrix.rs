//! The values of a symmetric matrix, assembled from those of elements.

use rayon::prelude::*;

use super::operator::Triplet;
use super::pattern::{Pattern, Slots, Unknown};

/// Elements are made in parallel in runs of this many, which bounds the memory that they take.
const ELEMENTS_AT_ONCE: usize = 16;

/// The values of a symmetric matrix over a [`Pattern`].
#[derive(Debug, Clone)]
pub(crate) struct Matrix<'a> {
    pub(super) pattern: &'a Pattern,
    pub(super) values: Vec<f64>,
}

impl Pattern {
    /// A matrix of zeros over this pattern.
    pub(crate) fn zeros(&self) -> Matrix<'_> {
        Matrix { pattern: self, values: vec![0.0; self.structure.row_idx().len()] }
    }
}

impl Matrix<'_> {
    pub(crate) fn clear(&mut self) {
        self.values.fill(0.0);
    }

    /// Adds a symmetric element matrix, given by local row and column.
    pub(crate) fn add(&mut self, unknowns: &[Unknown], entry: impl Fn(usize, usize) -> f64) {
        self.pattern.for_each_slot(unknowns, |slot| {
            self.values[slot.index] += entry(slot.local_row, slot.local_column);
        });
    }

    /// [`Matrix::add`] without the search for each entry's place.
    pub(crate) fn add_at(&mut self, slots: &Slots, entry: impl Fn(usize, usize) -> f64) {
        for slot in &slots.entries {
            self.values[slot.index] += entry(slot.local_row, slot.local_column);
        }
    }

    /// Adds `count` elements; `element` gives the arguments of [`Matrix::add`] for each. They are
    /// made in parallel but summed in their order, so that the result does not depend on the
    /// number of threads.
    pub(crate) fn add_in_parallel<'e, F: Fn(usize, usize) -> f64>(
        &mut self,
        count: usize,
        element: impl Fn(usize) -> (&'e [Unknown], F) + Sync,
    ) {
        let pattern = self.pattern;
        let make = |index: usize| {
            let (unknowns, entry) = element(index);
            addends(pattern, unknowns, entry)
        };
        for start in (0..count).step_by(ELEMENTS_AT_ONCE) {
            let run = start..count.min(start + ELEMENTS_AT_ONCE);
            let elements: Vec<Vec<Addend>> = run.into_par_iter().map(make).collect();
            for addends in &elements {
                for addend in addends {
                    self.values[addend.index] += addend.value;
                }
            }
        }
    }

    /// Visits every stored entry of the upper triangle.
    pub(super) fn for_each_entry(&self, mut visit: impl FnMut(Triplet)) {
        let structure = &self.pattern.structure;
        let rows = structure.row_idx();
        for column in 0..self.pattern.size() {
            for index in structure.col_range(column) {
                visit(Triplet { row: rows[index], column, value: self.values[index] });
            }
        }
    }
}

/// What an element adds to one of the matrix's values.
struct Addend {
    index: usize,
    value: f64,
}

/// An element's unknown that is not prescribed. These sort by their index in the system.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FreeUnknown {
    global: usize,
    local: usize,
}

/// A large element's entries with their places. Taking its unknowns in the system's order spares
/// nearly every search.
fn addends(
    pattern: &Pattern,
    unknowns: &[Unknown],
    entry: impl Fn(usize, usize) -> f64,
) -> Vec<Addend> {
    let mut free: Vec<FreeUnknown> = unknowns
        .iter()
        .enumerate()
        .filter_map(|(local, unknown)| unknown.map(|global| FreeUnknown { global, local }))
        .collect();
    free.sort_unstable();
    // The upper triangle, and some room for unknowns that the element names more than once.
    let mut addends = Vec::with_capacity(free.len() * (free.len() + 9) / 2);
    // Where each of the element's rows stood in the last column, which is mostly where it stays.
    let mut places = vec![0; free.len()];
    for column in &free {
        let rows = pattern.column(column.global);
        let start = pattern.column_start(column.global);
        let mut previous = 0;
        for (row, place) in free.iter().zip(&mut places) {
            if row.global > column.global {
                break;
            }
            if rows.get(*place) != Some(&row.global) {
                *place = place_from(rows, previous, row.global);
            }
            previous = *place;
            addends.push(Addend { index: start + *place, value: entry(row.local, column.local) });
        }
    }
    addends
}

/// The place of `row` among a column's `rows`, at or after `from`. It is mostly the next one.
#[inline]
fn place_from(rows: &[usize], from: usize, row: usize) -> usize {
    if rows.get(from + 1) == Some(&row) {
        from + 1
    } else {
        from + rows[from..].partition_point(|&other| other < row)
    }
}
