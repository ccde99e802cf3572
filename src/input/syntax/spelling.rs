//! Suggestions for a word that is not known.

/// The likeness, from 0 to 1, below which a word is no slip for another.
const LEAST_LIKENESS: f64 = 0.5;
/// The likeness of two words of which one contains the other.
const LIKENESS_OF_PART: f64 = 0.6;
const MOST_LETTERS_COMPARED: usize = 100;
const MOST_CHOICES_LISTED: usize = 40;

/// The candidate that `word` is most likely a slip for. Among equals, it is the first.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let word: String = word.to_lowercase().chars().take(MOST_LETTERS_COMPARED).collect();
    let mut best = None;
    let mut best_likeness = 0.0;
    for candidate in candidates {
        let likeness = likeness(&word, &candidate.to_lowercase());
        if likeness >= LEAST_LIKENESS && likeness > best_likeness {
            best = Some(candidate);
            best_likeness = likeness;
        }
    }
    best
}

fn likeness(word: &str, candidate: &str) -> f64 {
    let by_edits = strsim::normalized_damerau_levenshtein(word, candidate);
    let are_long = word.len() > 3 && candidate.len() > 3;
    if are_long && (candidate.contains(word) || word.contains(candidate)) {
        by_edits.max(LIKENESS_OF_PART)
    } else {
        by_edits
    }
}

/// A remedy for a word that is not among the `known` ones.
pub(crate) fn choose_from<'a>(
    word: &str,
    known: impl IntoIterator<Item = &'a str> + Clone,
) -> String {
    let list = known.clone().into_iter().take(MOST_CHOICES_LISTED).collect::<Vec<_>>().join(", ");
    match nearest(word, known) {
        Some(name) => format!("did you mean `{name}`? The choices are: {list}"),
        None if list.is_empty() => "none is defined: add one".into(),
        None => format!("use one of: {list}"),
    }
}
