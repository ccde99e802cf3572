//! Folded plates against an independent series program at 8000 harmonics, which agrees with
//! thin-shell finite elements to 0.3 %. Tolerances are shares of the peak of each kind of value.

use crate::support::*;

const SINGLE_CELL: &str = include_str!("../data/single_cell.toml");

fn joint(rows: &Rows, x: f64, name: usize, column: &str) -> f64 {
    at(&rows.iter().filter(|row| row["joint"] == name.to_string()).cloned().collect(), x, column)
}

fn edge(rows: &Rows, x: f64, plate: &str, position: &str, column: &str) -> f64 {
    let own = rows.iter().filter(|row| {
        format!("{}-{}", row["from"], row["to"]) == plate && row["position"] == position
    });
    at(&own.cloned().collect(), x, column)
}

#[track_caller]
fn within(found: f64, expected: f64, bound: f64) {
    assert!((found - expected).abs() <= bound, "{found} against {expected}");
}

#[test]
fn one_span() {
    let rows = table(SINGLE_CELL, "girder-joints.csv");
    let expected = [
        [-0.04935, 4.32010, 0.143853, 3.03870, 0.28331],
        [-0.03378, 3.97820, 0.135070, 2.83603, 0.31241],
        [-0.01875, 5.67993, -0.937343, 3.84652, 0.34646],
        [0.02353, 7.68735, -0.045610, 4.93599, 0.44382],
        [0.05850, 8.63933, -0.510200, 4.97004, 0.41123],
        [0.41153, 7.63024, 0.227118, 4.93143, -0.86068],
        [0.45777, 5.77241, -1.016941, 3.85797, -0.62384],
        [0.47428, 3.97484, 0.235905, 2.83279, -0.50212],
    ];
    for (name, [lateral, middle, turn, quarter, warping]) in expected.into_iter().enumerate() {
        within(joint(&rows, 15.0, name, "lateral_mm"), lateral, 1e-4 * 0.474);
        within(joint(&rows, 15.0, name, "deflection_mm"), middle, 1e-4 * 8.64);
        within(joint(&rows, 15.0, name, "rotation_rad") * 1e3, turn, 1e-4 * 1.02);
        within(joint(&rows, 7.5, name, "deflection_mm"), quarter, 1e-4 * 4.97);
        within(joint(&rows, 0.0, name, "longitudinal_mm"), warping, 1e-4 * 0.861);
    }
    let rows = table(SINGLE_CELL, "girder-plates.csv");
    for (plate, stress, moment, flow) in [
        ("0-1", [-898.4, -1044.5], [0.0, -0.510], [0.0, 44.681]),
        ("1-2", [-1065.2, -1305.7], [30.174, 0.756], [-2.156, 65.202]),
        ("2-3", [-1305.7, -2496.0], [0.756, -31.836], [65.202, 150.939]),
        ("3-4", [-2527.1, -1631.3], [22.060, 0.0], [-83.936, 0.0]),
        ("3-5", [-2872.7, 4811.4], [-53.897, 20.896], [234.875, 186.966]),
        ("7-6", [1531.2, 2324.3], [18.743, -0.164], [36.480, -51.344]),
        ("6-5", [2324.3, 4777.0], [-0.164, -20.896], [-51.344, -186.966]),
        ("1-7", [-1055.0, 1509.2], [-30.684, 18.743], [46.836, 36.480]),
    ] {
        for (side, position) in ["0", "1"].into_iter().enumerate() {
            within(
                edge(&rows, 15.0, plate, position, "stress_mpa") * 1e3,
                stress[side],
                1e-3 * 4811.0,
            );
            within(
                edge(&rows, 15.0, plate, position, "transverse_moment_knm_per_m"),
                moment[side],
                4e-3 * 53.9,
            );
            within(
                edge(&rows, 7.5, plate, position, "shear_flow_kn_per_m"),
                flow[side],
                1e-3 * 234.9,
            );
        }
    }
}

fn two_spans(support: &str) -> String {
    SINGLE_CELL
        .replace("length = 30", "length = 60")
        .replace("[0, 7.5, 15]", &format!("[15, 30, 45]\n{support}"))
}

