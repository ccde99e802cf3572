//! Traffic in a combination, and its rating.

use super::*;

#[test]
fn a_combination_leaves_relieving_axles_out_too() {
    // Two axles 10 m apart on a span of 8 m with overhangs of 7 m. With one at mid-span, the other
    // is 6 m out and lifts it, so P L/4 is reached only without it.
    let model = |traffic: &str| {
        elastic("[7, 8, 7]", &format!("axles = [100, 100], gaps = [10], lane = 0, {traffic}"))
            + "supports = ['free', 'pinned', 'roller', 'free']\n"
            + ALONE
    };
    let dropped = &summary(&model("vehicle = 'HL-93'"))["beam"];
    close(&dropped["traffic"]["t"]["max_moment_knm"], 1.33 * 200.0, 1e-9);
    close(&dropped["combinations"]["c"]["max_moment_knm"], 1.33 * 200.0, 1e-6);
    // Other vehicles act whole: the best is with one axle just off the tip, P 3 × 5 / 8, which the
    // envelope's steps of 80 mm miss by under 0.5 %.
    let whole = &summary(&model("vehicle = 'LM1'"))["beam"];
    close(&whole["traffic"]["t"]["max_moment_knm"], 100.0 * 15.0 / 8.0, 5e-3);
}

#[test]
fn a_combination_adds_the_envelope_while_elastic_and_rates_the_traffic() {
    let text = elastic("[20, 30, 20]", "vehicle = 'LM1'")
        + "combinations = [{ name = 'c', state = 'service', factors = { t = 1 } }]";
    let beam = &summary(&text)["beam"];
    for name in
        ["max_moment_knm", "min_moment_knm", "max_shear_kn", "min_shear_kn", "max_deflection_mm"]
    {
        close(&beam["combinations"]["c"][name], &beam["traffic"]["t"][name], 1.5e-3);
    }
    close(
        &beam["combinations"]["c"]["reactions_kn"][1],
        &beam["traffic"]["t"]["max_reactions_kn"][1],
        1e-3,
    );

    // A simple span: (Mu - 1.2 g L²/8) / (1.5 P L/4 + 1.25 q L²/8), also when that is below 1.
    for limit in [3000.0, 1200.0] {
        let text = elastic("[20]", "axles = [200], lane = 10").replace("stiffness = 1e7", &format!("curve = [[0.002, {limit}]]"))
            + "loads = [{ uniform = 10 }]
               combinations = [{ name = 'c', state = 'strength', factors = { dead = 1.2, t = { axles = 1.5, lane = 1.25 } } }]";
        let found = &summary(&text)["beam"]["combinations"]["c"];
        close(&found["rating_factor"], (limit - 600.0) / (1500.0 + 625.0), 1e-3);
        assert_eq!(found["status"] == "ok", limit > 2725.0);
    }
}

#[test]
fn traffic_is_rated_where_it_comes_to_govern() {
    // An uplift governs until the axle has reversed it: P L/4 = Mu + g L²/8.
    let text = elastic("[20]", "axles = [20]")
        .replace("stiffness = 1e7", "curve = [[0.002, 1000]]")
        + "loads = [{ uniform = -10 }]
           combinations = [{ name = 'c', state = 'strength', factors = { dead = 1, t = 1 } }]";
    close(&summary(&text)["beam"]["combinations"]["c"]["rating_factor"], 15.0, 1e-3);
}

#[test]
fn the_rated_traffic_brings_the_governing_check_to_one() {
    let text = example("box_bridge.toml").replace(", eccentricity = 1200", "");
    let rated = &summary(&text)["beam"]["combinations"]["uls"];
    assert_eq!(rated["rating_governs"], "curtailment");
    let again = summary(
        &text.replace("LM1 = 1.35", &format!("LM1 = {}", 1.35 * number(&rated["rating_factor"]))),
    );
    close(&again["utilisation"], 1.0, 1e-3);
}
