//! Moving loads. Expected values are closed forms, unless a test names another origin.

mod combinations;
mod pairs;
mod vehicles;

use serde_json::Value;

use crate::support::*;

/// A combination of nothing but the traffic.
const ALONE: &str = "combinations = [{ name = 'c', state = 'strength', factors = { t = 1 } }]";

/// An elastic beam under a traffic named `t`.
fn elastic(spans: &str, traffic: &str) -> String {
    format!(
        "[sections.s]\nstiffness = 1e7\n[beam]\nspans = {spans}\nsection = 's'\ntraffic = [{{ name = 't', {traffic} }}]\n"
    )
}

fn envelope(spans: &str, traffic: &str) -> Value {
    summary(&elastic(spans, traffic))["beam"]["traffic"]["t"].clone()
}

/// Asserts that the envelope of a symmetric beam is its mirror image, at every `step` m.
#[track_caller]
fn assert_mirrored(text: &str, length: f64, step: f64) {
    let rows = table(text, "traffic-t.csv");
    for index in 1..(length / step) as u32 {
        let x = f64::from(index) * step;
        let mirrored = |column: &str| at(&rows, length - x, column);
        // The bound is absolute, since some values are zero.
        let assert_is = |column: &str, expected: f64| {
            let found = at(&rows, x, column);
            assert!((found - expected).abs() < 1e-5, "{column} at {x}: {found} against {expected}");
        };
        for column in ["min_moment_knm", "max_moment_knm", "min_deflection_mm", "max_deflection_mm"]
        {
            assert_is(column, mirrored(column));
        }
        assert_is("max_shear_kn", -mirrored("min_shear_kn"));
    }
}
