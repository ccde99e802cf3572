//! The `ferrospan` command: arguments, messages and the exit status.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use ferrospan::{Model, analyse, report};

/// Nonlinear analysis of reinforced-concrete bridge and floor members.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Exit status: 0 everything was analysed; 1 something could not be read or analysed; \
                           2 wrong usage; 3 with --strict, a check failed.";

#[derive(Subcommand)]
enum Command {
    /// Analyse a model, and write its results to DIR/<its name>/
    Run {
        #[arg(value_name = "MODEL.toml")]
        model: PathBuf,
        #[command(flatten)]
        output: Output,
    },
    /// Read and validate models without analysing them
    Check {
        #[arg(required = true, value_name = "MODEL.toml")]
        models: Vec<PathBuf>,
    },
}

#[derive(Args)]
struct Output {
    /// The folder for results
    #[arg(long, value_name = "DIR", default_value = "output")]
    out: PathBuf,
    /// Draw no plots
    #[arg(long)]
    no_plots: bool,
    /// Exit with status 3 if a check fails
    #[arg(long)]
    strict: bool,
}

/// In order of precedence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Passed,
    CheckFailed,
    NotAnalysed,
}

fn main() -> ExitCode {
    let (outcome, strict) = match Arguments::parse().command {
        Command::Run { model, output } => (outcome(run(&model, &output)), output.strict),
        Command::Check { models } => {
            (models.iter().map(|path| outcome(check(path))).fold(Outcome::Passed, Ord::max), false)
        }
    };
    ExitCode::from(match outcome {
        Outcome::NotAnalysed => 1,
        Outcome::CheckFailed if strict => 3,
        _ => 0,
    })
}

fn outcome(result: Result<Outcome, String>) -> Outcome {
    result.unwrap_or_else(|message| {
        eprintln!("{message}");
        Outcome::NotAnalysed
    })
}

/// A closed pipe, as after `| head`, is no reason to stop.
fn say(text: &str) {
    let _ = writeln!(std::io::stdout(), "{text}");
}

fn check(path: &Path) -> Result<Outcome, String> {
    let model = Model::read(path).map_err(|error| error.to_string())?;
    say(&format!("{}: valid", path.display()));
    model.warnings().iter().for_each(|warning| say(&format!("Warning: {warning}")));
    Ok(Outcome::Passed)
}

fn run(path: &Path, output: &Output) -> Result<Outcome, String> {
    let folder = output.out.join(path.file_stem().unwrap_or_default());
    let analysed = Model::read(path).map_err(|error| error.to_string());
    let analysed = analysed.and_then(|model| {
        analyse(model).map_err(|error| format!("error: {}: {error}", path.display()))
    });
    let analysis = analysed.inspect_err(|_| drop(report::clear(&folder)))?;
    let mut options = report::Options::default();
    options.plots = !output.no_plots;
    report::write(&analysis, &folder, &options).map_err(|error| format!("error: {error}"))?;
    say(&format!(
        "{}Results and assumptions are in {}",
        report::summary_text(&analysis),
        folder.display()
    ));
    Ok(if analysis.passes() { Outcome::Passed } else { Outcome::CheckFailed })
}
