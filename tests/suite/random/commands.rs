//! Every command with random options, on random models.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use fastrand::Rng;
use rayon::prelude::*;

use super::models::Kind;
use super::{Examined, ensure, ensure_finite, ensure_finite_files, seeds};
use crate::support::{CommandRun, ferrospan};

const OF_OUTPUT: &[&str] = &[
    "--out results",
    "--jobs 2",
    "--no-plots",
    "--semicolons",
    "--language ru",
    "--strict",
    "--encoding utf-8",
];
const OF_TABLES: &[&str] = &["--details", "--pdf", "--shard 2/2", "--sheet Members"];
const STARTERS: &[&str] =
    &["floor", "beam", "section", "torsion", "girder", "bridge", "deck", "prestressed", "batch"];

/// The factors on a load, one for each row of the table.
const SCALES: [f64; 2] = [0.5, 1.5];

struct Job {
    model: String,
    arguments: Vec<&'static str>,
}

impl Job {
    fn draw(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let kinds =
            Kind::ALL.into_iter().filter(|kind| !matches!(kind, Kind::Design | Kind::Twist));
        let mut kind = random.choice(kinds.collect::<Vec<_>>()).unwrap();
        let table = random.choice(["table.csv", "table.xlsx"]).unwrap();
        let (mut arguments, options) = match seed % 8 {
            0 | 1 => (vec!["run", "model.toml"], OF_OUTPUT.to_vec()),
            2 | 3 => (vec!["batch", "model.toml", table], [OF_OUTPUT, OF_TABLES].concat()),
            4 => (vec!["design", "model.toml", table], [OF_OUTPUT, OF_TABLES].concat()),
            5 if random.bool() => (vec!["design", "model.toml"], OF_OUTPUT.to_vec()),
            5 => (vec!["run", "."], OF_OUTPUT.to_vec()),
            6 => (vec!["check", "model.toml"], vec!["--expand", "--encoding utf-8"]),
            _ => {
                let starter = *random.choice(STARTERS).unwrap();
                let commands = [vec!["new", starter], vec!["schema"], vec!["completions", "bash"]];
                (random.choice(commands).unwrap(), vec!["--encoding utf-8"])
            }
        };
        if arguments[0] == "design" {
            kind = Kind::Design;
        }
        let applies = |option: &&str| table == "table.xlsx" || !option.starts_with("--sheet");
        let chosen = options.into_iter().filter(applies).filter(|_| random.bool());
        arguments.extend(chosen.flat_map(|option| option.split(' ')));
        // The secant method may stall, which ends a command with an error.
        Self { model: kind.draw(seed).text.replace("'secant'", "'newton'"), arguments }
    }

    fn has(&self, argument: &str) -> bool {
        self.arguments.contains(&argument)
    }

    fn examine(&self) -> Examined {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("model.toml"), &self.model).unwrap();
        write_tables(folder);
        let run = ferrospan(folder, &self.arguments);
        ensure(run.status == 0 || run.status == 3 && self.has("--strict"), &run.err)?;
        ensure(!run.out.is_empty(), "nothing is printed")?;
        ensure_finite(&run.out)?;
        ensure_finite_files(folder)?;
        if self.has("--expand") {
            examine_expansion(folder, &run)?;
        }
        let results = folder.join(if self.has("--out") { "results" } else { "output" });
        self.promised_files().into_iter().try_for_each(|file| {
            ensure(results.join(file).is_file(), &format!("{file} is not written"))
        })
    }

    fn promised_files(&self) -> Vec<&str> {
        if self.has("table.csv") || self.has("table.xlsx") {
            let book = self.has("--pdf").then_some("table/calculations.pdf");
            let folder = self.has("--details").then_some("table/M2/summary.json");
            ["table/results.csv", "table/results.xlsx"]
                .into_iter()
                .chain(book)
                .chain(folder)
                .collect()
        } else if self.has("run") || self.has("design") {
            let sheets = (!self.has("--no-plots")).then_some("model/report.pdf");
            ["model/summary.json", "model/report.html"].into_iter().chain(sheets).collect()
        } else {
            Vec::new()
        }
    }
}

fn write_tables(folder: &Path) {
    let [first, second] = SCALES;
    fs::write(folder.join("table.csv"), format!("id,scale\nM1,{first}\nM2,{second}\n")).unwrap();
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Members").unwrap();
    sheet.write_column(0, 0, ["id", "M1", "M2"]).unwrap();
    sheet.write(0, 1, "scale").unwrap();
    sheet.write_column(1, 1, SCALES).unwrap();
    workbook.save(folder.join("table.xlsx")).unwrap();
}

/// What `check --expand` prints is a model too.
fn examine_expansion(folder: &Path, expansion: &CommandRun) -> Examined {
    fs::write(folder.join("plain.toml"), &expansion.out).unwrap();
    let run = ferrospan(folder, &["run", "plain.toml", "--no-plots"]);
    ensure(run.status == 0, &run.err)
}

#[test]
fn commands_write_what_they_promise() {
    let fails = |seed: &u64| {
        let job = Job::draw(*seed);
        let command = job.arguments.join(" ");
        let tell = |cause: &String| eprintln!("--- seed {seed}: {command}: {cause}\n{}", job.model);
        job.examine().inspect_err(tell).is_err()
    };
    assert_eq!(seeds(8).into_par_iter().filter(fails).collect::<Vec<_>>(), [0; 0]);
}

/// The words with which the lines of a part of the help begin, but for short options.
fn listed(arguments: &[&str], heading: &str) -> Vec<String> {
    let help = ferrospan(Path::new("."), arguments).out;
    let lines = help.lines().skip_while(|line| *line != heading).skip(1);
    let words = lines
        .take_while(|line| !line.is_empty())
        .filter_map(|line| line.split_whitespace().find(|word| !word.ends_with(',')));
    words.filter(|word| !word.ends_with("help")).map(String::from).collect()
}

#[test]
fn every_command_and_option_is_drawn() {
    let mut drawn = BTreeSet::new();
    for Job { arguments, .. } in (0..400).map(Job::draw) {
        drawn.extend(arguments.iter().map(|argument| format!("{} {argument}", arguments[0])));
    }
    let commands = listed(&["-h"], "Commands:");
    assert!(commands.contains(&"design".into()));
    for command in commands {
        let options = listed(&[&command, "-h"], "Options:");
        assert!(!options.is_empty());
        for option in options {
            assert!(drawn.contains(&format!("{command} {option}")), "{command} {option}");
        }
    }
}
