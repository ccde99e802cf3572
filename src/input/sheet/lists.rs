//! The items of a list that is typed into one cell.

use super::folding::narrow;
use crate::input::syntax::units;

/// The most items that `3x6` and its like may unfold to.
const MOST_ITEMS: usize = 10_000;
const TIMES: [char; 6] = ['x', 'X', 'х', 'Х', '×', '*'];

/// How the lists of one column are written.
#[derive(Clone, Copy)]
pub(super) struct ListStyle {
    pub has_numbers: bool,
    pub has_decimal_commas: bool,
}

pub(super) struct ListItems {
    pub texts: Vec<String>,
    /// Whether commas stand between the items, so that any point is a decimal mark.
    pub has_commas_between: bool,
}

impl ListStyle {
    /// Splits `6; 7,2; 6`, `[6, 7.2, 6]`, `6+7.2+6`, `6 7.2 6`, `6 m 7.2 m` or `2x6+7.2`. `None` if
    /// the cell can be read as different lists.
    pub(super) fn items(self, cell: &str) -> Option<ListItems> {
        let text = cell.trim_start_matches(['[', '(']).trim_end_matches([']', ')']).trim();
        let text = if self.has_numbers { with_plain_times(text) } else { text.into() };
        let mut has_commas_between = false;
        let texts = if text.contains([';', '|']) {
            split_at_marks(&text, &[';', '|'])
        } else if text.contains('+') && !text.to_lowercase().contains("e+") {
            split_at_marks(&text, &['+'])
        } else if text.contains(", ") {
            has_commas_between = true;
            text.split(", ").map(|item| item.trim().to_owned()).collect()
        } else if text.contains(',') && !text.contains(char::is_whitespace) {
            let texts = self.split_at_bare_commas(&text, cell.starts_with('['))?;
            has_commas_between = texts.len() > 1;
            texts
        } else {
            split_at_spaces(&text)?
        };
        let texts = if self.has_numbers { unfolded(texts)? } else { texts };
        Some(ListItems { texts, has_commas_between })
    }

    /// Commas without spaces may also be decimal marks.
    fn split_at_bare_commas(self, text: &str, is_bracketed: bool) -> Option<Vec<String>> {
        let has_word_before_comma =
            text.split(',').rev().skip(1).any(|item| item.ends_with(char::is_alphabetic));
        let has_names = !self.has_numbers && text.contains(char::is_alphabetic);
        let is_list = is_bracketed || text.contains('.') || has_word_before_comma || has_names;
        let commas = text.matches(',').count();
        if is_list || commas > 1 && !self.has_decimal_commas {
            Some(split_at_marks(text, &[',']))
        } else if commas == 1 && self.has_decimal_commas {
            Some(vec![text.into()])
        } else {
            None
        }
    }
}

/// Whether a list has an empty place before its last item, as `6;;6` has, or an empty line. Reading
/// passes over it.
pub(crate) fn has_gap(cell: &str) -> bool {
    fn skips_one<'a>(items: impl Iterator<Item = &'a str>) -> bool {
        items.map(str::trim).skip_while(|item| !item.is_empty()).any(|item| !item.is_empty())
    }
    let plain = narrow(cell);
    let text = plain.trim_start_matches(['[', '(']).trim_end_matches([']', ')']);
    let has_gap_between = |mark: char| {
        // These may also start a number.
        let may_lead = matches!(mark, '+' | ',');
        skips_one(text.split(mark).skip(usize::from(may_lead)))
    };
    skips_one(cell.lines()) || [';', '|', '+', ','].into_iter().any(has_gap_between)
}

/// Writes each sign of multiplication between two numbers as `×`, with no spaces around it.
fn with_plain_times(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((at, sign)) = rest.match_indices(TIMES).next() {
        let before = &rest[..at];
        rest = &rest[at + sign.len()..];
        let is_digit = |digit: char| digit.is_ascii_digit();
        if before.trim_end().ends_with(is_digit) && rest.trim_start().starts_with(is_digit) {
            plain.extend([before.trim_end(), "×"]);
            rest = rest.trim_start();
        } else {
            plain.extend([before, sign]);
        }
    }
    plain + rest
}

/// The items with each `3×6` as three of `6`. `None` if what comes first is no count.
fn unfolded(texts: Vec<String>) -> Option<Vec<String>> {
    let mut items = Vec::with_capacity(texts.len());
    for text in texts {
        let Some((count, item)) = text.split_once('×') else {
            items.push(text);
            continue;
        };
        let room = MOST_ITEMS.saturating_sub(items.len());
        let count = count.parse().ok().filter(|count| (1..=room).contains(count))?;
        if item.len() > 100 {
            return None;
        }
        items.extend(std::iter::repeat_n(item.to_owned(), count));
    }
    Some(items)
}

fn split_at_marks(text: &str, marks: &[char]) -> Vec<String> {
    text.split(marks).map(str::trim).filter(|item| !item.is_empty()).map(String::from).collect()
}

/// A unit stays with its number. `None` where a space may separate thousands, as in `6 000`.
fn split_at_spaces(text: &str) -> Option<Vec<String>> {
    let is_digits = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let mut items: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        let is_group = word.len() == 3 && is_digits(word);
        match items.last_mut() {
            Some(last) if units::is_unit(word) => *last += &format!(" {word}"),
            Some(last) if is_group && last.len() <= 3 && is_digits(last) => return None,
            _ => items.push(word.into()),
        }
    }
    Some(items)
}
