//! What the manual and the starters show is true.

use std::fs;

use serde_json::Value;

use crate::support::*;

fn pages() -> Vec<String> {
    let docs = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file());
    docs.chain(["README.md".into()]).map(|path| fs::read_to_string(path).unwrap()).collect()
}

#[test]
fn every_model_in_the_manual_runs() {
    let pages = pages();
    let models: Vec<&str> = pages
        .iter()
        .flat_map(|page| page.split("```toml").skip(1))
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    assert!(models.len() >= 2);
    for model in models {
        assert!(!analysis(model).warnings().iter().any(|warning| warning.contains("not used")));
    }
}

#[test]
fn every_key_of_the_schema_is_in_the_manual() {
    fn keys(value: &Value) -> Vec<String> {
        let here = value["properties"].as_object().into_iter().flat_map(|map| map.keys().cloned());
        let inner = value
            .as_object()
            .into_iter()
            .flat_map(|map| map.values())
            .chain(value.as_array().into_iter().flatten());
        here.chain(inner.flat_map(keys)).collect()
    }
    let schema = serde_json::from_str(&ferrospan(".".as_ref(), &["schema"]).out).unwrap();
    let manual = fs::read_to_string("docs/model.md").unwrap();
    let words: Vec<&str> =
        manual.split(|letter: char| !letter.is_alphanumeric() && letter != '_').collect();
    let missing: Vec<String> =
        keys(&schema).into_iter().filter(|key| !words.contains(&key.as_str())).collect();
    assert!(keys(&schema).len() > 50 && missing.is_empty(), "{missing:?}");
}

#[test]
fn every_starter_is_valid_anywhere() {
    let folder = tempfile::tempdir().unwrap();
    for kind in [
        "beam",
        "section",
        "torsion",
        "girder",
        "bridge",
        "deck",
        "prestressed",
        "given-prestress",
        "batch",
        "floor",
    ] {
        fs::write(folder.path().join("new.toml"), ferrospan(folder.path(), &["new", kind]).out)
            .unwrap();
        assert_eq!(ferrospan(folder.path(), &["check", "new.toml"]).status, 0);
    }
    assert!(ferrospan(folder.path(), &["new", "prestressed"]).out.contains("jacking_stress"));
    assert!(ferrospan(folder.path(), &["completions", "bash"]).out.contains("--no-plots"));
}
