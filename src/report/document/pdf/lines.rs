//! Breaks text into lines.

use super::painter::Painter;
use crate::report::document::markup::{Script, runs};
use crate::report::plot::font::text_width;
use crate::report::plot::{Colour, Inscription, Xy};

/// The size of a subscript or a power, as a share of that of its text.
const SCRIPT_SIZE: f64 = 0.74;

#[derive(Debug, Clone, Copy)]
pub(super) struct Typeface {
    pub size: f64,
    pub colour: Colour,
    pub is_bold: bool,
}

impl Typeface {
    pub(super) const fn plain(size: f64) -> Self {
        Self { size, colour: Colour::INK, is_bold: false }
    }

    pub(super) const fn bold(size: f64) -> Self {
        Self { is_bold: true, ..Self::plain(size) }
    }

    pub(super) const fn grey(size: f64) -> Self {
        Self { colour: Colour::GREY, ..Self::plain(size) }
    }

    pub(super) fn line_height(self) -> f64 {
        1.35 * self.size
    }
}

#[derive(Debug, Clone, Copy)]
struct Letter {
    character: char,
    script: Script,
    width: f64,
}

/// Measured text in one typeface.
#[derive(Debug, Clone)]
pub(super) struct TextLine {
    letters: Vec<Letter>,
    pub typeface: Typeface,
}

impl TextLine {
    pub(super) fn new(text: &str, typeface: Typeface) -> Self {
        let mut line = Self { letters: Vec::new(), typeface };
        line.push(text, Script::Normal);
        line
    }

    /// With its subscripts and powers.
    pub(super) fn formula(text: &str, typeface: Typeface) -> Self {
        let mut line = Self::new("", typeface);
        runs(text).into_iter().for_each(|run| line.push(run.text, run.script));
        line
    }

    fn size(&self, script: Script) -> f64 {
        self.typeface.size * if script == Script::Normal { 1.0 } else { SCRIPT_SIZE }
    }

    fn push(&mut self, text: &str, script: Script) {
        for character in text.chars() {
            let width = text_width(character.encode_utf8(&mut [0; 4]), self.size(script));
            self.letters.push(Letter { character, script, width });
        }
    }

    /// Of its longest line, if it has several.
    pub(super) fn width(&self) -> f64 {
        let lines = self.letters.split(|letter| letter.character == '\n');
        lines.map(|line| line.iter().map(|letter| letter.width).sum()).fold(0.0, f64::max)
    }

    /// At least one line. A word that is longer than a line is cut.
    pub(super) fn wrapped(&self, room: f64) -> Vec<Self> {
        let mut lines = Vec::new();
        for mut rest in self.letters.split(|letter| letter.character == '\n') {
            loop {
                let (line, after) = rest.split_at(break_point(rest, room));
                lines.push(Self { letters: line.to_vec(), typeface: self.typeface });
                rest = &after[after.iter().take_while(|letter| letter.character == ' ').count()..];
                if rest.is_empty() {
                    break;
                }
            }
        }
        lines
    }

    /// From the top left corner of the line.
    pub(super) fn draw(&self, painter: &mut Painter, [mut x, top]: Xy) {
        let Typeface { size, colour, is_bold } = self.typeface;
        for run in self.letters.chunk_by(|a, b| a.script == b.script) {
            let script = run[0].script;
            let drop = match script {
                Script::Normal => 1.0,
                Script::Lowered => 1.2,
                Script::Raised => 0.62,
            };
            let inscription = Inscription {
                start: [x, top + drop * size],
                text: run.iter().map(|letter| letter.character).collect(),
                size: self.size(script),
                width: run.iter().map(|letter| letter.width).sum(),
                colour,
                upright: false,
            };
            painter.text(&inscription, is_bold);
            x += inscription.width;
        }
    }
}

/// How many letters go on a line: up to the last space or product sign that fits.
fn break_point(letters: &[Letter], room: f64) -> usize {
    let mut width = 0.0;
    let mut last_break = None;
    for (index, letter) in letters.iter().enumerate() {
        width += letter.width;
        // A number keeps its unit.
        if letter.character == ' ' && index > 0 && !letters[index - 1].character.is_ascii_digit() {
            last_break = Some(index);
        } else if width > room + 1e-6 {
            return last_break.unwrap_or(index.max(1));
        } else if letter.character == '·' && last_break.is_none_or(|space| index > space + 24) {
            last_break = Some(index + 1);
        }
    }
    letters.len()
}
