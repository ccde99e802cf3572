//! Letters and straight rules, which are most of a figure, put on an image without tracing a path.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;

use tiny_skia::{FillRule, Mask, PathBuilder, Transform};
use ttf_parser::{GlyphId, OutlineBuilder};

use super::band::Band;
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

pub(super) fn text(band: &mut Band, text: &Inscription) {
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
            let forward = whole as i64 + stamp.left;
            let down = baseline + stamp.top;
            let coverage = stamp.coverage.data();
            let width = i64::from(stamp.coverage.width());
            let height = i64::from(stamp.coverage.height());
            let covered = |along: i64, across: i64| coverage[(across * width + along) as usize];
            if text.upright {
                let rows = -forward - width..-forward;
                band.lay(down..down + height, rows, text.colour, |x, y| {
                    covered(-y - 1 - forward, x - down)
                });
            } else {
                band.lay(forward..forward + width, down..down + height, text.colour, |x, y| {
                    covered(x - forward, y - down)
                });
            }
        }
    });
}

/// A rectangle between two opposite corners, with antialiased edges.
pub(super) fn rule(band: &mut Band, [left, top]: Xy, [right, bottom]: Xy, colour: Colour) {
    let pixels = |from: f64, to: f64| from.floor() as i64..to.ceil() as i64;
    let covered =
        |pixel: i64, from: f64, to: f64| to.min(pixel as f64 + 1.0) - from.max(pixel as f64);
    for rows in alike(pixels(top, bottom)) {
        for columns in alike(pixels(left, right)) {
            let share = covered(columns.start, left, right) * covered(rows.start, top, bottom);
            band.lay(columns, rows.clone(), colour, |_, _| (255.0 * share) as u8);
        }
    }
}

/// The first of some pixels, the inner ones and the last: a rule covers those of each part alike.
fn alike(Range { start, end }: Range<i64>) -> [Range<i64>; 3] {
    let last = (end - 1).max(start + 1);
    [start..start + 1, start + 1..last, last..end]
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
