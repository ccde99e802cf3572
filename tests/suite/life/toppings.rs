//! Solid planks under toppings that are thick, early, or cast against a prop.

use super::*;
use crate::support::*;

/// A plank of 1200 × 100 in C45/55, with 8 strands. `beam` gives its span, loads and loading age.
fn plank(topping: &str, beam: &str) -> String {
    format!(
        "[sections.s]\nshape = 'rectangle'\nwidth = 1200\nheight = 100\nconcrete = 'C45/55'\ntopping = {{ {topping} }}
         [beam]\n{beam}\nsection = 's'\ncases = {{ live = 'office' }}\nstirrups = []
         tendons = [{{ steel = 'Y1860', count = 8, diameter = 9.3, area = 416, bottom = 35, jacking_stress = 1300 }}]
         [beam.prestressing]\nmethod = 'pre'\ntransfer_age = 1\ntransfer_strength = 25\ncement = 'R'\nbed_length = 100\nend_length = 0.1"
    )
}

fn loaded(span: f64, live: f64, loading_age: u32) -> String {
    format!(
        "spans = [{span}]\nlong_term = {{ loading_age = {loading_age} }}
         loads = [{{ self_weight = 25 }}, {{ uniform = 1.2 }}, {{ uniform = {live}, case = 'live' }}]"
    )
}

#[test]
fn a_topping_over_a_third_of_the_height_is_part_of_the_web() {
    let shear = |thickness: u32| {
        let topping = format!("thickness = {thickness}, concrete = 'C20/25'");
        check(&summary(&plank(&topping, &loaded(3.0, 10.0, 28))), "shear", "uls").clone()
    };
    assert_eq!(step(&shear(50), "fck"), 45.0);
    let thick = shear(200);
    assert_eq!(step(&thick, "fck"), 20.0);
    // Expression 6.2.b by hand, with d = 265: vmin = 0.035 × 1.869^1.5 × √20.
    let by_hand = (0.400 + 0.15 * step(&thick, "σcp")) * 1200.0 * 265.0 / 1e3;
    close(&thick["limit"], by_hand, 1e-3);
}

#[test]
fn both_ends_of_a_plank_resist_the_same_shear() {
    let topping = "thickness = 150, concrete = 'C25/30'";
    let model = plank(topping, &loaded(4.0, 6.0, 28)).replace("\nend_length = 0.1", "");
    let model = model.replace("count = 8", "count = 10").replace("416", "520");
    let rows = table(&model, "beam-uls-checks.csv");
    let resistance = |row: &CsvRow| number(&row["shear_resistance_kn"]);
    close(resistance(&rows[0]), resistance(&rows[rows.len() - 1]), 1e-6);
}

/// Statics: the prop gives 1.35 × 45 × 5/4, and the weight takes off 9 × 5²/8, which leaves 47.81 kN m.
#[test]
fn a_prop_that_lifts_the_plank_under_the_wet_topping_cracks_and_breaks_it() {
    let beam = "spans = [5]\nlong_term = { loading_age = 28 }\nloads = [{ self_weight = 25 }, { uniform = 3, case = 'live' },
        { force = -45, at = 2.5, stage = 'topping' }, { force = 45, at = 2.5 }]";
    let found = summary(&plank("thickness = 200, concrete = 'C25/30'", beam));
    assert!(withholds(&found, "under the wet topping the precast part cracks"));
    assert!(withholds(&found, "at x = 2.50 m (47.81 kN m"));
}

/// 3.1.2 at two days with cement R: βcc = exp(0.2 (1 − √14)) = 0.578, below the 33/53 at transfer.
/// That share of fctm = 3.795 is 2.363 MPa.
#[test]
fn a_young_plank_has_the_strength_of_its_age_under_the_wet_topping() {
    let at_age =
        |days| summary(&plank("thickness = 140, concrete = 'C25/30'", &loaded(5.0, 1.8, days)));
    assert!(withholds(&at_age(2), "against 2.363 MPa): under the wet topping"));
    assert!(!withholds(&at_age(28), "the precast part cracks"));
}

#[test]
fn a_crack_that_only_begins_does_not_withhold_the_pass() {
    for tenths in 36..48 {
        let beam = loaded(5.0, f64::from(tenths) / 10.0, 28);
        let model = plank("thickness = 125, concrete = 'C25/30'", &beam);
        let found = summary(&model.replace("strength = 25", "strength = 32"));
        assert!(!withholds(&found, "no bars or tendons"), "{tenths}");
    }
}
