//! Text broken into lines that fit a width. Sizes are in pixels.

use super::canvas::{Canvas, Lettering};
use super::font::{printable, text_width};
use super::style::{TEXT_SIZE, Xy};
use crate::report::wording::Wording;

/// From one line to the next, as a share of the size.
const LINE_PITCH: f64 = 1.15;
/// A text that needs more lines than this ends in an ellipsis.
pub(super) const MOST_LINES: usize = 4;

pub(super) struct TextBlock {
    lines: Vec<String>,
    size: f64,
}

impl TextBlock {
    pub(super) fn new(text: &str, size: f64, room: f64, most_lines: usize) -> Self {
        let text: String = text.trim().chars().map(printable).collect();
        let fits = |line: &str| text_width(line.trim_end(), size) <= room + 1e-6;
        let mut lines: Vec<String> = Vec::new();
        for piece in pieces(&text, &fits) {
            let is_full = lines.len() == most_lines;
            match lines.last_mut() {
                Some(line) if fits(&(line.clone() + piece)) => *line += piece,
                Some(line) if is_full => {
                    while !fits(&(line.clone() + "…")) && line.pop().is_some() {}
                    line.push('…');
                    break;
                }
                _ => lines.push(piece.into()),
            }
        }
        Self { lines: lines.iter().map(|line| line.trim_end().into()).collect(), size }
    }

    /// Shrinks by up to a fifth before it takes a second line.
    pub(super) fn shrunk(text: &str, size: f64, room: f64, most_lines: usize) -> Self {
        let share = (room / text_width(text, size)).clamp(0.8, 1.0);
        Self::new(text, share * size, room, most_lines)
    }

    pub(super) fn width(&self) -> f64 {
        self.lines.iter().map(|line| text_width(line, self.size)).fold(0.0, f64::max)
    }

    pub(super) fn height(&self) -> f64 {
        if self.lines.is_empty() { 0.0 } else { self.size + self.first_to_last() }
    }

    /// The distance from the first line to the last.
    pub(super) fn first_to_last(&self) -> f64 {
        self.lines.len().saturating_sub(1) as f64 * LINE_PITCH * self.size
    }

    /// Draws it at its size, with its lines evenly either side of a position.
    pub(super) fn draw(&self, canvas: &mut Canvas, [x, y]: Xy, lettering: Lettering) {
        for (index, line) in self.lines.iter().enumerate() {
            let offset = index as f64 * LINE_PITCH * self.size - self.first_to_last() / 2.0;
            let at = if lettering.upright { [x + offset, y] } else { [x, y + offset] };
            canvas.text(at, line, Lettering { size: self.size, ..lettering });
        }
    }
}

/// What no line is broken within: clauses, or the words of one that is too long, or their letters.
fn pieces<'a>(text: &'a str, fits: &impl Fn(&str) -> bool) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    for clause in text.split_inclusive(", ") {
        if fits(clause) {
            pieces.push(clause);
            continue;
        }
        for word in clause.split_inclusive(' ') {
            if fits(word) {
                pieces.push(word);
            } else {
                pieces.extend(word.split_inclusive(|_| true));
            }
        }
    }
    pieces
}

/// The width and height that hold a paragraph of a panel, whatever the language.
pub(crate) fn paragraph_size(text: &Wording, room: f64) -> Xy {
    let Wording { english, russian } = text;
    let blocks = [english, russian].map(|text| TextBlock::new(text, TEXT_SIZE, room, MOST_LINES));
    [TextBlock::width, TextBlock::height].map(|size| blocks.iter().map(size).fold(0.0, f64::max))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str, widest: &str, most_lines: usize) -> Vec<String> {
        TextBlock::new(text, 20.0, text_width(widest, 20.0), most_lines).lines
    }

    #[test]
    fn lines_break_after_commas_then_at_spaces_then_anywhere() {
        assert_eq!(lines("11 11, 22 22", "00 00, 00", 4), ["11 11,", "22 22"]);
        assert_eq!(lines("11 22 33", "00 00", 4), ["11 22", "33"]);
        assert_eq!(lines("1234567", "0000", 4), ["1234", "567"]);
    }

    #[test]
    fn what_is_left_out_is_marked() {
        assert_eq!(lines("123456789", "0000", 2), ["1234", "56…"]);
    }
}
