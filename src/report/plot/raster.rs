//! A drawing as an antialiased PNG image.

use std::io;

use tiny_skia::{
    FillRule, IntSize, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform,
};

use super::canvas::{Canvas, Ink};
use super::palette::Indexed;
use super::stamp;
use super::style::{Colour, DASHES, Stroke, Xy};

impl Canvas {
    pub(crate) fn to_png(&self) -> io::Result<Vec<u8>> {
        let size = IntSize::from_wh(self.width as u32, self.height as u32);
        let white =
            |size: IntSize| vec![u8::MAX; 4 * size.width() as usize * size.height() as usize];
        let mut pixmap = size
            .and_then(|size| Pixmap::from_vec(white(size), size))
            .ok_or(io::ErrorKind::OutOfMemory)?;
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
    let mut fill = |path: Path, colour: Colour| {
        pixmap.fill_path(&path, &paint(colour), FillRule::Winding, Transform::identity(), None);
    };
    match ink {
        Ink::Fill { corners, colour } => fill(polyline(corners)?, *colour),
        Ink::Disc { centre: [x, y], radius, colour } => {
            fill(PathBuilder::from_circle(*x as f32, *y as f32, *radius as f32)?, *colour);
        }
        Ink::Text(text) => stamp::text(pixmap, text),
        Ink::Line { points, stroke } if let Some([from, to]) = as_rule(points, *stroke) => {
            stamp::rule(pixmap, from, to, stroke.colour)
        }
        Ink::Line { points, stroke } => {
            pixmap.stroke_path(
                &polyline(points)?,
                &paint(stroke.colour),
                &pen_of(*stroke),
                Transform::identity(),
                None,
            );
        }
    }
    Some(())
}

/// The corners of a level or upright line that is too thin for its round ends to show.
fn as_rule(points: &[Xy], stroke: Stroke) -> Option<[Xy; 2]> {
    let &[[x1, y1], [x2, y2]] = points else { return None };
    let half = stroke.width / 2.0;
    let is_rule = !stroke.dashed && stroke.width <= 2.0 && (x1 == x2 || y1 == y2);
    is_rule
        .then(|| [[x1.min(x2) - half, y1.min(y2) - half], [x1.max(x2) + half, y1.max(y2) + half]])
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
