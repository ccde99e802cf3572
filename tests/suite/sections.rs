//! Shapes, materials and axial force, against closed forms.

use std::f64::consts::PI;

use serde_json::Value;

use crate::support::*;

fn section(body: &str) -> Value {
    let text = format!(
        "[concretes.block]\nclass = 'B25'\ndiagram = 'bilinear'\n[sections.s]\nsteel = 'A500'\n{body}"
    );
    summary(&text)["sections"]["s"].clone()
}

#[test]
fn area_and_inertia_of_each_shape() {
    let rectangle_inertia = |width: f64, height: f64| width * height.powi(3) / 12.0;
    let assert_shape = |shape: &str, area: f64, inertia: f64| {
        let result = section(&format!("concrete = 'B25'\nshape = {shape}"));
        close(&result["area_mm2"], area, 1e-10);
        close(&result["inertia_mm4"], inertia, 1e-10);
    };
    assert_shape(
        "'rectangle'\nwidth = '0.3 m'\nheight = '60 cm'",
        18e4,
        rectangle_inertia(300.0, 600.0),
    );
    assert_shape(
        "'tee'\nwidth = 800\nheight = 500\ntop_flange = 100\nweb = 200",
        16e4,
        rectangle_inertia(800.0, 100.0) + rectangle_inertia(200.0, 400.0) + 16e4 * 125.0 * 125.0,
    );
    assert_shape(
        "'i'\nwidth = 400\nheight = 800\ntop_flange = 100\nbottom_flange = 100\nweb = 100",
        14e4,
        rectangle_inertia(400.0, 800.0) - rectangle_inertia(300.0, 600.0),
    );
    assert_shape(
        "'box'\nwidth = 1200\nheight = 800\ntop_flange = 150\nbottom_flange = 150\nweb = 200",
        56e4,
        rectangle_inertia(1200.0, 800.0) - rectangle_inertia(800.0, 500.0),
    );
    assert_shape("'circle'\ndiameter = 500", PI * 250.0 * 250.0, PI / 4.0 * 250_f64.powi(4));
    assert_shape(
        "'hollow-core'\nwidth = 1200\nheight = 220\nvoids = 6\nvoid_diameter = 160",
        264e3 - 6.0 * PI * 6400.0,
        rectangle_inertia(1200.0, 220.0) - 1.5 * PI * 80_f64.powi(4),
    );
}

/// At a top strain of 0.0035 the bilinear diagram is level over 4/7 of the compressed depth x,
/// so the force is 11/14 Rb b x and acts 31/77 x below the top.
#[test]
fn ultimate_moment_with_axial_force_and_mixed_steels() {
    for axial in [0.0, -300.0, 100.0] {
        let result = section(&format!(
            "shape = 'rectangle'\nwidth = 300\nheight = 600\nconcrete = 'block'\naxial_force = {axial}
             bars = [{{ area = 1200, bottom = 50 }}, {{ area = 600, bottom = 110, steel = 'A400' }}]"
        ));
        let lower_bars = 1200.0 * 435.0;
        let upper_bars = 600.0 * 350.0;
        let concrete = lower_bars + upper_bars - axial * 1e3;
        let depth = concrete / (11.0 / 14.0 * 14.5 * 300.0);
        let moment =
            concrete * (300.0 - 31.0 / 77.0 * depth) + lower_bars * 250.0 + upper_bars * 190.0;
        let sagging = &result["strength"]["sagging"];
        close(&sagging["ultimate_moment_knm"], moment / 1e6, 1e-7);
        close(&sagging["ultimate_curvature_per_m"], 3.5 / depth, 1e-7);
        assert_eq!(sagging["governs"], "concrete");
        assert_eq!(sagging["cracking_moment_knm"], Value::Null);
    }
}

#[test]
fn a_polygon_equals_the_named_shape_in_either_winding_at_any_origin() {
    let rest = "concrete = 'B30'\naxial_force = -300\nbars = [{ count = 4, diameter = 20, bottom = 50 }, { area = 900, top = 40 }]";
    let named = section(&format!(
        "shape = 'tee'\nwidth = 800\nheight = 500\ntop_flange = 100\nweb = 200\n{rest}"
    ));
    let mut corners = [
        [-100, 0],
        [100, 0],
        [100, 400],
        [400, 400],
        [400, 500],
        [-400, 500],
        [-400, 400],
        [-100, 400],
    ];
    for [dy, dz] in [[0, 0], [70_000, -123_456]] {
        corners.reverse();
        let polygon = section(&format!(
            "shape = 'polygon'\noutline = {:?}\n{rest}",
            corners.map(|[y, z]| [y + dy, z + dz])
        ));
        for state in ["service", "strength"] {
            for sign in ["sagging", "hogging"] {
                for name in ["yield_moment_knm", "ultimate_moment_knm", "ultimate_curvature_per_m"]
                {
                    close(&polygon[state][sign][name], &named[state][sign][name], 1e-6);
                }
            }
        }
    }
}

#[test]
fn what_governs() {
    let slab = |area: u32| {
        section(&format!(
            "shape = 'rectangle'\nwidth = 1000\nheight = 200\nconcrete = 'B25'\nbars = [{{ area = {area}, bottom = 30 }}]"
        ))
    };
    assert_eq!(slab(300)["strength"]["sagging"]["governs"], "steel");
    let weak = &slab(100)["service"]["sagging"];
    assert_eq!(weak["governs"], "cracking");
    assert_eq!(weak["ultimate_moment_knm"], weak["cracking_moment_knm"]);
    assert_eq!(slab(9000)["strength"]["sagging"]["yield_moment_knm"], Value::Null);
}

#[test]
fn a_section_that_cannot_carry_its_axial_force_is_a_result() {
    let results = summary(
        &example("three_span.toml").replace("width = 300", "width = 300\naxial_force = -4400"),
    );
    assert_eq!(
        results["sections"]["main"]["strength"]["sagging"]["ultimate_moment_knm"],
        Value::Null
    );
    let strength = &results["beam"]["combinations"]["strength"];
    assert_eq!(strength["status"], "beyond-limit");
    assert_eq!(number(&strength["limit_factor"]), 0.0);
    assert_warns(&results, "cannot carry its axial force");
}
