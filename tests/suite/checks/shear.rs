//! Shear and curtailment.

use super::by_hand::{Rectangle, bar_area, level};
use super::members::*;
use crate::support::{assert_refused, assert_warns, close, step, summary};

const FYD: f64 = 500.0 / 1.15;

fn beam_of_500() -> String {
    rectangle(300, 500, EUROCODE, &[bottom(4, 25, 50), top(4, 25, 50)])
}

/// In kN.
fn v_rd_c(sigma_cp: f64) -> f64 {
    Rectangle { b: 300.0, h: 500.0, levels: vec![level(4, 25, 450.0)] }.v_rd_c(30.0, sigma_cp) / 1e3
}

#[test]
fn stirrups_that_are_too_far_apart_or_too_light_do_not_count() {
    close(v_rd_c(0.0), 95.1, 1e-3);
    for stirrups in ["diameter = 12, spacing = 600", "diameter = 6, spacing = 300"] {
        let stirrups = format!("stirrups = [{{ {stirrups}, steel = 'B500B' }}]");
        let beam = ["spans = [4]", "loads = [{ uniform = 75 }]", &stirrups, STRENGTH];
        let found = summary(&member(&beam_of_500(), &beam));
        close(&worst(&found, "shear")["utilisation"], 150.0 / v_rd_c(0.0), 1e-6);
        assert_warns(&found, "do not count");
    }
}

#[test]
fn tension_lowers_the_resistance_and_does_not_stop_the_check() {
    let beam = ["spans = [2]", "loads = [{ at = 1, force = 500 }]", "stirrups = []", STRENGTH];
    let found = summary(&member(&format!("{}\naxial_force = 5", beam_of_500()), &beam));
    close(&worst(&found, "shear")["limit"], v_rd_c(-5e3 / 15e4), 1e-6);
}

#[test]
fn a_support_width_leaves_out_line_loads_but_no_point_load() {
    let shear = |loads: &str| {
        let beam = ["spans = [4]", "support_width = 300", loads, "stirrups = []", STRENGTH];
        utilisation(worst(&summary(&member(&beam_of_500(), &beam)), "shear"))
    };
    // EN 1992-1-1, 6.2.1(8): at d from the face.
    close(shear("loads = [{ uniform = 60 }]"), 60.0 * (2.0 - 0.15 - 0.45) / v_rd_c(0.0), 1e-6);
    close(shear("loads = [{ at = 0.4, force = 100 }]"), 90.0 / v_rd_c(0.0), 1e-6);
    // A support that pulls down gives no relief.
    close(shear("loads = [{ uniform = -60 }]"), 120.0 / v_rd_c(0.0), 1e-6);

    let three = ["spans = [4]", "support_width = [300, 300, 300]", "loads = [{ uniform = 60 }]"];
    assert_refused(&member(&beam_of_500(), &three), "support_width", "for 2 supports");
}

/// Examples V.2.1 and V.1.1 of Krakovsky's guide to SP 52-101-2003, which prints these utilisations.
#[test]
fn the_inclined_sections_of_krakovsky() {
    for (intensity, printed) in [(171.0, 0.903), (133.6, 0.9994)] {
        // Two legs of A400, whose Rsw is 280 MPa.
        let spacing = 280.0 * bar_area(2, 6) / intensity;
        let stirrups =
            format!("stirrups = [{{ diameter = 6, spacing = {spacing}, steel = 'A400' }}]");
        let section = rectangle(
            200,
            400,
            "concrete = 'c'\nsteel = 'A500'",
            &[bottom(3, 25, 40), top(3, 20, 40)],
        );
        let model =
            member(&section, &["spans = [5.5]", "loads = [{ uniform = 50 }]", &stirrups, STRENGTH]);
        let concrete = "class = 'B20'\ndesign_strength = 10.35\ndesign_tensile_strength = 0.81";
        let found = summary(&format!("{model}[concretes.c]\n{concrete}"));
        close(&worst(&found, "shear")["utilisation"], printed, 1.5e-3);
    }
}

#[test]
fn high_compression_lowers_the_resistance_of_sp63() {
    let section = rectangle(400, 400, SP63, &[bottom(4, 25, 50), top(4, 25, 50)]);
    let beam = ["spans = [2.2]", "loads = [{ at = 1.1, force = 120 }]", "stirrups = []", STRENGTH];
    let found = summary(&member(&format!("{section}\naxial_force = -3400"), &beam));
    // 8.1.34, and (8.57) at c = 3 h0.
    let phi_n = 5.0 * (1.0 - 3400e3 / (14.5 * 16e4 + 400.0 * bar_area(8, 25)));
    close(step(worst(&found, "shear"), "φn"), phi_n, 1e-6);
    close(&worst(&found, "shear")["limit"], phi_n * 0.5 * 1.05 * 400.0 * 350.0 / 1e3, 1e-6);
}

