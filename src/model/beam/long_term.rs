//! Sections under sustained load: creep and shrinkage.

use super::Stretch;
use crate::codes::{Code, en1992, sp63};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::{Recipe, bad_diagram};
use crate::model::{SectionModel, State};
use crate::notes::{Assumption, Notes};
use crate::section::{Section, Stiffening};

/// A section after creep, and the strain by which its concrete shrinks.
#[derive(Debug, Clone)]
pub(crate) struct Aged {
    pub section: Section,
    pub shrinkage: f64,
}

/// For each of the model's sections that the beam uses. `blamed` is what asked for them.
pub(super) fn read(
    beam: &Block,
    blamed: Field,
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<Vec<Option<Aged>>, Fault> {
    let table = beam.maybe("long_term", Field::block)?;
    let given = |key: &str, [least, most]: [f64; 2]| {
        let field = table.as_ref().and_then(|table| table.get(key));
        field
            .map(|field| {
                field.such_that(
                    |value| (least..=most).contains(&value),
                    &format!("from {least} to {most}"),
                )
            })
            .transpose()
    };
    let (humidity, age) = (
        given("humidity", [5.0, 100.0])?.unwrap_or(50.0),
        given("loading_age", [1.0, 1e5])?.unwrap_or(28.0),
    );
    let (creep, shrinkage) = (given("creep", [0.0, 10.0])?, given("shrinkage", [0.0, 0.002])?);
    let mut aged = vec![None; sections.len()];
    for index in stretches.iter().map(|stretch| stretch.section) {
        let name = &sections[index].name;
        let Some(own) = sections[index]
            .reinforced()
            .filter(|own| !matches!(own.service.stiffening, Stiffening::Rjazanov { .. }))
        else {
            return Err(blamed.fault(
                format!("section \"{name}\" has no long-term state"),
                "give it a shape, and a stiffening other than the paper's",
            ));
        };
        let exposure = |recipe: &Recipe| en1992::time::Exposure {
            mean_strength: recipe.strength,
            characteristic_strength: recipe.characteristic,
            humidity,
            notional_size: 2.0 * own.service.area() / own.shape.perimeter(),
        };
        let coefficient = |recipe: &Recipe| match recipe.code {
            Code::Sp63 => creep.unwrap_or(sp63::concrete::creep(recipe.strength, humidity)),
            Code::En1992 => creep.unwrap_or(exposure(recipe).creep(age)),
        };
        let mut section = own.service.clone();
        let recipes = std::iter::once(&own.concrete.recipe)
            .chain(own.pieces.iter().map(|piece| &piece.recipe));
        for (concrete, recipe) in section.concretes_mut().zip(recipes) {
            *concrete = recipe
                .crept(coefficient(recipe), humidity)
                .concrete(State::LongTerm)
                .map_err(bad_diagram(blamed))?;
        }
        if let Stiffening::Zeta { beta } = &mut section.stiffening {
            *beta = 0.5;
        }
        let recipe = &own.concrete.recipe;
        let usual = match recipe.code {
            Code::Sp63 => 0.0,
            Code::En1992 => exposure(recipe).shrinkage(),
        };
        let shrinkage = shrinkage.unwrap_or(usual);
        notes.assume(Assumption::LongTerm {
            section: name.clone(),
            code: recipe.code,
            humidity,
            loading_age: age,
            creep: coefficient(recipe),
            shrinkage,
        });
        aged[index] = Some(Aged { section, shrinkage });
    }
    Ok(aged)
}
