//! Colours, strokes and the sizes of the page, in pixels.

/// A point or a size, in a panel's values or in pixels.
pub(crate) type Xy = [f64; 2];

pub(crate) const PAGE_WIDTH: f64 = 1600.0;
pub(super) const LEFT_MARGIN: f64 = 150.0;
pub(super) const RIGHT_MARGIN: f64 = 40.0;
pub(super) const TEXT_SIZE: f64 = 22.0;
/// For the legend and the numbers on the axes.
pub(super) const SMALL_TEXT_SIZE: f64 = 20.0;

/// The lengths of a dash and of the gap after it.
pub(crate) const DASHES: [f32; 2] = [9.0, 8.0];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Colour {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

impl Colour {
    pub(crate) const INK: Self = Self::opaque([33, 37, 41]);
    pub(crate) const GREY: Self = Self::opaque([112, 118, 125]);
    pub(crate) const CONCRETE: Self = Self::opaque([222, 224, 226]);
    pub(crate) const WHITE: Self = Self::opaque([255; 3]);
    pub(crate) const BLUE: Self = Self::opaque([20, 92, 168]);
    pub(crate) const RED: Self = Self::opaque([196, 48, 43]);
    pub(crate) const ORANGE: Self = Self::opaque([204, 118, 0]);
    pub(crate) const GREEN: Self = Self::opaque([16, 122, 84]);

    const fn opaque(rgb: [u8; 3]) -> Self {
        Self { rgb, opacity: 1.0 }
    }

    pub(crate) const fn with_opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub(crate) const fn pale(self) -> Self {
        self.with_opacity(0.13)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stroke {
    pub colour: Colour,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub(crate) const fn solid(colour: Colour) -> Self {
        Self { colour, width: 3.0, dashed: false }
    }

    pub(crate) const fn thin(colour: Colour) -> Self {
        Self { colour, width: 1.7, dashed: false }
    }

    pub(crate) const fn dashed(colour: Colour) -> Self {
        Self { colour, width: 2.2, dashed: true }
    }
}

/// The part of a text that stands at its position.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Left,
    Centre,
    /// The centre of a text that reads from the bottom of the page up.
    Upright,
}
