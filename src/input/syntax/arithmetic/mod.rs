//! Arithmetic on numbers and parameters: `+ - * /` and brackets, with any units carried through.

mod evaluation;
mod expression;
mod parser;

pub(crate) use evaluation::Miscalculation;
pub(crate) use expression::Expression;
pub(crate) use parser::names_in;
