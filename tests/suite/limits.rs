//! Input past the stated limits is refused before it can exhaust time or memory.

use std::fs;
use std::path::Path;

use crate::support::*;

/// The error of a run with 2 GB of address space and 20 s of processor time, on Linux.
fn refusal(folder: &Path, arguments: &str) -> String {
    let arguments: Vec<&str> = arguments.split(' ').chain(["--jobs", "1"]).collect();
    if !cfg!(target_os = "linux") {
        return ferrospan(folder, &arguments).err;
    }
    let capped = ["-c", "ulimit -v 2000000; ulimit -t 20; exec \"$0\" \"$@\"", FERROSPAN];
    let run = run_program("sh", folder, &[&capped[..], &arguments].concat());
    assert_eq!(run.status, 1, "{}", run.err);
    run.err
}

fn list(item: &str, count: usize) -> String {
    format!("[{}]", vec![item; count].join(","))
}

#[test]
fn models() {
    let beam = |spans: usize, rest: &str| {
        format!(
            "[sections.s]\nstiffness = 1e5\n[beam]\nsection = 's'\nspans = {}\n{rest}",
            list("6", spans)
        )
    };
    let shape = |rest: &str| format!("[sections.s]\nconcrete = 'B25'\nsteel = 'A500'\n{rest}");
    let patterned = "loads = [{ uniform = 1 }]\ncombinations = [{ name = 'c', state = 'service', patterned = ['dead'] }]";
    let moving = "traffic = [{ vehicle = 'LM1' }]\ncombinations = [{ name = 'c', state = 'service', factors = { LM1 = 1 } }]";
    let ring = list("[0, 0]", 2000);
    let folder = tempfile::tempdir().unwrap();
    let refused = |text: String, words: &str| {
        fs::write(folder.path().join("model.toml"), text).unwrap();
        let message = refusal(folder.path(), "run model.toml");
        assert!(message.contains(words) && message.len() < 5000, "{words}: {message:.2000}");
    };
    refused(" ".repeat(17 << 20), "larger than 16 MB");
    refused(format!("title = {}", "[".repeat(100_000)), "model.toml");
    refused(format!("title = '{}'", "a".repeat(1001)), "1000 letters");
    refused(
        format!("title = {}\n[parameters]\na = {}", list("'$a'", 50_000), list("1", 50_000)),
        "parameters fill",
    );
    refused(beam(1001, ""), "at most 1000");
    let each = |item: fn(usize) -> String| (1..=1000).map(item).collect::<Vec<_>>().join(",");
    let loads = each(|case| format!("{{ uniform = 1, case = 'c{case}' }}"));
    let cases = each(|case| format!("c{case} = 'office'"));
    refused(beam(2, &format!("loads = [{loads}]\ncases = {{ {cases} }}")), "200 load cases");
    let weighed = format!(
        "shape = 'slab'\nheight = 200\n[beam]\nsection = 's'\nspans = {}\nzones = [{}]\nloads = {}",
        list("6", 1000),
        each(|span| format!("{{ span = {span}, section = 's' }}")),
        list("{ self_weight = 25, of = 'web' }", 10_000)
    );
    refused(shape(&weighed), "more than 10000");
    let weighed = format!(
        "shape = 'slab'\nheight = 200\n[deck]\nsection = 's'\nspans = [6, 6]\nmembers = 40\nspacing = 1000
        zones = [{{ span = 1, section = 't' }}]\nloads = {}
        [sections.t]\nshape = 'slab'\nheight = 250\nconcrete = 'B25'",
        list("{ self_weight = 25 }", 2000)
    );
    refused(shape(&weighed), "more than 80000");
    refused(beam(6, "cells_per_span = 1000000"), "5000000 cells");
    refused(beam(1000, patterned), "arrangements");
    refused(beam(6, &format!("cells_per_span = 500000\n{patterned}")), "arrangements");
    refused(beam(101, moving), "at most 100 spans");
    refused(beam(60, moving), "arrangements");
    refused(
        shape(&format!("shape = 'polygon'\noutline = {ring}\nholes = [{ring}, {ring}]")),
        "at most 5000",
    );
    refused(
        shape(&format!(
            "shape = 'circle'\ndiameter = 9000\nbars = {}",
            list("{ count = 1000, diameter = 8, around = 50 }", 500)
        )),
        "5000 bars",
    );
    refused(
        example("two_span_girder.toml").replace("length = 2,", "length = 0.001,"),
        "this `length` is zero or too short",
    );
    refused(example("cracked_bridge_box.toml") + "method = 'solid'\nrefinement = 100", "mesh");
}

/// Such values are read, since some can be solved. A failure then names the line.
#[test]
fn an_absurd_value_is_blamed_for_a_failure() {
    let folder = tempfile::tempdir().unwrap();
    let blamed = |text: String, culprit: &str| {
        fs::write(folder.path().join("model.toml"), &text).unwrap();
        let line = 1 + text.lines().position(|line| line.contains(culprit)).unwrap();
        let message = refusal(folder.path(), "run model.toml");
        assert!(message.contains(&format!("model.toml:{line}:")), "{culprit}: {message}");
        assert!(message.contains("out of all proportion"), "{message}");
    };
    let rib = "[sections.s]\nshape = 'rectangle'\nwidth = 300000000\nheight = 500\nconcrete = 'B25'
        [torsion]\nsection = 's'\ntorque = 1\ncrack_depth = 200\ncrack_spacing = 200";
    blamed(rib.into(), "300000000");
    // The steps of its table would be halved on and on, in round-off.
    blamed(example("inclined_crack.toml").replace("36000", "'1e19 MPa'"), "1e19");
}

#[test]
fn sizes_of_toppings_and_described_members() {
    let floor = example("floor.toml").replace("height = \"$height\"", "height = 250000");
    assert_refused(&floor, "250000", "at most 5 m high");
    let topped = |keys: &str| {
        format!(
            "[sections.s]\nshape = 'slab'\nheight = 200\nconcrete = 'B40'\nsteel = 'A500'
            topping = {{ concrete = 'B25', {keys} }}"
        )
    };
    assert_refused(&topped("thickness = 50000"), "topping", "at most 2000 mm");
    assert_refused(&topped("thickness = 50, width = 1e6"), "topping", "at most 30000 mm");
    let bars = "thickness = 50, bars = [{ area = 200000, top = 25 }]";
    assert_refused(&topped(bars), "topping", "more area than the topping");
}

#[test]
fn tables() {
    let folder = tempfile::tempdir().unwrap();
    let model = floor_beam_with_nothing_required();
    fs::write(folder.path().join("model.toml"), model).unwrap();
    for text in ["id\n".repeat(2_000_001), "id,".repeat(1001), "id,".repeat(5_000_000)] {
        fs::write(folder.path().join("table.csv"), text).unwrap();
        assert!(refusal(folder.path(), "batch model.toml table.csv").contains("1000 columns"));
    }
    // A stray cell in the far corner is one more row, not 17 billion cells.
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "id").unwrap();
    sheet.write(1, 0, "B1").unwrap();
    sheet.write_column(0, 1, ["live", "18"]).unwrap();
    sheet.write(1_048_575, 16_383, "x").unwrap();
    workbook.save(folder.path().join("table.xlsx")).unwrap();
    assert_eq!(ferrospan(folder.path(), &["batch", "model.toml", "table.xlsx"]).status, 0);
    assert_eq!(read_csv(&folder.path().join("output/table/results.csv"))[0]["status"], "ok");
}
