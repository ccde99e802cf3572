//! The strengths and the modulus of a concrete.
//!
//! Each is the first that there is of: the number given, what the points of a diagram show, and the
//! code's value at the lesser of the strength and that of the class.

use super::diagram::MeasuredDiagram;
use super::overstated::GivenStrength;
use super::written::{WrittenMaterial, those_lowered};
use crate::basics::Bounds;
use crate::codes::{Code, ConcreteClass, ConcreteFactors};
use crate::input::syntax::{Fault, Field};
use crate::notes::{MaterialProperty, PropertyValue, Warning};

const PARTIAL_FACTORS: Bounds = Bounds::new(1.0, 3.0);
const ALPHA_CC: Bounds = Bounds::new(0.5, 1.0);
const WORKING_FACTORS: Bounds = Bounds::new(0.5, 1.0);

/// The numbers that a table of concrete gives, in Pa.
pub(super) struct GivenNumbers {
    pub design_strength: Option<f64>,
    pub design_tensile_strength: Option<f64>,
    pub tensile_strength: Option<f64>,
    pub modulus: Option<f64>,
}

/// The factors on a concrete's design strengths.
pub(super) struct DesignFactors {
    /// αcc and γc, if the code does not tabulate its design strengths.
    pub partial: Option<ConcreteFactors>,
    /// γb1, if the code has it.
    pub working: Option<f64>,
}

/// What the values of a concrete follow from, beside its strength.
pub(super) struct PropertySources {
    /// The code of the class, or without one the code that the section follows.
    pub code: Code,
    pub class: Option<ConcreteClass>,
    pub given: GivenNumbers,
    pub factors: DesignFactors,
    /// Whether it has no class, design strength or partial factor, so that its strengths stay unfactored.
    pub is_specimen: bool,
    /// The greatest stress of a diagram that is given by points.
    pub peak_of_points: Option<f64>,
}

/// The values of a concrete as they are used, in Pa.
pub(super) struct ConcreteProperties {
    /// The code's values at the lesser of the strength and that of the class.
    pub rated: ConcreteClass,
    pub modulus: f64,
    pub tensile_strength: f64,
    /// The tensile strength in service as far as a resistance may count on it.
    pub reliable_tensile_strength: f64,
    /// With γb1 in it, as is the next.
    pub design_strength: f64,
    pub design_tensile_strength: f64,
}

impl GivenNumbers {
    pub(super) fn read(
        written: WrittenMaterial,
        points: &MeasuredDiagram,
        strength: f64,
    ) -> Result<Self, Fault> {
        let tensile_strength =
            written.get("tensile_strength").map(Field::not_negative).transpose()?;
        Ok(Self {
            design_strength: written.design_strength("design_strength", strength)?,
            design_tensile_strength: written.positive("design_tensile_strength")?,
            tensile_strength: tensile_strength
                .or(points.tension.as_ref().map(|side| side.strength)),
            modulus: written
                .positive("modulus")?
                .or(points.compression.as_ref().map(|side| side.modulus)),
        })
    }
}

impl DesignFactors {
    /// Reads those that apply to a concrete with a class of `class_code`, if any, in a section that
    /// follows `code`.
    pub(super) fn read(
        written: WrittenMaterial,
        class_code: Option<Code>,
        code: Code,
    ) -> Result<Self, Fault> {
        let mut partial = class_code.unwrap_or(code).rules().concrete_factors();
        let given_gamma_c = written.factor("partial_factor", PARTIAL_FACTORS)?;
        if let Some(factors) = &mut partial {
            factors.gamma_c = given_gamma_c.unwrap_or(factors.gamma_c);
            if class_code.is_some() || given_gamma_c.is_some() {
                factors.alpha_cc =
                    written.factor("alpha_cc", ALPHA_CC)?.unwrap_or(factors.alpha_cc);
            }
        } else if let Some(field) = written.get("partial_factor") {
            return Err(field.fault(
                "`partial_factor` does not apply to a concrete of SP 63",
                "give `design_strength`; or, for a concrete with no class, `code = \"en1992\"` at the top",
            ));
        }
        let working = match code.rules().working_factor() {
            Some(usual) => Some(written.factor("gamma_b1", WORKING_FACTORS)?.unwrap_or(usual)),
            None => None,
        };
        Ok(Self { partial, working })
    }
}

