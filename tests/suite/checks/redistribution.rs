//! Redistribution, and sections that cannot turn.

use serde_json::Value;

use super::members::*;
use crate::support::{assert_warns, close, summary};

/// Two spans of 6 m, with few bars over the support. Their elastic moment there is q L²/8.
fn two_spans(section: &str, load: f64, keys: &str) -> Value {
    let loads = format!("loads = [{{ uniform = {load} }}]");
    summary(&member(section, &["spans = [6, 6]", &loads, keys, STRENGTH]))
}

fn section(steel: &str) -> String {
    let materials = format!("concrete = 'C25/30'\nsteel = '{steel}'");
    rectangle(300, 500, &materials, &[bottom(4, 25, 50), top(2, 16, 50)])
}

#[test]
fn bars_of_class_a_must_carry_four_fifths_of_the_elastic_moment() {
    for hinge in ["", "hinge_length = 0.1", "hinge_length = 0.6"] {
        let found = two_spans(&section("B500A"), 50.0, hinge);
        let check = worst(&found, "redistribution");
        // EN 1992-1-1, 5.5(4). The resistance is a regression value.
        close(&check["demand"], 0.8 * 225.0, 1e-3);
        close(&check["limit"], 75.6, 1e-3);
        assert_eq!(found["verdict"], "fail");
    }
}

#[test]
fn ductile_bars_are_checked_by_their_strain_unless_the_hinge_is_too_long() {
    let found = two_spans(&section("B500B"), 26.0, "");
    assert!(checks_of(&found, "redistribution").is_empty());
    assert_warns(&found, "elastic moment");
    let places = found["beam"]["combinations"]["c"]["redistribution"].as_array().unwrap();
    assert_eq!(places.len(), 3);
    close(&places[1]["elastic_moment_knm"], 26.0 * 4.5, 1e-3);

    let long = two_spans(&section("B500B"), 26.0, "hinge_length = 0.9");
    close(&worst(&long, "redistribution")["demand"], 0.7 * 26.0 * 4.5, 1e-3);
    assert_warns(&long, "hinge_length");
}

#[test]
fn a_face_that_fails_as_it_cracks_must_carry_all_of_it() {
    let tee = format!(
        "shape = 'tee'\nwidth = 1500\nheight = 600\ntop_flange = 180\nweb = 300\n{EUROCODE}\nbars = [{}, {}]",
        bottom(4, 25, 50),
        top(2, 16, 50)
    );
    let found = two_spans(&tee, 39.3, "");
    let check = worst(&found, "redistribution");
    close(&check["demand"], 39.3 * 4.5, 1e-3);
    // A regression value.
    close(&check["limit"], 94.4, 1e-3);
    assert!(checks_of(&two_spans(&tee, 15.0, ""), "redistribution").is_empty());
}
