//! What the tables of concretes and of steels have in common: a class, strengths and factors.

use crate::basics::{Bounds, trim};
use crate::codes::POISSON;
use crate::input::syntax::{Block, Fault, Field, nearest};
use crate::material::MaterialError;
use crate::notes::PropertyValue;

/// A material as it is written: a table, or only the name of a class.
#[derive(Clone, Copy)]
pub(super) struct WrittenMaterial<'a> {
    pub field: Field<'a>,
    table: Option<&'a Block<'a>>,
    /// The names of the file's tables, to suggest for a class that is not known.
    table_names: &'a [&'a str],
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
        find: impl Fn(&str) -> Option<T>,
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
        // A class that is spelt much like another may be far from it in strength, so only the
        // file's tables are suggested.
        let tables = self.table_names.iter().copied();
        let not_classes = tables.clone().filter(|table| find(&in_latin_capitals(table)).is_none());
        let hint = nearest(name, not_classes)
            .map(|table| format!("did you mean the table `{table}`? Otherwise "))
            .unwrap_or_default();
        let choices = tables.chain(known).collect::<Vec<_>>().join(", ");
        Err(field.fault(
            format!("\"{name}\" is not a known {what}"),
            format!("{hint}give its values in a [{what}s.NAME] table, or use one of: {choices}"),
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

    /// A design strength under some key, which cannot be above the `strength` in service.
    pub(super) fn design_strength(&self, key: &str, strength: f64) -> Result<Option<f64>, Fault> {
        match self.positive(key)? {
            Some(given) if given > strength => {
                let cause = format!(
                    "the {} of `{}` is above its strength of {} MPa",
                    key.replace('_', " "),
                    self.field.name,
                    trim(strength / 1e6)
                );
                Err(self.field.fault(cause, format!("give a `{key}` no greater than `strength`")))
            }
            given => Ok(given),
        }
    }

    /// Refuses any key that has not been read.
    pub(super) fn finish(&self) -> Result<(), Fault> {
        self.table.map_or(Ok(()), |table| table.finish("this class and diagram"))
    }
}

/// The values of a material as it is `measured` that are below the same ones at its `nominal` strength.
pub(super) fn those_lowered<const N: usize>(
    measured: [PropertyValue; N],
    nominal: [PropertyValue; N],
) -> Vec<PropertyValue> {
    let pairs = measured.into_iter().zip(nominal);
    pairs
        .filter(|(measured, nominal)| measured.value < nominal.value * (1.0 - 1e-9))
        .map(|(measured, _)| measured)
        .collect()
}

/// The name of a class without spaces or dashes, with Latin letters for Cyrillic ones, and a point
/// for a decimal comma.
fn in_latin_capitals(name: &str) -> String {
    let latin = |letter: char| match letter {
        'А' => 'A',
        'В' => 'B',
        'С' => 'C',
        'К' => 'K',
        'М' => 'M',
        'Р' => 'P',
        'І' => 'I',
        ',' => '.',
        other => other,
    };
    let letters =
        name.chars().filter(|&letter| !letter.is_whitespace() && !"-‐‑–—−".contains(letter));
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
