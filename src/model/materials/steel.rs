//! A `[steels.NAME]` table, or a class.

use super::overstated::GivenStrength;
use super::written::{WrittenMaterial, bad_diagram, those_lowered};
use crate::basics::Bounds;
use crate::codes::{Code, Edition, NamedClass, State, SteelClass, TendonSteel};
use crate::input::syntax::Fault;
use crate::material::Steel;
use crate::notes::{Assumption, MaterialClass, MaterialProperty, PropertyValue, Warning};

const PARTIAL_FACTORS: Bounds = Bounds::new(1.0, 2.0);

#[derive(Debug, Clone)]
pub(crate) struct SteelModel {
    pub name: String,
    pub(super) class: Option<MaterialClass>,
    pub values: SteelClass,
    pub(super) warnings: Vec<Warning>,
    service: Steel,
    design: Steel,
}

impl SteelModel {
    /// Reads a steel for a section that follows `code`.
    pub(super) fn read(
        written: WrittenMaterial,
        code: Code,
        edition: Edition,
    ) -> Result<Self, Fault> {
        let known = Code::ALL.into_iter().flat_map(|code| code.rules().steel_names());
        let found = written.class("steel", known, |name| find_class(name, code, edition))?;
        let nominal = found.as_ref().map(|found| found.values);
        let strength = written.strength(nominal.map(|nominal| nominal.strength))?;
        let values = values_at(written, nominal, strength)?;
        let class = found.map(|found| found.class);
        let name = written.name(class.as_ref().map(|class| class.name.as_str()));
        let mut warnings = Vec::new();
        if let Some(nominal) = nominal.filter(|nominal| values.strength < nominal.strength) {
            let as_nominal = values_at(written, Some(nominal), nominal.strength)?;
            let lowered = lowered(code, &values, &as_nominal);
            warnings.push(Warning::WeakerThanClass { material: name.clone(), lowered });
        }
        let is_factored =
            ["design_strength", "partial_factor"].iter().any(|key| written.get(key).is_some());
        if class.is_none() && !is_factored {
            warnings.push(Warning::UnfactoredSteel { steel: name.clone() });
        }
        let given = given_strengths(written, code, nominal, &values)?;
        warnings.extend(given.iter().filter_map(|given| given.warning(&name)));
        Ok(Self {
            warnings,
            name,
            class,
            values,
            service: values
                .diagram(values.strength, values.strength)
                .map_err(bad_diagram(written.field))?,
            design: values
                .diagram(values.design_strength, values.design_compressive_strength)
                .map_err(bad_diagram(written.field))?,
        })
    }

    /// The code that defines its class, if it has one.
    pub(crate) fn code(&self) -> Option<Code> {
        self.class.as_ref().map(|class| class.code)
    }

    pub(crate) fn in_state(&self, state: State) -> &Steel {
        if state == State::Strength { &self.design } else { &self.service }
    }

    /// The steel as that of a tendon.
    pub(crate) fn for_tendon(&self) -> TendonSteel {
        TendonSteel::new(self.values, self.class.as_ref().map(|class| class.name.as_str()))
    }

    /// The values as they are used, for the report.
    pub(super) fn assumption(&self) -> Assumption {
        Assumption::Steel {
            name: self.name.clone(),
            class: self.class.clone(),
            values: self.values,
        }
    }
}

/// The numbers given, or else those of the `class` at the lesser of its strength and the measured one.
fn values_at(
    written: WrittenMaterial,
    class: Option<SteelClass>,
    strength: f64,
) -> Result<SteelClass, Fault> {
    let partial_factor = written.factor("partial_factor", PARTIAL_FACTORS)?;
    let rated = match class {
        Some(class) => class.lowered_to(strength),
        None => SteelClass {
            strength,
            design_strength: strength,
            design_compressive_strength: strength,
            ..SteelClass::UNCLASSED
        },
    };
    let design_strength = written
        .design_strength("design_strength", strength)?
        .or(partial_factor.map(|factor| rated.strength / factor))
        .unwrap_or(rated.design_strength);
    let is_below =
        |class: SteelClass| strength < class.strength || design_strength < class.design_strength;
    Ok(SteelClass {
        strength,
        design_strength,
        design_compressive_strength: written
            .positive("design_compressive_strength")?
            .unwrap_or(rated.compressive_strength_at(design_strength)),
        given_stirrup_strength: written.design_strength("stirrup_strength", strength)?,
        modulus: written.positive("modulus")?.unwrap_or(rated.modulus),
        ultimate_strain: written.positive("ultimate_strain")?.unwrap_or(rated.ultimate_strain),
        is_weakened: class.is_some_and(is_below),
        ..rated
    })
}

/// The design strengths that a table may give, beside those that its `class` would.
fn given_strengths(
    written: WrittenMaterial,
    code: Code,
    class: Option<SteelClass>,
    values: &SteelClass,
) -> Result<[GivenStrength; 3], Fault> {
    let rated = class.map(|class| class.lowered_to(values.strength));
    let partial_factor = written.factor("partial_factor", PARTIAL_FACTORS)?;
    let in_tension = |rated: SteelClass| {
        partial_factor.map_or(rated.design_strength, |factor| rated.strength / factor)
    };
    let in_compression = |rated: SteelClass| {
        rated.compressive_strength_at(values.design_strength).max(rated.design_compressive_strength)
    };
    let in_stirrups =
        |_| code.rules().stirrup_strength(&SteelClass { given_stirrup_strength: None, ..*values });
    let strength = |key: &'static str, usual: Option<f64>| {
        Ok::<_, Fault>(GivenStrength {
            key,
            given: written.positive(key)?,
            usual,
            unfactored: values.strength,
            nominal: class.map_or(values.strength, |class| class.strength),
        })
    };
    Ok([
        strength("design_strength", rated.map(in_tension))?,
        strength("design_compressive_strength", rated.map(in_compression))?,
        strength("stirrup_strength", rated.map(in_stirrups))?,
    ])
}

/// The values that are below those that the steel would have at the strength of its class.
fn lowered(code: Code, measured: &SteelClass, nominal: &SteelClass) -> Vec<PropertyValue> {
    use MaterialProperty::{DesignCompressiveStrength, DesignStrength, StirrupStrength};
    let properties = |steel: &SteelClass| {
        [
            DesignStrength.at(steel.design_strength),
            DesignCompressiveStrength.at(steel.design_compressive_strength),
            StirrupStrength.at(code.rules().stirrup_strength(steel)),
        ]
    };
    those_lowered(properties(measured), properties(nominal))
}

/// A class of steel, with its name and the code that defines it.
struct FoundSteel {
    class: MaterialClass,
    values: SteelClass,
}

/// A name such as `B500` is a class in several codes, so the section's `code` is asked first.
fn find_class(name: &str, code: Code, edition: Edition) -> Option<FoundSteel> {
    let other_codes = Code::ALL.into_iter().filter(|&other| other != code);
    std::iter::once(code).chain(other_codes).find_map(|code| {
        let NamedClass { name, origin, values } = code.rules().steel_class(name, edition)?;
        Some(FoundSteel { class: MaterialClass { name, origin, code, edition }, values })
    })
}
