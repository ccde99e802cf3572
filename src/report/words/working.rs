//! The steps of a check as they are printed, with their numbers put in.

use super::{calculator, labels, terms};
use crate::checks::Check;
use crate::codes::{Basis, Step, Unit};
use crate::report::document::WorkedLine;
use crate::report::numbers::{USUAL_DIGITS, as_read, short, short_to, shown_ratio};
use crate::report::wording::{Wording, say};

/// The printed numbers of a step must give its result within this share of it.
const AGREEMENT: f64 = 1e-3;
const MOST_DIGITS: usize = 10;

pub(crate) fn lines(check: &Check) -> Vec<WorkedLine> {
    let line = |(index, step): (usize, &Step)| {
        let earlier = &check.working[..index];
        let digits = digits_needed(step, earlier);
        WorkedLine {
            meaning: terms::meaning(check.subject.kind(), step.symbol),
            symbol: Wording::verbatim(typeset(step.symbol)),
            formula: filled(step, |symbol, _| Wording::verbatim(typeset(symbol))),
            numbers: filled(step, |symbol, is_bound| match PutIn::latest(earlier, symbol) {
                Some(number) => number.printed(digits, is_bound),
                None => Wording::verbatim(typeset(symbol)),
            }),
            result: quantity(step.value, step.unit),
            clause: clause(step.basis),
        }
    };
    check.working.iter().enumerate().map(line).collect()
}

/// More than usual where terms cancel.
fn digits_needed(step: &Step, earlier: &[Step]) -> usize {
    let result = |read: &dyn Fn(f64) -> f64| {
        calculator::evaluate(step.formula?, &|symbol| {
            PutIn::latest(earlier, symbol).map(|put| read(put.value) * 10_f64.powi(put.power))
        })
    };
    let Some(exact) = result(&|value| value) else { return USUAL_DIGITS };
    let agrees = |&digits: &usize| {
        result(&|value| as_read(value, digits))
            .is_some_and(|found| (found - exact).abs() <= AGREEMENT * exact.abs())
    };
    (USUAL_DIGITS..=MOST_DIGITS).find(agrees).unwrap_or(USUAL_DIGITS)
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

/// The value of a symbol in N, mm and MPa, so that a calculator needs no conversion.
struct PutIn {
    value: f64,
    /// Of the ten that multiplies it.
    power: i32,
}

impl PutIn {
    fn latest(earlier: &[Step], symbol: &str) -> Option<Self> {
        let step = earlier.iter().rfind(|known| known.symbol == symbol)?;
        let value = step.unit.express(step.value);
        Some(match step.unit {
            Unit::Metre => Self { value: value * 1e3, power: 0 },
            Unit::SquareMillimetrePerMetre => Self { value: value / 1e3, power: 0 },
            Unit::Kilonewton => Self { value, power: 3 },
            Unit::KilonewtonMetre => Self { value, power: 6 },
            Unit::PerMetre => Self { value, power: -3 },
            _ => Self { value, power: 0 },
        })
    }

    fn printed(self, digits: usize, is_bound: bool) -> Wording {
        let Self { value, power } = self;
        let has_power = power != 0 && value != 0.0;
        let number = if !value.is_finite() {
            Wording::verbatim("∞")
        } else if has_power {
            short_to(value, digits)
                + Wording::verbatim(format!("·10^{{{power}}}").replace('-', "−"))
        } else {
            short_to(value, digits)
        };
        if value < 0.0 || is_bound && has_power { say!(alike "({number})", number) } else { number }
    }
}
