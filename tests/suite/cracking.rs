//! Cracking moments and inclined cracks.
//!
//! Expected values are regression values, unless a test names their origin.

use crate::support::*;

/// A beam of Koskov (2018), with bars of `area` mm² at each face.
fn koskov(area: &str, tension_diagram: &str) -> String {
    format!(
        "[concretes.c]\nstrength = 30.6\ntensile_strength = 2.2\nmodulus = 30700\ntension_diagram = '{tension_diagram}'
         [sections.s]\nshape = 'rectangle'\nwidth = 120\nheight = 180\nconcrete = 'c'\nsteel = 'A500'\ncompare_cracking = true
         bars = [{{ area = {area}, bottom = 20 }}, {{ area = {area}, top = 20 }}]\n"
    )
}

/// The methods of Koskov (2018) with his slips put right, and the moments that he measured, in kN m.
#[test]
fn cracking_moments() {
    let methods =
        ["koskov", "trilinear", "bilinear", "section_modulus", "plastic_modulus", "nikitin"];
    for beam in cases(
        "area,   koskov,   trilinear, bilinear, section_modulus, plastic_modulus, nikitin,  measured
         100.48, 2.550429, 2.474990,  2.504755, 2.057135,        2.808423,        2.317532, 2.362
         157,    2.731432, 2.655579,  2.685398, 2.171803,        2.984835,        2.503007, 2.499
         226.08, 2.952967, 2.876646,  2.906526, 2.311953,        3.200451,        2.729603, 2.673",
    ) {
        for diagram in ["koskov", "trilinear"] {
            let section = &summary(&koskov(&beam["area"], diagram))["sections"]["s"];
            for method in methods {
                close(&section["cracking_moments"][method]["sagging_knm"], &beam[method], 1e-5);
                close(&section["cracking_moments"][method]["hogging_knm"], &beam[method], 1e-5);
            }
            close(&section["service"]["sagging"]["cracking_moment_knm"], &beam["measured"], 0.12);
        }
        // Closed form: 1.3 Rbt W of the transformed section, in N and mm.
        let steel = 2.0 * number(&beam["area"]) * 200e3 / 30.7e3;
        let inertia = 120.0 * 180_f64.powi(3) / 12.0 + steel * 70.0 * 70.0;
        close(&beam["section_modulus"], 1.3 * 2.2 * inertia / 90.0 / 1e6, 1e-6);
    }
}

#[test]
fn the_manual_prints_the_cracking_moments_of_beam_k8() {
    let section = &summary(&koskov("100.48", "trilinear"))["sections"]["s"];
    for row in cases(
        "method,          printed_by_koskov
         koskov,          2.521
         trilinear,       2.397
         section_modulus, 2.233
         nikitin,         2.020",
    ) {
        let computed = number(&section["cracking_moments"][&row["method"]]["sagging_knm"]);
        assert_in_manual(&format!("| {} | {computed:.3} |", row["printed_by_koskov"]));
    }
}

/// Curvatures by each tension diagram, and the deflection just before cracking under two forces at
/// the third points of 2 m, beside the one that Koskov (2018) measured.
#[test]
fn deformation_at_cracking() {
    for beam in cases(
        "area,   koskov,      trilinear,   moment_knm, deflection_mm, measured_mm
         100.48, 1.551565e-3, 1.534916e-3, 2.474990,   0.631427,      0.80
         157,    1.555426e-3, 1.539390e-3, 2.655579,   0.635033,      0.79
         226.08, 1.559806e-3, 1.544459e-3, 2.876646,   0.638961,      0.76",
    ) {
        for diagram in ["koskov", "trilinear"] {
            let section = &summary(&koskov(&beam["area"], diagram))["sections"]["s"];
            close(&section["service"]["sagging"]["cracking_curvature_per_m"], &beam[diagram], 1e-5);
        }
        let force = 1.5 * number(&beam["moment_knm"]) * (1.0 - 1e-6);
        let span = format!(
            "[beam]\nspans = [2]\nsection = 's'\nloads = [{{ at = 0.6666667, force = {force} }}, {{ at = 1.3333333, force = {force} }}]"
        );
        let deflection =
            &service(&(koskov(&beam["area"], "trilinear") + &span))["max_deflection_mm"];
        close(deflection, &beam["deflection_mm"], 1e-3);
        close(deflection, &beam["measured_mm"], 0.25);
    }
}

