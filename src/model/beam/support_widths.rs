//! The widths of the supports that a beam bears on.

use crate::basics::trim;
use crate::beam::Layout;
use crate::input::syntax::{Block, Fault, Field, Value};

/// Below this, in m, a width was meant in other units.
const NARROWEST: f64 = 0.01;
/// Above this it has a digit too many, and would hide much of the shear.
const WIDEST: f64 = 3.0;

/// The width at each span end, in m; 0 where there is none.
pub(in crate::model) fn read(beam: &Block, layout: &Layout) -> Result<Vec<f64>, Fault> {
    let mut widths = vec![0.0; layout.ends.len()];
    let Some(field) = beam.get("support_width") else { return Ok(widths) };
    let held: Vec<usize> =
        (0..layout.ends.len()).filter(|&end| layout.supports[end].holds_up()).collect();
    let width = |field: Field| {
        field.such_that(
            |width| width == 0.0 || (NARROWEST..=WIDEST).contains(&width),
            "0, or from 10 to 3000 mm",
        )
    };
    let mut given = match field.value() {
        Value::List(_) => field.each(width)?,
        _ => vec![width(field)?],
    };
    if let [for_all] = given[..] {
        given = vec![for_all; held.len()];
    }
    if given.len() != held.len() {
        let cause = format!("{} widths are given for {} supports", given.len(), held.len());
        return Err(
            field.fault(cause, "give one number in mm, or one for each span end that is not free")
        );
    }
    held.iter().zip(given).for_each(|(&end, width)| widths[end] = width);
    for &[left, right] in held.array_windows() {
        let length = layout.ends[right] - layout.ends[left];
        if (widths[left] + widths[right]) / 2.0 > length / 2.0 {
            let cause = format!(
                "the supports cover more than half of the span of {} m between them",
                trim(length)
            );
            return Err(
                field.fault(cause, "give their widths in mm, and the spans between their centres")
            );
        }
    }
    Ok(widths)
}
