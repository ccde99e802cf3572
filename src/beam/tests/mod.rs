//! Tests of the beam against closed forms, and of its methods against each other.

mod closed_forms;
mod influence;
mod random;
mod short_cuts;

use super::*;
use crate::section::Curve;

#[track_caller]
fn close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

fn greatest(solution: &Solution, value: impl Fn(&Station) -> f64) -> f64 {
    value(solution.peak(&value))
}
