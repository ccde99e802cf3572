//! Concretes and steels: classes, measured values, or both. The rules of each code are asked of
//! its `MaterialRules`.

mod concrete;
mod diagram;
mod overstated;
mod properties;
mod recipe;
mod steel;
mod unit_weight;
mod web;
mod written;

pub(crate) use concrete::ConcreteModel;
pub(crate) use recipe::{DamageFactors, Recipe};
pub(crate) use steel::SteelModel;
pub(super) use unit_weight::warn_of_unit_weights;
pub(crate) use web::WebStrengths;
use written::WrittenMaterial;
pub(super) use written::bad_diagram;

use crate::box_girder::Elastic;
pub(crate) use crate::codes::Tension;
use crate::codes::{Code, Edition};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, MaterialClass, Notes, Warning};

/// The materials that a file names.
pub(super) struct Materials {
    /// The file's choice, which overrides what the classes bring.
    pub code: Option<Code>,
    /// The file's edition of SP 63.
    edition: Option<Edition>,
    elastic_concretes: Vec<ElasticConcrete>,
    concretes: Vec<ConcreteModel>,
    /// Each table of steel, once for every code.
    steels: Vec<SteelUnderCode>,
}

/// A concrete with a modulus but no strength, which is all that a girder needs.
struct ElasticConcrete {
    name: String,
    elastic: Elastic,
}

/// A table of steel as one code reads it, since two codes may give one name to different classes.
struct SteelUnderCode {
    code: Code,
    steel: SteelModel,
}

impl Materials {
    pub(super) fn read(file: &Block) -> Result<Self, Fault> {
        let mut materials = Self {
            code: file.maybe("code", Field::choice)?.and_then(Code::named),
            edition: file.maybe("edition", edition)?,
            elastic_concretes: Vec::new(),
            concretes: Vec::new(),
            steels: Vec::new(),
        };
        for field in file.maybe("concretes", Field::named)?.unwrap_or_default() {
            materials.add_concrete(&field.block()?)?;
        }
        for field in file.maybe("steels", Field::named)?.unwrap_or_default() {
            let table = field.block()?;
            for code in Code::ALL {
                let steel =
                    SteelModel::read(WrittenMaterial::in_table(&table), code, materials.edition())?;
                materials.steels.push(SteelUnderCode { code, steel });
            }
        }
        Ok(materials)
    }

    fn edition(&self) -> Edition {
        self.edition.unwrap_or_default()
    }

    fn add_concrete(&mut self, table: &Block) -> Result<(), Fault> {
        let written = WrittenMaterial::in_table(table);
        let has_strength = ["class", "strength", "diagram"].iter().any(|key| table.has(key));
        match written.positive("modulus")? {
            Some(modulus) if !has_strength => {
                properties::validate_unused(written)?;
                self.elastic_concretes.push(ElasticConcrete {
                    name: table.whole.name.into(),
                    elastic: Elastic { modulus, poisson: written.poisson()? },
                });
            }
            _ => self.concretes.push(ConcreteModel::read(written, self.code, self.edition())?),
        }
        Ok(())
    }

    fn elastic_concrete(&self, name: &str) -> Option<&ElasticConcrete> {
        self.elastic_concretes.iter().find(|concrete| concrete.name == name)
    }

    /// The elastic constants of the concrete that a field names.
    pub(super) fn elastic(&self, field: Field, notes: &mut Notes) -> Result<Elastic, Fault> {
        match self.elastic_concrete(field.text()?) {
            Some(concrete) => Ok(concrete.elastic),
            None => Ok(self.named_concrete(field, notes)?.elastic),
        }
    }

    /// The concrete that a field names, for a section whose strength is found.
    pub(super) fn concrete(&self, field: Field, notes: &mut Notes) -> Result<ConcreteModel, Fault> {
        let concrete = self.named_concrete(field, notes)?;
        concrete.overstated.iter().for_each(|warning| notes.warn(warning.clone()));
        if concrete.is_specimen {
            notes.warn(Warning::TestSpecimen { concrete: concrete.name.clone() });
        }
        if concrete.has_usual_working_factor {
            notes.assume(Assumption::UsualWorkingFactor);
        }
        Ok(concrete)
    }

    /// The concrete that a field names: a table of the file, or else a class.
    fn named_concrete(&self, field: Field, notes: &mut Notes) -> Result<ConcreteModel, Fault> {
        let name = field.text()?;
        if self.elastic_concrete(name).is_some() {
            return Err(field.fault(
                format!("concrete \"{name}\" has neither a class nor a strength"),
                "add `class` or `strength` to its table",
            ));
        }
        let tables = self.concretes.iter();
        let concrete = match tables.clone().find(|concrete| concrete.name == name) {
            Some(concrete) => concrete.clone(),
            None => {
                let names: Vec<&str> = tables.map(|concrete| concrete.name.as_str()).collect();
                ConcreteModel::read(
                    WrittenMaterial::by_class(field, &names),
                    self.code,
                    self.edition(),
                )?
            }
        };
        if let Some(warning) = &concrete.warning {
            notes.warn(warning.clone());
        }
        notes.assume(Assumption::Concrete(Box::new(concrete.values(self.edition()))));
        self.assume_edition(concrete.recipe.code, concrete.class.as_ref(), notes);
        Ok(concrete)
    }

    /// The steel that a field names, in a section that follows `code`: a table, or else a class.
    pub(super) fn steel(
        &self,
        field: Field,
        code: Code,
        notes: &mut Notes,
    ) -> Result<SteelModel, Fault> {
        let name = field.text()?;
        let tables =
            self.steels.iter().filter(|table| table.code == code).map(|table| &table.steel);
        let steel = match tables.clone().find(|steel| steel.name == name) {
            Some(steel) => steel.clone(),
            None => {
                let names: Vec<&str> = tables.map(|steel| steel.name.as_str()).collect();
                SteelModel::read(WrittenMaterial::by_class(field, &names), code, self.edition())?
            }
        };
        steel.warnings.iter().for_each(|warning| notes.warn(warning.clone()));
        notes.assume(steel.assumption());
        self.assume_edition(code, steel.class.as_ref(), notes);
        Ok(steel)
    }

    /// States the default edition, if a material follows SP 63 or has one of its classes.
    fn assume_edition(&self, code: Code, class: Option<&MaterialClass>, notes: &mut Notes) {
        let uses_sp63 = code == Code::Sp63 || class.is_some_and(|class| class.code == Code::Sp63);
        if uses_sp63 && self.edition.is_none() {
            notes.assume(Assumption::UsualEdition);
        }
    }
}

fn edition(field: Field) -> Result<Edition, Fault> {
    match field.count() {
        Ok(2012) => Ok(Edition::Of2012),
        Ok(2018) => Ok(Edition::Of2018),
        _ => Err(field.fault("this is not an edition of SP 63", "give 2012 or 2018")),
    }
}
