//! The values of a concrete, from its class, its measured strength and its factors.

use super::*;

/// A simple span of a rectangle of the concrete `c`, checked in shear without stirrups.
fn without_stirrups(materials: &str, section: &str, beam: &str) -> Value {
    summary(&format!(
        "{materials}\n[sections.s]\nshape = 'rectangle'\nconcrete = 'c'\n{section}
         [beam]\nsection = 's'\nstirrups = []\n{STRENGTH}\n{beam}"
    ))
}

fn of_concrete(top: &str, keys: &str) -> Value {
    beam(&format!("{top}\n[concretes.c]\n{keys}"), "c", "A500")
}

/// EN 1992-1-1, 6.2b with fck = 24 - 8: 0.035 k^1.5 √fck bw d = 82.9 kN.
#[test]
fn a_eurocode_strength_is_a_mean() {
    let slab = without_stirrups(
        "code = 'en1992'\n[concretes.c]\nstrength = 24\ndesign_strength = 10.67",
        "width = 1000\nheight = 250\nsteel = 'B500B'\nbars = [{ count = 5, diameter = 12, bottom = 35 }]",
        "spans = [2]\nloads = [{ uniform = 95 }]",
    );
    let k = 1.0 + (200.0_f64 / 215.0).sqrt();
    close(&check(&slab, "shear")["utilisation"], 95e3 / (0.035 * k.powf(1.5) * 4.0 * 215e3), 1e-6);
}

/// EN 1992-1-1, 6.2a: 0.18/γc k (100 ρ fck)^(1/3) bw d = 44.13 kN.
#[test]
fn the_partial_factor_enters_shear() {
    let beam = without_stirrups(
        "[concretes.c]\nclass = 'C30/37'\npartial_factor = 1.8",
        "width = 200\nheight = 450\nsteel = 'B500B'\nbars = [{ area = 900, top = 400 }]",
        "spans = [2.4]\nloads = [{ at = 1.2, force = 100 }]",
    );
    let v_rd_c = 0.18 / 1.8 * (1.0 + 0.5_f64.sqrt()) * (1.125_f64 * 30.0).cbrt() * 200.0 * 400.0;
    close(&check(&beam, "shear")["utilisation"], 50e3 / v_rd_c, 1e-6);
}

/// EN 1992-1-1, table 3.1 and 3.1.6, at fck = max(fcm - 8, fcm/2) and no more than the class's.
#[test]
fn eurocode_values_follow_from_fck() {
    for row in cases(
        "keys,                                                   fck, fcd
         class = 'C28/35',                                       28,  18.666667
         class = 'C30/37'; strength = 28,                        20,  13.333333
         class = 'C30/37'; strength = 12,                        6,   4
         class = 'C30/37'; strength = 60,                        30,  20
         class = 'C20/25'; strength = 60,                        20,  13.333333
         class = 'C30/37'; strength = 28; alpha_cc = 0.85,       20,  11.333333
         strength = 38; partial_factor = 1.2; alpha_cc = 0.85,   30,  21.25
         strength = 38; partial_factor = 1.2; design_strength = 9, 30, 9
         strength = 38,                                          30,  38",
    ) {
        let beam = of_concrete("code = 'en1992'", &row["keys"].replace(';', "\n"));
        let fck = number(&row["fck"]);
        close(stated(&beam, "fck = "), fck, PRINTED);
        close(step_of(&beam, "bending", "fcd"), &row["fcd"], 1e-6);
        close(stated(&beam, "tensile strength "), 0.3 * fck.powf(2.0 / 3.0), PRINTED);
        close(stated(&beam, "modulus "), 22e3 * ((fck + 8.0) / 10.0).powf(0.3), PRINTED);
        assert_eq!(warns(&beam, "test specimen"), row["keys"] == "strength = 38");
    }
    // εcu2 = 2.6 + 35 ((90 - fck)/100)⁴ per mille, also without a class.
    let strong = of_concrete("code = 'en1992'", "strength = 78\npartial_factor = 1.5");
    close(stated(&strong, "parabola-rectangle diagram up to "), 2.656e-3, PRINTED);
}

