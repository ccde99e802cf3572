//! The dimension lines of a section, in mm.

use super::names::size;
use super::paper::{Claim, Projection, parted};
use crate::basics::{Bounds, Extent};
use crate::model::{Reinforced, ShapeKind};
use crate::report::plot::{Anchor, Colour, Panel, Stroke, Xy, paragraph_size};
use crate::report::wording::{Wording, say};
use crate::section::{Point, Ring, Shape};

/// The pixels from the section to a dimension line, and from its figures to the next line.
const LINE_GAP: f64 = 14.0;
/// The pixels that a dimension line takes with its figures.
pub(super) const LINE_ROOM: f64 = 43.0;
/// The pixels from a line to the middle of its figures.
const FIGURE_OFFSET: f64 = 15.0;
/// A chain of more edges than this cannot be read.
const MOST_EDGES: usize = 10;
/// In m: nearer edges count as one.
const SAME_EDGE: f64 = 1e-5;
const STROKE: Stroke = Stroke { width: 1.2, ..Stroke::thin(Colour::GREY) };

/// The edges that are dimensioned, in rising order and in m. A list that adds nothing is empty.
pub(super) struct Dimensions {
    top: Vec<f64>,
    bottom: Vec<f64>,
    /// The levels at which the shape changes.
    levels: Vec<f64>,
    /// The faces of the leftmost web.
    web: Vec<f64>,
    web_levels: Option<Extent>,
    low: Point,
    high: Point,
    is_circle: bool,
    /// Whether a second web stands to the right of that one.
    has_cell: bool,
}

impl Dimensions {
    pub(super) fn new(section: &Reinforced) -> Self {
        let shape = &section.shape;
        let [low, high] = shape.bounds();
        let overall = vec![low[0], high[0]];
        let mut levels = corner_edges(shape, 1);
        let mut top = overall.clone();
        let mut bottom = Vec::new();
        let mut webs = Vec::new();
        match section.shape_name {
            ShapeKind::Polygon => bottom = corner_edges(shape, 0),
            ShapeKind::Tee | ShapeKind::I | ShapeKind::Box => {
                top = outer_faces(shape, high[1] - SAME_EDGE);
                bottom = outer_faces(shape, low[1] + SAME_EDGE);
                if let [_, from, to, _] = levels[..] {
                    webs = shape.chords((from + to) / 2.0);
                }
            }
            ShapeKind::Rectangle | ShapeKind::HollowCore | ShapeKind::Circle => {}
        }
        let web_levels =
            if let [_, foot, head, _] = levels[..] { Some(Extent::new(foot, head)) } else { None };
        if let Some(composite) = &section.composite {
            let [under, over] = composite.topping.shape.bounds();
            if levels.is_empty() {
                levels = vec![low[1], high[1]];
            }
            levels.push(over[1]);
            if bottom.is_empty() {
                bottom = top;
            }
            top = vec![under[0], over[0]];
        }
        let [low, high] = section.bounds();
        if bottom.len() == top.len()
            && bottom.iter().zip(&top).all(|(a, b)| (a - b).abs() < SAME_EDGE)
        {
            bottom.clear();
        }
        Self {
            top,
            bottom,
            levels,
            web: webs.first().map_or(Vec::new(), |faces| faces.to_vec()),
            web_levels,
            low,
            high,
            is_circle: section.shape_name == ShapeKind::Circle,
            has_cell: webs.len() > 1,
        }
    }

    /// The pixels that they take to the left of the section.
    pub(super) fn room_on_left(&self) -> f64 {
        if self.levels.is_empty() { LINE_ROOM } else { 2.0 * LINE_ROOM }
    }

    /// The pixels that they take under the section.
    pub(super) fn room_below(&self) -> f64 {
        if self.bottom.is_empty() && self.levels.is_empty() { LINE_GAP } else { LINE_ROOM }
    }

