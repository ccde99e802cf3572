//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::basics::Language;
use crate::input::Encoding;
use crate::report;

const EXIT_STATUS: &str = "Exit status: 0 everything was analysed; 1 something could not be read or analysed; \
                           2 wrong usage; 3 with --strict, a check failed.";

/// Nonlinear analysis of reinforced-concrete bridge and floor members.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The code page of files that are not in Unicode, such as windows-1251 [default: guessed]
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<Encoding>,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Analyse models, and write each one's results to a folder of its name under DIR
    Run {
        /// Model files, or folders of them
        #[arg(required = true, value_name = "MODEL.toml|FOLDER")]
        models: Vec<PathBuf>,
        #[command(flatten)]
        output: OutputArguments,
    },
    /// Analyse one member for each row of a table, and write results.csv to a folder under DIR
    Batch(BatchArguments),
    /// Choose the bars that a model, or each row of a table, leaves empty, and prove them
    Design(DesignArguments),
    /// Read and validate models without analysing them
    Check {
        /// Model files, or folders of them
        #[arg(required = true, value_name = "MODEL.toml|FOLDER")]
        models: Vec<PathBuf>,
        /// Print the plain model that gives the same analysis: zones, line loads and combinations
        #[arg(long)]
        expand: bool,
    },
    /// Print a commented model to start from
    New { kind: Starter },
    /// Print the JSON Schema of the model file, for editors
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(super) struct BatchArguments {
    #[arg(value_name = "MODEL.toml")]
    pub model: PathBuf,
    /// CSV, TSV, xlsx, xlsb, xls or ods, with columns named after the model's parameters
    pub table: PathBuf,
    #[command(flatten)]
    pub rows: TableArguments,
    #[command(flatten)]
    pub output: OutputArguments,
}

#[derive(Args)]
pub(super) struct DesignArguments {
    #[arg(value_name = "MODEL.toml")]
    pub model: PathBuf,
    /// CSV, TSV, xlsx, xlsb, xls or ods, with a member in each row [default: the model alone]
    pub table: Option<PathBuf>,
    #[command(flatten)]
    pub rows: TableArguments,
    #[command(flatten)]
    pub output: OutputArguments,
}

#[derive(Args)]
pub(super) struct TableArguments {
    /// Read only this worksheet [default: every visible one whose header fits]
    #[arg(long, value_name = "NAME", requires = "table")]
    pub sheet: Option<String>,
    /// Also write each member's own folder, with its plots and report
    #[arg(long)]
    pub details: bool,
    /// Also write the calculations of all members as one calculations.pdf
    #[arg(long)]
    pub pdf: bool,
    /// Take only the K-th of N equal runs of rows; give each shard its own --out
    #[arg(long, value_name = "K/N", value_parser = shard, requires = "table")]
    pub shard: Option<Shard>,
}

#[derive(Args)]
pub(super) struct OutputArguments {
    /// The folder for results
    #[arg(long, value_name = "DIR", default_value = "output")]
    pub out: PathBuf,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
    /// Draw no plots, and write no report.pdf
    #[arg(long)]
    no_plots: bool,
    /// Write CSV with semicolons and decimal commas, as Excel expects in most of Europe
    #[arg(long)]
    semicolons: bool,
    /// The language of reports, figures and the summary [default: the model's, or else en]
    #[arg(long, value_parser = language())]
    language: Option<Language>,
    /// Exit with status 3 if a verdict is a failure or is incomplete
    #[arg(long)]
    pub strict: bool,
}

impl OutputArguments {
    pub(super) fn options(&self) -> report::Options {
        report::Options {
            plots: !self.no_plots,
            semicolons: self.semicolons,
            language: self.language,
            ..report::Options::default()
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Starter {
    /// The beams and slabs of a floor, for `design` with a table
    Floor,
    /// A continuous beam
    Beam,
    /// A cross-section alone
    Section,
    /// A box in torsion, cracked by bending
    Torsion,
    /// A box girder as folded plates
    Girder,
    /// A box-girder bridge under eccentric traffic
    Bridge,
    /// A bridge deck, whose girders share the traffic
    Deck,
    /// A pretensioned girder, with its losses worked out from the jacking stress
    Prestressed,
    /// A post-tensioned girder whose force after losses is given
    GivenPrestress,
    /// A beam with parameters, for a batch
    Batch,
}

impl Starter {
    pub(super) fn text(self) -> &'static str {
        match self {
            Self::Floor => include_str!("../../models/floor.toml"),
            Self::Beam => include_str!("../../models/three_span.toml"),
            Self::Section => include_str!("../../models/tee_section.toml"),
            Self::Torsion => include_str!("../../models/cracked_bridge_box.toml"),
            Self::Girder => include_str!("../../models/two_span_girder.toml"),
            Self::Bridge => include_str!("../../models/box_bridge.toml"),
            Self::Deck => include_str!("../../models/skew_bridge.toml"),
            Self::Prestressed => include_str!("../../models/pretensioned_girder.toml"),
            Self::GivenPrestress => include_str!("../../models/prestressed_girder.toml"),
            Self::Batch => include_str!("../../models/floor_beam.toml"),
        }
    }
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::TAGS).map(|tag| Language::of_tag(&tag).unwrap_or_default())
}

fn encoding(name: &str) -> Result<Encoding, &'static str> {
    Encoding::named(name).ok_or("use a name such as windows-1251, windows-1252, cp866 or utf-8")
}

/// One of several equal runs of a table's rows.
#[derive(Clone, Copy)]
pub(super) struct Shard {
    /// Counted from 0.
    pub index: usize,
    pub count: NonZeroUsize,
}

fn shard(text: &str) -> Result<Shard, &'static str> {
    const REMEDY: &str = "write K/N with K from 1 to N, such as 2/8";
    let (number, count) = text.split_once('/').ok_or(REMEDY)?;
    let number: NonZeroUsize = number.parse().map_err(|_| REMEDY)?;
    let count: NonZeroUsize = count.parse().map_err(|_| REMEDY)?;
    if number <= count { Ok(Shard { index: number.get() - 1, count }) } else { Err(REMEDY) }
}
