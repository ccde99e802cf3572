//! Concretes and steels: classes, measured values, or both.

mod concrete;
mod recipe;
mod steel;

pub(crate) use concrete::ConcreteModel;
pub(crate) use recipe::{Recipe, Tension};
pub(crate) use steel::SteelModel;

use crate::basics::trim;
use crate::box_girder::Elastic;
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field, choose_from};
use crate::material::MaterialError;
use crate::notes::{Assumption, Notes, Warning};

/// The materials that a file names.
pub(super) struct Materials {
    /// The file's own choice, which overrides what the classes bring.
    code: Option<Code>,
    /// Concretes with a modulus but no strength, which is all that a girder needs.
    elastic: Vec<(String, Elastic)>,
    concretes: Vec<ConcreteModel>,
    /// Each as the two codes read it.
    steels: Vec<[SteelModel; 2]>,
}

/// A material as it is written: a table, or only the name of a class.
#[derive(Clone, Copy)]
struct Written<'a> {
    field: Field<'a>,
    table: Option<&'a Block<'a>>,
    /// The names of the file's tables, to suggest for a class that is not known.
    others: &'a [&'a str],
}

impl Materials {
    pub(super) fn read(file: &Block) -> Result<Self, Fault> {
        let code = file
            .maybe("code", Field::choice)?
            .map(|name| if name == "sp63" { Code::Sp63 } else { Code::En1992 });
        let mut materials =
            Self { code, elastic: Vec::new(), concretes: Vec::new(), steels: Vec::new() };
        for field in file.maybe("concretes", Field::named)?.unwrap_or_default() {
            let table = field.block()?;
            let written = Written { field, table: Some(&table), others: &[] };
            match written.positive("modulus")? {
                Some(modulus)
                    if !["class", "strength", "diagram"].iter().any(|key| table.has(key)) =>
                {
                    materials.elastic.push((
                        field.name.into(),
                        Elastic { modulus, poisson: written.poisson()? },
                    ));
                }
                _ => materials.concretes.push(ConcreteModel::read(written, code)?),
            }
        }
        for field in file.maybe("steels", Field::named)?.unwrap_or_default() {
            let table = field.block()?;
            let written = Written { field, table: Some(&table), others: &[] };
            materials.steels.push([
                SteelModel::read(written, Code::Sp63)?,
                SteelModel::read(written, Code::En1992)?,
            ]);
        }
        Ok(materials)
    }

    /// The elastic constants of the concrete that a field names.
    pub(super) fn elastic(&self, field: Field, notes: &mut Notes) -> Result<Elastic, Fault> {
        let name = field.text()?;
        match self.elastic.iter().find(|own| own.0 == name) {
            Some(own) => Ok(own.1),
            None => Ok(self.concrete(field, notes)?.elastic),
        }
    }

    /// The concrete that a field names: a table of the file, or else a class.
    pub(super) fn concrete(&self, field: Field, notes: &mut Notes) -> Result<ConcreteModel, Fault> {
        let name = field.text()?;
        if self.elastic.iter().any(|own| own.0 == name) {
            return Err(field.fault(
                format!("concrete \"{name}\" has neither a class nor a strength"),
                "add `class` or `strength` to its table",
            ));
        }
        let others: Vec<&str> = self.concretes.iter().map(|own| own.name.as_str()).collect();
        let own = self.concretes.iter().find(|own| own.name == name).cloned();
        let concrete = own.map_or_else(
            || ConcreteModel::read(Written { field, table: None, others: &others }, self.code),
            Ok,
        )?;
        concrete.warning.iter().for_each(|warning| notes.warn(warning.clone()));
        notes.assume(Assumption::Concrete(Box::new(concrete.values())));
        Ok(concrete)
    }

    /// Likewise for steel, in a section that follows `code`.
    pub(super) fn steel(
        &self,
        field: Field,
        code: Code,
        notes: &mut Notes,
    ) -> Result<SteelModel, Fault> {
        let name = field.text()?;
        let others: Vec<&str> = self.steels.iter().map(|own| own[0].name.as_str()).collect();
        let own = self
            .steels
            .iter()
            .find(|own| own[0].name == name)
            .map(|own| own[code as usize].clone());
        let steel = own.map_or_else(
            || SteelModel::read(Written { field, table: None, others: &others }, code),
            Ok,
        )?;
        steel.warning.iter().for_each(|warning| notes.warn(warning.clone()));
        notes.assume(steel.assumption());
        Ok(steel)
    }
}

