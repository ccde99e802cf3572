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
    // A truck stands at its best in each span.
    let line = |x: f64| -pier_moment_line(40.0, x);
    let truck = |heading: f64| {
        let at =
            |x: f64| 35.0 * line(x + heading * 4.3) + 145.0 * (line(x) + line(x - heading * 4.3));
        (1000..3000).map(|step| at(f64::from(step) / 100.0)).fold(0.0, f64::max)
    };
    let expected = 0.9 * (1.33 * (truck(1.0) + truck(-1.0)) + 9.3 * 200.0);
    close(&envelope("[40, 40]", "vehicle = 'HL-93'")["min_moment_knm"], -expected, 1e-3);
}

/// The moment over the pier of two equal spans, under a unit force at x from the left end:
/// -a (1 - a²/L²) / 4 by the three-moment equation, with a measured from the nearer end.
fn pier_moment_line(span: f64, x: f64) -> f64 {
    let from_end = x.min(2.0 * span - x);
    -from_end * (1.0 - (from_end / span).powi(2)) / 4.0
}

/// The reaction of that pier: a/L of the simple span, less 2 M/L.
fn pier_reaction_line(span: f64, x: f64) -> f64 {
    (x.min(2.0 * span - x) - 2.0 * pier_moment_line(span, x)) / span
}

/// Asserts that the envelope of a symmetric beam is its mirror image, at every `step` m.
#[track_caller]
fn assert_mirrored(text: &str, length: f64, step: f64) {
    let rows = table(text, "traffic-t.csv");
    for index in 1..(length / step) as u32 {
        let x = f64::from(index) * step;
        let mirrored = |column: &str| at(&rows, length - x, column);
        // The bound is absolute, since some values are zero.
        let assert_is = |column: &str, expected: f64| {
            let found = at(&rows, x, column);
            assert!((found - expected).abs() < 1e-5, "{column} at {x}: {found} against {expected}");
        };
        for column in ["min_moment_knm", "max_moment_knm", "min_deflection_mm", "max_deflection_mm"]
        {
            assert_is(column, mirrored(column));
        }
        assert_is("max_shear_kn", -mirrored("min_shear_kn"));
    }
}

const ALONE: &str = "combinations = [{ name = 'c', state = 'strength', factors = { t = 1 } }]";

#[test]
fn two_heavy_vehicles_govern_the_pier() {
    // The pair stands symmetrically about the pier, with its nearest axles 6 m from it.
    let of_pair = |line: fn(f64, f64) -> f64| {
        0.75 * 2.0 * 252.0 * [14.4, 15.6, 16.8, 18.0].map(|x| line(24.0, x)).iter().sum::<f64>()
    };
    let moment = of_pair(pier_moment_line);
    let reaction = of_pair(pier_reaction_line);
    assert_eq!([moment.round(), reaction.round()], [-3276.0, 1294.0]);

    let text = elastic("[24, 24]", "vehicle = 'N14'") + ALONE;
    let beam = &summary(&text)["beam"];
    close(&beam["traffic"]["t"]["min_moment_knm"], moment, 1e-9);
    close(&beam["traffic"]["t"]["max_reactions_kn"][1], reaction, 1e-9);
    // A combination is solved on a grid.
    close(&beam["combinations"]["c"]["min_moment_knm"], moment, 1e-5);
    close(&beam["combinations"]["c"]["reactions_kn"][1], reaction, 1e-5);
    assert_mirrored(&text, 48.0, 3.36);
    let lighter = moment * 11.0 / 14.0;
    close(&envelope("[24, 24]", "vehicle = 'N11'")["min_moment_knm"], lighter, 1e-9);
    let given_axles = "vehicle = 'N14', axles = [198, 198, 198, 198]";
    close(&envelope("[24, 24]", given_axles)["min_moment_knm"], lighter, 1e-9);

    // One vehicle alone, moved in steps of 1 mm, still governs the spans.
    let single = envelope("[24, 24]", "axles = [252, 252, 252, 252], gaps = [1.2, 1.2, 1.2]");
    let largest = |line: fn(f64, f64) -> f64| {
        let of_axles = |x: f64| [0.0, 1.2, 2.4, 3.6].map(|behind| 252.0 * line(24.0, x - behind));
        let sums = (4_000..30_000).map(|mm| of_axles(f64::from(mm) / 1e3).iter().sum::<f64>());
        sums.map(f64::abs).fold(0.0, f64::max)
    };
    close(&single["min_moment_knm"], -largest(pier_moment_line), 1e-7);
    close(&single["max_reactions_kn"][1], largest(pier_reaction_line), 1e-7);
    assert_eq!(
        [pier_moment_line, pier_reaction_line].map(|line| largest(line).round()),
        [2295.0, 1003.0]
    );
    close(&beam["traffic"]["t"]["max_moment_knm"], &single["max_moment_knm"], 1e-9);
}

