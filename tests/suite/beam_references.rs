//! Nonlinear beams with known answers.
//!
//! Expected values are regression values, unless a test names their origin.

use crate::support::*;

#[test]
fn cracking_drop() {
    let model = |load: f64, cells: usize| {
        format!(
            "[sections.s]\ncurve = [[0, 0], [0.0004, 48], [0.0006, 30], [0.005, 90], [0.05, 95]]
             [beam]\nspans = [6, 6]\nsection = 's'\ncells_per_span = {cells}\nloads = [{{ uniform = {load} }}]"
        )
    };
    let result = service(&model(20.8, 20));
    close(&result["max_deflection_mm"], 5.20606, 1e-5);
    close(&result["min_moment_knm"], -86.5901, 1e-5);
    close(&service(&model(16.0, 60))["max_deflection_mm"], 1.21, 5e-3);
    assert_warns(&summary(&model(16.0, 60)), "bridged");
}

#[test]
fn every_feature_at_once() {
    for solver in ["newton", "secant"] {
        let model = format!(
            "[sections.s]
             curve = [[-0.025, -520], [-0.009, -500], [-0.0005, -70], [0.0005, 60], [0.008, 400], [0.03, 430]]
             [beam]\nspans = [5, 7, 2]\nsection = 's'\nhinges = [4]\ncells_per_span = [20, 28, 8]\nsolver = '{solver}'
             supports = ['fixed', 'pinned', {{ spring = 50000 }}, 'free']
             loads = [
               {{ span = 1, uniform = 60 }}, {{ span = 2, uniform = 40 }}, {{ span = 3, uniform = 30 }},
               {{ from = 6, to = 9, uniform = 80 }}, {{ at = 2, force = 200 }}, {{ at = 14, force = 50 }},
               {{ at = 10, couple = 100 }}, {{ support = 2, settlement = 5 }}, {{ from = 5, to = 12, curvature = 0.0005 }},
             ]"
        );
        let rows = table(&model, "beam-service.csv");
        close(at(&rows, 4.0, "deflection_mm"), -6.06103, 1e-5);
        close(at(&rows, 8.5, "deflection_mm"), 34.5868, 1e-5);
        close(at(&rows, 14.0, "deflection_mm"), -12.0477, 1e-5);
        close(at(&rows, 0.0, "moment_knm"), -212.187, 1e-5);
        close(at(&rows, 5.0, "moment_knm"), -196.953, 1e-5);
        close(&service(&model)["limit_factor"], 1.39432, 1e-5);
        let rows_at = |x: &str| rows.iter().filter(|row| row["x_m"] == x).count();
        assert_eq!([rows_at("10"), rows_at("2"), rows_at("9")], [2, 2, 1]);
    }
}

/// OpenSeesPy 3.7.1 with 96 fibre elements a span, by `benches/references.py`.
#[test]
fn the_benchmark_beam_on_the_default_grid() {
    let result = service(
        "[concretes.c]\nstrength = 18.5\nmodulus = 30000\ntensile_strength = 0\n[steels.s]\nstrength = 500
         [sections.main]\nshape = 'rectangle'\nwidth = 300\nheight = 600\nconcrete = 'c'\nsteel = 's'
         bars = [{ count = 4, diameter = 25, bottom = 50 }, { count = 4, diameter = 25, top = 50 }]
         [beam]\nspans = [6, 6, 6]\nsection = 'main'
         loads = [{ span = 1, uniform = 80 }, { span = 2, uniform = 150 }, { span = 3, uniform = 80 }]",
    );
    close(&result["max_deflection_mm"], 8.98224, 1e-3);
    close(&result["min_moment_knm"], -411.211, 1e-3);
}

/// Expected values: statics.
#[test]
fn cases_factors_zones_and_self_weight() {
    let section = |name: &str, width: u32| {
        format!(
            "[sections.{name}]\nshape = 'rectangle'\nwidth = {width}\nheight = 500\nconcrete = 'B25'\nsteel = 'A500'
             bars = [{{ area = 2000, bottom = 50 }}]\n"
        )
    };
    let results = summary(&format!(
        "{}{}[beam]\nspans = [8]\nsection = 'a'\nzones = [{{ from = 4, to = 8, section = 'b' }}]
         loads = [{{ self_weight = 25 }}, {{ at = 2, force = 40, case = 'live' }}, {{ uniform = 9, case = 'snow' }}]
         combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, live = 1.5 }} }}]",
        section("a", 200),
        section("b", 400)
    ));
    close(
        &results["beam"]["combinations"]["uls"]["reactions_kn"][0],
        1.35 * (10.0 * 0.75 + 20.0 * 0.25) + 1.5 * 30.0,
        1e-9,
    );
    assert_warns(&results, "snow");
}
