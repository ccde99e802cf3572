//! The `[torsion]` table.

mod method;
mod objection;
mod upright;

pub(crate) use method::Method;

use super::section::{self, Reinforced, SectionModel};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::Notes;
use crate::section::Bending;

/// Where the cracks come from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Cracks {
    /// A depth in m, which may be zero, from the face that `bending` stretches.
    Given { depth: f64, bending: Bending },
    /// The service moment that opens them, in N m.
    Moment(f64),
}

/// A cracked length of one section under a torque.
#[derive(Debug, Clone)]
pub(crate) struct TorsionModel {
    /// An index into the model's sections; that section has a shape.
    pub section: usize,
    /// In N m.
    pub torque: f64,
    pub cracks: Cracks,
    /// The distance between the cracks in m, if it is given.
    pub spacing: Option<f64>,
    pub method: Method,
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<TorsionModel, Fault> {
    let block = field.block()?;
    let section_name = block.need("section")?;
    let (index, section) = section::shaped(section_name, sections)?;
    let method = Method::read(&block, section.walls.is_some())?;
    check_section(&block, section_name, section, method)?;
    let spacing = block.maybe("crack_spacing", |field| read_spacing(field, section))?;
    let cracks = read_cracks(&block, section, method)?;
    let torque = block.need("torque")?.number()?;
    block.finish("this method and these cracks")?;
    method.explain(section.concrete.elastic.poisson, notes);
    Ok(TorsionModel { section: index, torque, cracks, spacing, method })
}

/// Refuses a section that the method cannot take, whatever its cracks.
fn check_section(
    block: &Block,
    section_name: Field,
    section: &Reinforced,
    method: Method,
) -> Result<(), Fault> {
    if !section.shape.is_rectilinear() {
        return Err(section_name.fault(
            "torsion takes only sections made of rectangles, and this one has round or sloping edges",
            "describe it as a polygon with square corners",
        ));
    }
    if section.walls.is_none() && !method.is_solid() {
        let cause = format!(
            "`{}` is for box sections, and this is a {}",
            method.name(),
            section.shape_name
        );
        let at_fault = block.get("method").unwrap_or(section_name);
        return Err(at_fault.fault(cause, objection::USE_SOLID));
    }
    if !section.pieces.is_empty() {
        return Err(section_name.fault(
            "torsion takes a section of one concrete",
            "name a section without `regions` or `damage`",
        ));
    }
    Ok(())
}

fn read_spacing(field: Field, section: &Reinforced) -> Result<f64, Fault> {
    let height = section.service.height();
    field.such_that(
        |spacing| (0.01 * height..=50.0 * height).contains(&spacing),
        "from 1/100 to 50 times the section's height",
    )
}

fn read_cracks(block: &Block, section: &Reinforced, method: Method) -> Result<Cracks, Fault> {
    let field = block.one_of(&["crack_depth", "moment"])?;
    if field.name == "moment" {
        return Ok(Cracks::Moment(field.number()?));
    }
    let depth = field.such_that(
        |depth| (0.0..0.99 * section.service.height()).contains(&depth),
        "zero or positive, and less than the section's height",
    )?;
    let bending = match block.maybe("crack_from", Field::choice)? {
        Some("top") => Bending::Hogging,
        _ => Bending::Sagging,
    };
    if depth > 0.0 {
        block.need("crack_spacing")?;
    }
    match method.objection_to(section, depth, bending) {
        Some(objection) => Err(field.fault(objection.cause, objection.remedy)),
        None => Ok(Cracks::Given { depth, bending }),
    }
}
