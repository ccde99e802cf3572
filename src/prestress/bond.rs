//! How a pretensioned tendon takes up its force from the ends of its bond.

use crate::basics::Extent;

/// The share of its full force that a tendon holds at a distance from where its bond starts: two
/// straight lines from nothing to the whole. Lengths are in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Ramp {
    /// The first line reaches this share within this length.
    pub knee_share: f64,
    pub knee_length: f64,
    /// Where the second reaches the whole.
    pub length: f64,
}

impl Ramp {
    pub(crate) fn straight(length: f64) -> Self {
        Self { knee_share: 1.0, knee_length: length, length }
    }

    /// The share at x, for a tendon that is bonded over some length.
    pub(crate) fn share(self, bonded: Extent, x: f64) -> f64 {
        let distance = (x - bonded.from).min(bonded.to - x);
        if distance <= 0.0 {
            0.0
        } else if distance >= self.length {
            1.0
        } else if distance <= self.knee_length {
            self.knee_share * distance / self.knee_length
        } else {
            let beyond = (distance - self.knee_length) / (self.length - self.knee_length);
            self.knee_share + beyond * (1.0 - self.knee_share)
        }
    }
}
