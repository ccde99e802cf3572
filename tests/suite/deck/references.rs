//! Three decks against regression values, which a separate program of the same method gave at 80 cells
//! a span. OpenSeesPy 3.7.1 reproduced that program on its own grid, elastic and cracked.

use super::*;

const GIRDERS: &str = "
[sections.girder]
curve = [[0.000115, 648], [0.0006, 1400], [0.00245, 4940], [0.0028, 5270], [0.038, 5500]]
torsional_stiffness = [[648, 371000], [713, 230000], [1500, 190000], [4000, 177000]]
[sections.cross]
stiffness = 1.2e6
torsional_stiffness = 50000
[deck]
section = 'girder'
members = 5
spacing = 2000
slab = { thickness = 180, modulus = 34000, clear_span = 1600 }
";

/// The tolerance is a share of the largest expected value.
#[track_caller]
fn assert_row(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    let largest = expected.iter().map(|value| value.abs()).fold(0.0, f64::max);
    for (found, expected) in found.iter().zip(expected) {
        assert!((found - expected).abs() <= tolerance * largest, "{found} against {expected}");
    }
}

#[track_caller]
fn assert_members(result: &Value, name: &str, expected: &[f64]) {
    assert_row(
        &of_members(result, name),
        expected,
        if name == "max_torque_knm" { 0.03 } else { 0.002 },
    );
}

fn second_reactions(result: &Value) -> Vec<f64> {
    let members = result["members"].as_array().unwrap().iter();
    members.map(|member| number(&member["reactions_kn"][1])).collect()
}

#[test]
fn a_keyed_floor_under_a_point_load() {
    let model = "
        [sections.plank]
        curve = [[0.0003, 8.1], [0.00113, 20.2], [0.0119, 61.4], [0.142, 63.4]]
        torsional_stiffness = [[20.2, 36100], [22.2, 19000]]
        [deck]
        spans = [6]
        section = 'plank'
        members = 5
        spacing = 1200
        joints = 'keys'
        loads = [{ pressure = 4 }, { force = 20, at = 3, member = 1 }]";
    let result = combination(model, "service");
    // These are the equations of hinged slabs, summed over the harmonics.
    assert_members(&result, "elastic_max_moment_knm", &[35.568, 29.283, 25.498, 24.153, 23.498]);
    assert_members(&result, "max_moment_knm", &[31.53, 28.37, 26.54, 25.93, 25.64]);
    assert_members(&result, "max_deflection_mm", &[9.760, 9.102, 8.439, 8.042, 7.854]);
    assert_members(&result, "max_torque_knm", &[5.10, 8.92, 6.19, 3.66, 1.21]);
    assert_row(&second_reactions(&result), &[16.30, 16.38, 16.45, 16.45, 16.42], 0.002);
    close(&result["limit_factor"], 2.278, 0.003);
    assert_eq!(result["governing_member"], 1);
    close(&result["share_x_m"], 3.0, 1e-9);
    close(&result["shares"][0], 31.53 / 138.0, 0.002);
    close(&result["elastic_shares"][0], 35.568 / 138.0, 0.002);
}

#[test]
fn a_bridge_under_load_model_1() {
    let summary = summary(&format!(
        "{GIRDERS}spans = [18]
        loads = [{{ pressure = 12.5 }}]
        traffic = [{{ vehicle = 'LM1', carriageway = [-4500, 4500] }}]
        combinations = [{{ name = 'all', state = 'service', factors = {{ dead = 1, LM1 = 1 }} }}]"
    ));
    let result = &summary["deck"]["combinations"]["all"];
    assert_members(result, "elastic_max_moment_knm", &[2876.0, 2800.0, 2705.0, 2800.0, 2876.0]);
    assert_members(result, "max_moment_knm", &[2815.0, 2707.0, 2581.0, 2707.0, 2815.0]);
    assert_members(result, "max_deflection_mm", &[40.72, 38.17, 36.27, 38.17, 40.72]);
    let traffic = &summary["deck"]["traffic"]["LM1"];
    assert_members(traffic, "max_moment_knm", &[1856.0, 1793.0, 1699.0, 1793.0, 1856.0]);
    assert_members(traffic, "max_shear_kn", &[434.0, 488.5, 510.4, 488.5, 434.0]);
}

#[test]
fn a_skew_continuous_bridge_with_cross_beams() {
    let model = format!(
        "{GIRDERS}spans = [16, 20]
        skew = 30
        cross_beams = [{{ at = [0, 16, 36], section = 'cross' }}]
        loads = [{{ pressure = 12.5 }}, {{ force = 600, at = 26, across = -3400 }}]"
    );
    let result = combination(&model, "service");
    assert_members(&result, "elastic_max_moment_knm", &[2098.0, 1382.0, 959.0, 814.0, 786.0]);
    assert_members(&result, "max_moment_knm", &[1883.0, 1321.0, 1029.0, 901.0, 840.0]);
    assert_members(&result, "min_moment_knm", &[-1638.0, -1471.0, -1227.0, -1073.0, -1026.0]);
    assert_members(&result, "max_deflection_mm", &[21.40, 16.19, 11.10, 8.25, 7.05]);
    assert_members(&result, "max_torque_knm", &[162.2, 146.8, 105.8, 62.7, 35.3]);
    assert_row(&second_reactions(&result), &[772.3, 766.1, 640.8, 561.0, 554.4], 0.002);
}
