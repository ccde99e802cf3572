//! What the text of a cell looks like: a ditto, a dash, a number, a total or a note.

use super::folding::{folded_words, narrow, squashed};
use super::unit_text::plain_unit;
use crate::input::syntax::number::{self, Decimals, NumberError};

const DITTO_WORDS: &[&str] =
    &["тоже", "тож", "ditto", "do", "idem", "same", "sameasabove", "asabove", "同上"];
const DITTO_SIGNS: &[&str] =
    &["\"", "\"\"", "''", "〃", "″", "“", "”", "„", "»", "«", "«»", "//", ",,", "’’", "↑"];
const TOTAL_WORDS: &[&str] = &["total", "totals", "subtotal", "sum", "итого", "итог", "всего", "σ"];
/// The words that open notes and signatures.
const NOTE_WORDS: &[&str] = &[
    "note",
    "notes",
    "nb",
    "remarks",
    "legend",
    "checked",
    "prepared",
    "approved",
    "designed",
    "drawn",
    "signed",
    "date",
    "примечание",
    "примечания",
    "прим",
    "проверил",
    "разработал",
    "разраб",
    "составил",
    "выполнил",
    "утвердил",
    "гип",
    "дата",
];

/// Whether a cell says "as above".
pub(crate) fn is_ditto(cell: &str) -> bool {
    if cell.is_empty() || cell.len() > 24 || cell.starts_with(|first: char| first.is_ascii_digit())
    {
        return false;
    }
    let text = squashed(cell);
    DITTO_SIGNS.contains(&text.as_str()) || DITTO_WORDS.contains(&text.as_str())
}

pub(crate) fn is_dash(cell: &str) -> bool {
    !cell.is_empty() && cell.chars().all(|mark| "-–—−‒―－".contains(mark))
}

/// Whether a cell is a number and nothing else, even if its decimal mark is in doubt.
pub(crate) fn is_number(cell: &str) -> bool {
    cell.contains(|letter: char| letter.is_ascii_digit())
        && number::parse(cell, Decimals::Mixed) != Err(NumberError::NotANumber)
}

/// Whether a cell is meant as a number or a list of them, be it well written or not.
pub(crate) fn is_numeric(cell: &str) -> bool {
    let start =
        cell.trim_start_matches(['[', '(', '{', '-', '−', '+', '.', '"', 'Ø', 'ø', '⌀', ' ']);
    start.starts_with(char::is_numeric) && !is_prose(cell)
}

/// Whether a cell is a sentence, or an item of a list of notes.
pub(crate) fn is_prose(cell: &str) -> bool {
    if !cell.contains(char::is_alphabetic) || cell.starts_with(['[', '{']) {
        return false;
    }
    let is_word = |word: &&String| {
        word.chars().filter(|letter| letter.is_alphabetic()).count() >= 3
            && plain_unit(word).is_none()
    };
    let count = folded_words(cell).iter().filter(is_word).take(2).count();
    let after_number = cell.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let is_listed = after_number.starts_with(". ") || after_number.starts_with([')', '*']);
    count >= 2 || count == 1 && is_listed
}

/// Whether a name is that of a total: `Total`, `Итого по этажу` or `Level 1 total`, but not `Sum-2`.
pub(crate) fn is_total(cell: &str) -> bool {
    let is_total_word = |word: &String| TOTAL_WORDS.contains(&word.as_str());
    match folded_words(cell).as_slice() {
        [] => false,
        [_, second] if second.starts_with(char::is_numeric) => false,
        [first, .., last] => is_total_word(first) || is_total_word(last),
        [only] => is_total_word(only),
    }
}

/// Whether a cell opens a note or a signature, as `Notes` and `Checked by` do.
pub(crate) fn opens_note(cell: &str) -> bool {
    cell.starts_with('*')
        || folded_words(cell).first().is_some_and(|word| NOTE_WORDS.contains(&word.as_str()))
}

/// Whether a cell starts with a mark such as `B12`, `Бм-3` or `2B4`, or is a plain number.
pub(crate) fn is_mark(cell: &str) -> bool {
    let text = narrow(cell);
    let first = text.split(' ').next().unwrap_or_default();
    let letters = first.chars().filter(|letter| letter.is_alphabetic()).count();
    let has_digit = first.contains(|digit: char| digit.is_ascii_digit());
    let is_ordinal = ["st", "nd", "rd", "th", "-й"].iter().any(|end| first.ends_with(end));
    has_digit && !is_ordinal && ((1..=4).contains(&letters) || is_number(&text))
}
