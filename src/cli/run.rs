//! `ferrospan run`: one model with its summary, or many with an overview.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::arguments::OutputArguments;
use super::console::{self, complain, failure, say};
use super::exit::ExitStatus;
use super::paths::{after_clearing, folder_names, model_files};
use crate::analysis::SharedTables;
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail};
use crate::input::{Encoding, InputError};
use crate::model::Model;
use crate::report::command_lines::{self, Written};
use crate::report::overview::MemberRecord;
use crate::report::{self, Options, Overview, terminal};
use crate::results::{Analysis, design};

/// What is done with a model.
#[derive(Clone, Copy)]
pub(super) enum ModelJob {
    Analyse,
    Design,
}

/// Why a model has no results.
struct RunError {
    /// For the terminal.
    message: String,
    /// For the table of results.
    one_line: String,
}

impl RunError {
    fn new(file: &Path, error: impl Display) -> Self {
        let message = failure(format!("{}: {error}", file.display()));
        Self { message, one_line: error.to_string() }
    }
}

pub(super) fn run(
    models: &[PathBuf],
    encoding: Encoding,
    output: &OutputArguments,
) -> Result<ExitStatus, String> {
    match model_files(models)?.as_slice() {
        [file] if !models[0].is_dir() => run_one(file, ModelJob::Analyse, encoding, output),
        files => run_many(files, encoding, output),
    }
}

pub(super) fn run_one(
    file: &Path,
    job: ModelJob,
    encoding: Encoding,
    output: &OutputArguments,
) -> Result<ExitStatus, String> {
    let folder = output.out.join(&folder_names(&[file])[0]);
    let options = output.options();
    let progress = Arc::new(Progress::default());
    let spinner = console::spinner(progress.clone());
    let outcome = analyse_and_write(file, job, encoding, &folder, &options, &progress);
    spinner.finish_and_clear();
    let analysis = outcome.map_err(|error| error.message)?;
    let language = options.language.unwrap_or(analysis.model.language);
    let summary = terminal::summary_in(&analysis, language);
    say(&(summary + &command_lines::closing_line(Written::OneModel, &folder, language)));
    Ok(ExitStatus::after_checks(analysis.passes(), output.strict))
}

fn run_many(
    files: &[PathBuf],
    encoding: Encoding,
    output: &OutputArguments,
) -> Result<ExitStatus, String> {
    let options = output.options();
    let names = folder_names(files);
    let bar = console::progress(files.len());
    let run_file = |file: &Path, name: &str| {
        let folder = output.out.join(name);
        let unwatched = Progress::default();
        let outcome =
            analyse_and_write(file, ModelJob::Analyse, encoding, &folder, &options, &unwatched);
        bar.inc(1);
        outcome.map(|analysis| MemberRecord::analysed(name, &analysis).with_folder(name))
    };
    let outcomes: Vec<_> =
        files.par_iter().zip(&names).map(|(file, name)| run_file(file, name)).collect();
    bar.finish_and_clear();

    let mut records = Vec::new();
    for (outcome, name) in outcomes.into_iter().zip(&names) {
        match outcome {
            Ok(record) => records.push(record),
            Err(error) => {
                complain(&error.message);
                records.push(MemberRecord::error(name, &error.one_line));
            }
        }
    }
    let overview = Overview::of_models(records, options.language);
    overview.write(&output.out, &options).map_err(failure)?;
    let language = overview.language;
    say(&(overview.text()
        + &command_lines::closing_line(Written::ManyModels, &output.out, language)));
    Ok(ExitStatus::after_many(&overview, output.strict))
}

fn analyse_and_write(
    file: &Path,
    job: ModelJob,
    encoding: Encoding,
    folder: &Path,
    options: &Options,
    progress: &Progress,
) -> Result<Analysis, RunError> {
    let analysis = read_and_analyse(file, job, encoding, progress)
        .map_err(|error| RunError { message: after_clearing(folder, error.message), ..error })?;
    report::write(&analysis, folder, options).map_err(|error| RunError::new(file, error))?;
    Ok(analysis)
}

fn read_and_analyse(
    file: &Path,
    job: ModelJob,
    encoding: Encoding,
    progress: &Progress,
) -> Result<Analysis, RunError> {
    let of_input =
        |error: InputError| RunError { message: error.to_string(), one_line: error.one_line() };
    let model = Model::read_with(file, encoding).map_err(of_input)?;
    let analysed = match job {
        ModelJob::Analyse => Analysis::new(model, &SharedTables::default(), Detail::Full, progress),
        ModelJob::Design => design(&model),
    };
    analysed.map_err(|error| match error {
        AnalysisError::Design(error) | AnalysisError::OutOfProportion(error) => of_input(error),
        error => RunError::new(file, error),
    })
}
