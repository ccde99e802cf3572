//! Units among other words: in headings, formats and notes.

use super::folding::{folded_words, narrow};
use crate::input::syntax::units::is_unit;

/// A unit's symbol, and the ways to spell it out.
struct SpeltUnit {
    symbol: &'static str,
    words: &'static [&'static str],
}

const SPELT_UNITS: &[SpeltUnit] = &[
    SpeltUnit {
        symbol: "m",
        words: &["metre", "metres", "meter", "meters", "метры", "метрах", "lm", "пм"],
    },
    SpeltUnit {
        symbol: "cm", words: &["centimetres", "centimeters", "сантиметры", "сантиметрах"]
    },
    SpeltUnit {
        symbol: "mm", words: &["millimetres", "millimeters", "миллиметры", "миллиметрах"]
    },
    SpeltUnit { symbol: "in", words: &["inch", "inches"] },
    SpeltUnit { symbol: "ft", words: &["foot", "feet"] },
    SpeltUnit {
        symbol: "tf", words: &["tonne", "tonnes", "тонн", "тонны", "тоннах"]
    },
    SpeltUnit { symbol: "kip/ft", words: &["klf"] },
    SpeltUnit { symbol: "lbf/ft", words: &["plf"] },
    SpeltUnit { symbol: "%", words: &["percent", "pct", "проценты", "процентах"] },
];
/// The ways to write a running metre.
const RUNNING_METRES: &[&str] = &["пог. м", "пог.м", "п.м", "м.п", "м пог", "m run"];
/// Units that are not converted, and so must not pass for notes.
const OTHER_UNITS: &[&str] = &[
    "dm",
    "дм",
    "dan",
    "дан",
    "ton",
    "tons",
    "kp",
    "mp",
    "psf",
    "ksf",
    "lbs",
    "yd",
    "yards",
    "µm",
    "thousands",
    "тыс",
    "kilonewtons",
    "newtons",
    "kilograms",
    "permille",
];
const SCALING_WORDS: &[&str] =
    &["kilo", "mega", "centi", "milli", "thousand", "thousands", "кило", "тыс"];
/// The most words before a unit in a heading.
const MOST_WORDS: usize = 12;
const MOST_WORDS_OF_NOTE: usize = 500;

/// Whether a text only says that a column counts things.
pub(crate) fn is_count(text: &str) -> bool {
    let word = text.trim().trim_end_matches('.').to_lowercase();
    ["pcs", "no", "nos", "nr", "ea", "qty", "шт"].contains(&word.as_str())
}

/// The unit that a text is, as `kN/m`, `in mm` and `tonnes per metre` are.
pub(crate) fn plain_unit(text: &str) -> Option<String> {
    let text = text.trim();
    let text = text.strip_prefix("in ").or(text.strip_prefix("в ")).unwrap_or(text).trim();
    let mut lower = text.to_lowercase();
    // These would be read as products of metres, inches, newtons and tonnes.
    if text.len() > 60 || ["min", "int", "tin", "mint"].contains(&lower.trim_end_matches('.')) {
        return None;
    }
    if is_unit(text) {
        return Some(text.into());
    }
    lower = with_plain_metres(lower);
    let mut symbols = String::new();
    for piece in lower.split_inclusive(|letter: char| !letter.is_alphabetic()) {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphabetic());
        let spelt = SPELT_UNITS.iter().find(|unit| unit.words.contains(&word));
        symbols += spelt.map_or(word, |unit| unit.symbol);
        symbols += &piece[word.len()..];
    }
    (symbols != text && is_unit(&symbols)).then_some(symbols)
}

fn with_plain_metres(mut text: String) -> String {
    for running in RUNNING_METRES {
        if text.contains(running) {
            text = text.replace(running, "m");
        }
    }
    text
}

/// A text that ends in a unit.
pub(super) struct TrailingUnit<'a> {
    pub before: &'a str,
    pub unit: String,
}

