//! Any JSON as a model, or as the parameters of one, is accepted, or refused with a remedy.
#![no_main]

use std::sync::LazyLock;

use ferrospan::Model;

static FLOOR_BEAM: LazyLock<Model> =
    LazyLock::new(|| Model::parse(include_str!("../../models/floor_beam.toml")).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(value) = serde_json::from_str::<serde_json::Value>(text) else { return };
    for outcome in [Model::from_value(&value), FLOOR_BEAM.with_parameters(&value)] {
        if let Err(error) = outcome {
            assert!(!error.to_string().is_empty() && !error.remedy().is_empty());
        }
    }
});
