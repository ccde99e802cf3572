//! Torsion of a cracked length, against the tests of Melnyk (2012). Nothing is fitted.
//!
//! Expected values are regression values, unless a test names their origin.

use serde_json::Value;

use crate::support::*;

fn specimens() -> CsvRows {
    read_csv("tests/data/melnyk/specimens.csv".as_ref())
}

fn specimen_named(id: &str) -> CsvRow {
    specimens().into_iter().find(|specimen| specimen["id"] == id).unwrap()
}

fn is_cracked(specimen: &CsvRow) -> bool {
    specimen["slit_count"] != "0"
}

fn specimen_model(specimen: &CsvRow, torque: f64, settings: &str) -> String {
    format!(
        "[concretes.c]\nstrength = {strength}\ntensile_strength = {tensile_strength}\nmodulus = {modulus}
         [sections.box]\nshape = 'box'\nwidth = 200\nheight = 200\ntop_flange = {flange}\nbottom_flange = 40\nweb = {web}
         concrete = 'c'\nsteel = 'A500'\nbars = [{{ count = 1, diameter = {diameter}, bottom = 20 }}]
         [torsion]\nsection = 'box'\ntorque = {torque}\ncrack_depth = {slit}\ncrack_spacing = 200\n{settings}",
        strength = specimen["prism_strength_MPa"],
        tensile_strength = specimen["fctd_MPa"],
        modulus = specimen["concrete_modulus_MPa"],
        flange = specimen["top_flange_mm"],
        web = specimen["web_mm"],
        diameter = specimen["bar_diameter_mm"],
        slit = specimen["slit_depth_mm"],
    )
}

fn torsion(text: &str) -> Value {
    summary(text)["torsion"].clone()
}

struct Scatter {
    mean: f64,
    /// The coefficient of variation.
    variation: f64,
}

impl Scatter {
    fn new(ratios: &[f64]) -> Self {
        let count = ratios.len() as f64;
        let mean = ratios.iter().sum::<f64>() / count;
        let squares: f64 = ratios.iter().map(|ratio| (ratio - mean).powi(2)).sum();
        Self { mean, variation: (squares / (count - 1.0)).sqrt() / mean }
    }
}

/// The manual has a row of ratios for each of Melnyk's two series, in the order of the specimens.
#[track_caller]
fn assert_series_in_manual(ratios: &[f64]) {
    for series in ratios.chunks(ratios.len() / 2) {
        let cells: Vec<String> = series.iter().map(|ratio| format!("{ratio:.2}")).collect();
        assert_in_manual(&format!("| {} |", cells.join(" | ")));
    }
}

#[test]
fn elastic_twist_of_the_cracked_specimens() {
    let mut measured_over_predicted = Vec::new();
    for expected in cases(
        "id,    dowel_force_kn, stiffness_ratio, twist_rad,  predicted_over_measured
         B-1-1, 0.98381,        3.2889,          1.58639e-4, 1.14
         B-1-2, 1.08056,        3.2023,          1.67208e-4, 1.04
         B-1-3, 1.22170,        2.9689,          1.87002e-4, 1.05
         B-1-4, 1.24574,        3.2462,          1.96685e-4, 1.07
         B-2-1, 1.16248,        2.9683,          1.54319e-4, 1.32
         B-2-2, 1.13344,        2.8358,          1.39650e-4, 1.20
         B-2-3, 1.31170,        2.6296,          1.56211e-4, 1.12
         B-2-4, 1.09113,        2.8167,          1.28763e-4, 1.16",
    ) {
        let specimen = specimen_named(&expected["id"]);
        let result =
            torsion(&specimen_model(&specimen, number(&specimen["elastic_torque_kNm"]), ""));
        for name in ["dowel_force_kn", "stiffness_ratio", "twist_rad"] {
            close(&result[name], &expected[name], 5e-3);
        }
        // The gauges stood 180 mm from the axis.
        let predicted = number(&result["twist_rad"]) * 180.0;
        let measured = number(&specimen["elastic_displacement_mm"]);
        close(predicted / measured, &expected["predicted_over_measured"], 1e-2);
        measured_over_predicted.push(measured / predicted);
    }
    assert_series_in_manual(&measured_over_predicted);
}

