//! A deck against a beam, which has a solver of its own.

use super::*;

/// A beam and a deck whose members each carry its loads.
fn beam_and_deck(sections: &str, spans: &str, keys: &str) -> [Value; 2] {
    let shared = format!("section = 'tee'\nspans = {spans}\n{keys}");
    let beam = "loads = [{ self_weight = 25 }, { uniform = 30 }, { uniform = 40, case = 'live' }]";
    let deck =
        beam.replace("uniform = 30", "pressure = 15").replace("uniform = 40", "pressure = 20");
    [
        summary(&format!("{sections}[beam]\n{shared}\n{beam}")),
        summary(&format!(
            "{sections}[deck]\nmembers = 3\nspacing = 2000\njoints = 'keys'\n{shared}\n{deck}"
        )),
    ]
}

#[test]
fn equally_loaded_members_get_the_checks_of_a_beam() {
    let keys = "
        stirrups = [{ diameter = 12, spacing = 150, steel = 'B500B' }]
        support_width = 400
        crack_width_limit = 0.3
        combinations = [
          { name = 'uls', state = 'strength', factors = { dead = 1.35, live = 1.5 }, patterned = ['live'] },
          { name = 'sls', state = 'service', patterned = ['live'] },
          { name = 'long', state = 'long-term', factors = { dead = 1, live = 0.3 }, short_term = { live = 0.7 } },
        ]";
    for [concrete, steel] in [["C30/37", "B500B"], ["B30", "A500"]] {
        let in_code = |text: &str| text.replace("C30/37", concrete).replace("B500B", steel);
        for spans in ["[15]", "[13, 16]"] {
            let [beam, deck] = beam_and_deck(&in_code(TEE), spans, &in_code(keys));
            assert_eq!(deck["verdict"], beam["verdict"]);
            let checks = beam["checks"].as_array().unwrap();
            assert!(checks.len() >= 8);
            for check in checks {
                let is_like = |other: &Value| {
                    other["member"] == 2
                        && other["check"] == check["check"]
                        && other["combination"] == check["combination"]
                };
                let found = highest_utilisation(&deck, is_like)
                    .unwrap_or_else(|| panic!("{}", check["check"]));
                close(found, &check["utilisation"], 0.005);
            }
            for name in ["max_moment_knm", "max_shear_kn", "max_deflection_mm"] {
                let of_beam = &beam["beam"]["combinations"]["sls"][name];
                close(&deck["deck"]["combinations"]["sls"][name], of_beam, 0.003);
            }
        }
    }
}

#[test]
fn a_distribution_factor_gives_a_beam_the_effect_in_its_member() {
    let deck = summary(&four_tees("spans = [15]\ntraffic = [{ vehicle = 'LM1' }]"));
    let member = &deck["deck"]["traffic"]["LM1"]["members"][0];
    for (factor, effect) in [
        ("moment_distribution_factor", "max_moment_knm"),
        ("shear_distribution_factor", "max_shear_kn"),
    ] {
        let share = &member[factor];
        let beam = format!(
            "{TEE}[beam]\nsection = 'tee'\nspans = [15]\ntraffic = [{{ vehicle = 'LM1', share = {share} }}]"
        );
        close(&summary(&beam)["beam"]["traffic"]["LM1"][effect], &member[effect], 1e-6);
    }
}

/// Under a constant moment of 650 kN m, G J is halfway down its drop: φ = T L / (4 G J).
#[test]
fn a_beam_reads_a_torsional_stiffness_at_its_moment() {
    let result = service(&format!(
        "{TEE}[beam]\nsection = 'tee'\nspans = [10]
        loads = [{{ couple = 650, at = 0 }}, {{ couple = -650, at = 10 }}, {{ torque = 90, at = 5 }}]"
    ));
    close(&result["torsion"]["max_twist_rad"], 90.0 * 10.0 / (4.0 * 2.25e5), 1e-6);
}
