//! Panels stacked under a title.

use std::io;

use super::block::{MOST_LINES, TextBlock};
use super::canvas::{Canvas, Lettering};
use super::draw::draw_panel;
use super::panel::Panel;
use super::style::{Colour, PAGE_WIDTH, RIGHT_MARGIN, TEXT_SIZE};
use crate::basics::Language;
use crate::report::wording::{Wording, say};

const TITLE_SIZE: f64 = 30.0;
/// Above each heading, and below the last.
const HEADING_GAP: f64 = 16.0;

#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub title: Wording,
    pub subtitle: Wording,
    /// From the top.
    pub panels: Vec<StackedPanel>,
}

#[derive(Debug, Clone)]
pub(crate) struct StackedPanel {
    pub panel: Panel,
    /// In pixels. A legend adds its rows after the first.
    pub height: f64,
}

impl Panel {
    pub(crate) fn with_height(self, height: f64) -> StackedPanel {
        StackedPanel { panel: self, height }
    }
}

impl Figure {
    pub(crate) fn single(title: Wording, subtitle: Wording, panel: Panel) -> Self {
        let height = panel.natural_height();
        Self { title, subtitle, panels: vec![panel.with_height(height)] }
    }

    /// The canvas grows with each thing that is drawn on it.
    pub(crate) fn draw(&self, language: Language) -> io::Result<Canvas> {
        let mut canvas = Canvas::new(PAGE_WIDTH, 0.0, language);
        draw_heading(&mut canvas, &self.title, TITLE_SIZE, Colour::INK);
        draw_heading(&mut canvas, &self.subtitle, TEXT_SIZE, Colour::GREY);
        if canvas.height > 0.0 {
            canvas.height += HEADING_GAP;
        }
        for StackedPanel { panel, height } in &self.panels {
            draw_panel(&mut canvas, panel, *height)?;
        }
        if !canvas.left_out.is_empty() {
            let texts = canvas.left_out.join("; ");
            let note = say!("No room for: {texts}", "Не поместились надписи: {texts}", texts);
            draw_heading(&mut canvas, &note, TEXT_SIZE, Colour::GREY);
        }
        canvas.height = canvas.height.ceil() + 10.0;
        Ok(canvas)
    }
}

/// Adds a heading at the foot of the canvas. An empty one takes no room.
fn draw_heading(canvas: &mut Canvas, text: &Wording, size: f64, colour: Colour) {
    if text.is_empty() {
        return;
    }
    let room = PAGE_WIDTH - 2.0 * RIGHT_MARGIN;
    let block = TextBlock::shrunk(text.in_language(canvas.language), size, room, MOST_LINES);
    let middle = canvas.height + HEADING_GAP + block.height() / 2.0;
    block.draw(canvas, [RIGHT_MARGIN, middle], Lettering::flush_left(size, colour));
    canvas.height += (HEADING_GAP + block.height()).ceil();
}
