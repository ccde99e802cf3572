//! Schedules and many files. Expected values: the same member run on its own.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::support::*;

/// The example floor beam with no parameter required, run over a table in a new folder.
pub struct FloorBatch {
    pub folder: TempDir,
    pub outcome: CommandRun,
}

impl FloorBatch {
    pub fn run(table_name: &str, table: &[u8], options: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let model = floor_beam_with_nothing_required();
        fs::write(folder.path().join("beam.toml"), model).unwrap();
        fs::write(folder.path().join(table_name), table).unwrap();
        let arguments = [&["batch", "beam.toml", table_name, "--no-plots"], options].concat();
        let outcome = ferrospan(folder.path(), &arguments);
        Self { folder, outcome }
    }

    pub fn results(&self) -> CsvRows {
        results(&self.folder)
    }
}

/// The results of a table that is named `t`.
fn results(folder: &TempDir) -> CsvRows {
    read_csv(&folder.path().join("output/t/results.csv"))
}

/// The bytes of every file under a folder, by its path from there.
fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = Path::new(path.file_name().unwrap());
        if path.is_dir() {
            found.extend(files(&path).into_iter().map(|(inner, bytes)| (name.join(inner), bytes)));
        } else {
            found.insert(name.into(), fs::read(&path).unwrap());
        }
    }
    found
}

#[test]
fn a_row_equals_the_model_with_those_values() {
    let FloorBatch { folder, outcome } =
        FloorBatch::run("t.csv", b"id,Depth (cm),spans,concrete\nA,65,7.2; 6,B30\n", &[]);
    assert_eq!(outcome.status, 0);
    let model = example("floor_beam.toml")
        .replace("depth = 600", "depth = 650")
        .replace("[6, 6, 6]", "[7.2, 6]")
        .replace("B25", "B30");
    let row = &results(&folder)[0];
    let alone = service(&model);
    for name in ["max_deflection_mm", "min_moment_knm", "limit_factor"] {
        close(&row[&format!("service_{name}")], &alone[name], 1e-9);
    }
    assert_eq!([&row["depth (cm)"], &row["status"], &row["verdict"]], ["65", "ok", "pass"]);
}

#[test]
fn output_is_the_same_for_any_threads_and_shards_add_up() {
    let table = example("floor_schedule.csv");
    let run = |options: &[&str]| FloorBatch::run("t.csv", table.as_bytes(), options);
    let one_thread = run(&["--details", "--pdf", "--jobs", "1"]);
    let three_threads = run(&["--details", "--pdf", "--jobs", "3"]);
    assert!(files(one_thread.folder.path()) == files(three_threads.folder.path()));
    let shards =
        ["1/5", "2/5", "3/5", "4/5", "5/5"].map(|shard| run(&["--shard", shard]).results());
    assert_eq!(shards.concat(), one_thread.results());
    assert_eq!(run(&["--shard", "0/5"]).outcome.status, 2);
}

#[test]
fn a_bad_row_costs_only_itself() {
    let table = "id,depth,live,widht\nA,600,18,1\n\nB,deep,18,2\nC,40,18,3\nD,600,900,4\nE,600,18,5,6\nF,,18,7\n";
    let FloorBatch { folder, outcome } = FloorBatch::run("t.csv", table.as_bytes(), &[]);
    assert!(
        outcome.status == 1 && outcome.err.contains("Did you mean `width`?"),
        "{}",
        outcome.err
    );
    let rows = results(&folder);
    assert_eq!(
        rows.iter().map(|row| row["status"].as_str()).collect::<Vec<_>>(),
        ["ok", "error", "error", "beyond-limit", "error", "ok"]
    );
    assert!(
        rows[1]["message"].starts_with("row 4, column depth: ")
            && rows[1]["message"].contains("not a number")
    );
    assert!(
        rows[2]["message"].contains("depth") && rows[2]["message"].contains("outside the concrete")
    );
    assert!(
        rows[3]["service_max_deflection_mm"].is_empty()
            && number(&rows[3]["service_limit_factor"]) < 1.0
    );
    assert!(rows[5]["warnings"].contains("default") && rows[5]["widht"] == "7");
    assert_eq!(FloorBatch::run("t.csv", b"live\n900\n", &["--strict"]).outcome.status, 3);
}

