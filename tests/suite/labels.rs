//! No two texts of a figure overlap and none is clipped, in any language. The examples lose none.
//!
//! `FERROSPAN_SAMPLE` multiplies the number of random models.

use ferrospan::report::{self, Language};
use rayon::prelude::*;

use crate::random::{models, setting};
use crate::support::{analysis, example, table};

/// How far the letters of the font rise above the baseline and fall below it, as shares of its size.
const ASCENT: f64 = 0.76;
const DESCENT: f64 = 0.2;

const LEFT_OUT: [&str; 2] = ["No room for:", "Не поместились надписи:"];

/// A text of a figure, with the corners of the rectangle that it covers.
struct Printed<'a> {
    text: &'a str,
    low: [f64; 2],
    high: [f64; 2],
}

fn attribute<'a>(tag: &'a str, name: &str) -> &'a str {
    tag.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap()
}

impl<'a> Printed<'a> {
    /// From what follows `<text` in an SVG.
    fn read(element: &'a str) -> Self {
        let (tag, rest) = element.split_once('>').unwrap();
        let text = rest.split('<').next().unwrap();
        let [x, y, size, length] = ["x", "y", "font-size", "textLength"]
            .map(|name| attribute(tag, name).parse::<f64>().unwrap());
        if tag.contains("rotate(-90") {
            Self { text, low: [x - ASCENT * size, y - length], high: [x + DESCENT * size, y] }
        } else {
            Self { text, low: [x, y - ASCENT * size], high: [x + length, y + DESCENT * size] }
        }
    }

    fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }
}

/// What is wrong with the texts of one figure, from what follows `<svg`.
fn figure_faults(svg: &str) -> Vec<String> {
    let title = attribute(svg, "aria-label");
    let size: Vec<f64> =
        attribute(svg, "viewBox").split(' ').skip(2).map(|size| size.parse().unwrap()).collect();
    let texts: Vec<Printed> = svg.split("<text").skip(1).map(Printed::read).collect();
    let mut faults = Vec::new();
    for (index, printed) in texts.iter().enumerate() {
        if (0..2).any(|axis| printed.low[axis] < 0.0 || printed.high[axis] > size[axis]) {
            faults.push(format!("{title}: \"{}\" is clipped", printed.text));
        }
        for other in texts[..index].iter().filter(|other| other.overlaps(printed)) {
            faults.push(format!("{title}: \"{}\" overlaps \"{}\"", printed.text, other.text));
        }
    }
    faults
}

/// The figures in a model's report, in English and then in Russian.
fn figures(model: &str) -> Vec<String> {
    let analysis = analysis(model);
    let mut figures = Vec::new();
    for language in [Language::English, Language::Russian] {
        let folder = tempfile::tempdir().unwrap();
        let mut options = report::Options::default();
        options.language = Some(language);
        report::write(&analysis, folder.path(), &options).unwrap();
        let html = std::fs::read_to_string(folder.path().join("report.html")).unwrap();
        figures.extend(
            html.split("<svg").skip(1).map(|rest| rest.split("</svg>").next().unwrap().to_owned()),
        );
    }
    figures
}

/// The first line of the texts that a figure had no room for.
fn left_out(svg: &str) -> Option<&str> {
    LEFT_OUT.iter().find_map(|start| svg.split_once(start)?.1.split('<').next())
}

fn faults(name: &str, figures: &[String]) -> Vec<String> {
    assert!(!figures.is_empty(), "{name} has no figures");
    figures
        .iter()
        .flat_map(|svg| figure_faults(svg))
        .map(|fault| format!("{name}: {fault}"))
        .collect()
}

/// Checks that the figures of a model have no faults, and hold each of some texts.
#[track_caller]
fn assert_drawn(model: &str, texts: &[&str]) {
    let figures = figures(model);
    assert_eq!(figures.iter().flat_map(|svg| figure_faults(svg)).collect::<Vec<_>>(), [""; 0]);
    for text in texts {
        assert!(figures.iter().any(|svg| svg.contains(text)), "no figure has {text}");
    }
}

#[test]
fn overlapping_and_clipped_texts_are_found() {
    let svg = r#" viewBox="0 0 100 100" aria-label="f">
        <text x="10" y="50" font-size="20" textLength="40">a</text>
        <text x="40" y="90" font-size="20" textLength="50" transform="rotate(-90 40 90)">b</text>
        <text x="70" y="50" font-size="20" textLength="40">c</text>"#;
    assert_eq!(figure_faults(svg), ["f: \"b\" overlaps \"a\"", "f: \"c\" is clipped"]);
}

