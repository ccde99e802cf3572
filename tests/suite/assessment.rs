//! Damage, and the actions on a section. Each test holds two routes to one result against each other.

use serde_json::Value;

use crate::support::*;

fn rectangle(extra: &str) -> Value {
    let text = format!(
        "[concretes.weak]\nstrength = 9.25\ndesign_strength = 7.25\ntensile_strength = 0.775\nmodulus = 24000
         [sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 600\nsteel = 'A500'\n{extra}"
    );
    summary(&text)["sections"]["s"].clone()
}

/// Identities: three ways to say that all the concrete is weaker, and two that the bars are smaller.
#[test]
fn damage_regions_and_corrosion() {
    let expected = rectangle("concrete = 'weak'\nbars = [{ area = 800, bottom = 50 }]");
    for extra in [
        "regions = [{ top = 250, concrete = 'weak' }, { bottom = 350, concrete = 'weak' }]",
        "damage = [{ faces = ['left', 'right'], depth = 150, modulus_factor = 0.8, strength_factor = 0.5 }]",
    ] {
        let found = rectangle(&format!(
            "concrete = 'B25'\nbars = [{{ area = 1000, bottom = 50, area_loss = 0.2 }}]\n{extra}"
        ));
        close(
            &found["service"]["sagging"]["cracking_moment_knm"],
            &expected["service"]["sagging"]["cracking_moment_knm"],
            1e-6,
        );
        close(
            &found["strength"]["sagging"]["ultimate_moment_knm"],
            &expected["strength"]["sagging"]["ultimate_moment_knm"],
            1e-6,
        );
    }
}

#[test]
fn actions_agree_with_the_tables_and_measurements_invert_them() {
    let with = |actions: &str| {
        rectangle(&format!(
            "concrete = 'B25'\nstiffening = 'none'\nbars = [{{ count = 4, diameter = 20, bottom = 50 }}]\nactions = [{actions}]"
        ))
    };
    let section = with(
        "{ name = 'a', state = 'service', moment = 150 }, { name = 'b', state = 'strength', moment = 400 }",
    );
    let state = &section["actions"]["a"];
    let beyond = &section["actions"]["b"];
    close(
        &beyond["utilisation"],
        400.0 / number(&section["strength"]["sagging"]["ultimate_moment_knm"]),
        1e-5,
    );
    assert_eq!(beyond["status"], "beyond-limit");
    assert_eq!(beyond["strain"], Value::Null);
    let strain = number(&state["max_bar_stress_mpa"]) / 2e5;
    let inverse = with(&format!(
        "{{ name = 's', strain = {strain}, bottom = 50 }}, {{ name = 'k', curvature = {} }}",
        state["curvature_per_m"]
    ));
    close(&inverse["actions"]["s"]["moment_knm"], 150.0, 1e-6);
    close(&inverse["actions"]["k"]["moment_knm"], 150.0, 5e-4);
}
