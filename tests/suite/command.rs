//! The command: its files, messages and exit status.

use std::fs;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use crate::support::*;

fn files_with_extension(folder: &Path, wanted: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == wanted)).collect()
}

fn is_blank(image: &Path) -> bool {
    let mut reader = png::Decoder::new(Cursor::new(fs::read(image).unwrap())).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    pixels.iter().filter(|&&value| value < 200).count() <= pixels.len() / 400
}

#[test]
fn every_example_runs_and_draws_its_plots() {
    let out = tempfile::tempdir().unwrap();
    for model in files_with_extension("models".as_ref(), "toml") {
        let arguments = ["run", model.to_str().unwrap(), "--out", out.path().to_str().unwrap()];
        let outcome = ferrospan(".".as_ref(), &arguments);
        assert_eq!(outcome.status, 0, "{}", outcome.err);
        let images = files_with_extension(&out.path().join(model.file_stem().unwrap()), "png");
        assert!(!images.is_empty());
        for image in images {
            assert!(!is_blank(&image), "{} is blank", image.display());
        }
    }
}

#[test]
fn exit_status_and_stale_results() {
    let folder = tempfile::tempdir().unwrap();
    let good = example("three_span.toml");
    let results = folder.path().join("output/beam");
    let run = |text: &str, arguments: &[&str]| {
        fs::write(folder.path().join("beam.toml"), text).unwrap();
        ferrospan(folder.path(), arguments)
    };
    assert_eq!(run(&good, &["check", "beam.toml"]).status, 0);
    assert!(!results.exists());
    assert_eq!(run(&good, &["run"]).status, 2);
    assert_eq!(run(&good, &["run", "beam.toml", "--strict"]).status, 0);
    assert!(
        results.join("beam-strength.csv").exists() && results.join("beam-service.png").exists()
    );
    fs::write(results.join("notes.txt"), "mine").unwrap();
    fs::write(results.join("section-main.png"), "edited").unwrap();

    let overloaded = good.replace("uniform = 24", "uniform = 240");
    let outcome = run(&overloaded, &["run", "beam.toml", "--no-plots"]);
    assert!(outcome.status == 0 && outcome.out.contains("FAILS IN BENDING"));
    assert!(!results.join("beam-service.png").exists());
    assert_eq!(run(&overloaded, &["run", "beam.toml", "--no-plots", "--strict"]).status, 3);

    let outcome = run(&good.replace("width", "wdth"), &["run", "beam.toml"]);
    assert!(outcome.status == 1 && outcome.err.contains("beam.toml:8"), "{}", outcome.err);
    let mut left: Vec<_> =
        fs::read_dir(&results).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    left.sort();
    assert_eq!(left, ["notes.txt", "section-main.png"]);
}
