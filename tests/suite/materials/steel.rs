//! The values of a steel, as a bar and as a stirrup.

use super::*;

/// SP 63, table 6.15, or else min(0.8 Rs, 300); fywd is fyk/γs.
#[test]
fn the_strength_of_stirrups() {
    for row in cases(
        "concrete, keys,                                   symbol, strength
         B25,      class = 'A240',                         Rsw,    170
         B25,      class = 'A300',                         Rsw,    215
         B25,      class = 'A400',                         Rsw,    280
         B25,      class = 'A500',                         Rsw,    300
         B25,      class = 'B500',                         Rsw,    300
         B25,      class = 'A600',                         Rsw,    300
         B25,      class = 'A240'; strength = 300,         Rsw,    170
         B25,      class = 'A400'; strength = 320,         Rsw,    224
         B25,      class = 'A400'; design_strength = 300,  Rsw,    240
         B25,      strength = 350,                         Rsw,    280
         B25,      class = 'A400'; stirrup_strength = 255, Rsw,    255
         C30/37,   class = 'B500B'; partial_factor = 1.25, fywd,   400
         C30/37,   class = 'B500B'; stirrup_strength = 350, fywd,  350",
    ) {
        let steel = format!("[steels.t]\n{}", row["keys"].replace(';', "\n"));
        let beam = beam(&steel, &row["concrete"], "t");
        close(step_of(&beam, "shear", &row["symbol"]), &row["strength"], 1e-9);
        close(stated(&beam, &format!("{} = ", row["symbol"])), &row["strength"], PRINTED);
    }
}

/// The lesser of the measured strength and the class's, over the partial factor.
#[test]
fn a_measured_steel_with_a_partial_factor() {
    let measured = |strength: f64| {
        let steel =
            format!("[steels.t]\nclass = 'A500'\npartial_factor = 1.25\nstrength = {strength}");
        beam(&steel, "B25", "t")
    };
    let low = measured(450.0);
    close(step_of(&low, "bending", "Rs"), 450.0 / 1.25, 1e-9);
    assert_warns(&low, "design strength to 360 MPa");
    let high = measured(560.0);
    close(step_of(&high, "bending", "Rs"), 500.0 / 1.25, 1e-9);
    assert!(!warns(&high, "weaker than its class"));
}
