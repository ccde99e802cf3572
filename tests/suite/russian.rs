//! What the command says in Russian, and that a report speaks only of what its model uses.

use std::fs;

use crate::support::*;

/// Every name in it is Russian, so that any English word comes from the program.
fn model(concrete: &str, steel: &str) -> String {
    format!(
        r#"format = 1
title = "Ригель"
[sections."С1"]
shape = "rectangle"
width = 300
height = 550
concrete = "{concrete}"
bars = [
  {{ count = 4, diameter = 20, bottom = 50, steel = "{steel}" }},
  {{ count = 4, diameter = 20, top = 50, steel = "{steel}" }},
]
[beam]
spans = [6.5, 1.5]
section = "С1"
support_width = 300
crack_width_limit = 0.3
stirrups = [{{ diameter = 8, spacing = 450, steel = "{steel}" }}]
loads = [
  {{ uniform = 12.5, case = "вес" }},
  {{ uniform = 7.5, case = "люди" }},
  {{ uniform = 1.5, case = "снег" }},
]
[[beam.combinations]]
name = "РСН1"
state = "strength"
factors = {{ "вес" = 1.1, "люди" = 1.2 }}
patterned = ["люди"]
[[beam.combinations]]
name = "РСН2"
state = "long-term"
factors = {{ "вес" = 1, "люди" = 0.35 }}
"#
    )
}

fn both_codes() -> [String; 2] {
    [model("B25", "A500"), model("C25/30", "B500B")]
}

struct RunOutput {
    terminal: String,
    json: String,
    html: String,
}

fn run(model: &str, flags: &[&str]) -> RunOutput {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("m.toml"), model).unwrap();
    let run = ferrospan(folder.path(), &[&["run", "m.toml", "--no-plots"], flags].concat());
    assert_eq!(run.status, 0, "{}", run.err);
    let read = |name| fs::read_to_string(folder.path().join("output/m").join(name)).unwrap();
    RunOutput { json: read("summary.json"), html: read("report.html"), terminal: run.out }
}

/// Symbols are short or have capitals, and the keys of a model stand between backticks.
#[track_caller]
pub fn assert_russian(text: &str) {
    let prose = text.split('`').step_by(2).collect::<Vec<_>>().join(" ");
    for word in prose.split_whitespace().filter(|word| !word.ends_with("report.html")) {
        let word = word.trim_matches(|letter: char| !letter.is_alphanumeric());
        let is_english = word.len() > 4 && word.bytes().skip(1).all(|b| b.is_ascii_lowercase());
        assert!(!is_english, "\"{word}\" in {text}");
        // The number of a clause or a standard has several points.
        let is_decimal =
            word.split('–').any(|part| part.contains('.') && part.parse::<f64>().is_ok());
        assert!(!is_decimal, "\"{word}\" in {text}");
    }
}

#[test]
fn a_russian_run_is_russian_for_people_and_unchanged_for_programs() {
    for model in both_codes() {
        let english = run(&model, &[]);
        let russian = run(&model, &["--language", "ru"]);
        assert_eq!(russian.json, english.json);
        assert!(russian.terminal.contains("Предупреждение: Загружение «снег»"));
        assert!(russian.html.contains("lang=\"ru\""));
        assert_russian(&russian.terminal);
    }
}

#[test]
fn the_flag_wins_over_the_language_of_the_model() {
    let model = format!("language = \"ru\"\n{}", model("B25", "A500"));
    assert!(run(&model, &[]).terminal.contains("Не проверялось"));
    assert!(run(&model, &["--language", "en"]).terminal.contains("Not checked"));
}

#[test]
fn assumptions_name_neither_the_other_code_nor_what_the_model_lacks() {
    let other_codes = [["Eurocode", "EN 1992"], ["SP ", "A240"]];
    // Some words lack their first letter, which may be a capital.
    let unused = ["overhang", "settlement", "endon", "given curve", "A240", "orsion", "raffic"];
    for (model, other_code) in both_codes().iter().zip(other_codes) {
        let assumptions = summary(model)["assumptions"].to_string();
        for words in other_code.iter().chain(&unused) {
            assert!(!assumptions.contains(words), "\"{words}\" in {assumptions}");
        }
    }
}
