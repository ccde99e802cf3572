//! The example of Rjazanov, Shishov, Roshhina and Lukin (2016) and its variants.
//!
//! Expected values were computed by an independent program and agree with OpenSees where it
//! applies. They hold to 1e-5 on the stored table, and to 1e-4 where it is rebuilt from geometry.

use serde_json::Value;

use crate::support::*;

const STORED: &str = "curve = 'tests/data/three_span_table.csv'";

fn built(tension_area: f64, compression_area: f64, stiffening: &str) -> String {
    format!(
        "shape = 'rectangle'\nwidth = 200\nheight = 600\nconcrete = 'B25'\nsteel = 'A500'
         bars = [{{ area = {tension_area}, bottom = 60 }}, {{ area = {compression_area}, top = 60 }}]
         stiffening = '{stiffening}'\ncracking_moment = 57.2"
    )
}

fn paper(section: &str, span: f64, factor: f64, settings: &str) -> String {
    let [outer, inner] = [120.0 * factor, 230.0 * factor];
    format!(
        "[sections.main]\n{section}\n[beam]\nspans = [{span}, {span}, {span}]\nsection = 'main'\n{settings}
         loads = [{{ span = 1, uniform = {outer} }}, {{ span = 2, uniform = {inner} }}, {{ span = 3, uniform = {outer} }}]"
    )
}

fn service(text: &str) -> Value {
    summary(text)["beam"]["combinations"]["service"].clone()
}

fn stored(factor: f64, settings: &str) -> Value {
    service(&paper(STORED, 6.0, factor, settings))
}

/// The lower of the service factors for deflection and strain, and the strength factor over it.
fn service_limit_and_ratio(service_section: &str, design_section: &str, span: f64) -> [f64; 2] {
    let run = |section| {
        summary(&paper(section, span, 1.0, "cells_per_span = 12"))["beam"]["combinations"].clone()
    };
    let service = &run(service_section)["service"];
    let limit = service["deflection_factor"].as_f64().unwrap_or(number(&service["limit_factor"]));
    [limit, number(&run(design_section)["strength"]["limit_factor"]) / limit]
}

/// A curve with the sagging table of a section for both signs, as the paper's variants have it.
fn mirrored(section: &str, state: &str) -> String {
    let rows = table(&format!("[sections.main]\n{section}"), "section-main.csv");
    let sagging =
        rows.iter().filter(|row| row["state"] == state && number(&row["moment_knm"]) > 0.0);
    let rows: Vec<String> =
        sagging.map(|row| format!("[{}, {}]", row["curvature_per_m"], row["moment_knm"])).collect();
    format!("curve = [{}]", rows.join(", "))
}

#[test]
fn the_table_built_from_geometry_is_the_stored_one() {
    let section = built(1963.0, 1963.0, "rjazanov");
    let rows = table(&format!("[sections.main]\n{section}"), "section-main.csv");
    let own: Vec<_> = rows
        .iter()
        .filter(|row| row["state"] == "service" && number(&row["moment_knm"]) >= 0.0)
        .collect();
    let reference = read_csv("tests/data/three_span_table.csv".as_ref());
    assert_eq!(own.len(), reference.len());
    for (own, reference) in own.iter().zip(&reference) {
        close(&own["curvature_per_m"], &reference["curvature_per_m"], 1e-6);
        close(&own["moment_knm"], &reference["moment_knm"], 1e-6);
    }
    // Rows 0 to 3 lead up to a concrete strain of 0.00037; each later one adds 0.00001.
    assert_eq!(own.iter().position(|row| row["event"] == "yield"), Some(3 + 180 - 37));

    let results =
        summary(&format!("[sections.main]\n{}", section.replace("cracking_moment = 57.2", "")));
    close(&results["sections"]["main"]["service"]["sagging"]["cracking_moment_knm"], 57.3159, 1e-5);
    assert_warns(&results, "overstates strength");
}

#[test]
fn printed_and_capped_readings() {
    for (stiffening, capacity) in [("rjazanov", 457.95), ("rjazanov-capped", 413.39)] {
        let results = summary(&format!("[sections.main]\n{}", built(1963.0, 1963.0, stiffening)));
        close(
            &results["sections"]["main"]["strength"]["sagging"]["ultimate_moment_knm"],
            capacity,
            1e-4,
        );
    }
    let capped = built(1963.0, 1963.0, "rjazanov-capped");
    close(service_limit_and_ratio(&capped, &capped, 6.0)[0], 0.91404, 1e-4);
}

