//! Design strengths that are given above those of the code.

use crate::notes::{OverstatedStrength, Warning};

/// A value may be rounded up by so much, as 435 MPa is from 500/1.15.
const ROUNDING: f64 = 1.02;
/// No test shows a material to be more than so many times as strong as its code has it.
const MOST_GAIN: f64 = 2.0;

/// A design strength that a table may give, and what it is held against, in Pa.
pub(super) struct GivenStrength {
    pub key: &'static str,
    pub given: Option<f64>,
    /// What would be taken if it were not given; `None` without a class.
    pub usual: Option<f64>,
    /// The strength without a partial factor, with any measurement.
    pub unfactored: f64,
    /// The same by the code alone.
    pub nominal: f64,
}

impl GivenStrength {
    pub(super) fn warning(&self, material: &str) -> Option<Warning> {
        let given = self.given?;
        let above = |bound: f64| {
            (given > ROUNDING * bound).then(|| OverstatedStrength {
                material: material.into(),
                key: self.key,
                given,
                bound,
            })
        };
        let possible = self.unfactored.min(MOST_GAIN * self.nominal);
        let impossible = above(possible).map(Warning::ImpossibleStrength);
        impossible.or_else(|| above(self.usual?).map(Warning::DesignAboveClass))
    }
}
