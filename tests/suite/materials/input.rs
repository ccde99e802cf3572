//! Values that are refused, or warned of.

use super::*;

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