#[test]
fn a_deep_web_without_stirrups_has_the_resistance_of_the_eurocode_beside_it() {
    let bars = ["{ area = 2800, top = 925 }".to_owned()];
    let section = rectangle(300, 1000, "concrete = 'B60'\nsteel = 'A500'", &bars);
    let beam =
        ["spans = [5.324]", "loads = [{ at = 2.662, force = 480 }]", "stirrups = []", STRENGTH];
    let found = summary(&member(&section, &beam));
    // (8.57), from the support to the load.
    close(&worst(&found, "shear")["limit"], 1.5 * 1.8 * 300.0 * 925.0 * 925.0 / 2662e3, 1e-6);
    assert_warns(&found, "VRd,c");
}

#[test]
fn a_flat_strut_pulls_on_bars_that_are_cut_off() {
    let beam = [
        "spans = [6]",
        "zones = [{ from = 0, to = 0.65, section = 'end' }, { from = 5.35, to = 6, section = 'end' }]",
        "loads = [{ uniform = 125 }]",
        "stirrups = [{ diameter = 10, spacing = 250, steel = 'B500B' }]",
        STRENGTH,
    ];
    let model = member(&rectangle(300, 700, EUROCODE, &[bottom(5, 25, 50)]), &beam);
    let end = rectangle(300, 700, EUROCODE, &[bottom(2, 25, 50)]);
    let found = summary(&format!("{model}[sections.end]\n{end}"));

    // EN 1992-1-1, 9.2.1.3, and the parabola-rectangle, whose centroid is at 99/238 of x.
    let cot = 125.0 * 2350.0 / (0.9 * 650.0 * FYD * bar_area(2, 10) / 250.0);
    let x = 650.0 + 0.45 * 650.0 * cot;
    let force = FYD * bar_area(2, 25);
    let resistance = force * (650.0 - 99.0 / 238.0 * force / (17.0 / 21.0 * 20.0 * 300.0));
    let check = worst(&found, "curtailment");
    close(&check["demand"], 125.0 * x * (6000.0 - x) / 2e6, 1e-4);
    close(&check["limit"], resistance / 1e6, 1e-4);
    assert!(utilisation(worst(&found, "bending")) < 1.0 && found["verdict"] == "fail");
}

#[test]
fn the_weaker_face_counts_from_the_very_point_of_contraflexure() {
    let section = rectangle(400, 400, EUROCODE, &[bottom(4, 12, 40), top(5, 25, 40)]);
    let beam = [
        "spans = [5, 2]",
        "supports = ['pinned', 'pinned', 'free']",
        "loads = [{ uniform = 20 }, { at = 4, force = 30 }]",
        "stirrups = []",
        STRENGTH,
    ];
    // Statics: the left reaction is 48 kN, and M = 48 x - 10 x² - 30 (x - 4) is zero at this x.
    let x = (18.0 + (18.0 * 18.0 + 4800.0_f64).sqrt()) / 20.0;
    // vmin governs.
    let v_rd_c = 0.035 * (1.0 + (200.0 / 360.0_f64).sqrt()).powf(1.5) * 30.0_f64.sqrt() * 144.0;
    let found = summary(&member(&section, &beam));
    close(&worst(&found, "shear")["utilisation"], (20.0 * x - 18.0) / v_rd_c, 1e-3);
}

#[test]
fn the_worst_inclined_section_is_found_where_stirrups_end() {
    let stirrups =
        "stirrups = [{ diameter = 10, spacing = 200, steel = 'A500', from = 0, to = 0.95 },
        { diameter = 12, spacing = 100, steel = 'A500', from = 7.9, to = 8.85 }]";
    let beam = ["spans = [8.85]", "loads = [{ uniform = 16.15 }]", stirrups, STRENGTH];
    let found = summary(&member(&rectangle(250, 400, SP63, &[bottom(4, 32, 50)]), &beam));
    // Over c = 3 h0, stirrups add nothing to Qb once their mean q has fallen to this.
    let q_b = 0.5 * 1.05 * 250.0 * 350.0;
    let q = q_b / (4.0 * q_b / (1.05 * 250.0) + 0.75 * 700.0);
    let far_end = 950.0 + 700.0 * (1.0 - q / (300.0 * bar_area(2, 10) / 200.0));
    close(&worst(&found, "shear")["utilisation"], 16.15 * (4425.0 - far_end) / q_b, 2e-3);
}

