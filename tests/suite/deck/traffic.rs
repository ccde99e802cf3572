//! The checks and the rating of a deck under traffic.

use fastrand::Rng;
use ferrospan::report;

use super::*;

/// A skew continuous deck with cross-beams, under a case or a traffic named `v`.
fn skew_bridge(loads: &str) -> Value {
    summary(&four_tees(&format!(
        "spans = [12, 15]
        skew = 30
        cells_per_span = 20
        cross_beams = [{{ at = [12, 19.5], section = 'tee' }}]
        {STIRRUPS}
        crack_width_limit = 0.3
        combinations = [
          {{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, v = 1.35 }} }},
          {{ name = 'sls', state = 'service', factors = {{ dead = 1, v = 1 }} }},
        ]
        {loads}"
    )))
}

/// The wheels as point loads have grid lines of their own, which changes results a little.
#[test]
fn no_place_of_a_vehicle_is_worse_for_any_check_than_its_traffic() {
    let moving = skew_bridge(
        "loads = [{ self_weight = 25 }]\ntraffic = [{ name = 'v', axles = [400, 400], gaps = [1.5] }]",
    );
    let rng = &mut Rng::with_seed(1);
    let slant = 30_f64.to_radians().tan();
    for _ in 0..30 {
        let front = 2.2 + 24.0 * rng.f64();
        let centre = [-2.5, 2.5, 0.1 * f64::from(rng.i32(-25..=25))][rng.usize(..3)];
        let wheels = [[0.0, -1.0], [0.0, 1.0], [1.5, -1.0], [1.5, 1.0]].map(|[behind, aside]| {
            let x = front - behind - aside * slant;
            format!("{{ force = 200, at = {x}, across = '{} m', case = 'v' }}", centre + aside)
        });
        let standing =
            skew_bridge(&format!("loads = [{{ self_weight = 25 }}, {}]", wheels.join(", ")));
        for check in standing["checks"].as_array().unwrap() {
            // In bending the deck has one limit, whichever rib reaches it.
            let keys = if check["kind"] == "bending" {
                &["kind", "combination"][..]
            } else {
                &["check", "combination", "member", "cross_beam"]
            };
            let enveloped = highest_utilisation(&moving, |other| {
                keys.iter().all(|key| other[key] == check[key])
            });
            let found = number(&check["utilisation"]);
            assert!(
                found <= 1.015 * enveloped.unwrap_or(0.0) + 1e-3,
                "{front}, {centre}: {enveloped:?} for {check}"
            );
        }
    }
}

/// Turned end for end, the deck is the same, with its members in the other order.
#[test]
fn members_that_mirror_each_other_have_the_same_utilisations_under_traffic() {
    let summary = summary(
        "[sections.tee]\nshape = 'tee'\nwidth = 1800\nheight = 1000\ntop_flange = 180\nweb = 400
        concrete = 'C30/37'\nsteel = 'B500B'\ntorsional_stiffness = [[300, 1.6e5], [340, 7e4]]
        bars = [{ count = 10, diameter = 32, bottom = 95 }, { count = 8, diameter = 16, top = 50 }]
        [deck]\nspans = [11, 11]\nskew = 25\nsection = 'tee'\nmembers = 4\nspacing = 1800\ncells_per_span = 16
        slab = { stiffness_factor = 0.5 }
        stirrups = [{ diameter = 14, spacing = 125, steel = 'B500B' }]
        loads = [{ self_weight = 25 }, { uniform = 6, across = -3400 }, { uniform = 6, across = 3400 }]
        traffic = [{ name = 'v', axles = [300, 300], gaps = [1.2], lane = 20 }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.35, v = 1.35 } }]",
    );
    for kind in ["bending", "shear", "torsion"] {
        let of = |member: usize| {
            highest_utilisation(&summary, |check| {
                check["kind"] == kind && check["member"] == member
            })
            .unwrap()
        };
        close(of(1), of(4), 0.005);
        close(of(2), of(3), 0.005);
    }
}

#[test]
fn a_deck_without_stirrups_says_what_its_rating_and_its_pass_leave_out() {
    let text = |factor: f64| {
        let model = four_tees(&format!(
            "spans = [15]\nskew = 35\ncells_per_span = 8\nloads = [{{ pressure = 1 }}]
            traffic = [{{ name = 'v', axles = [100] }}]
            combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, v = {factor} }} }}]"
        ));
        on_one_line(&report::summary_text(&analysis(&model)))
    };
    let light = text(0.1);
    assert!(light.contains("It covers neither shear nor torsion"), "{light}");
    assert!(light.contains("but SHEAR is not checked") && !light.contains("FAILS"), "{light}");
    assert!(text(14.0).contains("The torque FAILS against its estimate"));
}

#[test]
fn the_rated_traffic_takes_the_deck_just_to_its_limit() {
    for stirrups in ["", STIRRUPS] {
        let model = |factor: f64| {
            summary(&four_tees(&format!(
                "spans = [15]\nskew = 20\ncells_per_span = 12\n{stirrups}
                loads = [{{ self_weight = 25 }}]
                traffic = [{{ name = 'v', axles = [300, 300], gaps = [1.5], lane = 20 }}]
                combinations = [{{ name = 'uls', state = 'strength', factors = {{ dead = 1.35, v = {factor} }} }}]"
            )))
        };
        let rated = &model(1.0)["deck"]["combinations"]["uls"];
        assert_eq!(
            rated["rating_governs"],
            if stirrups.is_empty() { "bending" } else { "torsion" }
        );
        let at_rating = model(number(&rated["rating_factor"]));
        // The mean estimate of the strength in torsion is no part of a rating.
        let is_rated = |check: &Value| check["kind"] != "torque_estimate";
        close(highest_utilisation(&at_rating, is_rated).unwrap(), 1.0, 0.003);
    }
}
