//! The `ferrospan` command: messages, progress and the exit status.

mod arguments;
mod batch;
mod console;
mod design;
mod exit;
mod paths;
mod run;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::input::Encoding;
use crate::model::{Model, schema};
use arguments::{Arguments, BatchArguments, Command};
use batch::TableJob;
use console::{complain, failure, say};
use exit::ExitStatus;

/// Runs the command on this process's arguments. It lives in the library so that its helpers need
/// not be public.
pub fn command() -> ExitCode {
    crate::basics::silence_contained_panics();
    ExitCode::from(command_with(std::env::args_os().collect()))
}

/// Gives the exit status.
pub(crate) fn command_with(arguments: Vec<OsString>) -> u8 {
    let Arguments { command, encoding } = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(usage) => {
            let _ = usage.print();
            return usage.exit_code() as u8;
        }
    };
    let status = execute(command, encoding.unwrap_or_default()).unwrap_or_else(|message| {
        complain(&message);
        ExitStatus::Error
    });
    status as u8
}

/// The error is a message for the terminal.
fn execute(command: Command, encoding: Encoding) -> Result<ExitStatus, String> {
    match command {
        Command::Run { models, output } => {
            start_threads(output.jobs)?;
            run::run(&models, encoding, &output)
        }
        Command::Batch(BatchArguments { model, table, rows, output }) => {
            start_threads(output.jobs)?;
            let job = TableJob {
                model: &model,
                table: &table,
                rows: &rows,
                output: &output,
                chooses_bars: false,
            };
            batch::batch(job, encoding)
        }
        Command::Design(arguments) => {
            start_threads(arguments.output.jobs)?;
            design::design(&arguments, encoding)
        }
        Command::Check { models, expand } => check(&models, expand, encoding),
        Command::New { kind } => Ok(print(kind.text().trim_end())),
        Command::Schema => Ok(print(schema().trim_end())),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "ferrospan", &mut script);
            Ok(print(&String::from_utf8_lossy(&script)))
        }
    }
}

/// Without a number of `jobs`, rayon takes one thread for each core.
fn start_threads(jobs: Option<u16>) -> Result<(), String> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, usize::from));
    pool.build_global().map_err(failure)
}

fn print(text: &str) -> ExitStatus {
    say(text);
    ExitStatus::Success
}

/// With `expand`, only the plain model goes to the standard output, so that it can be saved.
fn check(models: &[PathBuf], expand: bool, encoding: Encoding) -> Result<ExitStatus, String> {
    let mut status = ExitStatus::Success;
    for path in paths::model_files(models)? {
        match Model::read_with(&path, encoding) {
            Ok(model) if expand => {
                model
                    .warnings()
                    .iter()
                    .for_each(|warning| complain(&format!("Warning: {warning}")));
                say(model.in_plain_keys().map_err(|error| error.to_string())?.trim_end());
            }
            Ok(model) => {
                say(&format!("{}: valid", path.display()));
                for warning in model.warnings() {
                    say(&format!("Warning: {warning}"));
                }
            }
            Err(error) => {
                complain(&error.to_string());
                status = ExitStatus::Error;
            }
        }
    }
    Ok(status)
}
