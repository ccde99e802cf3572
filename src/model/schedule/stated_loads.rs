//! Loads that stand in a text with their units, as in `point load 250 kN at 3.0 m`.

use crate::input::sheet::folding::narrow;
use crate::input::sheet::unit_text::plain_unit;
use crate::input::syntax::units::{AREA_LOAD, FORCE, LINE_LOAD, Measure};

const LOAD_MEASURES: [&Measure; 3] = [&FORCE, &LINE_LOAD, &AREA_LOAD];
/// In Pa. A greater unit, such as MPa or kgf/cm2, is that of a strength.
const LARGEST_AREA_UNIT: f64 = 5e4;
const MOST_NUMBERS: usize = 20;

/// A load other than 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct StatedLoad {
    /// As it is written.
    pub number: f64,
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
    let load = |NumberInText { before, value, after }: NumberInText| {
        let word = after.split_whitespace().next()?.trim_end_matches([',', ';', '.', ')']);
        let unit = plain_unit(word)?;
        let measure = LOAD_MEASURES.into_iter().find(|measure| measure.size_of(&unit).is_ok())?;
        let is_stress = AREA_LOAD.size_of(&unit).is_ok_and(|size| size > LARGEST_AREA_UNIT);
        // `B2 N` is no force.
        let is_mark = before.ends_with(char::is_alphabetic) && word.chars().count() == 1;
        (value != Some(0.0) && !is_stress && !is_mark)
            .then_some(StatedLoad { number: value.unwrap_or(f64::NAN), measure })
    };
    numbers_in(&narrow(text)).filter_map(load).collect()
}
