//! Whether a `self_weight` can be the unit weight of a concrete.

use crate::basics::Bounds;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Notes, Warning};

/// From the lightest structural concrete to a heavy one, in N/m³.
const OF_CONCRETE: Bounds = Bounds::new(12e3, 40e3);

/// Warns of each `self_weight` among the `loads` of a beam or a girder that is far from any concrete's.
pub(in crate::model) fn warn_of_unit_weights(
    member: &Block,
    notes: &mut Notes,
) -> Result<(), Fault> {
    for load in member.items("loads")? {
        if let Some(unit_weight) = load.block()?.maybe("self_weight", Field::number)?
            && !OF_CONCRETE.contains(unit_weight)
        {
            notes.warn(Warning::UnusualUnitWeight { unit_weight });
        }
    }
    Ok(())
}
