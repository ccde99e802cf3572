//! Running models and reading their results.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

use ferrospan::{Analysis, Model, analyse, report};
use serde_json::Value;

pub fn analysis(text: &str) -> Analysis {
    let model = Model::parse(text).unwrap_or_else(|error| panic!("{error}"));
    analyse(model).unwrap_or_else(|error| panic!("{error}"))
}

pub fn summary(text: &str) -> Value {
    summary_of(&analysis(text))
}

pub fn summary_of(analysis: &Analysis) -> Value {
    serde_json::from_str(&report::summary_json(analysis)).unwrap()
}

/// The results of the combination that a beam has by default, with every load in service.
pub fn service(text: &str) -> Value {
    summary(text)["beam"]["combinations"]["service"].clone()
}

/// A row of a table, by column.
pub type CsvRow = HashMap<String, String>;
pub type CsvRows = Vec<CsvRow>;

pub fn read_csv(path: &Path) -> CsvRows {
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

/// A table of cases written in a test, under its headings, with spaces to align it.
pub fn cases(text: &str) -> CsvRows {
    let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(text.as_bytes());
    let rows: CsvRows = reader.deserialize().map(Result::unwrap).collect();
    assert!(!rows.is_empty());
    rows
}

/// One of the CSV files that a model writes.
pub fn table(text: &str, name: &str) -> CsvRows {
    let folder = tempfile::tempdir().unwrap();
    let mut options = report::Options::default();
    options.plots = false;
    report::write(&analysis(text), folder.path(), &options).unwrap();
    read_csv(&folder.path().join(name))
}

/// A column's value in the first row at position `x`.
pub fn at(rows: &[CsvRow], x: f64, column: &str) -> f64 {
    let row = rows.iter().find(|row| (row["x_m"].parse::<f64>().unwrap() - x).abs() < 1e-9);
    row.unwrap_or_else(|| panic!("no row at {x}"))[column].parse().unwrap()
}

pub trait Number {
    fn number(&self) -> f64;
}

impl Number for f64 {
    fn number(&self) -> f64 {
        *self
    }
}

impl Number for &Value {
    #[track_caller]
    fn number(&self) -> f64 {
        self.as_f64().unwrap_or_else(|| panic!("{self} is not a number"))
    }
}

impl Number for &String {
    #[track_caller]
    fn number(&self) -> f64 {
        self.parse().unwrap()
    }
}

pub fn number(value: impl Number) -> f64 {
    value.number()
}

/// The tolerance is a share of the expected value.
#[track_caller]
pub fn close(found: impl Number, expected: impl Number, tolerance: f64) {
    let found = found.number();
    let expected = expected.number();
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

/// The `bound` is on the difference itself.
#[track_caller]
pub fn within(found: impl Number, expected: impl Number, bound: f64) {
    let found = found.number();
    let expected = expected.number();
    assert!((found - expected).abs() <= bound, "{found} against {expected}");
}

/// The first value of a symbol in the working of a check.
#[track_caller]
pub fn step(check: &Value, symbol: &str) -> f64 {
    let found = check["working"].as_array().unwrap().iter().find(|step| step["symbol"] == symbol);
    number(&found.unwrap_or_else(|| panic!("no {symbol} in {check}"))["value"])
}

pub fn warns(summary: &Value, words: &str) -> bool {
    summary["warnings"].to_string().contains(words)
}

pub fn assumes(summary: &Value, words: &str) -> bool {
    summary["assumptions"].to_string().contains(words)
}

#[track_caller]
pub fn assert_warns(summary: &Value, words: &str) {
    assert!(warns(summary, words), "no \"{words}\" in {}", summary["warnings"]);
}

/// A text on one line, so that a phrase is found wherever the text was wrapped.
pub fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Checks that the validation page of the manual shows figures just as they have been computed.
#[track_caller]
pub fn assert_in_manual(figures: &str) {
    let page = on_one_line(&std::fs::read_to_string("docs/validation.md").unwrap());
    assert!(page.contains(figures), "docs/validation.md does not print: {figures}");
}

/// Checks that a model is refused at the line that holds `culprit`, with `words` in the cause or the
/// remedy. The whole message quotes that line, and so would hold any word of it.
#[track_caller]
pub fn assert_refused(text: &str, culprit: &str, words: &str) {
    let error = Model::parse(text).err().unwrap_or_else(|| panic!("accepted: {culprit}"));
    let line = text.lines().nth(error.line().unwrap() - 1).unwrap();
    let is_explained = error.cause().contains(words) || error.remedy().contains(words);
    assert!(line.contains(culprit) && is_explained, "{culprit}: {error}");
    assert!(!error.remedy().is_empty());
}

pub struct CommandRun {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// The command as built from this source.
pub const FERROSPAN: &str = env!("CARGO_BIN_EXE_ferrospan");

/// Runs the command in a folder.
pub fn ferrospan(folder: &Path, arguments: &[&str]) -> CommandRun {
    run_program(FERROSPAN, folder, arguments)
}

pub fn run_program(program: &str, folder: &Path, arguments: &[&str]) -> CommandRun {
    let output = Command::new(program).current_dir(folder).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    CommandRun {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

pub fn example(name: &str) -> String {
    std::fs::read_to_string(Path::new("models").join(name)).unwrap()
}

/// The example floor beam, which a table can run without giving any one parameter.
pub fn floor_beam_with_nothing_required() -> String {
    example("floor_beam.toml").replace("required =", "# required =")
}
