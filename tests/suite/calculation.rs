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

#[track_caller]
fn assert_says(model: &str, language: Language, texts: &[&str]) {
    let html = written(model, language, true).html;
    assert!(!html.contains('`'), "a backtick");
    for text in texts {
        assert!(html.contains(text), "no {text}");
    }
}

#[test]
fn a_beam_names_its_weight_its_redistribution_and_the_cracking_moment_that_it_takes() {
    // The cracking moments are regression values; the point is that both places agree.
    let texts = [
        "2 kN/m; self-weight 4.5 kN/m",
        "<h3>Redistribution at",
        "Mcrc of the beam</td><td>11.55 kN m in sagging and 11.67 in hogging",
        "M<sub>crc</sub> = 11.67 kN m",
        "the load that goes straight to the support",
        "‘service’",
    ];
    assert_says(&example("slab_strip.toml"), Language::English, &texts);
}

#[test]
fn a_girder_has_its_concrete_supports_and_loads_on_the_first_page() {
    // By hand: 25 kN/m3 × 60 m × (11 × 0.25 + 4.8 × 0.2 + 2 × 2.088 × 0.35) m2.
    let texts = [
        "aria-label=\"General arrangement\"",
        "B40: elastic, E = 36000 MPa",
        "pier diaphragm over 1 m about x = 30 m",
        "self-weight at 25 kN/m³, 7757 kN in all",
        "1000 kN down at joint right, over 2 m about x = 15 m",
    ];
    assert_says(&example("two_span_girder.toml"), Language::English, &texts);
}

#[test]
fn generated_joints_and_the_units_of_the_input_are_russian_in_russian() {
    let forces = ["{ joint = 'top-left', force = 100 }"; 202].join(", ");
    let model = format!(
        "[sections.box]
        shape = 'box'
        width = 3000
        height = 1700
        top_flange = 220
        bottom_flange = 200
        web = 350
        concrete = 'B40'
        [girder]
        section = 'box'
        length = 20
        loads = [{{ self_weight = 24.5 }}, {forces}]"
    );
    let texts = [
        "в узле «верх слева»",
        "self_weight 24,5 кН/м³",
        "joint top-left; force 100 кН",
        "кН\nи ещё 3<",
    ];
    assert_says(&model, Language::Russian, &texts);
}
