//! Losses, stresses and deflections. Unless another origin is named, the expected values are
//! regression values, which a separate program gave from the same formulas.

use serde_json::Value;

use super::*;
use crate::support::*;

/// In MPa.
struct Losses {
    friction: f64,
    draw_in: f64,
    bed: f64,
    elastic: f64,
    time: f64,
}

#[track_caller]
fn assert_losses(span: &Value, expected: Losses) {
    within(&span["friction_loss_mpa"], expected.friction, 0.01);
    within(&span["draw_in_loss_mpa"], expected.draw_in, 0.01);
    within(&span["bed_loss_mpa"], expected.bed, 0.01);
    within(&span["elastic_loss_mpa"], expected.elastic, 0.01);
    within(&span["time_loss_mpa"], expected.time, 0.01);
}

#[test]
fn a_pretensioned_slab_under_a_topping() {
    let found = summary(TOPPED_SLAB);
    let prestress = &found["beam"]["prestress"];
    let span = &prestress["spans"][0];
    assert_losses(
        span,
        Losses { friction: 0.0, draw_in: 11.70, bed: 2.39, elastic: 48.35, time: 198.05 },
    );
    within(&span["transfer_force_kn"], 1057.9, 0.05);
    within(&span["final_force_kn"], 873.7, 0.05);
    all_within(&span["transfer_stresses_mpa"], &[-9.171, -2.353], 1e-3);
    all_within(&span["final_stresses_mpa"], &[-2.117, -6.878, -0.512, -1.254], 1e-3);
    within(&span["transfer_deflection_mm"], -11.98, 0.01);
    within(&span["loading_deflection_mm"], -22.57, 0.01);
    within(&span["final_deflection_mm"], -3.90, 0.01);
    within(&prestress["tendons"][0]["transmission_length_mm"], 664.8, 0.05);
    within(&prestress["tendons"][0]["elongation_mm"], 1e5 * 1200.0 / 195e3, 1e-6);
    within(&prestress["max_ultimate_moment_knm"], 325.3, 0.2);
    let assumptions = found["assumptions"].to_string();
    for value in ["1.421", "2.614", "1.548", "332.3", "284.2", "2.877", "534.2", "from memory"] {
        assert!(assumptions.contains(value), "no {value}");
    }
    for topic in ["anchorage", "topping", "EN 1168", "handling", "transfer"] {
        assert!(found["not_checked"].to_string().contains(topic), "{}", found["not_checked"]);
    }
}

#[test]
fn a_post_tensioned_beam() {
    let prestress = &summary(GROUTED_BEAM)["beam"]["prestress"];
    let span = &prestress["spans"][0];
    assert_losses(
        span,
        Losses { friction: 36.36, draw_in: 64.54, bed: 0.0, elastic: 9.76, time: 113.17 },
    );
    within(&span["transfer_force_kn"], 1934.0, 0.05);
    within(&span["final_force_kn"], 1764.3, 0.05);
    all_within(&span["transfer_stresses_mpa"], &[-9.243, -0.321], 1e-3);
    all_within(&span["final_stresses_mpa"], &[1.959, -10.618], 1e-3);
    within(&span["transfer_deflection_mm"], -9.10, 0.01);
    within(&span["loading_deflection_mm"], -13.34, 0.01);
    within(&span["final_deflection_mm"], 34.46, 0.01);
    within(&prestress["tendons"][0]["elongation_mm"], 125.9, 0.05);
    within(&prestress["tendons"][0]["draw_in_length_m"], 17.19, 0.005);
}

#[test]
fn a_slab_by_sp_63() {
    let prestress = &summary(SP63_SLAB)["beam"]["prestress"];
    let span = &prestress["spans"][0];
    assert_losses(
        span,
        Losses { friction: 0.0, draw_in: 61.54, bed: 161.25, elastic: 0.0, time: 47.42 },
    );
    within(&span["transfer_force_kn"], 215.7, 0.05);
    within(&span["final_force_kn"], 194.3, 0.05);
    all_within(&span["transfer_stresses_mpa"], &[-1.577, -1.375], 1e-3);
    all_within(&span["final_stresses_mpa"], &[0.982, -3.708], 1e-3);
    within(&span["transfer_deflection_mm"], -0.61, 0.01);
    assert!(span["loading_deflection_mm"].is_null());
    within(&span["final_deflection_mm"], 6.94, 0.01);
    within(&prestress["tendons"][0]["transmission_length_mm"], 636.3, 0.05);

    // Under a topping the history loses 31.7 MPa, and the code's second losses govern.
    let topped =
        edited(SP63_SLAB, "[beam]", "topping = { thickness = 50, concrete = 'B20' }\n[beam]");
    let span = &summary(&topped)["beam"]["prestress"]["spans"][0];
    within(&span["time_loss_mpa"], 47.42, 0.01);
    all_within(&span["final_stresses_mpa"], &[1.2019, -3.0925, -0.6788, -1.3311], 1e-3);
}

