//! Cracking moments, Eurocode 2, damage, actions and inclined cracks. Expected values come from an
//! independent program unless a test says otherwise.

use serde_json::Value;

use crate::support::*;

fn koskov(area: f64, tension: &str) -> String {
    format!(
        "[concretes.c]\nstrength = 30.6\ntensile_strength = 2.2\nmodulus = 30700\ntension_diagram = '{tension}'
         [sections.s]\nshape = 'rectangle'\nwidth = 120\nheight = 180\nconcrete = 'c'\nsteel = 'A500'\ncompare_cracking = true
         bars = [{{ area = {area}, bottom = 20 }}, {{ area = {area}, top = 20 }}]\n"
    )
}

/// Koskov's beams (2018), with the slips of the thesis put right.
#[test]
fn cracking_moments() {
    for (area, moments, curvatures, third_points, measured) in [
        (
            100.48,
            [2.550429, 2.474990, 2.504755, 2.057135, 2.808423, 2.317532],
            [1.551565, 1.534916],
            0.631427,
            [2.362, 0.80],
        ),
        (
            157.0,
            [2.731432, 2.655579, 2.685398, 2.171803, 2.984835, 2.503007],
            [1.555426, 1.539390],
            0.635033,
            [2.499, 0.79],
        ),
        (
            226.08,
            [2.952967, 2.876646, 2.906526, 2.311953, 3.200451, 2.729603],
            [1.559806, 1.544459],
            0.638961,
            [2.673, 0.76],
        ),
    ] {
        for (tension, curvature) in ["koskov", "trilinear"].into_iter().zip(curvatures) {
            let section = &summary(&koskov(area, tension))["sections"]["s"];
            for (method, moment) in
                ["koskov", "trilinear", "bilinear", "section_modulus", "plastic_modulus", "nikitin"]
                    .into_iter()
                    .zip(moments)
            {
                close(&section["cracking_moments"][method]["sagging_knm"], moment, 1e-5);
                close(&section["cracking_moments"][method]["hogging_knm"], moment, 1e-5);
            }
            close(
                &section["service"]["sagging"]["cracking_curvature_per_m"],
                curvature * 1e-3,
                1e-5,
            );
            close(&section["service"]["sagging"]["cracking_moment_knm"], measured[0], 0.12);
        }
        let force = 1.5 * moments[1] * (1.0 - 1e-6);
        let beam = format!(
            "[beam]\nspans = [2]\nsection = 's'\nloads = [{{ at = 0.6666667, force = {force} }}, {{ at = 1.3333333, force = {force} }}]"
        );
        let deflection = &summary(&(koskov(area, "trilinear") + &beam))["beam"]["combinations"]["service"]
            ["max_deflection_mm"];
        close(deflection, third_points, 1e-3);
        close(deflection, measured[1], 0.25);
    }
}

