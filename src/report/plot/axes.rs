//! The axes of a panel, with their grid, numbers and titles.

use std::io;
use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, IntoFont, RGBColor};

use super::backend::UNITS_PER_PIXEL;
use super::block::TextBlock;
use super::canvas::{Canvas, Lettering};
use super::font::text_width;
use super::panel::Panel;
use super::style::{
    Colour, LEFT_MARGIN, PAGE_WIDTH, RIGHT_MARGIN, SMALL_TEXT_SIZE, Stroke, TEXT_SIZE, Xy,
};
use super::viewport::{PlotEdges, Viewport};
use crate::basics::Language;
use crate::report::wording::Wording;

/// The pixels under the plotting area for the numbers of the x axis.
const X_NUMBERS_HEIGHT: f64 = 40.0;
/// The pixels between the title of the y axis and its ticks.
const Y_NUMBERS_WIDTH: f64 = 80.0;
/// The x of the middle of that title.
const Y_TITLE_MIDDLE: f64 = 30.0;
const MOST_TICKS: usize = 14;

fn x_title(panel: &Panel, language: Language) -> TextBlock {
    let room = PAGE_WIDTH - LEFT_MARGIN - RIGHT_MARGIN;
    TextBlock::shrunk(panel.x_label.in_language(language), TEXT_SIZE, room, 2)
}

/// The pixels that the x axis needs under the plotting area.
pub(super) fn height_below(panel: &Panel, language: Language) -> f64 {
    let title =
        if panel.x_label.is_empty() { 0.0 } else { x_title(panel, language).height() + 14.0 };
    X_NUMBERS_HEIGHT + title
}

/// In pixels; empty if the panel has none.
pub(super) fn zero_line(panel: &Panel, viewport: &Viewport) -> Vec<Xy> {
    let values = viewport.values;
    if values.top * values.bottom < 0.0 && !panel.to_scale {
        viewport.path(&[[values.left, 0.0], [values.right, 0.0]])
    } else {
        Vec::new()
    }
}

pub(super) fn draw_axes(canvas: &mut Canvas, panel: &Panel, viewport: &Viewport) -> io::Result<()> {
    draw_grid(canvas, panel, viewport)?;
    let language = canvas.language;
    canvas.line(&zero_line(panel, viewport), Stroke { width: 1.2, ..Stroke::thin(Colour::GREY) });
    let PlotEdges { left, top, right, bottom } = viewport.pixels;
    let centred = Lettering::centred(TEXT_SIZE, Colour::INK);
    let title = x_title(panel, language);
    let middle = bottom + X_NUMBERS_HEIGHT + 5.0 + title.height() / 2.0;
    title.draw(canvas, [(left + right) / 2.0, middle], centred);
    let title = TextBlock::shrunk(panel.y_label.in_language(language), TEXT_SIZE, bottom - top, 2);
    let upright = Lettering { upright: true, ..centred };
    title.draw(canvas, [Y_TITLE_MIDDLE, (top + bottom) / 2.0], upright);
    Ok(())
}

fn draw_grid(canvas: &mut Canvas, panel: &Panel, viewport: &Viewport) -> io::Result<()> {
    let PlotEdges { left, top, right, bottom } = viewport.pixels;
    let values = viewport.values;
    let units = |pixels: f64| (pixels * UNITS_PER_PIXEL) as i32;
    let rgb = |Colour { rgb: [red, green, blue], .. }: Colour| RGBColor(red, green, blue);
    // plotters wants values that rise up the page, so a downward axis is given to it negated.
    let sign = if panel.downwards { -1.0 } else { 1.0 };
    let language = canvas.language;
    let tick = |value: f64, range: f64| {
        Wording::digits(tick(value, range)).in_language(language).to_owned()
    };
    let x_range = values.right - values.left;
    let y_range = values.top - values.bottom;
    let x_number = |x: &f64| {
        let number = tick(*x, x_range);
        let end = viewport.pixel([*x, 0.0])[0] + text_width(&number, SMALL_TEXT_SIZE) / 2.0;
        let is_between_counts = panel.is_x_counted && (x - x.round()).abs() > 1e-6;
        if end < PAGE_WIDTH - 2.0 && !is_between_counts { number } else { String::new() }
    };
    let y_number = |y: &f64| tick(sign * y, y_range);
    let xs = values.left..values.right;
    let ys = sign * values.bottom..sign * values.top;
    // Long numbers stand further apart along x, and are smaller along y.
    let x_pitch = widest_number(&xs, MOST_TICKS, x_number) + 24.0;
    let x_count = (((right - left) / x_pitch) as usize).min(MOST_TICKS);
    let y_count = ((bottom - top) / 36.0).max(((bottom - top) / 24.0).min(5.0)) as usize;
    let y_count = y_count.clamp(1, MOST_TICKS);
    let y_share = (Y_NUMBERS_WIDTH / widest_number(&ys, y_count, y_number)).min(1.0);

    let area = canvas
        .into_drawing_area()
        .shrink((0, units(top)), (units(right), units(bottom - top + X_NUMBERS_HEIGHT)));
    let mut chart = ChartBuilder::on(&area)
        .x_label_area_size(units(X_NUMBERS_HEIGHT))
        .y_label_area_size(units(left))
        .build_cartesian_2d(xs, ys)
        .map_err(io::Error::other)?;
    let font = |share: f64| ("sans-serif", share * SMALL_TEXT_SIZE * UNITS_PER_PIXEL).into_font();
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_labels(x_count)
        .y_labels(y_count)
        .x_label_formatter(&x_number)
        .y_label_formatter(&y_number)
        .set_all_tick_mark_size(units(6.0))
        .bold_line_style(RGBColor(228, 231, 235).stroke_width(units(1.0) as u32))
        .axis_style(rgb(Colour::GREY).stroke_width(units(1.2) as u32))
        .x_label_style(font(1.0).color(&rgb(Colour::INK)))
        .y_label_style(font(y_share).color(&rgb(Colour::INK)))
        .draw()
        .map_err(io::Error::other)
}

/// The width of the widest number of an axis that has at most `count` ticks.
fn widest_number(range: &Range<f64>, count: usize, number: impl Fn(&f64) -> String) -> f64 {
    let ticks = RangedCoordf64::from(range.clone()).key_points(count);
    ticks.iter().map(|tick| text_width(&number(tick), SMALL_TEXT_SIZE)).fold(0.0, f64::max)
}

/// The number at a tick, without the rounding of its computation.
fn tick(value: f64, range: f64) -> String {
    if value.abs() < 1e-9 * range.abs() {
        return "0".into();
    }
    let value: f64 = format!("{value:.7e}").parse().unwrap_or(value);
    if (1e-5..1e7).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}