/// Splits `depth cm`, `moment_knm`, `Dead / kN/m` or `Loads in tf/m` before its unit.
pub(super) fn trailing_unit(text: &str) -> Option<TrailingUnit<'_>> {
    for (at, _) in text.match_indices([' ', '_', '/']).take(MOST_WORDS) {
        let tail = text[at..].replace('_', " ");
        if let Some(unit) = plain_unit(tail.trim_start_matches([' ', '/', '-', '–'])) {
            let before = &text[..at];
            let start = before.rfind([' ', '_']).map_or(0, |mark| mark + 1);
            if is_parted_prefix(&before[start..], &unit) {
                let unit = format!("{} {unit}", &before[start..]);
                return Some(TrailingUnit { before: &before[..start], unit });
            }
            return Some(TrailingUnit { before, unit });
        }
    }
    None
}

/// Whether a word scales the unit after it, as in `k N/m`, which must not be read as N/m.
fn is_parted_prefix(word: &str, unit: &str) -> bool {
    let word = word.trim_end_matches('.').to_lowercase();
    let unit = unit.to_lowercase();
    match word.as_str() {
        "k" | "к" | "da" => unit.starts_with(['n', 'н', 'p', 'п']),
        "c" | "с" => unit == "m" || unit == "м",
        word => SCALING_WORDS.contains(&word),
    }
}

/// The unit in a bracket, or `None` if it is only a note. What looks like a unit but is not known
/// is given as it stands, so that it is refused wherever it is used.
pub(super) fn unit_of_aside(aside: &str) -> Option<String> {
    let aside = aside.trim();
    if let Some(unit) = plain_unit(aside) {
        return Some(unit);
    }
    if let Some(TrailingUnit { before, unit }) = trailing_unit(aside)
        && !resembles_unit(before)
        && !before.contains(char::is_numeric)
        && !aside[before.len()..].starts_with('/')
    {
        return Some(unit);
    }
    resembles_unit(aside).then(|| aside.into())
}

/// Whether a text is nothing but a unit that is not converted, such as `daN/m` or `ton`.
pub(super) fn is_unknown_unit(text: &str) -> bool {
    let is_other = OTHER_UNITS.contains(&text.to_lowercase().as_str());
    is_other || text.contains('/') && !text.contains(' ') && resembles_unit(text)
}

fn resembles_unit(text: &str) -> bool {
    let factor = text.trim_start_matches(['x', 'х', '×', '*', '/', '÷', ' ']);
    let is_unit_word = |word: &String| {
        let symbol = word.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let is_common_word = ["in", "n", "t", "т", "н"].contains(&symbol) && !text.contains('/');
        OTHER_UNITS.contains(&symbol) || !is_common_word && plain_unit(symbol).is_some()
    };
    factor.starts_with("10")
        || ["\"", "'", "″", "′"].contains(&text)
        || text.contains(['%', '‰'])
        || text != "n/a" && folded_words(text).iter().any(is_unit_word)
}

/// The units that a title or a note declares, as in `All loads in tf/m`. That of a quantity, as in
/// `Cover 35 mm`, declares nothing.
pub(crate) fn declared_units(text: &str) -> Vec<String> {
    let text = with_plain_metres(narrow(text).replace(" per ", "/"));
    // A mark of punctuation parts a unit from any number before it, as in `Level 2, tf/m`.
    let spaced = text.replace([',', ';', ':', '(', ')', '[', ']', '='], " , ");
    let mut units: Vec<String> = Vec::new();
    let mut previous = "";
    for word in spaced.split_whitespace().take(MOST_WORDS_OF_NOTE) {
        let word = word.trim_end_matches('.');
        let is_introduced = ["in", "в"].contains(&previous) || word.len() == text.trim().len();
        let is_common_word = word.eq_ignore_ascii_case("in") || word.chars().count() == 1;
        let is_of_quantity = previous.ends_with(char::is_numeric);
        if (is_introduced || !is_common_word) && !is_of_quantity {
            units.extend(plain_unit(word).filter(|unit| !units.contains(unit)));
        }
        previous = word;
    }
    units
}
