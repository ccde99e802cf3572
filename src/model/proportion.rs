//! The value to blame when a model cannot be analysed.
//!
//! An absurd size is not refused as it is read, since many can be solved: a spring may be as good
//! as rigid. It is named once a solver has failed.

use std::fmt::Display;

use super::checked::{Model, typed_tree};
use super::format::FILE;
use crate::basics::tidy;
use crate::input::InputError;
use crate::input::syntax::Field;

/// A quantity of the file that is beyond those of any real member.
struct AbsurdValue<'a> {
    field: Field<'a>,
    /// In its usual unit.
    value: f64,
    unit: &'static str,
    /// How many times it is too large or too small.
    excess: f64,
}

impl Model {
    /// The line of the most absurd value, if there is one, as the cause of a `failure`.
    pub(crate) fn out_of_proportion(&self, failure: impl Display) -> Option<InputError> {
        let tree = typed_tree(&self.source, &self.parameters).ok()?;
        let AbsurdValue { field, value, unit, .. } = most_absurd(Field::root(&FILE, &tree))?;
        let quantity = format!("{:e} {unit}", tidy(value));
        let fault = field.fault(
            format!("`{}` of {} is out of all proportion", field.name, quantity.trim()),
            format!("check it and its unit. The analysis stopped at {failure}"),
        );
        Some(self.source.locate(fault))
    }
}

fn most_absurd(field: Field) -> Option<AbsurdValue> {
    if let Some(measure) = field.measure() {
        let value = field.number().ok()? / measure.usual_size();
        let excess = measure.excess(value);
        return (excess > 1.0).then_some(AbsurdValue { field, value, unit: measure.unit, excess });
    }
    let within = field.list().unwrap_or_else(|_| field.children());
    within.into_iter().filter_map(most_absurd).max_by(|a, b| a.excess.total_cmp(&b.excess))
}
