//! The workbook, the overview and the book of a batch. Expected values: its `results.csv`.

use std::fs;
use std::io::Read;

use calamine::{Data, Reader, Xlsx};

use crate::batch::FloorBatch;
use crate::support::*;

/// A member that passes, one that fails, one that cannot be read, and one with a warning.
const TABLE: &[u8] = b"id,depth,live,bottom_bars,note\n\
    A,650,18,5,=1+1\nB,500,30,4,<b>&_x0041_\nC,deep,18,4,\nD,700,,4,007\n";

fn written(batch: &FloorBatch, name: &str) -> Vec<u8> {
    fs::read(batch.folder.path().join("output/t").join(name)).unwrap()
}

fn page(batch: &FloorBatch) -> String {
    String::from_utf8(written(batch, "report.html")).unwrap()
}

/// The rows of a sheet, each by the headings of its columns.
fn sheet(batch: &FloorBatch, name: &str) -> Vec<std::collections::HashMap<String, Data>> {
    let mut workbook = Xlsx::new(std::io::Cursor::new(written(batch, "results.xlsx"))).unwrap();
    let range = workbook.worksheet_range(name).unwrap();
    let headings = range.headers().unwrap();
    let row = |cells: &[Data]| headings.iter().cloned().zip(cells.iter().cloned()).collect();
    range.rows().skip(1).map(row).collect()
}

#[test]
fn the_second_sheet_holds_all_of_the_csv() {
    let batch = FloorBatch::run("t.csv", TABLE, &[]);
    let rows = sheet(&batch, "All results");
    assert_eq!(rows.len(), 4);
    for (row, expected) in rows.iter().zip(batch.results()) {
        assert_eq!(row.len(), expected.len());
        for (heading, cell) in row {
            let text = expected[heading].trim_start_matches('\'');
            match cell {
                Data::Float(value) => assert_eq!(*value, text.parse::<f64>().unwrap(), "{heading}"),
                other => assert_eq!(other.to_string(), text, "{heading}"),
            }
        }
    }
}

#[test]
fn the_first_sheet_gives_inputs_verdicts_and_each_kind_of_check() {
    let batch = FloorBatch::run("t.csv", TABLE, &[]);
    let rows = sheet(&batch, "Members");
    let column = |name: &str| rows.iter().map(|row| row[name].to_string()).collect::<Vec<_>>();
    assert_eq!(column("Member"), ["A", "B", "C", "D"]);
    assert_eq!(column("note"), ["=1+1", "<b>&_x0041_", "", "007"]);
    let verdicts = column("Verdict");
    assert!(
        verdicts[0] == "pass" && verdicts[1].starts_with("FAIL") && verdicts[2] == "NOT analysed"
    );
    assert!(column("Remarks")[2].contains("not a number"));
    assert!(column("Warnings")[3].contains("default"));
    assert_eq!(rows[0]["depth"], Data::Float(650.0));
    assert_eq!(rows[0]["Bending"], Data::Float(number(&batch.results()[0]["bending_utilisation"])));

    let mut parts =
        zip::ZipArchive::new(std::io::Cursor::new(written(&batch, "results.xlsx"))).unwrap();
    let mut xml = String::new();
    parts.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut xml).unwrap();
    assert!(
        xml.contains("state=\"frozen\"") && xml.contains("<autoFilter") && !xml.contains("<f>")
    );
}

#[test]
fn text_too_long_for_excel_says_where_the_rest_is() {
    let table = format!("id,depth,note\nA,600,{}\n", "я😀".repeat(11_000));
    let batch = FloorBatch::run("t.csv", table.as_bytes(), &[]);
    assert!(sheet(&batch, "Members")[0]["note"].to_string().ends_with("… → results.csv"));
}

#[test]
fn the_overview_describes_the_members_and_not_the_defaults() {
    let page = page(&FloorBatch::run("t.csv", TABLE, &[]));
    for words in
        ["300×650", "bottom 5 Ø20 A500; top 4 Ø20 A500", "<td class=\"fail\">B</td>", "<li>D: "]
    {
        assert!(page.contains(words), "{words}");
    }
    assert!(!page.contains("×600") && !page.contains("top_bars"));
}

#[test]
fn the_worst_members_keep_their_sizes_in_a_long_batch() {
    let depths = (0..700).map(|row| 500 + row * 37 % 700);
    let table: String = depths.map(|depth| format!("4,{depth}\n")).collect();
    let page = page(&FloorBatch::run("t.csv", format!("spans,depth\n{table}").as_bytes(), &[]));
    assert_eq!(page.matches(">300×").count(), 300);
    assert!(page.contains("400 more are in results.csv"));
}

#[test]
fn russian_reaches_all_but_the_csv() {
    let batch = FloorBatch::run("t.csv", TABLE, &["--language", "ru"]);
    assert!(batch.outcome.out.contains("НЕ ПРОХОДИТ — 1"), "{}", batch.outcome.out);
    assert!(page(&batch).contains("низ 5 Ø20 A500; верх 4 Ø20 A500"));
    assert_eq!(sheet(&batch, "Элементы")[0]["Вывод"].to_string(), "проходит");
    assert_eq!(batch.results(), FloorBatch::run("t.csv", TABLE, &[]).results());
}

#[test]
fn the_book_links_each_analysed_member_and_goes_when_not_asked_for() {
    let batch = FloorBatch::run("t.csv", TABLE, &["--pdf"]);
    let book = written(&batch, "calculations.pdf");
    assert_eq!(String::from_utf8_lossy(&book).matches("/Subtype /Link").count(), 3);
    ferrospan(batch.folder.path(), &["batch", "beam.toml", "t.csv", "--no-plots"]);
    assert!(!batch.folder.path().join("output/t/calculations.pdf").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn a_workbook_that_cannot_be_written_gives_one_line_of_error() {
    let folder = tempfile::tempdir().unwrap();
    let rows: String = (0..60).map(|row| format!("M{row},6;6,600,18\n")).collect();
    fs::write(folder.path().join("t.csv"), format!("id,spans,depth,live\n{rows}")).unwrap();
    fs::write(folder.path().join("m.toml"), example("floor_beam.toml")).unwrap();
    // A limit on the size of files stands in for a full disk. The sheets are the first to reach it.
    let limited = "trap '' XFSZ; ulimit -f 100; exec \"$0\" batch m.toml t.csv";
    let run = run_program("sh", folder.path(), &["-c", limited, FERROSPAN]);
    assert!(run.err.starts_with("error: cannot write") && run.err.contains(".xlsx"), "{}", run.err);
    assert_eq!(run.err.lines().count(), 1, "{}", run.err);
}

#[test]
fn one_member_is_counted_in_the_singular() {
    let batch = FloorBatch::run("t.csv", b"id,depth,live\nA,650,18\n", &[]);
    assert!(batch.outcome.out.contains("1 member: 1 passes what"), "{}", batch.outcome.out);
}
