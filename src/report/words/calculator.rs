//! Works out the formula of a step as a checker would, to learn how many digits its numbers need.

/// The value of a formula whose symbols stand in braces. `None` if it cannot be read.
pub(super) fn evaluate(formula: &str, value_of: &dyn Fn(&str) -> Option<f64>) -> Option<f64> {
    let mut reader = FormulaReader { rest: formula, value_of };
    reader.sum().filter(|_| reader.rest.is_empty())
}

struct FormulaReader<'a> {
    rest: &'a str,
    value_of: &'a dyn Fn(&str) -> Option<f64>,
}

impl FormulaReader<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut sum = self.product()?;
        loop {
            if self.takes("+") {
                sum += self.product()?;
            } else if self.takes("−") {
                sum -= self.product()?;
            } else {
                return Some(sum);
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.power()?;
        loop {
            if self.takes("·") {
                product *= self.power()?;
            } else if self.takes("/") {
                product /= self.power()?;
            } else {
                return Some(product);
            }
        }
    }

    fn power(&mut self) -> Option<f64> {
        let base = self.operand()?;
        Some(if self.takes("^") { base.powf(self.operand()?) } else { base })
    }

    fn operand(&mut self) -> Option<f64> {
        if self.takes("{") {
            let (symbol, rest) = self.rest.split_once('}')?;
            self.rest = rest;
            (self.value_of)(symbol)
        } else if self.takes("min(") {
            self.bracketed(f64::min)
        } else if self.takes("max(") || self.takes("(") {
            self.bracketed(f64::max)
        } else if self.takes("√") {
            Some(self.operand()?.sqrt())
        } else if self.takes("-") {
            Some(-self.operand()?)
        } else {
            let text = self.rest.trim_start();
            self.rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || ".e-".contains(c));
            text[..text.len() - self.rest.len()].parse().ok()
        }
    }

    /// One sum as far as the closing bracket, or a choice among several.
    fn bracketed(&mut self, choose: fn(f64, f64) -> f64) -> Option<f64> {
        let mut chosen = self.sum()?;
        while self.takes(",") {
            chosen = choose(chosen, self.sum()?);
        }
        self.takes(")").then_some(chosen)
    }
}
