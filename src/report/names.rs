//! The names of files and folders.

use std::collections::HashSet;

pub(crate) const REPORT_FILE: &str = "report.html";
pub(crate) const RESULTS_FILE: &str = "results.csv";
pub(super) const WORKBOOK_FILE: &str = "results.xlsx";
pub(super) const CALCULATIONS_FILE: &str = "calculations.pdf";
pub(super) const SUMMARY_FILE: &str = "summary.json";
pub(super) const BARS_STEM: &str = "bars";
pub(super) const STEEL_STEM: &str = "steel";
pub(super) const DESIGNED_MODEL_FILE: &str = "designed.toml";
pub(super) const DESIGNED_TABLE_FILE: &str = "designed.csv";
pub(super) const UTILISATION_FILE: &str = "utilisation.png";

/// In bytes. It leaves room for a number, an extension and the marks of a temporary file.
const LONGEST_STEM: usize = 160;
/// Equal names are numbered in sequence up to this.
const MOST_IN_SEQUENCE: usize = 100;

/// Turns users' text into file names that are safe and distinct on every system.
#[derive(Debug, Default)]
pub(super) struct FileNames {
    /// In lower case.
    taken: HashSet<String>,
}

impl FileNames {
    /// `stem.extension`, or the stem alone if the extension is empty. A name that is already taken
    /// in any letter case gets a number.
    pub(super) fn file(&mut self, stem: &str, extension: &str) -> String {
        let stem = safe_stem(stem);
        let dot = if extension.is_empty() { "" } else { "." };
        let mut name = format!("{stem}{dot}{extension}");

        let mut number = 2;
        while !self.taken.insert(name.to_lowercase()) {
            name = format!("{stem}-{number}{dot}{extension}");
            // Jumping to the count keeps thousands of equal names from costing their square.
            number = if number < MOST_IN_SEQUENCE {
                number + 1
            } else {
                self.taken.len().max(number + 1)
            };
        }
        name
    }
}

/// A folder name for each stem, in order: safe on every system, distinct in any letter case, and
/// clear of the files of an overview.
pub(crate) fn folder_names(stems: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    let overview_files = [
        RESULTS_FILE,
        WORKBOOK_FILE,
        CALCULATIONS_FILE,
        REPORT_FILE,
        UTILISATION_FILE,
        DESIGNED_MODEL_FILE,
        DESIGNED_TABLE_FILE,
    ];
    let bar_files = [BARS_STEM, STEEL_STEM].map(|stem| format!("{stem}.csv"));
    let mut names = FileNames {
        taken: overview_files.map(String::from).into_iter().chain(bar_files).collect(),
    };
    stems.into_iter().map(|stem| names.file(stem.as_ref(), "")).collect()
}

fn safe_stem(text: &str) -> String {
    let is_safe = |character: char| character.is_alphanumeric() || "-_. +()".contains(character);
    let stem = text.replace(|character| !is_safe(character), "_");
    let stem = stem[..stem.floor_char_boundary(LONGEST_STEM)].trim_matches(['.', ' ']);
    if stem.is_empty() || is_device(stem) { format!("_{stem}") } else { stem.into() }
}

/// Names that Windows keeps for devices.
fn is_device(stem: &str) -> bool {
    let word = stem.split('.').next().unwrap_or_default().to_ascii_uppercase();
    let numbered = word.len() == 4 && word.ends_with(|c: char| c.is_ascii_digit());
    ["CON", "PRN", "AUX", "NUL"].contains(&word.as_str())
        || numbered && (word.starts_with("COM") || word.starts_with("LPT"))
}
