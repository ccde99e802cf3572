//! What a number format adds to a number: a unit, a percent sign or a label.

use crate::input::sheet::unit_text::plain_unit;

/// Excel allows no longer a format.
const MOST_LETTERS: usize = 255;

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct NumberLabels {
    pub prefix: String,
    pub suffix: String,
    /// The power of ten by which the number that is shown exceeds the one that is stored.
    pub exponent: i32,
    /// Whether the labels depend on a condition.
    pub is_conditional: bool,
    /// Whether the labels are put around text too.
    pub is_for_text: bool,
}

impl NumberLabels {
    /// Reads the first section of an Excel format, such as `0%`, `0.0" tf/m"` or `0\ \m\m`.
    pub(super) fn of_format(code: &str) -> Self {
        let code: String = code.chars().take(MOST_LETTERS).collect();
        let code = code.replace("General", "0").replace("GENERAL", "0");
        let mut labels = Self::default();
        let mut has_digits = false;
        let mut has_condition = false;
        // Commas after the last digit divide by a thousand each.
        let mut commas = 0;
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            let mut label = String::new();
            match letter {
                ';' => break,
                '"' => label.extend(letters.by_ref().take_while(|&next| next != '"')),
                '\\' => label.extend(letters.next()),
                '_' | '*' => drop(letters.next()),
                '[' => {
                    let inside: String = letters.by_ref().take_while(|&next| next != ']').collect();
                    has_condition |= inside.starts_with(['<', '>', '=']);
                    label.extend(inside.strip_prefix('$').and_then(|sign| sign.split('-').next()));
                }
                '0' | '#' | '?' | '@' => {
                    labels.is_for_text |= letter == '@';
                    // What stands between digits, as in a fraction or an exponent, is no label.
                    labels.suffix.retain(|sign| sign == '%');
                    has_digits = true;
                    commas = 0;
                }
                ',' => commas += i32::from(has_digits),
                '.' => {}
                '%' => {
                    labels.exponent += 2;
                    label.push('%');
                }
                other => label.push(other),
            }
            *(if has_digits { &mut labels.suffix } else { &mut labels.prefix }) += &label;
        }
        labels.exponent -= 3 * commas;
        labels.is_conditional = has_condition && code.contains(['"', '\\', '%']);
        if has_digits { labels.tidied() } else { Self { prefix: String::new(), ..labels } }
    }

    /// Drops labels that say nothing, such as padding and signs, and puts a unit after its number.
    pub(super) fn tidied(mut self) -> Self {
        for label in [&mut self.prefix, &mut self.suffix] {
            if !label.contains(|sign: char| sign.is_alphabetic() || "%‰⌀∅\"'".contains(sign))
            {
                label.clear();
            }
        }
        self.prefix = self.prefix.trim_start().into();
        // A single letter before a number is a mark, as in `M300` or `T20`.
        let is_unit =
            plain_unit(&self.prefix).is_some_and(|unit| unit == "%" || unit.chars().count() > 1);
        if is_unit && self.suffix.is_empty() && !self.prefix.ends_with('-') {
            self.suffix = format!(" {}", std::mem::take(&mut self.prefix).trim());
        }
        self
    }
}
