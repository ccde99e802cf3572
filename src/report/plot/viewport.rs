//! The map from a panel's values to pixels.

use super::panel::{Backdrop, Mark, Panel};
use super::style::{LEFT_MARGIN, PAGE_WIDTH, RIGHT_MARGIN, Xy};
use crate::basics::Bounds;
use crate::section::bounds;

/// The pixels left free for labels around the marks, across the page and down it.
const LABEL_ROOM: Xy = [90.0, 76.0];

/// The edges of the plotting area, in pixels or in a panel's values.
#[derive(Debug, Clone, Copy)]
pub(super) struct PlotEdges {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub(super) struct Viewport {
    pub pixels: PlotEdges,
    pub values: PlotEdges,
}

impl Viewport {
    /// Ranges of values that hold every mark of a panel, with room for labels.
    pub(super) fn new(panel: &Panel, pixels: PlotEdges) -> Self {
        let width = pixels.right - pixels.left;
        let height = pixels.bottom - pixels.top;
        if matches!(panel.backdrop, Backdrop::Paper) {
            return Self { pixels, values: PlotEdges { top: 0.0, bottom: height, ..pixels } };
        }
        let [x, y] = panel.marked_ranges();
        let mut x_per_pixel = spread(x) / (width - LABEL_ROOM[0]);
        let mut y_per_pixel = spread(y) / (height - LABEL_ROOM[1]);
        if panel.to_scale {
            x_per_pixel = x_per_pixel.max(y_per_pixel);
            y_per_pixel = x_per_pixel;
        }
        let x_middle = (x.least + x.greatest) / 2.0;
        let y_middle = (y.least + y.greatest) / 2.0;
        let x = match panel.x_range {
            Some([left, right]) => Bounds::new(left, right),
            None => around(x_middle, 0.5 * width * x_per_pixel),
        };
        let y = match panel.backdrop {
            Backdrop::Sketch(heights) => heights,
            _ => around(y_middle, 0.5 * height * y_per_pixel),
        };
        let values = PlotEdges {
            left: x.least,
            right: x.greatest,
            top: if panel.downwards { y.least } else { y.greatest },
            bottom: if panel.downwards { y.greatest } else { y.least },
        };
        Self { pixels, values }
    }

    /// Pixels for each unit of x.
    pub(super) fn x_scale(&self) -> f64 {
        (self.pixels.right - self.pixels.left) / (self.values.right - self.values.left)
    }

    fn y_scale(&self) -> f64 {
        (self.pixels.bottom - self.pixels.top) / (self.values.bottom - self.values.top)
    }

    pub(super) fn pixel(&self, [x, y]: Xy) -> Xy {
        [
            self.pixels.left + (x - self.values.left) * self.x_scale(),
            self.pixels.top + (y - self.values.top) * self.y_scale(),
        ]
    }

    pub(super) fn path(&self, points: &[Xy]) -> Vec<Xy> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }
}

/// The size of a range. One that is all rounding counts as 1, so that it shows as the zero that it is.
fn spread(range: Bounds) -> f64 {
    let spread = range.greatest - range.least;
    if spread > 1e-9 { spread } else { 1.0 }
}

fn around(middle: f64, half: f64) -> Bounds {
    Bounds::new(middle - half, middle + half)
}

impl Panel {
    /// A drawing to scale is only as tall as its width allows.
    pub(crate) fn natural_height(&self) -> f64 {
        let [x, y] = self.marked_ranges();
        let width = PAGE_WIDTH - LEFT_MARGIN - RIGHT_MARGIN - LABEL_ROOM[0];
        let needed = width * (y.greatest - y.least) / (x.greatest - x.least) + 200.0;
        if self.to_scale && needed < 900.0 { needed.max(380.0) } else { 900.0 }
    }

    /// The ranges of x and y that the marks cover.
    fn marked_ranges(&self) -> [Bounds; 2] {
        let mut extremes: Vec<Xy> = Vec::new();
        for mark in &self.marks {
            match mark {
                Mark::Line { points, .. } | Mark::Fill { corners: points, .. }
                    if !points.is_empty() =>
                {
                    extremes.extend(bounds(points));
                }
                Mark::Dot { at, .. } | Mark::Disc { at, .. } | Mark::Label { near: at, .. } => {
                    extremes.push(*at);
                }
                _ => {}
            }
        }
        if extremes.is_empty() {
            extremes.push([0.0, 0.0]);
        }
        let [low, high] = bounds(&extremes);
        [0, 1].map(|axis| Bounds::new(low[axis], high[axis]))
    }
}
