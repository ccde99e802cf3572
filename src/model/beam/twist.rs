//! What a beam needs for torsion along its length.

use crate::beam::Layout;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::SectionModel;
use crate::notes::{Notes, TorsionAssumption};

/// The positions at which the twist is held; none if nothing twists the beam.
pub(super) fn read(
    beam: &Block,
    is_twisted: bool,
    layout: &Layout,
    sections: &[&SectionModel],
    notes: &mut Notes,
) -> Result<Vec<f64>, Fault> {
    let given = beam.get("holds_twist");
    let holds = match given {
        Some(field) => field.each(Field::flag)?,
        None => layout.supports.iter().map(|support| support.holds_up()).collect(),
    };
    if holds.len() != layout.ends.len() || !holds.contains(&true) {
        let remedy = format!(
            "give true or false for each of the {} span ends, and true at least once",
            layout.ends.len()
        );
        return Err(given
            .unwrap_or(beam.whole)
            .fault("this does not say where the twist is held", remedy));
    }
    if !is_twisted {
        return Ok(Vec::new());
    }
    for section in sections {
        let name = &section.name;
        if section.torsional_stiffness.is_some() {
            notes.assume(TorsionAssumption::GivenStiffness { section: name.clone() }.into());
        } else if !section
            .reinforced()
            .is_some_and(|shaped| shaped.shape.is_rectilinear() && shaped.pieces.is_empty())
        {
            let cause = format!(
                "the beam is twisted, and section \"{name}\" is not made of rectangles of one concrete"
            );
            return Err(beam
                .need("section")?
                .fault(cause, "give that section a `torsional_stiffness`"));
        }
    }
    if given.is_none() {
        notes.assume(TorsionAssumption::SupportsHoldTwist.into());
    }
    Ok(layout.ends.iter().zip(holds).filter_map(|(&x, is_held)| is_held.then_some(x)).collect())
}
