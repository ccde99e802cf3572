//! Any bytes as a schedule or as a curve file are read, or refused. XML is first put into a
//! workbook, since a changed archive would fail its checksum before any of it was read.
#![no_main]

use std::fs;
use std::io::{Cursor, Write};
use std::sync::LazyLock;

use ferrospan::{Encoding, Model, Schedule, report};
use tempfile::TempDir;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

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

/// An archive of parts, each with its name.
fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, contents) in parts {
        zip.start_file(*name, options).unwrap();
        zip.write_all(contents).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A worksheet's XML, and then a line with the number format of its style 0.
fn xlsx(bytes: &[u8]) -> Vec<u8> {
    let end = bytes.iter().rposition(|&byte| byte == b'\n').unwrap_or(bytes.len());
    let styles = format!(
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{}'/></numFmts>\
         <cellXfs><xf numFmtId='164'/><xf numFmtId='0'/></cellXfs></styleSheet>",
        String::from_utf8_lossy(&bytes[end..]).trim()
    );
    let link = |kind: &str, target: &str| {
        format!(
            "<Relationships><Relationship Id='r1' Target='{target}' \
             Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}'/></Relationships>"
        )
    };
    archive(&[
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", b"<workbook><sheets><sheet name='S' r:id='r1'/></sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/s.xml").as_bytes()),
        ("xl/styles.xml", styles.as_bytes()),
        ("xl/worksheets/s.xml", &bytes[..end]),
    ])
}

// The fuzzer's hook would abort on a panic of another crate that the reader turns into an error.
libfuzzer_sys::fuzz_target!(init: drop(std::panic::take_hook()), |bytes: &[u8]| {
    let bytes = &match bytes {
        [b'<', b'w', ..] => xlsx(bytes),
        [b'<', ..] => archive(&[("content.xml", bytes)]),
        _ => bytes.to_vec(),
    };
    let folder = FOLDER.path();
    let kind = if bytes.starts_with(b"PK") { "xlsx" } else { "csv" };
    let table = folder.join(format!("table.{kind}"));
    fs::write(&table, bytes).unwrap();
    let _ = Model::read(folder.join(format!("{kind}.toml"))).map_err(|error| error.to_string());
    if let Ok(schedule) = Schedule::read(folder.join("member.toml"), table, Encoding::default())
        .map_err(|error| error.to_string())
    {
        // Analysis takes far longer than reading, so most inputs are only read.
        if bytes.len() % 8 != 0 {
            return;
        }
        let mut options = report::Options::default();
        options.plots = false;
        report::write_batch(&schedule, &folder.join("out"), &options, || ()).unwrap();
    }
});
