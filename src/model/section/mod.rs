//! A `[sections.NAME]` table.

mod reinforced;

pub(crate) use reinforced::Reinforced;

use super::materials::Materials;
use super::shapes::{FloorShape, ShapeKind};
use super::{Source, State, actions, bars, curve, regions, shapes, topping, twist_law};
use crate::codes::Code;
use crate::deck::TwistLaw;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, FloorAssumption, Notes, Warning};
use crate::section::{ByFace, Section, Stiffening, Table};
use reinforced::layers;

#[derive(Debug, Clone)]
pub(crate) struct SectionModel {
    pub name: String,
    pub kind: SectionKind,
    /// G J, if it is given.
    pub torsional_stiffness: Option<TwistLaw>,
}

#[derive(Debug, Clone)]
pub(crate) enum SectionKind {
    Reinforced(Box<Reinforced>),
    /// E I in N m².
    Elastic(f64),
    /// Given for sagging and hogging.
    Tables(ByFace<Table>),
}

impl SectionModel {
    /// E I in N m² for a linear analysis: of the gross concrete, or the first slope of a curve.
    pub(crate) fn elastic_stiffness(&self) -> f64 {
        match &self.kind {
            SectionKind::Reinforced(section) => section.service.gross_stiffness(),
            SectionKind::Elastic(stiffness) => *stiffness,
            SectionKind::Tables(ByFace { bottom: sagging, .. }) => {
                let first_step = sagging.point(1);
                first_step.moment / first_step.curvature
            }
        }
    }

    /// `None` for a section without a shape.
    pub(crate) fn height(&self) -> Option<f64> {
        self.reinforced().map(|section| section.service.height())
    }

    pub(crate) fn reinforced(&self) -> Option<&Reinforced> {
        match &self.kind {
            SectionKind::Reinforced(section) => Some(section),
            _ => None,
        }
    }
}

/// The section with a shape that a field names, and its index.
pub(super) fn shaped<'a>(
    field: Field,
    sections: &'a [SectionModel],
) -> Result<(usize, &'a Reinforced), Fault> {
    let index = field.refers_to("section", sections.iter().map(|section| section.name.as_str()))?;
    let cause = || {
        field.fault(
            format!("section \"{}\" has no shape", sections[index].name),
            "name one with a `shape`",
        )
    };
    Ok((index, sections[index].reinforced().ok_or_else(cause)?))
}

pub(super) fn read(
    field: Field,
    materials: &Materials,
    source: &Source,
    notes: &mut Notes,
) -> Result<SectionModel, Fault> {
    let block = field.block()?;
    let value = block.one_of(&["shape", "stiffness", "curve"])?;
    let (kind, what) = match value.name {
        "stiffness" => {
            (SectionKind::Elastic(value.positive()?), "a section given by its stiffness".into())
        }
        "curve" => (
            SectionKind::Tables(curve::read(value, field.name, source, notes)?),
            "a section given by its curve".into(),
        ),
        _ => {
            let shape = ShapeKind::read(value)?;
            (
                SectionKind::Reinforced(Box::new(reinforced(&block, shape, materials, notes)?)),
                format!("this {shape} section"),
            )
        }
    };
    let torsional_stiffness = block.maybe("torsional_stiffness", twist_law::read)?;
    block.finish(&what)?;
    Ok(SectionModel { name: field.name.into(), kind, torsional_stiffness })
}

fn reinforced(
    block: &Block,
    shape_name: ShapeKind,
    materials: &Materials,
    notes: &mut Notes,
) -> Result<Reinforced, Fault> {
    let name = block.whole.name;
    let floor_shape = FloorShape::read(block)?;
    if floor_shape == Some(FloorShape::Ell) {
        notes.assume(FloorAssumption::EllAsTee.into());
    }
    if let Some(cover) = block.get("cover") {
        let cause = "`cover` is only for the section that a beam names as its `section`";
        return Err(cover.fault(cause, "remove it, and give this section's `bars` in rows"));
    }
    let shape = shapes::read(block, shape_name)?;
    let concrete = materials.concrete(block.need("concrete")?, notes)?;
    let bars = bars::read(block, &shape, materials, concrete.recipe.code, notes)?;
    let topping = topping::read(block, &shape, concrete.recipe.code, materials, notes)?;
    let pieces = regions::read(block, &shape, &concrete, materials, notes)?;
    let axial_force = block.maybe("axial_force", Field::number)?.unwrap_or(0.0);
    let deduct_bars = block.maybe("deduct_bars", Field::flag)?.unwrap_or(false);
    let stiffening = stiffening(
        block,
        concrete.recipe.code,
        axial_force == 0.0 && pieces.is_empty() && topping.is_none(),
    )?;

    let plain =
        Section { axial_force, deduct_bars, stiffening, ..Section::new(&shape, &concrete.service) };
    let steel_ratio = bars.iter().map(|row| row.area).sum::<f64>() / plain.area();
    if steel_ratio >= 1.0 {
        return Err(block.need("bars")?.fault(
            "the bars have more area than the concrete",
            "check their counts, diameters and areas (mm2)",
        ));
    }
    if steel_ratio > 0.1 {
        notes.warn(Warning::TooMuchSteel { section: name.into(), ratio: steel_ratio });
    }
    let mut strength = Section {
        layers: layers(&bars, plain.centroid, State::Strength),
        concrete: concrete.design.clone(),
        ..plain.clone()
    };
    let mut service = Section { layers: layers(&bars, plain.centroid, State::Service), ..plain };
    for piece in &pieces {
        service.add_region(&piece.shape, piece.service.clone());
        strength.add_region(&piece.shape, piece.design.clone());
    }
    if let Stiffening::Rjazanov { capped, .. } = stiffening {
        // The table of Rjazanov (2016) cracks at the service cracking moment in both states.
        strength.concrete.tensile_strength = service.concrete.tensile_strength;
        notes.warn(Warning::RjazanovTable { section: name.into(), is_capped: capped });
    }
    notes.assume(Assumption::Section {
        section: name.into(),
        stiffening,
        carries_tension: service.carries_tension(),
        bars_displace_concrete: deduct_bars,
        axial_force,
    });
    let walls = (shape_name == ShapeKind::Box).then(|| shapes::box_walls(block)).transpose()?;
    let compare_cracking = block.maybe("compare_cracking", Field::flag)?.unwrap_or(false);
    let actions = actions::read(block, &service, notes)?;
    let section = Reinforced {
        shape_name,
        floor_shape,
        shape,
        walls,
        concrete,
        pieces,
        bars,
        service,
        strength,
        compare_cracking,
        actions,
        composite: None,
    };
    Ok(match topping {
        Some(topping) => section.under(topping),
        None => section,
    })
}

/// `is_plain` says that the section has one concrete and no axial force.
fn stiffening(block: &Block, code: Code, is_plain: bool) -> Result<Stiffening, Fault> {
    let Some(field) = block.get("stiffening") else { return Ok(code.rules().usual_stiffening()) };
    match field.choice()? {
        "sp63" => Ok(Stiffening::Psi),
        "en1992" => Ok(Stiffening::Zeta { beta: 1.0 }),
        "none" => Ok(Stiffening::None),
        _ if !is_plain => Err(field.fault(
            "Rjazanov's table covers neither an axial force nor several concretes",
            "use stiffening = \"sp63\" or \"none\"",
        )),
        name => Ok(Stiffening::Rjazanov {
            capped: name != "rjazanov",
            cracking_moment: block.maybe("cracking_moment", Field::positive)?,
        }),
    }
}
