//! The Russian of warnings and assumptions.

use std::fs;

use super::{assumption, warning};
use crate::model::Model;
use crate::results::analyse;

/// The examples that take long to analyse are only read, which gives most of their notes.
const ANALYSED: [&str; 4] = ["floor_beam", "slab_strip", "tee_section", "cracked_rib"];

/// The text without keys, which stand between backticks, and users' names, in guillemets.
fn prose(text: &str) -> String {
    text.split(['`', '«', '»']).step_by(2).collect::<Vec<_>>().join(" ")
}

/// The number of a clause or a standard has several points.
fn has_decimal_point(word: &str) -> bool {
    word.contains('.') && word.parse::<f64>().is_ok()
}

fn is_english(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|letter| letter.is_ascii_lowercase())
}

#[test]
fn the_notes_of_the_examples_have_no_english_and_no_decimal_point_in_russian() {
    let files = fs::read_dir("models").unwrap().map(|entry| entry.unwrap().path());
    for file in files.filter(|file| file.extension().is_some_and(|ending| ending == "toml")) {
        let model = Model::read(&file).unwrap();
        let is_quick = ANALYSED.iter().any(|&name| file.file_stem().unwrap() == name);
        let notes = if is_quick { analyse(model).unwrap().notes } else { model.notes };
        let warnings = notes.warnings.iter().map(warning);
        for note in notes.assumptions.iter().map(assumption).chain(warnings) {
            let prose = prose(&note.russian);
            let words: Vec<&str> = prose
                .split_whitespace()
                .map(|word| word.trim_matches(|letter: char| !letter.is_alphanumeric()))
                .collect();
            // A symbol or a material's name may be one word in Latin letters, but not two in a row.
            let has_english = words.array_windows().any(|[a, b]| is_english(a) && is_english(b));
            assert!(!has_english, "{}", note.russian);
            assert!(!words.into_iter().any(has_decimal_point), "{}", note.russian);
        }
    }
}
