//! Concrete that is not uniform: regions with their own, and damaged layers.

use super::State;
use super::materials::{ConcreteModel, Materials, Recipe, bad_diagram};
use crate::input::syntax::{Block, Fault, Field};
use crate::material::Concrete;
use crate::notes::{Assumption, Notes};
use crate::section::Shape;

/// A part of a section with one concrete.
#[derive(Debug, Clone)]
pub(crate) struct Piece {
    pub shape: Shape,
    pub label: String,
    pub recipe: Recipe,
    pub service: Concrete,
    pub design: Concrete,
}

/// A shape with an index into the concretes, and factors on the modulus and the two strengths.
type Cut = (Shape, usize, [f64; 3]);

/// Cuts every piece by a window, and changes the parts inside it. Tells whether there were any.
fn apply(
    cuts: &mut Vec<Cut>,
    window: &[Shape],
    change: impl Fn(usize, [f64; 3]) -> (usize, [f64; 3]),
) -> bool {
    let mut touched = false;
    for (shape, concrete, factors) in std::mem::take(cuts) {
        let ([inside, outside], (new_concrete, new_factors)) =
            (shape.split(window), change(concrete, factors));
        touched |= !inside.is_empty();
        cuts.extend(inside.into_iter().map(|shape| (shape, new_concrete, new_factors)));
        cuts.extend(outside.into_iter().map(|shape| (shape, concrete, factors)));
    }
    touched
}

/// The pieces that make up the whole shape, or none if it is uniform.
pub(super) fn read(
    section: &Block,
    shape: &Shape,
    main: &ConcreteModel,
    materials: &Materials,
    notes: &mut Notes,
) -> Result<Vec<Piece>, Fault> {
    let (regions, layers) = (section.items("regions")?, section.items("damage")?);
    if regions.is_empty() && layers.is_empty() {
        return Ok(Vec::new());
    }
    let (mut concretes, mut cuts) = (vec![main.clone()], vec![(shape.clone(), 0, [1.0; 3])]);
    let [low, high] = shape.bounds();
    for field in regions {
        let region = field.block()?;
        concretes.push(materials.concrete(region.need("concrete")?, notes)?);
        let band = |from: f64, to: f64| {
            vec![
                [low[0] - 0.01, from],
                [high[0] + 0.01, from],
                [high[0] + 0.01, to],
                [low[0] - 0.01, to],
            ]
        };
        let corners = match region.one_of(&["top", "bottom", "outline"])? {
            ("top", depth) => {
                band(high[1] - depth.positive()?.min(high[1] - low[1]), high[1] + 0.01)
            }
            ("bottom", depth) => {
                band(low[1] - 0.01, low[1] + depth.positive()?.min(high[1] - low[1]))
            }
            (_, outline) => outline.each(Field::pair)?,
        };
        let window = Shape::polygon(&corners, &[]).map_err(|error| {
            field.fault(error.to_string(), "list the corners in order round the region")
        })?;
        if !apply(&mut cuts, &[window], |_, factors| (concretes.len() - 1, factors)) {
            return Err(field.fault(
                "this region lies outside the concrete",
                "named shapes stand on z = 0 and are centred on y = 0",
            ));
        }
    }
    for field in layers {
        let layer = field.block()?;
        let factor = |key: &str| {
            layer.maybe(key, |field| {
                field.such_that(|factor| (0.01..=1.0).contains(&factor), "from 0.01 to 1")
            })
        };
        let (depth, strength) = (
            layer.need("depth")?.positive()?.min(high[0] - low[0] + high[1] - low[1]),
            factor("strength_factor")?.unwrap_or(1.0),
        );
        let own = [
            factor("modulus_factor")?.unwrap_or(1.0),
            strength,
            factor("tensile_strength_factor")?.unwrap_or(strength),
        ];
        for face in layer.need("faces")?.each(Field::choice)? {
            let outwards = [("top", [0.0, 1.0]), ("bottom", [0.0, -1.0]), ("left", [-1.0, 0.0])]
                .into_iter()
                .find(|own| own.0 == face)
                .map_or([1.0, 0.0], |own| own.1);
            apply(&mut cuts, &shape.skin(outwards, depth), |concrete, factors| {
                (concrete, [0, 1, 2].map(|i| factors[i].min(own[i])))
            });
        }
    }
    notes.assume(Assumption::BondedRegions { section: section.whole.name.into() });
    let piece = |(shape, index, factors): Cut| {
        let (recipe, name) = (concretes[index].recipe.damaged(factors), &concretes[index].name);
        let label =
            if factors == [1.0; 3] { name.clone() } else { format!("{name}, factors {factors:?}") };
        let [service, design] = [State::Service, State::Strength].map(|state| {
            recipe
                .concrete(state)
                .map_err(bad_diagram(section.get("damage").unwrap_or(section.whole)))
        });
        Ok(Piece { shape, label, service: service?, design: design?, recipe })
    };
    cuts.into_iter().map(piece).collect()
}
