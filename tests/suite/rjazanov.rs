//! The example of Rjazanov, Shishov, Roshhina and Lukin (2016) and its variants.
//!
//! Expected values, and the stored table, are regression values. They hold to 1e-5 on the stored
//! table, and to 1e-4 where it is rebuilt from geometry. `docs/validation.md` sets them beside the
//! published ones.

use serde_json::Value;

use crate::support::*;

const STORED: &str = "curve = 'tests/data/three_span_table.csv'";
/// The area of the bars at each face, in mm².
const BARS: f64 = 1963.0;
/// The factor on the published load at which the example reaches its deflection limit.
const SERVICE_LIMIT: f64 = 0.998416;

fn built(tension_area: f64, compression_area: f64, stiffening: &str) -> String {
    format!(
        "shape = 'rectangle'\nwidth = 200\nheight = 600\nconcrete = 'B25'\nsteel = 'A500'
         bars = [{{ area = {tension_area}, bottom = 60 }}, {{ area = {compression_area}, top = 60 }}]
         stiffening = '{stiffening}'\ncracking_moment = 57.2"
    )
}

fn three_spans(section: &str, span: f64, factor: f64, settings: &str) -> String {
    let outer = 120.0 * factor;
    let inner = 230.0 * factor;
    format!(
        "[sections.main]\n{section}\n[beam]\nspans = [{span}, {span}, {span}]\nsection = 'main'\n{settings}
         loads = [{{ span = 1, uniform = {outer} }}, {{ span = 2, uniform = {inner} }}, {{ span = 3, uniform = {outer} }}]"
    )
}

fn stored(factor: f64, settings: &str) -> Value {
    service(&three_spans(STORED, 6.0, factor, settings))
}

struct LoadLimits {
    /// The lower of the service factors for deflection and for strain.
    service: f64,
    design_over_service: f64,
}

fn load_limits(service_section: &str, design_section: &str, span: f64) -> LoadLimits {
    let combinations = |section| {
        summary(&three_spans(section, span, 1.0, "cells_per_span = 12\ndeflection_limit = 'L/200'"))
            ["beam"]["combinations"]
            .clone()
    };
    let in_service = &combinations(service_section)["service"];
    let service =
        in_service["deflection_factor"].as_f64().unwrap_or(number(&in_service["limit_factor"]));
    let design = number(&combinations(design_section)["strength"]["limit_factor"]);
    LoadLimits { service, design_over_service: design / service }
}

/// A curve with the sagging table of a section for both signs, as the published variants have it.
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
    let section = built(BARS, BARS, "rjazanov");
    let rows = table(&format!("[sections.main]\n{section}"), "section-main.csv");
    let rows: Vec<_> = rows
        .iter()
        .filter(|row| row["state"] == "service" && number(&row["moment_knm"]) >= 0.0)
        .collect();
    let stored_rows = read_csv("tests/data/three_span_table.csv".as_ref());
    assert_eq!(rows.len(), stored_rows.len());
    for (row, stored_row) in rows.iter().zip(&stored_rows) {
        close(&row["curvature_per_m"], &stored_row["curvature_per_m"], 1e-6);
        close(&row["moment_knm"], &stored_row["moment_knm"], 1e-6);
    }
    // Rows 0 to 3 lead up to a concrete strain of 0.00037; each later one adds 0.00001.
    assert_eq!(rows.iter().position(|row| row["event"] == "yield"), Some(3 + 180 - 37));

    let results =
        summary(&format!("[sections.main]\n{}", section.replace("cracking_moment = 57.2", "")));
    let cracking =
        number(&results["sections"]["main"]["service"]["sagging"]["cracking_moment_knm"]);
    close(cracking, 57.3159, 1e-5);
    assert_in_manual(&format!("| 57.2 | {cracking:.2} |"));
    assert_warns(&results, "overstates strength");
}

#[test]
fn printed_and_capped_readings() {
    let capacity = |section: &str| {
        let results = summary(&format!("[sections.main]\n{section}"));
        number(&results["sections"]["main"]["strength"]["sagging"]["ultimate_moment_knm"])
    };
    let capped = built(BARS, BARS, "rjazanov-capped");
    close(capacity(&built(BARS, BARS, "rjazanov")), 457.95, 1e-4);
    close(capacity(&capped), 413.39, 1e-4);
    close(load_limits(&capped, &capped, 6.0).service, 0.91404, 1e-4);
}

#[test]
fn the_example() {
    let at_published_deflection = stored(1.0, "cells_per_span = 12\ndeflection_limit = 29.38");
    let share = number(&at_published_deflection["deflection_factor"]);
    close(share, 0.997700, 1e-5);
    for solver in ["newton", "secant"] {
        let result = stored(1.0, &format!("cells_per_span = 12\nsolver = '{solver}'"));
        let deflection = number(&result["max_deflection_mm"]);
        let service_limit = number(&result["deflection_factor"]);
        close(deflection, 31.6255, 1e-5);
        close(service_limit, SERVICE_LIMIT, 1e-5);
        close(&result["collapse_factor"], 1.0035, 1e-4);
        assert_in_manual(&format!("| 1 | {service_limit:.4} |"));
        assert_in_manual(&format!("| 29.38 | {deflection:.2}; 29.38 at {share:.4} of the load |"));
    }

    let published = summary(&example("rjazanov_2016.toml"));
    let service = &published["beam"]["combinations"]["service"];
    let strength = &published["beam"]["combinations"]["strength"];
    let design_over_service =
        number(&strength["limit_factor"]) / number(&service["deflection_factor"]);
    close(design_over_service, 0.885553, 1e-4);
    assert_in_manual(&format!("| 0.88 | {design_over_service:.3} |"));
    assert_eq!(strength["status"], "beyond-limit");
    assert_eq!(strength["max_deflection_mm"], Value::Null);
    assert_warns(&published, "halving the cells");
}

