//! Some rows of an opaque image, and the laying of colour on them.

use std::ops::Range;

use super::style::Colour;

/// The rows in a band. It fits a processor's cache, which a whole image is far too large for.
pub(super) const BAND_HEIGHT: usize = 32;

/// Red, green, blue and alpha.
pub(super) type Rgba = [u8; 4];

pub(super) struct Band {
    pub width: usize,
    /// The row of the image that it starts at.
    pub top: i64,
    pub pixels: Vec<Rgba>,
}

impl Band {
    pub(super) fn new(width: usize) -> Self {
        Self { width, top: 0, pixels: vec![[0; 4]; width * BAND_HEIGHT] }
    }

    /// Makes it white, for the rows from `top` on.
    pub(super) fn start_at(&mut self, top: usize) {
        self.top = top as i64;
        self.pixels.as_flattened_mut().fill(u8::MAX);
    }

    /// Lays a colour on a block of the image's pixels, of each of which it covers so many 255ths.
    #[inline]
    pub(super) fn lay(
        &mut self,
        columns: Range<i64>,
        rows: Range<i64>,
        colour: Colour,
        covered: impl Fn(i64, i64) -> u8,
    ) {
        let left = columns.start.max(0);
        let right = columns.end.min(self.width as i64);
        if left >= right {
            return;
        }
        let tint = Tint::new(colour);
        for y in rows.start.max(self.top)..rows.end.min(self.top + BAND_HEIGHT as i64) {
            let row = &mut self.pixels[(y - self.top) as usize * self.width..];
            for (x, pixel) in (left..).zip(&mut row[left as usize..right as usize]) {
                tint.lay(pixel, covered(x, y));
            }
        }
    }
}

/// A colour in whole numbers.
#[derive(Clone, Copy)]
pub(super) struct Tint {
    rgba: Rgba,
    /// In 256ths.
    opacity: u32,
}

impl Tint {
    pub(super) fn new(Colour { rgb: [red, green, blue], opacity }: Colour) -> Self {
        Self { rgba: [red, green, blue, u8::MAX], opacity: (256.0 * opacity) as u32 }
    }

    /// `covered` is in 255ths of the pixel.
    #[inline]
    pub(super) fn lay(self, pixel: &mut Rgba, covered: u8) {
        const EVERY_OTHER: u32 = 0x00ff_00ff;
        let share = ((u32::from(covered) + u32::from(covered >> 7)) * self.opacity) >> 8;
        let [ink, under] = [self.rgba, *pixel].map(u32::from_le_bytes);
        // Two channels are mixed at once, each in 16 bits, and rounded.
        let mixed = |shift: u32| {
            let sum = ((ink >> shift) & EVERY_OTHER) * share
                + ((under >> shift) & EVERY_OTHER) * (256 - share);
            (((sum + 0x0080_0080) >> 8) & EVERY_OTHER) << shift
        };
        *pixel = (mixed(0) | mixed(8)).to_le_bytes();
    }
}
