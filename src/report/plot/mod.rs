//! The one chart type: panels of marks, stacked under a title.
//!
//! plotters lays out the axes, and a backend of our own records them, with an embedded
//! font, so that a plot looks the same on every machine. Sizes are in pixels of the image.
//!
//! No two texts overlap and none leaves the page: a long one is broken into lines, a label moves
//! aside, and one that finds no free place near its point is listed under the figure.

mod axes;
mod backend;
mod band;
mod block;
mod canvas;
mod draw;
mod figure;
pub(crate) mod font;
mod labels;
mod legend;
mod outline;
mod palette;
mod panel;
mod raster;
mod stamp;
mod style;
mod svg;
mod viewport;

pub(crate) use block::paragraph_size;
pub(crate) use canvas::{Canvas, Ink, Inscription};
pub(crate) use figure::{Figure, StackedPanel};
pub(crate) use panel::{Panel, Swatch};
pub(crate) use style::{Anchor, Colour, DASHES, PAGE_WIDTH, Stroke, Xy};
pub(crate) use svg::escaped;

/// The largest of 1, 2 or 5 times a power of ten that is at most `factor`, for the scale of a drawing.
pub(crate) fn round_factor(factor: f64) -> f64 {
    let power = 10_f64.powf(factor.log10().floor());
    let step = [5.0, 2.0].into_iter().find(|step| step * power <= factor).unwrap_or(1.0);
    crate::basics::trim(step * power)
}
