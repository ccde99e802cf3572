//! From the text of a model file to typed values that remember where they stood.

mod block;
mod field;
mod kind;
pub(crate) mod number;
mod tree;
pub(crate) mod units;

pub(crate) use block::Block;
pub(crate) use field::Field;
pub(crate) use kind::{Key, Kind, key};
pub(crate) use tree::{Entry, Node, Place, Value};

/// What is wrong at one place, before it is joined with the file's name and text.
#[derive(Debug, Clone)]
pub(crate) enum Fault {
    At {
        place: Place,
        cause: String,
        remedy: String,
    },
    /// In another file, which the model refers to.
    Elsewhere(super::InputError),
}

impl Fault {
    pub(crate) fn new(place: Place, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self::At { place, cause: cause.into(), remedy: remedy.into() }
    }
}

/// The candidate that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let word: String = word.to_lowercase().chars().take(100).collect();
    let likeness = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let part = word.len() > 3
            && candidate.len() > 3
            && (candidate.contains(&word) || word.contains(&candidate));
        strsim::normalized_damerau_levenshtein(&word, &candidate).max(if part { 0.6 } else { 0.0 })
    };
    let scored = candidates.into_iter().map(|candidate| (likeness(candidate), candidate));
    scored
        .filter(|(score, _)| *score >= 0.5)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, name)| name)
}

/// A remedy for a word that is not among the `known` ones.
pub(crate) fn choose_from<'a>(
    word: &str,
    known: impl IntoIterator<Item = &'a str> + Clone,
) -> String {
    let list = known.clone().into_iter().take(40).collect::<Vec<_>>().join(", ");
    match nearest(word, known) {
        Some(name) => format!("did you mean `{name}`? The choices are: {list}"),
        None if list.is_empty() => "none is defined: add one".into(),
        None => format!("use one of: {list}"),
    }
}
