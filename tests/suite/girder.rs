//! Girders of folded plates.
//!
//! Expected values are regression values, unless a test names their origin.

use crate::support::*;

const SINGLE_CELL: &str = include_str!("../data/single_cell.toml");

fn joint(rows: &[CsvRow], x: f64, name: &str, column: &str) -> f64 {
    let of_joint: CsvRows = rows.iter().filter(|row| row["joint"] == name).cloned().collect();
    at(&of_joint, x, column)
}

/// `position` is 0 at the plate's first joint, and 1 at its second.
fn edge(rows: &[CsvRow], x: f64, plate: &str, position: &str, column: &str) -> f64 {
    let is_on_edge = |row: &&CsvRow| {
        format!("{}-{}", row["from"], row["to"]) == plate && row["position"] == position
    };
    let of_edge: CsvRows = rows.iter().filter(is_on_edge).cloned().collect();
    at(&of_edge, x, column)
}

/// OpenSeesPy 3.7.1 with 2520 thin shells, by `benches/references.py`. Its mesh sets the tolerance.
#[test]
fn one_span_against_shell_elements() {
    let girder = &summary(SINGLE_CELL)["girder"];
    close(&girder["max_deflection_mm"], 8.643073, 1e-3);
    close(&girder["max_stress_mpa"], 4.785009, 6e-3);
}

#[test]
fn joints_of_one_span() {
    let rows = table(SINGLE_CELL, "girder-joints.csv");
    for expected in cases(
        "joint, lateral_mm, deflection_mm, rotation_mrad, quarter_deflection_mm, end_warping_mm
         0,     -0.04935,   4.32010,        0.143853,     3.03870,                0.28331
         1,     -0.03378,   3.97820,        0.135070,     2.83603,                0.31241
         2,     -0.01875,   5.67993,       -0.937343,     3.84652,                0.34646
         3,      0.02353,   7.68735,       -0.045610,     4.93599,                0.44382
         4,      0.05850,   8.63933,       -0.510200,     4.97004,                0.41123
         5,      0.41153,   7.63024,        0.227118,     4.93143,               -0.86068
         6,      0.45777,   5.77241,       -1.016941,     3.85797,               -0.62384
         7,      0.47428,   3.97484,        0.235905,     2.83279,               -0.50212",
    ) {
        let found = |x: f64, column: &str| joint(&rows, x, &expected["joint"], column);
        within(found(15.0, "lateral_mm"), &expected["lateral_mm"], 1e-4 * 0.474);
        within(found(15.0, "deflection_mm"), &expected["deflection_mm"], 1e-4 * 8.64);
        within(found(15.0, "rotation_rad") * 1e3, &expected["rotation_mrad"], 1e-4 * 1.02);
        within(found(7.5, "deflection_mm"), &expected["quarter_deflection_mm"], 1e-4 * 4.97);
        within(found(0.0, "longitudinal_mm"), &expected["end_warping_mm"], 1e-4 * 0.861);
    }
}

