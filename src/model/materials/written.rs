//! What the tables of concretes and of steels have in common: a class, strengths and factors.

use crate::basics::{Bounds, trim};
use crate::codes::POISSON;
use crate::input::syntax::{Block, Fault, Field, choose_from};
use crate::material::MaterialError;
use crate::notes::Warning;

/// A material as it is written: a table, or only the name of a class.
#[derive(Clone, Copy)]
pub(super) struct WrittenMaterial<'a> {
    pub field: Field<'a>,
    table: Option<&'a Block<'a>>,
    /// The names of the file's tables, to suggest for a class that is not known.
    table_names: &'a [&'a str],
}

/// A design strength in Pa, with a warning if it was lowered for a measured strength.
pub(super) struct DesignStrength {
    pub value: f64,
    pub warning: Option<Warning>,
}

impl<'a> WrittenMaterial<'a> {
    pub(super) fn in_table(table: &'a Block<'a>) -> Self {
        Self { field: table.whole, table: Some(table), table_names: &[] }
    }

    pub(super) fn by_class(field: Field<'a>, table_names: &'a [&'a str]) -> Self {
        Self { field, table: None, table_names }
    }

    pub(super) fn get(&self, key: &str) -> Option<Field<'a>> {
        self.table?.get(key)
    }

    pub(super) fn positive(&self, key: &str) -> Result<Option<f64>, Fault> {
        self.get(key).map(Field::positive).transpose()
    }

    pub(super) fn factor(&self, key: &str, allowed: Bounds) -> Result<Option<f64>, Fault> {
        let Some(field) = self.get(key) else { return Ok(None) };
        let rule = format!("from {} to {}", allowed.least, allowed.greatest);
        field.such_that(|factor| allowed.contains(factor), &rule).map(Some)
    }

    pub(super) fn poisson(&self) -> Result<f64, Fault> {
        let Some(field) = self.get("poisson") else { return Ok(POISSON) };
        field.such_that(|ratio| (0.0..0.5).contains(&ratio), "from 0 to below 0.5")
    }

    /// The class that `find` knows by the name given, if one is given. `what` is the kind of
    /// material, and `known` gives the names to choose from.
    pub(super) fn class<T>(
        &self,
        what: &str,
        known: impl Iterator<Item = &'a str>,
        find: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, Fault> {
        let field = match self.table {
            Some(table) => table.get("class"),
            None => Some(self.field),
        };
        let Some(field) = field else { return Ok(None) };
        let name = field.text()?;
        if let Some(class) = find(&in_latin_capitals(name)) {
            return Ok(Some(class));
        }
        let known: Vec<&str> = self.table_names.iter().copied().chain(known).collect();
        let choices = choose_from(name, known);
        Err(field.fault(
            format!("\"{name}\" is not a known {what}"),
            format!("{choices}; or give its values in a [{what}s.NAME] table"),
        ))
    }

    /// The name for results: that of its table, or else of its class.
    pub(super) fn name(&self, class: Option<&str>) -> String {
        class.filter(|_| self.table.is_none()).unwrap_or(self.field.name).into()
    }

    /// The strength in service: the one given, or else the `nominal` one.
    pub(super) fn strength(&self, nominal: Option<f64>) -> Result<f64, Fault> {
        self.positive("strength")?.or(nominal).ok_or_else(|| {
            let cause = format!("`{}` has neither a class nor a strength", self.field.name);
            self.field.fault(cause, "add `class` or `strength`")
        })
    }

    /// The design strength of a material with some `strength` in service: the one given, or else
    /// the `usual` one. `is_lowered` says that `usual` is less than the nominal design strength.
    pub(super) fn design_strength(
        &self,
        strength: f64,
        usual: f64,
        is_lowered: bool,
    ) -> Result<DesignStrength, Fault> {
        let name = self.field.name;
        match self.positive("design_strength")? {
            Some(given) if given > strength => {
                let cause = format!(
                    "the design strength of `{name}` is above its strength of {} MPa",
                    trim(strength / 1e6)
                );
                Err(self.field.fault(cause, "give a `design_strength` no greater than `strength`"))
            }
            Some(given) => Ok(DesignStrength { value: given, warning: None }),
            None => {
                let warning =
                    || Warning::WeakerThanClass { material: name.into(), design_strength: usual };
                Ok(DesignStrength { value: usual, warning: is_lowered.then(warning) })
            }
        }
    }

    /// Refuses any key that has not been read.
    pub(super) fn finish(&self) -> Result<(), Fault> {
        self.table.map_or(Ok(()), |table| table.finish("this class and diagram"))
    }
}

/// The name of a class without spaces or hyphens, and with Latin letters for Cyrillic ones.
fn in_latin_capitals(name: &str) -> String {
    let latin = |letter: char| match letter {
        'А' => 'A',
        'В' => 'B',
        'С' => 'C',
        'К' => 'K',
        'Р' => 'P',
        other => other,
    };
    let letters = name.chars().filter(|&letter| !letter.is_whitespace() && letter != '-');
    letters.flat_map(char::to_uppercase).map(latin).collect()
}

/// Turns the error of a diagram into a fault of the material at `field`.
pub(in crate::model) fn bad_diagram(field: Field) -> impl Fn(MaterialError) -> Fault {
    move |error| {
        field.fault(
            format!("`{}`: {error}", field.name),
            "check its strengths, modulus and strains, and their units",
        )
    }
}
