//! Tables and models as people and their programs save them. Each must give what the clean file does.

use std::fs;

use ferrospan::{Model, analyse};

use crate::batch::FloorBatch;
use crate::support::*;

fn utf16(text: &str, mark: bool) -> Vec<u8> {
    mark.then_some(0xfeff)
        .into_iter()
        .chain(text.encode_utf16())
        .flat_map(u16::to_le_bytes)
        .collect()
}

fn encoded(text: &str, code_page: &'static encoding_rs::Encoding) -> Vec<u8> {
    let (bytes, ..) = code_page.encode(text);
    bytes.into_owned()
}

fn cp1251(text: &str) -> Vec<u8> {
    encoded(text, encoding_rs::WINDOWS_1251)
}

/// A workbook with a cover sheet, and the rows from cell B3 of the next.
fn workbook(rows: &[&[&str]]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "Cover").unwrap();
    let sheet = book.add_worksheet();
    for (row, cells) in (2..).zip(rows) {
        for (column, cell) in (1..).zip(*cells) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, *cell).unwrap(),
            };
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn schedules() {
    let clean = "id,spans,depth,concrete,dead\nБ1,6; 7.2,1200,B30,24.5\n";
    let russian = "Ведомость балок\r\n\r\nID;Spans, м;DEPTH (см);Concrete;dead [кН/м]\r\n;;;;\r\nБ1;\"6; 7,2\";120;В30;24,5\r\n";
    let forms = [
        format!("\u{feff}{clean}").into_bytes(),
        utf16(&clean.replace(',', "\t"), true),
        utf16(clean, false),
        cp1251(clean),
        format!("{clean}Итого,,1200,,24.5\n").into_bytes(),
        cp1251(russian),
        "sep=;\nid;spans;depth;concrete;dead\n;m;mm;;kN/m\n Б1 ;6+7,2;1\u{a0}200;b 30;24,500"
            .into(),
        "id,spans,depth_m,concrete,dead\rБ1,\"[6, 7.2]\",1.2,B30,\"24,5 kN/m\"".into(),
        workbook(&[
            &["Floor 2"],
            &["id", "spans", "depth", "concrete", "dead"],
            &[],
            &["Б1", "6 7.2", "1200", "B30", "24.5"],
        ]),
    ];
    let only_member = |table: &[u8]| {
        let batch = FloorBatch::run("t.dat", table, &[]);
        assert_eq!(batch.outcome.status, 0, "{}", batch.outcome.err);
        let mut rows = batch.results();
        assert_eq!(rows.len(), 1);
        rows.remove(0)
    };
    let expected = only_member(clean.as_bytes());
    for form in forms {
        let found = only_member(&form);
        assert_eq!(found["id"], expected["id"]);
        close(&found["service_max_deflection_mm"], &expected["service_max_deflection_mm"], 1e-9);
    }
}

#[test]
fn what_is_ambiguous_is_refused() {
    let refused = |table: &str, words: &str| {
        let outcome = FloorBatch::run("t.csv", table.as_bytes(), &[]).outcome;
        assert!(outcome.status == 1 && outcome.err.contains(words), "{table}: {}", outcome.err);
    };
    refused("depth,dead\n\"1,200\",24.5\n", "ambiguous");
    refused("depth;dead\n1.200;24,5\n", "ambiguous");
    refused("spans,dead\n\"6,5\",24\n", "different lists");
    refused("spans (mm),dead\n6 500,24\n", "different lists");
    refused("depth (kN)\n600\n", "not a unit of length");
    refused("depth,Depth (cm)\n600,60\n", "two columns");
    refused("id,depth,dead\nB3,,\n", "no value for any parameter");
    refused("a,b\n1,2\n", "no column is named");
    let latin = encoded("id,depth\nÅ1,600\n", encoding_rs::WINDOWS_1252);
    assert_eq!(FloorBatch::run("t.csv", &latin, &["--encoding", "1252"]).results()[0]["id"], "Å1");
}

#[test]
fn curves_and_models() {
    let folder = tempfile::tempdir().unwrap();
    let model = "# Балка\r\n[sections.s]\r\ncurve = 'c.dat'\r\n[sections.t]\r\nshape = 'circle'\r\ndiameter = '0,5 м'\r\nconcrete = 'В25'\r\n";
    let answer = |model: &[u8], curve: &[u8]| {
        fs::write(folder.path().join("m.toml"), model).unwrap();
        fs::write(folder.path().join("c.dat"), curve).unwrap();
        let model =
            Model::read(folder.path().join("m.toml")).unwrap_or_else(|error| panic!("{error}"));
        summary_of(&analyse(model).unwrap())["sections"].clone()
    };
    let clean = b"curvature_per_m,moment_knm\n0,0\n0.0005,60.5\n0.03,1430\n";
    let expected = answer(model.as_bytes(), clean);
    close(&expected["s"]["service"]["hogging"]["ultimate_moment_knm"], 1430.0, 1e-12);
    for form in [format!("\u{feff}{model}").into_bytes(), utf16(model, true), cp1251(model)] {
        assert_eq!(answer(&form, clean), expected);
    }
    for form in [
        b"0.0005,60.5\n0.03,1430".to_vec(),
        b"curvature,moment\n1/km,MN m\n0.5,0.0605\n30,1.43".to_vec(),
        b"x,,y\n0.0005,,60.5\n0.03,,1430".to_vec(),
        b"0,0005;60,5\r\n0,03;1 430\r\n".to_vec(),
        b"Beam 1\n\nM (N m),Kappa (1/mm)\n60500,5e-7\n\n1430000,3E-05\n".to_vec(),
        cp1251("Кривизна, 1/м\tМомент, кН·м\n0,0005\t60,5\n0,03\t1430\n"),
        workbook(&[&["curvature", "moment"], &["0.0005", "60.5"], &["0.03", "1430"]]),
    ] {
        assert_eq!(answer(model.as_bytes(), &form), expected);
    }
}
