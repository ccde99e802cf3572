//! A drawing as an antialiased PNG image.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::ZlibEncoder;
use tiny_skia::{LineCap, LineJoin, Path, PathBuilder, StrokeDash};

use super::band::{BAND_HEIGHT, Band};
use super::canvas::{Canvas, Ink, Inscription};
use super::outline::{Edge, Filler, edges};
use super::palette::Indexer;
use super::stamp;
use super::style::{Colour, DASHES, Stroke, Xy};
use crate::basics::Bounds;

impl Canvas {
    pub(crate) fn to_png(&self) -> io::Result<Vec<u8>> {
        // The encoder of `png` would compress row by row, which takes longer.
        let mut compressed = ZlibEncoder::new(Vec::new(), Compression::new(2));
        let palette = self.rastered().write(|rows| compressed.write_all(rows))?;
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(palette.as_flattened());
        let mut writer = encoder.write_header()?;
        writer.write_chunk(png::chunk::IDAT, &compressed.finish()?)?;
        writer.finish()?;
        Ok(bytes)
    }

    fn rastered(&self) -> Indexer {
        let width = self.width as usize;
        let height = self.height as usize;
        let traced: Vec<Traced> = self.inks.iter().filter_map(Traced::new).collect();
        let mut band = Band::new(width);
        let mut filler = Filler::new(width);
        let mut indexer = Indexer::new(width);
        for top in (0..height).step_by(BAND_HEIGHT) {
            band.start_at(top);
            let bottom = height.min(top + BAND_HEIGHT);
            for ink in &traced {
                let Bounds { least, greatest } = ink.rows();
                if least < bottom as f64 && greatest > top as f64 {
                    ink.draw(&mut band, &mut filler);
                }
            }
            band.pixels.chunks(width).take(bottom - top).for_each(|row| indexer.add(row));
        }
        indexer
    }
}

/// An ink with its outline, which is found once for all the bands.
enum Traced<'a> {
    Outline { edges: Vec<Edge>, rows: Bounds, colour: Colour },
    Rule { from: Xy, to: Xy, colour: Colour },
    Text(&'a Inscription),
}

impl<'a> Traced<'a> {
    fn new(ink: &'a Ink) -> Option<Self> {
        Some(match ink {
            Ink::Fill { corners, colour } => Self::outline(&polyline(corners)?, *colour),
            Ink::Disc { centre: [x, y], radius, colour } => Self::outline(
                &PathBuilder::from_circle(*x as f32, *y as f32, *radius as f32)?,
                *colour,
            ),
            Ink::Text(text) => Self::Text(text),
            Ink::Line { points, stroke } if let Some([from, to]) = as_rule(points, *stroke) => {
                Self::Rule { from, to, colour: stroke.colour }
            }
            Ink::Line { points, stroke } => {
                let mut line = polyline(points)?;
                if stroke.dashed {
                    line = line.dash(&StrokeDash::new(DASHES.to_vec(), 0.0)?, 1.0)?;
                }
                Self::outline(&line.stroke(&pen_of(*stroke), 1.0)?, stroke.colour)
            }
        })
    }

    fn outline(path: &Path, colour: Colour) -> Self {
        let rows = Bounds::new(path.bounds().top().into(), path.bounds().bottom().into());
        Self::Outline { edges: edges(path), rows, colour }
    }

    /// The heights on the image that it stays between.
    fn rows(&self) -> Bounds {
        match self {
            Self::Outline { rows, .. } => *rows,
            Self::Rule { from: [_, top], to: [_, bottom], .. } => Bounds::new(*top, *bottom),
            Self::Text(Inscription { start: [_, y], size, width, upright, .. }) => {
                let rise = if *upright { width + size } else { 1.5 * size };
                Bounds::new(y - rise, y + size)
            }
        }
    }

    fn draw(&self, band: &mut Band, filler: &mut Filler) {
        match self {
            Self::Outline { edges, colour, .. } => filler.fill(band, edges, *colour),
            Self::Rule { from, to, colour } => stamp::rule(band, *from, *to, *colour),
            Self::Text(text) => stamp::text(band, text),
        }
    }
}

/// The corners of a level or upright line that is too thin for its round ends to show.
fn as_rule(points: &[Xy], stroke: Stroke) -> Option<[Xy; 2]> {
    let &[[x1, y1], [x2, y2]] = points else { return None };
    let half = stroke.width / 2.0;
    let is_rule = !stroke.dashed && stroke.width <= 2.0 && (x1 == x2 || y1 == y2);
    is_rule
        .then(|| [[x1.min(x2) - half, y1.min(y2) - half], [x1.max(x2) + half, y1.max(y2) + half]])
}

fn pen_of(stroke: Stroke) -> tiny_skia::Stroke {
    tiny_skia::Stroke {
        width: stroke.width as f32,
        line_cap: LineCap::Round,
        line_join: LineJoin::Round,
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
