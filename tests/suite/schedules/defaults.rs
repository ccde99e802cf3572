//! Defaults never pass for data.

use std::fs;

use super::drawn::xlsx;
use super::running::*;
use crate::batch::FloorBatch;
use crate::support::*;

#[test]
fn the_results_show_every_value_that_was_used() {
    let run = ScheduleRun::of(b"id,size,depth (cm),live,group\nB1,200x300,,9,A\nB2,,70,,B\n");
    assert_eq!(run.column("depth (cm)"), ["600 mm", "70"]);
    assert_eq!(run.column("live"), ["9", "18"]);
    let row = &run.rows[0];
    assert_eq!([&row["spans"], &row["width"], &row["concrete"]], ["6; 6; 6", "300", "B25"]);
    assert_eq!([&row["group"], &row["group_added"], &row["verdict"]], ["A", "", "pass"]);
}

#[test]
fn required_parameters() {
    let starter = example("floor_beam.toml");
    let run =
        ScheduleRun::try_with(&starter, b"id,spans,depth,live\nB1,6,600,9\nB2,,600,9").unwrap();
    assert_eq!(run.column("status"), ["ok", "error"]);
    assert!(run.rows[1]["message"].starts_with("row 3: it gives no `spans`"));
    let run = ScheduleRun::try_with(&starter, b"id,spans\nB1,6").unwrap();
    assert!(run.rows[0]["message"].contains("`depth` or `live`"));
    let misspelt = starter.replace("[\"spans\",", "[\"span\",");
    let error = ScheduleRun::try_with(&misspelt, b"spans\n6").err().unwrap();
    assert!(error.line().is_some() && error.remedy().contains("`spans`"));
}

#[test]
fn a_heading_near_a_parameter_is_read_or_withholds_the_pass() {
    assert_reads(
        EVERY_FORMAT,
        "Mark|Span (m)|Dead load (kN/m)|Live load (kN/m)|Level|Date\nB1|12|60|40|2|May",
        "id,spans,dead,live\nB1,12,60,40",
    );
    for heading in [
        "Overall depth",
        "widht",
        "Span",
        "h, mm",
        "Top reinforcement",
        "Imposed",
        "Load (kN/m)",
        "Высота",
    ] {
        assert_no_pass(EVERY_FORMAT, &format!("id|dead|{heading}\nB1|9|5"), "incomplete", heading);
    }
    assert_no_pass(EVERY_FORMAT, "id|dead|depth|Overall depth\nB1|9||400", "incomplete", "cell D1");
    assert_reads(EVERY_FORMAT, "id|depth|Slab depth\nB1|650|200", "id,depth\nB1,650");
    assert_no_pass(
        EVERY_FORMAT,
        "id|No. of spans|Span (m)|live\nB1|2|6|9",
        "incomplete",
        "`spans`",
    );
    let strict =
        FloorBatch::run("t.csv", b"id,live,Overall depth\nB1,9,300", &["--strict"]).outcome;
    assert!(strict.status == 3 && strict.err.contains("t.csv: cell C1"), "{}", strict.err);
}

#[test]
fn a_value_outside_the_columns_withholds_the_pass() {
    for drawing in [
        "Concrete: B15\n\nid|live\nB1|9",
        "depth|400\nwidth|200\n\nid|live\nB1|9",
        "id|live\nConcrete B15\nB1|9",
        "id|live\nB1|9\nNotes\n1. Dead load = 40 kN/m",
    ] {
        assert_no_pass(EVERY_FORMAT, drawing, "incomplete", "left at its default");
    }
    assert_reads(EVERY_FORMAT, "Concrete: B25\n\nid|live\nB1|9", "id,live\nB1,9");
}

#[test]
fn a_table_that_sets_nothing_is_an_error() {
    assert!(refusal(&xlsx("id|remark\nB1|none")).contains("no column is named"));
    assert!(refusal(&xlsx("id|live\nNotes")).contains("no members"));
}

#[test]
fn rows_run_though_the_defaults_cannot_be_analysed() {
    // A mesh so fine is refused for the memory that it would need.
    let model = &(example("cracked_rib.toml")
        + "refinement = '$refinement'\n[parameters]\nrefinement = 60");
    assert!(ferrospan::analyse(ferrospan::Model::parse(model).unwrap()).is_err());
    let run = ScheduleRun::try_with(model, b"id,refinement\nB1,1").unwrap();
    assert_eq!(run.column("status"), ["ok"]);
}

#[test]
fn swapped_arguments() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("beam.toml"), model()).unwrap();
    fs::write(folder.path().join("t.xlsx"), xlsx("live\n9")).unwrap();
    let outcome = ferrospan(folder.path(), &["batch", "t.xlsx", "beam.toml"]);
    assert!(outcome.status == 1 && outcome.err.contains("ferrospan batch beam.toml t.xlsx"));
}

#[test]
fn a_value_in_a_sentence_or_a_remark_withholds_the_pass() {
    for drawing in [
        "id|live\nB1|9\nNote: all beams carry a dead load of 70 kN/m",
        "id|live\nB1|9\nБетон класса В15",
        "id|live\nB1|9\nAll beams are cast in place. Concrete to be B15.",
        "id|live|Remarks\nB1|9|dead = 70 kN/m",
    ] {
        assert_no_pass(EVERY_FORMAT, drawing, "incomplete", "left at its default");
    }
    assert_reads(
        EVERY_FORMAT,
        "Concrete beams of level 2\nid|live\nB1|9\nConcrete to be B25.",
        "id,live\nB1,9",
    );
    let ditto = ScheduleRun::of(&xlsx(
        "id|depth|live\nB1|600|9\nPlant room, live load 60 kN/m\nB2|600|ditto",
    ));
    assert_eq!(ditto.column("verdict"), ["pass", "incomplete"]);
}

#[test]
fn what_is_struck_through_or_stands_on_another_sheet_gives_no_pass() {
    use rust_xlsxwriter::{Format, Workbook};
    let verdicts = |tab: &str, note: &str| {
        let struck = Format::new().set_font_strikethrough();
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().set_name(tab).unwrap();
        sheet.write_row(0, 0, ["id", "spans", "live"]).unwrap();
        for (row, id) in [(1, "B1"), (2, "B2"), (3, "B3")] {
            sheet.write_row(row, 0, [id, "6", "2"]).unwrap();
        }
        sheet.write_rich_string(2, 1, &[(&struck, "3"), (&Format::new(), " 7.5")]).unwrap();
        sheet.write_with_format(3, 2, 2, &struck).unwrap();
        book.add_worksheet().write(0, 0, note).unwrap();
        let run = ScheduleRun::of(&book.save_to_buffer().unwrap());
        assert!(run.rows[1..].iter().all(|row| row["message"].contains("struck through")));
        run.rows[0]["verdict"].clone()
    };
    assert_eq!(verdicts("Beams", "Issued for comment"), "pass");
    assert_eq!(verdicts("Beams", "Dead: 70 kN/m"), "incomplete");
    assert_eq!(verdicts("Loads in tf per m", "Issued for comment"), "incomplete");
}

#[test]
fn an_empty_place_in_a_list_withholds_the_pass() {
    let run = ScheduleRun::of(b"id,spans\nA,6;;6\nB,; 6; 6\nC,6++6\nD,6; 6;\nE,6;6;;\nF,+6");
    assert_eq!(
        run.column("verdict"),
        ["incomplete", "incomplete", "incomplete", "pass", "pass", "pass"]
    );
    assert!(run.rows[0]["message"].contains("\"6;;6\" has an empty place"));
}
