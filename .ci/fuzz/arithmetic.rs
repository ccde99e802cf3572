//! Any arithmetic on parameters is refused with a remedy, or gives a finite value.
#![no_main]

use ferrospan::{Model, analyse, report};
use serde_json::json;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let model = json!({
        "parameters": { "a": 2, "b": "3 kN/m", "c": "4 m", "d": [1, 2], "e": "$a * $b", "f": "word" },
        "sections": { "s": { "stiffness": 1000 } },
        "beam": { "spans": [4], "section": "s", "loads": [{ "uniform": format!("${text}") }] },
    });
    match Model::from_value(&model).map(analyse) {
        Ok(Ok(analysis)) => assert!(!report::summary_text(&analysis).contains("NaN")),
        Ok(Err(error)) => assert!(!error.to_string().is_empty()),
        Err(error) => assert!(!error.remedy().is_empty()),
    }
});
