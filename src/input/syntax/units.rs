//! Kinds of quantity, with their usual units and plausible sizes.

use super::Complaint;
use super::number::{self, Decimals};
use super::symbols::{Dimension, PhysicalUnit, force, length, ratio, stress};
use crate::basics::Bounds;

pub(crate) fn is_unit(text: &str) -> bool {
    PhysicalUnit::parse(text).is_some()
}

/// A kind of quantity.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Measure {
    pub(super) what: &'static str,
    /// The unit of a bare number.
    pub unit: &'static str,
    usual: PhysicalUnit,
    least: PlausibleSize,
    greatest: PlausibleSize,
    /// The sizes that some real member has, in the usual unit.
    real: Bounds,
    /// Whether its key also takes text that is no quantity, which its reader then checks.
    pub(super) takes_other_text: bool,
}

/// A size beyond which a bare number was probably meant in another unit.
#[derive(Debug, Clone, Copy)]
struct PlausibleSize {
    size: f64,
    other_unit: &'static str,
}

impl Measure {
    const fn new(what: &'static str, unit: &'static str, usual: PhysicalUnit) -> Self {
        let least = PlausibleSize { size: 0.0, other_unit: "" };
        let greatest = PlausibleSize { size: f64::INFINITY, other_unit: "" };
        let real = Bounds::new(0.0, 1e12);
        Self { what, unit, usual, least, greatest, real, takes_other_text: false }
    }

    const fn at_least(self, size: f64, other_unit: &'static str) -> Self {
        Self { least: PlausibleSize { size, other_unit }, ..self }
    }

    const fn at_most(self, size: f64, other_unit: &'static str) -> Self {
        Self { greatest: PlausibleSize { size, other_unit }, ..self }
    }

    const fn really(self, least: f64, greatest: f64) -> Self {
        Self { real: Bounds::new(least, greatest), ..self }
    }

    /// How many times a value in the usual unit is too large or too small for any real member.
    /// It is at most 1 for zero, and for any value that a member may have.
    pub(crate) fn excess(&self, value: f64) -> f64 {
        let size = value.abs();
        if size == 0.0 { 0.0 } else { (size / self.real.greatest).max(self.real.least / size) }
    }

    /// The size in SI units of the usual unit.
    pub(crate) fn usual_size(&self) -> f64 {
        self.usual.size
    }

    pub(super) fn dimension(&self) -> Dimension {
        self.usual.dimension
    }

    /// A bare number in SI units.
    pub(crate) fn bare(&self, value: f64) -> Result<f64, Complaint> {
        let converted = within_reason(value)? * self.usual.size;
        if value != 0.0 && value.abs() < self.least.size {
            Err(self.implausible(value, "small", self.least.other_unit))
        } else if value.abs() > self.greatest.size {
            Err(self.implausible(value, "large", self.greatest.other_unit))
        } else {
            Ok(converted)
        }
    }

    fn implausible(&self, value: f64, how: &str, other_unit: &str) -> Complaint {
        let usual = format!("{value} {}", self.unit);
        let cause = format!("{} is implausibly {how}; was it meant in {other_unit}?", usual.trim());
        let remedy = if self.unit.is_empty() {
            format!("write it as a plain ratio, or with its unit: \"{value} {other_unit}\"")
        } else {
            format!(
                "a bare number here is in {}. Write the unit that you mean: \"{value} {other_unit}\" or \"{usual}\"",
                self.unit
            )
        };
        Complaint { cause, remedy }
    }

    /// Text with or without a unit, in SI units.
    pub(crate) fn parse(&self, text: &str, decimals: Decimals) -> Result<f64, Complaint> {
        let number::WrittenQuantity { digits, unit } = number::split_unit(text);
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
        match PhysicalUnit::parse(unit) {
            Some(PhysicalUnit { size, dimension })
                if dimension == self.usual.dimension && (1e-15..1e15).contains(&size) =>
            {
                Ok(size)
            }
            Some(_) => {
                Err(Complaint::new(format!("\"{unit}\" is not a unit of {}", self.what), remedy()))
            }
            None => Err(Complaint::new(format!("\"{unit}\" is not a known unit"), remedy())),
        }
    }
}

