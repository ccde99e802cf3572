//! Kinds of quantity, their usual units, and the units that users may write instead.

use super::number::{self, Decimals};

/// A unit: its size in N and m, and its powers of force and length.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Unit(f64, [i32; 2]);

const GRAVITY: f64 = 9.806_65;
const POUND: f64 = 4.448_221_615_260_5;
const INCH: f64 = 0.0254;

const fn length(size: f64) -> Unit {
    Unit(size, [0, 1])
}

const fn force(size: f64) -> Unit {
    Unit(size, [1, 0])
}

const fn stress(size: f64) -> Unit {
    Unit(size, [1, -2])
}

/// In lower case. Kilograms and tonnes are forces, as on drawings.
const SYMBOLS: &[(&[&str], Unit)] = &[
    (&["mm", "мм"], length(1e-3)),
    (&["cm", "см"], length(1e-2)),
    (&["m", "м"], length(1.0)),
    (&["km", "км"], length(1e3)),
    (&["in"], length(INCH)),
    (&["ft"], length(12.0 * INCH)),
    (&["n", "н"], force(1.0)),
    (&["kn", "кн"], force(1e3)),
    (&["mn", "мн"], force(1e6)),
    (&["kgf", "kg", "кгс", "кг"], force(GRAVITY)),
    (&["tf", "t", "тс", "т"], force(1e3 * GRAVITY)),
    (&["lbf", "lb"], force(POUND)),
    (&["kip", "kips"], force(1e3 * POUND)),
    (&["pa", "па"], stress(1.0)),
    (&["kpa", "кпа"], stress(1e3)),
    (&["mpa", "мпа"], stress(1e6)),
    (&["gpa", "гпа"], stress(1e9)),
    (&["psi"], stress(POUND / (INCH * INCH))),
    (&["ksi"], stress(1e3 * POUND / (INCH * INCH))),
    (&["rad", "рад"], Unit(1.0, [0, 0])),
    (&["%"], Unit(1e-2, [0, 0])),
    (&["‰"], Unit(1e-3, [0, 0])),
];

impl Unit {
    /// Reads products and quotients with powers, such as `kN m2`, `kNm`, `кгс/см²` or `m^-1`.
    fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace('²', "2").replace('³', "3").replace('⁴', "4");
        let text = text.replace("⁻¹", "-1").replace("per ", "/");
        let mut rest = text.strip_prefix("1/").map_or(text.as_str(), |_| &text[1..]);
        let (mut unit, mut direction, mut symbols) = (Self(1.0, [0, 0]), 1, 0);
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || "*·⋅∙×.-".contains(c));
            if rest.is_empty() {
                return (symbols > 0).then_some(unit);
            }
            if let Some(after) = rest.strip_prefix('/') {
                (rest, direction) = (after, -1);
                continue;
            }
            let all =
                SYMBOLS.iter().flat_map(|(names, unit)| names.iter().map(move |name| (name, unit)));
            let (name, factor) = all
                .filter(|(name, _)| rest.starts_with(**name))
                .max_by_key(|(name, _)| name.len())?;
            rest = rest[name.len()..].trim_start_matches('^');
            let written = [("2", 2), ("3", 3), ("4", 4), ("-1", -1)]
                .into_iter()
                .find(|(p, _)| rest.starts_with(p));
            let (digits, power) = written.unwrap_or(("", 1));
            (rest, symbols) = (&rest[digits.len()..], symbols + 1);
            let power = direction * power;
            unit = Self(
                unit.0 * factor.0.powi(power),
                [0, 1].map(|i| unit.1[i] + power * factor.1[i]),
            );
        }
    }
}

pub(crate) fn is_unit(text: &str) -> bool {
    Unit::parse(text).is_some()
}

/// A kind of quantity.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Measure {
    what: &'static str,
    /// The unit of a bare number.
    pub unit: &'static str,
    usual: Unit,
    /// A bare number outside this range was probably meant in another unit.
    plausible: [f64; 2],
    /// That other unit, for a number that is too small and for one that is too large.
    mistaken_for: [&'static str; 2],
}

