//! Torsion against an independent program and against Melnyk's tests. Nothing is fitted.

use std::collections::HashMap;

use serde_json::Value;

use crate::support::*;

pub fn specimens() -> Rows {
    read_csv("tests/data/melnyk/specimens.csv".as_ref())
}

pub fn specimen(row: &HashMap<String, String>, torque: f64, settings: &str) -> String {
    let cell = |name: &str| &row[name];
    format!(
        "[concretes.c]\nstrength = {}\ntensile_strength = {}\nmodulus = {}
         [sections.box]\nshape = 'box'\nwidth = 200\nheight = 200\ntop_flange = {}\nbottom_flange = 40\nweb = {}
         concrete = 'c'\nsteel = 'A500'\nbars = [{{ count = 1, diameter = {}, bottom = 20 }}]
         [torsion]\nsection = 'box'\ntorque = {torque}\ncrack_depth = {}\ncrack_spacing = 200\n{settings}",
        cell("prism_strength_MPa"), cell("fctd_MPa"), cell("concrete_modulus_MPa"), cell("top_flange_mm"), cell("web_mm"), cell("bar_diameter_mm"), cell("slit_depth_mm"),
    )
}

pub fn torsion(text: &str) -> Value {
    summary(text)["torsion"].clone()
}

/// The mean and the coefficient of variation.
pub fn scatter(ratios: &[f64]) -> [f64; 2] {
    let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
    [
        mean,
        (ratios.iter().map(|ratio| (ratio - mean).powi(2)).sum::<f64>()
            / (ratios.len() - 1) as f64)
            .sqrt()
            / mean,
    ]
}

#[test]
fn elastic_twist_of_the_cracked_specimens() {
    let expected = [
        [0.98381, 3.2889, 1.58639, 1.14],
        [1.08056, 3.2023, 1.67208, 1.04],
        [1.22170, 2.9689, 1.87002, 1.05],
        [1.24574, 3.2462, 1.96685, 1.07],
        [1.16248, 2.9683, 1.54319, 1.32],
        [1.13344, 2.8358, 1.39650, 1.20],
        [1.31170, 2.6296, 1.56211, 1.12],
        [1.09113, 2.8167, 1.28763, 1.16],
    ];
    for (row, [force, ratio, twist, over_test]) in
        specimens().iter().filter(|row| row["slit_count"] != "0").zip(expected)
    {
        let result = torsion(&specimen(row, number(&row["elastic_torque_kNm"]), ""));
        close(&result["dowel_force_kn"], force, 5e-3);
        close(&result["stiffness_ratio"], ratio, 5e-3);
        close(&result["twist_rad"], twist * 1e-4, 5e-3);
        close(
            number(&result["twist_rad"]) * 180.0 / number(&row["elastic_displacement_mm"]),
            over_test,
            1e-2,
        );
    }
}

#[test]
fn failure_torque_of_all_twelve_specimens() {
    for (cracked, mean, variation) in [(true, 0.93, 0.077), (false, 0.91, 0.16)] {
        let own = specimens().into_iter().filter(|row| (row["slit_count"] != "0") == cracked);
        let ratio = |row: HashMap<_, _>| {
            let result = torsion(&specimen(&row, 0.1, "method = 'rods'"));
            number(&row["failure_torque_kNm"]) / number(&result["ultimate_torque_knm"])
        };
        let ratios: Vec<f64> = own.map(ratio).collect();
        println!("test over estimate: {ratios:.2?}");
        close(scatter(&ratios)[0], mean, 6e-3);
        close(scatter(&ratios)[1], variation, 3e-2);
    }
    for (row, ultimate) in [(6, 0.832), (8, 1.540), (10, 2.470)] {
        close(
            &torsion(&specimen(&specimens()[row], 0.1, ""))["ultimate_torque_knm"],
            ultimate,
            1e-3,
        );
    }
}

/// The dissertation's table 4.3 as printed: Q in kN, Mv in kN cm and Smax in kN/cm.
#[test]
fn the_published_chain() {
    for (row, [force, ligament, tearing]) in
        [(0, [2.009, 36.3, 0.293]), (3, [3.016, 60.0, 0.479]), (8, [3.265, 73.4, 0.570])]
    {
        let row = &specimens()[row];
        let results = summary(&specimen(
            row,
            number(&row["failure_torque_kNm"]),
            "method = 'rods'\npublished = true",
        ));
        close(&results["torsion"]["dowel_force_kn"], force, 2e-3);
        close(&results["torsion"]["ligament_torque_knm"], ligament / 100.0, 2e-3);
        close(&results["torsion"]["published"]["tearing_force_kn_per_m"], tearing * 100.0, 2e-3);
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
    for uncracked in ["crack_depth = 0", "moment = 1"] {
        let result = torsion(&model.replace("crack_depth = 150", uncracked));
        assert_eq!(
            [number(&result["stiffness_ratio"]), number(&result["dowel_force_kn"])],
            [1.0, 0.0]
        );
        close(&result["twist_rad"], 0.5 * 0.2 / (1683.357 * 24057.2 / 24057.0), 1e-6);
    }
    let beyond = torsion(&model.replace("torque = 0.5", "torque = 2"));
    assert_eq!((&beyond["status"], &beyond["twist_rad"]), (&"beyond-limit".into(), &Value::Null));
}

#[test]
fn a_greater_moment_opens_deeper_and_softer_cracks() {
    let [light, heavy] = [7000, 15000].map(|moment| {
        torsion(&example("cracked_bridge_box.toml").replace("11000", &moment.to_string()))
    });
    for name in ["crack_depth_mm", "stiffness_ratio"] {
        assert!(number(&light[name]) < number(&heavy[name]));
    }
    // 0.5 Abt/As ds is above the code's upper bound here.
    close(&heavy["crack_spacing_mm"], 400.0, 1e-12);
}

#[test]
fn what_a_method_cannot_represent_is_refused() {
    let model = example("specimen_b_2_3.toml");
    for (depth, method, words) in [
        (100, "rods", "\"strips\""),
        (100, "guided-strips", "\"strips\""),
        (170, "strips", "\"solid\""),
    ] {
        let depth = format!("crack_depth = {depth}");
        assert_refused(
            &format!("{}method = '{method}'", model.replace("crack_depth = 150", &depth)),
            &depth,
            words,
        );
    }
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
        close(&result["uncracked_stiffness_knm2"], 73_178e-8 * 12.5e6, 5e-3);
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
    let [strips, solid] =
        ["strips", "solid"].map(|method| torsion(&format!("{thin}method = '{method}'")));
    // Thin plates miss the stiffness of the corners, which is of the order of thickness over width.
    for name in ["uncracked_stiffness_knm2", "stiffness_ratio", "dowel_force_kn"] {
        close(&solid[name], &strips[name], 0.05);
    }
}

#[test]
fn solid_specimens_elastic_and_plastic() {
    let model = example("specimen_b_2_3.toml");
    for (depth, force, ratio) in [("150", 1.367, 2.775), ("100", 1.168, 2.113)] {
        let result = torsion(&(model.replace("150", depth) + "method = 'solid'"));
        close(&result["dowel_force_kn"], force, 1e-2);
        close(&result["stiffness_ratio"], ratio, 2e-2);
    }
    // The reference has 4 % on the torque, which is 6 % on the twist here.
    close(
        &torsion(&(model.replace("torque = 0.5", "torque = 0.677") + "method = 'solid-nonlinear'"))
            ["twist_rad"],
        0.05 / 180.0,
        6e-2,
    );
}
