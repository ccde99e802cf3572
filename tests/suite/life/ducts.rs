//! The room that ducts take. The expected widths are sums of diameters.

use serde_json::Value;

use super::*;
use crate::support::*;

/// A web of 160 mm over a bottom flange of 500 by 200 mm, with a tendon for each of some keys.
fn with_ducts(stirrups: &str, tendons: &[&str]) -> Value {
    let tendon = |keys: &&str| format!("{{ steel = 'Y1860', area = 300, force = 300, {keys} }}");
    summary(&format!(
        "sections.g = {{ shape = 'i', width = 500, height = 1000, top_flange = 200, bottom_flange = 200, web = 160, concrete = 'C50/60' }}\n\
         [beam]\nspans = [10]\nsection = 'g'\nloads = [{{ self_weight = 25 }}]\n\
         combinations = [{{ name = 'uls', state = 'strength' }}]\nstirrups = [{stirrups}]\ntendons = [{}]",
        tendons.iter().map(tendon).collect::<Vec<_>>().join(", ")
    ))
}

#[test]
fn ducts_that_overlap_in_height_share_the_width() {
    let beside = |second: &str| with_ducts("", &["duct = 100, bottom = 400", second]);
    assert!(withholds(
        &beside("duct = 100, bottom = 400"),
        "(200 mm against 160 mm): side by side"
    ));
    assert!(withholds(&beside("duct = 70, bottom = 470"), "(170 mm against 160 mm)"));
    assert!(withholds(
        &beside("duct = 100, profile = 'harped', points = [[0, 800], [5, 250], [10, 800]]"),
        "(200 mm"
    ));
    assert_eq!(beside("duct = 100, bottom = 500")["verdict"], "pass");
    assert_eq!(beside("duct = 60, bottom = 400")["verdict"], "pass");
    // Those in the flange lie clear of the web.
    let fanning = ["duct = 100, bottom = 220", "duct = 100, count = 2, bottom = 140"];
    assert!(!withholds(&with_ducts("", &fanning), "side by side"));
}

#[test]
fn the_legs_of_stirrups_take_their_share_of_it() {
    let stirrups = "{ diameter = 12, spacing = 100, steel = 'B500B', from = 2, to = 3 }";
    let tight = with_ducts(stirrups, &["duct = 150, bottom = 400"]);
    assert!(withholds(&tight, "at x = 2.00 m (174 mm against 160 mm)"));
    assert!(!withholds(&with_ducts(stirrups, &["duct = 136, bottom = 400"]), "side by side"));
}

#[test]
fn a_web_that_a_plastic_duct_uses_up_is_named() {
    let found = with_ducts("", &["duct = 140, plastic_duct = true, bottom = 400"]);
    assert_warns(&found, "The ducts take 168 mm from the web");
    assert_eq!(found["verdict"], "fail");
    assert!(!warns(&with_ducts("", &["duct = 140, bottom = 400"]), "The ducts take"));
}
