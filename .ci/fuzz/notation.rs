//! Any text as bars or stirrups is accepted, or refused with a remedy.
#![no_main]

use std::sync::LazyLock;

use ferrospan::Model;
use serde_json::json;

static FLOOR: LazyLock<Model> =
    LazyLock::new(|| Model::parse(include_str!("../../models/floor.toml")).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    for key in ["bottom_bars", "top_bars", "hanger_bars", "stirrups"] {
        let beam = json!({ "shape": "rectangle", "width": 300, "height": 600, "spans": [6, 5], key: text });
        for parameters in [beam, json!({ key: text })] {
            if let Err(error) = FLOOR.with_parameters(&parameters) {
                assert!(!error.cause().is_empty() && !error.remedy().is_empty());
            }
        }
    }
});
