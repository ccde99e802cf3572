//! The spans, supports and hinges of a beam, and lengths along it.

use crate::basics::Extent;
use crate::beam::{BeamError, Layout, Support};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Assumption, Notes};

/// Blames a field for what the mechanics found wrong.
pub(in crate::model) fn blame(field: Field) -> impl Fn(BeamError) -> Fault {
    move |error| {
        let remedy = match error {
            BeamError::Spans => "list the length of each span in m",
            BeamError::SupportCount { .. } => {
                "give one for each span end, with \"free\" for the tip of a cantilever"
            }
            BeamError::Mechanism { .. } => "add a support or fix one there, or remove a hinge",
            BeamError::OffBeam { .. } => "positions are in m from the left end of the whole beam",
            BeamError::NoLength { .. } => "make `to` greater than `from`",
            BeamError::MisplacedHinge(_) => "remove the hinge, and make the support \"pinned\"",
            BeamError::CoupleOnHinge(_) => "move the couple a centimetre to the side that it turns",
            BeamError::NoSuchSupport(_) => {
                "count the span ends from 1 at the left, and choose one that is not \"free\""
            }
            _ => "check this value",
        };
        field.fault(error.to_string(), remedy)
    }
}

pub(in crate::model) fn read(block: &Block, notes: &mut Notes) -> Result<Layout, Fault> {
    let spans = block.need("spans")?;
    let mut layout = Layout::new(&spans.each(Field::positive)?).map_err(blame(spans))?;
    match block.get("supports") {
        Some(field) => layout.set_supports(&field.each(support)?).map_err(blame(field))?,
        None => notes.assume(Assumption::PinnedSupports),
    }
    for hinge in block.items("hinges")? {
        layout.add_hinge(hinge.number()?).map_err(blame(hinge))?;
    }
    let culprit =
        block.get("hinges").filter(|_| !layout.hinges.is_empty()).or(block.get("supports"));
    layout.check_stability().map_err(blame(culprit.unwrap_or(spans)))?;
    Ok(layout)
}

fn support(field: Field) -> Result<Support, Fault> {
    if let Value::Table(_) = field.value() {
        let springs = field.block()?;
        let vertical = springs.maybe("spring", Field::not_negative)?.unwrap_or(f64::INFINITY);
        return Ok(Support::springs(
            vertical,
            springs.maybe("rotation_spring", Field::not_negative)?.unwrap_or(0.0),
        ));
    }
    Ok(match field.choice()? {
        "fixed" => Support::FIXED,
        "free" => Support::FREE,
        _ => Support::PINNED,
    })
}

/// The length that `span`, or `from` and `to`, give; with neither, the whole beam.
pub(in crate::model) fn extent(block: &Block, layout: &Layout) -> Result<Extent, Fault> {
    if let Some(field) = block.get("span") {
        let span = field.count()?;
        let count = layout.span_count();
        return match layout.ends.get(span) {
            Some(_) => Ok(layout.span(span - 1)),
            None => Err(field.fault(
                format!("there is no span {span}"),
                format!("give a span from 1 to {count}"),
            )),
        };
    }
    if !block.has("from") && !block.has("to") {
        return Ok(Extent::new(0.0, layout.length()));
    }
    let from = block.need("from")?;
    let to = block.need("to")?;
    layout.place(from.number()?).map_err(blame(from))?;
    layout.place_stretch(Extent::new(from.number()?, to.number()?)).map_err(blame(to))
}