#[test]
fn users_text_stays_text() {
    let table = "id,live,note\n../../out,9,=1+1\n<b>Б1</b>,9,@x\nb1,9,-5\nB1,9,\nB1,9,\nCON,9,\nresults.csv,9,\n";
    let FloorBatch { folder, outcome } = FloorBatch::run("t.csv", table.as_bytes(), &["--details"]);
    assert_eq!(outcome.status, 0, "{}", outcome.err);
    let written = files(folder.path());
    let reports: BTreeSet<_> = written
        .keys()
        .filter(|path| path.ends_with("summary.json"))
        .map(|path| path.to_string_lossy().to_lowercase())
        .collect();
    assert_eq!(reports.len(), 7);
    for path in reports {
        assert!(Path::new(&path).components().count() == 4 && path.starts_with("output"));
    }
    let notes: Vec<String> = results(&folder).iter().map(|row| row["note"].clone()).collect();
    assert_eq!(notes[..3], ["'=1+1", "'@x", "-5"]);
    assert!(written[Path::new("output/t/results.csv")].starts_with("\u{feff}id,".as_bytes()));
    assert!(
        written
            .iter()
            .filter(|(path, _)| path.ends_with("report.html"))
            .all(|(_, page)| !String::from_utf8_lossy(page).contains("<b>"))
    );

    // A shorter table leaves nothing of the other members but what the user put there.
    fs::write(folder.path().join("output/t/b1/mine.txt"), "").unwrap();
    fs::write(folder.path().join("t.csv"), "id,depth\nnew,600.5\n").unwrap();
    ferrospan(folder.path(), &["batch", "beam.toml", "t.csv", "--no-plots", "--semicolons"]);
    let left = files(&folder.path().join("output/t"));
    assert_eq!(
        left.keys().map(|path| path.to_str().unwrap()).collect::<Vec<_>>(),
        [".ferrospan", "b1/mine.txt", "report.html", "results.csv", "results.xlsx"]
    );
    assert!(String::from_utf8_lossy(&left[Path::new("results.csv")]).contains(";600,5;"));
}

#[test]
fn a_failed_write_leaves_the_earlier_results_whole() {
    let FloorBatch { folder, .. } = FloorBatch::run("t.csv", b"id,depth\nA,600\n", &[]);
    let before = results(&folder);
    // A file stands where a member's folder must go.
    fs::write(folder.path().join("output/t/B"), "").unwrap();
    fs::write(folder.path().join("t.csv"), "id,depth\nA,500\nB,500\n").unwrap();
    let outcome =
        ferrospan(folder.path(), &["batch", "beam.toml", "t.csv", "--no-plots", "--details"]);
    assert!(outcome.status == 1 && outcome.err.contains("cannot write"));
    assert_eq!(results(&folder), before);
    assert!(!files(folder.path()).keys().any(|path| path.to_string_lossy().contains("partial")));
}

#[test]
fn many_files_with_one_stem_and_one_fault() {
    let folder = tempfile::tempdir().unwrap();
    let good = example("tee_section.toml");
    let save = |name: &str, text: &str| {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    };
    save("a/rib.toml", &good);
    save("b/RIB.toml", &good);
    save("b/bad.toml", "width =");
    assert_eq!(ferrospan(folder.path(), &["run", "a", "b", "--no-plots"]).status, 1);
    let rows = read_csv(&folder.path().join("output/results.csv"));
    assert_eq!(
        rows.iter().map(|row| format!("{} {}", row["id"], row["status"])).collect::<Vec<_>>(),
        ["rib ok", "RIB-2 ok", "bad error"]
    );
    assert!(folder.path().join("output/RIB-2/summary.json").exists());
}

#[test]
fn torsion_and_girders_run_in_a_batch() {
    let folder = tempfile::tempdir().unwrap();
    let girder =
        "[girder]\nlength = 4\nsection = 'box'\nloads = [{ joint = 'top-left', force = '$load' }]";
    let model = example("specimen_b_2_3.toml").replace("torque = 0.5", "torque = '$load'");
    fs::write(folder.path().join("m.toml"), format!("{model}{girder}\n[parameters]\nload = 0.1"))
        .unwrap();
    fs::write(folder.path().join("t.csv"), "load\n0.5\n").unwrap();
    assert_eq!(ferrospan(folder.path(), &["batch", "m.toml", "t.csv"]).status, 0);
    let row = &results(&folder)[0];
    // The regression value of this specimen in `torsion.rs`.
    close(&row["torsion_stiffness_ratio"], 2.6296, 5e-3);
    assert_eq!(row["girder_end_reactions_kn"], "[0.2500; 0.2500]");
}
