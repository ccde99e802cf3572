//! Reading and adding to a vector of unknowns, in which what is known has no entry.

use crate::sparse::Unknown;

/// The entry of an unknown, or zero if there is none.
#[inline]
pub(super) fn value(vector: &[f64], unknown: Unknown) -> f64 {
    unknown.map_or(0.0, |index| vector[index])
}

/// Adds each value to the entry of its unknown.
#[inline]
pub(super) fn scatter<const N: usize>(
    vector: &mut [f64],
    unknowns: [Unknown; N],
    values: [f64; N],
) {
    for (unknown, value) in unknowns.into_iter().zip(values) {
        if let Some(index) = unknown {
            vector[index] += value;
        }
    }
}
