//! The legend of a panel: rows above the plotting area, where it can hide nothing.

use super::block::TextBlock;
use super::canvas::{Canvas, Lettering};
use super::panel::{LegendEntry, Swatch};
use super::style::{Colour, LEFT_MARGIN, PAGE_WIDTH, RIGHT_MARGIN, SMALL_TEXT_SIZE, Xy};
use crate::basics::Language;

const SWATCH_WIDTH: f64 = 44.0;
/// From the start of a swatch to that of its name.
const NAME_INDENT: f64 = SWATCH_WIDTH + 10.0;
const ENTRY_GAP: f64 = 30.0;
const ROW_GAP: f64 = 8.0;
pub(super) const ROW_HEIGHT: f64 = SMALL_TEXT_SIZE + ROW_GAP;

struct PlacedEntry {
    /// Where its swatch starts, with y from the top of the panel.
    start: Xy,
    swatch: Swatch,
    name: TextBlock,
}

pub(super) struct Legend {
    entries: Vec<PlacedEntry>,
    pub height: f64,
}

impl Legend {
    pub(super) fn new(entries: &[LegendEntry], language: Language) -> Self {
        let right = PAGE_WIDTH - RIGHT_MARGIN;
        let room = right - LEFT_MARGIN - NAME_INDENT;
        let mut legend = Self { entries: Vec::new(), height: 0.0 };
        let mut x = f64::INFINITY;
        let mut y = 0.0;
        for LegendEntry { name, swatch } in entries {
            let name = TextBlock::new(name.in_language(language), SMALL_TEXT_SIZE, room, 2);
            // A name of two lines has its row to itself.
            let width = NAME_INDENT + if name.first_to_last() > 0.0 { room } else { name.width() };
            if x + width > right {
                x = LEFT_MARGIN;
                y = legend.height + ROW_GAP + name.height() / 2.0;
                legend.height += ROW_GAP + name.height();
            }
            legend.entries.push(PlacedEntry { start: [x, y], swatch: *swatch, name });
            x += width + ENTRY_GAP;
        }
        legend
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, top: f64) {
        for PlacedEntry { start: [left, below_top], swatch, name } in &self.entries {
            let y = top + below_top;
            let right = left + SWATCH_WIDTH;
            match *swatch {
                Swatch::Line(stroke) => canvas.line(&[[*left, y], [right, y]], stroke),
                Swatch::Dot(colour) => canvas.disc([right - 8.0, y], 7.0, colour),
                Swatch::Patch(colour) => canvas.fill(
                    &[[*left, y - 8.0], [right, y - 8.0], [right, y + 8.0], [*left, y + 8.0]],
                    colour,
                ),
            }
            let lettering = Lettering::flush_left(SMALL_TEXT_SIZE, Colour::INK);
            name.draw(canvas, [left + NAME_INDENT, y], lettering);
        }
    }
}
