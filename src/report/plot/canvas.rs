//! A drawing as a list of lines, fills, discs and texts, in pixels. PNG, SVG and PDF all come from it.

use super::font::{CAP_HEIGHT, printable, text_width};
use super::style::{Colour, Stroke, Xy};
use crate::basics::Language;

/// Longer text would run off the page, so the rest is not drawn.
const MOST_LETTERS: usize = 300;
/// A curve keeps only the points that move it by more than this.
const UNSEEN: f64 = 0.15;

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

/// A line of text in its place.
#[derive(Debug, Clone)]
pub(crate) struct Inscription {
    /// Where its baseline starts.
    pub start: Xy,
    pub text: String,
    pub size: f64,
    pub width: f64,
    pub colour: Colour,
    pub upright: bool,
}

/// One thing that is drawn.
#[derive(Debug, Clone)]
pub(crate) enum Ink {
    Line { points: Vec<Xy>, stroke: Stroke },
    Fill { corners: Vec<Xy>, colour: Colour },
    Disc { centre: Xy, radius: f64, colour: Colour },
    Text(Inscription),
}

#[derive(Debug, Clone)]
pub(crate) struct Canvas {
    pub width: f64,
    pub height: f64,
    pub(super) language: Language,
    /// From the back to the front.
    pub inks: Vec<Ink>,
    /// The texts that found no free place.
    pub(super) left_out: Vec<String>,
}

impl Canvas {
    pub(super) fn new(width: f64, height: f64, language: Language) -> Self {
        Self { width, height, language, inks: Vec::new(), left_out: Vec::new() }
    }

    pub(super) fn fill(&mut self, corners: &[Xy], colour: Colour) {
        self.inks.extend(thinned(corners).map(|corners| Ink::Fill { corners, colour }));
    }

    pub(super) fn disc(&mut self, centre: Xy, radius: f64, colour: Colour) {
        if is_drawable(centre) && is_drawable([radius; 2]) {
            self.inks.push(Ink::Disc { centre, radius, colour });
        }
    }

    pub(super) fn line(&mut self, points: &[Xy], stroke: Stroke) {
        self.inks.extend(thinned(points).map(|points| Ink::Line { points, stroke }));
    }

    pub(super) fn text(&mut self, [x, y]: Xy, text: &str, lettering: Lettering) {
        let Lettering { size, colour, anchor: [across, down], upright } = lettering;
        let text: String = text.chars().take(MOST_LETTERS).map(printable).collect();
        let width = text_width(&text, size);
        let back = across * width;
        let drop = (1.0 - down) * CAP_HEIGHT * size;
        let start = if upright { [x + drop, y + back] } else { [x - back, y + drop] };
        if !text.trim().is_empty() && is_drawable(start) {
            self.inks.push(Ink::Text(Inscription { start, text, size, width, colour, upright }));
        }
    }
}

fn is_drawable(point: Xy) -> bool {
    point.iter().all(|value| value.abs() < 1e7)
}

/// The points that can be seen, by Douglas and Peucker's method. `None` if there is nothing to draw.
fn thinned(points: &[Xy]) -> Option<Vec<Xy>> {
    if points.len() < 2 || !points.iter().copied().all(is_drawable) {
        return None;
    }
    let mut kept = vec![points[0]];
    let mut from = 0;
    let mut ends = vec![points.len() - 1];
    while let Some(&to) = ends.last() {
        let offsets = (from + 1..to)
            .map(|index| (index, distance_from_segment(points[index], points[from], points[to])));
        match offsets.max_by(|(_, a), (_, b)| a.total_cmp(b)) {
            Some((furthest, offset)) if offset > UNSEEN => ends.push(furthest),
            _ => {
                kept.push(points[to]);
                from = to;
                ends.pop();
            }
        }
    }
    Some(kept)
}

fn distance_from_segment([x, y]: Xy, [start_x, start_y]: Xy, [end_x, end_y]: Xy) -> f64 {
    let dx = end_x - start_x;
    let dy = end_y - start_y;
    let along = ((x - start_x) * dx + (y - start_y) * dy) / (dx * dx + dy * dy).max(1e-12);
    let share = along.clamp(0.0, 1.0);
    ((x - start_x - share * dx).powi(2) + (y - start_y - share * dy).powi(2)).sqrt()
}