/// Holds to their ranges the numbers of a concrete of which only the modulus is used.
pub(super) fn validate_unused(written: WrittenMaterial) -> Result<(), Fault> {
    GivenNumbers::read(written, &MeasuredDiagram::default(), f64::INFINITY)?;
    written.factor("partial_factor", PARTIAL_FACTORS)?;
    written.factor("alpha_cc", ALPHA_CC)?;
    written.factor("gamma_b1", WORKING_FACTORS)?;
    written.positive("peak_strain")?;
    written.positive("ultimate_strain")?;
    Ok(())
}

impl PropertySources {
    /// The values at a strength in service.
    pub(super) fn at(&self, strength: f64) -> ConcreteProperties {
        let rated = self.rated(strength);
        let tensile_strength = self.given.tensile_strength.unwrap_or(rated.tensile_strength);
        let reliable_tensile_strength = match self.is_specimen && tensile_strength > 0.0 {
            true => tensile_strength,
            false => rated.reliable_tensile_strength(tensile_strength),
        };
        let design_strength = match self.is_specimen {
            true => self.peak_of_points.map_or(strength, |peak| peak.min(strength)),
            false => self.given.design_strength.unwrap_or(rated.design_strength),
        };
        let design_tensile_strength = match self.given.design_tensile_strength {
            Some(given) => given,
            None if self.is_specimen => reliable_tensile_strength,
            None => rated.design_tensile_strength_with(design_strength, tensile_strength),
        };
        let gamma_b1 = self.factors.working.unwrap_or(1.0);
        ConcreteProperties {
            rated,
            modulus: self.given.modulus.unwrap_or(rated.modulus),
            tensile_strength,
            reliable_tensile_strength,
            design_strength: gamma_b1 * design_strength,
            design_tensile_strength: gamma_b1 * design_tensile_strength,
        }
    }

    fn rated(&self, strength: f64) -> ConcreteClass {
        let values = match self.class {
            Some(class) if class.strength <= strength => class,
            _ => self.code.rules().concrete_at(strength),
        };
        self.factors.partial.map_or(values, |factors| factors.applied_to(values))
    }

    /// Warnings of the design strengths that are given too high for a `strength` in service.
    pub(super) fn overstated(
        &self,
        strength: f64,
        properties: &ConcreteProperties,
        material: &str,
    ) -> Vec<Warning> {
        if self.given.design_strength.or(self.given.design_tensile_strength).is_none() {
            return Vec::new();
        }
        let rated = properties.rated;
        let measured = self.code.rules().concrete_at(strength);
        let characteristic = measured.characteristic_strength.max(rated.characteristic_strength);
        let compression = GivenStrength {
            key: "design_strength",
            given: self.given.design_strength,
            usual: self.class.map(|_| rated.design_strength),
            // Without a class, `strength` may itself be meant as the characteristic one.
            unfactored: self.class.map_or(strength, |_| characteristic),
            nominal: self.class.map_or(strength, |class| class.characteristic_strength),
        };
        let by_code = measured.tensile_strength.max(rated.tensile_strength);
        let tension = GivenStrength {
            key: "design_tensile_strength",
            given: self.given.design_tensile_strength,
            usual: self.class.map(|_| rated.design_tensile_strength),
            unfactored: by_code.max(properties.tensile_strength),
            nominal: rated.tensile_strength,
        };
        [compression, tension].iter().filter_map(|given| given.warning(material)).collect()
    }

    /// The values that a strength lowers, if it is below that of the class.
    pub(super) fn lowered_by(&self, strength: f64) -> Option<Vec<PropertyValue>> {
        use MaterialProperty::*;
        let class = self.class.filter(|class| strength < class.strength)?;
        let listed = |strength: f64| {
            let properties = self.at(strength);
            [
                CharacteristicStrength.at(properties.rated.characteristic_strength),
                DesignStrength.at(properties.design_strength),
                TensileStrength.at(properties.tensile_strength),
                DesignTensileStrength.at(properties.design_tensile_strength),
                Modulus.at(properties.modulus),
            ]
        };
        Some(those_lowered(listed(strength), listed(class.strength)))
    }
}
