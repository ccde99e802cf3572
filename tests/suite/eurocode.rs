//! Sections and beams under Eurocode 2: against structuralcodes, a closed form and laboratory tests.

use serde_json::Value;

use crate::checks::by_hand::{ES, Level, Rectangle};
use crate::support::*;

/// The strength state of a section with B500B bars.
fn strength(body: &str) -> Value {
    summary(&format!("[sections.s]\nsteel = 'B500B'\n{body}"))["sections"]["s"]["strength"].clone()
}

/// structuralcodes 0.7.2, by `benches/references.py`.
#[test]
fn sections_against_structuralcodes() {
    let tee = strength(
        "shape = 'tee'\nwidth = 1200\nheight = 550\ntop_flange = 120\nweb = 250\nconcrete = 'C30/37'
         bars = [{ count = 3, diameter = 32, bottom = 50 }, { count = 4, diameter = 20, top = 50 }]",
    );
    close(&tee["sagging"]["ultimate_moment_knm"], 500.738, 1e-4);
    close(&tee["hogging"]["ultimate_moment_knm"], 251.945, 1e-4);

    // structuralcodes cuts a parabola whose power is not 2 into straight pieces, which costs about 0.1 %.
    let strong_box = strength(
        "shape = 'box'\nwidth = 1200\nheight = 800\ntop_flange = 150\nbottom_flange = 150\nweb = 200
         concrete = 'C60/75'\naxial_force = -4000
         bars = [{ count = 4, diameter = 32, bottom = 60 }, { count = 2, diameter = 20, top = 60 }]",
    );
    close(&strong_box["sagging"]["ultimate_moment_knm"], 2318.268, 2e-3);
    close(&strong_box["hogging"]["ultimate_moment_knm"], 1617.289, 2e-3);

    let circle = strength(
        "shape = 'circle'\ndiameter = 600\nconcrete = 'C40/50'\naxial_force = -2000
         bars = [{ count = 8, diameter = 25, around = 55 }]",
    );
    close(&circle["sagging"]["ultimate_moment_knm"], 634.025, 1e-4);
    close(&circle["hogging"]["ultimate_moment_knm"], 634.025, 1e-4);
}

/// Closed form: with linear concrete, κ = ζ M/EI2 + (1 - ζ) M/EI1 under a constant moment.
#[test]
fn tension_stiffening() {
    let results = summary(
        "code = 'en1992'\n[concretes.c]\ndiagram = [[0.0035, 105]]\ntensile_strength = 3
         [sections.s]\nshape = 'rectangle'\nwidth = 300\nheight = 500\nconcrete = 'c'\nsteel = 'B500B'\nbars = [{ area = 1500, bottom = 50 }]
         [beam]\nspans = [4]\nsection = 's'\nloads = [{ at = 0, couple = 90 }, { at = 4, couple = -90 }]",
    );
    let section =
        Rectangle { b: 300.0, h: 500.0, levels: vec![Level { area: 1500.0, depth: 450.0 }] };
    let ratio = ES / 30e3;
    let zeta = 1.0 - (3.0 * section.section_modulus(ratio) / 90e6).powi(2);
    let flexibility =
        zeta / section.cracked(ratio).inertia + (1.0 - zeta) / section.uncracked(ratio).inertia;
    let curvature = 90e6 / 30e3 * flexibility;
    close(
        &results["beam"]["combinations"]["service"]["max_deflection_mm"],
        curvature * 4000.0 * 4000.0 / 8.0,
        1e-3,
    );
}

/// A simple span under two equal forces, each a shear span from its support. `load` is their sum.
fn four_point_bending(beam: &CsvRow, load: f64) -> Value {
    let span = number(&beam["span"]);
    let shear_span = number(&beam["shear_span"]);
    service(&format!(
        "code = 'en1992'\n[concretes.c]\nstrength = {fc}\n[steels.s]\nstrength = {fy}
         [sections.s]\nshape = 'rectangle'\nwidth = {width}\nheight = {height}\nconcrete = 'c'\nsteel = 's'
         bars = [{{ area = {lower_area}, bottom = {lower_z} }}, {{ area = {upper_area}, bottom = {upper_z} }}]
         [beam]\nspans = [{span}]\nsection = 's'
         loads = [{{ at = {shear_span}, force = {force} }}, {{ at = {second_x}, force = {force} }}]",
        fc = beam["fc"],
        fy = beam["fy"],
        width = beam["width"],
        height = beam["height"],
        lower_area = beam["lower_area"],
        lower_z = beam["lower_z"],
        upper_area = beam["upper_area"],
        upper_z = beam["upper_z"],
        force = load / 2.0,
        second_x = span - shear_span,
    ))
}

/// Measured by Almusallam (1997) and by Hong and co-authors (2011), as digitised in the bmcs_beam project.
#[test]
fn laboratory_beams() {
    let beams = cases(
        "beam,       width, height, lower_area, lower_z, upper_area, upper_z, fc,   fy,    span, shear_span, peak_kn
         Almusallam, 200,   210,    461.8,      50,       30.7,      160,     31.3, 553,   2.7,  1.25,        55.6
         ALII,       250,   400,    599.3,      47.5,    142.7,      352.5,   27,   524.5, 3.6,  1.5,        149.9
         AMIII,      250,   400,    863.7,      47.5,    142.7,      352.5,   34,   524.5, 3.6,  1.5,        196.2",
    );
    let readings = cases(
        "beam,       load_kn, deflection_mm
         Almusallam,  28,      8.06
         Almusallam,  39,     11.82
         ALII,        75,      6.17
         ALII,       105,      9.24
         AMIII,       98,      7.82
         AMIII,      137,     11.56",
    );
    // The manual's two rows, of computed over measured.
    let mut deflection_cells = Vec::new();
    let mut peak_cells = Vec::new();
    for beam in &beams {
        let mut deflection_ratios = Vec::new();
        let mut peak_ratios = Vec::new();
        for reading in readings.iter().filter(|reading| reading["beam"] == beam["beam"]) {
            let load = number(&reading["load_kn"]);
            let result = four_point_bending(beam, load);
            let deflection_ratio =
                number(&result["max_deflection_mm"]) / number(&reading["deflection_mm"]);
            let peak_ratio = number(&result["limit_factor"]) * load / number(&beam["peak_kn"]);
            close(deflection_ratio, 1.0, 0.25);
            close(peak_ratio, 1.0, 0.12);
            deflection_ratios.push(format!("{deflection_ratio:.2}"));
            peak_ratios.push(format!("{peak_ratio:.2}"));
        }
        deflection_cells.push(deflection_ratios.join(", "));
        // Every reading of a beam must lead to the same peak load.
        peak_ratios.dedup();
        peak_cells.push(peak_ratios.join(", "));
    }
    assert_in_manual(&format!("of the peak load | {} |", deflection_cells.join(" | ")));
    assert_in_manual(&format!("| Peak load | {} |", peak_cells.join(" | ")));
}