/// Reference: structuralcodes 0.7.2, `calculate_bending_strength`, with B500B steel.
#[test]
fn eurocode_sections_against_structuralcodes() {
    for (body, expected) in [
        ("shape = 'tee'\nwidth = 1200\nheight = 550\ntop_flange = 120\nweb = 250\nconcrete = 'C30/37'
          bars = [{ count = 3, diameter = 32, bottom = 50 }, { count = 4, diameter = 20, top = 50 }]", [500.738, 251.945]),
        ("shape = 'box'\nwidth = 1200\nheight = 800\ntop_flange = 150\nbottom_flange = 150\nweb = 200\nconcrete = 'C60/75'\naxial_force = -4000
          bars = [{ count = 4, diameter = 32, bottom = 60 }, { count = 2, diameter = 20, top = 60 }]", [2318.268, 1617.289]),
        ("shape = 'circle'\ndiameter = 600\nconcrete = 'C40/50'\naxial_force = -2000\nbars = [{ count = 8, diameter = 25, around = 55 }]", [634.028; 2]),
    ] {
        let section = &summary(&format!("[sections.s]\nsteel = 'B500B'\n{body}"))["sections"]["s"]["strength"];
        // It cuts a parabola whose power is not 2 into straight pieces, which costs about 0.1 %.
        let tolerance = if body.contains("C60") { 2e-3 } else { 1e-4 };
        close(&section["sagging"]["ultimate_moment_knm"], expected[0], tolerance);
        close(&section["hogging"]["ultimate_moment_knm"], expected[1], tolerance);
    }
}

/// Closed form: with linear concrete, κ = ζ M/EI2 + (1 - ζ) M/EI1 under a constant moment.
#[test]
fn eurocode_stiffening() {
    let results = summary(
        "code = 'en1992'\n[concretes.c]\ndiagram = [[0.0035, 105]]\ntensile_strength = 3
         [sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 500\nconcrete = 'c'\nsteel = 'B500B'\nbars = [{ area = 1500, bottom = 50 }]
         [beam]\nspans = [4]\nsection = 's'\nloads = [{ at = 0, couple = 90 }, { at = 4, couple = -90 }]",
    );
    let steel: f64 = 1500.0 * 200.0 / 30.0;
    let shift = steel * 200.0 / (15e4 + steel);
    let whole =
        300.0 * 500_f64.powi(3) / 12.0 + 15e4 * shift * shift + steel * (200.0 - shift).powi(2);
    let depth = (-steel + (steel * steel + 600.0 * steel * 450.0).sqrt()) / 300.0;
    let cracked = 100.0 * depth.powi(3) + steel * (450.0 - depth).powi(2);
    let share = (3.0 * whole / (250.0 - shift) / 90e6).powi(2);
    let curvature = 90e6 / 30e3 * (share / whole + (1.0 - share) / cracked);
    close(
        &results["beam"]["combinations"]["service"]["max_deflection_mm"],
        curvature * 4000.0 * 4000.0 / 8.0,
        1e-3,
    );
}

/// Measured by Almusallam (1997) and by Hong and co-authors (2011), as digitised in the bmcs_beam project.
#[test]
fn laboratory_beams() {
    for ([width, height, bottom, bottom_at, top, top_at, fc, fy, span, a], readings, peak) in [
        (
            [200.0, 210.0, 461.8, 50.0, 30.7, 160.0, 31.3, 553.0, 2.7, 1.25],
            [[28.0, 8.06], [39.0, 11.82]],
            55.6,
        ),
        (
            [250.0, 400.0, 599.3, 47.5, 142.7, 352.5, 27.0, 524.5, 3.6, 1.5],
            [[75.0, 6.17], [105.0, 9.24]],
            149.9,
        ),
        (
            [250.0, 400.0, 863.7, 47.5, 142.7, 352.5, 34.0, 524.5, 3.6, 1.5],
            [[98.0, 7.82], [137.0, 11.56]],
            196.2,
        ),
    ] {
        for [load, deflection] in readings {
            let result = &summary(&format!(
                "code = 'en1992'\n[concretes.c]\nstrength = {fc}\n[steels.s]\nstrength = {fy}
                 [sections.s]\nshape = 'rectangle'\nwidth = {width}\nheight = {height}\nconcrete = 'c'\nsteel = 's'
                 bars = [{{ area = {bottom}, bottom = {bottom_at} }}, {{ area = {top}, bottom = {top_at} }}]
                 [beam]\nspans = [{span}]\nsection = 's'\nloads = [{{ at = {a}, force = {0} }}, {{ at = {1}, force = {0} }}]",
                load / 2.0, span - a
            ))["beam"]["combinations"]["service"];
            println!(
                "over measured: {:.2} {:.2}",
                number(&result["max_deflection_mm"]) / deflection,
                number(&result["limit_factor"]) * load / peak
            );
            close(&result["max_deflection_mm"], deflection, 0.25);
            close(&result["limit_factor"], peak / load, 0.12);
        }
    }
}

fn rectangle(extra: &str) -> Value {
    let text = format!(
        "[concretes.weak]\nstrength = 9.25\ndesign_strength = 7.25\ntensile_strength = 0.775\nmodulus = 24000
         [sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 600\nsteel = 'A500'\n{extra}"
    );
    summary(&text)["sections"]["s"].clone()
}

/// Identities: three ways to say that all the concrete is weaker, and two that the bars are smaller.
#[test]
fn damage_regions_and_corrosion() {
    let expected = rectangle("concrete = 'weak'\nbars = [{ area = 800, bottom = 50 }]");
    for extra in [
        "regions = [{ top = 250, concrete = 'weak' }, { bottom = 350, concrete = 'weak' }]",
        "damage = [{ faces = ['left', 'right'], depth = 150, modulus_factor = 0.8, strength_factor = 0.5 }]",
    ] {
        let found = rectangle(&format!(
            "concrete = 'B25'\nbars = [{{ area = 1000, bottom = 50, area_loss = 0.2 }}]\n{extra}"
        ));
        close(
            &found["service"]["sagging"]["cracking_moment_knm"],
            &expected["service"]["sagging"]["cracking_moment_knm"],
            1e-6,
        );
        close(
            &found["strength"]["sagging"]["ultimate_moment_knm"],
            &expected["strength"]["sagging"]["ultimate_moment_knm"],
            1e-6,
        );
    }
}

#[test]
fn actions_agree_with_the_tables_and_measurements_invert_them() {
    let with = |actions: &str| {
        rectangle(&format!(
            "concrete = 'B25'\nstiffening = 'none'\nbars = [{{ count = 4, diameter = 20, bottom = 50 }}]\nactions = [{actions}]"
        ))
    };
    let section = with(
        "{ name = 'a', state = 'service', moment = 150 }, { name = 'b', state = 'strength', moment = 400 }",
    );
    let (state, beyond) = (&section["actions"]["a"], &section["actions"]["b"]);
    close(
        &beyond["utilisation"],
        400.0 / number(&section["strength"]["sagging"]["ultimate_moment_knm"]),
        1e-5,
    );
    assert_eq!((&beyond["status"], &beyond["strain"]), (&"beyond-limit".into(), &Value::Null));
    let strain = number(&state["max_bar_stress_mpa"]) / 2e5;
    let inverse = with(&format!(
        "{{ name = 's', strain = {strain}, bottom = 50 }}, {{ name = 'k', curvature = {} }}",
        state["curvature_per_m"]
    ));
    close(&inverse["actions"]["s"]["moment_knm"], 150.0, 1e-6);
    close(&inverse["actions"]["k"]["moment_knm"], 150.0, 5e-4);
}

#[test]
fn inclined_cracks() {
    let names = [
        "start_m",
        "tip_m",
        "projection_m",
        "angle_deg",
        "slope_deg",
        "curvature_per_m",
        "neutral_axis_height_mm",
        "crack_front_mm",
        "tip_height_mm",
        "ligament_shear_stress_mpa",
        "normal_stress_mpa",
        "principal_stress_mpa",
        "principal_stress_with_bearing_mpa",
        "service_resistance_kn",
        "bearing_stress_mpa",
        "flow_shear_stress_mpa",
        "normal_crack_spacing_mm",
    ];
    // 300 MPa on two legs of 10 mm at 94.248 mm is 0.5 MN/m.
    let stirrups = "stirrups = [{ diameter = 10, spacing = 94.248, steel = 'A500' }]";
    for (force, extra, formed, tolerance, expected) in [
        (
            165,
            "",
            "not formed",
            1e-4,
            &[
                0.308619,
                1.01,
                0.701381,
                28.6374,
                27.6980,
                3.952675e-3,
                315.308,
                277.359,
                368.202,
                4.23944,
                -7.52662,
                1.90549,
                -1.91510,
                169.406,
                -5.11794,
                1.26197,
                261.448,
            ][..],
        ),
        (
            250,
            "",
            "formed",
            1e-4,
            &[
                0.203689,
                1.01,
                0.806311,
                25.4078,
                23.4507,
                6.421046e-3,
                307.103,
                283.742,
                349.769,
                6.88408,
                -9.86259,
                3.53678,
                -1.18032,
                147.360,
                -6.63864,
                2.07350,
                259.334,
            ],
        ),
        (
            250,
            stirrups,
            "formed",
            1e-3,
            &[
                0.203689, 0.7666, 0.562893, 34.23, 32.77, 4.612e-3, 314.2, 281.7, 362.3, 6.982,
                -7.977, 4.053, 4.032, 422.17,
            ],
        ),
    ] {
        let model = example("inclined_crack.toml")
            .replace("force = 250", &format!("force = {force}"))
            + extra;
        let spans = &summary(&model)["beam"]["combinations"]["test"]["inclined_cracks"];
        names
            .iter()
            .zip(expected)
            .for_each(|(name, value)| close(&spans[0][name], *value, tolerance));
        assert_eq!(spans[0]["crack"], formed);
        close(&spans[1]["tip_m"], 2.02 - number(&spans[0]["tip_m"]), 1e-9);

        // Upside down, the beam has the same crack.
        let turned =
            summary(&model.replace("bottom = 67", "top = 67").replace("force = ", "force = -"));
        close(
            &turned["beam"]["combinations"]["test"]["inclined_cracks"][0]["principal_stress_with_bearing_mpa"],
            expected[12],
            tolerance,
        );
    }
    let rows = table(&example("inclined_crack.toml"), "beam-test-normal-cracks.csv");
    for (row, [x, depth]) in
        rows.iter().zip([[1.01, 283.742], [0.750666, 281.218], [0.491332, 260.974]])
    {
        close(&row["x_m"], x, 1e-4);
        close(&row["depth_mm"], depth, 1e-4);
    }
    assert_eq!(rows.len(), 6);
}
