//! Each fault is reported at its line, with a cause and a remedy.

use crate::support::*;

#[test]
fn faults_in_the_example() {
    let good = example("three_span.toml");
    for (right, wrong, words) in [
        ("width = 300", "widht = 300", "did you mean `width`"),
        ("width = 300", "width = '300 kN'", "not a unit of length"),
        ("width = 300", "width = nan", "not a finite number"),
        ("width = 300", "width = -300", "greater than zero"),
        ("width = 300", "width = 0.3", "was it meant in m?"),
        ("width = 300", "width = 300,5", "with a point"),
        ("width = 300", "width = '1,200 mm'", "ambiguous"),
        ("width = 300", "web = 200\nwidth = 300", "does not apply to this rectangle"),
        ("format = 1", "format = 2", "newer ferrospan"),
        ("\"B25\"", "\"B26\"", "not a known concrete"),
        ("bottom = 50", "bottom = 700", "outside the concrete"),
        ("bottom = 50", "bottom = 5", "outside the concrete"),
        ("bottom = 50", "bottom = 0.05", "was it meant in m?"),
        ("bottom = 50", "bottom = 50, across = [-145, -50, 50, 100]", "outside the concrete"),
        ("bottom = 50", "bottom = 50, top = 50", "both given"),
        ("count = 4", "count = 2.5", "whole number"),
        ("spans = [6, 7.2, 6]", "spans = [6000, 7200]", "was it meant in mm?"),
        ("spans = [6, 7.2, 6]", "spans = []", "positive length"),
        ("section = \"main\"", "section = 'mian'", "did you mean `main`"),
        ("at = 9.6", "at = 19.3", "off the beam"),
        ("at = 9.6", "span = 2, at = 3", "does not apply"),
        ("uniform = 24", "uniform = 24, span = 4", "no span 4"),
        ("uniform = 24", "uniform = 24, from = 5, to = 3", "no length"),
        ("uniform = 24", "settlement = 5, support = 5", "no support 5"),
        ("live = 1.2", "lvie = 1.2", "did you mean `live`"),
        ("[beam]", "[beam]\nsupports = ['pinned', 'pinned']", "4 span ends"),
        ("[beam]", "[beam]\nhinges = [1, 2]", "mechanism: from x = 0.000 to 2.000 m"),
        ("[beam]", "[beam]\ndeflection_limit = 250", "L/250"),
        ("[beam]", "[beam]\ncells_per_span = 1e9", "whole number"),
        (
            "[beam]",
            "[beam]\nzones = [{ span = 1, section = 'main' }, { from = 5, to = 7, section = 'main' }]",
            "overlaps",
        ),
    ] {
        assert!(good.contains(right));
        let culprit = wrong.trim_start_matches("[beam]\n").lines().next().unwrap();
        assert_refused(&good.replacen(right, wrong, 1), culprit, words);
    }
}

#[test]
fn faults_in_sections() {
    for (body, words) in [
        (
            "outline = [[0, 0], [300, 600], [300, 0], [0, 600]]\nshape = 'polygon'",
            "crosses or touches itself near [150, 300]",
        ),
        ("outline = [[0, 0], [0.3, 0], [0.3, 0.6]]\nshape = 'polygon'", "was it meant in m?"),
        (
            "holes = [[[400, 0], [500, 0], [500, 100]]]\noutline = [[0, 0], [300, 0], [300, 600]]\nshape = 'polygon'",
            "hole 1",
        ),
        ("curve = [[0.002, 50], [0.001, 60], [0.003, 70]]", "does not grow"),
        ("curve = [[0.001, -50]]", "same sign"),
        ("curve = [[50, 0.001]]", "curvature first"),
        ("curve = 'missing.csv'", "no file"),
        ("stiffness = 0", "greater than zero"),
    ] {
        assert_refused(&format!("[sections.s]\n{body}"), body.lines().next().unwrap(), words);
    }
}
