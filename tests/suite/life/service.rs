//! Stresses, decompression and cracks.

use super::*;
use crate::support::*;

/// ρ, the spacing and the width are equal in structuralcodes 0.7.2, from the stress, which is a
/// regression value. Those are at mid-span, and the widest crack is a little beside it.
#[test]
fn the_width_of_a_crack_follows_the_gain_since_decompression_under_the_lower_prestress() {
    let found = summary(GROUTED_BEAM);
    let cracks = check(&found, "crack width", "all");
    within(step(cracks, "r"), 0.9, 1e-12);
    close(step(cracks, "σs"), 246.9, 1e-3);
    close(step(cracks, "ρp,eff"), 0.01940, 1e-3);
    close(step(cracks, "sr,max"), 311.3, 1e-3);
    close(&cracks["demand"], 0.2305, 1e-3);
    within(&cracks["limit"], 0.2, 1e-12);
}

/// Regression values, which a separate program gave from a sum of 2200 fibres under the force P(2), as
/// the code's own formulas take it.
#[test]
fn the_width_of_a_crack_by_sp_63() {
    let text =
        edited(SP63_SLAB, "{ uniform = 4 }", "{ uniform = 6 }, { uniform = 2, case = 'live' }")
            .replace(
                "\"long-term\"",
                "'long-term', factors = { dead = 1 }, short_term = { live = 1 }",
            );
    let found = summary(&text);
    let cracks = check(&found, "crack width with short-term loads", "sustained");
    close(step(cracks, "Mcr,p"), 44.71, 5e-3);
    close(step(cracks, "σs"), 242.0, 0.01);
    close(&cracks["demand"], 0.1299, 0.015);
    close(&check(&found, "crack width", "sustained")["demand"], 0.0375, 0.015);
    assert_warns(&found, "sustained loads stretch the concrete");
}

#[test]
fn the_exposure_chooses_the_loads_that_must_not_decompress() {
    let exposed = |model: &str, class: &str| summary(&format!("{model}exposure = '{class}'"));
    assert_warns(&summary(TOPPED_SLAB), "no exposure is given");
    assert_eq!(exposed(TOPPED_SLAB, "XC1")["verdict"], "pass");
    let carbonating = exposed(TOPPED_SLAB, "XC3");
    assert!(number(&check(&carbonating, "decompression", "sustained")["utilisation"]) < 1.0);
    assert_eq!(carbonating["verdict"], "pass");

    let salted = exposed(TOPPED_SLAB, "XD1");
    let stress = number(&salted["beam"]["combinations"]["all"]["decompression_stress_mpa"]);
    let fctm = 0.3 * 45_f64.powf(2.0 / 3.0);
    close(&check(&salted, "decompression", "all")["utilisation"], 1.0 + stress / fctm, 1e-6);
    assert_eq!(salted["verdict"], "fail");
    let frequent = "{ name = 'often', state = 'service', frequent = true, factors = { dead = 1, live = 0.5 } },";
    let with_frequent =
        edited(TOPPED_SLAB, "combinations = [", &format!("combinations = [{frequent}"));
    let salted = exposed(&with_frequent, "XD1");
    assert!(number(&check(&salted, "decompression", "often")["utilisation"]) < 1.0);
    assert_eq!(salted["verdict"], "pass");
}

#[test]
fn each_stress_takes_the_worse_prestress() {
    let stresses = |scatter: f64| {
        summary(&format!("{TOPPED_SLAB}scatter = {scatter}"))["beam"]["combinations"].clone()
    };
    let mean = stresses(0.0);
    let scattered = stresses(0.1);
    let rise = |name: &str, key: &str| number(&scattered[name][key]) - number(&mean[name][key]);
    // The soffit at mid-span under the lower one, and that near an end under the upper one.
    assert!(rise("all", "max_concrete_stress_mpa") > 0.8);
    assert!(rise("sustained", "min_concrete_stress_mpa") < -0.8);
    assert!(rise("all", "max_tendon_stress_mpa").abs() < 1e-6);
}

#[test]
fn patterns_and_traffic_reach_the_cracks() {
    let widest = |text: &str| {
        let found = summary(text);
        number(&found["beam"]["combinations"]["all"]["crack_width_mm"])
    };
    // With the tendon high over the support, the patterns make a span govern.
    let beam =
        edited(TWO_SPANS, "[10, 200], [20, 850], [30, 200]", "[10, 420], [20, 1000], [30, 420]")
            .replace("uniform = 15", "uniform = 40");
    let patterned = widest(&beam);
    assert!(patterned > widest(&edited(&beam, ", patterned = [\"live\"]", "")) + 0.1);
    let lane = "traffic = [{ name = 't', axles = [0.001], lane = 40 }]\ncombinations = [";
    let moving = edited(&beam, "patterned = [\"live\"]", "factors = { dead = 1, t = 1 }")
        .replace("combinations = [", lane);
    assert!(widest(&moving) > patterned - 0.005);
}

#[test]
fn no_pass_is_given_without_the_combinations_that_the_checks_need() {
    let found = summary(&edited(TOPPED_SLAB, "{ name = \"all\", state = \"service\" },", ""));
    assert_eq!(found["verdict"], "incomplete");
    let found = summary(&edited(TOPPED_SLAB, "\"service\"", "'service', frequent = true"));
    assert_eq!(found["verdict"], "incomplete");
    assert!(found["incomplete"].to_string().contains("not `frequent`"));
}

#[test]
fn the_categories_of_the_cases_give_the_frequent_loads() {
    let (before, rest) = TOPPED_SLAB.split_once("combinations = [").unwrap();
    let (_, after) = rest.split_once("\n]").unwrap();
    let found = summary(&format!("{before}cases = {{ live = 'B' }}{after}exposure = 'XD1'"));
    assert!(number(&check(&found, "decompression", "frequent")["utilisation"]) < 1.0);
    assert_eq!(found["verdict"], "pass");
    within(&found["beam"]["prestress"]["spans"][0]["time_loss_mpa"], 198.05, 0.01);
}

#[test]
fn a_crack_that_meets_no_steel_withholds_the_pass_unless_it_only_reopens() {
    let precracked = summary(&edited(TOPPED_SLAB, "\"service\"", "'service', precracked = true"));
    assert_eq!(precracked["verdict"], "pass");
    assert!(number(&check(&precracked, "crack width", "all")["demand"]) > 0.0);
    let overhang = "spans = [8, 2.5]\nsupports = ['pinned', 'pinned', 'free']";
    let found = summary(&edited(TOPPED_SLAB, "spans = [10]", overhang).replace("topping =", "#"));
    assert!(found["incomplete"].to_string().contains("no bars or tendons"));
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn a_load_that_the_limits_of_stress_miss_and_ducts_that_do_not_fit_earn_warnings() {
    let partial = edited(TOPPED_SLAB, "\"service\"", "'service', factors = { dead = 1 }");
    assert_warns(&summary(&partial), "is in no characteristic combination");
    assert_warns(&summary(&edited(GROUTED_BEAM, "count = 2", "count = 7")), "do not fit");
    let warnings = summary(GROUTED_BEAM)["warnings"].to_string();
    assert!(!warnings.contains("do not fit") && !warnings.contains("characteristic"));
}
