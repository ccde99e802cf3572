//! The `topping` of a section: a slab that is cast on it in place.

use super::bars::{self, BarRow};
use super::materials::{ConcreteModel, Materials};
use crate::basics::{Bounds, Extent};
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::Notes;
use crate::section::{Ring, Shape};

/// In m: what lies this far under the top of a shape is its top face.
const SKIN: f64 = 1e-7;
/// In m: a narrower top is a corner or a crown.
const NARROWEST_TOP: f64 = 0.01;
/// In m.
const THICKEST: f64 = 2.0;
const WIDEST: f64 = 30.0;
/// What a section with a topping cannot have too.
const EXCLUDED_KEYS: [&str; 5] = ["regions", "damage", "axial_force", "deduct_bars", "actions"];

/// Sizes are in m.
#[derive(Debug, Clone)]
pub(crate) struct Topping {
    /// In the coordinates of the shape that it lies on.
    pub shape: Shape,
    pub width: f64,
    pub thickness: f64,
    /// The width over which it touches that shape.
    pub contact: f64,
    pub concrete: ConcreteModel,
    pub bars: Vec<BarRow>,
}

impl Topping {
    /// h0 = 2 A/u, where it dries through all of its top and what is free of its soffit.
    pub(crate) fn notional_size(&self) -> f64 {
        2.0 * self.width * self.thickness / (2.0 * self.width - self.contact)
    }
}

/// `code` is that of the concrete of the `precast` shape.
pub(super) fn read(
    section: &Block,
    precast: &Shape,
    code: Code,
    materials: &Materials,
    notes: &mut Notes,
) -> Result<Option<Topping>, Fault> {
    let Some(field) = section.get("topping") else { return Ok(None) };
    let block = field.block()?;
    if let Some(key) = EXCLUDED_KEYS.into_iter().find(|key| section.has(key)) {
        let cause = format!("a section with a topping cannot have `{key}`");
        return Err(section.need(key)?.fault(cause, "remove one of the two"));
    }
    let [_, [_, level]] = precast.bounds();
    let faces = precast.chords(level - SKIN);
    let top = Bounds::of(faces.iter().flatten().copied());
    if top.greatest - top.least < NARROWEST_TOP {
        return Err(field.fault("this shape has no level top for a topping", "give it one"));
    }
    let thickness = up_to(block.need("thickness")?, THICKEST)?;
    let width =
        block.maybe("width", |field| up_to(field, WIDEST))?.unwrap_or(top.greatest - top.least);
    let middle = top.least.midpoint(top.greatest);
    let across = Extent::new(middle - width / 2.0, middle + width / 2.0);
    let touches = |&[from, to]: &[f64; 2]| across.overlap(Extent::new(from, to)).length().max(0.0);
    let contact: f64 = faces.iter().map(touches).sum();
    if contact < NARROWEST_TOP {
        return Err(field.fault("this topping does not rest on the section", "make it wider"));
    }
    let centred = Shape { outline: Ring::stack(level, &[[width, thickness]]), holes: Vec::new() };
    let shape = centred.mapped(|[y, z]| [y + middle, z]);
    let concrete_field = block.need("concrete")?;
    let concrete = materials.concrete(concrete_field, notes)?;
    if concrete.recipe.code != code {
        return Err(concrete_field.fault(
            "the topping and its section follow different codes",
            "give classes of one code, or `code` at the top of the file",
        ));
    }
    let bars = bars::read_from(&block, section, &shape, materials, code, notes)?;
    if bars.iter().map(|row| row.area).sum::<f64>() >= width * thickness {
        return Err(block.need("bars")?.fault(
            "the bars have more area than the topping",
            "check their counts, diameters and areas (mm2)",
        ));
    }
    Ok(Some(Topping { shape, width, thickness, contact, concrete, bars }))
}

fn up_to(field: Field, most: f64) -> Result<f64, Fault> {
    let rule = format!("above 0 and at most {} mm", 1e3 * most);
    field.such_that(|size| size > 0.0 && size <= most, &rule)
}
