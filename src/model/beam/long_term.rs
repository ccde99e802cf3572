//! The `long_term` table: what creep and shrinkage depend on.

use super::Combination;
use crate::codes::Exposure;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::{Recipe, bad_diagram};
use crate::model::{Reinforced, SectionModel, State};
use crate::notes::{Assumption, Notes};
use crate::section::Stiffening;

/// The conditions under which a beam carries its sustained loads.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LongTerm {
    /// In percent.
    pub humidity: f64,
    /// In days.
    pub(super) loading_age: f64,
    /// The user's values, in place of the code's.
    pub(super) creep: Option<f64>,
    pub(super) shrinkage: Option<f64>,
}

impl LongTerm {
    pub(super) const USUAL: Self =
        Self { humidity: 50.0, loading_age: 28.0, creep: None, shrinkage: None };

    pub(super) fn exposure(&self, section: &Reinforced, concrete: &Recipe) -> Exposure {
        Exposure {
            strength: concrete.rated_strength,
            characteristic_strength: concrete.characteristic,
            humidity: self.humidity,
            loading_age: self.loading_age,
            notional_size: 2.0 * section.service.area() / section.shape.perimeter(),
        }
    }

    /// The creep coefficient of one of a section's concretes: the given one, or its code's.
    pub(crate) fn creep(&self, section: &Reinforced, concrete: &Recipe) -> f64 {
        self.creep.unwrap_or_else(|| concrete.code.rules().creep(&self.exposure(section, concrete)))
    }

    /// The shrinkage strain of a section, likewise.
    pub(crate) fn shrinkage(&self, section: &Reinforced) -> f64 {
        let concrete = &section.concrete.recipe;
        self.shrinkage
            .unwrap_or_else(|| concrete.code.rules().shrinkage(&self.exposure(section, concrete)))
    }
}

/// The table is read only if a combination is long-term. Each section must then have that state.
pub(super) fn read(
    beam: &Block,
    combinations: &[Combination],
    sections: &[&SectionModel],
    has_history: bool,
    notes: &mut Notes,
) -> Result<LongTerm, Fault> {
    if combinations.iter().all(|combination| combination.state != State::LongTerm) {
        return Ok(LongTerm::USUAL);
    }
    let long_term = beam.maybe("long_term", conditions)?.unwrap_or(LongTerm::USUAL);
    // A history has its own ages, and states them itself.
    if has_history {
        return Ok(long_term);
    }
    let blamed = beam.need("combinations")?;
    for section in sections {
        let can_creep = |shaped: &&Reinforced| {
            !matches!(shaped.service.stiffening, Stiffening::Rjazanov { .. })
        };
        let Some(shaped) = section.reinforced().filter(can_creep) else {
            return Err(blamed.fault(
                format!("section \"{}\" has no long-term state", section.name),
                "give it a shape, and a stiffening other than Rjazanov's",
            ));
        };
        // A diagram that creep makes invalid is a fault of the input, to be shown with its line.
        for concrete in shaped.recipes() {
            let crept = concrete.crept(long_term.creep(shaped, concrete), long_term.humidity);
            crept.concrete(State::LongTerm).map_err(bad_diagram(blamed))?;
        }
        notes.assume(Assumption::LongTerm {
            section: section.name.clone(),
            code: shaped.concrete.recipe.code,
            humidity: long_term.humidity,
            loading_age: long_term.loading_age,
            creep: long_term.creep(shaped, &shaped.concrete.recipe),
            shrinkage: long_term.shrinkage(shaped),
        });
    }
    Ok(long_term)
}

fn conditions(field: Field) -> Result<LongTerm, Fault> {
    let table = field.block()?;
    let within = |key: &str, least: f64, most: f64| {
        table.maybe(key, |field| {
            field.such_that(
                |value| (least..=most).contains(&value),
                &format!("from {least} to {most}"),
            )
        })
    };
    Ok(LongTerm {
        humidity: table.maybe("humidity", humidity)?.unwrap_or(LongTerm::USUAL.humidity),
        loading_age: within("loading_age", 1.0, 1e5)?.unwrap_or(LongTerm::USUAL.loading_age),
        creep: within("creep", 0.0, 10.0)?,
        shrinkage: within("shrinkage", 0.0, 0.002)?,
    })
}

/// In percent.
fn humidity(field: Field) -> Result<f64, Fault> {
    let share = field.such_that(|share| (0.05..=1.0).contains(&share), "from 5 to 100 %")?;
    // Rounded, so that 40 and 75 stay exactly on the bounds of SP 63's climates.
    Ok((share * 1e8).round() / 1e6)
}
