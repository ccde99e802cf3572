//! Results as terminal text, JSON, CSV tables and PNG plots.

mod folder;
mod json;
mod parts;
mod plot;
mod table;
mod terminal;

use std::path::Path;

use rayon::prelude::*;

pub use folder::WriteError;
use folder::{Folder, Names};
pub use json::summary_json;
pub use terminal::summary_text;

use crate::analysis::Analysis;

/// What [`write()`] writes, and how.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Options {
    /// Whether PNG plots are drawn. True by default.
    pub plots: bool,
    /// Whether CSV files have semicolons and decimal commas, as Excel expects in most of Europe.
    pub semicolons: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { plots: true, semicolons: false }
    }
}

/// Writes `summary.json`, the tables and the plots into `folder`, which is made if need be.
///
/// Each file appears whole or not at all. What an earlier call wrote there is replaced or removed;
/// other files are left alone.
///
/// # Errors
/// The folder or a file cannot be written.
pub fn write(analysis: &Analysis, folder: &Path, options: &Options) -> Result<(), WriteError> {
    let parts = parts::all(analysis);
    let mut names = Names::default();
    let mut folder = Folder::open(folder)?;
    for part in &parts {
        for (stem, table) in (part.tables)() {
            folder.put(&names.file(&stem, "csv"), &table.to_csv(options.semicolons))?;
        }
    }
    if options.plots {
        let figures: Vec<_> = parts.iter().flat_map(|part| (part.figures)()).collect();
        let images: Vec<_> = figures.par_iter().map(|(_, figure)| figure.to_png()).collect();
        for ((stem, _), image) in figures.iter().zip(images) {
            let name = names.file(stem, "png");
            folder.put(&name, &image.map_err(|error| folder.error(&name, error))?)?;
        }
    }
    folder.put("summary.json", summary_json(analysis).as_bytes())?;
    folder.commit()
}

/// Removes what [`write()`] wrote into `folder`, so that results cannot outlive a model that no
/// longer runs. Other files are left alone.
///
/// # Errors
/// A file cannot be removed.
pub fn clear(folder: &Path) -> Result<(), WriteError> {
    Folder::clear(folder)
}
