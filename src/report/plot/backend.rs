//! Lets plotters draw axes on a [`Canvas`].

use std::convert::Infallible;

use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};

use super::canvas::{Canvas, Lettering};
use super::font::text_width;
use super::style::{Colour, Stroke, Xy};

/// plotters rounds to whole units, so it is given this many to a pixel.
pub(super) const UNITS_PER_PIXEL: f64 = 10.0;

type DrawResult = Result<(), DrawingErrorKind<Infallible>>;

fn pixel((x, y): BackendCoord) -> Xy {
    [f64::from(x) / UNITS_PER_PIXEL, f64::from(y) / UNITS_PER_PIXEL]
}

fn colour(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> Colour {
    Colour { rgb: [red, green, blue], opacity: alpha }
}

/// Axes need only lines and text.
impl DrawingBackend for &mut Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        ((self.width * UNITS_PER_PIXEL) as u32, (self.height * UNITS_PER_PIXEL) as u32)
    }

    fn ensure_prepared(&mut self) -> DrawResult {
        Ok(())
    }

    fn present(&mut self) -> DrawResult {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, ink: BackendColor) -> DrawResult {
        self.disc(pixel(point), 0.5 / UNITS_PER_PIXEL, colour(ink));
        Ok(())
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> DrawResult {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> DrawResult {
        let stroke = Stroke {
            colour: colour(style.color()),
            width: f64::from(style.stroke_width()) / UNITS_PER_PIXEL,
            dashed: false,
        };
        self.line(&path.into_iter().map(pixel).collect::<Vec<_>>(), stroke);
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        at: BackendCoord,
    ) -> DrawResult {
        let across = match style.anchor().h_pos {
            HPos::Left => 0.0,
            HPos::Center => 0.5,
            HPos::Right => 1.0,
        };
        let down = match style.anchor().v_pos {
            VPos::Top => 0.0,
            VPos::Center => 0.5,
            VPos::Bottom => 1.0,
        };
        let upright = matches!(style.transform(), FontTransform::Rotate270);
        self.text(
            pixel(at),
            text,
            Lettering {
                size: style.size() / UNITS_PER_PIXEL,
                colour: colour(style.color()),
                anchor: [across, down],
                upright,
            },
        );
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        Ok((text_width(text, style.size()) as u32, style.size() as u32))
    }
}
