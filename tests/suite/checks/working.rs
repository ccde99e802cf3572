//! A checker with a calculator must get each step's value from its formula and the steps before it.

use std::collections::BTreeSet;

use serde_json::Value;

use super::properties::RandomMember;
use crate::support::{analysis, number, summary};

/// A step's value in N and mm.
fn in_base_units(step: &Value) -> f64 {
    let scale = match step["unit"].as_str().unwrap() {
        "m" | "kN" => 1e3,
        "kN m" => 1e6,
        "1/m" | "mm2/m" => 1e-3,
        _ => 1.0,
    };
    number(&step["value"]) * scale
}

/// Reads a formula as it is printed. Of the symbols that fit, it takes the longest.
struct Calculator<'a> {
    rest: &'a str,
    earlier: &'a [Value],
}

impl Calculator<'_> {
    fn takes(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            if self.takes(" + ") {
                value += self.product();
            } else if self.takes(" − ") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            if self.takes("·") {
                value *= self.power();
            } else if self.takes("/") {
                value /= self.power();
            } else {
                return value;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.operand();
        if self.takes("^") { base.powf(self.operand()) } else { base }
    }

    fn arguments(&mut self) -> Vec<f64> {
        let mut values = vec![self.sum()];
        while self.takes(", ") {
            values.push(self.sum());
        }
        assert!(self.takes(")"), "no bracket at {}", self.rest);
        values
    }

    fn operand(&mut self) -> f64 {
        let symbol = |step: &Value| step["symbol"].as_str().unwrap().to_owned();
        let fitting = self.earlier.iter().filter(|step| self.rest.starts_with(&symbol(step)));
        if self.takes("min(") {
            self.arguments().into_iter().fold(f64::INFINITY, f64::min)
        } else if self.takes("max(") {
            self.arguments().into_iter().fold(f64::NEG_INFINITY, f64::max)
        } else if let Some(step) = fitting.max_by_key(|step| symbol(step).len()) {
            self.takes(&symbol(step));
            in_base_units(step)
        } else if self.takes("(") {
            self.arguments()[0]
        } else if self.takes("-") {
            -self.operand()
        } else if self.takes("√") {
            self.operand().sqrt()
        } else {
            let end = self.rest.find(|letter: char| {
                !letter.is_ascii_digit() && !['.', 'e', '-'].contains(&letter)
            });
            let (digits, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
            self.rest = rest;
            digits.parse().unwrap_or_else(|_| panic!("no symbol or number at {rest}"))
        }
    }
}

#[test]
fn every_formula_gives_its_value() {
    let mut kinds = BTreeSet::new();
    for seed in 0..60 {
        // Bars of class A call for the check of redistribution.
        let steel = if seed % 2 == 0 { "B500B" } else { "B500A" };
        let model = RandomMember::draw(seed, false).text().replace("B500B", steel);
        for check in summary(&model)["checks"].as_array().unwrap() {
            let steps = check["working"].as_array().unwrap();
            if steps.iter().any(|step| step["value"].is_null()) {
                continue;
            }
            for (index, step) in steps.iter().enumerate() {
                let formula = step["formula"].as_str().unwrap();
                if formula.starts_with("from ") {
                    continue;
                }
                let mut calculator = Calculator { rest: formula, earlier: &steps[..index] };
                let value = calculator.sum();
                let printed = in_base_units(step);
                assert!(calculator.rest.is_empty(), "{step}");
                assert!(
                    (value - printed).abs() <= 1e-6 * printed.abs() + 1e-9,
                    "seed {seed}: {value} for {step}"
                );
                kinds.insert(check["kind"].as_str().unwrap().to_owned());
            }
        }
    }
    let expected =
        ["crack_width", "curtailment", "deflection", "redistribution", "shear", "torsion"];
    assert_eq!(Vec::from_iter(kinds), expected);
}

/// An equation of the page as a calculator takes it.
fn keyed_in(html: &str) -> String {
    html.replace("·10<sup>−3</sup>", "·0.001").replace("<sup>", "^(").replace("</sup>", ")")
}

#[test]
fn the_printed_numbers_give_the_printed_result_and_every_step_has_a_meaning() {
    let mut equations = 0;
    for seed in 0..24 {
        let folder = tempfile::tempdir().unwrap();
        let mut options = ferrospan::report::Options::default();
        options.plots = false;
        let model = RandomMember::draw(seed, false).text().replace("B500B", "B500A");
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
            let printed = in_base_units(
                &serde_json::json!({ "value": value, "unit": unit.replace('²', "2") }),
            );
            let value = Calculator { rest: &keyed_in(numbers), earlier: &[] }.sum();
            // Each number has four digits, and a difference of two loses some of them.
            let tolerance = if numbers.contains(" − ") { 2e-2 } else { 3e-3 };
            assert!(
                (value - printed).abs() <= tolerance * printed.abs() + 1e-9,
                "{value} for {row}"
            );
            equations += 1;
        }
    }
    assert!(equations > 300, "{equations}");
}
