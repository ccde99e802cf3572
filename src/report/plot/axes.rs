//! The axes of a panel, with their grid, numbers and titles.

use std::io;

use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, IntoFont, RGBColor};

use super::backend::UNITS_PER_PIXEL;
use super::canvas::{Canvas, Lettering};
use super::panel::Panel;
use super::style::{Colour, RIGHT_MARGIN, SMALL_TEXT_SIZE, Stroke, TEXT_SIZE};
use super::viewport::{PlotEdges, Viewport};
use crate::report::wording::Wording;

/// The pixels under the plotting area for the numbers of the x axis.
pub(super) const X_NUMBERS_HEIGHT: f64 = 40.0;

pub(super) fn draw_axes(canvas: &mut Canvas, panel: &Panel, viewport: &Viewport) -> io::Result<()> {
    draw_grid(canvas, viewport, panel.downwards)?;
    let language = canvas.language;
    let values = viewport.values;
    if values.top * values.bottom < 0.0 && !panel.to_scale {
        let zero_line = viewport.path(&[[values.left, 0.0], [values.right, 0.0]]);
        canvas.line(&zero_line, Stroke { width: 1.2, ..Stroke::thin(Colour::GREY) });
    }
    let PlotEdges { left, top, right, bottom } = viewport.pixels;
    let centred = Lettering::centred(TEXT_SIZE, Colour::INK);
    canvas.text(
        [(left + right) / 2.0, bottom + 56.0],
        panel.x_label.in_language(language),
        centred,
    );
    let upright = Lettering { upright: true, ..centred };
    canvas.text([RIGHT_MARGIN, (top + bottom) / 2.0], panel.y_label.in_language(language), upright);
    Ok(())
}

fn draw_grid(canvas: &mut Canvas, viewport: &Viewport, downwards: bool) -> io::Result<()> {
    let PlotEdges { left, top, right, bottom } = viewport.pixels;
    let values = viewport.values;
    let units = |pixels: f64| (pixels * UNITS_PER_PIXEL) as i32;
    let rgb = |Colour { rgb: [red, green, blue], .. }: Colour| RGBColor(red, green, blue);
    // plotters wants values that rise up the page, so a downward axis is given to it negated.
    let sign = if downwards { -1.0 } else { 1.0 };
    let language = canvas.language;
    let tick = |value: f64, range: f64| {
        Wording::digits(tick(value, range)).in_language(language).to_owned()
    };
    let area = canvas
        .into_drawing_area()
        .shrink((0, units(top)), (units(right), units(bottom - top + X_NUMBERS_HEIGHT)));
    let mut chart = ChartBuilder::on(&area)
        .x_label_area_size(units(X_NUMBERS_HEIGHT))
        .y_label_area_size(units(left))
        .build_cartesian_2d(values.left..values.right, sign * values.bottom..sign * values.top)
        .map_err(io::Error::other)?;
    let font = ("sans-serif", SMALL_TEXT_SIZE * UNITS_PER_PIXEL).into_font();
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_labels(14)
        .y_labels(((bottom - top) / 36.0).clamp(5.0, 14.0) as usize)
        .x_label_formatter(&|x| tick(*x, values.right - values.left))
        .y_label_formatter(&|y| tick(sign * y, values.top - values.bottom))
        .set_all_tick_mark_size(units(6.0))
        .bold_line_style(RGBColor(228, 231, 235).stroke_width(units(1.0) as u32))
        .axis_style(rgb(Colour::GREY).stroke_width(units(1.2) as u32))
        .label_style(font.color(&rgb(Colour::INK)))
        .draw()
        .map_err(io::Error::other)
}

/// The number at a tick, without the rounding of its computation.
fn tick(value: f64, range: f64) -> String {
    if value.abs() < 1e-9 * range.abs() {
        return "0".into();
    }
    let value: f64 = format!("{value:.7e}").parse().unwrap_or(value);
    if (1e-5..1e7).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}
