//! Concretes and steels: classes, measured values, or both.

use super::syntax::{Block, Fault, Field, choose_from};
use super::{Notes, State, trim};
use crate::box_girder::Elastic;
use crate::codes::sp63;
use crate::material::{Concrete, MaterialError, Side, Steel};

/// A concrete in every state. Values are in Pa.
#[derive(Debug, Clone)]
pub(crate) struct ConcreteModel {
    pub name: String,
    class: Option<&'static str>,
    diagram: &'static str,
    /// The values that were derived from the strength.
    derived: Vec<&'static str>,
    warning: Option<String>,
    pub elastic: Elastic,
    pub service: Concrete,
    pub design: Concrete,
}

/// A steel in every state.
#[derive(Debug, Clone)]
pub(crate) struct SteelModel {
    pub name: String,
    values: sp63::steel::Class,
    warning: Option<String>,
    service: Steel,
    design: Steel,
}

/// The materials that a file names.
pub(super) struct Materials {
    /// Concretes with a modulus but no strength, which is all that a girder needs.
    elastic: Vec<(String, Elastic)>,
    concretes: Vec<ConcreteModel>,
    steels: Vec<SteelModel>,
}

impl Materials {
    pub(super) fn read(file: &Block) -> Result<Self, Fault> {
        let tables =
            |name| Ok::<_, Fault>(file.maybe(name, Field::named)?.unwrap_or_default().into_iter());
        let steel = |field: Field| SteelModel::read(field, Some(&field.block()?));
        let steels = tables("steels")?.map(steel).collect::<Result<_, _>>()?;
        let mut materials = Self { elastic: Vec::new(), concretes: Vec::new(), steels };
        for field in tables("concretes")? {
            let table = field.block()?;
            match table.maybe("modulus", Field::positive)? {
                Some(modulus) if !table.has("class") && !table.has("strength") => {
                    materials.elastic.push((
                        field.name.into(),
                        Elastic { modulus, poisson: poisson(Some(&table))? },
                    ));
                }
                _ => materials.concretes.push(ConcreteModel::read(field, Some(&table))?),
            }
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
        let concrete = match self.concretes.iter().find(|concrete| concrete.name == name) {
            Some(concrete) => concrete.clone(),
            None if self.elastic.iter().any(|own| own.0 == name) => {
                let cause = format!("concrete \"{name}\" has neither a class nor a strength");
                return Err(field.fault(cause, "add `class` or `strength` to its table"));
            }
            None => {
                concrete_class(
                    field,
                    self.concretes.iter().map(|concrete| concrete.name.as_str()),
                )?;
                ConcreteModel::read(field, None)?
            }
        };
        concrete.warning.iter().for_each(|warning| notes.warn(warning.clone()));
        notes.assume(|| concrete.describe());
        Ok(concrete)
    }

    /// Likewise for steel.
    pub(super) fn steel(&self, field: Field, notes: &mut Notes) -> Result<SteelModel, Fault> {
        let name = field.text()?;
        let steel = match self.steels.iter().find(|steel| steel.name == name) {
            Some(steel) => steel.clone(),
            None => {
                steel_class(field, self.steels.iter().map(|steel| steel.name.as_str()))?;
                SteelModel::read(field, None)?
            }
        };
        steel.warning.iter().for_each(|warning| notes.warn(warning.clone()));
        notes.assume(|| steel.describe());
        Ok(steel)
    }
}

/// A class name in Latin capitals without spaces, though typed with the Cyrillic look-alikes.
fn class_key(name: &str) -> String {
    let latin = |letter: char| match letter {
        'А' => 'A',
        'В' => 'B',
        'С' => 'C',
        'К' => 'K',
        'Р' => 'P',
        other => other,
    };
    name.chars()
        .filter(|c| !c.is_whitespace() && *c != '-')
        .flat_map(char::to_uppercase)
        .map(latin)
        .collect()
}

fn unknown(field: Field, what: &str, known: Vec<&str>) -> Fault {
    let name = field.text().unwrap_or_default();
    let remedy =
        format!("{}; or give its values in a [{what}s.NAME] table", choose_from(name, known));
    field.fault(format!("\"{name}\" is not a known {what}"), remedy)
}

fn concrete_class<'a>(
    field: Field,
    tables: impl Iterator<Item = &'a str>,
) -> Result<sp63::concrete::Class, Fault> {
    let (key, classes) = (class_key(field.text()?), &sp63::concrete::CLASSES);
    let found = classes.iter().find(|class| class.name == key).copied();
    found.ok_or_else(|| {
        unknown(field, "concrete", tables.chain(classes.iter().map(|class| class.name)).collect())
    })
}

