//! Shear with prestress.

use super::*;
use crate::support::*;

/// Expression 6.4 is equal in structuralcodes 0.7.2. The value by SP 63 is a regression value.
#[test]
fn slabs_without_stirrups_resist_at_their_supports() {
    within(&check(&summary(TOPPED_SLAB), "shear", "uls")["limit"], 124.35, 0.01);
    within(&check(&summary(SP63_SLAB), "shear", "uls")["limit"], 26.26, 0.01);
}

/// Regression values.
#[test]
fn the_slope_of_a_tendon_relieves_the_web_until_bending_cracks_it() {
    let rows = table(GROUTED_BEAM, "beam-uls-checks.csv");
    // The web resists 658.5 kN, and the tendon leaves it 395 of the 513.
    close(at(&rows, 0.0, "shear_resistance_kn"), 658.5 + 513.0 - 395.0, 1e-3);
    let found = summary(GROUTED_BEAM);
    let shear = check(&found, "shear", "uls");
    assert!(number(&shear["utilisation"]) > 1.0 && step(shear, "ρl") > 0.0);
}

#[test]
fn ducts_narrow_the_web() {
    let lost = |duct: &str| {
        let found = summary(&edited(GROUTED_BEAM, "duct = 60", duct));
        400.0 - step(check(&found, "shear", "uls"), "bw")
    };
    close(lost("duct = 60"), 0.5 * 2.0 * 60.0, 1e-9);
    close(lost("duct = 60\nplastic_duct = true"), 1.2 * 2.0 * 60.0, 1e-9);
    assert!(lost("duct = 50").abs() < 1e-6);
}

#[test]
fn a_tendon_that_slopes_the_wrong_way_adds_to_the_shear() {
    let text =
        edited(GROUTED_BEAM, "[[0, 450], [9, 130], [18, 450]]", "[[0, 200], [9, 400], [18, 200]]");
    let found = summary(&text);
    let shear = check(&found, "shear", "uls");
    assert!(number(&shear["demand"]) > step(shear, "V").abs() + 10.0);
}

#[test]
fn a_given_force_in_pretensioned_strands_earns_no_pass_in_shear() {
    let text = example("prestressed_girder.toml").replace(
        "deflection_limit",
        "stirrups = [{ diameter = 12, spacing = 100, steel = 'B500B' }]\ndeflection_limit",
    );
    assert_warns(&summary(&text), "pretensioned");
    let declared = summary(&format!("{text}\n[beam.prestressing]\nmethod = 'pre'"));
    assert_eq!(declared["verdict"], "incomplete");
}
