//! What withholds or qualifies the pass of a floor member, and what its messages name.

use std::fs;

use super::*;
use crate::support::*;

/// A table under the model of `new floor`.
fn floor(command: &str, table: &str) -> FloorRun {
    FloorRun::new(command, &example("floor.toml"), table)
}

const SLAB: &str = r#"
[sections.main]
shape = "slab"
height = 180
cover = 25
concrete = "C30/37"
steel = "B500B"

[beam]
spans = [4]
section = "main"
loads = [{ self_weight = 25 }, { area = 2, case = "live" }]
cases = { live = "B" }
"#;

#[test]
fn numbers_that_are_not_read_withhold_the_pass_unless_they_are_labels() {
    let loads = ["partitions", "snow", "Floor finish", "tank (psf)", "Перегородки", "Полы"];
    let labels = ["Floor level", "Qty", "Кол-во", "№ п/п", "Note: camber", "Camber (mm)"];
    // Each member has a number in one of the columns, and 0 in the others.
    let headings = [loads, labels].concat();
    let mut table = format!("id,shape,spans,height,finishes,imposed,{}\n", headings.join(","));
    for member in 0..headings.len() {
        let mut cells = vec!["0"; headings.len()];
        cells[member] = "2";
        table += &format!("S{member},slab,3,180,1,2,{}\n", cells.join(","));
    }
    let run = floor("design", &table);
    assert_eq!(run.verdicts(), [["incomplete"; 6], ["pass"; 6]].concat());
    assert!(run.rows[0]["warnings"].contains("\"partitions\" heads numbers that are not read"));
}

/// EN 1992, 5.3.2.1, by hand: 300 + 2 × min(0.2 b + 600, 1200, b) is 2640 for b = 2850, and 1840 for b = 850.
#[test]
fn a_flange_wider_than_the_code_allows_gets_no_pass() {
    let mut table =
        "id,shape,spans,height,web,top_flange,imposed,tributary_width,width\n".to_owned();
    for (id, widths) in ["6,6000", "6,2640", "2,2640", "2,1840"].iter().enumerate() {
        table += &format!("B{id},tee,6,550,300,100,2,{widths}\n");
    }
    let run = floor("design", &table);
    assert_eq!(run.verdicts(), ["incomplete", "pass", "incomplete", "pass"]);
    assert!(run.rows[0]["warnings"].contains("at most 2640 mm"), "{:?}", run.rows[0]);
    assert!(run.rows[2]["warnings"].contains("at most 1840 mm"));

    // With no width of floor, the limit is 300 + 2 × 0.2 × 6000.
    let with_width = |width: u32| {
        let tee = format!("\"tee\"\nweb = 300\ntop_flange = 100\nwidth = {width}");
        designed(&SIMPLE.replace("\"rectangle\"\nwidth = 300", &tee))["verdict"].clone()
    };
    assert_eq!([with_width(2700), with_width(2750)], ["pass", "incomplete"]);
}

#[test]
fn a_pass_says_if_the_member_would_tip_or_is_too_deep() {
    let run = floor(
        "design",
        "id,shape,spans,overhangs,height,width,imposed,wall
         tips,slab,1.5,0; 2,220,,4,
         deep,rectangle,2,,1000,250,0,50
         plain,slab,3,,180,,2,",
    );
    assert_eq!(run.verdicts(), ["pass"; 3]);
    let out = on_one_line(&run.out);
    for caveat in ["only if the bearings HOLD IT DOWN", "a span is TOO DEEP"] {
        assert!(out.contains(&format!("1 of these passes, but {caveat}")), "{out}");
    }
}

#[test]
fn punching_is_listed_for_a_slab() {
    let lists = |model: &str| summary(model)["not_checked"].to_string().contains("punching");
    assert!(lists(SLAB) && !lists(SIMPLE));
}

#[test]
fn the_error_of_a_row_names_its_column() {
    let run = floor(
        "batch",
        "id,shape,spans,height,width,web,top_flange,tributary_width,imposed,point_permanent,point_at
         A,rectangle,6,500,300,,,4,3,100,
         B,rectangle,6,500,300,,,,3,,
         C,tee,6,500,,,180,4,3,,
         D,rectangle,6,500,300,,180,4,3,,",
    );
    let expected = ["no `point_at`", "no `tributary_width`", "no `web`", "column top_flange:"];
    assert_eq!(run.rows.len(), expected.len());
    for (row, words) in run.rows.iter().zip(expected) {
        assert!(row["message"].contains(words), "{}", row["message"]);
    }
}

#[test]
fn the_starter_takes_limits_and_a_title_block() {
    let run = floor(
        "batch",
        "id,shape,spans,height,imposed,bottom_bars,deflection limit,crack width limit
         A,slab,5,200,3,H12@150,L/250,0.3
         B,slab,5,200,3,H12@150,L/500,0.15",
    );
    for kind in ["deflection_utilisation", "crack_width_utilisation"] {
        close(&run.rows[1][kind], 2.0 * number(&run.rows[0][kind]), 1e-4);
    }
    let starter = example("floor.toml");
    let block =
        &starter[starter.find("# [project]").unwrap()..starter.find("[parameters]").unwrap()];
    Model::parse(&starter.replace(block, &block.replace("# ", ""))).unwrap();
}

#[test]
fn a_steel_of_the_other_code_is_warned_of() {
    let is_mixed = |model: &str| warns(&summary(model), "is a class of");
    assert!(is_mixed(&SLAB.replace("C30/37", "B25")) && is_mixed(&SLAB.replace("B500B", "A500")));
    assert!(!is_mixed(SLAB) && !is_mixed(&under_sp63(SLAB)));
}

#[test]
fn a_bar_that_stops_over_an_end_support_is_checked_within_the_beam() {
    let found = summary(&format!(
        "{}overhangs = [0, 2.5]\nsupport_width = 300\nbottom_bars = '3H16'\ntop_bars = '0; 4H20 (3.05 2.5)'\nstirrups = 'H8@200'",
        SIMPLE.replace("[6]", "[3]")
    ));
    assert_eq!(check(&found, "curtailment")["x_m"], 0.0);
}

/// Bars at 150 mm are past 5 (c + φ/2) = 145 mm, as seven in a metre would not be.
#[test]
fn a_crack_width_takes_the_true_spacing_of_a_slab() {
    let cracked =
        "combinations = [{ name = 'quasi-permanent', state = 'long-term', precracked = true }]";
    let found = summary(&format!("{SLAB}bottom_bars = 'H8@150'\n{cracked}"));
    close(step(check(&found, "crack width"), "s"), 150.0, 1e-9);
}

#[test]
fn a_plank_without_bars_is_not_said_to_have_no_capacity() {
    let folder = tempfile::tempdir().unwrap();
    let plank =
        "sections.a = { shape = 'rectangle', width = 1000, height = 200, concrete = 'C45/55' }
        [beam]
        spans = [5]
        section = 'a'
        loads = [{ self_weight = 25 }]
        tendons = [{ steel = 'Y1860', area = 500, bottom = 60, force = 500 }]";
    fs::write(folder.path().join("plank.toml"), plank).unwrap();
    let run = ferrospan(folder.path(), &["run", "plank.toml", "--no-plots"]);
    assert!(
        run.out.contains("needs the tendons") && !run.out.contains("no capacity"),
        "{}{}",
        run.out,
        run.err
    );
}