fn steel_class<'a>(
    field: Field,
    tables: impl Iterator<Item = &'a str>,
) -> Result<sp63::steel::Class, Fault> {
    let (key, classes) = (class_key(field.text()?), &sp63::steel::CLASSES);
    // A final C marks a weldable grade of the same strength.
    let found = classes
        .iter()
        .find(|class| class.name.eq_ignore_ascii_case(key.trim_end_matches('C')))
        .copied();
    found.ok_or_else(|| {
        unknown(field, "steel", tables.chain(classes.iter().map(|class| class.name)).collect())
    })
}

/// A positive value from the material's table, if it has a table and that key.
fn given(table: Option<&Block>, name: &str) -> Result<Option<f64>, Fault> {
    table.map_or(Ok(None), |table| table.maybe(name, Field::positive))
}

fn poisson(table: Option<&Block>) -> Result<f64, Fault> {
    let read =
        |field: Field| field.such_that(|ratio| (0.0..0.5).contains(&ratio), "from 0 to below 0.5");
    Ok(table.map_or(Ok(None), |table| table.maybe("poisson", read))?.unwrap_or(0.2))
}

/// The field that names the class: `field` itself if the material has no table.
fn class_field<'a>(field: Field<'a>, table: Option<&Block<'a>>) -> Option<Field<'a>> {
    table.map_or(Some(field), |table| table.get("class"))
}

/// The service and the design strength, and a warning if the class's design strength was lowered.
fn strengths(
    field: Field,
    table: Option<&Block>,
    class: Option<[f64; 2]>,
) -> Result<([f64; 2], Option<String>), Fault> {
    let Some(strength) = given(table, "strength")?.or(class.map(|class| class[0])) else {
        return Err(field.fault(
            format!("`{}` has neither a class nor a strength", field.name),
            "add `class` or `strength`",
        ));
    };
    match (given(table, "design_strength")?, class) {
        (Some(design), _) if design > strength => {
            let cause = format!(
                "the design strength of `{}` is above its strength of {} MPa",
                field.name,
                trim(strength / 1e6)
            );
            Err(field.fault(cause, "give a `design_strength` no greater than `strength`"))
        }
        (Some(design), _) => Ok(([strength, design], None)),
        (None, Some([service, design])) if strength < service => {
            let lowered = design * strength / service;
            let warning = format!(
                "\"{}\" is weaker than its class, so its design strength is lowered in proportion, to {} MPa; set design_strength to choose another.",
                field.name,
                trim(lowered / 1e6)
            );
            Ok(([strength, lowered], Some(warning)))
        }
        (None, class) => Ok(([strength, class.map_or(strength, |class| class[1])], None)),
    }
}

fn bad_diagram(field: Field) -> impl Fn(MaterialError) -> Fault {
    move |error| {
        field.fault(
            format!("`{}`: {error}", field.name),
            "check its strengths, modulus and strains, and their units",
        )
    }
}

fn origin(class: Option<&str>) -> String {
    class.map_or("given values".into(), |class| format!("class {class} of {}", sp63::EDITION))
}

impl ConcreteModel {
    fn read(field: Field, table: Option<&Block>) -> Result<Self, Fault> {
        let class = class_field(field, table)
            .map(|name| concrete_class(name, std::iter::empty()))
            .transpose()?;
        let ([strength, design_strength], warning) =
            strengths(field, table, class.map(|class| [class.strength, class.design_strength]))?;
        let usual = sp63::concrete::modulus_and_tensile_strength(strength);
        let mut derived = Vec::new();
        let mut or_derived = |value: Option<f64>, what: &'static str, usual: f64| {
            derived.extend(value.is_none().then_some(what));
            value.unwrap_or(usual)
        };
        let modulus = or_derived(
            given(table, "modulus")?.or(class.map(|class| class.modulus)),
            "modulus",
            usual.0,
        );
        let tensile =
            table.map_or(Ok(None), |table| table.maybe("tensile_strength", Field::not_negative))?;
        let tensile = or_derived(
            tensile.or(class.map(|class| class.tensile_strength)),
            "tensile strength",
            usual.1,
        );
        let diagram = table
            .map_or(Ok(None), |table| table.maybe("diagram", Field::choice))?
            .unwrap_or("trilinear");

