//! A twisted section as the rules for torsion with stirrups see it.

use super::{StirrupFault, Stirrups};
use crate::basics::Position;
use crate::section::ByFace;

/// The rectangle that resists torque, with its bars. Sizes are in m. Forces are in N, and are what an
/// axial tension leaves of the bars.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tube {
    pub width: f64,
    pub height: f64,
    /// Of a box; `None` for a solid section.
    pub thinnest_wall: Option<f64>,
    /// a: the greater distance from the top or the bottom to its main bars.
    pub face_to_bars: f64,
    /// The design force of all the bars in each half of the height.
    pub half_force: ByFace<f64>,
    /// The design force of the main bars of each face.
    pub main_force: ByFace<f64>,
    /// The design force of one bar from each row; `None` if some row has no count.
    pub side_force: Option<f64>,
}

impl Tube {
    pub(super) fn lesser_side(&self) -> f64 {
        self.width.min(self.height)
    }

    /// A closed stirrup has two legs or more, and stands at most `widest` from the next.
    pub(super) fn hoop_fault(stirrups: &Stirrups, widest: f64) -> Option<StirrupFault> {
        if stirrups.legs < 2 {
            Some(StirrupFault::OneLeg)
        } else {
            (stirrups.spacing > widest * (1.0 + 1e-9))
                .then_some(StirrupFault::TooFarApartForTorsion)
        }
    }

    pub(super) fn perimeter(&self) -> f64 {
        2.0 * (self.width + self.height)
    }
}

/// A torque at one position, with what it meets there.
#[derive(Clone, Copy)]
pub(crate) struct TwistedPlace<'a> {
    pub at: Position,
    /// A magnitude, in N m.
    pub torque: f64,
    pub tube: &'a Tube,
    /// MRd in each sign of bending, as magnitudes in N m.
    pub moment_resistance: ByFace<f64>,
    /// Finds the worst utilisation of the inclined sections that pass through the position.
    pub inclined_utilisation: &'a dyn Fn() -> f64,
    /// A search for the least utilisation may stop once it is down to this.
    pub harmless: f64,
}

/// What is lacking where a code gives no resistance in torsion.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TorsionGap {
    Bars,
    BarCount,
    ClosedStirrups,
}
