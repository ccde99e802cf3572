//! One vehicle and its lane: their envelopes, and what is refused.

use super::*;

#[test]
fn a_truck_and_a_lane_give_what_pycba_does() {
    // PyCBA 1.0.2, by `benches/references.py`. Its steps of 0.1 m and 100 stations a span miss the
    // true peak by up to 2e-4.
    let truck =
        envelope("[20, 30, 20]", "axles = [35, 145, 145], gaps = [4.3, 4.3], direction = 'right'");
    close(&truck["max_moment_knm"], 1246.72, 2e-4);
    close(&truck["min_moment_knm"], -871.22, 2e-4);
    close(&truck["max_reactions_kn"][1], 320.016, 2e-4);
    close(&truck["min_reactions_kn"][0], -43.561, 2e-4);
    // The three-moment equation with the middle span loaded: q 30²/8 - q 30³/(4 (40 + 90)).
    let lane_moment = 27.0 * 900.0 / 8.0 - 27.0 * 27_000.0 / (4.0 * 130.0);
    close(&envelope("[20, 30, 20]", "lane = 27")["max_moment_knm"], lane_moment, 1e-5);
    assert_in_manual(&format!("| {lane_moment:.2} kN m |"));
    let both = envelope("[20, 30, 20]", "axles = [35, 145, 145], gaps = [4.3, 4.3]");
    close(&both["max_shear_kn"], -number(&both["min_shear_kn"]), 1e-9);
    close(&both["max_reactions_kn"][3], &truck["max_reactions_kn"][0], 1e-9);
}

#[test]
fn standard_vehicles_on_a_simple_span_follow_statics() {
    // End shear: each axle times its share of the span, with the heaviest on the support, and half the lane.
    let axle = |force: f64, x: f64| force * (1.0 - x / 20.0);
    let four_axles = |force: f64| [0.0, 1.2, 2.4, 3.6].map(|x| axle(force, x)).iter().sum::<f64>();
    let assert_end_shear = |vehicle: &str, shear: f64| {
        let found = envelope("[20]", &format!("vehicle = '{vehicle}'"));
        close(&found["max_shear_kn"], shear, 1e-9);
        close(&found["max_reactions_kn"][1], shear, 1e-9);
    };
    assert_end_shear("LM1", axle(300.0, 0.0) + axle(300.0, 1.2) + 270.0);
    assert_end_shear(
        "HL-93",
        1.33 * (axle(145.0, 0.0) + axle(145.0, 4.3) + axle(35.0, 8.6)) + 93.0,
    );
    assert_end_shear("A14", axle(140.0, 0.0) + axle(140.0, 1.5) + 140.0);
    assert_end_shear("A11", axle(110.0, 0.0) + axle(110.0, 1.5) + 110.0);
    assert_end_shear("N14", four_axles(252.0));
    assert_end_shear("N11", four_axles(198.0));
    let factored = elastic("[20]", "vehicle = 'LM1', axle_factor = 0.8, lane_factor = 0.5");
    let rows = table(&factored, "traffic-t.csv");
    close(at(&rows, 10.0, "max_moment_knm"), 240.0 * (5.0 + 4.4) + 13.5 * 50.0, 1e-9);
    // The greatest shear at a quarter: both axles and the lane lie to the right, so M = V x.
    close(at(&rows, 5.0, "max_shear_moment_knm"), 5.0 * at(&rows, 5.0, "max_shear_kn"), 1e-7);
    close(at(&rows, 5.0, "max_shear_front_axle_m"), 6.2, 1e-9);
}

