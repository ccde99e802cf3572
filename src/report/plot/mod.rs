//! The one chart type: panels of marks, stacked under a title.
//!
//! plotters lays out the axes, and a backend of our own draws them antialiased with an embedded
//! font, so that a plot looks the same on every machine. Sizes are in pixels of the image.

mod canvas;
mod draw;
mod labels;

type Xy = [f64; 2];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Colour([u8; 3], f64);

impl Colour {
    pub(crate) const INK: Self = Self([33, 37, 41], 1.0);
    pub(crate) const GREY: Self = Self([112, 118, 125], 1.0);
    pub(crate) const CONCRETE: Self = Self([222, 224, 226], 1.0);
    pub(crate) const WHITE: Self = Self([255; 3], 1.0);
    pub(crate) const BLUE: Self = Self([20, 92, 168], 1.0);
    pub(crate) const RED: Self = Self([196, 48, 43], 1.0);
    pub(crate) const ORANGE: Self = Self([204, 118, 0], 1.0);
    pub(crate) const GREEN: Self = Self([16, 122, 84], 1.0);

    pub(crate) const fn with_opacity(self, opacity: f64) -> Self {
        Self(self.0, opacity)
    }

    pub(crate) const fn pale(self) -> Self {
        Self(self.0, 0.13)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stroke {
    colour: Colour,
    width: f64,
    dashed: bool,
}

impl Stroke {
    pub(crate) const fn solid(colour: Colour) -> Self {
        Self { colour, width: 3.0, dashed: false }
    }

    pub(crate) const fn thin(colour: Colour) -> Self {
        Self { colour, width: 1.7, dashed: false }
    }

    pub(crate) const fn dashed(colour: Colour) -> Self {
        Self { colour, width: 2.2, dashed: true }
    }
}

/// The part of a text that stands at its position.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Left,
    Centre,
}

#[derive(Debug, Clone)]
enum Mark {
    Line(Vec<Xy>, Stroke),
    Fill(Vec<Xy>, Colour),
    Arrow([Xy; 2], Stroke),
    /// With a radius in pixels.
    Dot(Xy, f64, Colour),
    /// With a radius in the units of x.
    Disc(Xy, f64, Colour),
    /// A line in pixels from a position.
    Glyph(Xy, Vec<Xy>, Colour),
    Text(Xy, String, Anchor, Colour),
    /// Text that finds a free place near its position.
    Label(Xy, String, Colour),
}

/// One pair of axes.
#[derive(Debug, Clone, Default)]
pub(crate) struct Panel {
    pub x_label: String,
    y_label: String,
    /// By default, what the marks need.
    pub x_range: Option<Xy>,
    /// A sketch has this range of heights and no axes.
    sketch: Option<Xy>,
    downwards: bool,
    to_scale: bool,
    /// Pixels kept free for text on the right of a drawing to scale.
    reserved: f64,
    marks: Vec<Mark>,
    legend: Vec<(String, Stroke)>,
}

impl Panel {
    pub(crate) fn new(x_label: &str, y_label: &str) -> Self {
        Self { x_label: x_label.into(), y_label: y_label.into(), ..Self::default() }
    }

    pub(crate) fn sketch(heights: Xy) -> Self {
        Self { sketch: Some(heights), ..Self::default() }
    }

    /// Positive values go down the page.
    pub(crate) fn downwards(self) -> Self {
        Self { downwards: true, ..self }
    }

    /// Both axes have the same scale.
    pub(crate) fn equal_scales(self) -> Self {
        Self { to_scale: true, ..self }
    }

    pub(crate) fn reserve_right(&mut self, pixels: f64) {
        self.reserved = pixels;
    }

    /// A line, which enters the legend unless its name is empty.
    pub(crate) fn line(
        &mut self,
        points: impl IntoIterator<Item = Xy>,
        stroke: Stroke,
        name: &str,
    ) {
        self.marks.push(Mark::Line(points.into_iter().collect(), stroke));
        self.legend(name, stroke);
    }

    pub(crate) fn legend(&mut self, name: &str, stroke: Stroke) {
        if !name.is_empty() && !self.legend.iter().any(|(known, _)| known == name) {
            self.legend.push((name.into(), stroke));
        }
    }

    pub(crate) fn fill(&mut self, corners: Vec<Xy>, colour: Colour) {
        self.marks.push(Mark::Fill(corners, colour));
    }

    /// Tints what lies between a line and the x axis.
    pub(crate) fn area(&mut self, mut points: Vec<Xy>, colour: Colour) {
        if let (Some(&[first, _]), Some(&[last, _])) = (points.first(), points.last()) {
            points.extend([[last, 0.0], [first, 0.0]]);
            self.fill(points, colour.pale());
        }
    }

    pub(crate) fn arrow(&mut self, tail_and_head: [Xy; 2], stroke: Stroke) {
        self.marks.push(Mark::Arrow(tail_and_head, stroke));
    }

    pub(crate) fn dot(&mut self, at: Xy, pixels: f64, colour: Colour) {
        self.marks.push(Mark::Dot(at, pixels, colour));
    }

    pub(crate) fn disc(&mut self, at: Xy, radius: f64, colour: Colour) {
        self.marks.push(Mark::Disc(at, radius, colour));
    }

    pub(crate) fn glyph(&mut self, at: Xy, pixels: Vec<Xy>, colour: Colour) {
        self.marks.push(Mark::Glyph(at, pixels, colour));
    }

    /// A triangle under a point.
    pub(crate) fn support(&mut self, at: Xy) {
        self.glyph(at, vec![[0.0, 0.0], [12.0, 22.0], [-12.0, 22.0], [0.0, 0.0]], Colour::INK);
    }

    pub(crate) fn text(&mut self, at: Xy, text: String, anchor: Anchor, colour: Colour) {
        self.marks.push(Mark::Text(at, text, anchor, colour));
    }

    pub(crate) fn label(&mut self, near: Xy, text: String, colour: Colour) {
        self.marks.push(Mark::Label(near, text, colour));
    }

    /// A dot with a label.
    pub(crate) fn note(&mut self, at: Xy, text: String, colour: Colour) {
        self.dot(at, 6.0, colour);
        self.label(at, text, colour);
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub title: String,
    pub subtitle: String,
    /// From the top, each with its height.
    pub panels: Vec<(Panel, f64)>,
}

impl Figure {
    pub(crate) fn single(title: String, subtitle: String, panel: Panel) -> Self {
        let height = panel.natural_height();
        Self { title, subtitle, panels: vec![(panel, height)] }
    }
}

/// The largest of 1, 2 or 5 times a power of ten that is at most `factor`, for the scale of a drawing.
pub(crate) fn round_factor(factor: f64) -> f64 {
    let power = 10_f64.powf(factor.log10().floor());
    crate::basics::trim(
        [5.0, 2.0].into_iter().find(|step| step * power <= factor).unwrap_or(1.0) * power,
    )
}
