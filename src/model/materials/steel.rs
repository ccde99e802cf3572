//! A `[steels.NAME]` table, or a class.

use super::written::{WrittenMaterial, bad_diagram};
use crate::basics::Bounds;
use crate::codes::{Code, NamedSteel, State, SteelClass};
use crate::input::syntax::Fault;
use crate::material::Steel;
use crate::notes::{Assumption, MaterialClass, Warning};

#[derive(Debug, Clone)]
pub(crate) struct SteelModel {
    pub name: String,
    class: Option<MaterialClass>,
    pub values: SteelClass,
    pub(super) warning: Option<Warning>,
    service: Steel,
    design: Steel,
}

impl SteelModel {
    /// Reads a steel for a section that follows `code`.
    pub(super) fn read(written: WrittenMaterial, code: Code) -> Result<Self, Fault> {
        let partial_factor = written.factor("partial_factor", Bounds::new(1.0, 2.0))?;
        let known = Code::ALL.into_iter().flat_map(|code| code.rules().steel_names());
        let class = written.class("steel", known, |name| find_class(name, code, partial_factor))?;
        let base = class.as_ref().map_or(SteelClass::UNCLASSED, |class| class.values);

        let nominal = class.as_ref().map(|class| class.values.strengths());
        let strength = written.strength(nominal.map(|nominal| nominal.service))?;
        let is_weaker = nominal.is_some_and(|nominal| strength < nominal.service);
        let usual_design = nominal.map_or(strength, |nominal| nominal.design_at(strength));
        let design = written.design_strength(strength, usual_design, is_weaker)?;
        let design_strength = match partial_factor {
            Some(factor) if written.get("design_strength").is_none() => strength / factor,
            _ => design.value,
        };
        let values = SteelClass {
            strength,
            design_strength,
            design_compressive_strength: written
                .positive("design_compressive_strength")?
                .unwrap_or(base.compressive_strength_at(design_strength)),
            modulus: written.positive("modulus")?.unwrap_or(base.modulus),
            ultimate_strain: written.positive("ultimate_strain")?.unwrap_or(base.ultimate_strain),
            ..base
        };
        let class = class.map(|class| class.origin);
        Ok(Self {
            name: written.name(class.as_ref().map(|class| class.name.as_str())),
            class,
            values,
            warning: design.warning,
            service: values.diagram(strength, strength).map_err(bad_diagram(written.field))?,
            design: values
                .diagram(design_strength, values.design_compressive_strength)
                .map_err(bad_diagram(written.field))?,
        })
    }

    pub(crate) fn in_state(&self, state: State) -> &Steel {
        if state == State::Strength { &self.design } else { &self.service }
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

/// A class of steel, with its name and the code that defines it.
struct FoundSteel {
    origin: MaterialClass,
    values: SteelClass,
}

/// A name such as `B500` is a class in several codes, so the section's `code` is asked first.
fn find_class(name: &str, code: Code, partial_factor: Option<f64>) -> Option<FoundSteel> {
    let other_codes = Code::ALL.into_iter().filter(|&other| other != code);
    std::iter::once(code).chain(other_codes).find_map(|code| {
        let NamedSteel { name, class } = code.rules().steel_class(name, partial_factor)?;
        Some(FoundSteel { origin: MaterialClass { name, code }, values: class })
    })
}
