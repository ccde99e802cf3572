//! An antialiased image, and a plotters backend on it.

use std::convert::Infallible;
use std::io;
use std::sync::LazyLock;

use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};
use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform,
};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::{Colour, Stroke, Xy};

/// plotters rounds to whole units, so it is given this many to a pixel.
pub(super) const FINE: f64 = 10.0;

static FONT: LazyLock<Face> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid"));

fn glyphs(text: &str) -> impl Iterator<Item = (GlyphId, f64)> {
    text.chars().map(|character| {
        let glyph = FONT
            .glyph_index(if character.is_control() { ' ' } else { character })
            .unwrap_or_default();
        (glyph, f64::from(FONT.glyph_hor_advance(glyph).unwrap_or(0)))
    })
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    glyphs(text).map(|(_, advance)| advance).sum::<f64>() * size / f64::from(FONT.units_per_em())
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

pub(super) struct Canvas(Pixmap);

fn paint(Colour([red, green, blue], alpha): Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (alpha * 255.0) as u8);
    paint
}

/// Points closer than a quarter of a pixel add nothing but time.
fn polyline(points: &[Xy]) -> Option<Path> {
    let (mut builder, mut last) = (PathBuilder::new(), *points.first()?);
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
        Some(Self(pixmap))
    }

    fn fill_path(&mut self, path: Option<Path>, colour: Colour, transform: Transform) {
        if let Some(path) = path {
            self.0.fill_path(&path, &paint(colour), FillRule::Winding, transform, None);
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
            self.0.stroke_path(&path, &paint(stroke.colour), &style, Transform::identity(), None);
        }
    }

    pub(super) fn text(&mut self, [x, y]: Xy, text: &str, style: Lettering) {
        let mut pen = Pen { path: PathBuilder::new(), x: 0.0 };
        for (glyph, advance) in glyphs(text).take(300) {
            FONT.outline_glyph(glyph, &mut pen);
            pen.x += advance as f32;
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
        let opaque: Vec<[u8; 3]> =
            self.0.data().as_chunks().0.iter().map(|&[r, g, b, _]| [r, g, b]).collect();
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.0.width(), self.0.height());
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(opaque.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

fn pixel((x, y): BackendCoord) -> Xy {
    [f64::from(x) / FINE, f64::from(y) / FINE]
}

fn colour(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> Colour {
    Colour([red, green, blue], alpha)
}

/// Axes need only lines and text.
impl DrawingBackend for &mut Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.0.width() * FINE as u32, self.0.height() * FINE as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, own: BackendColor) -> Drawn {
        self.disc(pixel(point), 0.5 / FINE, colour(own));
        Ok(())
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let stroke = Stroke {
            colour: colour(style.color()),
            width: f64::from(style.stroke_width()) / FINE,
            dashed: false,
        };
        self.line(&path.into_iter().map(pixel).collect::<Vec<_>>(), stroke);
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let across = match style.anchor().h_pos {
            HPos::Left => 0.0,
            HPos::Center => 0.5,
            HPos::Right => 1.0,
        };
        let down = match style.anchor().v_pos {
            VPos::Top => 0.0,
            VPos::Center => 0.5,
            VPos::Bottom => 1.0,
        };
        let upright = matches!(style.transform(), FontTransform::Rotate270);
        self.text(
            pixel(at),
            text,
            Lettering {
                size: style.size() / FINE,
                colour: colour(style.color()),
                anchor: [across, down],
                upright,
            },
        );
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        Ok((text_width(text, style.size()) as u32, style.size() as u32))
    }
}