#[test]
fn by_sp_63_a_tendon_loses_at_least_100_mpa() {
    let text = edited(SP63_SLAB, "\"pre\"", "'electrothermal'").replace("heat = 65", "");
    let span = &summary(&text)["beam"]["prestress"]["spans"][0];
    assert_losses(
        span,
        Losses {
            friction: 0.0,
            draw_in: 0.0,
            bed: 0.03 * 700.0,
            elastic: 0.0,
            time: 100.0 - 0.03 * 700.0,
        },
    );
}

/// The separate program used the method of forces, with 800 slices in a span.
#[test]
fn the_secondary_moment_of_two_spans_follows_the_history() {
    let beam = &summary(TWO_SPANS)["beam"];
    for span in beam["prestress"]["spans"].as_array().unwrap() {
        all_within(&span["final_stresses_mpa"], &[-1.2159, -4.8836], 2e-3);
        within(&span["transfer_deflection_mm"], -4.097, 0.01);
        within(&span["loading_deflection_mm"], -6.379, 0.01);
        within(&span["final_deflection_mm"], 6.464, 0.01);
    }
    within(&beam["combinations"]["sustained"]["min_moment_knm"], -1029.99, 0.2);
    let rows = table(TWO_SPANS, "prestress.csv");
    close(at(&rows, 20.0, "transfer_secondary_moment_knm"), 478.52, 2e-4);
}

/// Their tables pass through the end of the history, in the short term as in the long.
#[test]
fn the_sustained_loads_give_the_last_deflection_in_either_state() {
    let beam = &summary(SP63_SLAB)["beam"];
    for name in ["all", "sustained"] {
        let last = &beam["prestress"]["spans"][0]["final_deflection_mm"];
        close(&beam["combinations"][name]["max_deflection_mm"], last, 1e-3);
    }
}

#[test]
fn a_load_on_the_precast_part_alone_stretches_the_soffit_more() {
    let soffit = |stage: &str| {
        let text = edited(TOPPED_SLAB, "{ uniform = 1.5 }", &format!("{{ uniform = 1.5{stage} }}"));
        number(&summary(&text)["beam"]["prestress"]["spans"][0]["final_stresses_mpa"][0])
    };
    assert!(soffit(", stage = 'topping'") > soffit("") + 0.05);
}

#[test]
fn an_idle_zone_changes_nothing_and_the_jacked_end_mirrors_the_losses() {
    let section =
        GROUTED_BEAM.split("[beam]").next().unwrap().replace("sections.beam", "sections.b");
    let zoned = section
        + &edited(
            GROUTED_BEAM,
            "stirrups =",
            "zones = [{ from = 2, to = 7.3, section = 'b' }]\nstirrups =",
        );
    within(&summary(&zoned)["beam"]["prestress"]["spans"][0]["final_deflection_mm"], 34.46, 0.02);
    let from_left = table(GROUTED_BEAM, "prestress.csv");
    let from_right =
        table(&edited(GROUTED_BEAM, "duct =", "jacked = 'right'\nduct ="), "prestress.csv");
    for x in [0.0, 18.0] {
        close(
            at(&from_right, 18.0 - x, "final_force_kn"),
            at(&from_left, x, "final_force_kn"),
            1e-6,
        );
    }
}

#[test]
fn a_table_of_slabs_has_their_losses_in_its_last_columns() {
    let out = tempfile::tempdir().unwrap();
    let model = "models/hollow_core_slab.toml";
    let loads = "models/hollow_core_loads.csv";
    let arguments = ["batch", model, loads, "--out", out.path().to_str().unwrap()];
    assert_eq!(ferrospan(".".as_ref(), &arguments).status, 0);
    let results = out.path().join("hollow_core_loads/results.csv");
    let text = std::fs::read_to_string(&results).unwrap();
    let (_, last) = text.lines().next().unwrap().split_once("not_checked").unwrap();
    assert!(last.contains("stress_utilisation") && last.contains("long_max_tendon_stress_mpa"));
    for row in read_csv(&results) {
        let kept = 600.0
            - number(&row["prestress_bed_loss_mpa"])
            - number(&row["prestress_time_loss_mpa"]);
        let area =
            number(&row["bars"]) * std::f64::consts::FRAC_PI_4 * number(&row["diameter"]).powi(2);
        close(&row["prestress_final_force_kn"], kept * area / 1e3, 1e-3);
        close(&row["stress_utilisation"], 600.0 / 720.0, 1e-6);
    }
}
