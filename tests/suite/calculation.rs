//! The calculation as a checker gets it: report.html and report.pdf.

use std::fs;
use std::io::Read;

use ferrospan::report::{self, Language, Options};

use crate::support::{analysis, example};

struct Written {
    html: String,
    pdf: Option<Vec<u8>>,
}

fn written(model: &str, language: Language, plots: bool) -> Written {
    let folder = tempfile::tempdir().unwrap();
    let mut options = Options::default();
    options.language = Some(language);
    options.plots = plots;
    report::write(&analysis(model), folder.path(), &options).unwrap();
    Written {
        html: fs::read_to_string(folder.path().join("report.html")).unwrap(),
        pdf: fs::read(folder.path().join("report.pdf")).ok(),
    }
}

fn count(bytes: &[u8], text: &str) -> usize {
    bytes.windows(text.len()).filter(|window| *window == text.as_bytes()).count()
}

/// Every stream of a PDF file, unpacked.
fn streams(pdf: &[u8]) -> Vec<u8> {
    let marker = b">>\nstream\n";
    let mut unpacked = Vec::new();
    for start in (0..pdf.len()).filter(|&start| pdf[start..].starts_with(marker)) {
        flate2::read::ZlibDecoder::new(&pdf[start + marker.len()..])
            .read_to_end(&mut unpacked)
            .unwrap();
    }
    unpacked
}

#[test]
fn the_verdict_the_member_and_its_moments_come_before_the_working() {
    let html = written(&example("tee_beam.toml"), Language::English, true).html;
    let order = [
        "Verdict:",
        "<svg",
        "Concrete C30/37",
        "Load case live",
        "MEd/MRd",
        "V<sub>Rd,c</sub> = ",
        "Assumptions",
    ];
    let places = order.map(|text| html.find(text).unwrap_or_else(|| panic!("no {text}")));
    assert!(places.is_sorted(), "{places:?}");
    assert!(!html.contains("SP 63") && !html.contains("base64"));
}

#[test]
fn the_pdf_is_the_same_each_time_and_its_text_can_be_copied() {
    let model = format!("{}\n[project]\nname = 'Ж <b> _{{x}}'", example("three_span.toml"));
    let first = written(&model, Language::Russian, true);
    let pdf = first.pdf.unwrap();
    assert!(Some(&pdf) == written(&model, Language::Russian, true).pdf.as_ref());
    assert!(
        count(&pdf, "/Type /Page\n") > 2 && count(&pdf, "/Title") > 3 && count(&pdf, "/Image") == 0
    );
    // The map from glyphs to characters has the project's Ж.
    assert_eq!(count(&streams(&pdf), "> <0416>"), 1);
    assert!(first.html.contains("Ж &lt;b&gt; _{x}"));
    assert!(written(&model, Language::English, false).pdf.is_none());
}

#[test]
fn long_names_and_tall_rows_make_pages_and_no_fault() {
    let loads = "{ uniform = 0.1 }, ".repeat(190);
    let long = "W".repeat(900);
    let model = format!(
        "title = '{long}'\n[project]\nby = '{long}'\n[sections.{long}]\nstiffness = 1e5\n[beam]\nspans = [6]\nsection = '{long}'\nloads = [{loads}]"
    );
    assert!(count(&written(&model, Language::English, true).pdf.unwrap(), "/Type /Page\n") >= 5);
}
