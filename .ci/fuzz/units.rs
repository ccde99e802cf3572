//! Any text as a quantity is refused, or gives a finite value.
#![no_main]

use ferrospan::{Model, analyse, report};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let quoted = text.replace(['\\', '"'], "").replace(char::is_control, " ");
    for key in ["force", "couple"] {
        let model = format!(
            "[sections.s]\nstiffness = 1000\n[beam]\nspans = [4]\nsection = 's'\nloads = [{{ at = 1, {key} = \"{quoted}\" }}]"
        );
        match Model::parse(&model) {
            Ok(model) => assert!(!report::summary_text(&analyse(model).unwrap()).contains("NaN")),
            Err(error) => assert!(error.to_string().contains("model.toml")),
        }
    }
});
