//! The heading of a column: a name, and perhaps a unit.

use crate::input::syntax::units;

/// The most words of a name that a unit may follow.
const MOST_WORDS: usize = 12;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Heading {
    /// In lower case, with `_` between words.
    pub name: String,
    pub unit: Option<String>,
}

impl Heading {
    /// Reads `depth`, `Depth (cm)`, `depth [cm]` and `depth, cm`. Other words that `is_known`
    /// accepts may be followed by a unit directly, as in `moment_knm` or `depth cm`.
    pub(crate) fn parse(text: &str, is_known: impl Fn(&str) -> bool) -> Self {
        let text = text.trim().trim_start_matches('$');
        let whole = Self::key(text);
        if is_known(&whole) {
            return Self { name: whole, unit: None };
        }
        if let Some((name, unit)) = text.split_once(['(', '[', ',']) {
            let unit =
                unit.trim().trim_start_matches(['(', '[']).trim_end_matches([')', ']']).trim();
            return Self {
                name: Self::key(name),
                unit: (!unit.is_empty() && unit != "-").then(|| unit.into()),
            };
        }
        for (at, _) in text.match_indices(['_', ' ', '\n']).take(MOST_WORDS) {
            let name = Self::key(&text[..at]);
            let unit = text[at + 1..].replace('_', " ");
            if is_known(&name) && units::is_unit(&unit) {
                return Self { name, unit: Some(unit) };
            }
        }
        Self { name: whole, unit: None }
    }

    /// A name without differences of letter case or of what stands between its words.
    pub(crate) fn key(name: &str) -> String {
        let words =
            name.split(|letter: char| letter.is_whitespace() || matches!(letter, '_' | '-'));
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_").to_lowercase()
    }
}

/// A cell of a row of units, without its brackets. A dash stands for none.
pub(crate) fn bare_unit(cell: &str) -> &str {
    cell.trim_matches(['(', ')', '[', ']', '-', ' '])
}
