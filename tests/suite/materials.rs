//! Classes, measured strengths, factors and editions, from the text of a model to its results.
//!
//! SP 63's tables are those of guk-package (vokson, 2017), and of structural-materials (rumata-ap,
//! 2026) for the 2018 edition. Closed forms are in N, mm and MPa.

use std::f64::consts::PI;

use ferrospan::Model;
use serde_json::Value;

use crate::support::*;

/// The report rounds values to five digits.
const PRINTED: f64 = 1e-4;
/// Load factors are converged to 0.5 %, but a determinate beam's is that of its section's table.
const BENDING: f64 = 1e-3;

const STRENGTH: &str = "combinations = [{ name = 'uls', state = 'strength' }]";

/// A simple span of a rectangle of the concrete `c`, checked in shear without stirrups.
fn without_stirrups(materials: &str, section: &str, beam: &str) -> Value {
    summary(&format!(
        "{materials}\n[sections.s]\nshape = 'rectangle'\nconcrete = 'c'\n{section}
         [beam]\nsection = 's'\nstirrups = []\n{STRENGTH}\n{beam}"
    ))
}

/// 300 x 500 with three bars of 20 mm at d = 450, under 43 kN/m over 5 m.
fn beam_text(top: &str, concrete: &str, steel: &str, beam: &str) -> String {
    format!(
        "{top}\n[sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 500
         concrete = '{concrete}'\nsteel = '{steel}'\nbars = [{{ count = 3, diameter = 20, bottom = 50 }}]
         [beam]\nsection = 's'\nspans = [5]\nloads = [{{ uniform = 43 }}]\n{beam}"
    )
}

/// That beam with stirrups of its own steel.
fn beam(top: &str, concrete: &str, steel: &str) -> Value {
    let stirrups = format!("stirrups = [{{ diameter = 10, spacing = 100, steel = '{steel}' }}]");
    summary(&beam_text(top, concrete, steel, &format!("{stirrups}\n{STRENGTH}")))
}

fn of_concrete(top: &str, keys: &str) -> Value {
    beam(&format!("{top}\n[concretes.c]\n{keys}"), "c", "A500")
}

#[track_caller]
fn check<'a>(summary: &'a Value, kind: &str) -> &'a Value {
    let mut checks = summary["checks"].as_array().unwrap().iter();
    checks.find(|check| check["kind"] == kind).unwrap_or_else(|| panic!("no check of {kind}"))
}

#[track_caller]
fn step(summary: &Value, kind: &str, symbol: &str) -> f64 {
    crate::support::step(check(summary, kind), symbol)
}

/// The number that follows some words in the assumptions.
#[track_caller]
fn stated(summary: &Value, words: &str) -> f64 {
    let text = summary["assumptions"].to_string();
    let (_, rest) = text.split_once(words).unwrap_or_else(|| panic!("no \"{words}\" in {text}"));
    rest.split_whitespace().next().unwrap().trim_end_matches([',', '.', '"']).parse().unwrap()
}

