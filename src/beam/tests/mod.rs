//! Tests of the beam against closed forms, and of its methods against each other.

mod closed_forms;
mod influence;
mod random;
mod short_cuts;

use super::*;
use crate::basics::close;
use crate::section::Curve;

fn greatest(solution: &Solution, value: impl Fn(&Station) -> f64) -> f64 {
    value(solution.peak(&value))
}
