//! Lays a figure out and draws it.

use std::io;

use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, IntoFont, RGBColor};

use super::canvas::{Canvas, FINE, Lettering, text_width};
use super::labels::Placer;
use super::{Anchor, Colour, Figure, Mark, Panel, Stroke, Xy};
use crate::section::bounds;

const WIDTH: f64 = 1600.0;
const LEFT: f64 = 150.0;
const RIGHT: f64 = 40.0;
const TEXT: f64 = 22.0;

fn lettering(size: f64, colour: Colour, anchor: Xy) -> Lettering {
    Lettering { size, colour, anchor, upright: false }
}

impl Figure {
    pub(crate) fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut top = if self.subtitle.is_empty() { 70.0 } else { 105.0 };
        let height = top + self.panels.iter().map(|panel| panel.1).sum::<f64>() + 10.0;
        let mut canvas = Canvas::new(WIDTH, height).ok_or(io::ErrorKind::OutOfMemory)?;
        for (text, y, size, colour) in
            [(&self.title, 40.0, 30.0, Colour::INK), (&self.subtitle, 80.0, TEXT, Colour::GREY)]
        {
            let fitted = size * ((WIDTH - 2.0 * RIGHT) / text_width(text, size)).clamp(0.5, 1.0);
            canvas.text([RIGHT, y], text, lettering(fitted, colour, [0.0, 0.5]));
        }
        for (panel, height) in &self.panels {
            panel.draw(&mut canvas, top, *height)?;
            top += height;
        }
        canvas.to_png()
    }
}

/// The map from a panel's values to pixels.
struct Frame {
    /// The upper left and lower right corners of the plotting area.
    corners: [Xy; 2],
    /// The values at those corners.
    values: [Xy; 2],
}

impl Frame {
    fn scale(&self, axis: usize) -> f64 {
        (self.corners[1][axis] - self.corners[0][axis])
            / (self.values[1][axis] - self.values[0][axis])
    }

    fn pixel(&self, point: Xy) -> Xy {
        [0, 1].map(|axis| {
            self.corners[0][axis] + (point[axis] - self.values[0][axis]) * self.scale(axis)
        })
    }

    fn pixels(&self, points: &[Xy]) -> Vec<Xy> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }
}

impl Panel {
    fn draw(&self, canvas: &mut Canvas, top: f64, height: f64) -> io::Result<()> {
        let above = if self.legend.is_empty() { 12.0 } else { 40.0 };
        let below = match (self.sketch, self.x_label.is_empty()) {
            (Some(_), _) => 0.0,
            (None, true) => 40.0,
            (None, false) => 76.0,
        };
        let frame = self.frame([[LEFT, top + above], [WIDTH - RIGHT, top + height - below]]);
        if self.sketch.is_none() {
            self.draw_axes(canvas, &frame)?;
        }
        self.draw_legend(canvas, top + 18.0);
        let mut placer = Placer::new(frame.corners);
        for mark in &self.marks {
            draw_mark(canvas, &frame, mark, &mut placer);
        }
        for mark in &self.marks {
            if let Mark::Label(near, text, colour) = mark {
                let (near, size) = (frame.pixel(*near), [text_width(text, TEXT), TEXT]);
                let (centre, leader) = placer.place(near, size);
                if let Some(end) = leader {
                    canvas.line(&[near, end], Stroke { width: 1.0, ..Stroke::thin(*colour) });
                }
                canvas.text(centre, text, lettering(TEXT, *colour, [0.5, 0.5]));
            }
        }
        Ok(())
    }

    /// A drawing to scale is only as tall as its width allows.
    pub(crate) fn natural_height(&self) -> f64 {
        let [low, high] = self.bounds();
        let needed = (WIDTH - LEFT - RIGHT - 90.0 - self.reserved) * (high[1] - low[1])
            / (high[0] - low[0])
            + 200.0;
        if self.to_scale && needed < 900.0 { needed.max(380.0) } else { 900.0 }
    }

    fn bounds(&self) -> [Xy; 2] {
        let mut points: Vec<Xy> = Vec::new();
        for mark in &self.marks {
            match mark {
                Mark::Line(own, _) | Mark::Fill(own, _) if !own.is_empty() => {
                    points.extend(bounds(own))
                }
                Mark::Dot(at, ..) | Mark::Disc(at, ..) | Mark::Label(at, ..) => points.push(*at),
                _ => {}
            }
        }
        bounds(if points.is_empty() { &[[0.0; 2]] } else { &points })
    }

    /// Ranges that hold every mark, with room for labels.
    fn frame(&self, corners: [Xy; 2]) -> Frame {
        let [low, high] = self.bounds();
        let room = [0, 1].map(|axis| corners[1][axis] - corners[0][axis]);
        // Values that are all rounding are shown as the zero that they are.
        let extent = [0, 1]
            .map(|axis| if high[axis] - low[axis] > 1e-9 { high[axis] - low[axis] } else { 1.0 });
        let mut per_pixel =
            [extent[0] / (room[0] - 90.0 - self.reserved), extent[1] / (room[1] - 76.0)];
        if self.to_scale {
            per_pixel = [per_pixel[0].max(per_pixel[1]); 2];
        }
        let shift = [self.reserved / 2.0 * per_pixel[0], 0.0];
        let [x, y] = [0, 1].map(|axis| {
            [-0.5, 0.5].map(|side| {
                (low[axis] + high[axis]) / 2.0 + shift[axis] + side * room[axis] * per_pixel[axis]
            })
        });
        let (x, y) = (self.x_range.unwrap_or(x), self.sketch.unwrap_or(y));
        let values = if self.downwards {
            [[x[0], y[0]], [x[1], y[1]]]
        } else {
            [[x[0], y[1]], [x[1], y[0]]]
        };
        Frame { corners, values }
    }

