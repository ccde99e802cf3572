//! A displacement as a weighted sum of the unknowns.

use crate::sparse::Unknown;

#[derive(Debug, Clone, Copy)]
pub(super) struct WeightedUnknown {
    pub unknown: usize,
    pub weight: f64,
}

/// A displacement, or a mean of some, as weights on the unknowns. With no terms it is held at zero.
/// By virtual work, the weights are also the loads from a unit force on that displacement.
#[derive(Debug, Clone, Default)]
pub(super) struct LinearForm {
    pub terms: Vec<WeightedUnknown>,
}

impl LinearForm {
    pub(super) fn single(unknown: usize, weight: f64) -> Self {
        Self { terms: vec![WeightedUnknown { unknown, weight }] }
    }

    pub(super) fn add(&mut self, unknown: usize, weight: f64) {
        self.terms.push(WeightedUnknown { unknown, weight });
    }

    pub(super) fn add_scaled(&mut self, factor: f64, other: &Self) {
        for term in &other.terms {
            self.add(term.unknown, factor * term.weight);
        }
    }

    pub(super) fn negated(&self) -> Self {
        let mut negated = Self::default();
        negated.add_scaled(-1.0, self);
        negated
    }

    /// The same form with one term for each unknown.
    pub(super) fn merged(mut self) -> Self {
        self.terms.sort_by_key(|term| term.unknown);
        let mut merged = Self::default();
        for alike in self.terms.chunk_by(|a, b| a.unknown == b.unknown) {
            merged.add(alike[0].unknown, alike.iter().map(|term| term.weight).sum());
        }
        merged
    }

    pub(super) fn unknowns(&self) -> Vec<Unknown> {
        self.terms.iter().map(|term| Some(term.unknown)).collect()
    }

    /// The displacement for given values of the unknowns.
    pub(super) fn value(&self, solution: &[f64]) -> f64 {
        self.terms.iter().map(|term| term.weight * solution[term.unknown]).sum()
    }
}
