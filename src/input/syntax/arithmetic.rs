//! Arithmetic on numbers and parameters: `+ - * /` and brackets, with any units carried through.

use super::number::{self, Decimals};
use super::symbols::{Dimension, PhysicalUnit};
use super::units::Measure;
use super::{Complaint, Value};

const MOST_LETTERS: usize = 200;
const MOST_BRACKETS: usize = 20;
const GRAMMAR: &str = "use + - * /, brackets, plain numbers and parameters written $name";

/// An expression, as a tree.
#[derive(Debug, Clone)]
pub(crate) enum Expression<'a> {
    Number { value: f64, digits: &'a str },
    Parameter(&'a str),
    Operation { operator: ArithmeticSign, left: Box<Self>, right: Box<Self> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArithmeticSign {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// Why an expression has no value.
#[derive(Debug)]
pub(crate) struct Miscalculation<'a> {
    pub complaint: Complaint,
    /// The parameter that is likeliest to be at fault.
    pub parameter: Option<&'a str>,
}

/// The value of a part of an expression.
#[derive(Clone, Copy)]
struct Amount<'a> {
    /// In N and m, as far as its operands have units.
    value: f64,
    dimension: Dimension,
    /// A parameter in it that has a unit.
    with_unit: Option<&'a str>,
    /// Operands in it that have none.
    bare_parameter: Option<&'a str>,
    bare_number: Option<&'a str>,
}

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

    /// Whether some parameter in it passes a test.
    pub(crate) fn uses(&self, test: &impl Fn(&str) -> bool) -> bool {
        match self {
            Self::Number { .. } => false,
            Self::Parameter(name) => test(name),
            Self::Operation { left, right, .. } => left.uses(test) || right.uses(test),
        }
    }

    /// Whether a term with an empty parameter is added to one whose parameters are all given.
    pub(crate) fn adds_empty_to_given(&self, is_empty: &impl Fn(&str) -> bool) -> bool {
        let Self::Operation { operator, left, right } = self else { return false };
        let is_given = |term: &Self| term.uses(&|_| true) && !term.uses(is_empty);
        matches!(operator, ArithmeticSign::Add | ArithmeticSign::Subtract)
            && self.uses(is_empty)
            && (is_given(left) || is_given(right))
            || left.adds_empty_to_given(is_empty)
            || right.adds_empty_to_given(is_empty)
    }

    /// The value in the usual unit of a `measure`.
    pub(crate) fn evaluate<'v>(
        &self,
        measure: &Measure,
        value_of: &impl Fn(&str) -> &'v Value,
    ) -> Result<f64, Miscalculation<'a>> {
        let amount = self.amount(value_of)?;
        if amount.with_unit.is_some() && amount.dimension != measure.dimension() {
            return Err(amount.mismatch(&format!("the result is not in units of {}", measure.what)));
        }
        let size = if amount.with_unit.is_some() { measure.usual_size() } else { 1.0 };
        Ok(crate::basics::tidy(amount.value / size))
    }

    fn amount<'v>(
        &self,
        value_of: &impl Fn(&str) -> &'v Value,
    ) -> Result<Amount<'a>, Miscalculation<'a>> {
        match self {
            Self::Number { value, digits } => {
                Ok(Amount { bare_number: Some(digits), ..Amount::bare(*value) })
            }
            Self::Parameter(name) => Amount::of_parameter(name, value_of(name)),
            Self::Operation { operator, left, right } => {
                left.amount(value_of)?.combined(*operator, right.amount(value_of)?)
            }
        }
    }
}

impl<'a> Amount<'a> {
    fn bare(value: f64) -> Self {
        let dimension = Dimension::default();
        Self { value, dimension, with_unit: None, bare_parameter: None, bare_number: None }
    }

    fn of_parameter(name: &'a str, value: &Value) -> Result<Self, Miscalculation<'a>> {
        let bare = |value: f64| Self { bare_parameter: Some(name), ..Self::bare(value) };
        let of_text = |text: &str| {
            let written = number::split_unit(text);
            let value = number::parse(written.digits, Decimals::Typed).ok()?;
            if written.unit.is_empty() {
                return Some(bare(value));
            }
            let PhysicalUnit { size, dimension } = PhysicalUnit::parse(written.unit)?;
            Some(Self { dimension, with_unit: Some(name), ..Self::bare(value * size) })
        };
        let amount = match value {
            Value::Number(value) => Some(bare(*value)),
            Value::Text(text) => of_text(text),
            _ => None,
        };
        amount.filter(|amount| amount.value.is_finite()).ok_or_else(|| Miscalculation {
            complaint: Complaint::new(
                format!("`${name}` is not a single number"),
                "give it one number, with a known unit or with none",
            ),
            parameter: Some(name),
        })
    }

    fn combined(self, operator: ArithmeticSign, other: Self) -> Result<Self, Miscalculation<'a>> {
        let mut result = Self {
            with_unit: self.with_unit.or(other.with_unit),
            bare_parameter: self.bare_parameter.or(other.bare_parameter),
            bare_number: self.bare_number.or(other.bare_number),
            ..self
        };
        match operator {
            ArithmeticSign::Add | ArithmeticSign::Subtract => {
                // Nothing is nothing in any unit.
                let is_nothing = |term: Self| term.value == 0.0 && term.with_unit.is_none();
                if is_nothing(self) {
                    result.dimension = other.dimension;
                } else if self.dimension != other.dimension && !is_nothing(other) {
                    let lacks_unit =
                        [self, other].into_iter().find(|term| term.with_unit.is_none());
                    let culprit = lacks_unit.unwrap_or(result);
                    let culprit = Self { with_unit: result.with_unit, ..culprit };
                    return Err(culprit.mismatch("the terms of a sum are not in the same units"));
                }
                result.value +=
                    if operator == ArithmeticSign::Add { other.value } else { -other.value };
            }
            ArithmeticSign::Multiply => {
                result.value *= other.value;
                result.dimension = self.dimension.times(other.dimension, 1);
            }
            ArithmeticSign::Divide => {
                result.value /= other.value;
                result.dimension = self.dimension.times(other.dimension, -1);
            }
        }
        if result.value.is_finite() {
            return Ok(result);
        }
        Err(Miscalculation {
            complaint: Complaint::new("it divides by zero, or overflows", "check its operands"),
            parameter: other.bare_parameter.or(other.with_unit),
        })
    }

    fn mismatch(self, what: &str) -> Miscalculation<'a> {
        let unit = self.with_unit.unwrap_or_default();
        let complaint = match (self.bare_parameter, self.bare_number) {
            (Some(name), _) => Complaint::new(
                format!("{what}: `${unit}` has a unit, and `${name}` has none"),
                format!("give `{name}` its unit too, in its heading, its cell or its default"),
            ),
            (None, Some(digits)) => Complaint::new(
                format!("{what}: `${unit}` has a unit, and `{digits}` has none"),
                format!(
                    "make {digits} a parameter whose default has a unit, or give `{unit}` none"
                ),
            ),
            (None, None) => Complaint::new(what, "check the unit of each parameter in it"),
        };
        Miscalculation { complaint, parameter: self.with_unit }
    }
}

/// Recursive descent.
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