/// q L²/8 over As Rs (d - a) for `beam`, with the trilinear diagram integrated up to 0.0035.
fn bending_utilisation(rb: f64, eb: f64, rs: f64) -> f64 {
    // Strains as shares of 0.0035, and stresses as shares of Rb.
    let corners = [[0.0, 0.0], [0.6 * rb / eb / 0.0035, 0.6], [2.0 / 3.5, 1.0], [1.0, 1.0]];
    let mut area = 0.0;
    let mut moment = 0.0;
    for pair in corners.windows(2) {
        let [[e0, s0], [e1, s1]] = [pair[0], pair[1]];
        area += (e1 - e0) * (s0 + s1) / 2.0;
        moment += (e1 - e0) * (s0 * (2.0 * e0 + e1) + s1 * (e0 + 2.0 * e1)) / 6.0;
    }
    let force = 3.0 * PI * 100.0 * rs;
    let depth = force / (area * rb * 300.0);
    43.0 * 5000.0_f64.powi(2) / 8.0 / (force * (450.0 - depth * (1.0 - moment / area)))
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
        close(step(&beam, "bending", "fcd"), &row["fcd"], 1e-6);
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
        close(step(&beam, "bending", "Rb"), &row["rb"], 1e-9);
        close(step(&beam, "shear", "Rbt"), &row["rbt"], 1e-9);
        close(stated(&beam, "In service, strength "), &row["rb_ser"], PRINTED);
        close(stated(&beam, "tensile strength "), &row["rbt_ser"], PRINTED);
        close(stated(&beam, "modulus "), &row["eb"], PRINTED);
        let has_factor = keys.contains("gamma_b1");
        assert_eq!(step(&beam, "bending", "γb1"), if has_factor { 0.9 } else { 1.0 });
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

#[test]
fn the_edition_of_2018() {
    let later = beam("edition = 2018", "B25", "A400");
    let expected = bending_utilisation(14.5, 30000.0, 340.0);
    close(&check(&later, "bending")["utilisation"], expected, BENDING);
    assert_eq!(stated(&later, "service strength "), 390.0);
    assert!(assumes(&later, "SP 63.13330.2018") && !assumes(&later, "2012"));
    close(step(&beam("edition = 2018", "B25", "B500"), "bending", "Rs"), 415.0, 1e-9);

    let usual = beam("", "B25", "A400");
    close(step(&usual, "bending", "Rs"), 350.0, 1e-9);
    assert!(assumes(&usual, "its 2012 edition"));
    assert_refused(&beam_text("edition = 2015", "B25", "A400", ""), "2015", "2012 or 2018");
}

/// B = 0.0764 M rounded down to 2.5, and the Soviet steels, are from memory: regression values.
#[test]
fn marks_and_soviet_classes() {
    let old = beam("", "M300", "A-II");
    close(
        &check(&old, "bending")["utilisation"],
        bending_utilisation(13.0, 28750.0, 270.0),
        BENDING,
    );
    assert!(assumes(&old, "mark M300, taken as class B22.5"));
    assert!(assumes(&old, "Soviet class A-II, taken as class A300"));
    for row in cases(
        "concrete, class, steel,  equivalent
         M150,     B10,   A-I,    A240
         М200,     B15,   А-ІІ,   A300
         M250,     B17.5, А–III,  A400
         M 350,    B25,   A-IV,   A600
         м-400,    B30,   AV,     A800
         M500,     B37.5, a-vi,   A1000
         M600,     B45,   А500С,  A500",
    ) {
        let beam = beam("", &row["concrete"], &row["steel"]);
        assert!(assumes(&beam, &format!("class {} of", row["class"])), "{row:?}");
        assert!(assumes(&beam, &format!("class {} of", row["equivalent"])), "{row:?}");
    }
    assert!(assumes(&beam("", "В22,5", "A400"), "class B22.5 of"));
}

#[test]
fn a_class_is_never_suggested_by_its_spelling() {
    let refusal = |top: &str, concrete: &str, steel: &str| {
        Model::parse(&beam_text(top, concrete, steel, "")).unwrap_err().to_string()
    };
    for concrete in ["B300", "M30", "B7.5", "B65", "C30/45", "C30/32", "C10/12", "C100/115", "B2e1"]
    {
        let message = refusal("", concrete, "A500");
        assert!(message.contains("not a known concrete") && !message.contains("did you mean"));
    }
    for steel in ["A50", "A-VII", "A-IIIв", "Вр-I", "500"] {
        let message = refusal("", "B25", steel);
        assert!(message.contains("not a known steel") && !message.contains("did you mean"));
    }
    let slip = refusal("[concretes.deck]\nclass = 'B25'", "dekc", "A500");
    assert!(slip.contains("did you mean the table `deck`"));
}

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
        close(step(&beam, "shear", &row["symbol"]), &row["strength"], 1e-9);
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
    close(step(&low, "bending", "Rs"), 450.0 / 1.25, 1e-9);
    assert_warns(&low, "design strength to 360 MPa");
    let high = measured(560.0);
    close(step(&high, "bending", "Rs"), 500.0 / 1.25, 1e-9);
    assert!(!warns(&high, "weaker than its class"));
}

#[test]
fn values_that_do_not_apply() {
    let refused = |keys: &str, words: &str| {
        let text = beam_text(&format!("[concretes.other]\n{keys}"), "B25", "A500", "");
        assert_refused(&text, keys.lines().last().unwrap(), words);
    };
    refused("modulus = 30000\ndesign_strength = 'abc'", "not a number");
    refused("modulus = 30000\ntensile_strength = -1", "zero or positive");
    refused("modulus = 30000\ntension_diagram = 'abc'", "cannot be");
    refused("modulus = 30000\ngamma_b1 = 9", "from 0.5 to 1");
    refused("class = 'C30/37'\ngamma_b1 = 0.9", "does not apply");
    refused("class = 'B25'\npartial_factor = 1.3", "does not apply");
    refused("strength = 30\npartial_factor = 1.5", "en1992");
    let unused = "[concretes.other]\nmodulus = 30000\ndesign_strength = 17";
    assert!(Model::parse(&beam_text(unused, "B25", "A500", "")).is_ok());
}

#[test]
fn warnings_of_unit_weight_and_corrosion() {
    let warnings = |text: &str| Model::parse(text).unwrap().warnings().concat();
    let plain = beam_text("", "B25", "A500", "");
    let weighing =
        |weight: &str| warnings(&plain.replace("uniform = 43", &format!("self_weight = {weight}")));
    assert!(weighing("4.5").contains("self_weight of 4.5 kN/m3"));
    assert!(weighing("75").contains("self_weight of 75 kN/m3"));
    for usual in ["25", "16", "'2500 kg/m3'"] {
        assert!(!weighing(usual).contains("self_weight"));
    }
    let girder = "[sections.s]\nshape = 'box'\nwidth = 3000\nheight = 2000\ntop_flange = 200\nbottom_flange = 200
        web = 300\nconcrete = 'B25'\n[girder]\nlength = 30\nsection = 's'\nloads = [{ self_weight = 2.5 }]";
    assert!(warnings(girder).contains("self_weight of 2.5 kN/m3"));

    assert!(!warnings(&plain).contains("bond"));
    assert!(
        warnings(&plain.replace("bottom = 50", "bottom = 50, area_loss = 0.1")).contains("bond")
    );
}

#[test]
fn a_design_strength_in_the_wrong_unit_is_warned_of() {
    let model = "concretes.c = { class = 'B25', design_tensile_strength = 10.7 }\n\
                 steels.s = { class = 'A500', design_compressive_strength = 2400 }\n\
                 [sections.a]\nshape = 'rectangle'\nwidth = 300\nheight = 500\nconcrete = 'c'\nsteel = 's'\n\
                 bars = [{ count = 3, diameter = 20, bottom = 50 }]";
    assert_warns(&summary(model), "`design_tensile_strength` of");
    assert_warns(&summary(model), "`design_compressive_strength` of");
}
