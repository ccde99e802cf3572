//! From text to an expression, by recursive descent.

use super::expression::{ArithmeticSign, Expression};
use crate::input::syntax::Complaint;
use crate::input::syntax::number::{self, Decimals};

const MOST_LETTERS: usize = 200;
const MOST_BRACKETS: usize = 20;
const GRAMMAR: &str = "use + - * /, brackets, plain numbers and parameters written $name";

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The names that follow each `$` of a text.
pub(crate) fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split('$').skip(1).filter_map(|rest| rest.split(|letter| !is_in_name(letter)).next())
}

impl<'a> Expression<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Self, Complaint> {
        if text.chars().nth(MOST_LETTERS).is_some() {
            let cause = format!("this arithmetic has more than {MOST_LETTERS} letters");
            return Err(Complaint::new(cause, "shorten it"));
        }
        let mut parser = ExpressionParser { text, rest: text, depth: 0 };
        let expression = parser.sum()?;
        if parser.rest.trim().is_empty() { Ok(expression) } else { Err(parser.stuck()) }
    }
}

struct ExpressionParser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
}

impl<'a> ExpressionParser<'a> {
    fn takes(&mut self, signs: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(signs).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|letter| !test(letter)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn stuck(&self) -> Complaint {
        let cause = match self.rest.trim() {
            "" => format!("the arithmetic \"{}\" is not complete", self.text),
            rest => format!("the arithmetic \"{}\" cannot be read from \"{rest}\" on", self.text),
        };
        Complaint::new(cause, GRAMMAR)
    }

    fn sum(&mut self) -> Result<Expression<'a>, Complaint> {
        let mut sum = self.product()?;
        loop {
            let operator = if self.takes(&['+']) {
                ArithmeticSign::Add
            } else if self.takes(&['-', '−']) {
                ArithmeticSign::Subtract
            } else {
                return Ok(sum);
            };
            sum = operation(operator, sum, self.product()?);
        }
    }

    fn product(&mut self) -> Result<Expression<'a>, Complaint> {
        let mut product = self.signed()?;
        loop {
            let operator = if self.takes(&['*', '×', '·']) {
                ArithmeticSign::Multiply
            } else if self.takes(&['/']) {
                ArithmeticSign::Divide
            } else {
                return Ok(product);
            };
            product = operation(operator, product, self.signed()?);
        }
    }

    fn signed(&mut self) -> Result<Expression<'a>, Complaint> {
        if self.takes(&['-', '−']) {
            let zero = Expression::Number { value: 0.0, digits: "0" };
            return Ok(operation(ArithmeticSign::Subtract, zero, self.operand()?));
        }
        self.takes(&['+']);
        self.operand()
    }

    fn operand(&mut self) -> Result<Expression<'a>, Complaint> {
        if self.takes(&['(']) {
            return self.bracketed();
        }
        if self.takes(&['$']) {
            let name = self.take_while(is_in_name);
            return if name.is_empty() {
                Err(self.stuck())
            } else {
                Ok(Expression::Parameter(name))
            };
        }
        self.rest = self.rest.trim_start();
        let start = self.rest;
        let is_in_number = |letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ',');
        if self.take_while(is_in_number).is_empty() {
            return Err(self.stuck());
        }
        if let Some(exponent) = self.rest.strip_prefix(['e', 'E']) {
            self.rest = exponent.strip_prefix(['-', '+']).unwrap_or(exponent);
            self.take_while(is_in_number);
        }
        let digits = &start[..start.len() - self.rest.len()];
        let value =
            number::parse(digits, Decimals::Typed).map_err(|error| error.explain(digits))?;
        Ok(Expression::Number { value, digits })
    }

    fn bracketed(&mut self) -> Result<Expression<'a>, Complaint> {
        self.depth += 1;
        if self.depth > MOST_BRACKETS {
            let cause = format!("this arithmetic has more than {MOST_BRACKETS} levels of brackets");
            return Err(Complaint::new(cause, "write it with fewer"));
        }
        let inner = self.sum()?;
        self.depth -= 1;
        if self.takes(&[')']) { Ok(inner) } else { Err(self.stuck()) }
    }
}

fn operation<'a>(
    operator: ArithmeticSign,
    left: Expression<'a>,
    right: Expression<'a>,
) -> Expression<'a> {
    Expression::Operation { operator, left: Box::new(left), right: Box::new(right) }
}