#[test]
fn two_heavy_vehicles_are_rated_and_named() {
    // On 80 m the pair governs mid-span. With an axle there, each ordinate is 20 less half the
    // axle's distance from it.
    let distances = [3.6, 2.4, 1.2, 0.0, 12.0, 13.2, 14.4, 15.6];
    let at_middle =
        0.75 * 252.0 * distances.map(|distance| 20.0 - distance / 2.0).iter().sum::<f64>();
    let text = elastic("[80]", "vehicle = 'N14'")
        .replace("stiffness = 1e7", "curve = [[0.002, 30000]]")
        + ALONE;
    close(at(&table(&text, "traffic-t.csv"), 40.0, "max_moment_knm"), at_middle, 1e-9);
    // The greatest moment of all is under an inner axle, which is 6 m from the resultant R:
    // R (L/2 - 3)²/L less that of the three axles behind it. The placings at 32 steps miss it by
    // under 0.1 %.
    let greatest = 0.75 * 252.0 * (8.0 * 37.0 * 37.0 / 80.0 - 7.2);
    let results = summary(&text);
    close(&results["beam"]["combinations"]["c"]["rating_factor"], 30000.0 / greatest, 1e-3);
    assert!(results.to_string().contains("two vehicles 12 m apart times 0.75"));
}

#[test]
fn two_heavy_vehicles_twist_a_long_span() {
    // Between ends that are held against twist, the torque at an end is the lever times the shear.
    let behind = [0.0, 1.2, 2.4, 3.6, 15.6, 16.8, 18.0, 19.2];
    let shear = 0.75 * 252.0 * behind.map(|x| 1.0 - x / 60.0).iter().sum::<f64>();
    let text = "[sections.s]\nshape = 'rectangle'\nwidth = 2000\nheight = 5000\nconcrete = 'B40'
        steel = 'A500'\nbars = [{ count = 40, diameter = 32, bottom = 90 }]
        [beam]\nspans = [60]\nsection = 's'
        traffic = [{ name = 't', vehicle = 'N14', share = 0.5, eccentricity = 400 }]
        combinations = [{ name = 'c', state = 'service', factors = { t = 1 } }]";
    let found = &summary(text)["beam"]["combinations"]["c"];
    close(&found["torsion"]["max_torque_knm"], 0.5 * 0.4 * shear, 1e-4);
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
fn a_combination_leaves_relieving_axles_out_too() {
    // Two axles 10 m apart on a span of 8 m with overhangs of 7 m. With one at mid-span, the other
    // is 6 m out and lifts it, so P L/4 is reached only without it.
    let model = |traffic: &str| {
        elastic("[7, 8, 7]", &format!("axles = [100, 100], gaps = [10], lane = 0, {traffic}"))
            + "supports = ['free', 'pinned', 'roller', 'free']\n"
            + ALONE
    };
    let dropped = &summary(&model("vehicle = 'HL-93'"))["beam"];
    close(&dropped["traffic"]["t"]["max_moment_knm"], 1.33 * 200.0, 1e-9);
    close(&dropped["combinations"]["c"]["max_moment_knm"], 1.33 * 200.0, 1e-6);
    // Other vehicles act whole: the best is with one axle just off the tip, P 3 × 5 / 8, which the
    // envelope's steps of 80 mm miss by under 0.5 %.
    let whole = &summary(&model("vehicle = 'LM1'"))["beam"];
    close(&whole["traffic"]["t"]["max_moment_knm"], 100.0 * 15.0 / 8.0, 5e-3);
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
