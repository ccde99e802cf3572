//! Each rule of detailing, against its formula worked by hand.

use super::*;
use crate::checks::members::utilisation;
use crate::support::*;

const BARS: &str = "support_width = 300\nbottom_bars = '4H20'\ntop_bars = '2H16'\nhanger_bars = '2H12'\nstirrups = 'H8@200'";
const H20: f64 = std::f64::consts::PI * 100.0;

fn with(old: &str, new: &str) -> Value {
    summary(&format!("{SIMPLE}{BARS}").replace(old, new))
}

fn utilisation_of(summary: &Value, name: &str) -> f64 {
    utilisation(check(summary, name))
}

#[test]
fn a_sound_beam_has_every_row() {
    let beam = with("", "");
    assert_eq!(beam["verdict"], "pass");
    // d = 600 − 30 − 8 − 10, and fctm = 0.3 × 30^(2/3).
    close(
        utilisation_of(&beam, "least steel"),
        0.26 * 2.8965 / 500.0 * 300.0 * 552.0 / (4.0 * H20),
        1e-3,
    );
    close(utilisation_of(&beam, "greatest steel"), 4.0 * H20 / (0.04 * 300.0 * 600.0), 1e-9);
    // The gaps are (300 − 76 − 80)/3, and the cover to the bars is 38.
    close(utilisation_of(&beam, "bar fit"), 20.0 / 38.0, 1e-9);
    // The legs are 300 − 60 − 8 apart, against 0.75 d.
    close(utilisation_of(&beam, "least stirrups"), 232.0 / 414.0, 1e-9);
    // 0.15 of 51.075 × 36/8, against 2H16 with a block of 29.1 mm at d = 554.
    close(utilisation_of(&beam, "steel into supports"), 0.15 * 229.84 / (174.84 * 0.5394), 1e-3);
    // lb = 20 × 434.8/(4 × 2.25 × 1.352) for a force of 1.25 × 153.2 kN, against 270 + 540.
    let anchorage = check(&beam, "anchorage");
    close(step(anchorage, "lb"), 715.0, 1e-3);
    close(&anchorage["utilisation"], 715.0 * 191.53 / 546.36 / 810.0, 1e-3);
    assert_eq!(anchorage["kind"], "detailing");
    assert!(!beam["not_checked"].to_string().contains("anchorage"));
    assert!(with("support_width = 300", "")["not_checked"].to_string().contains("anchorage"));
}

#[test]
fn each_rule_can_fail() {
    for (old, new, name) in [
        ("'4H20'", "'2H10'", "least steel"),
        ("'4H20'", "'4H32 / 4H32 / 2H32'", "greatest steel"),
        ("'4H20'", "'2H20 / 2H20 / 2H20'", "bar fit"),
        ("'4H20'", "'2H40'", "bar fit"),
        ("H8@200", "H6@250", "least stirrups"),
        ("H8@200", "H12@450", "least stirrups"),
        ("'H8@200'", "0", "least stirrups"),
        ("'4H20'", "'2H10 + 4H20 (0.1)'", "steel into supports"),
        ("top_bars = '2H16'\nhanger_bars = '2H12'", "", "steel into supports"),
        ("300\nbottom_bars = '4H20'", "50\nbottom_bars = '2H16'", "anchorage"),
        ("'4H20'", "'2H20 + 2H20 (1.2)'", "curtailment"),
    ] {
        let beam = with(old, new);
        assert!(
            utilisation_of(&beam, name) > 1.0 && beam["verdict"] == "fail",
            "{new}: {}",
            check(&beam, name)
        );
    }
}

#[test]
fn a_cut_group_runs_the_shift_and_its_anchorage_past_the_place_that_needs_it() {
    // 4H20 resist 546.4 × (552 − 45.5) = 276.7 kN m, half of it by the long bars. The parabola of
    // 229.84 kN m falls to that 3 √(1 − 138.36/229.84) from mid-span. Then come a and lmin = 0.3 lb.
    let beam = with("'4H20'", "'2H20 + 2H20 (0.2)'");
    let needed = 3.0 * (1.0 - 138.36 / 229.84_f64).sqrt() + 0.61875 + 0.2145;
    close(&check(&beam, "curtailment")["demand"], needed, 2e-3);
    close(&check(&beam, "curtailment")["limit"], 2.8, 1e-9);
    // The shift is applied once.
    let kinds =
        beam["checks"].as_array().unwrap().iter().filter(|check| check["kind"] == "curtailment");
    assert_eq!(kinds.count(), 1);
}

#[test]
fn top_bars_bond_less_and_sp63_has_its_own_lengths() {
    let two_spans =
        format!("{SIMPLE}bottom_bars = '4H20'\ntop_bars = '0; 4H20; 0'\nstirrups = 'H8@200'")
            .replace("[6]", "[6, 6]");
    close(step(check(&summary(&two_spans), "curtailment"), "lb"), 715.0 / 0.7, 1e-3);
    // 20 × 435/(4 × 2.5 × 1.05).
    close(step(check(&summary(&under_sp63(&two_spans)), "curtailment"), "lb"), 828.6, 1e-3);
}

#[test]
fn slabs_have_a_widest_spacing_and_need_no_stirrups() {
    let slab = SIMPLE
        .replace("\"rectangle\"\nwidth = 300\nheight = 600", "\"slab\"\nheight = 140")
        .replace("[6]", "[1.5]");
    let slab = slab + "bottom_bars = 'H12@225'\ntop_bars = 'H8@200'";
    let eurocode = summary(&slab);
    close(utilisation_of(&eurocode, "bar spacing"), 225.0 / 250.0, 1e-9);
    close(utilisation_of(&summary(&under_sp63(&slab)), "bar spacing"), 225.0 / 200.0, 1e-9);
    assert!(!eurocode["checks"].to_string().contains("least stirrups"));
}

#[test]
fn rows_of_bars_are_detailed_only_on_request() {
    let plain = SIMPLE.replace("cover = 30", "bars = [{ count = 7, diameter = 20, bottom = 50 }]")
        + "stirrups = 'H8@200'\n";
    assert!(summary(&plain)["not_checked"].to_string().contains("\"detailing\""));
    let detailed = summary(&format!("{plain}detailing = true"));
    // (300 − 2 × 40 − 140)/6 between the bars.
    close(utilisation_of(&detailed, "bar fit"), 25.0 / (80.0 / 6.0), 1e-9);
    assert!(detailed["not_checked"].to_string().contains("anchorage"));
    let by_area = plain.replace("count = 7, diameter = 20", "area = 2000") + "detailing = true";
    assert_eq!(summary(&by_area)["verdict"], "incomplete");
}

#[test]
fn bars_of_very_different_sizes_share_a_layer() {
    // The cover of 38 mm to the thicker bars governs, not a gap between layers.
    close(utilisation_of(&with("'4H20'", "'2H25 + 2H12'"), "bar fit"), 25.0 / 38.0, 1e-9);
}

#[test]
fn top_bars_that_cannot_lie_side_by_side_are_told_of() {
    let model = SIMPLE.replace("[6]", "[5, 2, 5]")
        + "bottom_bars = '3H20'\ntop_bars = '2H12; 4H20; 4H20; 2H12'\nstirrups = 'H8@200'";
    assert_warns(&summary(&model), "supports 2 and 3 overlap");
    assert!(!warns(&summary(&model.replace("4H20", "2H25")), "overlap"));
}
