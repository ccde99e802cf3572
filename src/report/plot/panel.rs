//! One pair of axes, and the marks that are put on it.

use super::style::{Anchor, Colour, Stroke, Xy};
use crate::basics::Bounds;
use crate::report::wording::Wording;

#[derive(Debug, Clone)]
pub(super) enum Mark {
    Line {
        points: Vec<Xy>,
        stroke: Stroke,
    },
    Fill {
        corners: Vec<Xy>,
        colour: Colour,
    },
    Arrow {
        tail: Xy,
        head: Xy,
        stroke: Stroke,
    },
    /// A circle with a radius in pixels.
    Dot {
        at: Xy,
        radius: f64,
        colour: Colour,
    },
    /// A circle with a radius in the units of x.
    Disc {
        at: Xy,
        radius: f64,
        colour: Colour,
    },
    /// A line in pixels from a position.
    Glyph {
        at: Xy,
        offsets: Vec<Xy>,
        colour: Colour,
    },
    Text {
        at: Xy,
        text: Wording,
        anchor: Anchor,
        colour: Colour,
        /// The width in pixels at which it is broken into lines.
        room: f64,
    },
    /// Text that finds a free place near its position.
    Label {
        near: Xy,
        text: Wording,
        colour: Colour,
    },
}

/// What stands for a mark in the legend.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Swatch {
    Line(Stroke),
    Dot(Colour),
    Patch(Colour),
}

#[derive(Debug, Clone)]
pub(super) struct LegendEntry {
    pub name: Wording,
    pub swatch: Swatch,
}

/// What the marks of a panel are drawn on.
#[derive(Debug, Clone, Copy, Default)]
pub(super) enum Backdrop {
    #[default]
    Axes,
    /// No axes, and this range of heights.
    Sketch(Bounds),
    /// No axes, and values that are pixels from the top left corner.
    Paper,
}

/// One pair of axes.
#[derive(Debug, Clone, Default)]
pub(crate) struct Panel {
    pub x_label: Wording,
    pub(super) y_label: Wording,
    /// The values at the left and right edges. By default, what the marks need.
    pub x_range: Option<[f64; 2]>,
    pub(super) backdrop: Backdrop,
    pub(super) downwards: bool,
    pub(super) to_scale: bool,
    pub(super) is_x_counted: bool,
    pub(super) marks: Vec<Mark>,
    pub(super) legend: Vec<LegendEntry>,
}

impl Panel {
    pub(crate) fn new(x_label: Wording, y_label: Wording) -> Self {
        Self { x_label, y_label, ..Self::default() }
    }

    pub(crate) fn sketch([lowest, highest]: [f64; 2]) -> Self {
        Self { backdrop: Backdrop::Sketch(Bounds::new(lowest, highest)), ..Self::default() }
    }

    /// The whole width of the page, for a drawing that is laid out in pixels, with y downwards.
    pub(crate) fn paper() -> Self {
        Self { backdrop: Backdrop::Paper, ..Self::default() }
    }

    /// Positive values go down the page.
    pub(crate) fn downwards(self) -> Self {
        Self { downwards: true, ..self }
    }

    /// Both axes have the same scale.
    pub(crate) fn equal_scales(self) -> Self {
        Self { to_scale: true, ..self }
    }

    /// Only whole numbers are written along x.
    pub(crate) fn counted_along_x(self) -> Self {
        Self { is_x_counted: true, ..self }
    }

    /// A line, which enters the legend unless its name is empty.
    pub(crate) fn line(
        &mut self,
        points: impl IntoIterator<Item = Xy>,
        stroke: Stroke,
        name: Wording,
    ) {
        self.marks.push(Mark::Line { points: points.into_iter().collect(), stroke });
        self.legend(name, stroke);
    }

    pub(crate) fn legend(&mut self, name: Wording, stroke: Stroke) {
        self.explain(name, Swatch::Line(stroke));
    }

    /// Enters a name in the legend, unless it is empty or there already.
    pub(crate) fn explain(&mut self, name: Wording, swatch: Swatch) {
        if !name.is_empty() && !self.legend.iter().any(|entry| entry.name == name) {
            self.legend.push(LegendEntry { name, swatch });
        }
    }

    pub(crate) fn fill(&mut self, corners: Vec<Xy>, colour: Colour) {
        self.marks.push(Mark::Fill { corners, colour });
    }

    /// Tints what lies between a line and the x axis.
    pub(crate) fn area(&mut self, mut points: Vec<Xy>, colour: Colour) {
        if let (Some(&[first, _]), Some(&[last, _])) = (points.first(), points.last()) {
            points.extend([[last, 0.0], [first, 0.0]]);
            self.fill(points, colour.pale());
        }
    }

    pub(crate) fn arrow(&mut self, [tail, head]: [Xy; 2], stroke: Stroke) {
        self.marks.push(Mark::Arrow { tail, head, stroke });
    }

    pub(crate) fn dot(&mut self, at: Xy, pixels: f64, colour: Colour) {
        self.marks.push(Mark::Dot { at, radius: pixels, colour });
    }

    pub(crate) fn disc(&mut self, at: Xy, radius: f64, colour: Colour) {
        self.marks.push(Mark::Disc { at, radius, colour });
    }

    pub(crate) fn glyph(&mut self, at: Xy, pixels: Vec<Xy>, colour: Colour) {
        self.marks.push(Mark::Glyph { at, offsets: pixels, colour });
    }

    /// A triangle under a point.
    pub(crate) fn support(&mut self, at: Xy) {
        self.glyph(at, vec![[0.0, 0.0], [12.0, 22.0], [-12.0, 22.0], [0.0, 0.0]], Colour::INK);
    }

    pub(crate) fn text(&mut self, at: Xy, text: Wording, anchor: Anchor, colour: Colour) {
        self.marks.push(Mark::Text { at, text, anchor, colour, room: f64::INFINITY });
    }

    /// Text in lines no wider than `room` pixels, whose middle is level with its position.
    pub(crate) fn paragraph(
        &mut self,
        at: Xy,
        text: Wording,
        anchor: Anchor,
        colour: Colour,
        room: f64,
    ) {
        self.marks.push(Mark::Text { at, text, anchor, colour, room });
    }

    pub(crate) fn label(&mut self, near: Xy, text: Wording, colour: Colour) {
        self.marks.push(Mark::Label { near, text, colour });
    }

    /// A dot with a label.
    pub(crate) fn note(&mut self, at: Xy, text: Wording, colour: Colour) {
        self.dot(at, 6.0, colour);
        self.label(at, text, colour);
    }
}
