//! Small files that unfold to more than the limit.

use std::io::Write;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::ods::of_tables;
use super::running::*;

fn row(repeats: usize, cells: &str) -> String {
    format!("<table:table-row table:number-rows-repeated='{repeats}'>{cells}</table:table-row>")
}

fn cell(repeats: usize, text: &str) -> String {
    format!(
        "<table:table-cell table:number-columns-repeated='{repeats}'><text:p>{text}</text:p></table:table-cell>"
    )
}

fn under_header(rows: &str) -> Vec<u8> {
    of_tables(&format!(
        "<table:table table:name='S'>{}{rows}</table:table>",
        row(1, &cell(1, "live"))
    ))
}

#[test]
fn repeats_are_counted_before_they_are_unfolded() {
    for rows in [
        row(1_000_000, &cell(90, "1")),
        row(usize::MAX, &cell(usize::MAX, "1")),
        row(900_000, &cell(1, &"1".repeat(9000))),
    ] {
        assert!(refusal(&under_header(&rows)).contains("more than"));
    }
    let far_apart =
        row(2, &cell(1, "9")) + &row(1_000_000, "") + &row(1, &(cell(16_000, "") + &cell(1, "x")));
    assert_eq!(ScheduleRun::of(&under_header(&far_apart)).column("live"), ["9", "9"]);
}

#[test]
fn a_zip_is_measured_whatever_size_it_states() {
    let mut zip = ZipWriter::new_stream(Vec::new());
    zip.start_file("xl/sharedStrings.xml", SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    let megabyte = vec![b' '; 1 << 20];
    (0..201).for_each(|_| zip.write_all(&megabyte).unwrap());
    let mut bytes = zip.finish().unwrap().into_inner();
    assert!(refusal(&bytes).contains("200 MB"));
    // The unpacked size stands 24 bytes into an entry of the central directory.
    let entry = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&9_u32.to_le_bytes());
    let message = refusal(&bytes);
    assert!(message.contains("200 MB") || message.contains("cannot be read"), "{message}");
}
