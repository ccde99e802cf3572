//! The `ferrospan` command: messages, progress and the exit status.

mod arguments;

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::input::Encoding;
use crate::model::{Model, Schedule, schema};
use crate::report::{self, Options, Overview, Verdict};
use crate::results::Analysis;
use crate::results::analyse;
use arguments::{Arguments, Command, Output};

/// Errors of rows beyond this many are left to `results.csv`.
const MOST_ERRORS_SHOWN: usize = 20;

/// The exit status, or a message for status 1.
type Outcome = Result<u8, String>;

/// Runs the command on this process's arguments. It lives in the library so that its helpers need
/// not be public.
pub fn command() -> ExitCode {
    let Arguments { command, encoding } = Arguments::parse();
    ExitCode::from(execute(command, encoding.unwrap_or_default()).unwrap_or_else(|message| {
        complain(&message);
        1
    }))
}

fn execute(command: Command, encoding: Encoding) -> Outcome {
    if let Command::Run { output, .. } | Command::Batch { output, .. } = &command {
        rayon::ThreadPoolBuilder::new()
            .num_threads(output.jobs.map_or(0, usize::from))
            .build_global()
            .map_err(failure)?;
    }
    match command {
        Command::Run { models, output } => return run(&models, encoding, &output),
        Command::Batch { model, table, details, shard, output } => {
            let folder = output.out.join(&folder_names(std::slice::from_ref(&table))[0]);
            let schedule = Schedule::read(model, &table, encoding)
                .map_err(|error| after_clearing(&folder, error.to_string()))?;
            let options = Options { details, ..output.options() };
            return batch(
                &shard.into_iter().fold(schedule, |all, (index, count)| all.shard(index, count)),
                &folder,
                &options,
                output.strict,
            );
        }
        Command::Check { models } => return check(&models, encoding),
        Command::New { kind } => say(kind.text().trim_end()),
        Command::Schema => say(schema().trim_end()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "ferrospan", &mut script);
            say(&String::from_utf8_lossy(&script));
        }
    }
    Ok(0)
}

/// A closed pipe, as after `| head`, is no reason to stop.
fn say(text: &str) {
    let _ = writeln!(std::io::stdout(), "{text}");
}

fn complain(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}

fn failure(error: impl std::fmt::Display) -> String {
    format!("error: {error}")
}

/// Results must not outlive input that no longer runs.
fn after_clearing(folder: &Path, message: String) -> String {
    report::clear(folder)
        .map_or_else(|error| format!("{message}\n{}", failure(error)), |()| message.clone())
}

/// It draws only on a terminal.
fn progress(count: usize) -> ProgressBar {
    ProgressBar::new(count as u64).with_style(style("{wide_bar} {pos}/{len}, {eta} left"))
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}

fn status(overview: &Overview, strict: bool) -> u8 {
    match (overview.errors(), overview.failures()) {
        (1.., _) => 1,
        (_, 1..) if strict => 3,
        _ => 0,
    }
}

fn folder_names(paths: &[PathBuf]) -> Vec<String> {
    let stems: Vec<_> =
        paths.iter().map(|path| path.file_stem().unwrap_or_default().to_string_lossy()).collect();
    report::folder_names(stems.iter().map(AsRef::as_ref))
}

/// Each file once, with each folder replaced by the model files in it.
fn model_files(given: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut files = Vec::new();
    for path in given {
        let Ok(entries) = path.read_dir() else {
            files.push(path.clone());
            continue;
        };
        let is_model = |path: &PathBuf| {
            path.is_file()
                && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
        };
        let mut inside: Vec<PathBuf> =
            entries.flatten().map(|entry| entry.path()).filter(is_model).collect();
        if inside.is_empty() {
            return Err(failure(format!(
                "{} holds no .toml files; `ferrospan new beam` prints one to start from",
                path.display()
            )));
        }
        inside.sort();
        files.extend(inside);
    }
    let mut seen = HashSet::new();
    files.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    Ok(files)
}

fn check(models: &[PathBuf], encoding: Encoding) -> Outcome {
    let mut status = 0;
    for path in model_files(models)? {
        match Model::read_with(&path, encoding) {
            Ok(model) => {
                say(&format!("{}: valid", path.display()));
                model.warnings().iter().for_each(|warning| say(&format!("Warning: {warning}")));
            }
            Err(error) => {
                complain(&error.to_string());
                status = 1;
            }
        }
    }
    Ok(status)
}

/// The error is a message for the terminal, and one line for the table of results.
fn run_one(
    path: &Path,
    encoding: Encoding,
    folder: &Path,
    options: &Options,
) -> Result<Analysis, (String, String)> {
    let both = |error: &dyn std::fmt::Display| {
        (failure(format!("{}: {error}", path.display())), error.to_string())
    };
    let model =
        Model::read_with(path, encoding).map_err(|error| (error.to_string(), error.brief()));
    let analysis = model.and_then(|model| analyse(model).map_err(|error| both(&error)));
    let analysis = analysis.map_err(|(message, line)| (after_clearing(folder, message), line))?;
    report::write(&analysis, folder, options).map_err(|error| both(&error))?;
    Ok(analysis)
}

fn run(models: &[PathBuf], encoding: Encoding, output: &Output) -> Outcome {
    let (files, options) = (model_files(models)?, output.options());
    let names = folder_names(&files);
    if let ([file], false) = (files.as_slice(), models[0].is_dir()) {
        let folder = output.out.join(&names[0]);
        let spinner =
            ProgressBar::new_spinner().with_style(style("{spinner} analysing, {elapsed}"));
        spinner.enable_steady_tick(std::time::Duration::from_millis(200));
        let outcome = run_one(file, encoding, &folder, &options);
        spinner.finish_and_clear();
        let analysis = outcome.map_err(|(message, _)| message)?;
        say(&format!(
            "{}The report, with every assumption: {}",
            report::summary_text(&analysis),
            folder.join("report.html").display()
        ));
        return Ok(if output.strict && !analysis.passes() { 3 } else { 0 });
    }
    let bar = progress(files.len());
    let one = |(file, name): (&PathBuf, &String)| {
        let outcome = run_one(file, encoding, &output.out.join(name), &options);
        bar.inc(1);
        match outcome {
            Ok(analysis) => (Verdict::of(name, &analysis).with_folder(name), None),
            Err((message, line)) => (Verdict::error(name, &line), Some(message)),
        }
    };
    let (verdicts, messages): (Vec<_>, Vec<_>) = files.par_iter().zip(&names).map(one).unzip();
    bar.finish_and_clear();
    messages.iter().flatten().for_each(|message| complain(message));
    let overview = Overview::from_iter(verdicts);
    overview.write(&output.out, &options).map_err(failure)?;
    say(&format!(
        "{}The overview, with a link to each report: {}",
        overview.text(),
        output.out.join("report.html").display()
    ));
    Ok(status(&overview, output.strict))
}

fn batch(schedule: &Schedule, folder: &Path, options: &Options, strict: bool) -> Outcome {
    schedule.warnings().iter().for_each(|warning| complain(&format!("Warning: {warning}")));
    let bar = progress(schedule.member_count());
    let overview = report::write_batch(schedule, folder, options, || bar.inc(1));
    bar.finish_and_clear();
    let overview = overview.map_err(failure)?;
    overview
        .error_messages()
        .take(MOST_ERRORS_SHOWN)
        .for_each(|message| complain(&failure(message)));
    say(&format!(
        "{}Results: {}, with an overview in report.html",
        overview.text(),
        folder.join("results.csv").display()
    ));
    Ok(status(&overview, strict))
}
