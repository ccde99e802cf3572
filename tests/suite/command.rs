//! The command: its files, messages and exit status.

use std::fs;

use crate::support::*;

#[test]
fn every_example_runs_and_draws_its_plots() {
    let out = tempfile::tempdir().unwrap();
    let paths = fs::read_dir("models").unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "toml")) {
        let outcome = ferrospan(
            ".".as_ref(),
            &["run", path.to_str().unwrap(), "--out", out.path().to_str().unwrap()],
        );
        assert_eq!(outcome.status, 0, "{}", outcome.err);
        let files: Vec<_> = fs::read_dir(out.path().join(path.file_stem().unwrap()))
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect();
        let images: Vec<_> = files
            .iter()
            .filter(|file| file.extension().is_some_and(|extension| extension == "png"))
            .collect();
        assert!(!images.is_empty());
        for image in images {
            let mut reader = png::Decoder::new(std::io::Cursor::new(fs::read(image).unwrap()))
                .read_info()
                .unwrap();
            let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
            reader.next_frame(&mut pixels).unwrap();
            assert!(
                pixels.iter().filter(|&&value| value < 200).count() > pixels.len() / 400,
                "{} is blank",
                image.display()
            );
        }
    }
}

#[test]
fn exit_status_and_stale_results() {
    let folder = tempfile::tempdir().unwrap();
    let (good, results) = (example("three_span.toml"), folder.path().join("output/beam"));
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
    assert!(outcome.status == 0 && outcome.out.contains("BEYOND ITS LIMIT"));
    assert!(
        !results.join("beam-strength.csv").exists() && !results.join("beam-service.png").exists()
    );
    assert_eq!(run(&overloaded, &["run", "beam.toml", "--no-plots", "--strict"]).status, 3);

    let outcome = run(&good.replace("width", "wdth"), &["run", "beam.toml"]);
    assert!(outcome.status == 1 && outcome.err.contains("beam.toml:8"), "{}", outcome.err);
    let mut left: Vec<_> =
        fs::read_dir(&results).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    left.sort();
    assert_eq!(left, ["notes.txt", "section-main.png"]);
}