    fn draw_axes(&self, canvas: &mut Canvas, frame: &Frame) -> io::Result<()> {
        let ([[left, top], [right, bottom]], [[x0, y_top], [x1, y_bottom]]) =
            (frame.corners, frame.values);
        let fine = |pixels: f64| (pixels * FINE) as i32;
        let rgb = |Colour([red, green, blue], _): Colour| RGBColor(red, green, blue);
        let sign = if self.downwards { -1.0 } else { 1.0 };
        {
            let area = (&mut *canvas)
                .into_drawing_area()
                .shrink((0, fine(top)), (fine(right), fine(bottom - top + 40.0)));
            let mut chart = ChartBuilder::on(&area)
                .x_label_area_size(fine(40.0))
                .y_label_area_size(fine(left))
                .build_cartesian_2d(x0..x1, sign * y_bottom..sign * y_top)
                .map_err(io::Error::other)?;
            chart
                .configure_mesh()
                .max_light_lines(0)
                .x_labels(14)
                .y_labels(((bottom - top) / 36.0).clamp(5.0, 14.0) as usize)
                .x_label_formatter(&|x| tick(*x, x1 - x0))
                .y_label_formatter(&|y| tick(sign * y, y_top - y_bottom))
                .set_all_tick_mark_size(fine(6.0))
                .bold_line_style(RGBColor(228, 231, 235).stroke_width(fine(1.0) as u32))
                .axis_style(rgb(Colour::GREY).stroke_width(fine(1.2) as u32))
                .label_style(("sans-serif", 20.0 * FINE).into_font().color(&rgb(Colour::INK)))
                .draw()
                .map_err(io::Error::other)?;
        }
        if y_top * y_bottom < 0.0 && !self.to_scale {
            canvas.line(
                &frame.pixels(&[[x0, 0.0], [x1, 0.0]]),
                Stroke { width: 1.2, ..Stroke::thin(Colour::GREY) },
            );
        }
        let centred = lettering(TEXT, Colour::INK, [0.5, 0.5]);
        canvas.text([(left + right) / 2.0, bottom + 56.0], &self.x_label, centred);
        canvas.text(
            [RIGHT, (top + bottom) / 2.0],
            &self.y_label,
            Lettering { upright: true, ..centred },
        );
        Ok(())
    }

    /// One row above the plotting area, where it can hide nothing.
    fn draw_legend(&self, canvas: &mut Canvas, y: f64) {
        let natural: f64 = self.legend.iter().map(|(name, _)| 84.0 + text_width(name, 20.0)).sum();
        let shrink = ((WIDTH - RIGHT - LEFT) / natural).clamp(0.5, 1.0);
        let mut x = LEFT;
        for (name, stroke) in &self.legend {
            canvas.line(&[[x, y], [x + 44.0 * shrink, y]], *stroke);
            canvas.text(
                [x + 54.0 * shrink, y],
                name,
                lettering(20.0 * shrink, Colour::INK, [0.0, 0.5]),
            );
            x += shrink * (84.0 + text_width(name, 20.0));
        }
    }
}

fn tick(value: f64, range: f64) -> String {
    if value.abs() < 1e-9 * range.abs() {
        return "0".into();
    }
    let value: f64 = format!("{value:.7e}").parse().unwrap_or(value);
    if (1e-5..1e7).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}

/// Draws a mark, and tells the placer of labels what it covers.
fn draw_mark(canvas: &mut Canvas, frame: &Frame, mark: &Mark, placer: &mut Placer) {
    let mut line = |canvas: &mut Canvas, points: &[Xy], stroke: Stroke| {
        canvas.line(points, stroke);
        placer.avoid_line(points);
    };
    match mark {
        Mark::Line(points, stroke) => line(canvas, &frame.pixels(points), *stroke),
        Mark::Fill(corners, colour) => canvas.fill(&frame.pixels(corners), *colour),
        Mark::Arrow(ends, stroke) => {
            let [tail, head] = ends.map(|end| frame.pixel(end));
            let (length, size) =
                ((head[0] - tail[0]).hypot(head[1] - tail[1]).max(1e-9), 5.0 + 4.0 * stroke.width);
            let [dx, dy] = [0, 1].map(|axis| (head[axis] - tail[axis]) / length * size);
            let base = [head[0] - dx, head[1] - dy];
            line(canvas, &[tail, base], *stroke);
            let wing = |side: f64| [base[0] + side * dy, base[1] - side * dx];
            canvas.fill(&[head, wing(0.38), wing(-0.38)], stroke.colour);
        }
        Mark::Dot(at, radius, colour) => {
            canvas.disc(frame.pixel(*at), *radius, *colour);
            placer.avoid_line(&[frame.pixel(*at); 2]);
        }
        Mark::Disc(at, radius, colour) => {
            canvas.disc(frame.pixel(*at), (radius * frame.scale(0)).max(2.5), *colour)
        }
        Mark::Glyph(at, offsets, colour) => {
            let [x, y] = frame.pixel(*at);
            let points: Vec<Xy> = offsets.iter().map(|[dx, dy]| [x + dx, y + dy]).collect();
            line(canvas, &points, Stroke { width: 2.2, ..Stroke::thin(*colour) });
        }
        Mark::Text(at, text, anchor, colour) => {
            let (size, [x, y]) = ([text_width(text, TEXT), TEXT], frame.pixel(*at));
            let centre = placer
                .stack([if *anchor == Anchor::Left { x + size[0] / 2.0 } else { x }, y], size);
            canvas.text(centre, text, lettering(TEXT, *colour, [0.5, 0.5]));
        }
        Mark::Label(..) => {}
    }
}
