//! The ends of pretensioned members, and transfer.

use super::*;
use crate::support::*;

/// Of the strands of `TOPPED_SLAB`, in mm and MPa. Both follow from the regression values in `history.rs`.
const TRANSMISSION_LENGTH: f64 = 664.8;
const FINAL_STRESS: f64 = 939.5;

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
        let beyond = middle + 50.0 - 1.2 * TRANSMISSION_LENGTH;
        let gain = if beyond < 0.0 {
            FINAL_STRESS / (1.2 * TRANSMISSION_LENGTH)
        } else {
            bond / (0.19 * 12.5)
        };
        let force = 930.0 * (FINAL_STRESS + beyond * gain);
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
    close(
        &found["beam"]["prestress"]["tendons"][0]["transmission_length_mm"],
        1.25 * TRANSMISSION_LENGTH,
        1e-4,
    );
}

#[test]
fn a_web_that_needs_its_stirrups_needs_a_tie_at_the_bearing() {
    let heavy = summary(&girder(6.0, 160.0, 6));
    assert!(number(&check(&heavy, "curtailment", "uls")["utilisation"]) > 1.0);
    assert_eq!(summary(&girder(6.0, 20.0, 6))["verdict"], "pass");
}

#[test]
fn a_deep_crack_at_transfer_withholds_the_pass() {
    // Regression values: 20.2 MPa on the whole section becomes 26.3 on the cracked one, against 24.
    let deep = summary(&girder(18.0, 20.0, 14));
    assert!(withholds(&deep, "cracks at transfer at x = 0.") && withholds(&deep, " m (26.25 "));
    assert!(withholds(&deep, "MPa against 24 MPa): the section cracks"));
    let slight = summary(&girder(18.0, 10.0, 10));
    assert_warns(&slight, "At transfer");
    assert!(!withholds(&slight, "the section cracks"));
}

#[test]
fn a_precast_part_must_carry_its_wet_topping() {
    let thick = summary(&under_thick_topping());
    // Statics: 1.35 × 25 kN/m³ × (0.2768 + 1) m² × 23²/8 is 2849 kN m.
    assert!(withholds(&thick, "erection at x = 11.50 m") && withholds(&thick, "(2849"));
    // fctm and 0.6 fck of C50/60.
    assert!(withholds(&thick, "against 4.072 MPa): under the wet topping the precast part cracks"));
    assert!(withholds(&thick, "against 30 MPa): under the wet topping"));
    assert!(!withholds(&summary(&girder(18.0, 20.0, 14)), "wet topping"));
}

#[test]
fn a_strength_at_transfer_above_the_class_is_capped_aloud() {
    let is_capped = |text: &str| warns(&summary(text), "above the class");
    let found = summary(&edited(TOPPED_SLAB, "transfer_strength = 30", "transfer_strength = 55"));
    assert_warns(&found, "55 MPa is above the class");
    assert_warns(&found, "so 45 MPa is taken");
    close(&check(&found, "concrete stress at transfer", "")["limit"], 0.6 * 45.0, 1e-9);
    assert!(!is_capped(&edited(TOPPED_SLAB, "transfer_strength = 30", "transfer_strength = 45")));
    assert!(is_capped(&edited(SP63_SLAB, "transfer_strength = 20", "transfer_strength = 35")));
}

#[test]
fn supports_that_a_bed_lacks_do_not_earn_a_pass_at_transfer() {
    let fixed = |area: f64| {
        summary(&format!(
            "sections.a = {{ shape = 'rectangle', width = 400, height = 600, concrete = 'C50/60' }}\n\
             [beam]\nspans = [8]\nsupports = ['fixed', 'fixed']\nsection = 'a'\nloads = [{{ self_weight = 25 }}]\ncases = {{}}\n\
             tendons = [{{ steel = 'Y1860', diameter = 12.5, area = {area}, bottom = 200, jacking_stress = 1300 }}]\n\
             [beam.prestressing]\nmethod = 'pre'\ntransfer_age = 2\ntransfer_strength = 25\nbed_length = 100\nend_length = 1"
        ))
    };
    // Fixed ends take back the moment of the strands. On the bed, with them at the edge of the core,
    // the soffit has 2 P/A: some 18 MPa for 1800 mm², against 0.6 × 25.
    let heavy = fixed(1800.0);
    assert!(number(&check(&heavy, "concrete stress at transfer", "")["utilisation"]) < 1.0);
    assert!(withholds(&heavy, "against 15 MPa): on the bed"));
    let light = fixed(1200.0);
    assert!(!withholds(&light, "on the bed"));
    assert!(assumes(&light, "On the bed they do not"));
}

#[test]
fn ducts_that_do_not_fit_withhold_the_pass() {
    let crowded = summary(&edited(GROUTED_BEAM, "count = 2", "count = 7"));
    assert!(withholds(&crowded, "at x = 0.00 m (420 mm against 400 mm): side by side"));
    assert!(!withholds(&summary(&edited(GROUTED_BEAM, "count = 2", "count = 6")), "ducts"));
}

/// A solid plank of 1200 mm with strands of 52 mm², all sizes in mm.
fn topped_plank(height: f64, topping: f64, strands: usize, level: f64, beam: &str) -> Value {
    summary(&format!(
        "[sections.s]\nshape = 'rectangle'\nwidth = 1200\nheight = {height}\nconcrete = 'C50/60'\n\
         topping = {{ thickness = {topping}, concrete = 'C30/37' }}\n\
         [beam]\n{beam}\nsection = 's'\ncases = {{ live = 'office' }}\nstirrups = []\nlong_term = {{ loading_age = 28 }}\n\
         tendons = [{{ steel = 'Y1860', count = {strands}, diameter = 9.3, area = {}, bottom = {level}, jacking_stress = 1300 }}]\n\
         [beam.prestressing]\nmethod = 'pre'\ntransfer_age = 2\ntransfer_strength = 40\nbed_length = 100\nend_length = 0.3",
        52 * strands
    ))
}

#[test]
fn the_wet_topping_is_checked_under_a_point_load_between_the_middles_of_two_slices() {
    let beam = "spans = [3]\nloads = [{ self_weight = 25 }, { force = 26, at = 1.5, stage = 'topping' }, { uniform = 0.5, case = 'live' }]";
    // Statics: 1.35 × (6 × 3²/8 + 26 × 3/4).
    assert!(withholds(&topped_plank(150.0, 50.0, 5, 50.0, beam), "at x = 1.50 m (35.44 kN m"));
}

#[test]
fn a_plank_that_lies_below_the_centroid_is_not_cracked_by_a_hogging_that_it_lacks() {
    let beam = "spans = [3.6]\nloads = [{ self_weight = 25 }, { uniform = 1.8 }, { uniform = 3, case = 'live' }]";
    for topping in [100.0, 110.0, 150.0] {
        assert_eq!(topped_plank(100.0, topping, 8, 30.0, beam)["verdict"], "pass", "{topping}");
    }
}
