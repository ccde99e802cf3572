//! Working out a formula as it is printed, in N and mm.

use serde_json::Value;

use crate::support::number;

pub fn in_base_units(value: f64, unit: &str) -> f64 {
    let scale = match unit {
        "m" | "kN" => 1e3,
        "kN m" => 1e6,
        "1/m" | "mm2/m" => 1e-3,
        _ => 1.0,
    };
    value * scale
}

/// A step's value in N and mm.
pub fn value_of(step: &Value) -> f64 {
    in_base_units(number(&step["value"]), step["unit"].as_str().unwrap())
}

/// Reads a formula as it is printed. Of the symbols that fit, it takes the longest.
pub struct Calculator<'a> {
    /// What has not yet been read.
    pub rest: &'a str,
    /// The steps whose symbols the formula may use.
    pub earlier: &'a [Value],
}

impl Calculator<'_> {
    fn takes(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    pub fn sum(&mut self) -> f64 {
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
            value_of(step)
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