#[test]
fn plates_of_one_span() {
    let rows = table(SINGLE_CELL, "girder-plates.csv");
    for expected in cases(
        "plate, position, stress_kpa, moment_knm_per_m, quarter_flow_kn_per_m
         0-1,   0,         -898.4,        0.0,               0.0
         0-1,   1,        -1044.5,     -0.510,            44.681
         1-2,   0,        -1065.2,     30.174,            -2.156
         1-2,   1,        -1305.7,      0.756,            65.202
         2-3,   0,        -1305.7,      0.756,            65.202
         2-3,   1,        -2496.0,    -31.836,           150.939
         3-4,   0,        -2527.1,     22.060,           -83.936
         3-4,   1,        -1631.3,        0.0,               0.0
         3-5,   0,        -2872.7,    -53.897,           234.875
         3-5,   1,         4811.4,     20.896,           186.966
         7-6,   0,         1531.2,     18.743,            36.480
         7-6,   1,         2324.3,     -0.164,           -51.344
         6-5,   0,         2324.3,     -0.164,           -51.344
         6-5,   1,         4777.0,    -20.896,          -186.966
         1-7,   0,        -1055.0,    -30.684,            46.836
         1-7,   1,         1509.2,     18.743,            36.480",
    ) {
        let found = |x: f64, column: &str| {
            edge(&rows, x, &expected["plate"], &expected["position"], column)
        };
        let stress = found(15.0, "stress_mpa") * 1e3;
        let moment = found(15.0, "transverse_moment_knm_per_m");
        let flow = found(7.5, "shear_flow_kn_per_m");
        within(stress, &expected["stress_kpa"], 1e-3 * 4811.0);
        within(moment, &expected["moment_knm_per_m"], 4e-3 * 53.9);
        within(flow, &expected["quarter_flow_kn_per_m"], 1e-3 * 234.9);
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
    // Statics: the reactions add up to the loads.
    let all = ["reactions_kn", "end_reactions_kn"]
        .into_iter()
        .flat_map(|name| girder[name].as_array().unwrap());
    close(all.map(number).sum::<f64>(), 1150.0, 1e-9);
    let rows = table(&model, "girder-joints.csv");
    close(joint(&rows, 15.0, "1", "deflection_mm"), 2.60780, 1e-4);
    close(joint(&rows, 15.0, "3", "deflection_mm"), 6.30050, 1e-4);
    close(joint(&rows, 15.0, "4", "deflection_mm"), 7.38154, 1e-4);
    close(joint(&rows, 45.0, "1", "deflection_mm"), -1.37040, 1e-4);
    close(joint(&rows, 45.0, "3", "deflection_mm"), -1.38685, 1e-4);
    let rows = table(&model, "girder-plates.csv");
    close(edge(&rows, 15.0, "6-5", "1", "stress_mpa"), 4.3320, 2e-3);
    close(edge(&rows, 30.0, "6-5", "1", "stress_mpa"), -2.6350, 2e-3);
    within(edge(&rows, 15.0, "3-5", "0", "transverse_moment_knm_per_m"), -51.245, 0.15);
    within(edge(&rows, 30.0, "3-5", "0", "transverse_moment_knm_per_m"), 7.285, 0.15);
}

#[test]
fn two_spans_on_a_pier_diaphragm() {
    let model = two_spans("diaphragms = [{ at = 30, length = 0.5 }]");
    close(&summary(&model)["girder"]["diaphragm_reactions_kn"][0], 782.961, 1e-4);
    let rows = table(&model, "girder-joints.csv");
    close(joint(&rows, 15.0, "1", "deflection_mm"), 2.69002, 1e-4);
    close(joint(&rows, 15.0, "3", "deflection_mm"), 6.20855, 1e-4);
    close(joint(&rows, 15.0, "4", "deflection_mm"), 7.16817, 1e-4);
}

const IN_CELLS: &str = "diaphragms = [{ at = 30, length = 1, holds = 'cells' }]";

/// The example's section and diaphragm, under other loads.
fn example_under(loads: &str) -> String {
    let text = example("two_span_girder.toml");
    let (before, rest) = text.split_once("loads = [").unwrap();
    let (_, after) = rest.split_once("\n]").unwrap();
    format!("{before}loads = [{loads}]{after}")
}

fn largest_magnitude<'a>(rows: impl IntoIterator<Item = &'a CsvRow>, column: &str) -> f64 {
    rows.into_iter().map(|row| number(&row[column]).abs()).fold(0.0, f64::max)
}

