//! The choices of what is written.

use crate::basics::Language;

/// What [`write()`](super::write) writes, and how.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Options {
    /// Whether plots are drawn, and a member's PDF file is written. True by default.
    pub plots: bool,
    /// Whether CSV files have semicolons and decimal commas, as Excel expects in most of Europe.
    pub semicolons: bool,
    /// Whether a batch also writes each member's own folder.
    pub details: bool,
    /// Whether a batch also writes the calculations of all its members as one PDF file.
    pub pdf: bool,
    /// In place of the model's language.
    pub language: Option<Language>,
}

impl Default for Options {
    fn default() -> Self {
        Self { plots: true, semicolons: false, details: false, pdf: false, language: None }
    }
}