/// Keeps every later product of inputs finite.
fn within_reason(value: f64) -> Result<f64, Complaint> {
    if !value.is_finite() {
        Err(Complaint::new(
            format!("{value} is not a finite number").to_lowercase(),
            "write an ordinary number",
        ))
    } else if value.abs() > 1e20 {
        Err(Complaint::new(
            format!("{value:e} is too large to be real"),
            "check its exponent and its unit",
        ))
    } else {
        Ok(if value.abs() < 1e-20 { 0.0 } else { value })
    }
}

/// A coordinate or a movement across a section.
pub(crate) const MILLIMETRES: Measure = Measure::new("length", "mm", length(1e-3)).really(0.0, 1e6);
/// The width or the height of a section.
pub(crate) const SIZE: Measure = MILLIMETRES.at_least(10.0, "m").really(0.1, 1e5);
/// A wall, a bar's diameter or its distance from a face.
pub(crate) const THICKNESS: Measure = MILLIMETRES.at_least(2.0, "m").really(0.5, 2e4);
/// A deflection, or a share of the span such as "L/250".
pub(crate) const DEFLECTION_LIMIT: Measure = Measure { takes_other_text: true, ..MILLIMETRES };
pub(crate) const POSITION: Measure = Measure::new("length", "m", length(1.0)).really(0.0, 1e5);
pub(crate) const SPAN: Measure = POSITION.at_most(500.0, "mm").really(0.01, 1e3);
pub(crate) const SHORT_LENGTH: Measure = POSITION.at_most(20.0, "mm");
pub(crate) const AREA: Measure =
    Measure::new("area", "mm2", ratio(1e-6).times_metres(2)).at_least(1.0, "m2").really(0.1, 1e7);
pub(crate) const FORCE: Measure = Measure::new("force", "kN", force(1e3)).really(0.0, 1e7);
pub(crate) const LINE_LOAD: Measure =
    Measure::new("force per length", "kN/m", force(1e3).times_metres(-1)).really(1e-4, 1e12);
pub(crate) const AREA_LOAD: Measure =
    Measure::new("force per area", "kN/m2", stress(1e3)).at_most(99.0, "kgf/m2");
/// Of a joint, for each m of its length.
pub(crate) const JOINT_STIFFNESS: Measure =
    Measure::new("stiffness per length", "kN/m2", stress(1e3));
/// The width of floor that a member carries.
pub(crate) const TRIBUTARY: Measure = POSITION.at_most(50.0, "mm");
pub(crate) const MOMENT: Measure = Measure::new("moment", "kN m", force(1e3).times_metres(1));
pub(crate) const LINE_TORQUE: Measure = Measure::new("torque per length", "kN m/m", force(1e3));
pub(crate) const STIFFNESS: Measure =
    Measure::new("bending stiffness", "kN m2", force(1e3).times_metres(2)).really(0.01, 1e12);
pub(crate) const UNIT_WEIGHT: Measure =
    Measure::new("weight per volume", "kN/m3", force(1e3).times_metres(-3)).at_most(200.0, "kg/m3");
pub(crate) const CURVATURE: Measure = Measure::new("curvature", "1/m", ratio(1.0).times_metres(-1));
pub(crate) const STRESS: Measure = Measure::new("stress", "MPa", stress(1e6)).really(0.01, 1e6);
pub(crate) const CONCRETE_STRENGTH: Measure = STRESS.at_most(160.0, "kgf/cm2");
pub(crate) const TENSILE_STRENGTH: Measure = STRESS.at_most(12.0, "kgf/cm2");
pub(crate) const STEEL_STRENGTH: Measure = STRESS.at_least(10.0, "GPa").at_most(2500.0, "kgf/cm2");
pub(crate) const CONCRETE_MODULUS: Measure =
    STRESS.at_least(1000.0, "GPa").at_most(100_000.0, "kgf/cm2");
pub(crate) const STEEL_MODULUS: Measure = STRESS.at_least(1000.0, "GPa").at_most(1e6, "kgf/cm2");
pub(crate) const NUMBER: Measure = Measure::new("ratio", "", ratio(1.0)).really(0.0, 1e5);
pub(crate) const PERCENTAGE: Measure = Measure::new("ratio", "%", ratio(1e-2));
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