#[test]
fn a_diaphragm_in_the_cell_holds_the_slabs_and_leaves_the_cantilevers_free() {
    let model = example_under("{ self_weight = 25 }");
    // Statics: the weight of the mid-plane widths. Beam theory gives the pier 5/8 of it, which shear
    // strain and shear lag lower by under 1 %.
    let weight = 25.0 * 60.0 * (11.0 * 0.25 + 4.8 * 0.2 + 2.0 * 0.6_f64.hypot(2.0) * 0.35);
    let girder = &summary(&model)["girder"];
    let pier = number(&girder["diaphragm_reactions_kn"][0]);
    close(pier, 0.625 * weight, 1e-2);
    close(&girder["end_reactions_kn"][0], (weight - pier) / 2.0, 1e-9);
    close(&girder["end_reactions_kn"][1], (weight - pier) / 2.0, 1e-9);

    let rows = table(&model, "girder-plates.csv");
    let at_pier = |row: &&CsvRow| number(&row["x_m"]) == 30.0;
    let is_in_cell = |row: &&CsvRow| !row["from"].contains("tip") && !row["to"].contains("tip");
    // Only the mean over the diaphragm's thickness is held, so its middle moves a little.
    let in_cell =
        largest_magnitude(rows.iter().filter(at_pier).filter(is_in_cell), "deflection_mm");
    assert!(in_cell < 0.005 * number(&girder["max_deflection_mm"]), "{in_cell}");
    let moment = |x: f64, plate: &str, position: &str| {
        edge(&rows, x, plate, position, "transverse_moment_knm_per_m")
    };
    within(moment(30.0, "right-right-tip", "1"), 0.0, 1e-6);
    assert!(edge(&rows, 30.0, "right-right-tip", "1", "deflection_mm") > 20.0 * in_cell);
    // A cantilever's root carries q b²/2, but for what its length passes along the girder.
    close(moment(15.0, "right-right-tip", "0"), 25.0 * 0.25 * 2.5 * 2.5 / 2.0, 3e-2);

    // The girder is symmetric about the pier and about its centre line.
    for x in [15.0, 28.5, 30.0] {
        for column in ["deflection_mm", "stress_mpa", "transverse_moment_knm_per_m"] {
            let on_left = edge(&rows, x, "left-right", "0.25", column);
            within(edge(&rows, 60.0 - x, "left-right", "0.75", column), on_left, 1e-6);
            let at_left_root = edge(&rows, x, "left-tip-left", "1", column);
            within(edge(&rows, 60.0 - x, "right-right-tip", "0", column), at_left_root, 1e-6);
        }
    }
}

/// Closed form: the reaction cancels such a load where it acts, so nothing is strained.
#[test]
fn a_load_on_a_slab_over_a_diaphragm_goes_straight_into_it() {
    let model = example_under(
        "{ plate = ['left', 'right'], at = 30, length = 1, force = 900, lateral = 300 }",
    );
    let girder = &summary(&model)["girder"];
    close(&girder["diaphragm_reactions_kn"][0], 900.0, 1e-7);
    for name in ["max_deflection_mm", "max_stress_mpa", "max_transverse_moment_knm_per_m"] {
        within(number(&girder[name]), 0.0, 1e-5);
    }
}

/// Joints in the middle of the slabs double the number of strips in which they are held.
#[test]
fn a_diaphragm_in_the_cell_has_strips_enough() {
    let coarse = example_under(
        "{ self_weight = 25 }, { joint = 'right', at = 15, length = 2, force = 1000 }",
    );
    let fine = coarse
        .replace(
            r#"to = "right", thickness = 250 }"#,
            "to = 'crown', thickness = 250 }, { from = 'crown', to = 'right', thickness = 250 }",
        )
        .replace(
            r#"to = "left-foot", thickness = 200 }"#,
            "to = 'keel', thickness = 200 }, { from = 'keel', to = 'left-foot', thickness = 200 }",
        )
        + "crown = [0, 0]\nkeel = [0, -2000]";
    let coarse = table(&coarse, "girder-plates.csv");
    let fine = table(&fine, "girder-plates.csv");
    for column in ["deflection_mm", "stress_mpa", "transverse_moment_knm_per_m"] {
        // The series itself is held to 1 % of the peak moment.
        let bound = 0.02 * largest_magnitude(&coarse, column);
        for x in [15.0, 28.5, 30.0] {
            for (whole, half) in [("0", "0"), ("0.25", "0.5"), ("0.5", "1")] {
                let expected = edge(&fine, x, "left-crown", half, column);
                within(edge(&coarse, x, "left-right", whole, column), expected, bound);
            }
        }
    }
}

