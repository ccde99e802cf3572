//! Any text as a model file is accepted, or refused with a remedy.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = ferrospan::Model::parse(text) {
        assert!(!error.to_string().is_empty() && !error.remedy().is_empty());
    }
});
