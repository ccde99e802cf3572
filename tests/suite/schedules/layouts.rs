//! Headers, merged cells, and rows that are not members.

use super::drawn::xlsx;
use super::running::*;

const TWO: &str = "id,spans,dead,live\nB1,6,24,18\nB2,7,30,12\n";

#[test]
fn headers_of_several_rows() {
    let plain = "id,spans,width,depth,dead,live\nB1,12,250,700,20,9\n";
    for drawing in [
        "id|spans|Section, cm|<|Loads, kN/m|<\n^|^|width|depth|dead|live\nB1|12|25|70|20|9",
        "Beam schedule|<|<|<|<|<\n||Section, cm|<|Loads|<\nid|spans|width|depth|dead|live\nB1|12|25|70|20|9",
        "Mark|Spans|Width|Depth|Loads|<\n^|^|b|h|dead|live\n^|mm|cm|m|kN/m|kN/m\nB1|12000|25|0.7|20|9",
    ] {
        assert_reads(EVERY_FORMAT, drawing, plain);
    }
    assert_reads(
        EVERY_FORMAT,
        "id|Bars|<\n^|top|bottom\nB1|5|3",
        "id,top_bars,bottom_bars\nB1,5,3",
    );
}

#[test]
fn a_list_over_several_columns() {
    let plain = "id,spans,depth\nB1,4; 10; 4,550\nB2,5; 6,500\nB3,7,500\n";
    let body = "B1|4|10|4|550\nB2|5|6|-|500\nB3|7|||500";
    for header in [
        "id|spans|<|<|depth",
        "id|spans|||depth",
        "id|Span 1|Span 2|Span 3|depth",
        "id|Spans, m|<|<|depth\n^|L1|L2|L3|^",
        "id|spans|<|<|depth\n^|1|2|3|^",
    ] {
        assert_reads(EVERY_FORMAT, &format!("{header}\n{body}"), plain);
    }
    assert_no_pass(EVERY_FORMAT, "id|spans|<|<|depth\nB0|4|4|4|550\nB1|4||4|550", "", "gap");
    assert_no_pass(
        EVERY_FORMAT,
        "id|Spans|<|live\n^|count|length|^\nB1|3|5|9",
        "incomplete",
        "spans",
    );
    assert_no_pass(WORKBOOKS, "id|live|spans\nB1|9|4|10", "incomplete", "has no heading");
    assert_no_pass(WORKBOOKS, "id|depth|<|live\nB1|600|400|9", "", "one value");
}

#[test]
fn merged_values() {
    assert_reads(
        WORKBOOKS,
        "id|spans|top_bars|bottom_bars|live\nB1|6|5|<|30\nB2|7|3|4|^",
        "id,spans,top_bars,bottom_bars,live\nB1,6,5,5,30\nB2,7,3,4,30\n",
    );
    assert_no_pass(WORKBOOKS, "id|spans|live\nB1|4|9\n^|5|^", "incomplete", "may be one member");
}

#[test]
fn rows_that_are_not_members() {
    for body in [
        "1|2|3|4\nB1|6|24|18\nB2|7|30|12",
        "Level 1|<|<|<\nB1|6|24|18\n2nd floor\nB2|7|30|12\n\nNotes:\n1. Loads are unfactored.\n|2. Cover 35 mm",
        "B1|6|24|18\nB2|7|30|12\nB1 and B2 are cast with the slab\n1|Loads are unfactored\nCover:|35",
        "B1|6|24|18||check with architect\nB2|7|30|12\n|||||see drawing 12",
        "B1|6|24|18\nИтого по этажу||24|18\nB2|7|30|12\nTotal:||54|30\nChecked by|AB|Date|2026-01-05",
        "B1|6|24|18\n\nid|spans|dead|live\nB2|7|30|12\n\nRev|Date|By\nA|2026-01-05|AB",
    ] {
        assert_reads(EVERY_FORMAT, &format!("Project: Depot\n\nid|spans|dead|live\n{body}"), TWO);
    }
    let run = ScheduleRun::of(&xlsx("id|live\nLevel 1\nB1|9\nB2|9\nRoof\nB3|5\nSee the drawings"));
    assert_eq!(run.column("group"), ["Level 1", "Level 1", "Roof"]);
    assert!(run.warnings.contains("A7 (See the drawings)"), "{}", run.warnings);
}

#[test]
fn a_box_of_notes_at_the_side_swallows_no_rows() {
    assert_reads(WORKBOOKS, "id|spans|dead|live||General notes\nB1|6|24|18||^\nB2|7|30|12||^", TWO);
}

#[test]
fn rows_that_only_look_like_none() {
    assert_reads(EVERY_FORMAT, "id|spans|dead|live|basis\nB1|6|24|18|live\nB2|7|30|12|Total", TWO);
    assert_reads(EVERY_FORMAT, "id|spans|live\n1|2|3\n2|6|9", "live,spans\n3,2\n9,6");
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nB1|6|9\nB2", "", "no value");
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nBeam 1|6|9\nBeam 2", "", "no value");
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nB1|6|9\n\nB2|TBC|TBC", "", "not a number");
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nB1|6|9\nRoof|see drawing|", "", "spans");
}