impl<'a> Written<'a> {
    fn get(&self, key: &str) -> Option<Field<'a>> {
        self.table?.get(key)
    }

    fn positive(&self, key: &str) -> Result<Option<f64>, Fault> {
        self.get(key).map(Field::positive).transpose()
    }

    fn poisson(&self) -> Result<f64, Fault> {
        self.get("poisson").map_or(Ok(0.2), |field| {
            field.such_that(|ratio| (0.0..0.5).contains(&ratio), "from 0 to below 0.5")
        })
    }

    /// The class that `find` knows by the name given, which it gets in Latin capitals without
    /// spaces, though typed with the Cyrillic look-alikes.
    fn class<T>(
        &self,
        what: &str,
        known: impl Iterator<Item = &'a str>,
        find: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Fault> {
        let Some(field) = self.table.map_or(Some(self.field), |table| table.get("class")) else {
            return Ok(None);
        };
        let latin = |letter: char| {
            "АВСКР"
                .chars()
                .position(|own| own == letter)
                .map_or(letter, |index| char::from(b"ABCKP"[index]))
        };
        let name = field.text()?;
        let key: String = name
            .chars()
            .filter(|c| !c.is_whitespace() && *c != '-')
            .flat_map(char::to_uppercase)
            .map(latin)
            .collect();
        find(&key).map(Some).ok_or_else(|| {
            let known: Vec<&str> = self.others.iter().copied().chain(known).collect();
            field.fault(
                format!("\"{name}\" is not a known {what}"),
                format!(
                    "{}; or give its values in a [{what}s.NAME] table",
                    choose_from(name, known)
                ),
            )
        })
    }

    /// The name for results: that of its table, or else of its class.
    fn name(&self, class: Option<&str>) -> String {
        class.filter(|_| self.table.is_none()).unwrap_or(self.field.name).into()
    }

    /// The service and the design strength, and a warning if the class's design strength was lowered.
    fn strengths(&self, usual: Option<[f64; 2]>) -> Result<([f64; 2], Option<Warning>), Fault> {
        let (field, name) = (self.field, self.field.name);
        let Some(strength) = self.positive("strength")?.or(usual.map(|own| own[0])) else {
            return Err(field.fault(
                format!("`{name}` has neither a class nor a strength"),
                "add `class` or `strength`",
            ));
        };
        match (self.positive("design_strength")?, usual) {
            (Some(design), _) if design > strength => {
                let cause = format!(
                    "the design strength of `{name}` is above its strength of {} MPa",
                    trim(strength / 1e6)
                );
                Err(field.fault(cause, "give a `design_strength` no greater than `strength`"))
            }
            (Some(design), _) => Ok(([strength, design], None)),
            (None, Some([service, design])) if strength < service => {
                let lowered = design * strength / service;
                let warning =
                    Warning::WeakerThanClass { material: name.into(), design_strength: lowered };
                Ok(([strength, lowered], Some(warning)))
            }
            (None, usual) => Ok(([strength, usual.map_or(strength, |own| own[1])], None)),
        }
    }

    /// A factor that only a class of Eurocode 2 takes.
    fn factor(&self, key: &str, usual: f64, range: [f64; 2]) -> Result<f64, Fault> {
        let rule = || format!("from {} to {}", range[0], range[1]);
        self.get(key).map_or(Ok(usual), |field| {
            field.such_that(|factor| (range[0]..=range[1]).contains(&factor), &rule())
        })
    }

    fn finish(&self) -> Result<(), Fault> {
        self.table.map_or(Ok(()), |table| table.finish("this class and diagram"))
    }
}

pub(super) fn bad_diagram(field: Field) -> impl Fn(MaterialError) -> Fault {
    move |error| {
        field.fault(
            format!("`{}`: {error}", field.name),
            "check its strengths, modulus and strains, and their units",
        )
    }
}