#[test]
fn a_diaphragm_in_the_cells_needs_a_cell() {
    let open = two_spans(IN_CELLS).replace(r#"{ from = "7", to = "6", thickness = 200 },"#, "");
    assert_refused(&open, "holds", "no cell");
    let on_bearing = format!("bearings = [{{ joint = '5', at = 30, length = 1 }}]\n{IN_CELLS}");
    assert_refused(&two_spans(&on_bearing), "holds", "overlaps");
}

/// Plain sums ripple for ever under a thin diaphragm, and 10 mm from the edge of a support. By
/// Saint-Venant's principle the diaphragm's thickness hardly changes the bearing's reaction.
#[test]
fn a_settling_bearing_and_a_thin_diaphragm_converge() {
    let bearing_reaction = |thickness: f64, stations: &str| {
        let results = summary(&format!(
            "[sections.box]\nshape = 'box'\nwidth = 3000\ndeck_width = 6000\nheight = 1700\ntop_flange = 220\nbottom_flange = 200\nweb = 350\nconcrete = 'B40'
             [girder]\nsection = 'box'\nlength = 60\nloads = [{{ self_weight = 25 }}]\nstations = {stations}
             bearings = [{{ joint = 'bottom-left', at = 20, length = 0.6, guided = true, settlement = 5 }}]
             diaphragms = [{{ at = 40, length = {thickness} }}]"
        ));
        number(&results["girder"]["reactions_kn"][0])
    };
    close(bearing_reaction(0.08, "[19.69]"), bearing_reaction(0.5, "[20]"), 2e-3);
}

/// A slender girder tends to a beam: 5 q L⁴ / (384 E I), and no shear lag.
#[test]
fn a_slender_box_by_name_under_its_weight() {
    let results = summary(
        "[sections.box]\nshape = 'box'\nwidth = 1000\nheight = 1000\ntop_flange = 20\nbottom_flange = 20\nweb = 20\nconcrete = 'B25'
         [girder]\nlength = 100\nsection = 'box'\nloads = [{ self_weight = 25 }]",
    );
    let area = number(&results["sections"]["box"]["area_mm2"]);
    let inertia = number(&results["sections"]["box"]["inertia_mm4"]);
    close(
        &results["girder"]["max_deflection_mm"],
        5.0 * 25e-6 * area * 1e20 / (384.0 * 30e3 * inertia),
        2e-3,
    );
    close(&results["girder"]["stations"][0]["stress_ratio"], 1.0, 1e-3);
}

#[test]
fn pitfalls_are_named() {
    let refused = |right: &str, wrong: &str, words: &str| {
        assert_refused(&SINGLE_CELL.replacen(right, wrong, 1), wrong, words);
    };
    refused("at = 15, length = 2", "at = 15, length = 0", "unbounded");
    refused("at = 15, length = 2", "at = 29.5, length = 2", "off the girder");
    refused("[\"3\", \"4\"]", "['1', '4']", "no plate joins");
    refused("7 = [-3000, -2000]", "7 = [-3000, -2000], 8 = [0, 900]", "not connected");
    refused("from = \"1\", to = \"2\"", "from = '1', to = '3'", "lies on this plate");
    refused("from = \"1\", to = \"7\"", "from = '4', to = '7'", "crosses");
    refused("length = 30", "length = '20 km'", "round-off");
    refused(
        "stations = [0, 7.5, 15]",
        "bearings = [{ joint = '5', at = 9, length = 1 }, { joint = '5', at = 9.5, length = 1 }]",
        "overlaps",
    );
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let model = two_spans("diaphragms = [{ at = 30, length = 2 }]");
    let on_threads = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| table(&model, "girder-plates.csv"))
    };
    assert_eq!(on_threads(1), on_threads(3));
}
