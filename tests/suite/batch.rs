//! Schedules and many files. Expected values: the same member run on its own.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::support::*;

/// Runs the example floor beam over a table in a new folder.
pub fn batch(name: &str, table: &[u8], options: &[&str]) -> (TempDir, Outcome) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("beam.toml"), example("floor_beam.toml")).unwrap();
    fs::write(folder.path().join(name), table).unwrap();
    let outcome =
        ferrospan(folder.path(), &[&["batch", "beam.toml", name, "--no-plots"], options].concat());
    (folder, outcome)
}

pub fn results(folder: &TempDir) -> Rows {
    read_csv(&folder.path().join("output/t/results.csv"))
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let inside = |path: PathBuf| match fs::read(&path) {
        Ok(bytes) => vec![(path.file_name().unwrap().into(), bytes)],
        Err(_) => files(&path)
            .into_iter()
            .map(|(name, bytes)| (Path::new(path.file_name().unwrap()).join(name), bytes))
            .collect(),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| inside(entry.unwrap().path())).collect()
}

#[test]
fn a_row_equals_the_model_with_those_values() {
    let (folder, outcome) = batch("t.csv", b"id,Depth (cm),spans,concrete\nA,65,7.2; 6,B30\n", &[]);
    assert_eq!(outcome.status, 0);
    let model = example("floor_beam.toml")
        .replace("depth = 600", "depth = 650")
        .replace("[6, 6, 6]", "[7.2, 6]")
        .replace("B25", "B30");
    let (row, alone) = (&results(&folder)[0], summary(&model));
    for name in ["max_deflection_mm", "min_moment_knm", "limit_factor"] {
        close(
            &row[&format!("service_{name}")],
            &alone["beam"]["combinations"]["service"][name],
            1e-9,
        );
    }
    assert_eq!([&row["depth (cm)"], &row["status"], &row["verdict"]], ["65", "ok", "pass"]);
}

#[test]
fn output_is_the_same_for_any_threads_and_shards_add_up() {
    let table = example("floor_schedule.csv");
    let [one, three] =
        ["1", "3"].map(|jobs| batch("t.csv", table.as_bytes(), &["--details", "--jobs", jobs]).0);
    assert!(files(one.path()) == files(three.path()));
    let shards = ["1/5", "2/5", "3/5", "4/5", "5/5"]
        .map(|shard| results(&batch("t.csv", table.as_bytes(), &["--shard", shard]).0));
    assert_eq!(shards.concat(), results(&one));
    assert_eq!(batch("t.csv", table.as_bytes(), &["--shard", "0/5"]).1.status, 2);
}

#[test]
fn a_bad_row_costs_only_itself() {
    let table = "id,depth,live,widht\nA,600,18,1\n\nB,deep,18,2\nC,40,18,3\nD,600,900,4\nE,600,18,5,6\nF,,18,7\n";
    let (folder, outcome) = batch("t.csv", table.as_bytes(), &[]);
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
    assert_eq!(batch("t.csv", b"live\n900\n", &["--strict"]).1.status, 3);
}

#[test]
fn users_text_stays_text() {
    let table = "id,note\n../../out,=1+1\n<b>Б1</b>,@x\nb1,-5\nB1,\nB1,\nCON,\nresults.csv,\n";
    let (folder, outcome) = batch("t.csv", table.as_bytes(), &["--details"]);
    assert_eq!(outcome.status, 0, "{}", outcome.err);
    let written = files(folder.path());
    let reports: std::collections::BTreeSet<_> = written
        .keys()
        .filter(|path| path.ends_with("summary.json"))
        .map(|path| path.to_string_lossy().to_lowercase())
        .collect();
    assert!(reports.len() == 7 && reports.iter().all(|path| Path::new(path).components().count() == 4 && path.starts_with("output")));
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
        [".ferrospan", "b1/mine.txt", "report.html", "results.csv"]
    );
    assert!(String::from_utf8_lossy(&left[Path::new("results.csv")]).contains(";600,5;"));
}

#[test]
fn a_failed_write_leaves_the_earlier_results_whole() {
    let (folder, _) = batch("t.csv", b"id,depth\nA,600\n", &[]);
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
    for (name, text) in
        [("a/rib.toml", &good), ("b/RIB.toml", &good), ("b/bad.toml", &"width =".into())]
    {
        fs::create_dir_all(folder.path().join(name).parent().unwrap()).unwrap();
        fs::write(folder.path().join(name), text).unwrap();
    }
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
    close(&row["torsion_stiffness_ratio"], 2.6296, 5e-3);
    assert_eq!(row["girder_end_reactions_kn"], "[0.2500; 0.2500]");
}
