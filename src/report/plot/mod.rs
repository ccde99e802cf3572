//! The one chart type: panels of marks, stacked under a title.
//!
//! plotters lays out the axes, and a backend of our own records them, with an embedded
//! font, so that a plot looks the same on every machine. Sizes are in pixels of the image.

mod axes;
mod backend;
mod canvas;
mod draw;
mod figure;
pub(crate) mod font;
mod labels;
mod palette;
mod panel;
mod raster;
mod style;
mod svg;
mod viewport;

pub(crate) use canvas::Canvas;
pub(crate) use figure::Figure;
pub(crate) use panel::Panel;
pub(crate) use style::{Anchor, Colour, Stroke};
pub(crate) use svg::escaped;

/// The largest of 1, 2 or 5 times a power of ten that is at most `factor`, for the scale of a drawing.
pub(crate) fn round_factor(factor: f64) -> f64 {
    let power = 10_f64.powf(factor.log10().floor());
    let step = [5.0, 2.0].into_iter().find(|step| step * power <= factor).unwrap_or(1.0);
    crate::basics::trim(step * power)
}
