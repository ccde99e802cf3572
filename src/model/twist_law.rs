//! A section's `torsional_stiffness`: one G J, or rows of it against the bending moment.

use crate::deck::TwistLaw;
use crate::input::syntax::{Fault, Field, Value};

/// Rows without a negative moment serve for hogging too.
pub(super) fn read(field: Field) -> Result<TwistLaw, Fault> {
    if !matches!(field.value(), Value::List(_)) {
        return Ok(TwistLaw::by_moment([[0.0, field.positive()?]]));
    }
    let mut rows: Vec<[f64; 2]> = Vec::new();
    for row in field.list()? {
        let [moment, stiffness] = row.two()?;
        let moment = moment.number()?;
        if rows.last().is_some_and(|&[before, _]| moment <= before) {
            return Err(row.fault(
                "the moment does not grow from the row before",
                "give each row as [moment in kN m, G J in kN m2], and spread a drop over some 10 % of the moment",
            ));
        }
        rows.push([moment, stiffness.positive()?]);
    }
    let Some(&[least, _]) = rows.first() else {
        return Err(field.fault("this list has no rows", "give one G J, or rows of [moment, G J]"));
    };
    let mirrored = rows.iter().rev().filter(|&&[moment, _]| least >= 0.0 && moment > 0.0);
    let hogging = mirrored.map(|&[moment, stiffness]| [-moment, stiffness]);
    Ok(TwistLaw::by_moment(hogging.chain(rows.iter().copied())))
}
