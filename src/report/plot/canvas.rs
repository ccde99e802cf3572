//! An antialiased image, with lines, fills and text in pixels.

use std::io;
use std::sync::LazyLock;

use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform,
};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::style::{Colour, Stroke, Xy};

/// Longer text would run off the page, so the rest is not drawn.
const MOST_GLYPHS: usize = 300;

static FONT: LazyLock<Face> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid"));

fn glyphs(text: &str) -> impl Iterator<Item = GlyphId> {
    text.chars().map(|character| {
        let printable = if character.is_control() { ' ' } else { character };
        FONT.glyph_index(printable).unwrap_or_default()
    })
}

/// The width of a glyph, in the font's units.
fn advance(glyph: GlyphId) -> f64 {
    f64::from(FONT.glyph_hor_advance(glyph).unwrap_or(0))
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    glyphs(text).map(advance).sum::<f64>() * size / f64::from(FONT.units_per_em())
}

/// Collects the outlines of glyphs along a line, in the font's units.
struct Pen {
    path: PathBuilder,
    x: f32,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.x + x, -y);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.x + x, -y);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.x + x1, -y1, self.x + x, -y);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.cubic_to(self.x + x1, -y1, self.x + x2, -y2, self.x + x, -y);
    }
    fn close(&mut self) {
        self.path.close();
    }
}

/// How a text stands at its position.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lettering {
    pub size: f64,
    pub colour: Colour,
    /// The position as shares of the text's width from its left and of its height from its top.
    pub anchor: Xy,
    /// Whether it reads from the bottom of the page up.
    pub upright: bool,
}

impl Lettering {
    pub(super) fn centred(size: f64, colour: Colour) -> Self {
        Self { size, colour, anchor: [0.5, 0.5], upright: false }
    }

    pub(super) fn flush_left(size: f64, colour: Colour) -> Self {
        Self { size, colour, anchor: [0.0, 0.5], upright: false }
    }
}

pub(super) struct Canvas {
    pixmap: Pixmap,
}

fn paint(Colour { rgb: [red, green, blue], opacity }: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (opacity * 255.0) as u8);
    paint
}

/// Points closer than a quarter of a pixel add nothing but time.
fn polyline(points: &[Xy]) -> Option<Path> {
    let mut last = *points.first()?;
    let mut builder = PathBuilder::new();
    builder.move_to(last[0] as f32, last[1] as f32);
    for (index, &[x, y]) in points.iter().enumerate().skip(1) {
        if (x - last[0]).abs() + (y - last[1]).abs() > 0.25 || index + 1 == points.len() {
            builder.line_to(x as f32, y as f32);
            last = [x, y];
        }
    }
    builder.finish()
}

impl Canvas {
    pub(super) fn new(width: f64, height: f64) -> Option<Self> {
        let mut pixmap = Pixmap::new(width as u32, height as u32)?;
        pixmap.fill(tiny_skia::Color::WHITE);
        Some(Self { pixmap })
    }

    pub(super) fn width(&self) -> u32 {
        self.pixmap.width()
    }

    pub(super) fn height(&self) -> u32 {
        self.pixmap.height()
    }

    fn fill_path(&mut self, path: Option<Path>, colour: Colour, transform: Transform) {
        if let Some(path) = path {
            self.pixmap.fill_path(&path, &paint(colour), FillRule::Winding, transform, None);
        }
    }

    pub(super) fn fill(&mut self, corners: &[Xy], colour: Colour) {
        self.fill_path(polyline(corners), colour, Transform::identity());
    }

    pub(super) fn disc(&mut self, [x, y]: Xy, radius: f64, colour: Colour) {
        self.fill_path(
            PathBuilder::from_circle(x as f32, y as f32, radius as f32),
            colour,
            Transform::identity(),
        );
    }

    pub(super) fn line(&mut self, points: &[Xy], stroke: Stroke) {
        let style = tiny_skia::Stroke {
            width: stroke.width as f32,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            dash: StrokeDash::new(vec![9.0, 8.0], 0.0).filter(|_| stroke.dashed),
            ..tiny_skia::Stroke::default()
        };
        if let Some(path) = polyline(points) {
            self.pixmap.stroke_path(
                &path,
                &paint(stroke.colour),
                &style,
                Transform::identity(),
                None,
            );
        }
    }

    pub(super) fn text(&mut self, [x, y]: Xy, text: &str, style: Lettering) {
        let mut pen = Pen { path: PathBuilder::new(), x: 0.0 };
        for glyph in glyphs(text).take(MOST_GLYPHS) {
            FONT.outline_glyph(glyph, &mut pen);
            pen.x += advance(glyph) as f32;
        }
        let em = f32::from(FONT.units_per_em());
        // Digits and capitals are 0.73 of the size tall.
        let transform = Transform::from_translate(
            -pen.x * style.anchor[0] as f32,
            0.73 * em * (1.0 - style.anchor[1] as f32),
        )
        .post_scale(style.size as f32 / em, style.size as f32 / em)
        .post_rotate(if style.upright { -90.0 } else { 0.0 })
        .post_translate(x as f32, y as f32);
        self.fill_path(pen.path.finish(), style.colour, transform);
    }

    pub(super) fn to_png(&self) -> io::Result<Vec<u8>> {
        let (pixels, _) = self.pixmap.data().as_chunks();
        let opaque: Vec<[u8; 3]> =
            pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).collect();
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.pixmap.width(), self.pixmap.height());
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(opaque.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }
}
