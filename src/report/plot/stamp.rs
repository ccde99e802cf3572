//! Letters and straight rules, which are most of a figure, put on an image without tracing a path.

use std::cell::RefCell;
use std::collections::HashMap;

use tiny_skia::{FillRule, Mask, PathBuilder, Pixmap, Transform};
use ttf_parser::{GlyphId, OutlineBuilder};

use super::canvas::Inscription;
use super::font::{FONT, advance, glyph};
use super::style::{Colour, Xy};

/// A letter stands at one of so many places within a pixel, along its line.
const PHASES: f64 = 4.0;
/// The most stamps that a thread keeps.
const MOST_STAMPS: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct StampKey {
    glyph: GlyphId,
    /// In tenths of a pixel.
    size: u32,
    phase: u8,
}

/// How much of each pixel a letter covers.
struct Stamp {
    /// From the start of its baseline, in pixels.
    left: i64,
    top: i64,
    coverage: Mask,
}

thread_local! {
    static STAMPS: RefCell<HashMap<StampKey, Option<Stamp>>> = RefCell::default();
}

impl Stamp {
    /// `None` for a space.
    fn new(key: StampKey) -> Option<Self> {
        let mut pen = Pen(PathBuilder::new());
        FONT.outline_glyph(key.glyph, &mut pen)?;
        let scale = key.size as f32 / 10.0 / f32::from(FONT.units_per_em());
        let placing = Transform::from_scale(scale, -scale)
            .post_translate(f32::from(key.phase) / PHASES as f32, 0.0);
        let path = pen.0.finish()?.transform(placing)?;
        let bounds = path.bounds().round_out()?;
        let mut coverage = Mask::new(bounds.width(), bounds.height())?;
        let to_corner = Transform::from_translate(-bounds.left() as f32, -bounds.top() as f32);
        coverage.fill_path(&path, FillRule::Winding, true, to_corner);
        Some(Self { left: bounds.left().into(), top: bounds.top().into(), coverage })
    }
}

pub(super) fn text(pixmap: &mut Pixmap, text: &Inscription) {
    let [start_x, start_y] = text.start;
    // Upright text runs up the page, with its letters turned to the left.
    let mut along = if text.upright { -start_y } else { start_x };
    let baseline = if text.upright { start_x } else { start_y }.round() as i64;
    STAMPS.with_borrow_mut(|stamps| {
        if stamps.len() > MOST_STAMPS {
            stamps.clear();
        }
        for glyph in text.text.chars().map(glyph) {
            let whole = along.floor();
            let key = StampKey {
                glyph,
                size: (10.0 * text.size).round() as u32,
                phase: ((along - whole) * PHASES) as u8,
            };
            along += advance(glyph) * text.size;
            let Some(stamp) = stamps.entry(key).or_insert_with(|| Stamp::new(key)) else {
                continue;
            };
            let rows = stamp.coverage.data().chunks(stamp.coverage.width() as usize);
            for (down, row) in (baseline + stamp.top..).zip(rows) {
                for (forward, &covered) in (whole as i64 + stamp.left..).zip(row) {
                    let at = if text.upright { [down, -forward - 1] } else { [forward, down] };
                    blend(pixmap, at, text.colour, covered);
                }
            }
        }
    });
}

/// A rectangle between two opposite corners, with antialiased edges.
pub(super) fn rule(pixmap: &mut Pixmap, [left, top]: Xy, [right, bottom]: Xy, colour: Colour) {
    let pixels =
        |from: f64, to: f64, count: u32| from.max(0.0) as i64..to.ceil().min(count.into()) as i64;
    let covered =
        |pixel: i64, from: f64, to: f64| to.min(pixel as f64 + 1.0) - from.max(pixel as f64);
    for y in pixels(top, bottom, pixmap.height()) {
        for x in pixels(left, right, pixmap.width()) {
            blend(
                pixmap,
                [x, y],
                colour,
                (255.0 * covered(x, left, right) * covered(y, top, bottom)) as u8,
            );
        }
    }
}

/// Lays a colour on an opaque pixel, of which it covers so many 255ths.
#[inline]
fn blend(pixmap: &mut Pixmap, [x, y]: [i64; 2], colour: Colour, covered: u8) {
    let width = i64::from(pixmap.width());
    if covered == 0 || !(0..width).contains(&x) || !(0..pixmap.height().into()).contains(&y) {
        return;
    }
    let share = (f64::from(covered) * colour.opacity) as u32;
    let pixel = &mut pixmap.data_mut()[4 * (y * width + x) as usize..];
    for (channel, ink) in pixel.iter_mut().zip(colour.rgb) {
        *channel =
            ((u32::from(ink) * share + u32::from(*channel) * (255 - share) + 127) / 255) as u8;
    }
}

/// Collects the outline of a glyph.
struct Pen(PathBuilder);

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }
    fn close(&mut self) {
        self.0.close();
    }
}
