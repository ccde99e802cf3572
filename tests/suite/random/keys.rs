//! The random models use every key and every choice of the format, so that a new one cannot be forgotten.

use std::collections::BTreeSet;

use serde_json::Value;
use toml::de::{DeTable, DeValue};

use super::models::Kind;

/// Keys by their paths, such as `.beam.loads.at`, and choices such as `.beam.solver = secant`.
type Names = BTreeSet<String>;

/// A topping shares its keys of bars with every section, but is never a circle.
const NEVER_VALID: [&str; 1] = [".sections.*.topping.bars.around"];

/// The tables whose keys are names that the user chooses.
type NamedTables = BTreeSet<String>;

fn add_declared(schema: &Value, path: &str, names: &mut Names, named: &mut NamedTables) {
    for (key, inner) in schema["properties"].as_object().into_iter().flatten() {
        names.insert(format!("{path}.{key}"));
        add_declared(inner, &format!("{path}.{key}"), names, named);
    }
    for choice in schema["enum"].as_array().into_iter().flatten() {
        names.insert(format!("{path} = {}", choice.as_str().unwrap()));
    }
    if schema["additionalProperties"].is_object() {
        named.insert(path.into());
        add_declared(&schema["additionalProperties"], &format!("{path}.*"), names, named);
    }
    let lists = [&schema["anyOf"], &schema["items"]].into_iter().filter_map(Value::as_array);
    for inner in lists.flatten().chain(schema.get("items")) {
        add_declared(inner, path, names, named);
    }
}

fn add_drawn(value: &DeValue, path: &str, named: &NamedTables, names: &mut Names) {
    names.insert(path.into());
    match value {
        DeValue::String(text) => drop(names.insert(format!("{path} = {text}"))),
        DeValue::Array(items) => {
            items.iter().for_each(|item| add_drawn(item.get_ref(), path, named, names));
        }
        DeValue::Table(table) => {
            for (key, inner) in table {
                let key = if named.contains(path) { "*" } else { key.get_ref() };
                add_drawn(inner.get_ref(), &format!("{path}.{key}"), named, names);
            }
        }
        _ => {}
    }
}

#[test]
fn every_key_and_choice_is_drawn() {
    let schema: Value = serde_json::from_str(&ferrospan::schema()).unwrap();
    let mut declared = Names::new();
    let mut named = NamedTables::new();
    add_declared(&schema, "", &mut declared, &mut named);
    assert!(declared.contains(".beam.tendons.jacked = both"));

    let mut drawn = Names::new();
    for kind in Kind::ALL {
        for seed in 0..1000 {
            let text = kind.draw(seed).text;
            let file = DeValue::Table(DeTable::parse(&text).unwrap().into_inner());
            add_drawn(&file, "", &named, &mut drawn);
        }
    }
    assert_eq!(declared.difference(&drawn).collect::<Vec<_>>(), NEVER_VALID);
}
