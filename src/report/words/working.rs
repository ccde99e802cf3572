//! The steps of a check as they are printed, with their numbers put in.

use super::{labels, terms};
use crate::checks::Check;
use crate::codes::{Basis, Step, Unit};
use crate::report::document::WorkedLine;
use crate::report::numbers::{short, shown_ratio};
use crate::report::wording::{Wording, say};

pub(crate) fn lines(check: &Check) -> Vec<WorkedLine> {
    let line = |(index, step): (usize, &Step)| WorkedLine {
        meaning: terms::meaning(check.subject.kind(), step.symbol),
        symbol: Wording::verbatim(typeset(step.symbol)),
        formula: filled(step, |symbol, _| Wording::verbatim(typeset(symbol))),
        numbers: filled(step, |symbol, is_bound| put_in(&check.working[..index], symbol, is_bound)),
        result: quantity(step.value, step.unit),
        clause: clause(step.basis),
    };
    check.working.iter().enumerate().map(line).collect()
}

/// A clause that no open implementation or worked example confirms has a dagger.
pub(crate) fn clause(basis: Basis) -> Wording {
    let dagger = if basis.is_from_memory() { " †" } else { "" };
    match basis {
        Basis::DeflectionLimit | Basis::OverhangLimit => say!("the given limit", "заданный предел"),
        _ => labels::basis(basis) + Wording::verbatim(dagger),
    }
}

/// A value in m, N and Pa, shown in a unit.
pub(crate) fn quantity(value: f64, unit: Unit) -> Wording {
    let is_factor = matches!(unit, Unit::TimesLoads | Unit::TimesActions | Unit::TimesForce);
    match unit.express(value) {
        value if !value.is_finite() => say!("unbounded", "не ограничено"),
        value if unit == Unit::Ratio => short(value),
        // A factor that decides a check must not be rounded to 1.
        value if is_factor && value != 1.0 && (value - 1.0).abs() < 1e-3 => {
            say!(alike "{value} {unit}", value = shown_ratio(value), unit = printed_unit(unit))
        }
        value => say!(alike "{value} {unit}", value = short(value), unit = printed_unit(unit)),
    }
}

/// JSON writes its units in ASCII, and a page need not.
fn printed_unit(unit: Unit) -> Wording {
    let name = labels::unit(unit);
    Wording { english: name.english.replace('2', "²").replace('4', "⁴"), ..name }
}

/// A symbol with its subscripts: `VRd,c` is `V_{Rd,c}`, and `Asw/s` is `A_{sw}/s`.
fn typeset(symbol: &str) -> String {
    const BETWEEN_NAMES: [char; 8] = ['Σ', '/', '·', ' ', '(', ')', '′', '*'];
    let mut text = String::new();
    for part in symbol.split_inclusive(BETWEEN_NAMES) {
        let name = part.trim_end_matches(BETWEEN_NAMES);
        // What follows a bracket, as in (1/r)1, is all subscript.
        let first =
            if text.ends_with(')') { 0 } else { name.chars().next().map_or(0, char::len_utf8) };
        let (letter, subscript) = name.split_at(first);
        if subscript.is_empty() || name == "cot" {
            text += part;
        } else {
            text += &format!("{letter}_{{{subscript}}}{}", &part[name.len()..]);
        }
    }
    text
}

/// A step's formula with something in place of each symbol. `fill` is also told whether a division,
/// a root or a power binds it.
fn filled(step: &Step, fill: impl Fn(&str, bool) -> Wording) -> Wording {
    let mut parts = step.formula.unwrap_or_default().split('{');
    let mut before = parts.next().unwrap_or_default();
    let mut text = operators(before);
    for (symbol, after) in parts.filter_map(|part| part.split_once('}')) {
        text += fill(symbol, before.ends_with(['/', '√']) || after.starts_with('^'));
        text += operators(after);
        before = after;
    }
    text
}

/// What stands between the symbols of a formula, with its powers raised.
fn operators(text: &str) -> Wording {
    let mut parts = text.split('^');
    let mut english = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let digits = part
            .find(|letter: char| !letter.is_ascii_digit() && letter != '.')
            .unwrap_or(part.len());
        let (power, rest) = part
            .strip_prefix('(')
            .and_then(|part| part.split_once(')'))
            .unwrap_or(part.split_at(digits));
        english += &format!("^{{{power}}}{rest}");
    }
    Wording { russian: english.replace(',', ";").replace('.', ","), english }
}

/// The latest value of a symbol in N, mm and MPa, so that a calculator needs no conversion.
fn put_in(earlier: &[Step], symbol: &str, is_bound: bool) -> Wording {
    let Some(step) = earlier.iter().rfind(|known| known.symbol == symbol) else {
        return Wording::verbatim(typeset(symbol));
    };
    let value = step.unit.express(step.value);
    let (value, power) = match step.unit {
        Unit::Metre => (value * 1e3, ""),
        Unit::SquareMillimetrePerMetre => (value / 1e3, ""),
        Unit::Kilonewton => (value, "·10^{3}"),
        Unit::KilonewtonMetre => (value, "·10^{6}"),
        Unit::PerMetre => (value, "·10^{−3}"),
        _ => (value, ""),
    };
    let power = if value == 0.0 { "" } else { power };
    let number = if value.is_finite() {
        short(value) + Wording::verbatim(power)
    } else {
        Wording::verbatim("∞")
    };
    if value < 0.0 || is_bound && !power.is_empty() {
        say!(alike "({number})", number)
    } else {
        number
    }
}