#[test]
fn failure_torque_of_all_twelve_specimens() {
    let mut ratios = Vec::new();
    let mut cracked_ratios = Vec::new();
    let mut uncracked_ratios = Vec::new();
    for specimen in specimens() {
        let result = torsion(&specimen_model(&specimen, 0.1, "method = 'rods'"));
        let ratio =
            number(&specimen["failure_torque_kNm"]) / number(&result["ultimate_torque_knm"]);
        ratios.push(ratio);
        if is_cracked(&specimen) {
            cracked_ratios.push(ratio);
        } else {
            uncracked_ratios.push(ratio);
        }
    }
    assert_series_in_manual(&ratios);

    let cracked = Scatter::new(&cracked_ratios);
    let uncracked = Scatter::new(&uncracked_ratios);
    close(cracked.mean, 0.93, 6e-3);
    close(cracked.variation, 0.077, 3e-2);
    close(uncracked.mean, 0.91, 6e-3);
    close(uncracked.variation, 0.16, 3e-2);
    assert_in_manual(&format!(
        "a mean of {:.2} with a scatter of {:.0} % when cracked, and {:.2} with {:.0} %",
        cracked.mean,
        100.0 * cracked.variation,
        uncracked.mean,
        100.0 * uncracked.variation
    ));

    let by_strips = |id: &str| torsion(&specimen_model(&specimen_named(id), 0.1, ""));
    close(&by_strips("B-2-1")["ultimate_torque_knm"], 0.832, 1e-3);
    close(&by_strips("B-2-3")["ultimate_torque_knm"], 1.540, 1e-3);
    close(&by_strips("B-2-5")["ultimate_torque_knm"], 2.470, 1e-3);
}

/// Table 4.3 of Melnyk (2012) as printed: his Q, Mv and Smax.
#[test]
fn the_published_chain() {
    for printed in cases(
        "id,    dowel_force_kn, ligament_torque_kn_cm, tearing_force_kn_per_cm
         B-1-1, 2.009,          36.3,                  0.293
         B-1-4, 3.016,          60.0,                  0.479
         B-2-3, 3.265,          73.4,                  0.570",
    ) {
        let specimen = specimen_named(&printed["id"]);
        let torque = number(&specimen["failure_torque_kNm"]);
        let results =
            summary(&specimen_model(&specimen, torque, "method = 'rods'\npublished = true"));
        let found = &results["torsion"];
        let ligament_torque = number(&printed["ligament_torque_kn_cm"]) / 100.0;
        let tearing_force = number(&printed["tearing_force_kn_per_cm"]) * 100.0;
        close(&found["dowel_force_kn"], &printed["dowel_force_kn"], 2e-3);
        close(&found["ligament_torque_knm"], ligament_torque, 2e-3);
        close(&found["published"]["tearing_force_kn_per_m"], tearing_force, 2e-3);
        assert_warns(&results, "for comparison only");
    }
}

#[test]
fn signs_faces_and_no_crack() {
    let model = example("specimen_b_2_3.toml");
    let usual = torsion(&model);
    let reversed = torsion(&model.replace("torque = 0.5", "torque = -0.5"));
    close(&reversed["twist_rad"], -number(&usual["twist_rad"]), 1e-12);
    assert_eq!(reversed["dowel_force_kn"], usual["dowel_force_kn"]);

    let turned = model
        .replace("top_flange = 50", "top_flange = 40")
        .replace("bottom_flange = 40", "bottom_flange = 50");
    let turned = torsion(&(turned.replace("bottom = 20", "top = 20") + "crack_from = 'top'"));
    for name in ["twist_rad", "dowel_force_kn", "ultimate_torque_knm"] {
        close(&turned[name], &usual[name], 1e-6);
    }
    // Closed form, in mm: J is Bredt's 4 A²/Σ (b/t) on the mid-planes, and Σ b t³/3 of the plates.
    let of_cell = 4.0 * (170.0 * 155.0_f64).powi(2) / (170.0 / 50.0 + 170.0 / 40.0 + 310.0 / 30.0);
    let of_plates =
        (170.0 * 50_f64.powi(3) + 170.0 * 40_f64.powi(3) + 310.0 * 30_f64.powi(3)) / 3.0;
    let stiffness = 24057.2 / 2.4 * (of_cell + of_plates);
    for uncracked in ["crack_depth = 0", "moment = 1"] {
        let result = torsion(&model.replace("crack_depth = 150", uncracked));
        assert_eq!(number(&result["stiffness_ratio"]), 1.0);
        assert_eq!(number(&result["dowel_force_kn"]), 0.0);
        close(&result["twist_rad"], 0.5e6 * 200.0 / stiffness, 1e-6);
    }
    let beyond = torsion(&model.replace("torque = 0.5", "torque = 2"));
    assert_eq!(beyond["status"], "beyond-limit");
    assert_eq!(beyond["twist_rad"], Value::Null);
}

