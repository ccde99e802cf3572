//! Any bytes as a schedule or as a curve file are read, or refused.
#![no_main]

use std::fs;
use std::sync::LazyLock;

use ferrospan::{Encoding, Model, Schedule, report};
use tempfile::TempDir;

static FOLDER: LazyLock<TempDir> = LazyLock::new(|| {
    let folder = tempfile::tempdir().unwrap();
    let member = "[parameters]\nspans = [4]\nload = 1\nname = 's'\n[sections.s]\nstiffness = 1000
        [beam]\nspans = '$spans'\nsection = '$name'\nloads = [{ uniform = '$load' }]";
    fs::write(folder.path().join("member.toml"), member).unwrap();
    for kind in ["csv", "xlsx"] {
        fs::write(
            folder.path().join(format!("{kind}.toml")),
            format!("[sections.s]\ncurve = 'table.{kind}'"),
        )
        .unwrap();
    }
    folder
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = FOLDER.path();
    let kind = if bytes.starts_with(b"PK") { "xlsx" } else { "csv" };
    let table = folder.join(format!("table.{kind}"));
    fs::write(&table, bytes).unwrap();
    let _ = Model::read(folder.join(format!("{kind}.toml"))).map_err(|error| error.to_string());
    if let Ok(schedule) = Schedule::read(folder.join("member.toml"), table, Encoding::default())
        .map_err(|error| error.to_string())
    {
        let mut options = report::Options::default();
        options.plots = false;
        report::write_batch(&schedule, &folder.join("out"), &options, || ()).unwrap();
    }
});
