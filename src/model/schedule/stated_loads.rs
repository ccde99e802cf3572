//! Loads that stand in a text with their units, as in `point load 250 kN at 3.0 m`.

use crate::input::sheet::folding::{folded_words, narrow};
use crate::input::sheet::unit_text::plain_unit;
use crate::input::syntax::units::{AREA_LOAD, FORCE, LINE_LOAD, Measure, UNIT_WEIGHT};

const LOAD_MEASURES: [&Measure; 3] = [&FORCE, &LINE_LOAD, &AREA_LOAD];
/// In Pa. A greater unit, such as MPa or kgf/cm2, is that of a strength.
const LARGEST_AREA_UNIT: f64 = 5e4;
const LOAD_STEMS: [&str; 7] = ["kn/", "knm", "кн/", "кнм", "кг/", "кгс/", "psf"];
/// Folded words which say that a load comes on top of the others.
const WORDS_FOR_MORE: [&str; 13] = [
    "add",
    "added",
    "addition",
    "additional",
    "extra",
    "plus",
    "each",
    "also",
    "x",
    "плюс",
    "еще",
    "дополнительно",
    "дополнительная",
];
const MOST_NUMBERS: usize = 20;

/// A load other than 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct StatedLoad {
    /// As it is written. `None` if it cannot be one that the member has: it is negative, or added.
    pub number: Option<f64>,
    pub measure: &'static Measure,
}

/// A number, and the text on either side of it.
pub(super) struct NumberInText<'a> {
    pub before: &'a str,
    pub value: Option<f64>,
    pub after: &'a str,
}

/// The first numbers of a text.
pub(super) fn numbers_in(text: &str) -> impl Iterator<Item = NumberInText<'_>> {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let starts = text.match_indices(is_digit).map(|(at, _)| at);
    let continues =
        move |before: &str| before.strip_suffix(['.', ',']).unwrap_or(before).ends_with(is_digit);
    starts.filter(move |&at| !continues(&text[..at])).take(MOST_NUMBERS).map(move |at| {
        let (before, rest) = text.split_at(at);
        let after = rest.trim_start_matches(|sign: char| is_digit(sign) || ".,".contains(sign));
        let digits = rest[..rest.len() - after.len()].trim_end_matches(['.', ',']);
        NumberInText { before, value: digits.replace(',', ".").parse().ok(), after }
    })
}

pub(super) fn stated_loads(text: &str) -> Vec<StatedLoad> {
    let text = narrow(text);
    let is_added =
        || folded_words(&text).iter().any(|word| WORDS_FOR_MORE.contains(&word.as_str()));
    let load = |NumberInText { before, value, after }: NumberInText| {
        let word = after.trim_start().split([' ', '@', '(', ')', ',', ';', '-']).next()?;
        let measure = measure_of(word.trim_end_matches('.'))?;
        let number = value.filter(|_| !before.ends_with('-') && !is_added());
        (value != Some(0.0)).then_some(StatedLoad { number, measure })
    };
    numbers_in(&text).filter_map(load).collect()
}

/// The kind of load that a word is the unit of. One that only starts like such a unit, as `kN/sqm`
/// and `kNm` do, counts as a force.
fn measure_of(word: &str) -> Option<&'static Measure> {
    let unit = plain_unit(word);
    let size_in = |measure: &Measure| measure.size_of(unit.as_deref()?).ok();
    let is_stress = size_in(&AREA_LOAD).is_some_and(|size| size > LARGEST_AREA_UNIT);
    // `Level 3 N` is north.
    if is_stress || size_in(&UNIT_WEIGHT).is_some() || word == "N" {
        return None;
    }
    let lower = word.to_lowercase();
    let starts_alike = LOAD_STEMS.iter().any(|stem| lower.starts_with(stem));
    let known = LOAD_MEASURES.into_iter().find(|measure| size_in(measure).is_some());
    known.or(starts_alike.then_some(&FORCE))
}
