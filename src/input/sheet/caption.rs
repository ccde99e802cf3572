//! One cell of a header: a name, a unit, or both, with any notes in brackets.

use super::folding::narrow;
use super::unit_text::{is_unknown_unit, plain_unit, trailing_unit, unit_of_aside};

/// A longer text, in bytes, is no heading.
const LONGEST: usize = 400;

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Caption {
    /// Empty if the cell holds only a unit or a note.
    pub name: String,
    /// It may be one that is not known.
    pub unit: Option<String>,
}

impl Caption {
    /// Reads `Depth (cm)`, `depth_cm`, `live (char.), kN/m`, `Loads in tf/m` or `[mm]`. A text that
    /// `is_name` accepts is a name as a whole, though it may end like a unit.
    pub(crate) fn parse(text: &str, is_name: impl Fn(&str) -> bool) -> Self {
        let text = narrow(&text[..text.floor_char_boundary(LONGEST)]);
        let text = text.trim().trim_start_matches('$');
        if text.is_empty() || is_name(text) {
            return Self { name: text.into(), unit: None };
        }
        let Bracketed { outside, inside } = Bracketed::split(text);
        let mut parts = outside.split([',', ';', ':']);
        let mut name = parts.next().unwrap_or_default().trim();
        let mut units = Vec::new();
        if !is_name(name) {
            if let Some(unit) = plain_unit(name) {
                units.push(unit);
                name = "";
            } else if is_unknown_unit(name) && !name.split('/').any(&is_name) {
                units.push(name.into());
                name = "";
            } else if let Some(trailing) = trailing_unit(name) {
                units.push(trailing.unit);
                name = trailing.before.trim();
            }
        }
        units.extend(parts.chain(inside.split([',', ';'])).filter_map(unit_of_aside));
        units.dedup();
        Self { name: name.into(), unit: (!units.is_empty()).then(|| units.join(" or ")) }
    }
}

/// A text, parted at its brackets.
struct Bracketed {
    outside: String,
    /// The contents of each bracket, with a semicolon after it.
    inside: String,
}

impl Bracketed {
    fn split(text: &str) -> Self {
        let mut parts = Self { outside: String::new(), inside: String::new() };
        let mut depth = 0_usize;
        for letter in text.chars() {
            match letter {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => {
                    depth = depth.saturating_sub(1);
                    parts.inside.push(';');
                }
                _ if depth > 0 => parts.inside.push(letter),
                _ => parts.outside.push(letter),
            }
        }
        parts
    }
}
