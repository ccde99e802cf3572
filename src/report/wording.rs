//! Text for people, in every language at once. The language is chosen only as it is written out, and
//! [`say!`] takes a phrase for each, so one that is missing does not compile.

use std::fmt::{self, Display};
use std::ops::{Add, AddAssign};

use crate::basics::Language;

/// The same thing said in each language.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Wording {
    pub english: String,
    pub russian: String,
}

/// A [`Wording`] from a template in each language, with the values that they name:
/// `say!("at x = {x:.2} m", "при x = {x:.2} м", x)`, or `x = place.x`. A value is another wording,
/// a number, or the user's own text. `say!(alike "{a}: {b}", a, b)` is for a template without words.
macro_rules! say {
    (alike $template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::report::wording::say!($template, $template $(, $name $(= $value)?)*)
    };
    ($english:literal, $russian:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        $(let $name = &$crate::report::wording::say!(@value $name $($value)?);)*
        // `concat!` keeps a template from capturing a variable that is not listed.
        $crate::report::wording::Wording {
            english: format!(concat!($english)
                $(, $name = $crate::report::wording::Spoken::spoken($name, $crate::basics::Language::English))*),
            russian: format!(concat!($russian)
                $(, $name = $crate::report::wording::Spoken::spoken($name, $crate::basics::Language::Russian))*),
        }
    }};
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use say;

impl Wording {
    /// Text that no language changes: the user's own, or a symbol.
    pub(crate) fn verbatim(text: impl Into<String>) -> Self {
        let text = text.into();
        Self { english: text.clone(), russian: text }
    }

    /// Digits with a decimal point, which Russian writes as a comma.
    pub(crate) fn digits(text: String) -> Self {
        Self { russian: text.replace('.', ","), english: text }
    }

    pub(crate) fn in_language(&self, language: Language) -> &str {
        match language {
            Language::English => &self.english,
            Language::Russian => &self.russian,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.english.is_empty()
    }

    /// Some wordings with punctuation between them.
    pub(crate) fn join(items: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        Self::join_with(items, &Self::verbatim(separator))
    }

    /// A list of numbers, which decimal commas need semicolons for.
    pub(crate) fn numbers(items: impl IntoIterator<Item = Self>) -> Self {
        Self::join_with(items, &say!(", ", "; "))
    }

    fn join_with(items: impl IntoIterator<Item = Self>, separator: &Self) -> Self {
        items
            .into_iter()
            .reduce(|joined, item| joined + separator.clone() + item)
            .unwrap_or_default()
    }

    /// For a page, with quotation marks in place of the backticks that a terminal has round a key.
    pub(crate) fn with_keys_quoted(&self) -> Self {
        let quoted = |mut rest: &str, open: char, close: char| {
            let mut text = String::new();
            while let Some((before, after)) = rest.split_once('`')
                && let Some((key, after)) = after.split_once('`')
            {
                text += &format!("{before}{open}{key}{close}");
                rest = after;
            }
            text + rest
        };
        Self {
            english: quoted(&self.english, '‘', '’'), russian: quoted(&self.russian, '«', '»')
        }
    }

    /// With a capital first letter.
    pub(crate) fn capitalised(&self) -> Self {
        let capital = |text: &str| {
            let mut letters = text.chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
        };
        Self { english: capital(&self.english), russian: capital(&self.russian) }
    }
}

impl AddAssign for Wording {
    fn add_assign(&mut self, other: Self) {
        self.english += &other.english;
        self.russian += &other.russian;
    }
}

impl Add for Wording {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self += other;
        self
    }
}

impl Extend<Self> for Wording {
    fn extend<I: IntoIterator<Item = Self>>(&mut self, items: I) {
        items.into_iter().for_each(|item| *self += item);
    }
}

/// A value that a template of [`say!`] can name.
pub(crate) trait Spoken {
    fn spoken(&self, language: Language) -> impl Display;
}

impl Spoken for Wording {
    fn spoken(&self, language: Language) -> impl Display {
        self.in_language(language)
    }
}

impl Spoken for str {
    fn spoken(&self, _: Language) -> impl Display {
        self
    }
}

impl Spoken for String {
    fn spoken(&self, _: Language) -> impl Display {
        self
    }
}

impl Spoken for usize {
    fn spoken(&self, _: Language) -> impl Display {
        self
    }
}

impl Spoken for f64 {
    fn spoken(&self, language: Language) -> impl Display {
        fmt::from_fn(move |formatter| {
            let digits = match formatter.precision() {
                Some(decimals) => format!("{self:.decimals$}"),
                None => self.to_string(),
            };
            formatter.write_str(Wording::digits(digits).in_language(language))
        })
    }
}

impl<T: Spoken + ?Sized> Spoken for &T {
    fn spoken(&self, language: Language) -> impl Display {
        (**self).spoken(language)
    }
}