    pub(super) fn draw(&self, panel: &mut Panel, projection: Projection) {
        let [left, bottom] = projection.pixel(self.low);
        let [_, top] = projection.pixel(self.high);
        let across = |at: f64, side: f64| Ruler { projection, is_upright: false, at, side };
        let upright = |at: f64| Ruler { projection, is_upright: true, at, side: -1.0 };
        let prefix = if self.is_circle { "Ø" } else { "" };
        across(top - LINE_GAP, -1.0).draw(panel, &self.top, prefix);
        across(bottom + LINE_GAP, 1.0).draw(panel, &self.bottom, "");
        let has_chain = upright(left - LINE_GAP).draw(panel, &self.levels, "");
        if !self.is_circle {
            let at = left - LINE_GAP - if has_chain { LINE_ROOM } else { 0.0 };
            upright(at).draw(panel, &[self.low[1], self.high[1]], "");
        }
        if let (&[from, to], Some(Extent { from: foot, to: head })) =
            (&self.web[..], self.web_levels)
        {
            // The centroid is seldom so low in a web.
            let level = foot + 0.28 * (head - foot);
            let [start, y] = projection.pixel([from, level]);
            let [end, _] = projection.pixel([to, level]);
            across(y, -1.0).draw_line(panel, &[start, end]);
            let text = size(to - from);
            let [width, _] = paragraph_size(&text, f64::INFINITY);
            let fits_on_left = !self.has_cell && start - left > width + 12.0;
            let x = if fits_on_left { start - 10.0 - width } else { end + 10.0 };
            panel.text([x, y], text, Anchor::Left, Colour::INK);
        }
    }
}

/// The coordinates of a shape's corners along one axis, if they make a chain that can be read.
fn corner_edges(shape: &Shape, axis: usize) -> Vec<f64> {
    let mut edges = Vec::new();
    for ring in shape.rings() {
        if let Ring::Polygon(corners) = ring {
            edges.extend(corners.iter().map(|corner| corner[axis]));
        }
    }
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|next, kept| *next - *kept < SAME_EDGE);
    if (3..=MOST_EDGES).contains(&edges.len()) { edges } else { Vec::new() }
}

fn outer_faces(shape: &Shape, z: f64) -> Vec<f64> {
    let Bounds { least, greatest } = Bounds::of(shape.chords(z).into_iter().flatten());
    if least < greatest { vec![least, greatest] } else { Vec::new() }
}

/// One dimension line.
struct Ruler {
    projection: Projection,
    is_upright: bool,
    /// Its x if it is upright, or else its y, in pixels.
    at: f64,
    /// 1 if its figures stand at greater pixels than it does, or else -1.
    side: f64,
}

impl Ruler {
    fn pixel(&self, along: f64, aside: f64) -> Xy {
        if self.is_upright { [self.at + aside, along] } else { [along, self.at + aside] }
    }

    /// Dimensions the distances between some edges. Returns whether there was room to.
    fn draw(&self, panel: &mut Panel, edges: &[f64], prefix: &str) -> bool {
        let along = |&edge: &f64| self.projection.pixel([edge, edge])[usize::from(self.is_upright)];
        let mut edges = edges.to_vec();
        edges.sort_by(|a, b| along(a).total_cmp(&along(b)));
        let ticks: Vec<f64> = edges.iter().map(along).collect();
        let [first, .., last] = ticks[..] else { return false };

        let mut figures: Vec<Wording> = Vec::new();
        let mut claims = Vec::new();
        for [from, to] in edges.array_windows() {
            let figure = say!(alike "{prefix}{length}", prefix, length = size((to - from).abs()));
            let [width, _] = paragraph_size(&figure, f64::INFINITY);
            claims.push(Claim { middle: (along(from) + along(to)) / 2.0, length: width + 10.0 });
            figures.push(figure);
        }
        let range = Extent::new(first - LINE_ROOM + 4.0, last + LINE_ROOM - 4.0);
        if claims.len() > 1 && claims.iter().map(|claim| claim.length).sum::<f64>() > range.length()
        {
            return false;
        }
        self.draw_line(panel, &ticks);
        let anchor = if self.is_upright { Anchor::Upright } else { Anchor::Centre };
        for (figure, middle) in figures.into_iter().zip(parted(&claims, range)) {
            panel.text(self.pixel(middle, self.side * FIGURE_OFFSET), figure, anchor, Colour::INK);
        }
        true
    }

    /// The line with a slash and a short extension line at each tick, in pixels along it.
    fn draw_line(&self, panel: &mut Panel, ticks: &[f64]) {
        let [first, .., last] = *ticks else { return };
        let mut line =
            |from: Xy, to: Xy, stroke| panel.line([from, to], stroke, Wording::default());
        line(self.pixel(first - 5.0, 0.0), self.pixel(last + 5.0, 0.0), STROKE);
        for &tick in ticks {
            line(self.pixel(tick, 3.0 * self.side), self.pixel(tick, -10.0 * self.side), STROKE);
            line(
                self.pixel(tick - 4.0, 4.0),
                self.pixel(tick + 4.0, -4.0),
                Stroke::thin(Colour::INK),
            );
        }
    }
}
