//! Panels stacked under a title.

use std::io;

use super::canvas::{Canvas, Lettering};
use super::draw::draw_panel;
use super::font::text_width;
use super::panel::Panel;
use super::style::{Colour, PAGE_WIDTH, RIGHT_MARGIN, TEXT_SIZE};
use crate::basics::Language;
use crate::report::wording::Wording;

#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub title: Wording,
    pub subtitle: Wording,
    /// From the top, each with its height.
    pub panels: Vec<(Panel, f64)>,
}

impl Figure {
    pub(crate) fn single(
        title: impl Into<Wording>,
        subtitle: impl Into<Wording>,
        panel: Panel,
    ) -> Self {
        let height = panel.natural_height();
        Self { title: title.into(), subtitle: subtitle.into(), panels: vec![(panel, height)] }
    }

    pub(crate) fn draw(&self, language: Language) -> io::Result<Canvas> {
        let mut top = if self.subtitle.is_empty() { 70.0 } else { 105.0 };
        let panels_height: f64 = self.panels.iter().map(|(_, height)| height).sum();
        let mut canvas = Canvas::new(PAGE_WIDTH, top + panels_height + 10.0, language);
        draw_heading(&mut canvas, self.title.in_language(language), 40.0, 30.0, Colour::INK);
        draw_heading(
            &mut canvas,
            self.subtitle.in_language(language),
            80.0,
            TEXT_SIZE,
            Colour::GREY,
        );
        for (panel, height) in &self.panels {
            draw_panel(&mut canvas, panel, top, *height)?;
            top += height;
        }
        Ok(canvas)
    }
}

/// A line of text, which shrinks by up to half to fit the page.
fn draw_heading(canvas: &mut Canvas, text: &str, y: f64, size: f64, colour: Colour) {
    let room = PAGE_WIDTH - 2.0 * RIGHT_MARGIN;
    let fitted = size * (room / text_width(text, size)).clamp(0.5, 1.0);
    canvas.text([RIGHT_MARGIN, y], text, Lettering::flush_left(fitted, colour));
}