#[test]
fn further_tables() {
    let drawing = "Level 1\nid|spans|live\nB1|6|18\n\nLevel 2\n|Loads, N/m|<\nMark|live|dead|spans (mm)\nB2|12000|30000|7000";
    assert_reads(WORKBOOKS, drawing, TWO);
    let run = ScheduleRun::of(&xlsx(drawing));
    assert_eq!(run.column("group"), ["Level 1", "Level 2"]);
    assert_eq!(run.column("dead (N/m)"), ["24 kN/m", "30000"]);
    assert_no_pass(
        EVERY_FORMAT,
        "id|spans|live\nB1|6|9\n\nCode|L|q\nB2|6|9",
        "",
        "no column of its table",
    );
    assert_no_pass(
        EVERY_FORMAT,
        "id|spans|live\nB1|6|9\nType|Length|Imposed\nB2|6|9",
        "",
        "no column of its table",
    );
    assert_no_pass(
        EVERY_FORMAT,
        "id|spans|live\nB1|6|9\n\nRoof|TBC|TBC\nB2|6|9",
        "",
        "no column of its table",
    );
    assert_reads(EVERY_FORMAT, "id|spans|live\nB1|6|18\nRoof|spans|live|dead\nB2|7|12|30", TWO);
    assert!(refusal(&xlsx("id|live||id|live\nB1|9||B2|60")).contains("two columns"));
    assert!(refusal(&xlsx("id|B1|B2\nspans|6|7\ndepth|600|500")).contains("transpose"));
}

#[test]
fn ditto_marks() {
    let plain = "id,spans,concrete,live\nB1,5; 6,B30,40\nB2,5; 6,B30,40\nB3,5; 6,B30,40\n";
    for mark in ["\"", "то же", "То же", "-\"-", "—//—", "〃", "»", "ditto"] {
        let drawing = format!(
            "id|spans|concrete|live\nB1|5; 6|B30|40\nB2|{mark}|{mark}|{mark}\nB3|{mark}|B30|{mark}"
        );
        assert_reads(EVERY_FORMAT, &drawing, plain);
    }
    assert_reads(
        WORKBOOKS,
        "id|spans|concrete|live\nB1|5; 6|B30|40\nB2|то же|<|<\nB3|^|^|^",
        plain,
    );
    assert_no_pass(WORKBOOKS, "id|live\nB1|60\n~B2|9\nB3|то же", "incomplete", "hidden row");
    assert_no_pass(EVERY_FORMAT, "id|live\nB1|то же", "", "no value above");
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nB1|6|60\nB2|то же|", "incomplete", "`live`");
}

#[test]
fn names_and_headings() {
    for name in ["Mark", "Label", "NAME", "Member", "Beam ID", "Марка", "Поз.", "ＩＤ"] {
        let drawing =
            format!("No.|{name}|ＳＰＡＮＳ（ｍ）|Dead load|L i v e\n1|B1|6|24|18\n2|B2|７|30|12");
        assert_reads(&[xlsx], &drawing, TWO);
    }
    let russian = model().replace("$spans", "$пролёты").replace("\nspans = [", "\n'пролёты' = [");
    let run = ScheduleRun::try_with(&russian, "Марка;Пролеты, м\nB1;7".as_bytes()).unwrap();
    assert_eq!(run.outcomes(), ScheduleRun::of(b"id,spans\nB1,7").outcomes());
}

#[test]
fn repeated_spans() {
    assert_reads(
        EVERY_FORMAT,
        "id|spans\nB1|3x6\nB2|2 х 4.5 + 6\nB3|5; 2×6000 mm",
        "id,spans\nB1,6; 6; 6\nB2,4.5; 4.5; 6\nB3,5; 6; 6\n",
    );
    assert_no_pass(EVERY_FORMAT, "id|spans\nB1|7.2x3", "", "count first");
    assert_no_pass(EVERY_FORMAT, "id|spans\nB1|2x7,2", "", "different lists");
}

#[test]
fn no_bars() {
    let without = model().replace("{ count = \"$top_bars\"", "# ");
    let expected = ScheduleRun::try_with(&without, b"id,spans\nB1,6\nB2,6").unwrap().outcomes();
    let table = xlsx("id|spans|top_bars\nB1|6|0\nB2|6|—");
    assert_eq!(ScheduleRun::of(&table).outcomes(), expected);
    let by_area = model().replace("count = \"$top_bars\"", "area = \"$top_bars\"");
    assert_eq!(ScheduleRun::try_with(&by_area, &table).unwrap().outcomes(), expected);
    assert_no_pass(EVERY_FORMAT, "id|spans|live\nB1|6|-", "", "not a number");
}
