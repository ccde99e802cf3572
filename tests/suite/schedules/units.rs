//! Units, wherever they are shown.

use super::drawn::{csv, xlsx};
use super::running::*;

const IN_TONNES: &str = "id,spans,dead,live\nB1,6,6 tf/m,4 tf/m\n";

#[test]
fn in_the_header() {
    for header in [
        "||Loads, tf/m|<\nid|spans|dead|live",
        "||Loads in tf/m|\nid|spans|dead|live",
        "|m|tf/m|tf/m\nid|spans|dead|live",
        "Units|m|tf/m|tf/m\nid|spans|dead|live",
        "id|spans|dead|live\n(mark)|(m)|(tf/m)|(tf/m)",
        "id|spans|dead|live\nUnits|m|tf/m|tf/m",
        "id|spans|dead|live\nЕд. изм.|м|тс/пог.м|[т/м]",
        "id|spans|dead|live\n1|2|3|4\n|m|tf/m|tf/m",
        "id|spans (clear)|Dead / tf/m|live (char.), tonnes per metre",
    ] {
        assert_reads(EVERY_FORMAT, &format!("{header}\nB1|6|6|4"), IN_TONNES);
    }
    assert_reads(WORKBOOKS, "id|spans|dead|live\n|m|tf/m|<\nB1|6|6|4", IN_TONNES);
    assert_reads(
        EVERY_FORMAT,
        "id|Section, cm|<|<|<|<\n^|width|depth (min)|concrete (class)|top_bars|diameter (mm)\nB1|25|70|B30|5|22",
        "id,width,depth,concrete,top_bars,diameter\nB1,250,700,B30,5,22",
    );
}

#[test]
fn in_the_number_format() {
    assert_reads(
        WORKBOOKS,
        "id|spans|dead|live\nB1|6{0.0\\ \\m}|6{0.0\" tf/m\"}|4{0\" tf/m\"}",
        IN_TONNES,
    );
    assert_reads(
        WORKBOOKS,
        "id|loss (%)\nB1|0.3{0%}\nB2|30\nB3|30%\nB4|30{0.0\"%\"}",
        "id,loss\nB1,0.3\nB2,0.3\nB3,0.3\nB4,0.3",
    );
    assert_reads(
        WORKBOOKS,
        "id|concrete|diameter|top_bars\n1{\"B\"0}|30{\"B\"0}|22{\"Ø\"0}|5{0\" шт.\"}",
        "id,concrete,diameter,top_bars\nB1,B30,22,5",
    );
    assert_reads(&[xlsx], "id|spans\nB1|7200{0.0,\" m\"}", "id,spans\nB1,7.2");
    assert_no_pass(&[xlsx], "id|depth\nB1|600{[<10]0\" m\";0\" mm\"}", "", "condition");
}

#[test]
fn a_unit_that_is_not_known_is_no_note() {
    for heading in [
        "live (daN/m)",
        "live (kN/sq.m)",
        "live (x10)",
        "Live (K N/M)",
        "live\n|k N/m",
        "live (10 kN/m)",
        "live\n|daN/m",
        "live, ton",
    ] {
        assert_no_pass(EVERY_FORMAT, &format!("id|{heading}\nB1|4"), "", "unit");
    }
    assert_no_pass(WORKBOOKS, "id|live\nB1|4{0\" daN/m\"}", "", "not a known unit");
    assert_no_pass(
        WORKBOOKS,
        "id|Loads, kPa|<\n^|dead|live\nB1|4|4",
        "",
        "not a unit of force per length",
    );
}

#[test]
fn a_unit_that_may_be_meant_withholds_the_pass() {
    for drawing in [
        "All loads in tf/m\n\nid|dead|live\nB1|6|4",
        "id|dead|live\nB1|6|4\n\nNote: loads are in tf/m.",
        "id|dead|live\nB1|6|4\n|tf/m|tf/m",
        "|||All loads in tf/m\nid|dead|live|remark\nB1|6|4",
        "||Loads in tf/m\nid|dead|live\nB1|6|1",
        "Loads in tonnes\nid|dead|live\nB1|6|4",
        "id|dead|live|unit\nB1|6|4|tf/m",
        "id|dead (kN/m)|live\n|tf/m|\nB1|6|4",
        "id|dead (kN/m)|live (kN/m)\nLevel 2, tf/m\nB1|6|4",
    ] {
        assert_no_pass(EVERY_FORMAT, drawing, "incomplete", "shows a unit");
    }
    assert_no_pass(&[csv], "id|dead|live\n|tf/m|<\nB1|1|4", "incomplete", "`live`");
    assert_reads(
        EVERY_FORMAT,
        "Dimensions in mm, loads in kN/m\n\nid|spans|depth|live\nB1|6|650|9\nCover 3.5 cm",
        "id,spans,depth,live\nB1,6,650,9",
    );
}
