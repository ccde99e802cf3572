//! A position on a beam, on one side of whatever jumps there.

use serde::Serialize;

use super::Extent;

/// Positions closer than this, in m, differ only by rounding.
const ROUNDING: f64 = 1e-9;

/// A direction along a beam, or the side from which a position is approached.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Towards x = 0.
    Left,
    /// Away from x = 0.
    #[default]
    Right,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// The direction along x: -1 or 1.
    pub(crate) fn sign(self) -> f64 {
        match self {
            Self::Left => -1.0,
            Self::Right => 1.0,
        }
    }

    /// The x of the end of an extent that lies on this side.
    pub(crate) fn end_of(self, extent: Extent) -> f64 {
        match self {
            Self::Left => extent.from,
            Self::Right => extent.to,
        }
    }
}

/// Just left or just right of x. Shear, section and stirrups can differ between the two.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Position {
    /// From the left end, in m.
    pub x: f64,
    pub side: Side,
}

impl Position {
    pub(crate) const fn left_of(x: f64) -> Self {
        Self { x, side: Side::Left }
    }

    pub(crate) const fn right_of(x: f64) -> Self {
        Self { x, side: Side::Right }
    }

    /// Whether the position lies to the right of an edge. On the edge itself, its side decides.
    pub(crate) fn is_past(self, edge: f64) -> bool {
        match self.side {
            Side::Left => edge < self.x - ROUNDING,
            Side::Right => edge <= self.x + ROUNDING,
        }
    }

    pub(crate) fn is_within(self, extent: Extent) -> bool {
        self.is_past(extent.from) && !self.is_past(extent.to)
    }
}
