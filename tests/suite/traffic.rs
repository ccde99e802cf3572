//! Moving loads. Expected values are closed forms, unless a test names another origin.

use serde_json::Value;

use crate::support::*;

fn elastic(spans: &str, traffic: &str) -> String {
    format!(
        "[sections.s]\nstiffness = 1e7\n[beam]\nspans = {spans}\nsection = 's'\ntraffic = [{{ name = 't', {traffic} }}]\n"
    )
}

fn envelope(spans: &str, traffic: &str) -> Value {
    summary(&elastic(spans, traffic))["beam"]["traffic"]["t"].clone()
}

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
fn two_trucks_govern_the_pier_of_long_spans() {
    // The line of the moment over the middle of two spans, with a truck at its best in each.
    let line = |x: f64| 40.0 * (x / 40.0) * (1.0 - (x / 40.0).powi(2)) / 4.0;
    let truck = |heading: f64| {
        let at =
            |x: f64| 35.0 * line(x + heading * 4.3) + 145.0 * (line(x) + line(x - heading * 4.3));
        (1000..3000).map(|step| at(f64::from(step) / 100.0)).fold(0.0, f64::max)
    };
    let expected = 0.9 * (1.33 * (truck(1.0) + truck(-1.0)) + 9.3 * 200.0);
    close(&envelope("[40, 40]", "vehicle = 'HL-93'")["min_moment_knm"], -expected, 1e-3);
}

#[test]
fn a_combination_adds_the_envelope_while_elastic_and_rates_the_traffic() {
    let text = elastic("[20, 30, 20]", "vehicle = 'LM1'")
        + "combinations = [{ name = 'c', state = 'service', factors = { t = 1 } }]";
    let beam = &summary(&text)["beam"];
    for name in
        ["max_moment_knm", "min_moment_knm", "max_shear_kn", "min_shear_kn", "max_deflection_mm"]
    {
        close(&beam["combinations"]["c"][name], &beam["traffic"]["t"][name], 1.5e-3);
    }
    close(
        &beam["combinations"]["c"]["reactions_kn"][1],
        &beam["traffic"]["t"]["max_reactions_kn"][1],
        1e-3,
    );

    // A simple span: (Mu - 1.2 g L²/8) / (1.5 P L/4 + 1.25 q L²/8), also when that is below 1.
    for limit in [3000.0, 1200.0] {
        let text = elastic("[20]", "axles = [200], lane = 10").replace("stiffness = 1e7", &format!("curve = [[0.002, {limit}]]"))
            + "loads = [{ uniform = 10 }]
               combinations = [{ name = 'c', state = 'strength', factors = { dead = 1.2, t = { axles = 1.5, lane = 1.25 } } }]";
        let found = &summary(&text)["beam"]["combinations"]["c"];
        close(&found["rating_factor"], (limit - 600.0) / (1500.0 + 625.0), 1e-3);
        assert_eq!(found["status"] == "ok", limit > 2725.0);
    }
}

#[test]
fn traffic_is_rated_where_it_comes_to_govern() {
    // An uplift governs until the axle has reversed it: P L/4 = Mu + g L²/8.
    let text = elastic("[20]", "axles = [20]")
        .replace("stiffness = 1e7", "curve = [[0.002, 1000]]")
        + "loads = [{ uniform = -10 }]
           combinations = [{ name = 'c', state = 'strength', factors = { dead = 1, t = 1 } }]";
    close(&summary(&text)["beam"]["combinations"]["c"]["rating_factor"], 15.0, 1e-3);
}

#[test]
fn the_rated_traffic_brings_the_governing_check_to_one() {
    let text = example("box_bridge.toml").replace(", eccentricity = 1200", "");
    let rated = &summary(&text)["beam"]["combinations"]["uls"];
    assert_eq!(rated["rating_governs"], "curtailment");
    let again = summary(
        &text.replace("LM1 = 1.35", &format!("LM1 = {}", 1.35 * number(&rated["rating_factor"]))),
    );
    close(&again["utilisation"], 1.0, 1e-3);
}

#[test]
fn faults_in_traffic_are_named() {
    assert_refused(
        &elastic("[20]", "axles = [1, 2], gaps = []"),
        "gaps",
        "0 gaps are given for 2 axles",
    );
    assert_refused(&elastic("[20]", "vehicle = 'LM2'"), "LM2", "LM1");
    assert_refused(&elastic("[20]", "lane = 0"), "lane", "no load");
    assert_refused(
        &(elastic("[20]", "lane = 1") + "loads = [{ uniform = 1, case = 't' }]"),
        "lane",
        "its own `name`",
    );
    assert_warns(&summary(&elastic("[20]", "lane = 1")), "the checks leave it out");
}
