//! Draws one panel: its axes, legend, marks and labels.

use std::io;

use super::axes::{draw_axes, height_below, zero_line};
use super::block::{MOST_LINES, TextBlock};
use super::canvas::{Canvas, Lettering};
use super::labels::{LabelPlace, Placer, distance};
use super::legend::{Legend, ROW_HEIGHT};
use super::panel::{Backdrop, Mark, Panel};
use super::style::{Anchor, Colour, LEFT_MARGIN, PAGE_WIDTH, RIGHT_MARGIN, Stroke, TEXT_SIZE, Xy};
use super::viewport::{PlotEdges, Viewport};

/// A wider label is broken into lines.
const WIDEST_LABEL: f64 = 640.0;
/// A wider text would not fit between the axes.
const WIDEST_TEXT: f64 = PAGE_WIDTH - LEFT_MARGIN - RIGHT_MARGIN - 20.0;
/// Points nearer than this, in pixels, share one label if theirs are the same.
const SAME_POINT: f64 = 10.0;

/// Adds a panel at the foot of the canvas.
pub(super) fn draw_panel(canvas: &mut Canvas, panel: &Panel, height: f64) -> io::Result<()> {
    let top = canvas.height;
    let legend = Legend::new(&panel.legend, canvas.language);
    canvas.height += height + (legend.height - ROW_HEIGHT).max(0.0);
    legend.draw(canvas, top);

    let whole_width =
        PlotEdges { left: 0.0, top: top + legend.height, right: PAGE_WIDTH, bottom: canvas.height };
    let mut pixels = PlotEdges {
        left: LEFT_MARGIN,
        top: whole_width.top + 12.0,
        right: PAGE_WIDTH - RIGHT_MARGIN,
        ..whole_width
    };
    match panel.backdrop {
        Backdrop::Axes => pixels.bottom -= height_below(panel, canvas.language),
        Backdrop::Sketch(_) => {}
        Backdrop::Paper => pixels = whole_width,
    }
    let viewport = Viewport::new(panel, pixels);
    let mut placer = Placer::new(whole_width);
    if matches!(panel.backdrop, Backdrop::Axes) {
        draw_axes(canvas, panel, &viewport)?;
        placer = Placer::new(pixels);
        placer.avoid_line(&zero_line(panel, &viewport));
    }

    // Labels come last, so that they can keep clear of everything else.
    let is_label = |mark: &&Mark| matches!(mark, Mark::Label { .. });
    let labels = panel.marks.iter().filter(is_label);
    let others = panel.marks.iter().filter(|mark| !is_label(mark));
    let mut painter = MarkPainter { canvas, viewport: &viewport, placer, written: Vec::new() };
    for mark in others.chain(labels) {
        painter.draw(mark);
    }
    Ok(())
}

/// A text, with the position that it was asked for at.
struct WrittenText<'a> {
    at: Xy,
    text: &'a str,
}

/// Draws marks, and tells the placer of labels what they cover.
struct MarkPainter<'a> {
    canvas: &'a mut Canvas,
    viewport: &'a Viewport,
    placer: Placer,
    written: Vec<WrittenText<'a>>,
}

impl<'a> MarkPainter<'a> {
    /// Turns a mark's values into pixels, which the other methods take.
    fn draw(&mut self, mark: &'a Mark) {
        let viewport = self.viewport;
        let language = self.canvas.language;
        match mark {
            Mark::Line { points, stroke } => self.line(&viewport.path(points), *stroke),
            Mark::Fill { corners, colour } => self.canvas.fill(&viewport.path(corners), *colour),
            Mark::Arrow { tail, head, stroke } => {
                self.arrow(viewport.pixel(*tail), viewport.pixel(*head), *stroke);
            }
            Mark::Dot { at, radius, colour } => self.disc(viewport.pixel(*at), *radius, *colour),
            Mark::Disc { at, radius, colour } => {
                self.disc(viewport.pixel(*at), (radius * viewport.x_scale()).max(2.5), *colour);
            }
            Mark::Glyph { at, offsets, colour } => {
                let [x, y] = viewport.pixel(*at);
                let points: Vec<Xy> = offsets.iter().map(|[dx, dy]| [x + dx, y + dy]).collect();
                self.line(&points, Stroke { width: 2.2, ..Stroke::thin(*colour) });
            }
            Mark::Text { at, text, anchor, colour, room } => {
                self.text(viewport.pixel(*at), text.in_language(language), *anchor, *colour, *room);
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

    fn disc(&mut self, centre: Xy, radius: f64, colour: Colour) {
        self.canvas.disc(centre, radius, colour);
        self.placer.avoid_disc(centre, radius);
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

    fn text(&mut self, [x, y]: Xy, text: &'a str, anchor: Anchor, colour: Colour, room: f64) {
        if !self.is_first_at([x, y], text) {
            return;
        }
        let block = TextBlock::new(text, TEXT_SIZE, room.min(WIDEST_TEXT), MOST_LINES);
        let width = block.width();
        let height = block.height();
        let place = match anchor {
            Anchor::Left => self.placer.stack([x + width / 2.0, y], [width, height]),
            Anchor::Centre => self.placer.stack([x, y], [width, height]),
            Anchor::Upright => self.placer.stack([x, y], [height, width + 4.0]),
        };
        self.canvas.left_out.extend(place.is_none().then(|| text.into()));
        self.write([x, y], &block, place, anchor, colour);
    }

    fn label(&mut self, near: Xy, text: &'a str, colour: Colour) {
        if self.is_first_at(near, text) {
            let block = TextBlock::new(text, TEXT_SIZE, WIDEST_LABEL, MOST_LINES);
            let place = self.placer.place(near, [block.width(), block.height()]);
            self.canvas.left_out.extend(place.is_none().then(|| text.into()));
            self.write(near, &block, place, Anchor::Centre, colour);
        }
    }

    /// Notes a text, and tells whether it says anything that its point does not have already.
    fn is_first_at(&mut self, at: Xy, text: &'a str) -> bool {
        let is_same =
            |other: &WrittenText| other.text == text && distance(other.at, at) < SAME_POINT;
        let is_first = !text.is_empty() && !self.written.iter().any(is_same);
        self.written.extend(is_first.then_some(WrittenText { at, text }));
        is_first
    }

    /// Writes a text about a point in the place that was found for it, if any.
    fn write(
        &mut self,
        point: Xy,
        block: &TextBlock,
        place: Option<LabelPlace>,
        anchor: Anchor,
        colour: Colour,
    ) {
        let Some(LabelPlace { centre: [x, y], leader_end }) = place else { return };
        if let Some(end) = leader_end {
            self.line(&[point, end], Stroke { width: 1.0, ..Stroke::thin(colour) });
        }
        if anchor == Anchor::Left {
            let start = [x - block.width() / 2.0, y];
            block.draw(self.canvas, start, Lettering::flush_left(TEXT_SIZE, colour));
        } else {
            let upright = anchor == Anchor::Upright;
            block.draw(
                self.canvas,
                [x, y],
                Lettering { upright, ..Lettering::centred(TEXT_SIZE, colour) },
            );
        }
    }
}
