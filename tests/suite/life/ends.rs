//! The ends of pretensioned members, and transfer.

use super::*;
use crate::support::*;

/// The resistance of the slice at x, and the middle of that slice in mm.
struct Resisting {
    moment: f64,
    middle: f64,
}

fn resisting(rows: &[CsvRow], x: f64) -> Resisting {
    let position = |row: &CsvRow| number(&row["x_m"]);
    let moment = |row: &CsvRow| number(&row["max_ultimate_moment_knm"]);
    let found = moment(rows.iter().rfind(|row| position(row) <= x).unwrap());
    let first = rows.iter().position(|row| moment(row) == found).unwrap();
    let next = rows[first..].iter().find(|row| moment(row) != found).unwrap();
    Resisting { moment: found, middle: 1e3 * position(&rows[first]).midpoint(position(next)) }
}

/// The closed form of a block of stress under the force that bond has taken up.
#[test]
fn the_resistance_near_an_end_is_that_of_the_force_that_bond_can_hold() {
    let rows = table(TOPPED_SLAB, "prestress.csv");
    let bond = 1.2 * 0.7 * 0.3 * 45_f64.powf(2.0 / 3.0) / 1.5;
    for x in [0.25, 0.55, 0.85, 1.1] {
        let Resisting { moment, middle } = resisting(&rows, x);
        let beyond = middle + 50.0 - 1.2 * 664.8;
        let gain = if beyond < 0.0 { 939.5 / (1.2 * 664.8) } else { bond / (0.19 * 12.5) };
        let force = 930.0 * (939.5 + beyond * gain);
        close(moment, force * (285.0 - force / (25.0 / 1.5 * 1200.0) / 2.0) / 1e6, 0.01);
    }
    // By SP 63 the hardening of the steel adds nothing there.
    let rows = table(SP63_SLAB, "prestress.csv");
    for x in [0.22, 0.38, 0.54] {
        let Resisting { moment, middle } = resisting(&rows, x);
        let force = 452.0 * (middle + 50.0) * 4.0 * 2.5 * 1.15 / 12.0;
        close(moment, force * (190.0 - force / (17.0 * 1190.0) / 2.0) / 1e6, 0.02);
    }
}

#[test]
fn a_slab_fails_where_its_sleeves_end_and_not_at_mid_span() {
    let sleeved = "{ steel = 'Y1860', area = 744, diameter = 12.5, bottom = 40, jacking_stress = 1200, debonded = 2.5 }";
    let text = edited(TOPPED_SLAB, "area = 930", "area = 186")
        .replace("tendons = [", &format!("tendons = [{sleeved}, "));
    let found = summary(&text);
    let bending = check(&found, "bending", "uls");
    let x = number(&bending["x_m"]);
    assert!(number(&bending["utilisation"]) > 2.0 && (x.min(10.0 - x) - 2.45).abs() < 0.1, "{x}");
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn transfer_is_worst_where_the_force_has_arrived_and_the_weight_has_not() {
    let found = summary(&edited(TOPPED_SLAB, "area = 930", "area = 1500"));
    let transfer = check(&found, "concrete stress at transfer", "");
    let length = number(&found["beam"]["prestress"]["tendons"][0]["transmission_length_mm"]);
    close(&transfer["x_m"], 0.8 * length / 1e3 - 0.05, 1e-6);
    close(&transfer["limit"], 0.6 * 30.0, 1e-9);
    assert!(number(&transfer["utilisation"]) > 1.0 && found["verdict"] == "fail");
    assert_warns(&found, "0.7");
    assert_warns(&found, "At transfer");
}

#[test]
fn a_tendon_that_is_pulled_too_hard_fails() {
    let found = summary(&edited(SP63_SLAB, "jacking_stress = 700", "jacking_stress = 730"));
    close(&check(&found, "jacking stress of tendon 1", "")["limit"], 0.9 * 800.0, 1e-9);
    assert_eq!(found["verdict"], "fail");
    // Within its limit at the jack, but with too little draw-in to relieve it.
    let found = summary(&edited(TWO_SPANS, "duct =", "draw_in = 0\nduct ="));
    assert!(number(&check(&found, "jacking stress of tendon 1", "")["utilisation"]) < 1.0);
    let released = check(&found, "stress of tendon 1 after transfer", "");
    close(&released["utilisation"], 1400.0 / (0.85 * 0.86 * 1860.0), 1e-6);
    assert_eq!(found["verdict"], "fail");
}

#[test]
fn a_sudden_release_lengthens_transmission() {
    let found = summary(&format!("{TOPPED_SLAB}release = 'sudden'"));
    close(&found["beam"]["prestress"]["tendons"][0]["transmission_length_mm"], 1.25 * 664.8, 1e-4);
}

/// An I-girder under a deck, with one row of strands.
fn girder(span: f64, live: f64, strands: usize) -> String {
    format!(
        "[sections.g]\nshape = 'i'\nwidth = 400\nbottom_width = 600\nheight = 1000\ntop_flange = 120\nbottom_flange = 200\n\
         web = 160\nconcrete = 'C50/60'\ntopping = {{ thickness = 200, width = 2000, concrete = 'C30/37' }}\n\
         [beam]\nspans = [{span}]\nsection = 'g'\nloads = [{{ self_weight = 25 }}, {{ uniform = {live}, case = 'live' }}]\n\
         cases = {{ live = 'office' }}\nstirrups = [{{ diameter = 10, spacing = 200, steel = 'B500B' }}]\n\
         tendons = [{{ steel = 'Y1860', count = {strands}, diameter = 15.7, area = {}, bottom = 90, jacking_stress = 1350 }}]\n\
         [beam.prestressing]\nmethod = 'pre'\ntransfer_age = 2\ntransfer_strength = 40\nbed_length = 100",
        150 * strands
    )
}

fn withholds(summary: &serde_json::Value, words: &str) -> bool {
    summary["incomplete"].to_string().contains(words)
}

#[test]
fn a_web_that_needs_its_stirrups_needs_a_tie_at_the_bearing() {
    let heavy = summary(&girder(6.0, 160.0, 6));
    assert!(number(&check(&heavy, "curtailment", "uls")["utilisation"]) > 1.0);
    assert_eq!(summary(&girder(6.0, 20.0, 6))["verdict"], "pass");
}

#[test]
fn a_deep_crack_at_transfer_withholds_the_pass() {
    // By a separate calculation, 20.2 MPa on the whole section becomes 26.3 on the cracked one, against 24.
    assert!(withholds(&summary(&girder(18.0, 20.0, 14)), "the section cracks"));
    let slight = summary(&girder(18.0, 10.0, 10));
    assert_warns(&slight, "At transfer");
    assert!(!withholds(&slight, "the section cracks"));
}

#[test]
fn a_precast_part_must_carry_its_wet_topping() {
    let thick = girder(23.0, 1.0, 14)
        .replace("thickness = 200, width = 2000", "thickness = 250, width = 4000");
    assert!(withholds(&summary(&thick), "wet topping"));
    assert!(!withholds(&summary(&girder(18.0, 20.0, 14)), "wet topping"));
}
