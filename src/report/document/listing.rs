//! Tables for people to read.

use crate::report::numbers::{shown, shown_utilisation};

use crate::report::wording::Wording;

/// How a result is coloured.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Plain,
    Pass,
    /// Neither a pass nor a failure.
    Doubt,
    Fail,
}

/// Where an entry leads.
#[derive(Debug, Clone)]
pub(crate) enum Link {
    /// From an HTML page: a path relative to it.
    File(String),
    /// Within a book: the index of a booklet.
    Booklet(usize),
}

/// One cell.
#[derive(Debug, Clone, Default)]
pub(crate) struct Entry {
    pub text: Wording,
    pub is_number: bool,
    pub tone: Tone,
    pub link: Option<Link>,
}

impl Entry {
    pub(crate) fn number(text: Wording) -> Self {
        Self { text, is_number: true, ..Self::default() }
    }

    /// A utilisation or a load factor.
    pub(crate) fn ratio(value: f64) -> Self {
        Self::number(shown_utilisation(value))
    }

    pub(crate) fn in_tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }
}

impl From<Wording> for Entry {
    fn from(text: Wording) -> Self {
        Self { text, ..Self::default() }
    }
}

impl From<Option<f64>> for Entry {
    fn from(value: Option<f64>) -> Self {
        Self::number(value.filter(|value| value.is_finite()).map_or(Wording::verbatim("–"), shown))
    }
}

impl From<f64> for Entry {
    fn from(value: f64) -> Self {
        Some(value).into()
    }
}

/// A row of entries from wordings and numbers.
macro_rules! entries {
    ($($value:expr),* $(,)?) => { vec![$($crate::report::document::Entry::from($value)),*] };
}
pub(crate) use entries;

/// Rows of entries under their headings. With no headings, the first column labels the rest.
#[derive(Debug, Clone, Default)]
pub(crate) struct Listing {
    pub headings: Vec<Wording>,
    pub rows: Vec<Vec<Entry>>,
}

impl Listing {
    pub(crate) fn new(
        headings: impl IntoIterator<Item = Wording>,
        rows: impl IntoIterator<Item = Vec<Entry>>,
    ) -> Self {
        Self { headings: headings.into_iter().collect(), rows: rows.into_iter().collect() }
    }

    pub(crate) fn column_count(&self) -> usize {
        self.rows.first().map_or(self.headings.len(), Vec::len)
    }

    /// Whether a column holds numbers, and so is aligned to the right.
    pub(crate) fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().all(|row| row[column].is_number)
    }
}
