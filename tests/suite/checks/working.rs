//! A checker with a calculator must get each step's value from its formula and the steps before it.

use std::collections::BTreeSet;

use serde_json::Value;

use super::calculator::{Calculator, in_base_units, value_of};
use super::members::{bottom, member, rectangle, top, worst};
use super::random_member::RandomMember;
use crate::life::loading_age::lifted_beam;
use crate::life::{BULB_TEE, GROUTED_BEAM, SP63_SLAB, TOPPED_SLAB, girder, under_thick_topping};
use crate::random::models::{draw_described, draw_with_history};
use crate::support::{analysis, close, number, step, summary};

/// Recomputes the steps of a check, and returns the symbols of those that have a formula.
fn recomputed(check: &Value) -> Vec<&str> {
    let steps = check["working"].as_array().unwrap();
    let mut symbols = Vec::new();
    if steps.iter().any(|step| step["value"].is_null()) {
        return symbols;
    }
    for (index, step) in steps.iter().enumerate() {
        let formula = step["formula"].as_str().unwrap();
        if formula.starts_with("from ") {
            continue;
        }
        let mut calculator = Calculator { rest: formula, earlier: &steps[..index] };
        let value = calculator.sum();
        let printed = value_of(step);
        assert!(calculator.rest.is_empty(), "{step}");
        assert!(
            (value - printed).abs() <= 1e-6 * printed.abs() + 1e-9,
            "{value} for {step} in {check}"
        );
        symbols.push(step["symbol"].as_str().unwrap());
    }
    symbols
}

#[test]
fn every_formula_gives_its_value() {
    let mut kinds = BTreeSet::new();
    let mut symbols = BTreeSet::new();
    for seed in 0..60 {
        // Bars of class A call for the check of redistribution.
        let steel = if seed % 2 == 0 { "B500B" } else { "B500A" };
        let model = RandomMember::draw(seed, false).text().replace("B500B", steel);
        for check in summary(&model)["checks"].as_array().unwrap() {
            for symbol in recomputed(check) {
                kinds.insert(check["kind"].as_str().unwrap().to_owned());
                symbols.insert(symbol.to_owned());
            }
        }
    }
    let expected = [
        "bending",
        "crack_width",
        "curtailment",
        "deflection",
        "redistribution",
        "shear",
        "torsion",
    ];
    assert_eq!(Vec::from_iter(kinds), expected);
    for symbol in ["MRd", "Mult", "qsw", "σs", "σs,l"] {
        assert!(symbols.contains(symbol), "{symbol} is never worked out");
    }
}

fn prestressed_members() -> impl Iterator<Item = String> {
    let exposed = [TOPPED_SLAB, GROUTED_BEAM].map(|model| format!("{model}exposure = 'XC3'"));
    let cracked = SP63_SLAB.replace("uniform = 4", "uniform = 8");
    let withheld = [girder(18.0, 20.0, 14), under_thick_topping()];
    exposed
        .into_iter()
        .chain([cracked, BULB_TEE.into(), lifted_beam()])
        .chain(withheld)
        .chain((0..6).map(|seed| draw_with_history(seed).text))
}

#[test]
fn every_formula_of_a_prestressed_member_gives_its_value() {
    let mut symbols = BTreeSet::new();
    for model in prestressed_members() {
        for check in summary(&model)["checks"].as_array().unwrap() {
            symbols.extend(recomputed(check).into_iter().map(str::to_owned));
        }
    }
    for symbol in
        ["σpm0", "σc", "σct", "σcp", "σlim", "ξ1", "wk", "acrc", "VRd,c", "Qb", "MRd", "Mult"]
    {
        assert!(symbols.contains(symbol), "{symbol} is never worked out");
    }
}

fn described_members() -> impl Iterator<Item = String> {
    (0..10).map(|seed| draw_described(seed).text)
}

#[test]
fn every_formula_of_detailing_gives_its_value() {
    let mut symbols = BTreeSet::new();
    for model in described_members() {
        for check in summary(&model)["checks"].as_array().unwrap() {
            symbols.extend(recomputed(check).into_iter().map(str::to_owned));
        }
    }
    for symbol in ["As,min", "As,max", "lb", "lbd", "lreq", "FE"] {
        assert!(symbols.contains(symbol), "{symbol} is never worked out");
    }
}

/// The check of bending in a simple span of a section.
fn bending(section: &str, beam: &str) -> Value {
    let lines = ["spans = [8]", "combinations = [{ name = 'uls', state = 'strength' }]", beam];
    worst(&summary(&member(section, &lines)), "bending").clone()
}

