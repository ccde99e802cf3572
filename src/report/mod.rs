//! Results as terminal text, JSON, CSV tables, workbooks, PNG plots, and a report in HTML and PDF.

pub(crate) mod batch;
mod calculation;
#[cfg(feature = "cli")]
pub(crate) mod command_lines;
mod document;
pub(crate) mod files;
pub(crate) mod folder;
mod json;
pub(crate) mod names;
mod numbers;
mod options;
pub(crate) mod overview;
mod parts;
mod plot;
pub(crate) mod table;
pub(crate) mod terminal;
mod wording;
mod words;

pub use crate::basics::Language;
pub use files::write;
pub use folder::WriteError;
pub use json::summary_json;
pub use options::Options;
pub use overview::Overview;
pub use terminal::summary_text;

// `write_batch` runs analyses, so it lives above `report`; but its path here is promised.
pub use crate::batch::write_batch;
