//! Draws one panel: its axes, legend, marks and labels.

use std::io;

use super::axes::{X_NUMBERS_HEIGHT, draw_axes};
use super::canvas::{Canvas, Lettering};
use super::font::text_width;
use super::labels::Placer;
use super::panel::{LegendEntry, Mark, Panel};
use super::style::{
    Anchor, Colour, LEFT_MARGIN, PAGE_WIDTH, RIGHT_MARGIN, SMALL_TEXT_SIZE, Stroke, TEXT_SIZE, Xy,
};
use super::viewport::{PlotEdges, Viewport};

pub(super) fn draw_panel(
    canvas: &mut Canvas,
    panel: &Panel,
    top: f64,
    height: f64,
) -> io::Result<()> {
    let above = if panel.legend.is_empty() { 12.0 } else { 40.0 };
    let below = if panel.sketch.is_some() {
        0.0
    } else if panel.x_label.is_empty() {
        X_NUMBERS_HEIGHT
    } else {
        X_NUMBERS_HEIGHT + 36.0
    };
    let pixels = PlotEdges {
        left: LEFT_MARGIN,
        top: top + above,
        right: PAGE_WIDTH - RIGHT_MARGIN,
        bottom: top + height - below,
    };
    let viewport = Viewport::new(panel, pixels);
    if panel.sketch.is_none() {
        draw_axes(canvas, panel, &viewport)?;
    }
    draw_legend(canvas, &panel.legend, top + 18.0);

    // Labels come last, so that they can keep clear of everything else.
    let is_label = |mark: &&Mark| matches!(mark, Mark::Label { .. });
    let labels = panel.marks.iter().filter(is_label);
    let others = panel.marks.iter().filter(|mark| !is_label(mark));
    let mut painter = MarkPainter { canvas, viewport: &viewport, placer: Placer::new(pixels) };
    for mark in others.chain(labels) {
        painter.draw(mark);
    }
    Ok(())
}

/// One row above the plotting area, where it can hide nothing.
fn draw_legend(canvas: &mut Canvas, legend: &[LegendEntry], y: f64) {
    let language = canvas.language;
    let width =
        |entry: &LegendEntry| 84.0 + text_width(entry.name.in_language(language), SMALL_TEXT_SIZE);
    let natural_width: f64 = legend.iter().map(width).sum();
    let shrink = ((PAGE_WIDTH - RIGHT_MARGIN - LEFT_MARGIN) / natural_width).clamp(0.5, 1.0);
    let lettering = Lettering::flush_left(SMALL_TEXT_SIZE * shrink, Colour::INK);
    let mut x = LEFT_MARGIN;
    for entry in legend {
        canvas.line(&[[x, y], [x + 44.0 * shrink, y]], entry.stroke);
        canvas.text([x + 54.0 * shrink, y], entry.name.in_language(language), lettering);
        x += shrink * width(entry);
    }
}

/// Draws marks, and tells the placer of labels what they cover.
struct MarkPainter<'a> {
    canvas: &'a mut Canvas,
    viewport: &'a Viewport,
    placer: Placer,
}

impl MarkPainter<'_> {
    /// Turns a mark's values into pixels, which the other methods take.
    fn draw(&mut self, mark: &Mark) {
        let viewport = self.viewport;
        let language = self.canvas.language;
        match mark {
            Mark::Line { points, stroke } => self.line(&viewport.path(points), *stroke),
            Mark::Fill { corners, colour } => self.canvas.fill(&viewport.path(corners), *colour),
            Mark::Arrow { tail, head, stroke } => {
                self.arrow(viewport.pixel(*tail), viewport.pixel(*head), *stroke);
            }
            Mark::Dot { at, radius, colour } => {
                let centre = viewport.pixel(*at);
                self.canvas.disc(centre, *radius, *colour);
                self.placer.avoid_line(&[centre, centre]);
            }
            Mark::Disc { at, radius, colour } => {
                let radius = (radius * viewport.x_scale()).max(2.5);
                self.canvas.disc(viewport.pixel(*at), radius, *colour);
            }
            Mark::Glyph { at, offsets, colour } => {
                let [x, y] = viewport.pixel(*at);
                let points: Vec<Xy> = offsets.iter().map(|[dx, dy]| [x + dx, y + dy]).collect();
                self.line(&points, Stroke { width: 2.2, ..Stroke::thin(*colour) });
            }
            Mark::Text { at, text, anchor, colour } => {
                self.text(viewport.pixel(*at), text.in_language(language), *anchor, *colour);
            }
            Mark::Label { near, text, colour } => {
                self.label(viewport.pixel(*near), text.in_language(language), *colour)
            }
        }
    }

    fn line(&mut self, points: &[Xy], stroke: Stroke) {
        self.canvas.line(points, stroke);
        self.placer.avoid_line(points);
    }

    fn arrow(&mut self, tail: Xy, head: Xy, stroke: Stroke) {
        let length = (head[0] - tail[0]).hypot(head[1] - tail[1]).max(1e-9);
        let head_length = 5.0 + 4.0 * stroke.width;
        let [dx, dy] = [0, 1].map(|axis| (head[axis] - tail[axis]) / length * head_length);
        let base = [head[0] - dx, head[1] - dy];
        self.line(&[tail, base], stroke);
        let wing = |offset: f64| [base[0] + offset * dy, base[1] - offset * dx];
        self.canvas.fill(&[head, wing(0.38), wing(-0.38)], stroke.colour);
    }

    fn text(&mut self, [x, y]: Xy, text: &str, anchor: Anchor, colour: Colour) {
        let width = text_width(text, TEXT_SIZE);
        let middle = match anchor {
            Anchor::Left => x + width / 2.0,
            Anchor::Centre => x,
        };
        let centre = self.placer.stack([middle, y], [width, TEXT_SIZE]);
        self.canvas.text(centre, text, Lettering::centred(TEXT_SIZE, colour));
    }

    fn label(&mut self, near: Xy, text: &str, colour: Colour) {
        let place = self.placer.place(near, [text_width(text, TEXT_SIZE), TEXT_SIZE]);
        if let Some(end) = place.leader_end {
            self.canvas.line(&[near, end], Stroke { width: 1.0, ..Stroke::thin(colour) });
        }
        self.canvas.text(place.centre, text, Lettering::centred(TEXT_SIZE, colour));
    }
}