/// A cause and a remedy.
type Complaint = (String, String);

impl Measure {
    const fn new(what: &'static str, unit: &'static str, size: f64, powers: [i32; 2]) -> Self {
        Self {
            what,
            unit,
            usual: Unit(size, powers),
            plausible: [0.0, f64::INFINITY],
            mistaken_for: [""; 2],
        }
    }

    const fn at_least(self, least: f64, or_else: &'static str) -> Self {
        Self {
            plausible: [least, self.plausible[1]],
            mistaken_for: [or_else, self.mistaken_for[1]],
            ..self
        }
    }

    const fn at_most(self, most: f64, or_else: &'static str) -> Self {
        Self {
            plausible: [self.plausible[0], most],
            mistaken_for: [self.mistaken_for[0], or_else],
            ..self
        }
    }

    /// The size in SI units of the usual unit.
    pub(crate) fn usual_size(&self) -> f64 {
        self.usual.0
    }

    /// A bare number in SI units.
    pub(crate) fn bare(&self, value: f64) -> Result<f64, Complaint> {
        let converted = within_reason(value)? * self.usual.0;
        let (size, [least, most]) = (value.abs(), self.plausible);
        if value == 0.0 || (least..=most).contains(&size) {
            return Ok(converted);
        }
        let (too, other) = if size < least {
            ("small", self.mistaken_for[0])
        } else {
            ("large", self.mistaken_for[1])
        };
        let usual = format!("{value} {}", self.unit);
        let remedy = if self.unit.is_empty() {
            format!("write it as a plain ratio, or with its unit: \"{value} {other}\"")
        } else {
            format!(
                "a bare number here is in {}. Write the unit that you mean: \"{value} {other}\" or \"{usual}\"",
                self.unit
            )
        };
        Err((format!("{} is implausibly {too}; was it meant in {other}?", usual.trim()), remedy))
    }

    /// Text with or without a unit, in SI units.
    pub(crate) fn parse(&self, text: &str, decimals: Decimals) -> Result<f64, Complaint> {
        let (digits, unit) = number::split_unit(text);
        let value = number::parse(digits, decimals).map_err(|error| error.explain(text))?;
        if unit.is_empty() {
            self.bare(value)
        } else {
            Ok(within_reason(value)? * self.size_of(unit)?)
        }
    }

    /// The size in SI units of a unit that must be of this kind.
    pub(crate) fn size_of(&self, unit: &str) -> Result<f64, Complaint> {
        let remedy = || match self.unit {
            "" => "write a plain number".into(),
            usual => format!("use a unit of {}, such as {usual}", self.what),
        };
        match Unit::parse(unit) {
            Some(Unit(size, powers)) if powers == self.usual.1 && (1e-15..1e15).contains(&size) => {
                Ok(size)
            }
            Some(_) => Err((format!("\"{unit}\" is not a unit of {}", self.what), remedy())),
            None => Err((format!("\"{unit}\" is not a known unit"), remedy())),
        }
    }
}

/// Keeps every later product of inputs finite.
fn within_reason(value: f64) -> Result<f64, Complaint> {
    if !value.is_finite() {
        Err((
            format!("{value} is not a finite number").to_lowercase(),
            "write an ordinary number".into(),
        ))
    } else if value.abs() > 1e20 {
        Err((
            format!("{value:e} is too large to be real"),
            "check its exponent and its unit".into(),
        ))
    } else {
        Ok(if value.abs() < 1e-20 { 0.0 } else { value })
    }
}

