//! The value of an expression, with the units of its parameters carried through.

use super::expression::{ArithmeticSign, Expression};
use crate::basics::tidy;
use crate::input::syntax::number::{self, Decimals};
use crate::input::syntax::symbols::{Dimension, PhysicalUnit};
use crate::input::syntax::units::Measure;
use crate::input::syntax::{Complaint, Value};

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

impl<'a> Expression<'a> {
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
        Ok(tidy(amount.value / size))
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
