//! Places along a deck and across it.

use crate::basics::{Extent, trim};
use crate::beam::Layout;
use crate::deck::DeckPlan;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::model::beam::layout::extent;

/// A place this far beyond an edge, in m, is on it.
const ROUNDING: f64 = 1e-6;
/// A smaller `across`, in m, was meant in m and not in mm.
const LEAST_OFFSET: f64 = 0.03;

/// An x on the deck.
pub(super) fn place(field: Field, layout: &Layout) -> Result<f64, Fault> {
    let x = field.number()?;
    layout.place(x).map_err(|_| {
        field.fault(
            format!(
                "x = {} m is off the deck, which runs from 0 to {} m",
                trim(x),
                trim(layout.length())
            ),
            "give it in m from the first support line",
        )
    })
}

/// The range of x that `span`, or `from` and `to`, give; with neither, the whole deck.
pub(super) fn length(entry: &Block, layout: &Layout) -> Result<Extent, Fault> {
    if !entry.has("span") {
        for end in ["from", "to"] {
            entry.maybe(end, |field| place(field, layout))?;
        }
    }
    extent(entry, layout)
}

/// A y on the deck.
pub(super) fn offset(field: Field, plan: &DeckPlan) -> Result<f64, Fault> {
    let y = field.number()?;
    let half = plan.width / 2.0;
    if y.abs() > half + ROUNDING {
        let cause = format!(
            "y = {} mm is off the deck, whose edges are at ±{} mm",
            trim(y * 1e3),
            trim(half * 1e3)
        );
        return Err(
            field.fault(cause, "give it in mm from the centre line, or give the deck its `width`")
        );
    } else if y != 0.0 && y.abs() < LEAST_OFFSET && matches!(field.value(), Value::Number(_)) {
        let given = trim(y * 1e3);
        return Err(field.fault(
            format!("{given} mm from the centre line is implausibly little; was it meant in m?"),
            format!("a bare number here is in mm. Write the unit that you mean: \"{given} m\" or \"{given} mm\""),
        ));
    }
    Ok(y.clamp(-half, half))
}

/// A range of y on the deck.
pub(super) fn width(field: Field, plan: &DeckPlan) -> Result<Extent, Fault> {
    let remedy = "write it as [lesser y, greater y], in mm from the centre line";
    if !matches!(field.value(), Value::List(_)) {
        return Err(field.fault("this needs the two edges of a width", remedy));
    }
    let [from, to] = field.two()?;
    let across = Extent::new(offset(from, plan)?, offset(to, plan)?);
    if across.length() < 0.0 {
        return Err(field.fault("these edges are in the wrong order", remedy));
    } else if across.length() < 1e-3 {
        return Err(field.fault("this has no width", remedy));
    }
    Ok(across)
}
