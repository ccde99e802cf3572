//! Each fault is reported at its line, with a cause and a remedy.

use crate::support::*;

/// The example with `right` changed to `wrong` is refused there, with `words` in the message.
#[track_caller]
fn assert_edit_refused(right: &str, wrong: &str, words: &str) {
    let good = example("three_span.toml");
    assert!(good.contains(right));
    let culprit = wrong.trim_start_matches("[beam]\n").lines().next().unwrap();
    assert_refused(&good.replacen(right, wrong, 1), culprit, words);
}

/// A section is refused at the first line of `body`, with `words` in the message.
#[track_caller]
fn assert_section_refused(body: &str, words: &str) {
    assert_refused(&format!("[sections.s]\n{body}"), body.lines().next().unwrap(), words);
}

#[test]
fn faults_in_the_example() {
    assert_edit_refused("width = 300", "widht = 300", "did you mean `width`");
    assert_edit_refused("width = 300", "width = '300 kN'", "not a unit of length");
    assert_edit_refused("width = 300", "width = nan", "not a finite number");
    assert_edit_refused("width = 300", "width = -300", "greater than zero");
    assert_edit_refused("width = 300", "width = 0.3", "was it meant in m?");
    assert_edit_refused("width = 300", "width = 300,5", "with a point");
    assert_edit_refused("width = 300", "width = '1,200 mm'", "ambiguous");
    assert_edit_refused(
        "width = 300",
        "web = 200\nwidth = 300",
        "does not apply to this rectangle",
    );
    assert_edit_refused("format = 1", "format = 2", "newer ferrospan");
    assert_edit_refused("\"B25\"", "\"B62\"", "not a known concrete");
    assert_edit_refused("bottom = 50", "bottom = 700", "outside the concrete");
    assert_edit_refused("bottom = 50", "bottom = 5", "outside the concrete");
    assert_edit_refused("bottom = 50", "bottom = 0.05", "was it meant in m?");
    assert_edit_refused(
        "bottom = 50",
        "bottom = 50, across = [-145, -50, 50, 100]",
        "outside the concrete",
    );
    assert_edit_refused("bottom = 50", "bottom = 50, top = 50", "both given");
    assert_edit_refused("count = 4", "count = 2.5", "whole number");
    assert_edit_refused("spans = [6, 7.2, 6]", "spans = [6000, 7200]", "was it meant in mm?");
    assert_edit_refused("spans = [6, 7.2, 6]", "spans = []", "positive length");
    assert_edit_refused("section = \"main\"", "section = 'mian'", "did you mean `main`");
    assert_edit_refused("at = 9.6", "at = 19.3", "off the beam");
    assert_edit_refused("at = 9.6", "span = 2, at = 3", "does not apply");
    assert_edit_refused("uniform = 24", "uniform = 24, span = 4", "no span 4");
    assert_edit_refused("uniform = 24", "uniform = 24, from = 5, to = 3", "no length");
    assert_edit_refused("uniform = 24", "settlement = 5, support = 5", "no support 5");
    assert_edit_refused("live = 1.2", "lvie = 1.2", "did you mean `live`");
    assert_edit_refused("[beam]", "[beam]\nsupports = ['pinned', 'pinned']", "4 span ends");
    assert_edit_refused(
        "[beam]",
        "[beam]\nhinges = [1, 2]",
        "mechanism: from x = 0.000 to 2.000 m",
    );
    assert_edit_refused("[beam]", "[beam]\ndeflection_limit = 250", "L/250");
    assert_edit_refused("[beam]", "[beam]\ncells_per_span = 1e9", "whole number");
    assert_edit_refused(
        "[beam]",
        "[beam]\nzones = [{ span = 1, section = 'main' }, { from = 5, to = 7, section = 'main' }]",
        "overlaps",
    );
}

#[test]
fn faults_in_sections() {
    assert_section_refused(
        "outline = [[0, 0], [300, 600], [300, 0], [0, 600]]\nshape = 'polygon'",
        "crosses or touches itself near [150, 300]",
    );
    assert_section_refused(
        "outline = [[0, 0], [0.3, 0], [0.3, 0.6]]\nshape = 'polygon'",
        "was it meant in m?",
    );
    assert_section_refused(
        "holes = [[[400, 0], [500, 0], [500, 100]]]\noutline = [[0, 0], [300, 0], [300, 600]]\nshape = 'polygon'",
        "hole 1",
    );
    assert_section_refused("curve = [[0.002, 50], [0.001, 60], [0.003, 70]]", "does not grow");
    assert_section_refused("curve = [[0.001, -50]]", "same sign");
    assert_section_refused("curve = [[50, 0.001]]", "curvature first");
    assert_section_refused("curve = 'missing.csv'", "no file");
    assert_section_refused("stiffness = 0", "greater than zero");
}
