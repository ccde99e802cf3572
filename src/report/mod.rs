//! Results as terminal text, JSON, CSV tables, PNG plots and a printable HTML report.

mod batch;
mod folder;
mod html;
mod json;
mod overview;
pub(crate) mod parts;
mod plot;
pub(crate) mod table;
mod terminal;
pub(crate) mod words;

use std::path::Path;

use rayon::prelude::*;

pub use batch::write_batch;
pub use folder::WriteError;
pub(crate) use folder::folder_names;
use folder::{Folder, Names};
pub use json::summary_json;
pub use overview::Overview;
pub(crate) use overview::Verdict;
pub use terminal::summary_text;

use crate::results::Analysis;

/// What [`write()`] writes, and how.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Options {
    /// Whether PNG plots are drawn. True by default.
    pub plots: bool,
    /// Whether CSV files have semicolons and decimal commas, as Excel expects in most of Europe.
    pub semicolons: bool,
    /// Whether a batch also writes each member's own folder.
    pub details: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { plots: true, semicolons: false, details: false }
    }
}

/// Writes `summary.json`, `report.html`, the tables and the plots into `folder`, which is made if need be.
///
/// Each file appears whole or not at all. What an earlier call wrote there is replaced or removed;
/// other files are left alone.
///
/// ```
/// use ferrospan::report::{self, Options};
///
/// let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
/// let mut options = Options::default();
/// options.plots = false;
/// let folder = tempfile::tempdir()?;
/// report::write(&analysis, folder.path(), &options)?;
/// assert!(folder.path().join("beam-service.csv").exists());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    let mut images = vec![Vec::new(); parts.len()];
    for (part, images) in parts.iter().zip(&mut images).filter(|_| options.plots) {
        let figures = (part.figures)();
        let drawn: Vec<_> = figures.par_iter().map(|(_, figure)| figure.to_png()).collect();
        for ((stem, figure), image) in figures.into_iter().zip(drawn) {
            let name = names.file(&stem, "png");
            let image = image.map_err(|error| folder.error(&name, error))?;
            folder.put(&name, &image)?;
            images.push((figure.title, image));
        }
    }
    folder.put("report.html", html::report(analysis, &parts, &images).as_bytes())?;
    folder.put("summary.json", summary_json(analysis).as_bytes())?;
    folder.commit()
}

/// Removes what [`write()`] wrote into `folder`, so that results cannot outlive a model that no
/// longer runs. Other files are left alone.
///
/// # Errors
/// A file cannot be removed.
pub(crate) fn clear(folder: &Path) -> Result<(), WriteError> {
    Folder::clear(folder)
}
