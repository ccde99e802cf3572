//! A step of a check's working, with its numbers put in.

use super::labels;
use crate::codes::Step;
use crate::report::numbers::shown;

/// A value with its unit.
pub(crate) fn quantity(step: &Step) -> String {
    match step.unit.express(step.value) {
        value if value.is_finite() => {
            format!("{} {}", shown(value), labels::unit(step.unit)).trim_end().into()
        }
        _ => "unbounded".into(),
    }
}

/// A step's formula with each symbol replaced by the latest value that it had in the `earlier` steps.
pub(crate) fn substituted(step: &Step, earlier: &[Step]) -> String {
    let mut parts = step.formula.unwrap_or_default().split('{');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for (symbol, rest) in parts.filter_map(|part| part.split_once('}')) {
        let value =
            earlier.iter().rfind(|known| known.symbol == symbol).map_or(symbol.into(), quantity);
        let is_bound = text.ends_with(['/', '√']) || rest.starts_with('^');
        let needs_brackets = value.starts_with('-') || is_bound && value.contains(' ');
        text += &if needs_brackets { format!("({value}){rest}") } else { value + rest };
    }
    text
}