#[test]
fn the_example() {
    for solver in ["newton", "secant"] {
        let result = stored(1.0, &format!("cells_per_span = 12\nsolver = '{solver}'"));
        close(&result["max_deflection_mm"], 31.6255, 1e-5);
        close(&result["deflection_factor"], 0.998416, 1e-5);
        close(&result["collapse_factor"], 1.0035, 1e-4);
    }
    close(
        &stored(1.0, "cells_per_span = 12\ndeflection_limit = 29.38")["deflection_factor"],
        0.997700,
        1e-5,
    );
    let published = summary(&example("rjazanov_2016.toml"));
    let [service, strength] =
        ["service", "strength"].map(|name| &published["beam"]["combinations"][name]);
    close(
        number(&strength["limit_factor"]) / number(&service["deflection_factor"]),
        0.885553,
        1e-4,
    );
    assert_eq!(
        (&strength["status"], &strength["max_moment_knm"]),
        (&"beyond-limit".into(), &Value::Null)
    );
    assert_warns(&published, "halving the cells");
}

#[test]
fn variants_of_the_steel() {
    for (tension, compression, gain, ratio, deflection) in [
        (1.25, 1.0, 1.18367, Some(0.900468), Some(24.1431)),
        (1.0, 1.25, 1.00416, None, None),
        (0.5, 0.5, 0.550397, Some(0.892669), Some(41.7804)),
    ] {
        let section = built(1963.0 * tension, 1963.0 * compression, "rjazanov");
        let curve = mirrored(&section, "service");
        let found = service_limit_and_ratio(&curve, &mirrored(&section, "strength"), 6.0);
        close(found[0] / 0.998416, gain, 1e-4);
        ratio.into_iter().for_each(|ratio| close(found[1], ratio, 1e-4));
        if let Some(deflection) = deflection {
            let path = table(
                &paper(&curve, 6.0, 1.0, "cells_per_span = 12"),
                "beam-service-load-deflection.csv",
            );
            close(&path[path.len() - 1]["deflection_mm"], deflection, 1e-4);
        }
    }
}

#[test]
fn variants_of_the_span() {
    let section = built(1963.0, 1963.0, "rjazanov");
    for (span, ratio) in [(4.0, 0.883952), (8.0, 0.906324)] {
        close(service_limit_and_ratio(&section, &section, span)[1], ratio, 1e-4);
    }
}

#[test]
fn convergence_before_yield() {
    for (settings, deflection, moment, tolerance) in [
        ("cells_per_span = 60", 8.36937, -369.694, 1e-5),
        ("cells_per_span = 60\nsolver = 'secant'", 8.36937, -369.694, 1e-5),
        ("cells_per_span = 6000", 8.35059, -369.865, 1e-5),
        ("", 8.35059, -369.865, 1e-3),
        ("solver = 'secant'", 8.35059, -369.865, 1e-3),
    ] {
        let result = stored(0.6, settings);
        close(&result["max_deflection_mm"], deflection, tolerance);
        close(&result["min_moment_knm"], moment, tolerance);
    }
    // Second order; the expected errors are given to two digits.
    for (cells, error) in [(12, 5.5e-2), (24, 1.4e-2), (48, 0.34e-2), (96, 0.085e-2)] {
        let found = number(&stored(0.6, &format!("cells_per_span = {cells}"))["max_deflection_mm"]);
        close(found / 8.35059 - 1.0, error, 0.04);
    }
}

#[test]
fn limit_factor_against_grid_and_hinge_length() {
    for (hinge, factors) in [
        (
            "",
            &[
                (12, 1.0002),
                (24, 0.9447),
                (48, 0.8928),
                (96, 0.8670),
                (384, 0.8519),
                (1536, 0.8504),
            ][..],
        ),
        (
            "hinge_length = 0.25",
            &[(24, 0.9447), (48, 0.9459), (96, 0.9454), (384, 0.9452), (1536, 0.9452)],
        ),
        (
            "hinge_length = 0.5",
            &[(24, 1.0017), (48, 1.0017), (96, 1.0016), (384, 1.0016), (1536, 1.0016)],
        ),
    ] {
        for (cells, factor) in factors {
            close(
                &stored(1.0, &format!("{hinge}\ncells_per_span = {cells}"))["limit_factor"],
                *factor,
                6e-5,
            );
        }
        close(&stored(1.0, hinge)["limit_factor"], factors[factors.len() - 1].1, 5e-3);
    }
}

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
        for (x, deflection) in [(4.0, -6.06103), (8.5, 34.5868), (14.0, -12.0477)] {
            close(at(&rows, x, "deflection_mm"), deflection, 1e-5);
        }
        close(at(&rows, 0.0, "moment_knm"), -212.187, 1e-5);
        close(at(&rows, 5.0, "moment_knm"), -196.953, 1e-5);
        close(&service(&model)["limit_factor"], 1.39432, 1e-5);
        let rows_at = |x: &str| rows.iter().filter(|row| row["x_m"] == x).count();
        assert_eq!([rows_at("10"), rows_at("2"), rows_at("9")], [2, 2, 1]);
    }
}

/// Reference: OpenSeesPy 3.7.1, converged.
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
