//! Lengths in whole steps of 50 mm. They are in m.

use crate::basics::tidy;

const STEP: f64 = 0.05;
/// In steps: a length that is whole but for round-off stays as it is.
const ROUND_OFF: f64 = 1e-9;

pub(super) fn rounded_up(length: f64) -> f64 {
    tidy((length / STEP - ROUND_OFF).ceil() * STEP)
}

/// Never below 0.
pub(super) fn rounded_down(length: f64) -> f64 {
    tidy((length / STEP + ROUND_OFF).floor().max(0.0) * STEP)
}