struct SteelVariant {
    /// The service limit over that of the example.
    gain: f64,
    design_over_service: f64,
    /// At the strain limit, in mm.
    deflection: f64,
}

impl SteelVariant {
    fn new(tension_factor: f64, compression_factor: f64) -> Self {
        let section = built(BARS * tension_factor, BARS * compression_factor, "rjazanov");
        let curve = mirrored(&section, "service");
        let limits = load_limits(&curve, &mirrored(&section, "strength"), 6.0);
        let model = three_spans(&curve, 6.0, 1.0, "cells_per_span = 12");
        let path = table(&model, "beam-service-load-deflection.csv");
        Self {
            gain: limits.service / SERVICE_LIMIT,
            design_over_service: limits.design_over_service,
            deflection: number(&path.last().unwrap()["deflection_mm"]),
        }
    }
}

#[test]
fn variants_of_the_steel() {
    let more_tension = SteelVariant::new(1.25, 1.0);
    close(more_tension.gain, 1.18367, 1e-4);
    close(more_tension.design_over_service, 0.900468, 1e-4);
    close(more_tension.deflection, 24.1431, 1e-4);
    assert_in_manual(&format!(
        "| 1.18; 23.98 | {:.3}; {:.2} |",
        more_tension.gain, more_tension.deflection
    ));

    let more_compression = SteelVariant::new(1.0, 1.25);
    close(more_compression.gain, 1.00416, 1e-4);
    assert_in_manual(&format!("| 1.18 | {:.3} |", more_compression.gain));

    let halved = SteelVariant::new(0.5, 0.5);
    close(halved.gain, 0.550397, 1e-4);
    close(halved.design_over_service, 0.892669, 1e-4);
    close(halved.deflection, 41.7804, 1e-4);
    assert_in_manual(&format!("| 0.55; 28.42 | {:.3}; {:.2} |", halved.gain, halved.deflection));
}

#[test]
fn variants_of_the_span() {
    let section = built(BARS, BARS, "rjazanov");
    let short = load_limits(&section, &section, 4.0).design_over_service;
    let long = load_limits(&section, &section, 8.0).design_over_service;
    close(short, 0.883952, 1e-4);
    close(long, 0.906324, 1e-4);
    assert_in_manual(&format!("| 0.88, 0.91 | {short:.3}, {long:.3} |"));
}

#[test]
fn convergence_before_yield() {
    for case in cases(
        "grid,                  solver, deflection_mm, moment_knm, tolerance
         cells_per_span = 60,   newton, 8.36937,       -369.694,   1e-5
         cells_per_span = 60,   secant, 8.36937,       -369.694,   1e-5
         cells_per_span = 6000, newton, 8.35059,       -369.865,   1e-5
         ,                      newton, 8.35059,       -369.865,   1e-3
         ,                      secant, 8.35059,       -369.865,   1e-3",
    ) {
        let result = stored(0.6, &format!("{}\nsolver = '{}'", case["grid"], case["solver"]));
        let tolerance = number(&case["tolerance"]);
        close(&result["max_deflection_mm"], &case["deflection_mm"], tolerance);
        close(&result["min_moment_knm"], &case["moment_knm"], tolerance);
    }
    // Second order; the expected errors are given to two digits.
    let error = |cells: usize| {
        number(&stored(0.6, &format!("cells_per_span = {cells}"))["max_deflection_mm"]) / 8.35059
            - 1.0
    };
    close(error(12), 5.5e-2, 0.04);
    close(error(24), 1.4e-2, 0.04);
    close(error(48), 0.34e-2, 0.04);
    close(error(96), 0.085e-2, 0.04);
}

#[test]
fn limit_factor_against_grid_and_hinge_length() {
    // A column for each setting of the hinge length. An empty cell is not compared.
    let grids = cases(
        "cells, # no hinge length, hinge_length = 0.25, hinge_length = 0.5
         12,    1.0002,            ,
         24,    0.9447,            0.9447,              1.0017
         48,    0.8928,            0.9459,              1.0017
         96,    0.8670,            0.9454,              1.0016
         384,   0.8519,            0.9452,              1.0016
         1536,  0.8504,            0.9452,              1.0016",
    );
    for hinge in ["# no hinge length", "hinge_length = 0.25", "hinge_length = 0.5"] {
        for grid in grids.iter().filter(|grid| !grid[hinge].is_empty()) {
            let result = stored(1.0, &format!("{hinge}\ncells_per_span = {}", grid["cells"]));
            close(&result["limit_factor"], &grid[hinge], 6e-5);
        }
        // The grid that refines itself comes near the finest of them.
        close(&stored(1.0, hinge)["limit_factor"], &grids.last().unwrap()[hinge], 5e-3);
    }
}
