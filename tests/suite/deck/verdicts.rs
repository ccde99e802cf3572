//! The ways in which a deck could wrongly pass.

use ferrospan::report;

use super::*;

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
        // So soft in torsion, the tees pass against their estimate.
        let model =
            four_tees(&format!("{FACTORED}\n{keys}")).replace("[[600, 3e5], [700, 1.5e5]]", "2e4");
        on_one_line(&report::summary_text(&analysis(&model)))
    };
    let lifted = verdict("spans = [5, 15]\nloads = [{ self_weight = 25 }]");
    assert!(
        lifted.contains("passes what was checked, but only if the bearings HOLD IT DOWN"),
        "{lifted}"
    );
    assert!(lifted.contains("members 1–4 on support line 1"));
    let shed = verdict("spans = [15]\nloads = [{ force = 1400, at = 7.5, member = 2 }]");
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
fn creep_adds_to_the_deflection_and_does_not_improve_the_sharing() {
    let summary = summary(&four_tees(
        "spans = [15]\nloads = [{ uniform = 25, member = 1 }]\nlong_term = { creep = 2, shrinkage = 0 }
        combinations = [{ name = 'now', state = 'service' }, { name = 'later', state = 'long-term' }]",
    ));
    let [now, later] = ["now", "later"].map(|name| &summary["deck"]["combinations"][name]);
    assert!(number(&later["max_deflection_mm"]) > 2.0 * number(&now["max_deflection_mm"]));
    assert!(number(&later["shares"][0]) >= number(&now["shares"][0]));
}

/// Six keyed planks of 8 m. The third has a `count` of bars, and the others have eight.
fn planks(count: usize) -> String {
    let plank = |name: &str, count: usize| {
        format!(
            "[sections.{name}]\nshape = 'rectangle'\nwidth = 1200\nheight = 250\nconcrete = 'C30/37'
            steel = 'B500B'\ntorsional_stiffness = 2e4\nbars = [{{ count = {count}, diameter = 20, bottom = 40 }}]\n"
        )
    };
    plank("usual", 8)
        + &plank("third", count)
        + "[deck]\nspans = [8]\nspacing = 1200\njoints = 'keys'\ncells_per_span = 12
        members = ['usual', 'usual', 'third', 'usual', 'usual', 'usual']\n"
        + FACTORED
}

/// 1.35 × 7.5 kN/m gives 81 kN m. Two bars carry about 55 kN m, and four about 105.
#[test]
fn a_plank_must_carry_its_weight_before_it_is_joined() {
    let with = |count: usize| summary(&(planks(count) + "\nloads = [{ self_weight = 25 }]"));
    let weak = with(2);
    assert_eq!(weak["verdict"], "incomplete");
    let withheld = weak["incomplete"].to_string();
    assert!(withheld.contains("member 3") && withheld.contains("grouted"), "{withheld}");
    assert_eq!(with(4)["verdict"], "pass");
}

/// Uncracked, the estimate is Bredt's 2 Ak t fctm with t = A/u.
#[test]
fn a_given_stiffness_does_not_spare_the_torque_its_check() {
    let under = |force: f64| {
        summary(&format!("{}\nloads = [{{ force = {force}, at = 4, member = 1 }}]", planks(8)))
    };
    let light = under(10.0);
    let mut checks = light["checks"].as_array().unwrap().iter();
    let estimate = checks.find(|check| check["kind"] == "torque_estimate").unwrap();
    let t = 1.2 * 0.25 / 2.9;
    let fctm = 300.0 * 30_f64.powf(2.0 / 3.0);
    close(&estimate["limit"], 2.0 * (1.2 - t) * (0.25 - t) * t * fctm, 1e-3);

    let heavy = under(120.0);
    assert!(highest_utilisation(&heavy, |check| check["kind"] == "bending").unwrap() < 1.0);
    assert_eq!(heavy["verdict"], "fail");
}

#[test]
fn a_shape_whose_torque_has_no_estimate_gets_no_pass_without_stirrups() {
    let verdict = |stirrups: &str| {
        let keys = format!(
            "spans = [15]\n{FACTORED}\n{stirrups}\nloads = [{{ force = 100, at = 7.5, member = 1 }}]"
        );
        let damage = "damage = [{ faces = ['top'], depth = 20, strength_factor = 0.8 }]\n[deck]";
        summary(&four_tees(&keys).replace("[deck]", damage))["verdict"].clone()
    };
    assert_eq!([verdict(""), verdict(STIRRUPS)], ["incomplete", "pass"]);
}

/// The bearings hold the cross-beam straight against the shrinkage that its top bars turn into
/// curvature, and it fails as it cracks.
#[test]
fn a_deck_that_shrinkage_alone_breaks_fails_and_says_so() {
    let analysis = analysis(&four_tees(
        "spans = [15]\ncells_per_span = 8\nloads = [{ pressure = 5 }]
        cross_beams = [{ at = 0, section = 'cross' }]
        long_term = { shrinkage = 0.0009 }
        combinations = [{ name = 'later', state = 'long-term' }]
        [sections.cross]
        shape = 'rectangle'\nwidth = 200\nheight = 500\nconcrete = 'C50/60'\nsteel = 'B500B'
        torsional_stiffness = 1e4
        bars = [{ count = 1, diameter = 6, bottom = 40 }, { count = 4, diameter = 32, top = 50 }]",
    ));
    let summary = summary_of(&analysis);
    assert_eq!(summary["verdict"], "fail");
    assert_eq!(summary["deck"]["combinations"]["later"]["limit_factor"], 0.0);
    assert!(
        report::summary_text(&analysis)
            .contains("cross-beam 1 reaches its strain limit under no load")
    );
}