#[test]
fn a_web_has_the_strength_of_its_weakest_concrete() {
    let resistance = |section: &str, tables: &str| {
        let beam = ["spans = [4]", "loads = [{ uniform = 30 }]", "stirrups = []", STRENGTH];
        worst(&summary(&(member(section, &beam) + tables)), "shear")["limit"].clone()
    };
    let by_hand = Rectangle { b: 300.0, h: 500.0, levels: vec![level(4, 25, 450.0)] };
    let topped = format!("{}\nregions = [{{ top = 100, concrete = 'C20/25' }}]", beam_of_500());
    close(&resistance(&topped, ""), by_hand.v_rd_c(20.0, 0.0) / 1e3, 1e-6);
    // A measured diagram that peaks at 24 MPa has fck = 24 - 8.
    let measured =
        "[concretes.c]\nclass = 'C30/37'\ndiagram = [[0.0005, 14], [0.002, 24], [0.0035, 24]]";
    close(
        &resistance(&beam_of_500().replace("C30/37", "c"), measured),
        by_hand.v_rd_c(16.0, 0.0) / 1e3,
        1e-6,
    );
}

#[test]
fn a_heavy_patch_beside_a_support_counts_as_a_point_load_would() {
    let shear = |materials: &str, from: f64| {
        let loads = format!("loads = [{{ from = {from}, to = {}, uniform = 10000 }}]", from + 0.05);
        let beam = ["spans = [6]", "support_width = 300", &loads, "stirrups = []", STRENGTH];
        let section = rectangle(300, 500, materials, &[bottom(4, 25, 50)]);
        utilisation(worst(&summary(&member(&section, &beam)), "shear"))
    };
    // Statics, less twice the mean intensity over the 0.1 m that are left of d.
    close(shear(EUROCODE, 0.5), (500.0 * 5.475 / 6.0 - 0.1 * 1000.0 / 6.0) / v_rd_c(0.0), 1e-3);
    // Qb at its greatest, 2.5 Rbt b h0.
    close(shear(SP63, 0.2), 500.0 * 5.775 / 6.0 / (2.5 * 1.05 * 135.0), 1e-3);
}

#[test]
fn an_inclined_section_runs_past_a_soft_spring() {
    let beam = [
        "spans = [0.75, 0.75, 0.75, 0.75]",
        "supports = ['pinned', { spring = 1 }, { spring = 1 }, { spring = 1 }, 'pinned']",
        "loads = [{ at = 1.5, force = 200 }]",
        "stirrups = []",
        STRENGTH,
    ];
    let found = summary(&member(&rectangle(300, 500, SP63, &[bottom(4, 25, 50)]), &beam));
    close(&worst(&found, "shear")["utilisation"], 100.0 / (0.5 * 1.05 * 135.0), 1e-3);
}

#[test]
fn a_tendon_that_carries_the_tension_sets_the_depth_and_is_curtailed_where_it_ends() {
    let beam = [
        "spans = [6]",
        "loads = [{ uniform = 60 }]",
        "stirrups = [{ diameter = 10, spacing = 150, steel = 'B500B' }]",
        STRENGTH,
    ];
    let model = member(&rectangle(300, 600, EUROCODE, &[bottom(2, 12, 40), top(2, 12, 40)]), &beam);
    let with_tendon = |keys: &str| {
        summary(&format!(
            "{model}tendons = [{{ steel = 'Y1860', area = 1000, force = 900, {keys} }}]"
        ))
    };
    let bars = FYD * bar_area(2, 12);
    let tendon = 1000.0 * 0.86 * 1860.0 / 1.15;
    let depth = (bars * 560.0 + tendon * 350.0) / (bars + tendon);
    close(step(worst(&with_tendon("bottom = 250"), "shear"), "d"), depth, 1e-3);
    let short = with_tendon("bottom = 150, from = 0.3, to = 5.7");
    assert!(utilisation(worst(&short, "curtailment")) > 1.0);
}

#[test]
fn strand_is_no_stronger_as_a_stirrup_than_the_strongest_bar() {
    let stirrups = "stirrups = [{ diameter = 8, spacing = 200, steel = 'Y1860' }]";
    let found = summary(&member(
        &beam_of_500(),
        &["spans = [4]", "loads = [{ uniform = 90 }]", stirrups, STRENGTH],
    ));
    close(step(worst(&found, "shear"), "fywd"), 600.0 / 1.15, 1e-6);
}
