//! The tendons of a length of beam as the rules for shear see them. Units are m and N.

use crate::basics::{Bounds, Extent};
use crate::beam::LeftRight;

/// What the tendons do at one place.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TendonForces {
    /// P, after every loss.
    pub compression: f64,
    /// Σ P dz/dx, which adds to the shear of the loads and the reactions.
    pub shear: f64,
}

/// The gross precast part, for shear where bending has not cracked it.
#[derive(Debug, Clone)]
pub(crate) struct UncrackedWeb {
    /// I/S, with S about the centroid.
    pub lever: f64,
    pub area: f64,
    /// Empty unless the width varies over the height.
    pub other_axes: Vec<WebAxis>,
    /// With the steel and any topping, for the stress that a moment adds at those.
    pub transformed_inertia: f64,
    /// Nearer to a support, the stresses are those at the end of this length.
    pub reach: Extent,
    /// Whether a topping, which the tendons do not compress, is part of the web.
    pub has_topping_in_web: bool,
}

/// A level of the precast part, away from its centroid.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WebAxis {
    /// Above the soffit.
    pub height: f64,
    /// Below the centroid of the transformed section.
    pub y: f64,
    /// I/S, with S of all that lies beyond it.
    pub lever: f64,
    /// Less what ducts take.
    pub width: f64,
    /// Under no moment and at the age when it is least, in Pa, at the two ends of the slice.
    pub compression: LeftRight,
}

impl WebAxis {
    pub(crate) fn compression_at(&self, slice: Extent, x: f64) -> f64 {
        let LeftRight { left, right } = self.compression;
        left + share_of(slice, x) * (right - left)
    }
}

fn share_of(slice: Extent, x: f64) -> f64 {
    ((x - slice.from) / slice.length()).clamp(0.0, 1.0)
}

/// The tendons of one slice.
#[derive(Debug, Clone)]
pub(crate) struct WebTendons {
    /// At its two ends, and straight between them.
    pub left: TendonForces,
    pub right: TendonForces,
    /// The forces are 1 ± this times those.
    pub scatter: f64,
    /// The sagging moments under which the elastic tension of both faces is below fctd at every age in service.
    pub uncracked_moments: Bounds,
    /// `None` unless the beam is a single, simply supported span.
    pub uncracked: Option<UncrackedWeb>,
    /// What ducts take from the width of the web.
    pub duct_width: f64,
}

impl WebTendons {
    pub(crate) fn at(&self, slice: Extent, x: f64) -> TendonForces {
        let share = share_of(slice, x);
        let between = |left: f64, right: f64| left + share * (right - left);
        TendonForces {
            compression: between(self.left.compression, self.right.compression),
            shear: between(self.left.shear, self.right.shear),
        }
    }
}

/// What a row of grouted ducts takes from the webs: 0.5 Σφ if they are of metal and wider than an
/// eighth of one web, and 1.2 Σφ if they are of plastic (EN 1992-1-1:2004, 6.16 and 6.17).
pub(crate) fn duct_width(diameter: f64, count: usize, is_plastic: bool, one_web: f64) -> f64 {
    let sum = count as f64 * diameter;
    if is_plastic {
        1.2 * sum
    } else if diameter > one_web / 8.0 * (1.0 + 1e-9) {
        0.5 * sum
    } else {
        0.0
    }
}
