//! The ways in which a deck could wrongly pass.

use fastrand::Rng;
use ferrospan::report;

use super::*;

const STIRRUPS: &str = "stirrups = [{ diameter = 16, spacing = 125, steel = 'B500B' }]";
const FACTORED: &str =
    "combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.35 } }]";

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
            let enveloped =
                utilisation(&moving, |other| keys.iter().all(|key| other[key] == check[key]));
            let found = number(&check["utilisation"]);
            assert!(
                found <= 1.015 * enveloped.unwrap_or(0.0) + 1e-3,
                "{front}, {centre}: {enveloped:?} for {check}"
            );
        }
    }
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
        close(&model(number(&rated["rating_factor"]))["utilisation"], 1.0, 0.003);
    }
}

#[test]
fn a_member_is_checked_where_a_force_reaches_it_and_at_its_greatest_torque() {
    let model = four_tees(&format!(
        "spans = [15]\nskew = 35\n{STIRRUPS}\n{FACTORED}\nloads = [{{ force = 500, at = 7.1, across = -3900 }}]"
    ));
    let summary = summary(&model);
    let member = &summary["deck"]["combinations"]["uls"]["members"][0];
    let mut checks = summary["checks"].as_array().unwrap().iter();
    let torsion = checks.find(|check| check["kind"] == "torsion" && check["member"] == 1).unwrap();
    close(&torsion["working"][0]["value"], &member["max_torque_knm"], 1e-6);
    // The force reaches the member square to its axis.
    let reached = 7.1 - 0.9 * 35_f64.to_radians().tan();
    close(
        at(&table(&model, "deck-uls.csv"), reached, "max_moment_knm"),
        &member["max_moment_knm"],
        1e-6,
    );
}

#[test]
fn a_weak_cross_beam_fails_and_an_elastic_one_gives_no_pass() {
    let with = |cross_beam: &str| {
        summary(&four_tees(&format!(
            "spans = [15]\n{FACTORED}
            cross_beams = [{{ at = 7.5, section = 'cross', stirrups = {{ diameter = 6, spacing = 200, steel = 'B500B' }} }}]
            loads = [{{ force = 900, at = 7.5, member = 2 }}]
            [sections.cross]\ntorsional_stiffness = 1e3\n{cross_beam}"
        )))
    };
    let weak = with(
        "shape = 'rectangle'\nwidth = 200\nheight = 900\nconcrete = 'C30/37'\nsteel = 'B500B'
        bars = [{ count = 4, diameter = 32, bottom = 60 }, { count = 4, diameter = 32, top = 60 }]",
    );
    assert_eq!(weak["verdict"], "fail");
    assert!(weak["governing"].as_str().unwrap().contains("cross-beam 1"));
    // The stirrups of a cross-beam do not check the members.
    assert!(weak["not_checked"].as_array().unwrap().contains(&"shear".into()));
    assert_eq!(with("stiffness = 5e5")["verdict"], "incomplete");
}

#[test]
fn loads_that_no_strength_combination_has_withhold_a_pass() {
    for left_out in [
        "loads = [{ pressure = 5 }, { pressure = 1, case = 'snow' }]",
        "loads = [{ pressure = 5 }]\ntraffic = [{ vehicle = 'N11' }]",
    ] {
        let summary = summary(&four_tees(&format!("spans = [15]\n{FACTORED}\n{left_out}")));
        assert_eq!(summary["verdict"], "incomplete", "{left_out}");
    }
}

#[test]
fn a_pass_says_if_it_needs_uplift_or_shedding() {
    let verdict = |keys: &str| {
        let text = report::summary_text(&analysis(&four_tees(&format!("{FACTORED}\n{keys}"))));
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let lifted = verdict("spans = [5, 15]\nloads = [{ self_weight = 25 }]");
    assert!(
        lifted.contains("passes what was checked, but only if the bearings HOLD IT DOWN"),
        "{lifted}"
    );
    assert!(lifted.contains("members 1–4 on support line 1"));
    let shed = verdict("spans = [15]\nloads = [{ force = 1160, at = 7.5, member = 1 }]");
    assert!(shed.contains("passes what was checked, but only by SHEDDING LOAD"), "{shed}");
}

#[test]
fn a_deck_beyond_its_limit_fails_and_shows_no_deflections() {
    let summary = summary(&four_tees("spans = [15]\nloads = [{ pressure = 90 }]"));
    let result = &summary["deck"]["combinations"]["strength"];
    assert_eq!([&summary["verdict"], &result["status"]], ["fail", "beyond-limit"]);
    assert!(result["max_deflection_mm"].is_null());
    close(&result["max_moment_knm"], 180.0 * 15.0 * 15.0 / 8.0, 1e-3);
}

#[test]
fn a_pass_that_a_finer_grid_could_undo_is_withheld() {
    let with = |limit: f64| {
        summary(&four_tees(&format!(
            "spans = [15]\ncells_per_span = 4\nloads = [{{ pressure = 20 }}]\ndeflection_limit = {limit}"
        )))
    };
    let deflection = number(&with(100.0)["deck"]["combinations"]["service"]["max_deflection_mm"]);
    assert_eq!(with(1.2 * deflection)["verdict"], "pass");
    let doubted = with(1.01 * deflection);
    assert_eq!(doubted["verdict"], "incomplete");
    assert_warns(&doubted, "halving the deck's cells changes its deflection");
}

#[test]
fn creep_adds_to_the_deflection_and_does_not_improve_the_sharing() {
    let summary = summary(&four_tees(
        "spans = [15]\nloads = [{ uniform = 25, member = 1 }]\nlong_term = { creep = 2, shrinkage = 0 }
        combinations = [{ name = 'now', state = 'service' }, { name = 'later', state = 'long-term' }]",
    ));
    let [now, later] = ["now", "later"].map(|name| &summary["deck"]["combinations"][name]);
    assert!(number(&later["max_deflection_mm"]) > 2.0 * number(&now["max_deflection_mm"]));
    assert!(number(&later["shares"][0]) >= number(&now["shares"][0]));
}
