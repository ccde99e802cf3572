//! The languages of reports.

/// The language of reports, figures and the terminal summary. JSON, the headings of CSV files and
/// error messages are always in English.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// `en`.
    #[default]
    English,
    /// `ru`, with decimal commas.
    Russian,
}

impl Language {
    pub(crate) const ALL: [Self; 2] = [Self::English, Self::Russian];
    pub(crate) const TAGS: [&str; 2] = [Self::English.tag(), Self::Russian.tag()];

    /// By ISO 639-1.
    pub(crate) const fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Russian => "ru",
        }
    }

    pub(crate) fn of_tag(tag: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.tag() == tag)
    }
}
