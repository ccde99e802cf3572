//! Where on a girder a load or a support acts.

use crate::basics::trim;
use crate::box_girder::girder::{HARMONICS_PER_PATCH, MOST_HARMONICS, Patch};
use crate::input::syntax::{Block, Fault, Field};

/// The index of the joint that a field names.
pub(super) fn joint(field: Field, joint_names: &[String]) -> Result<usize, Fault> {
    field.refers_to("joint", joint_names.iter().map(String::as_str))
}

/// The patch that `at` and `length` give.
pub(super) fn patch(block: &Block, girder_length: f64) -> Result<Patch, Fault> {
    let centre_field = block.need("at")?;
    let length_field = block.need("length")?;
    let centre = centre_field.number()?;
    let length = length_field.number()?;
    // The shortest patch leaves room to double the harmonics twice.
    let shortest = 4.0 * HARMONICS_PER_PATCH * girder_length / MOST_HARMONICS as f64;
    if length < shortest {
        return Err(length_field.fault(
            "this `length` is zero or too short: under a point, stress and displacement are unbounded",
            format!("give the true length of contact, at least {} m", trim(shortest * 1.001)),
        ));
    }
    if centre - length / 2.0 < -1e-9 * girder_length
        || centre + length / 2.0 > girder_length * (1.0 + 1e-9)
    {
        return Err(centre_field.fault(
            format!("this reaches off the girder, which runs from 0 to {} m", trim(girder_length)),
            "`at` is the middle of the `length`, in m from the left end",
        ));
    }
    Ok(Patch { centre, length })
}
