//! Running a schedule, and holding it against a plain one.

use std::fs;

use ferrospan::{Encoding, InputError, Schedule, report};

use super::drawn::{csv, xlsx};
use super::ods::ods;
use crate::support::*;

/// The example floor beam with nothing required, and with a loss of area in its bottom bars.
pub fn model() -> String {
    floor_beam_with_nothing_required()
        .replace("live = 18", "live = 18\nloss = 0")
        .replace("bottom = 50", "bottom = 50, area_loss = \"$loss\"")
}

pub struct ScheduleRun {
    pub rows: CsvRows,
    pub warnings: String,
}

impl ScheduleRun {
    pub fn try_with(model: &str, table: &[u8]) -> Result<Self, InputError> {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        fs::write(path("model.toml"), model).unwrap();
        fs::write(path("table"), table).unwrap();
        let schedule = Schedule::read(path("model.toml"), path("table"), Encoding::default())?;
        let mut options = report::Options::default();
        options.plots = false;
        report::write_batch(&schedule, &path("out"), &options, || ()).unwrap();
        Ok(Self {
            rows: read_csv(&path("out/results.csv")),
            warnings: schedule.warnings().join("\n"),
        })
    }

    #[track_caller]
    pub fn of(table: &[u8]) -> Self {
        Self::try_with(&model(), table).unwrap()
    }

    pub fn column(&self, heading: &str) -> Vec<&str> {
        self.rows.iter().map(|row| row[heading].as_str()).collect()
    }

    /// Each member's name, verdict and results, which between them depend on every parameter.
    pub fn outcomes(&self) -> Vec<String> {
        let headings = [
            "id",
            "status",
            "message",
            "verdict",
            "utilisation",
            "service_limit_factor",
            "main_strength_hogging_ultimate_moment_knm",
        ];
        let rounded =
            |cell: &String| cell.parse::<f64>().map_or(cell.clone(), |value| format!("{value:.6}"));
        self.rows
            .iter()
            .map(|row| headings.map(|heading| rounded(&row[heading])).join(" "))
            .collect()
    }
}

#[track_caller]
pub fn refusal(table: &[u8]) -> String {
    ScheduleRun::try_with(&model(), table).err().expect("the table was accepted").to_string()
}

pub type Saver = fn(&str) -> Vec<u8>;
pub const WORKBOOKS: &[Saver] = &[xlsx, ods];
pub const EVERY_FORMAT: &[Saver] = &[xlsx, ods, csv];

/// Checks that a drawing, in each format, gives the members of a `plain` CSV table.
#[track_caller]
pub fn assert_reads(formats: &[Saver], drawing: &str, plain: &str) {
    let expected = ScheduleRun::of(plain.as_bytes());
    assert!(expected.column("message").iter().all(|message| !message.contains("row ")), "{plain}");
    for (index, save) in formats.iter().enumerate() {
        let found = ScheduleRun::try_with(&model(), &save(drawing));
        let found = found.unwrap_or_else(|error| panic!("format {index} of\n{drawing}\n{error}"));
        assert_eq!(found.outcomes(), expected.outcomes(), "format {index} of\n{drawing}");
    }
}

/// Checks that the last member of a drawing has a `verdict`, which is empty for an error, and a
/// message with some `words`.
#[track_caller]
pub fn assert_no_pass(formats: &[Saver], drawing: &str, verdict: &str, words: &str) {
    for (index, save) in formats.iter().enumerate() {
        let run = ScheduleRun::of(&save(drawing));
        let row = run.rows.last().unwrap();
        let is_right = row["verdict"] == verdict && row["message"].contains(words);
        assert!(is_right, "format {index} of\n{drawing}\n{:?}", run.outcomes());
    }
}
