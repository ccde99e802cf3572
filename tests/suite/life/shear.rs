//! Shear with prestress.

use super::*;
use crate::support::*;

/// Expression 6.4 is equal in structuralcodes 0.7.2. The value by SP 63 is a regression value.
#[test]
fn slabs_without_stirrups_resist_at_their_supports() {
    within(&check(&summary(TOPPED_SLAB), "shear", "uls")["limit"], 124.35, 0.01);
    within(&check(&summary(SP63_SLAB), "shear", "uls")["limit"], 26.26, 0.01);
}

/// By hand on the gross section, at the height of its centroid from the support. The strands add
/// 1.5 % to the area and 3.5 % to the inertia, which this leaves out.
#[test]
fn the_top_of_a_web_under_a_wide_flange_is_weaker_than_its_centroid() {
    let found = summary(BULB_TEE);
    let shear = check(&found, "shear", "uls");
    within(step(shear, "zw"), 850.0, 1e-6);
    let area = 429_000.0;
    let centroid = (100_000.0 * 100.0 + 104_000.0 * 525.0 + 225_000.0 * 925.0) / area;
    let about_soffit =
        (500.0 * 8e6 + 160.0 * (850_f64.powi(3) - 8e6) + 1500.0 * (1e9 - 850_f64.powi(3))) / 3.0;
    let inertia = about_soffit - area * centroid * centroid;
    let force = 1e3 * step(shear, "P");
    let moment = 1.35 * 14.725 * centroid * (7000.0 - centroid) / 2.0 + 312e3 * centroid;
    let stress =
        force / area - (force * (centroid - 130.0) - moment) * (850.0 - centroid) / inertia;
    let fctd = 0.7 * 0.3 * 50_f64.powf(2.0 / 3.0) / 1.5;
    let lever = inertia / (225_000.0 * (925.0 - centroid));
    close(step(shear, "I/S"), lever, 1e-9);
    close(step(shear, "Mσ"), moment / 1e6, 1e-3);
    close(&shear["limit"], lever * 160.0 * (fctd * fctd + stress * fctd).sqrt() / 1e3, 0.02);
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn under_a_topping_the_top_of_a_web_takes_the_flow_of_the_whole_section() {
    let text = edited(
        BULB_TEE,
        "width = 1500",
        "width = 400\ntopping = { thickness = 200, width = 2000, concrete = 'C50/60' }",
    );
    // Lower strands would stretch the top past fctd until the topping has shrunk.
    let text = edited(&text, "bottom = 130", "bottom = 200");
    let shear = check(&summary(&text), "shear", "uls").clone();
    within(step(&shear, "zw"), 850.0, 1e-6);
    // By hand: A = 664 000 mm², its centroid is 843.5 mm up, I = 9.7985e10 mm⁴ and S = 1.0748e8 mm³.
    close(step(&shear, "I/S"), 9.7985e10 / 1.0748e8, 1e-3);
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