/// SP 63, 8.1.33: where the shear span is 3 h0 or more, Qb = 0.5 Rbt b h0.
#[test]
fn sp63_shear_takes_the_right_tensile_strength() {
    let slab = |keys: &str, force: f64| {
        without_stirrups(
            &format!("[concretes.c]\n{keys}"),
            "width = 1000\nheight = 250\nsteel = 'A500'\nbars = [{ count = 7, diameter = 16, bottom = 35 }]",
            &format!("spans = [2]\nloads = [{{ at = 1, force = {force} }}]"),
        )
    };
    let lowered = slab("class = 'B25'\ndesign_strength = 13.05", 220.0);
    let rbt = 1.05 * 13.05 / 14.5;
    close(&check(&lowered, "shear")["utilisation"], 110e3 / (0.5 * rbt * 215e3), 1e-6);

    let measured = slab("class = 'B30'\nstrength = 11", 200.0);
    close(&check(&measured, "shear")["utilisation"], 100e3 / (0.5 * 0.75 * 215e3), 1e-6);
    assert_warns(
        &measured,
        "design strength to 8.5 MPa, tensile strength to 1.1 MPa, design tensile strength to 0.75 MPa, \
         modulus to 24000 MPa",
    );

    let raised = without_stirrups(
        "[concretes.c]\nclass = 'B25'\ntensile_strength = 2.4",
        "width = 300\nheight = 500\nsteel = 'A500'\nbars = [{ count = 4, diameter = 25, bottom = 50 }]",
        "spans = [6]\nloads = [{ at = 3, force = 160 }]",
    );
    close(&check(&raised, "shear")["utilisation"], 80e3 / (0.5 * 1.05 * 300.0 * 450.0), 1e-6);
}

/// Rows of SP 63's tables, the means of two rows, and their products with the factors given.
#[test]
fn sp63_values_follow_from_the_table() {
    for row in cases(
        "keys,                                                           rb,    rbt,   rb_ser, rbt_ser, eb
         class = 'B12.5',                                                7.5,   0.66,  9.5,    1.0,     21500
         class = 'B22.5',                                                13,    0.975, 16.75,  1.45,    28750
         class = 'B30'; strength = 11,                                   8.5,   0.75,  11,     1.1,     24000
         class = 'B30'; strength = 16.75,                                13,    0.975, 16.75,  1.45,    28750
         class = 'B25'; strength = 30,                                   14.5,  1.05,  30,     1.55,    30000
         class = 'B25'; design_strength = 16,                            16,    1.05,  18.5,   1.55,    30000
         class = 'B25'; tensile_strength = 0.775,                        14.5,  0.525, 18.5,   0.775,   30000
         class = 'B25'; tensile_strength = 0,                            14.5,  1.05,  18.5,   0,       30000
         class = 'B25'; strength = 11; design_tensile_strength = 0.9,    8.5,   0.9,   11,     1.1,     24000
         class = 'B25'; gamma_b1 = 0.9,                                  13.05, 0.945, 18.5,   1.55,    30000
         class = 'B25'; gamma_b1 = 0.9; design_strength = 7.25,          6.525, 0.4725, 18.5,  1.55,    30000
         class = 'B25'; gamma_b1 = 0.9; design_tensile_strength = 1,     13.05, 0.9,   18.5,   1.55,    30000
         strength = 18.5; design_strength = 13.05,                       13.05, 0.945, 18.5,   1.55,    30000
         strength = 18.5,                                                18.5,  1.55,  18.5,   1.55,    30000",
    ) {
        let keys = &row["keys"];
        let beam = of_concrete("", &keys.replace(';', "\n"));
        close(step_of(&beam, "bending", "Rb"), &row["rb"], 1e-9);
        close(step_of(&beam, "shear", "Rbt"), &row["rbt"], 1e-9);
        close(stated(&beam, "In service, strength "), &row["rb_ser"], PRINTED);
        close(stated(&beam, "tensile strength "), &row["rbt_ser"], PRINTED);
        close(stated(&beam, "modulus "), &row["eb"], PRINTED);
        let has_factor = keys.contains("gamma_b1");
        assert_eq!(step_of(&beam, "bending", "γb1"), if has_factor { 0.9 } else { 1.0 });
        assert_eq!(assumes(&beam, "needs gamma_b1 = 0.9"), !has_factor);
        assert_eq!(warns(&beam, "test specimen"), keys == "strength = 18.5");
    }
    let sustained = of_concrete("", "class = 'B25'\ngamma_b1 = 0.9");
    let expected = bending_utilisation(0.9 * 14.5, 30000.0, 435.0);
    close(&check(&sustained, "bending")["utilisation"], expected, BENDING);
}

/// SP 63, table 6.12: an intermediate class creeps as the class below, and a humidity of 40 to 75 %
/// is one row.
#[test]
fn creep_by_class_and_humidity() {
    for row in cases(
        "keys,                         humidity, creep
         class = 'B12.5',              50,       3.9
         class = 'B22.5',              '60 %',   2.8
         class = 'B25',                '75 %',   2.5
         class = 'B25',                75,       2.5
         class = 'B25',                '40%',    2.5
         class = 'B25',                '76 %',   1.8
         class = 'B25'; strength = 40, 50,       2.5
         class = 'B25'; strength = 11, 50,       3.4",
    ) {
        let concrete = format!("[concretes.c]\n{}", row["keys"].replace(';', "\n"));
        let long_term = format!(
            "long_term = {{ humidity = {} }}\ncombinations = [{{ name = 'long', state = 'long-term' }}]",
            row["humidity"]
        );
        let beam = summary(&beam_text(&concrete, "c", "A500", &long_term));
        close(stated(&beam, "creep coefficient "), &row["creep"], 1e-12);
    }
}
