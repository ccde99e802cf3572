//! `overhangs`, as spans with free tips.

use crate::basics::Side;
use crate::beam::LeftRight;
use crate::input::syntax::{Block, Fault, Field, Node, Value};

/// Puts the overhangs of a `beam` among the spans and supports of its `plain` copy.
pub(super) fn expand(beam: &Block, plain: &mut Node) -> Result<(), Fault> {
    let Some(field) = beam.get("overhangs") else { return Ok(()) };
    let place = field.place();
    let given = if let Value::List(_) = field.value() { field.list()? } else { vec![field] };
    let overhangs = match given[..] {
        [left, right] => LeftRight { left, right },
        [only] if only.number()? == 0.0 => return Ok(()),
        [] => return Ok(()),
        _ => {
            let remedy =
                "give the left and the right one, with 0 for none: [0, 1.5], or 0; 1.5 in a cell";
            return Err(field.fault("`overhangs` takes two lengths", remedy));
        }
    };
    let nodes = |fields: Vec<Field>| -> Vec<Node> {
        fields.iter().map(|field| field.node().clone()).collect()
    };
    let typed_spans = beam.need("spans")?;
    let mut spans = nodes(typed_spans.list()?);
    let typed_supports = beam.get("supports");
    let mut supports = match typed_supports {
        Some(supports) => nodes(supports.list()?),
        None => vec![place.text("pinned"); spans.len() + 1],
    };
    if supports.len() != spans.len() + 1 {
        let cause =
            format!("{} supports are given for {} bearings", supports.len(), spans.len() + 1);
        let remedy = "with `overhangs`, give one for each end of `spans`, and none for the tips";
        return Err(typed_supports.unwrap_or(field).fault(cause, remedy));
    }
    for side in Side::BOTH {
        if overhangs[side].not_negative()? > 0.0 {
            let end = |list: &[Node]| if side == Side::Left { 0 } else { list.len() };
            spans.insert(end(&spans), overhangs[side].node().clone());
            supports.insert(end(&supports), place.text("free"));
        }
    }
    plain.set("spans", typed_spans.place().list(spans));
    plain.set("supports", typed_supports.unwrap_or(field).place().list(supports));
    Ok(())
}
