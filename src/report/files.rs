//! All the files of one analysis.

use std::io;
use std::path::Path;

use rayon::prelude::*;

use super::calculation;
use super::document::Element;
use super::folder::{Folder, WriteError};
use super::json::summary_json;
use super::names::{DESIGNED_MODEL_FILE, FileNames, REPORT_FILE, SUMMARY_FILE};
use super::options::Options;
use super::parts::{self, Part, PartFile};
use super::plot::{Canvas, Figure};
use super::table::CellTable;
use super::wording::Wording;
use crate::basics::Language;
use crate::results::Analysis;

const PDF_FILE: &str = "report.pdf";

/// Writes `summary.json`, `report.html`, `report.pdf`, the tables and the plots into `folder`, which is made if need be.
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
    let language = options.language.unwrap_or(analysis.model.language);
    let mut names = FileNames::default();
    let mut folder = Folder::open(folder)?;
    for part in &parts {
        for PartFile { stem, contents: table } in (part.tables)() {
            folder.put(&names.file(&stem, "csv"), &table.to_csv(options.semicolons))?;
        }
    }
    let mut figures = vec![Vec::new(); parts.len()];
    if options.plots {
        for (part, figures) in parts.iter().zip(&mut figures) {
            *figures = write_figures(part, language, &mut folder, &mut names)?;
        }
    }
    let document = calculation::full(analysis, &parts, options.plots.then_some(figures), language)
        .map_err(|error| folder.error(REPORT_FILE, error))?;
    if options.plots {
        folder.put(PDF_FILE, &document.to_pdf())?;
    }
    if let Some(text) = analysis.designed_model() {
        folder.put(DESIGNED_MODEL_FILE, text.as_bytes())?;
    }
    folder.put(REPORT_FILE, document.to_html().as_bytes())?;
    folder.put(SUMMARY_FILE, summary_json(analysis).as_bytes())?;
    folder.commit()
}

/// Each table that [`write()`] writes, with the name of its file less `.csv` for its stem.
pub(crate) fn tables(analysis: &Analysis) -> Vec<PartFile<CellTable>> {
    let mut names = FileNames::default();
    let parts = parts::all(analysis);
    let files = parts.iter().flat_map(|part| (part.tables)());
    files.map(|file| PartFile { stem: names.file(&file.stem, ""), ..file }).collect()
}

/// The text of `report.html`, in the model's language.
pub(crate) fn html(analysis: &Analysis) -> io::Result<String> {
    let parts = parts::all(analysis);
    let language = analysis.model.language;
    let mut figures = Vec::new();
    for part in &parts {
        figures.push(draw(part, language)?.into_iter().map(DrawnFigure::into_element).collect());
    }
    Ok(calculation::full(analysis, &parts, Some(figures), language)?.to_html())
}

struct DrawnFigure {
    stem: String,
    title: Wording,
    canvas: Canvas,
}

impl DrawnFigure {
    fn into_element(self) -> Element {
        Element::Figure { title: self.title, canvas: self.canvas }
    }
}

fn draw(part: &Part, language: Language) -> io::Result<Vec<DrawnFigure>> {
    let drawn = |PartFile { stem, contents: figure }: PartFile<Figure>| {
        Ok(DrawnFigure { stem, canvas: figure.draw(language)?, title: figure.title })
    };
    (part.figures)().into_par_iter().map(drawn).collect()
}

/// Writes a part's figures as PNG files, and keeps them for the report.
fn write_figures(
    part: &Part,
    language: Language,
    folder: &mut Folder,
    names: &mut FileNames,
) -> Result<Vec<Element>, WriteError> {
    let figures = draw(part, language).map_err(|error| folder.error(REPORT_FILE, error))?;
    let images: Vec<_> = figures.par_iter().map(|figure| figure.canvas.to_png()).collect();
    for (figure, png) in figures.iter().zip(images) {
        let name = names.file(&figure.stem, "png");
        let png = png.map_err(|error| folder.error(&name, error))?;
        folder.put(&name, &png)?;
    }
    Ok(figures.into_iter().map(DrawnFigure::into_element).collect())
}
