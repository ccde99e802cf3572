//! Concrete that is not uniform: regions with their own, and damaged layers.

use super::State;
use super::materials::DamageFactors;
use super::materials::WebStrengths;
use super::materials::{ConcreteModel, Materials, Recipe, bad_diagram};
use crate::input::syntax::{Block, Fault, Field};
use crate::material::Concrete;
use crate::notes::{Assumption, Notes};
use crate::section::{Point, Shape};

/// A part of a section with one concrete.
#[derive(Debug, Clone)]
pub(crate) struct Piece {
    pub shape: Shape,
    pub kind: PieceKind,
    pub recipe: Recipe,
    pub web: WebStrengths,
    pub service: Concrete,
    pub design: Concrete,
}

impl Piece {
    /// A shape of one concrete that is not damaged.
    pub(super) fn intact(shape: &Shape, concrete: &ConcreteModel) -> Self {
        Self {
            shape: shape.clone(),
            kind: PieceKind { concrete_name: concrete.name.clone(), damage: DamageFactors::INTACT },
            recipe: concrete.recipe.clone(),
            web: WebStrengths::of(concrete),
            service: concrete.service.clone(),
            design: concrete.design.clone(),
        }
    }
}

/// What tells one piece's concrete from another's.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PieceKind {
    pub concrete_name: String,
    pub damage: DamageFactors,
}

impl DamageFactors {
    const INTACT: Self = Self { modulus: 1.0, strength: 1.0, tensile_strength: 1.0 };

    pub(crate) fn is_intact(self) -> bool {
        self == Self::INTACT
    }

    /// Where layers overlap, each property takes the worse factor.
    fn worse(self, other: Self) -> Self {
        Self {
            modulus: self.modulus.min(other.modulus),
            strength: self.strength.min(other.strength),
            tensile_strength: self.tensile_strength.min(other.tensile_strength),
        }
    }
}

/// A piece while the section is being cut.
struct Cut {
    shape: Shape,
    /// An index into the section's concretes.
    concrete: usize,
    damage: DamageFactors,
}

/// Cuts every piece by a window, and changes the parts inside it. Tells whether there were any.
fn apply(cuts: &mut Vec<Cut>, window: &[Shape], change: impl Fn(Cut) -> Cut) -> bool {
    let mut touched = false;
    for Cut { shape, concrete, damage } in std::mem::take(cuts) {
        let parts = shape.split(window);
        let part = |shape| Cut { shape, concrete, damage };
        touched |= !parts.inside.is_empty();
        cuts.extend(parts.inside.into_iter().map(part).map(&change));
        cuts.extend(parts.outside.into_iter().map(part));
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
    let regions = section.items("regions")?;
    let layers = section.items("damage")?;
    if regions.is_empty() && layers.is_empty() {
        return Ok(Vec::new());
    }
    if !regions.is_empty() {
        notes.assume(Assumption::BondedRegions { section: section.whole.name.into() });
    }
    if !layers.is_empty() {
        notes.assume(Assumption::DamagedLayers { section: section.whole.name.into() });
    }
    let mut concretes = vec![main.clone()];
    let mut cuts = vec![Cut { shape: shape.clone(), concrete: 0, damage: DamageFactors::INTACT }];
    for field in regions {
        let region = field.block()?;
        concretes.push(materials.concrete(region.need("concrete")?, notes)?);
        let window = Shape::polygon(&region_corners(&region, shape)?, &[]).map_err(|error| {
            field.fault(error.to_string(), "list the corners in order round the region")
        })?;
        if !apply(&mut cuts, &[window], |cut| Cut { concrete: concretes.len() - 1, ..cut }) {
            return Err(field.fault(
                "this region lies outside the concrete",
                "named shapes stand on z = 0 and are centred on y = 0",
            ));
        }
    }
    for field in layers {
        apply_damage(&field.block()?, shape, &mut cuts)?;
    }
    let blamed = section.get("damage").unwrap_or(section.whole);
    let piece = |Cut { shape, concrete, damage }| {
        let ConcreteModel { name, recipe, .. } = &concretes[concrete];
        let recipe = recipe.damaged(damage);
        Ok(Piece {
            shape,
            kind: PieceKind { concrete_name: name.clone(), damage },
            service: recipe.concrete(State::Service).map_err(bad_diagram(blamed))?,
            design: recipe.concrete(State::Strength).map_err(bad_diagram(blamed))?,
            web: WebStrengths::of(&concretes[concrete]).damaged(damage),
            recipe,
        })
    };
    cuts.into_iter().map(piece).collect()
}

/// A region's outline, or a band that overhangs the shape by 10 mm.
fn region_corners(region: &Block, shape: &Shape) -> Result<Vec<Point>, Fault> {
    let [[left, bottom], [right, top]] = shape.bounds();
    let band = |from: f64, to: f64| {
        vec![[left - 0.01, from], [right + 0.01, from], [right + 0.01, to], [left - 0.01, to]]
    };
    let given = region.one_of(&["top", "bottom", "outline"])?;
    Ok(match given.name {
        "top" => band(top - given.positive()?.min(top - bottom), top + 0.01),
        "bottom" => band(bottom - 0.01, bottom + given.positive()?.min(top - bottom)),
        _ => given.each(Field::pair)?,
    })
}

/// Weakens what lies within one damaged layer.
fn apply_damage(layer: &Block, shape: &Shape, cuts: &mut Vec<Cut>) -> Result<(), Fault> {
    let [[left, bottom], [right, top]] = shape.bounds();
    let factor = |key: &str| {
        layer.maybe(key, |field| {
            field.such_that(|factor| (0.01..=1.0).contains(&factor), "from 0.01 to 1")
        })
    };
    let depth = layer.need("depth")?.positive()?.min(right - left + top - bottom);
    let strength = factor("strength_factor")?.unwrap_or(1.0);
    let damage = DamageFactors {
        modulus: factor("modulus_factor")?.unwrap_or(1.0),
        strength,
        tensile_strength: factor("tensile_strength_factor")?.unwrap_or(strength),
    };
    for face in layer.need("faces")?.each(Field::choice)? {
        let outwards = match face {
            "top" => [0.0, 1.0],
            "bottom" => [0.0, -1.0],
            "left" => [-1.0, 0.0],
            _ => [1.0, 0.0],
        };
        apply(cuts, &shape.skin(outwards, depth), |cut| Cut {
            damage: cut.damage.worse(damage),
            ..cut
        });
    }
    Ok(())
}
