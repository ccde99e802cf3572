//! Whether a heading that names no parameter may still be meant as one.

use super::vocabulary::KnownParameter;
use crate::input::sheet::folding::folded_words;

/// The likeness, from 0 to 1, from which a word may be a slip for another: one letter in four.
const LEAST_LIKENESS: f64 = 0.75;
const MOST_WORDS: usize = 20;

/// Words that engineers use for one thing. A word of five letters or more stands for its forms too.
const SYNONYMS: &[&[&str]] = &[
    &["span", "spans", "length", "l", "пролет", "длина"],
    &["depth", "height", "thickness", "h", "section", "сечени", "высот", "толщин"],
    &["width", "breadth", "b", "bw", "section", "сечени", "ширин"],
    &["dead", "permanent", "dl", "sdl", "g", "gk", "udl", "постоянн"],
    &["live", "imposed", "variable", "ll", "q", "qk", "udl", "временн", "полезн"],
    &["concrete", "grade", "fck", "бетон"],
    &["diameter", "dia", "ø", "диаметр"],
    &["bars", "rebar", "reinforcement", "арматур", "стержн"],
    &["cover", "защитн"],
    &["overhang", "cantilever", "console", "консол", "вылет"],
    &["category", "occupancy", "use", "usage", "категори", "назначени"],
    &["loss", "corrosion", "коррози", "потер"],
];

/// The words of a heading, to be held against each parameter.
pub(super) struct HeadingWords(Vec<String>);

impl HeadingWords {
    pub(super) fn new(names: &str) -> Self {
        let mut words = folded_words(names);
        words.truncate(MOST_WORDS);
        Self(words)
    }

    /// Whether the heading contains a word of the parameter's name, a slip for it or a synonym.
    pub(super) fn are_near(&self, parameter: &KnownParameter) -> bool {
        let is_whole_name = parameter.words.len() == 1;
        let names = parameter.words.iter().filter(|name| is_whole_name || name.chars().count() > 2);
        let mut names = names.map(String::as_str);
        names.any(|name| {
            self.0.iter().any(|word| is_alike(word, name) || self.is_synonym(word, name))
        }) || is_slip(&self.0.concat(), &parameter.words.concat())
            || parameter.words.iter().all(|name| self.0.contains(name))
    }

    /// Whether a word of it is another word for a parameter whose name is one word.
    pub(super) fn is_synonym_of(&self, parameter: &KnownParameter) -> bool {
        let [name] = &parameter.words[..] else { return false };
        self.0.iter().any(|word| {
            !["section", "сечение"].contains(&word.as_str()) && self.is_synonym(word, name)
        })
    }

    /// Whether the heading is that of some load, and the parameter is one.
    pub(super) fn may_be_load(&self, unit: Option<&str>, parameter: &KnownParameter) -> bool {
        let says_load =
            self.0.iter().any(|word| word.starts_with("load") || word.starts_with("нагрузк"));
        parameter.is_load()
            && unit.map_or(says_load && self.0.len() == 1, |unit| {
                says_load || parameter.size_of(unit).is_some()
            })
    }

    /// A single letter is a symbol only in a short heading, such as `h` or `b x h`.
    fn is_synonym(&self, word: &str, name: &str) -> bool {
        let is_among = |word: &str, synonyms: &[&str]| {
            let is_it = |synonym: &&str| {
                word == *synonym || synonym.chars().count() >= 5 && word.starts_with(synonym)
            };
            synonyms.iter().any(is_it)
        };
        let word = word.trim_end_matches(|digit: char| digit.is_ascii_digit());
        let may_count =
            word.chars().count() > 1 || self.0.iter().all(|word| word.chars().count() <= 2);
        may_count
            && SYNONYMS.iter().any(|synonyms| is_among(name, synonyms) && is_among(word, synonyms))
    }
}

fn is_alike(word: &str, name: &str) -> bool {
    let word = word.trim_end_matches(|digit: char| digit.is_ascii_digit());
    let is_long = |text: &str| text.chars().count() >= 3;
    word == name
        || is_long(name) && (word.starts_with(name) || word.ends_with(name))
        || is_long(word) && name.starts_with(word)
        || is_slip(word, name)
}

fn is_slip(word: &str, name: &str) -> bool {
    word.len().max(name.len()) <= 2 * word.len().min(name.len())
        && name.len() <= 60
        && strsim::normalized_damerau_levenshtein(word, name) >= LEAST_LIKENESS
}