/// A coordinate or a movement across a section.
pub(crate) const MILLIMETRES: Measure = Measure::new("length", "mm", 1e-3, [0, 1]);
/// The width or the height of a section.
pub(crate) const SIZE: Measure = MILLIMETRES.at_least(10.0, "m");
/// A wall, a bar's diameter or its distance from a face.
pub(crate) const THICKNESS: Measure = MILLIMETRES.at_least(2.0, "m");
pub(crate) const POSITION: Measure = Measure::new("length", "m", 1.0, [0, 1]);
pub(crate) const SPAN: Measure = POSITION.at_most(500.0, "mm");
pub(crate) const SHORT_LENGTH: Measure = POSITION.at_most(20.0, "mm");
pub(crate) const AREA: Measure = Measure::new("area", "mm2", 1e-6, [0, 2]).at_least(1.0, "m2");
pub(crate) const FORCE: Measure = Measure::new("force", "kN", 1e3, [1, 0]);
pub(crate) const LINE_LOAD: Measure = Measure::new("force per length", "kN/m", 1e3, [1, -1]);
pub(crate) const MOMENT: Measure = Measure::new("moment", "kN m", 1e3, [1, 1]);
pub(crate) const LINE_TORQUE: Measure = Measure::new("torque per length", "kN m/m", 1e3, [1, 0]);
pub(crate) const STIFFNESS: Measure = Measure::new("bending stiffness", "kN m2", 1e3, [1, 2]);
pub(crate) const UNIT_WEIGHT: Measure =
    Measure::new("weight per volume", "kN/m3", 1e3, [1, -3]).at_most(200.0, "kg/m3");
pub(crate) const CURVATURE: Measure = Measure::new("curvature", "1/m", 1.0, [0, -1]);
pub(crate) const STRESS: Measure = Measure::new("stress", "MPa", 1e6, [1, -2]);
pub(crate) const CONCRETE_STRENGTH: Measure = STRESS.at_most(160.0, "kgf/cm2");
pub(crate) const TENSILE_STRENGTH: Measure = STRESS.at_most(12.0, "kgf/cm2");
pub(crate) const STEEL_STRENGTH: Measure = STRESS.at_least(10.0, "GPa").at_most(2500.0, "kgf/cm2");
pub(crate) const CONCRETE_MODULUS: Measure =
    STRESS.at_least(1000.0, "GPa").at_most(100_000.0, "kgf/cm2");
pub(crate) const STEEL_MODULUS: Measure = STRESS.at_least(1000.0, "GPa").at_most(1e6, "kgf/cm2");
pub(crate) const NUMBER: Measure = Measure::new("ratio", "", 1.0, [0, 0]);
pub(crate) const STRAIN: Measure = NUMBER.at_most(1.0, "%");

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected values: the definitions of the units (NIST Special Publication 811).
    #[test]
    fn units_convert_to_si() {
        for (measure, text, expected) in [
            (SIZE, "0.6 m", 0.6),
            (SIZE, "60см", 0.6),
            (SIZE, "600", 0.6),
            (SIZE, "24 in", 0.6096),
            (STRESS, "306 kgf/cm2", 30_008_349.0),
            (STRESS, "4 ksi", 27_579_029.17),
            (STRESS, "18,5 МПа", 18.5e6),
            (STRESS, "30 N/mm²", 30e6),
            (LINE_LOAD, "23 tf/m", 225_552.95),
            (MOMENT, "2 kNm", 2e3),
            (MOMENT, "2 кН·м", 2e3),
            (MOMENT, "1 kip-ft", 1_355.817_948),
            (MOMENT, "5 MN*m/rad", 5e6),
            (STIFFNESS, "1e12 N mm^2", 1e6),
            (CURVATURE, "2e-6 1/mm", 2e-3),
            (CURVATURE, "0.5/km", 5e-4),
            (CURVATURE, "3 m^-1", 3.0),
            (STRAIN, "2.5 %", 0.025),
            (UNIT_WEIGHT, "2500 kg/m3", 24_516.625),
        ] {
            let found = measure.parse(text, Decimals::Typed).unwrap();
            assert!((found / expected - 1.0).abs() < 1e-9, "{text}: {found}");
        }
        for text in ["600 kN", "600 furlongs", "m", "1,200 mm", "nan m", "0.6", "600 /"] {
            assert!(SIZE.parse(text, Decimals::Typed).is_err(), "{text}");
        }
    }
}
