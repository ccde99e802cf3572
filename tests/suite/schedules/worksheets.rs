//! Several worksheets, what is hidden, formulas, and the older formats.

use std::fs;

use super::drawn::xlsx;
use super::running::*;
use crate::batch::FloorBatch;

const LEVELS: &str = "#~ Old\nid|live\nB0|1\n# Cover\nDepot\n# Level 1\nid|live\nB1|18\n\
                      # Classes\nconcrete|Rb\nB25|14.5\n# Level 2\nMark|depth|live\nB2|400|30";

#[test]
fn every_visible_worksheet_that_fits() {
    assert_reads(WORKBOOKS, LEVELS, "id,depth,live\nB1,600,18\nB2,400,30");
    for save in WORKBOOKS {
        let run = ScheduleRun::of(&save(LEVELS));
        assert_eq!(run.column("sheet"), ["Level 1", "Level 2"]);
        assert!(
            run.warnings.contains("\"Old\"") && run.warnings.contains("\"Cover\", \"Classes\"")
        );
        assert!(refusal(&save("#~ Old\nid|live\nB0|1\n# New\n")).contains("unhide"));
    }
}

#[test]
fn one_worksheet_by_name() {
    let choose = |name: &str| FloorBatch::run("t.xlsx", &xlsx(LEVELS), &["--sheet", name]);
    let rows = choose("level 2").results();
    assert!(rows.len() == 1 && rows[0]["id"] == "B2");
    assert!(choose("Old").outcome.err.contains("is hidden"));
    assert!(choose("Level 3").outcome.err.contains("Cover, Level 1"));
}

#[test]
fn hidden_rows_and_columns_and_repeated_names() {
    for save in WORKBOOKS {
        let run = ScheduleRun::of(&save("id|depth~|live\nB1|600|9\n~B2|600|9\nB1|600|9"));
        let warnings = run.column("warnings");
        assert!(
            warnings[0].contains("repeated (sheet \"Beams\", row 4)")
                && warnings[2].contains("row 2")
        );
        assert!(warnings[1].contains("hidden") && !warnings[0].contains("hidden"));
        assert!(run.warnings.contains("`depth` is hidden"));
    }
    assert_reads(WORKBOOKS, "id|live~|live\nB1|5|40", "id,live\nB1,40");
    assert_reads(WORKBOOKS, "id|live~|Live load\nB1|5|40", "id,live\nB1,40");
}

#[test]
fn formulas_that_were_never_calculated() {
    let words = "sheet \"Beams\", cell C2, column live: its formula was never calculated; open";
    assert_no_pass(WORKBOOKS, "id|spans|live\nB1|6|=20*3", "", words);
    assert_no_pass(WORKBOOKS, "id|spans|live\n|=2*3|=20*3", "", "never calculated");
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().write(0, 0, "live").unwrap();
    sheet.write_formula(1, 0, "=20*3").unwrap().set_formula_result(1, 0, "60");
    let calculated = ScheduleRun::of(&book.save_to_buffer().unwrap());
    assert_eq!(calculated.outcomes(), ScheduleRun::of(b"live\n60").outcomes());
}

/// `tests/data/schedules/make.py` writes these files, and shows what they hold.
#[test]
fn xls_and_xlsb() {
    let run =
        |name: &str| ScheduleRun::of(&fs::read(format!("tests/data/schedules/{name}")).unwrap());
    let expected = ScheduleRun::of(b"id,spans,live\nB1,4; 10,30\n").outcomes();
    let xls = run("levels.xls");
    assert_eq!(xls.outcomes()[..1], expected);
    assert!(
        xls.rows[1]["verdict"] == "incomplete" && xls.rows[1]["message"].contains("percentage")
    );
    assert!(xls.rows[2]["message"].contains("never calculated") && xls.rows.len() == 3);
    let xlsb = run("with_chart.xlsb");
    assert_eq!(xlsb.outcomes(), expected);
    assert!(xls.warnings.contains("Number formats") && xlsb.warnings.contains("Number formats"));
}
