//! When a pass is withheld, and what a beam that fails still reports.

use super::members::*;
use crate::support::{analysis, assert_warns, close, ferrospan, number, read_csv, summary};

fn section() -> String {
    rectangle(300, 600, EUROCODE, &[bottom(4, 20, 50)])
}

const TWO_CASES: &str = "loads = [{ uniform = 20 }, { uniform = 18, case = 'live' }]";

#[test]
fn a_case_or_a_traffic_in_no_strength_combination_withholds_the_pass() {
    let without_live =
        "combinations = [{ name = 'c', state = 'strength', factors = { dead = 1.35 } }]";
    let model = member(&section(), &["spans = [7]", TWO_CASES, without_live]);
    let found = summary(&model);
    assert_eq!(found["verdict"], "incomplete");
    assert_lists(&found["incomplete"], "live");
    assert_warns(&found, "live");
    assert!(!analysis(&model).passes());

    let traffic =
        ["spans = [7]", "loads = [{ self_weight = 25 }]", "traffic = [{ vehicle = 'LM1' }]"];
    let found = summary(&member(&section(), &traffic));
    assert_eq!(found["verdict"], "incomplete");
    assert_lists(&found["incomplete"], "LM1");
    // An elastic beam has no strength to check.
    assert_ne!(
        summary(&member("stiffness = 1e6", &[traffic[0], traffic[2]]))["verdict"],
        "incomplete"
    );
}

#[test]
fn an_elastic_zone_is_listed_with_its_stretch() {
    let beam = [
        "spans = [6]",
        "zones = [{ from = 0.3, to = 5.7, section = 'e' }]",
        "loads = [{ uniform = 100 }]",
        STRENGTH,
    ];
    let found = summary(&format!("{}[sections.e]\nstiffness = 1e5", member(&section(), &beam)));
    assert_eq!(found["verdict"], "incomplete");
    assert_lists(&found["not_checked"], "from x = 0.30 to 5.70 m");
}

#[test]
fn bars_of_no_diameter_withhold_the_pass_on_crack_width() {
    let section = rectangle(300, 600, EUROCODE, &["{ area = 1250, bottom = 50 }".to_owned()]);
    let found =
        summary(&member(&section, &["spans = [6]", "loads = [{ uniform = 25 }]", LONG_TERM]));
    assert_eq!(found["verdict"], "incomplete");
    assert_lists(&found["incomplete"], "diameter");
}

#[test]
fn no_name_takes_a_check_off_the_list() {
    let action = "actions = [{ name = 'max shear', state = 'strength', moment = 100 }]";
    let found = summary(&member(&format!("{}\n{action}", section()), &["spans = [6]", TWO_CASES]));
    assert_lists(&found["not_checked"], "\"shear\"");
    assert_lists(&found["not_checked"], "\"curtailment\"");
}

#[test]
fn a_pass_on_the_default_combinations_says_that_the_loads_are_unfactored() {
    let model = member(&section(), &["spans = [5]", TWO_CASES]);
    let text = ferrospan::report::summary_text(&analysis(&model));
    let verdict = text.split("Verdict:").nth(1).unwrap().split("Warning:").next().unwrap();
    assert!(verdict.contains("UNFACTORED"), "{verdict}");
}

#[test]
fn a_beam_that_fails_in_bending_keeps_its_forces_and_other_checks() {
    let beam = ["spans = [4]", "loads = [{ uniform = 200 }]", "stirrups = []", STRENGTH];
    let found = summary(&member(&section(), &beam));
    let combination = &found["beam"]["combinations"]["c"];
    // Statics.
    close(&combination["max_moment_knm"], 400.0, 1e-6);
    close(&combination["reactions_kn"][0], 400.0, 1e-6);
    assert!(combination["max_deflection_mm"].is_null());
    let shear = worst(&found, "shear");
    close(&shear["demand"], 400.0, 1e-6);
    // Shear fails first, so it sets the share of the loads that is carried.
    assert!(utilisation(shear) > utilisation(worst(&found, "bending")));
    close(&combination["carried_factor"], number(&shear["limit"]) / 400.0, 1e-3);
}

#[test]
fn every_support_that_lifts_is_named() {
    let beam = ["spans = [2, 8, 2]", "loads = [{ uniform = 20, from = 2, to = 10 }]", SERVICE];
    assert_warns(&summary(&member("stiffness = 1e5", &beam)), "1 and 4");
}

#[test]
fn in_a_batch_each_member_has_its_verdict_and_strict_exits_with_3() {
    let folder = tempfile::tempdir().unwrap();
    let combinations = "combinations = [{ name = 'c', state = 'strength', factors = { dead = 1.35, live = '$factor' } }]";
    let model = member(&section(), &["spans = [5]", TWO_CASES, combinations]);
    std::fs::write(folder.path().join("m.toml"), format!("{model}[parameters]\nfactor = 1.5"))
        .unwrap();
    std::fs::write(folder.path().join("t.csv"), "id,factor\nA,1.5\nB,0\n").unwrap();
    let run = ferrospan(folder.path(), &["batch", "m.toml", "t.csv", "--no-plots", "--strict"]);
    assert_eq!(run.status, 3, "{}", run.err);
    let rows = read_csv(&folder.path().join("output/t/results.csv"));
    assert_eq!([&rows[0]["verdict"], &rows[1]["verdict"]], ["pass", "incomplete"]);
    assert!(!rows[0]["not_checked"].contains("live") && rows[1]["not_checked"].contains("live"));
    close(&rows[0]["bending_utilisation"], number(&rows[1]["bending_utilisation"]) * 2.0, 1e-4);
}