#[test]
fn a_greater_moment_opens_deeper_and_softer_cracks() {
    let under =
        |moment: &str| torsion(&example("cracked_bridge_box.toml").replace("11000", moment));
    let light = under("7000");
    let heavy = under("15000");
    for name in ["crack_depth_mm", "stiffness_ratio"] {
        assert!(number(&light[name]) < number(&heavy[name]));
    }
    // 0.5 Abt/As ds is above the code's upper bound here.
    close(&heavy["crack_spacing_mm"], 400.0, 1e-12);
}

#[test]
fn what_a_method_cannot_represent_is_refused() {
    let model = example("specimen_b_2_3.toml");
    let refused = |depth: u32, method: &str, words: &str| {
        let depth = format!("crack_depth = {depth}");
        let text = format!("{}method = '{method}'", model.replace("crack_depth = 150", &depth));
        assert_refused(&text, &depth, words);
    };
    refused(100, "rods", "\"strips\"");
    refused(100, "guided-strips", "\"strips\"");
    refused(170, "strips", "\"solid\"");
    assert_refused(
        &model.replace("count = 1, diameter = 10", "area = 78"),
        "crack_depth",
        "diameter",
    );
}

fn rib(shape: &str, rest: &str) -> String {
    format!(
        "[sections.rib]\n{shape}\nconcrete = 'B25'\nsteel = 'A500'\nbars = [{{ across = [-60, 60], diameter = 16, bottom = 40 }}]
         [torsion]\nsection = 'rib'\ntorque = 5\ncrack_depth = 300\ncrack_spacing = 250\n{rest}"
    )
}

#[test]
fn a_solid_rib_at_any_origin() {
    for shape in [
        "shape = 'rectangle'\nwidth = 200\nheight = 400",
        "shape = 'polygon'\noutline = [[900, -70], [900, 330], [1100, 330], [1100, -70]]",
    ] {
        let result = torsion(&rib(shape, ""));
        // Saint-Venant's rectangle with sides of 2 to 1: J = 0.22868 h b³.
        close(&result["uncracked_stiffness_knm2"], 0.22868 * 0.4 * 0.2_f64.powi(3) * 12.5e6, 5e-3);
        close(&result["stiffness_ratio"], 2.009, 2e-2);
        close(&result["dowel_force_kn"], 4.668_f64.hypot(1.714), 2e-2);
    }
    assert_refused(
        &rib("shape = 'polygon'\noutline = [[-100, 0], [100, 0], [150, 400], [-150, 400]]", ""),
        "section = ",
        "made of rectangles",
    );
    let too_fine = ferrospan::Model::parse(&rib(
        "shape = 'rectangle'\nwidth = 200\nheight = 400",
        "refinement = 60",
    ))
    .unwrap();
    assert!(ferrospan::analyse(too_fine).unwrap_err().to_string().contains("4 GB"));
}

#[test]
fn solids_and_strips_agree_on_a_thin_walled_box() {
    let thin = example("specimen_b_2_3.toml")
        .replace("flange = 50", "flange = 10")
        .replace("flange = 40", "flange = 10")
        .replace("web = 30", "web = 10");
    let thin = thin
        .replace("diameter = 10, bottom = 20", "diameter = 8, bottom = 5")
        .replace("= 150", "= 120")
        .replace("torque = 0.5", "torque = 0.1");
    let strips = torsion(&format!("{thin}method = 'strips'"));
    let solid = torsion(&format!("{thin}method = 'solid'"));
    // Thin plates miss the stiffness of the corners, which is of the order of thickness over width.
    for name in ["uncracked_stiffness_knm2", "stiffness_ratio", "dowel_force_kn"] {
        close(&solid[name], &strips[name], 0.05);
    }
}

#[test]
fn solid_specimens_elastic_and_plastic() {
    let model = example("specimen_b_2_3.toml");
    for expected in cases(
        "crack_depth, dowel_force_kn, stiffness_ratio
         150,         1.367,          2.775
         100,         1.168,          2.113",
    ) {
        let result =
            torsion(&(model.replace("150", &expected["crack_depth"]) + "method = 'solid'"));
        close(&result["dowel_force_kn"], &expected["dowel_force_kn"], 1e-2);
        close(&result["stiffness_ratio"], &expected["stiffness_ratio"], 2e-2);
    }
    // The torque for a gauge reading of 0.05 mm is held to 4 %, which is 6 % on the twist here.
    let plastic = model.replace("torque = 0.5", "torque = 0.677") + "method = 'solid-nonlinear'";
    close(&torsion(&plastic)["twist_rad"], 0.05 / 180.0, 6e-2);
}
