//! Draws on one page.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::types::{LineCapStyle, LineJoinStyle, TextRenderingMode};
use pdf_writer::{Content, Name, Str};

use crate::report::plot::font::{glyph, printable};
use crate::report::plot::{Canvas, Colour, DASHES, Ink, Inscription, Stroke, Xy};

pub(super) const A4_WIDTH: f64 = 595.28;
pub(super) const A4_HEIGHT: f64 = 841.89;
pub(super) const FONT_NAME: Name = Name(b"F");

/// What pages need the file to hold.
#[derive(Debug, Default)]
pub(super) struct Needs {
    /// Each glyph with the character that it copies out as.
    pub glyphs: BTreeMap<u16, char>,
    /// In percent.
    pub opacities: BTreeSet<u8>,
}

impl Needs {
    pub(super) fn add(&mut self, other: Self) {
        self.glyphs.extend(other.glyphs);
        self.opacities.extend(other.opacities);
    }
}

pub(super) fn opacity_name(percent: u8) -> String {
    format!("A{percent}")
}

pub(super) fn deflated(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(3));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("writing to memory cannot fail")
}

/// Hundredths are finer than any printer, and keep the file short.
fn coarse(value: f64) -> f32 {
    ((value * 100.0).round() / 100.0) as f32
}

pub(super) struct Painter {
    content: Content,
    needs: Needs,
}

impl Painter {
    pub(super) fn new() -> Self {
        let mut content = Content::new();
        content.save_state().transform([1.0, 0.0, 0.0, -1.0, 0.0, A4_HEIGHT as f32]);
        content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
        Self { content, needs: Needs::default() }
    }

    /// The compressed page. What it needs is added to `needs`.
    pub(super) fn finish(mut self, needs: &mut Needs) -> Vec<u8> {
        needs.add(self.needs);
        self.content.restore_state();
        deflated(&self.content.finish())
    }

    /// Draws something in a colour, and leaves no setting behind.
    fn in_colour(&mut self, colour: Colour, draw: impl FnOnce(&mut Content)) {
        let [red, green, blue] = colour.rgb.map(|part| coarse(f64::from(part) / 255.0));
        self.content.save_state().set_fill_rgb(red, green, blue).set_stroke_rgb(red, green, blue);
        if colour.opacity < 1.0 {
            let percent = (colour.opacity * 100.0).round() as u8;
            self.needs.opacities.insert(percent);
            self.content.set_parameters(Name(opacity_name(percent).as_bytes()));
        }
        draw(&mut self.content);
        self.content.restore_state();
    }

    pub(super) fn line(&mut self, points: &[Xy], stroke: Stroke) {
        self.in_colour(stroke.colour, |content| {
            if stroke.dashed {
                content.set_dash_pattern(DASHES, 0.0);
            }
            trace(content.set_line_width(coarse(stroke.width)), points).stroke();
        });
    }

    fn fill(&mut self, corners: &[Xy], colour: Colour) {
        self.in_colour(colour, |content| {
            trace(content, corners).fill_nonzero();
        });
    }

    pub(super) fn shade(&mut self, [left, top]: Xy, [width, height]: Xy, colour: Colour) {
        self.fill(
            &[[left, top], [left + width, top], [left + width, top + height], [left, top + height]],
            colour,
        );
    }

    /// There is one font, so bold letters are drawn with an outline.
    pub(super) fn text(&mut self, inscription: &Inscription, is_bold: bool) {
        let mut codes = Vec::with_capacity(2 * inscription.text.len());
        for character in inscription.text.chars() {
            let id = glyph(character).0;
            self.needs.glyphs.insert(
                id,
                if id == 0 { char::REPLACEMENT_CHARACTER } else { printable(character) },
            );
            codes.extend(id.to_be_bytes());
        }
        let [x, y] = inscription.start.map(coarse);
        let matrix = if inscription.upright {
            [0.0, -1.0, -1.0, 0.0, x, y]
        } else {
            [1.0, 0.0, 0.0, -1.0, x, y]
        };
        self.in_colour(inscription.colour, |content| {
            if is_bold {
                content
                    .set_line_width(coarse(0.035 * inscription.size))
                    .set_text_rendering_mode(TextRenderingMode::FillStroke);
            }
            content.begin_text().set_font(FONT_NAME, coarse(inscription.size));
            content.set_text_matrix(matrix).show(Str(&codes)).end_text();
        });
    }

    /// A figure with its top left corner at a point. `scale` is in points to a pixel.
    pub(super) fn figure(&mut self, canvas: &Canvas, [left, top]: Xy, scale: f64) {
        self.content
            .save_state()
            .transform([scale, 0.0, 0.0, scale, left, top].map(|value| value as f32));
        self.content
            .rect(0.0, 0.0, canvas.width as f32, canvas.height as f32)
            .clip_nonzero()
            .end_path();
        for ink in &canvas.inks {
            match ink {
                Ink::Line { points, stroke } => self.line(points, *stroke),
                Ink::Fill { corners, colour } => self.fill(corners, *colour),
                // A line of no length with round ends is a disc.
                Ink::Disc { centre: [x, y], radius, colour } => {
                    self.line(
                        &[[*x, *y], [x + 0.02, *y]],
                        Stroke { colour: *colour, width: 2.0 * radius, dashed: false },
                    );
                }
                Ink::Text(inscription) => self.text(inscription, false),
            }
        }
        self.content.restore_state();
    }
}

fn trace<'a>(content: &'a mut Content, points: &[Xy]) -> &'a mut Content {
    for (index, point) in points.iter().enumerate() {
        let [x, y] = point.map(coarse);
        if index == 0 {
            content.move_to(x, y)
        } else {
            content.line_to(x, y)
        };
    }
    content
}