#[test]
fn the_share_that_an_indeterminate_beam_carries_passes_every_check() {
    let section = rectangle(300, 500, EUROCODE, &[bottom(3, 20, 50), top(3, 20, 50)]);
    let under = |load: f64| {
        let loads = format!("loads = [{{ uniform = {load} }}]");
        summary(&member(&section, &["spans = [6, 6]", &loads, "stirrups = []", STRENGTH]))
    };
    let share = number(&under(50.0)["beam"]["combinations"]["c"]["carried_factor"]);
    close(&under(50.0 * share)["utilisation"], 1.0, 1e-3);
}

#[test]
fn a_load_that_acts_only_in_part_or_reversed_is_left_out() {
    for factors in [
        "live = -0.1, LM1 = 0.1",
        "live = 1, LM1 = { axles = 0, lane = 0.1 }",
        "live = 1, LM1 = { axles = 0.1, lane = 0 }",
    ] {
        let combinations = format!(
            "combinations = [{{ name = 'c', state = 'strength', factors = {{ dead = 1, {factors} }} }}]"
        );
        let beam = ["spans = [4]", TWO_CASES, "traffic = [{ vehicle = 'LM1' }]", &combinations];
        assert_eq!(summary(&member(&section(), &beam))["verdict"], "incomplete", "{factors}");
    }
}

#[test]
fn what_makes_a_pass_doubtful_is_warned_of() {
    let bars = ["{ across = [70, 110], diameter = 25, bottom = 50 }".to_owned()];
    let section = rectangle(300, 600, "concrete = 'C30/37'\nsteel = 'found'", &bars);
    let combinations =
        "combinations = [{ name = 'c', state = 'long-term', factors = { live = 0.3 } }]";
    let found = summary(
        &(member(&section, &["spans = [5]", TWO_CASES, combinations])
            + "[steels.found]\nstrength = 500"),
    );
    for words in ["lie to one side", "strength is unfactored", "leaves out the load case"] {
        assert_warns(&found, words);
    }
}

#[test]
fn a_pass_says_what_it_is_worth() {
    let text =
        |keys: &[&str]| ferrospan::report::summary_text(&analysis(&member(&section(), keys)));
    assert!(text(&["spans = [4]", TWO_CASES, SERVICE]).contains("STRENGTH is not checked"));
    assert!(text(&["spans = [4]", TWO_CASES, STRENGTH]).contains("already factored"));
    let only_dead = "combinations = [{ name = 'c', state = 'service', factors = { dead = 1 } }]";
    assert!(text(&["spans = [4]", TWO_CASES, only_dead]).contains("INCOMPLETE"));
}

/// SP 63, 8.1.34: a tension that cracks the section through leaves the concrete no shear resistance.
#[test]
fn a_tie_that_fails_in_shear_under_any_load_still_has_a_verdict() {
    let bars = [bottom(4, 25, 50), top(4, 25, 50)];
    let tie = rectangle(300, 600, &format!("{SP63}\naxial_force = 600"), &bars);
    let beam = ["spans = [8]", "stirrups = []", "loads = [{ uniform = 80 }]", STRENGTH];
    let summary = summary(&member(&tie, &beam));
    assert_eq!(summary["verdict"], "fail");
    assert_eq!(utilisation(worst(&summary, "shear")), f64::INFINITY);
}

#[test]
fn stirrups_that_do_not_fit_withhold_the_pass() {
    let verdict = |diameter: u32, spacing: u32| {
        let stirrups = format!(
            "stirrups = [{{ diameter = {diameter}, spacing = {spacing}, steel = 'B500B' }}]"
        );
        let beam = ["spans = [5]", &stirrups, "loads = [{ uniform = 30 }]", STRENGTH];
        summary(&member(&section(), &beam))["verdict"].clone()
    };
    assert_eq!(verdict(10, 200), "pass");
    // The area of two legs for their diameter, and a spacing in cm.
    assert_eq!(verdict(157, 200), "incomplete");
    assert_eq!(verdict(16, 15), "incomplete");
}

#[test]
fn shear_governs_the_verdict_and_is_otherwise_listed_as_not_checked() {
    let section = rectangle(300, 500, "concrete = 'B30'\nsteel = 'A500'", &[bottom(3, 25, 50)]);
    let model = member(&section, &["spans = [7]", "loads = [{ at = 1.5, force = 110 }]"]);
    let unchecked = summary(&model);
    assert!(
        unchecked["not_checked"].to_string().contains("shear") && unchecked["verdict"] == "pass"
    );
    let checked = summary(&format!("{model}stirrups = []"));
    assert!(!checked["not_checked"].to_string().contains("shear") && checked["verdict"] == "fail");
    // The reaction over the least Qb of SP 63, 0.5 Rbt b h0.
    close(&checked["utilisation"], 110.0 * 5.5 / 7.0 / (0.5 * 1.15 * 300.0 * 0.45), 1e-9);
}
