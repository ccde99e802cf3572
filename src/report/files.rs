//! All the files of one analysis.

use std::path::Path;

use rayon::prelude::*;

use super::folder::{Folder, WriteError};
use super::html::{self, DrawnFigure};
use super::json::summary_json;
use super::names::{FileNames, REPORT_FILE, SUMMARY_FILE};
use super::options::Options;
use super::parts::{self, Part};
use crate::results::Analysis;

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
    let mut names = FileNames::default();
    let mut folder = Folder::open(folder)?;
    for part in &parts {
        for (stem, table) in (part.tables)() {
            folder.put(&names.file(&stem, "csv"), &table.to_csv(options.semicolons))?;
        }
    }
    let mut figures = vec![Vec::new(); parts.len()];
    if options.plots {
        for (part, figures) in parts.iter().zip(&mut figures) {
            *figures = write_figures(part, &mut folder, &mut names)?;
        }
    }
    folder.put(REPORT_FILE, html::report(analysis, &parts, &figures).as_bytes())?;
    folder.put(SUMMARY_FILE, summary_json(analysis).as_bytes())?;
    folder.commit()
}

/// Draws a part's figures in parallel, and keeps them for the report.
fn write_figures(
    part: &Part,
    folder: &mut Folder,
    names: &mut FileNames,
) -> Result<Vec<DrawnFigure>, WriteError> {
    let figures = (part.figures)();
    let images: Vec<_> = figures.par_iter().map(|(_, figure)| figure.to_png()).collect();
    let mut drawn = Vec::new();
    for ((stem, figure), image) in figures.into_iter().zip(images) {
        let name = names.file(&stem, "png");
        let png = image.map_err(|error| folder.error(&name, error))?;
        folder.put(&name, &png)?;
        drawn.push(DrawnFigure { title: figure.title, png });
    }
    Ok(drawn)
}