#[test]
fn a_share_keeps_the_dynamic_allowance() {
    // The truck's middle axle at x on 20 m, with the other two 4.3 m to either side, and the lane.
    let greatest = |axle_factor: f64, lane_factor: f64| {
        let moment = |x: f64| {
            let truck = (35.0 * (x - 4.3) + 145.0 * x) * (20.0 - x) + 145.0 * x * (15.7 - x);
            axle_factor * truck / 20.0 + lane_factor * 9.3 * x * (20.0 - x) / 2.0
        };
        (8000..12000).map(|mm| moment(f64::from(mm) / 1e3)).fold(0.0, f64::max)
    };
    let expected = 0.6 * greatest(1.33, 1.0);
    assert_eq!(expected.round(), 1273.0);
    let shared = summary(&(elastic("[20]", "vehicle = 'HL-93', share = 0.6") + ALONE));
    close(&shared["beam"]["traffic"]["t"]["max_moment_knm"], expected, 1e-6);
    // The placings at 32 steps a span miss the peak by under 0.1 %.
    close(&shared["beam"]["combinations"]["c"]["max_moment_knm"], expected, 1e-3);
    assert!(assumes(&shared, "a share of 0.6"));
    assert!(!warns(&shared, "dynamic allowance"));

    let replaced = summary(&elastic("[20]", "vehicle = 'HL-93', axle_factor = 0.6"));
    close(&replaced["beam"]["traffic"]["t"]["max_moment_knm"], greatest(0.6, 1.0), 1e-6);
    assert_warns(&replaced, "replaces the dynamic allowance of 1.33");
    let both =
        envelope("[20]", "vehicle = 'HL-93', axle_factor = 1.15, lane_factor = 0.5, share = 0.6");
    close(&both["max_moment_knm"], 0.6 * greatest(1.15, 0.5), 1e-6);
}

/// The moment at 6.8 m in three spans of 8 m, under a unit force at x, by the three-moment equations.
fn three_span_moment_line(x: f64) -> f64 {
    if !(0.0..24.0).contains(&x) {
        return 0.0;
    }
    let a = x % 8.0 / 8.0;
    let at_right_end = 8.0 * a * (1.0 - a * a);
    let at_left_end = 8.0 * (1.0 - a) * (1.0 - (1.0 - a).powi(2));
    let first_pier = match (x / 8.0) as u32 {
        0 => -4.0 * at_right_end / 15.0,
        1 => (at_right_end - 4.0 * at_left_end) / 15.0,
        _ => at_left_end / 15.0,
    };
    let simple_span = (0.15 * x).min(0.85 * (8.0 - x)).max(0.0);
    simple_span + 0.85 * first_pier
}

#[test]
fn axles_of_the_design_truck_that_relieve_are_left_out() {
    // The truck, both ways and with each rear gap, and the tandem, in steps of 10 mm.
    let greatest = |line: &dyn Fn(f64) -> f64| {
        let mut of_axles: f64 = 0.0;
        for x in (-1000..3400).map(|step| f64::from(step) / 100.0) {
            of_axles = of_axles.max(110.0 * (line(x) + line(x + 1.2)));
            for gap in (43..=90).map(|step| f64::from(step) / 10.0) {
                for way in [-1.0, 1.0] {
                    let truck =
                        35.0 * line(x + way * 4.3) + 145.0 * (line(x) + line(x - way * gap));
                    of_axles = of_axles.max(truck);
                }
            }
        }
        let area: f64 = (0..2400).map(|step| line(f64::from(step) / 100.0).max(0.0) / 100.0).sum();
        1.33 * of_axles + 9.3 * area
    };
    let expected = greatest(&|x| three_span_moment_line(x).max(0.0));
    let whole = greatest(&three_span_moment_line);
    assert_eq!(format!("{expected:.1} in place of {whole:.1}"), "138.9 in place of 134.0");
    let text = elastic("[8, 8, 8]", "vehicle = 'HL-93'");
    close(at(&table(&text, "traffic-t.csv"), 6.8, "max_moment_knm"), expected, 1e-4);
    assert_mirrored(&text, 24.0, 0.56);
}

#[test]
fn faults_in_traffic_are_named() {
    assert_refused(
        &elastic("[20]", "axles = [1, 2], gaps = []"),
        "gaps",
        "0 gaps are given for 2 axles",
    );
    assert_refused(&elastic("[20]", "vehicle = 'LM2'"), "LM2", "LM1");
    for share in ["0", "-0.6", "60"] {
        assert_refused(&elastic("[20]", &format!("lane = 1, share = {share}")), "share", "above 0");
    }
    assert_refused(&elastic("[20]", "lane = 0"), "lane", "no load");
    assert_refused(
        &(elastic("[20]", "lane = 1") + "loads = [{ uniform = 1, case = 't' }]"),
        "lane",
        "its own `name`",
    );
    assert_warns(&summary(&elastic("[20]", "lane = 1")), "the checks leave it out");
}
