//! Required areas, and what `design` makes of them.
//!
//! Unless another origin is named, the expected values are regression values, which a separate program
//! gave from the same rules.

use serde_json::json;

use super::*;
use crate::support::*;

#[track_caller]
fn all_close(found: &Value, expected: &[f64], tolerance: f64) {
    assert_eq!(found.as_array().unwrap().len(), expected.len());
    for (found, &expected) in found.as_array().unwrap().iter().zip(expected) {
        close(found, expected, tolerance);
    }
}

fn floor_member(parameters: &Value) -> Model {
    Model::read("models/floor.toml").unwrap().with_parameters(parameters).unwrap()
}

fn given(parameters: &Value) -> Value {
    json!(ferrospan::analyse(floor_member(parameters)).unwrap().summary().design)
}

#[test]
fn the_elastic_moments_of_a_tee_are_those_of_pycba() {
    // PyCBA 1.0.2, over all patterns.
    let design = &summary(&TEE.replace("support_width = 400", ""))["design"];
    all_close(&design["sagging_moment_knm"], &[238.70, 287.25], 5e-4);
    all_close(&design["hogging_moment_knm"], &[0.15 * 238.70, 418.72, 142.41], 5e-4);
    // 300 + 2 × (0.2 × 2350 + 0.1 l0), with l0 = 0.85 × 6500 and 0.7 × 7500.
    all_close(&design["flange_width_mm"], &[2345.0, 2290.0], 1e-9);
    assert_eq!(design["status"], "given");
}

#[test]
fn a_tee_with_an_overhang() {
    let member = designed(TEE);
    let design = &member["design"];
    all_close(&design["hogging_moment_knm"], &[35.80, 388.39, 127.95], 5e-3);
    all_close(&design["bottom_required_mm2"], &[1007.0, 1214.0], 5e-3);
    all_close(&design["top_required_mm2"], &[249.0, 1850.0, 555.0], 5e-3);
    close(&design["steel_mass_kg"], 288.7, 0.03);
    close(&design["stirrup_mass_kg"], 45.6, 0.03);
    assert!(design["status"] == "designed" && member["verdict"] == "pass");
}

#[test]
fn a_slab() {
    let design = given(&json!({
        "height": 180, "cover": 25, "spans": [5, 5], "support_width": 250, "finishes": 2, "imposed": 2.5, "category": "A",
        "bottom_bars": "H10@200", "top_bars": "H8@200 (1.15); H10@125 (1.85); H8@200 (1.15)",
    }));
    all_close(&design["sagging_moment_knm"], &[24.27; 2], 5e-3);
    all_close(&design["hogging_moment_knm"], &[3.64, 36.69, 3.64], 5e-3);
    all_close(&design["bottom_required_mm2"], &[385.0; 2], 5e-3);
    all_close(&design["top_required_mm2"], &[224.0, 592.0, 224.0], 5e-3);
    close(&design["steel_mass_kg"], 72.9, 0.03);
}

#[test]
fn an_ell_under_sp63() {
    let design = given(&json!({
        "shape": "ell", "height": 550, "web": 300, "top_flange": 160, "spans": [6, 7, 6], "concrete": "B25", "steel": "A500",
        "tributary_width": 2.8, "support_width": 400, "finishes": 1.5, "wall": 10, "imposed": 3,
        "bottom_bars": "2Ø16 + 1Ø16 (0.3 1.5); 2Ø16 + 1Ø16 (1.95); 2Ø16 + 1Ø16 (1.5 0.3)",
        "top_bars": "0; 2Ø20 (1.95 2.05) + 1Ø20 (1.4 1.45); 2Ø20 (2.05 1.95) + 1Ø20 (1.45 1.4); 0",
        "hanger_bars": "2Ø12", "stirrups": "Ø8@250",
    }));
    all_close(&design["flange_width_mm"], &[1300.0, 300.0 + 7000.0 / 6.0, 1300.0], 1e-9);
    all_close(&design["sagging_moment_knm"], &[126.23, 99.81, 126.23], 5e-3);
    all_close(&design["hogging_moment_knm"], &[0.0, 176.60, 176.60, 0.0], 5e-3);
    all_close(&design["bottom_required_mm2"], &[588.0, 463.0, 588.0], 5e-3);
    all_close(&design["top_required_mm2"], &[0.0, 891.0, 891.0, 0.0], 5e-3);
    close(&design["steel_mass_kg"], 215.2, 0.03);
    close(&design["stirrup_mass_kg"], 49.5, 0.03);
}

