//! What deserves a second look in how a file was read.

/// A guess that was made in reading a file.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum InputWarning {
    GuessedEncoding { file: String, encoding: &'static str },
    ChosenWorksheet { file: String, chosen: String },
}
