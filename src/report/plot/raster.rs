//! A drawing as an antialiased PNG image.

use std::io;

use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform,
};
use ttf_parser::OutlineBuilder;

use super::canvas::{Canvas, Ink, Inscription};
use super::font::{FONT, advance, glyph};
use super::palette::Indexed;
use super::style::{Colour, DASHES, Stroke, Xy};

impl Canvas {
    pub(crate) fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut pixmap =
            Pixmap::new(self.width as u32, self.height as u32).ok_or(io::ErrorKind::OutOfMemory)?;
        pixmap.fill(tiny_skia::Color::WHITE);
        for ink in &self.inks {
            draw(&mut pixmap, ink);
        }
        let image = Indexed::of(pixmap.data().as_chunks().0);
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(image.palette.as_flattened());
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        // Filters only make an image of few colours larger.
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&image.indices)?;
        writer.finish()?;
        Ok(bytes)
    }
}

fn draw(pixmap: &mut Pixmap, ink: &Ink) -> Option<()> {
    let mut fill = |path: Path, colour: Colour, transform: Transform| {
        pixmap.fill_path(&path, &paint(colour), FillRule::Winding, transform, None);
    };
    let in_place = Transform::identity();
    match ink {
        Ink::Fill { corners, colour } => fill(polyline(corners)?, *colour, in_place),
        Ink::Disc { centre: [x, y], radius, colour } => {
            fill(
                PathBuilder::from_circle(*x as f32, *y as f32, *radius as f32)?,
                *colour,
                in_place,
            );
        }
        Ink::Text(text) => fill(outline(&text.text)?, text.colour, placing(text)),
        Ink::Line { points, stroke } => {
            pixmap.stroke_path(
                &polyline(points)?,
                &paint(stroke.colour),
                &pen_of(*stroke),
                in_place,
                None,
            );
        }
    }
    Some(())
}

fn paint(Colour { rgb: [red, green, blue], opacity }: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (opacity * 255.0) as u8);
    paint
}

fn pen_of(stroke: Stroke) -> tiny_skia::Stroke {
    tiny_skia::Stroke {
        width: stroke.width as f32,
        line_cap: LineCap::Round,
        line_join: LineJoin::Round,
        dash: StrokeDash::new(DASHES.to_vec(), 0.0).filter(|_| stroke.dashed),
        ..tiny_skia::Stroke::default()
    }
}

fn polyline(points: &[Xy]) -> Option<Path> {
    let ([x, y], rest) = points.split_first()?;
    let mut builder = PathBuilder::new();
    builder.move_to(*x as f32, *y as f32);
    for &[x, y] in rest {
        builder.line_to(x as f32, y as f32);
    }
    builder.finish()
}

/// The glyphs along a line, in the font's units.
fn outline(text: &str) -> Option<Path> {
    let mut pen = Pen { path: PathBuilder::new(), x: 0.0 };
    for glyph in text.chars().map(glyph) {
        FONT.outline_glyph(glyph, &mut pen);
        pen.x += advance(glyph) as f32 * f32::from(FONT.units_per_em());
    }
    pen.path.finish()
}

fn placing(text: &Inscription) -> Transform {
    let scale = text.size as f32 / f32::from(FONT.units_per_em());
    let [x, y] = text.start;
    Transform::from_scale(scale, scale)
        .post_rotate(if text.upright { -90.0 } else { 0.0 })
        .post_translate(x as f32, y as f32)
}

/// Collects the outlines of glyphs.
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