/// The area that a moment at mid-span asks for, with αcc = 0.85.
fn required(section: &str, class: &str, moment: f64) -> f64 {
    let model = format!(
        "[concretes.c]\nclass = '{class}'\nalpha_cc = 0.85\n[sections.main]\n{section}\nconcrete = 'c'\nsteel = 'B500B'\n\
         [beam]\nspans = [4]\nsection = 'main'\nloads = [{{ at = 2, force = {moment} }}]"
    );
    number(&summary(&model)["design"]["bottom_required_mm2"][0])
}

/// The Concrete Centre, Worked Examples to Eurocode 2: support B of the wide T-beam, with d = 226,
/// and the column strip of the flat slab, with d = 240.
#[test]
fn two_published_sections() {
    close(
        required("shape = 'rectangle'\nwidth = 2000\nheight = 300\ncover = 54", "C35/45", 556.4),
        6770.0,
        2e-3,
    );
    let slab = "shape = 'slab'\nheight = 300\ncover = 54";
    close(required(slab, "C30/37", 113.3), 1158.0, 2e-3);
    close(required(slab, "C30/37", 1.0), 361.0, 2e-3);
}

#[test]
fn compression_bars_take_what_the_block_cannot() {
    // By hand: the block of 0.8 × 0.448 × 550 at 17 MPa has 1005.3 kN, and 453.8 kN m. The rest acts on an arm of 500 mm.
    let area =
        required("shape = 'rectangle'\nwidth = 300\nheight = 600\ncover = 30", "C30/37", 600.0);
    close(area, (1005.3 + (600.0 - 453.83) / 0.5) / 0.43478, 1e-3);
}

#[test]
fn the_stirrups_that_are_required_are_those_of_the_flattest_strut() {
    let model = SIMPLE.replace("uniform = 20", "uniform = 60");
    // By hand: V = (1.35 × 64.5 + 18) × 3, over 0.9 × 550 × 434.8 × 2.5.
    close(
        &summary(&model)["design"]["stirrups_required_mm2_per_m"][0],
        315.225e6 / (495.0 * 434.78 * 2.5),
        1e-3,
    );
}

#[test]
fn entries_that_are_given_are_kept() {
    let member = designed(&format!(
        "{TEE}bottom_bars = '; 4H25'\ntop_bars = '0;;'\nhanger_bars = '2H16'\nstirrups = 'H10@100;'"
    ));
    let text = |key: &str| member["design"][key].as_str().unwrap().to_owned();
    assert!(text("bottom_bars").ends_with("; 4H25") && text("top_bars").starts_with("0; "));
    assert!(text("hanger_bars") == "2H16" && text("stirrups").starts_with("H10@100; "));
    assert_eq!(member["verdict"], "pass");
}

#[test]
fn with_no_design_the_reason_and_the_height_are_given() {
    let shallow = SIMPLE.replace("height = 600", "height = 250");
    let member = designed(&shallow);
    assert!(member["design"]["status"] == "no-design" && member["verdict"] == "fail");
    assert!(member["design"]["reason"].as_str().unwrap().contains("at x = "));
    let height = number(&member["design"]["least_height_mm"]);
    let at = |height: f64| {
        designed(&SIMPLE.replace("600", &height.to_string()))["design"]["status"].clone()
    };
    assert!(at(height) == "designed" && at(height - 25.0) == "no-design");

    let kept = designed(&format!("{SIMPLE}bottom_bars = '2H12'"));
    assert!(kept["design"]["status"] == "no-design" && kept["design"]["bottom_bars"] == "2H12");
}

#[test]
fn a_lone_cantilever_and_an_eccentric_load_are_designed() {
    let cantilever = SIMPLE.replace("spans = [6]", "spans = [2.5]\nsupports = ['fixed', 'free']");
    let twisted = SIMPLE.replace("uniform = 20", "uniform = 20, eccentricity = 500");
    for model in [cantilever, twisted] {
        assert_eq!(designed(&model)["verdict"], "pass", "{model}");
    }
}

#[test]
fn a_model_without_cover_is_not_designed() {
    let error = ferrospan::design(&Model::read("models/three_span.toml").unwrap()).unwrap_err();
    assert!(error.to_string().contains("`cover`"));
}

#[test]
fn heavier_hangers_save_a_shallow_beam_from_deflection() {
    let shallow = SIMPLE.replace("height = 600", "height = 400");
    let member = designed(&shallow);
    assert!(member["verdict"] == "pass" && member["design"]["hanger_bars"] != "2H12");
    let light = designed(&format!("{shallow}hanger_bars = '2H12'"));
    assert!(light["design"]["reason"].as_str().unwrap().starts_with("deflection"));
}