#[test]
fn the_figures_of_the_examples_are_legible() {
    let files = std::fs::read_dir("models").unwrap();
    let mut names: Vec<String> =
        files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| name.ends_with(".toml"));
    let faults_of = |name: &String| {
        let figures = figures(&example(name));
        let more = |svg: &String| svg.contains(" more<") || svg.contains(">и ещё ");
        let notes = figures.iter().any(more).then_some("some notes of a section");
        let lost = figures.iter().filter_map(|svg| left_out(svg)).chain(notes);
        let mut faults = faults(name, &figures);
        faults.extend(lost.map(|texts| format!("{name}: no room for {texts}")));
        faults
    };
    let faults: Vec<String> = names.par_iter().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn labels_that_find_no_place_are_listed_under_the_figure() {
    // Fifteen joints within a twentieth of the width, each with a long name.
    let name = |joint: usize| format!("{}{joint}", "joint_of_the_folded_plate_".repeat(4));
    let mut model =
        String::from("[girder]\nlength = 20\nconcrete = 'B40'\nloads = [{ self_weight = 25 }]\n");
    for joint in 0..16 {
        let y = if joint < 15 { 40 * joint } else { 12_000 };
        model += &format!("joints.{} = [{y}, {}]\n", name(joint), 200 * (joint % 2));
    }
    let plate =
        |to: usize| format!("{{ from = '{}', to = '{}', thickness = 20 }}", name(to - 1), name(to));
    model += &format!("plates = [{}]", (1..16).map(plate).collect::<Vec<_>>().join(", "));
    assert_drawn(&model, &LEFT_OUT);
}

/// Checks the figures of the models that the first `count` seeds draw.
#[track_caller]
fn assert_legible(draw: fn(u64) -> models::Drawn, count: u64) {
    let seeds = (0..count * setting("FERROSPAN_SAMPLE", 1)).into_par_iter();
    let faults: Vec<String> = seeds
        .flat_map(|seed| faults(&format!("seed {seed}"), &figures(&draw(seed).text)))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_figures_of_random_models_are_legible() {
    assert_legible(models::draw, 12);
}

#[test]
fn the_figures_of_described_members_and_of_those_with_a_history_are_legible() {
    assert_legible(models::draw_described, 4);
    assert_legible(models::draw_with_history, 4);
}

#[test]
fn the_figures_of_random_decks_are_legible() {
    assert_legible(models::draw_deck, 3);
}

#[test]
fn long_names_and_crowded_sections_stay_legible() {
    let name = "Ригель_перекрытия_над_подвалом_в_осях_А-Б_".repeat(3);
    let rows: String = (1..=70)
        .map(|row| format!("{{ count = 2, diameter = 6, bottom = {} }},", 20 + 7 * row))
        .collect();
    let model = example("tee_beam.toml")
        .replace("[sections.support]", &format!("[sections.\"{name}\"]"))
        .replace("\"support\"", &format!("\"{name}\""))
        .replace("\"uls\"", &format!("\"{}\"", "основное сочетание ".repeat(6).trim()))
        .replace("{ count = 4, diameter = 22, bottom = 50 },", &rows);
    assert_drawn(&model, &["and ", " more<", "и ещё "]);
}

#[test]
fn a_girders_figures_show_the_extreme_stresses_of_its_table() {
    // Regression values, from the table by station.
    assert_drawn(&example("two_span_girder.toml"), &[">-4.071<", ">7.304<", ">-9.964<", ">5.468<"]);
}

#[test]
fn corroded_bars_are_named_by_their_diameter_and_loss() {
    let texts = ["4 Ø25 A400, 15 % of area lost", "4 Ø25 A400, потеря площади 15 %"];
    assert_drawn(&example("damaged_column.toml"), &texts);
}

#[test]
fn a_section_shows_its_dimensions_and_the_steel_that_the_beam_has_in_it() {
    let model = r#"format = 1
        sections.rib = { shape = "tee", width = 900, height = 640, top_flange = 130, web = 270, concrete = "C40/50" }
        [beam]
        spans = [10]
        section = "rib"
        loads = [{ uniform = 10 }]
        stirrups = [{ diameter = 8, spacing = 175, steel = "B500B" }]
        tendons = [
          { steel = "Y1860", area = 420, force = 450, profile = "harped", points = [[0, 400], [4, 110], [10, 400]] },
        ]"#;
    let tendon = "110 mm from the bottom at x\u{a0}=\u{a0}4.00\u{a0}m";
    let stirrups = "stirrups Ø8 at 175, 2 legs";
    assert_drawn(model, &[">900<", ">640<", ">130<", ">270<", "420 mm² Y1860", tendon, stirrups]);
}

#[test]
fn the_bars_of_a_slab_are_drawn_with_the_spacing_that_was_typed() {
    let model = "sections.a = { shape = 'slab', height = 180, cover = 25, concrete = 'C30/37', steel = 'B500B' }
        [beam]
        spans = [3]
        section = 'a'
        loads = [{ area = 5 }]
        bottom_bars = 'H12@225'";
    assert_drawn(model, &["H12@225, L"]);
    assert_eq!(&table(model, "bars.csv")[0]["number"], "4.44");
}