#[test]
fn the_steps_to_a_resistance_are_those_of_the_parabola_and_rectangle() {
    let section = rectangle(300, 600, "concrete = 'C30/37'\nsteel = 'B500B'", &[bottom(4, 25, 50)]);
    let check = bending(&section, "loads = [{ uniform = 20 }]");
    // Closed form: the block is 17/21 full, with its resultant at 99/238 of its depth.
    let force = std::f64::consts::PI * 625.0 * 500.0 / 1.15;
    let x = force / (17.0 / 21.0 * 20.0 * 300.0);
    let expected = [
        ("εc", 0.0035),
        ("xu", x),
        ("ω", 17.0 / 21.0),
        ("yc", 99.0 / 238.0 * x),
        ("Fc", force / 1e3),
        ("MRd", force * (550.0 - 99.0 / 238.0 * x) / 1e6),
    ];
    for (symbol, value) in expected {
        close(step(&check, symbol), value, 1e-4);
    }
}

#[test]
fn inner_forces_balance_and_give_the_resistance_for_any_shape_axial_force_and_tendon() {
    let many: Vec<String> = (0..15).map(|row| bottom(2, 12, 40 + 35 * row)).collect();
    let few = [bottom(3, 20, 50), top(2, 16, 50)];
    let sections = [
        rectangle(300, 600, "", &many),
        rectangle(300, 600, "deduct_bars = true", &few),
        rectangle(900, 600, "top_flange = 60\nweb = 250", &few).replace("rectangle", "tee"),
    ];
    let codes = [
        ("C30/37", "B500B", "Y1860", ["Fc", "ΣFs", "MRd"]),
        ("B30", "A500", "K1500", ["Nb", "ΣNs", "Mult"]),
    ];
    for (concrete, bars, strand, [compression, tension, resistance]) in codes {
        let path = "profile = 'harped', points = [[0, 300], [4, 150], [8, 300]]";
        let tendon =
            format!("tendons = [{{ steel = '{strand}', area = 300, force = 250, {path} }}]");
        let materials = format!("concrete = '{concrete}'\nsteel = '{bars}'");
        for section in &sections {
            for (axial_force, tendon) in [(0.0, ""), (150.0, ""), (-2000.0, ""), (0.0, &tendon)] {
                for load in [10, -10] {
                    let keys = format!("{section}\n{materials}\naxial_force = {axial_force}");
                    let check =
                        bending(&keys, &format!("loads = [{{ uniform = {load} }}]\n{tendon}"));
                    assert!(recomputed(&check).contains(&resistance), "{keys}\n{check}");
                    close(step(&check, tension) - axial_force, step(&check, compression), 1e-5);
                    // Statics: q x (L − x)/2 reaches the resistance. Load factors are good to 0.5 %.
                    let x = number(&check["x_m"]);
                    close(step(&check, resistance), 5.0 * x * (8.0 - x) * step(&check, "λ"), 5e-3);
                }
            }
        }
    }
}

/// An equation of the page as a calculator takes it.
fn keyed_in(html: &str) -> String {
    html.replace("·10<sup>−3</sup>", "·0.001").replace("<sup>", "^(").replace("</sup>", ")")
}

#[test]
fn the_printed_numbers_give_the_printed_result_and_every_step_has_a_meaning() {
    let mut equations = 0;
    let members =
        (0..24).map(|seed| RandomMember::draw(seed, false).text().replace("B500B", "B500A"));
    for model in members.chain(prestressed_members()).chain(described_members()) {
        let folder = tempfile::tempdir().unwrap();
        let mut options = ferrospan::report::Options::default();
        options.plots = false;
        ferrospan::report::write(&analysis(&model), folder.path(), &options).unwrap();
        let html = std::fs::read_to_string(folder.path().join("report.html")).unwrap();
        let tables = html.split("<table class=\"working\">").skip(1);
        for row in tables.flat_map(|table| table.split("</table>").next().unwrap().lines()) {
            let cells: Vec<&str> = row.trim_start_matches("<tr><td>").split("</td><td>").collect();
            assert!(!cells[0].is_empty(), "no meaning in {row}");
            let parts: Vec<&str> = cells[1].split(" = ").collect();
            let [_, _, numbers, result] = parts[..] else { continue };
            let (digits, unit) = result.split_once(' ').unwrap_or((result, ""));
            let Ok(value) = digits.parse::<f64>() else { continue };
            let printed = in_base_units(value, &unit.replace('²', "2").replace('⁴', "4"));
            let value = Calculator { rest: &keyed_in(numbers), earlier: &[] }.sum();
            // The result is rounded to four digits, and its numbers are to give it within 1e-3.
            assert!((value - printed).abs() <= 2e-3 * printed.abs() + 1e-9, "{value} for {row}");
            equations += 1;
        }
    }
    assert!(equations > 300, "{equations}");
}
