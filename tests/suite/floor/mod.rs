//! Members as engineers describe them, their detailing, and the choice of their bars.

mod combinations;
mod design;
mod detailing;
mod expansion;
mod parameters;
mod random;
mod slips;
mod tables;
mod verdicts;

use std::fs;

use ferrospan::Model;
use serde_json::Value;

use crate::support::{CsvRows, ferrospan, read_csv, summary_of};

/// A tee of two spans and an overhang under Eurocode 2, without bars.
const TEE: &str = r#"
[sections.main]
shape = "tee"
height = 600
web = 300
top_flange = 160
cover = 30
concrete = "C30/37"
steel = "B500B"

[beam]
spans = [6.5, 7.5]
overhangs = [0, 2]
section = "main"
tributary_width = 5
support_width = 400
loads = [
  { self_weight = 25, of = "web" },
  { self_weight = 25, of = "slab" },
  { area = 2, case = "finishes" },
  { area = 3.5, case = "live" },
]
cases = { finishes = "finishes", live = "B" }
"#;

/// A simple rectangle of 6 m under 20 kN/m dead and 12 kN/m of category B, without bars.
const SIMPLE: &str = r#"
[sections.main]
shape = "rectangle"
width = 300
height = 600
cover = 30
concrete = "C30/37"
steel = "B500B"

[beam]
spans = [6]
section = "main"
loads = [{ self_weight = 25 }, { uniform = 20 }, { uniform = 12, case = "live" }]
cases = { live = "B" }
"#;

fn under_sp63(model: &str) -> String {
    model.replace("C30/37", "B25").replace("B500B", "A500")
}

fn designed(text: &str) -> Value {
    let model = Model::parse(text).unwrap_or_else(|error| panic!("{error}"));
    summary_of(&ferrospan::design(&model).unwrap_or_else(|error| panic!("{error}")))
}

/// The row of `checks` that has a name.
#[track_caller]
fn check<'a>(summary: &'a Value, name: &str) -> &'a Value {
    let mut checks = summary["checks"].as_array().unwrap().iter();
    checks.find(|check| check["check"] == name).unwrap_or_else(|| panic!("no check of {name}"))
}

/// The plain model that `check --expand` prints.
fn expanded(text: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("model.toml"), text).unwrap();
    let run = ferrospan(folder.path(), &["check", "--expand", "model.toml"]);
    assert_eq!(run.status, 0, "{}", run.err);
    run.out
}

/// What a command makes of a model and a table.
struct FloorRun {
    out: String,
    /// Those of `results.csv`.
    rows: CsvRows,
}

impl FloorRun {
    fn new(command: &str, model: &str, table: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("floor.toml"), model).unwrap();
        fs::write(folder.join("floor.csv"), table).unwrap();
        let run = ferrospan(folder, &[command, "floor.toml", "floor.csv", "--no-plots"]);
        Self { out: run.out, rows: read_csv(&folder.join("output/floor/results.csv")) }
    }

    fn verdicts(&self) -> Vec<&str> {
        self.rows.iter().map(|row| row["verdict"].as_str()).collect()
    }
}
