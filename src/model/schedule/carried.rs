//! Whether a column that is not read may hold something that a floor member should have been given.

use super::labels::{is_label, tells_of_result};
use super::likeness::HeadingWords;
use super::stated_loads::{numbers_in, stated_loads};
use super::vocabulary::KnownParameter;
use crate::input::sheet::folding::{narrow, squashed};
use crate::input::sheet::marks::{is_dash, is_numeric, opens_note};
use crate::input::syntax::units::{self, MILLIMETRES, MOMENT, Measure, PERCENTAGE, UNIT_WEIGHT};

/// Besides loads, what describes a member or the actions on it: a screed, a torque, a density.
const TELLING_MEASURES: [&Measure; 4] = [&MILLIMETRES, &MOMENT, &UNIT_WEIGHT, &PERCENTAGE];
/// Squashed, as are the next.
const WORDS_FOR_NOTHING: [&str; 7] = ["none", "nil", "no", "n/a", "na", "нет", "отсутствует"];
const WORDS_FOR_UNKNOWN: [&str; 6] = ["tbc", "tbd", "tba", "?", "уточнить", "уточняется"];
/// As in `up to 3`. After more, a number is part of a remark.
const MOST_WORDS_BEFORE_VALUE: usize = 2;

/// What its heading says of the cells of a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum CarriedKind {
    /// Labels, remarks or results.
    Harmless,
    /// Loads, like the parameter.
    Load { parameter: usize },
    /// Other quantities, such as sizes or moments.
    Quantity,
    /// Neither a unit nor its words tell.
    Unexplained,
}

impl CarriedKind {
    /// `words` are those of the whole header over the column, without its `unit`.
    pub(super) fn of(
        heading: &str,
        words: &str,
        unit: Option<&str>,
        parameters: &[KnownParameter],
    ) -> Self {
        let heading_words = HeadingWords::new(words);
        let load = parameters.iter().position(|known| heading_words.may_be_load(unit, known));
        // The symbols of `N (kN)` and `M (kNm)` are taken for units too, which leaves no word.
        let is_symbol = unit.is_some() && !words.contains(char::is_alphanumeric);
        if let Some(parameter) = load {
            return Self::Load { parameter };
        } else if opens_note(heading) || is_label(words) && !is_symbol {
            return Self::Harmless;
        }
        match unit.filter(|unit| units::is_unit(unit)) {
            Some(unit) if is_of(&TELLING_MEASURES, unit) && !tells_of_result(words) => {
                Self::Quantity
            }
            Some(_) => Self::Harmless,
            None => Self::Unexplained,
        }
    }

    /// Whether a cell of such a column gives a value other than 0, or stands for one.
    pub(super) fn gives_value(self, cell: &str) -> bool {
        match self {
            Self::Harmless => false,
            _ if is_nothing(cell) => false,
            Self::Load { .. } | Self::Quantity => true,
            Self::Unexplained => is_numeric(cell) || is_unknown(cell) || states_number(cell),
        }
    }
}

fn is_of(measures: &[&Measure], unit: &str) -> bool {
    measures.iter().any(|measure| measure.size_of(unit).is_ok())
}

fn is_nothing(cell: &str) -> bool {
    // The digits of a unit, as in `0 kN/m2`, follow a letter.
    let is_zero = || {
        let mut pieces = cell.split(|sign: char| !sign.is_alphanumeric());
        let is_above_zero =
            |piece: &str| piece.trim_start_matches('0').starts_with(char::is_numeric);
        is_numeric(cell) && !pieces.any(is_above_zero)
    };
    cell.is_empty()
        || is_dash(cell)
        || is_zero()
        || WORDS_FOR_NOTHING.contains(&squashed(cell).as_str())
}

/// A formula without a result, an error such as `#REF!`, or a promise.
fn is_unknown(cell: &str) -> bool {
    cell.starts_with(['#', '=']) || WORDS_FOR_UNKNOWN.contains(&squashed(cell).as_str())
}

/// As `~3`, `approx 1.5` and `a tank on the roof, 50 kN` do, but not `XC1`, `S-101` or `Level 2`.
fn states_number(cell: &str) -> bool {
    !stated_loads(cell).is_empty()
        || numbers_in(&narrow(cell)).next().is_some_and(|first| leads_to_value(first.before))
}

/// Whether the text before a number leaves it a value, and not a part of a mark, a label or a remark.
fn leads_to_value(before: &str) -> bool {
    let is_mark = before.trim_end_matches(['-', '/', '_']).ends_with(char::is_alphabetic);
    let words: Vec<&str> =
        before.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).collect();
    !is_mark
        && words.len() <= MOST_WORDS_BEFORE_VALUE
        && !words.last().is_some_and(|word| is_label(word))
}
