//! The `[design]` table: the sizes that bars are chosen from.

use super::notation::DIAMETERS;
use super::outline::{NamedSteel, TypedSection};
use crate::input::syntax::{Fault, Field};
use crate::model::materials::Materials;
use crate::notes::Notes;

/// In mm.
const BEAM_BARS: &[f64] = &[12.0, 16.0, 20.0, 25.0, 32.0];
const SLAB_BARS: &[f64] = &[8.0, 10.0, 12.0, 16.0, 20.0];
const STIRRUPS: &[f64] = &[8.0, 10.0, 12.0];

/// Diameters are in m, from the least. There is at least one of each.
#[derive(Debug, Clone)]
pub(crate) struct DesignOptions {
    /// Of main bars, for a beam or for a slab as the member is.
    pub diameters: Vec<f64>,
    pub stirrup_diameters: Vec<f64>,
    pub stirrup_steel: NamedSteel,
}

impl DesignOptions {
    pub(super) fn read(
        table: Option<Field>,
        section: &TypedSection,
        materials: &Materials,
    ) -> Result<Self, Fault> {
        let table = table.map(Field::block).transpose()?;
        let given = |key: &str| table.as_ref().and_then(|table| table.get(key));
        let stirrup_steel = match given("stirrup_steel") {
            // It is stated among the assumptions only once some stirrups are made of it.
            Some(name) => NamedSteel::find(
                name.text()?,
                name.place(),
                materials,
                section.code,
                &mut Notes::default(),
            )?,
            None => section.steel.clone(),
        };
        Ok(Self {
            diameters: match section.is_slab() {
                true => diameters(given("slab_diameters"), SLAB_BARS)?,
                false => diameters(given("diameters"), BEAM_BARS)?,
            },
            stirrup_diameters: diameters(given("stirrup_diameters"), STIRRUPS)?,
            stirrup_steel,
        })
    }
}

fn diameters(given: Option<Field>, usual: &[f64]) -> Result<Vec<f64>, Fault> {
    let Some(list) = given else { return Ok(usual.iter().map(|size| size / 1e3).collect()) };
    let rule = format!("from {} to {} mm", DIAMETERS.least, DIAMETERS.greatest);
    let mut diameters =
        list.each(|size| size.such_that(|size| DIAMETERS.contains(1e3 * size), &rule))?;
    diameters.sort_by(f64::total_cmp);
    diameters.dedup();
    if diameters.is_empty() {
        return Err(list.fault(
            format!("`{}` is empty", list.name),
            "give a diameter in mm, or remove the key",
        ));
    }
    Ok(diameters)
}