#[test]
fn two_spans_on_bearings() {
    let model = two_spans(
        "bearings = [{ joint = '5', at = 30, length = 1 }, { joint = '7', at = 30, length = 1 }]",
    );
    let girder = &summary(&model)["girder"];
    close(&girder["reactions_kn"][0], 600.879, 1e-4);
    close(&girder["reactions_kn"][1], 181.725, 1e-4);
    let all = ["reactions_kn", "end_reactions_kn"]
        .into_iter()
        .flat_map(|name| girder[name].as_array().unwrap());
    close(all.map(number).sum::<f64>(), 1150.0, 1e-9);
    let rows = table(&model, "girder-joints.csv");
    for (x, name, deflection) in [
        (15.0, 1, 2.60780),
        (15.0, 3, 6.30050),
        (15.0, 4, 7.38154),
        (45.0, 1, -1.37040),
        (45.0, 3, -1.38685),
    ] {
        close(joint(&rows, x, name, "deflection_mm"), deflection, 1e-4);
    }
    let rows = table(&model, "girder-plates.csv");
    for (x, stress, moment) in [(15.0, 4.3320, -51.245), (30.0, -2.6350, 7.285)] {
        close(edge(&rows, x, "6-5", "1", "stress_mpa"), stress, 2e-3);
        within(edge(&rows, x, "3-5", "0", "transverse_moment_knm_per_m"), moment, 0.15);
    }
}

#[test]
fn two_spans_on_a_pier_diaphragm() {
    let model = two_spans("diaphragms = [{ at = 30, length = 0.5 }]");
    close(&summary(&model)["girder"]["diaphragm_reactions_kn"][0], 782.961, 1e-4);
    let rows = table(&model, "girder-joints.csv");
    for (name, deflection) in [(1, 2.69002), (3, 6.20855), (4, 7.16817)] {
        close(joint(&rows, 15.0, name, "deflection_mm"), deflection, 1e-4);
    }
}

/// A slender girder tends to a beam: 5 q L⁴ / (384 E I), and no shear lag.
#[test]
fn a_slender_box_by_name_under_its_weight() {
    let results = summary(
        "[sections.box]\nshape = 'box'\nwidth = 1000\nheight = 1000\ntop_flange = 20\nbottom_flange = 20\nweb = 20\nconcrete = 'B25'
         [girder]\nlength = 100\nsection = 'box'\nloads = [{ self_weight = 25 }]",
    );
    let [area, inertia] =
        ["area_mm2", "inertia_mm4"].map(|name| number(&results["sections"]["box"][name]));
    close(
        &results["girder"]["max_deflection_mm"],
        5.0 * 25e-6 * area * 1e20 / (384.0 * 30e3 * inertia),
        2e-3,
    );
    close(&results["girder"]["stations"][0]["stress_ratio"], 1.0, 1e-3);
}

#[test]
fn pitfalls_are_named() {
    for (right, wrong, words) in [
        ("at = 15, length = 2", "at = 15, length = 0", "unbounded"),
        ("at = 15, length = 2", "at = 29.5, length = 2", "off the girder"),
        ("[\"3\", \"4\"]", "['1', '4']", "no plate joins"),
        ("7 = [-3000, -2000]", "7 = [-3000, -2000], 8 = [0, 900]", "not connected"),
        ("from = \"1\", to = \"2\"", "from = '1', to = '3'", "lies on this plate"),
        ("from = \"1\", to = \"7\"", "from = '4', to = '7'", "crosses"),
        ("length = 30", "length = '20 km'", "round-off"),
        (
            "stations = [0, 7.5, 15]",
            "bearings = [{ joint = '5', at = 9, length = 1 }, { joint = '5', at = 9.5, length = 1 }]",
            "overlaps",
        ),
    ] {
        assert_refused(&SINGLE_CELL.replacen(right, wrong, 1), wrong, words);
    }
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let model = two_spans("diaphragms = [{ at = 30, length = 2 }]");
    let on = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| table(&model, "girder-plates.csv"))
    };
    assert_eq!(on(1), on(3));
}