        let side = |strains: sp63::concrete::Strains, strength: f64| -> Side {
            if diagram == "bilinear" {
                strains.bilinear(strength)
            } else {
                strains.trilinear(strength, modulus)
            }
        };
        let concrete = |strength: f64, tensile: f64| {
            let (compression, tension) = (sp63::concrete::COMPRESSION, sp63::concrete::TENSION);
            Concrete::new(
                modulus,
                &side(compression, strength),
                &side(tension, tensile),
                compression.peak,
            )
            .map_err(bad_diagram(field))
        };
        let class = class.map(|class| class.name);
        Ok(Self {
            name: class.filter(|_| table.is_none()).unwrap_or(field.name).into(),
            class,
            diagram,
            derived,
            warning,
            elastic: Elastic { modulus, poisson: poisson(table)? },
            service: concrete(strength, tensile)?,
            design: concrete(design_strength, 0.0)?,
        })
    }

    fn describe(&self) -> String {
        let mpa = |value: f64| trim(value / 1e6);
        let Concrete { strength, tensile_strength, modulus, crushing_strain, .. } = self.service;
        let mut text = format!(
            "Concrete {} ({}): service strength {} MPa, tensile strength {} MPa, design strength {} MPa, modulus {} MPa; short-term {} diagram, crushing at a strain of {}.",
            self.name,
            origin(self.class),
            mpa(strength),
            mpa(tensile_strength),
            mpa(self.design.strength),
            mpa(modulus),
            self.diagram,
            trim(crushing_strain),
        );
        if !self.derived.is_empty() {
            text += &format!(
                " Derived from the strength by the classes of SP 63: {}.",
                self.derived.join(" and ")
            );
        }
        if self.design.strength == strength {
            text +=
                " One strength serves both states, so the strength state has no material factor.";
        }
        text
    }
}

impl SteelModel {
    fn read(field: Field, table: Option<&Block>) -> Result<Self, Fault> {
        let class = class_field(field, table)
            .map(|name| steel_class(name, std::iter::empty()))
            .transpose()?;
        let ([strength, design_strength], warning) =
            strengths(field, table, class.map(|class| [class.strength, class.design_strength]))?;
        let base = class.unwrap_or(sp63::steel::UNCLASSED);
        let limited = base.design_compressive_strength < base.design_strength;
        let compressive = if limited {
            base.design_compressive_strength.min(design_strength)
        } else {
            design_strength
        };
        let values = sp63::steel::Class {
            strength,
            design_strength,
            design_compressive_strength: given(table, "design_compressive_strength")?
                .unwrap_or(compressive),
            modulus: given(table, "modulus")?.unwrap_or(base.modulus),
            ultimate_strain: given(table, "ultimate_strain")?.unwrap_or(base.ultimate_strain),
            ..base
        };
        Ok(Self {
            name: if table.is_none() { values.name } else { field.name }.into(),
            values,
            warning,
            service: values.diagram(strength, strength).map_err(bad_diagram(field))?,
            design: values
                .diagram(design_strength, values.design_compressive_strength)
                .map_err(bad_diagram(field))?,
        })
    }

    pub(super) fn in_state(&self, state: State) -> &Steel {
        if state == State::Strength { &self.design } else { &self.service }
    }

    fn describe(&self) -> String {
        let (values, mpa) = (&self.values, |value: f64| trim(value / 1e6));
        let diagram = if values.proof {
            "hardening to 1.1 times the strength"
        } else {
            "elastic, then level"
        };
        format!(
            "Steel {} ({}): service strength {} MPa, design strength {} MPa in tension and {} MPa in compression, modulus {} MPa; {diagram}, up to a strain of {}.",
            self.name,
            origin(Some(values.name).filter(|name| !name.is_empty())),
            mpa(values.strength),
            mpa(values.design_strength),
            mpa(values.design_compressive_strength),
            mpa(values.modulus),
            trim(values.ultimate_strain),
        )
    }
}
