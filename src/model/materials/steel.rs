//! A `[steels.NAME]` table, or a class.

use super::{Written, bad_diagram};
use crate::codes::en1992::materials::{PRESTRESSING_STEELS, TENDON_STRAIN};
use crate::codes::sp63::steel::{CLASSES, UNCLASSED};
use crate::codes::{Code, SteelClass, en1992};
use crate::input::syntax::Fault;
use crate::material::Steel;
use crate::model::State;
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
    /// `B500` and `B500C` are names in both codes; `code` settles them.
    pub(super) fn read(written: Written, code: Code) -> Result<Self, Fault> {
        let known = CLASSES
            .iter()
            .map(|own| own.name)
            .chain(["B500A", "B500B", "B500C"])
            .chain(PRESTRESSING_STEELS);
        let factor =
            written.factor("partial_factor", en1992::materials::STEEL_FACTOR, [1.0, 2.0])?;
        let class = written.class("steel", known, |key| {
            // A final C marks a weldable grade of the same strength.
            let russian = CLASSES
                .iter()
                .find(|own| own.name.eq_ignore_ascii_case(key.trim_end_matches('C')))
                .map(|own| (*own, MaterialClass { name: own.name.into(), code: Code::Sp63 }));
            let bar = en1992::materials::steel(key)
                .map(|(strength, strain)| (strength, UNCLASSED.modulus, strain));
            let tendon = en1992::materials::prestressing_steel(key)
                .map(|(strength, modulus)| (strength, modulus, TENDON_STRAIN));
            let european = bar.or(tendon).map(|(strength, modulus, ultimate_strain)| {
                let design_strength = strength / factor;
                (
                    SteelClass {
                        strength,
                        design_strength,
                        design_compressive_strength: design_strength,
                        modulus,
                        ultimate_strain,
                        ..UNCLASSED
                    },
                    MaterialClass { name: key.into(), code: Code::En1992 },
                )
            });
            if code == Code::En1992 { european.or(russian) } else { russian.or(european) }
        })?;
        let (usual, class) = class.unzip();
        let ([strength, mut design_strength], warning) =
            written.strengths(usual.map(|own| [own.strength, own.design_strength]))?;
        if written.get("partial_factor").is_some() && written.get("design_strength").is_none() {
            design_strength = strength / factor;
        }
        let base = usual.unwrap_or(UNCLASSED);
        let limited = base.design_compressive_strength < base.design_strength;
        let compressive = if limited {
            base.design_compressive_strength.min(design_strength)
        } else {
            design_strength
        };
        let values = SteelClass {
            strength,
            design_strength,
            design_compressive_strength: written
                .positive("design_compressive_strength")?
                .unwrap_or(compressive),
            modulus: written.positive("modulus")?.unwrap_or(base.modulus),
            ultimate_strain: written.positive("ultimate_strain")?.unwrap_or(base.ultimate_strain),
            ..base
        };
        Ok(Self {
            name: written.name(class.as_ref().map(|own| own.name.as_str())),
            class,
            values,
            warning,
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
