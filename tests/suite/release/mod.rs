//! Every name of release 0.1.0 still works. `tests/release/README.md` describes the frozen data.

mod library;
mod listing;
mod results;
mod schema;

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{FERROSPAN, run_program};
use listing::Listing;

const FROZEN: &str = "tests/release";

/// A command whose results are pinned in `names/NAME.csv`.
struct Job {
    name: &'static str,
    command: &'static str,
}

const EXAMPLES: Job = Job { name: "examples", command: "run examples" };
const EXTRAS: Job = Job { name: "extras", command: "run extras" };
const BATCHES: [Job; 3] = [
    Job {
        name: "floor_schedule",
        command: "batch examples/floor_beam.toml examples/floor_schedule.csv",
    },
    Job { name: "bridge_schedule", command: "batch extras/bridge.toml extras/bridge.csv" },
    Job {
        name: "box_schedule",
        command: "batch extras/box.toml extras/box.csv --details --no-plots",
    },
];

impl Job {
    fn names(&self, program: &str) -> Listing {
        let out = tempfile::tempdir().unwrap();
        let mut arguments: Vec<&str> = self.command.split(' ').collect();
        arguments.extend(["--out", out.path().to_str().unwrap()]);
        let outcome = run_program(program, Path::new(FROZEN), &arguments);
        assert_eq!(outcome.status, 0, "{}: {}", self.command, outcome.err);
        results::names(out.path())
    }

    fn assert_keeps_its_names(&self) {
        self.names(FERROSPAN).assert_keeps(&Listing::read(&frozen_list(self.name)));
    }
}

fn frozen_list(name: &str) -> PathBuf {
    Path::new(FROZEN).join(format!("names/{name}.csv"))
}

fn schema_names(program: &str) -> Listing {
    let text = run_program(program, Path::new(FROZEN), &["schema"]).out;
    schema::names(&serde_json::from_str(&text).unwrap())
}

fn assert_takes_every_command(program: &str) {
    for line in fs::read_to_string(Path::new(FROZEN).join("commands.txt")).unwrap().lines() {
        let (status, command) = line.split_once(' ').unwrap();
        let out = tempfile::tempdir().unwrap();
        let arguments: Vec<&str> = command
            .split(' ')
            .map(|word| if word == "OUT" { out.path().to_str().unwrap() } else { word })
            .collect();
        let outcome = run_program(program, Path::new(FROZEN), &arguments);
        assert_eq!(outcome.status.to_string(), status, "{command}: {}", outcome.err);
    }
}

#[test]
fn the_examples_give_every_file_column_and_json_name() {
    EXAMPLES.assert_keeps_its_names();
}

#[test]
fn the_extra_models_give_every_file_column_and_json_name() {
    EXTRAS.assert_keeps_its_names();
}

#[test]
fn schedules_give_every_column_in_its_place() {
    BATCHES.iter().for_each(Job::assert_keeps_its_names);
}

#[test]
fn the_schema_has_every_key_and_choice() {
    schema_names(FERROSPAN).assert_keeps(&Listing::read(&frozen_list("schema")));
}

#[test]
fn every_command_and_flag_is_taken() {
    assert_takes_every_command(FERROSPAN);
}

#[test]
#[ignore = "writes the frozen lists, from the binary that FERROSPAN_RELEASE names"]
fn freeze() {
    let release = std::env::var("FERROSPAN_RELEASE").expect("FERROSPAN_RELEASE is not set");
    assert_takes_every_command(&release);
    schema_names(&release).write(&frozen_list("schema"));
    for job in [EXAMPLES, EXTRAS].iter().chain(&BATCHES) {
        job.names(&release).write(&frozen_list(job.name));
    }
}