/// The left shear span of the example, in three cases. An empty cell is not compared.
const INCLINED_CRACKS: &str = "\
    result,                            light,       heavy,       with_stirrups
    start_m,                           0.308619,    0.203689,    0.203689
    tip_m,                             1.01,        1.01,        0.7666
    projection_m,                      0.701381,    0.806311,    0.562893
    angle_deg,                         28.6374,     25.4078,     34.23
    slope_deg,                         27.6980,     23.4507,     32.77
    curvature_per_m,                   3.952675e-3, 6.421046e-3, 4.612e-3
    neutral_axis_height_mm,            315.308,     307.103,     314.2
    crack_front_mm,                    277.359,     283.742,     281.7
    tip_height_mm,                     368.202,     349.769,     362.3
    ligament_shear_stress_mpa,         4.23944,     6.88408,     6.982
    normal_stress_mpa,                 -7.52662,    -9.86259,    -7.977
    principal_stress_mpa,              1.90549,     3.53678,     4.053
    principal_stress_with_bearing_mpa, -1.91510,    -1.18032,    4.032
    service_resistance_kn,             169.406,     147.360,     422.17
    bearing_stress_mpa,                -5.11794,    -6.63864,
    flow_shear_stress_mpa,             1.26197,     2.07350,
    normal_crack_spacing_mm,           261.448,     259.334,";

/// Compares a model with the column `case` of [`INCLINED_CRACKS`].
fn assert_inclined_crack(model: &str, case: &str, crack: &str, tolerance: f64) {
    let shear_spans =
        |model: &str| summary(model)["beam"]["combinations"]["test"]["inclined_cracks"].clone();
    let spans = shear_spans(model);
    assert_eq!(spans[0]["crack"], crack);
    close(&spans[1]["tip_m"], 2.02 - number(&spans[0]["tip_m"]), 1e-9);
    // Upside down, the beam has the same crack.
    let turned =
        shear_spans(&model.replace("bottom = 67", "top = 67").replace("force = ", "force = -"));
    for expected in cases(INCLINED_CRACKS).iter().filter(|row| !row[case].is_empty()) {
        let name = &expected["result"];
        close(&spans[0][name], &expected[case], tolerance);
        if name == "principal_stress_with_bearing_mpa" {
            close(&turned[0][name], &expected[case], tolerance);
        }
    }
}

#[test]
fn inclined_cracks() {
    let heavy = example("inclined_crack.toml");
    let light = heavy.replace("force = 250", "force = 165");
    // 300 MPa on two legs of 10 mm at 94.248 mm is 0.5 MN/m.
    let with_stirrups =
        heavy.clone() + "stirrups = [{ diameter = 10, spacing = 94.248, steel = 'A500' }]";
    assert_inclined_crack(&light, "light", "not formed", 1e-4);
    assert_inclined_crack(&heavy, "heavy", "formed", 1e-4);
    assert_inclined_crack(&with_stirrups, "with_stirrups", "formed", 1e-3);
}

#[test]
fn normal_cracks() {
    let rows = table(&example("inclined_crack.toml"), "beam-test-normal-cracks.csv");
    let left_half = cases(
        "x_m,      depth_mm
         1.01,     283.742
         0.750666, 281.218
         0.491332, 260.974",
    );
    for (row, expected) in rows.iter().zip(&left_half) {
        close(&row["x_m"], &expected["x_m"], 1e-4);
        close(&row["depth_mm"], &expected["depth_mm"], 1e-4);
    }
    assert_eq!(rows.len(), 6);
}
