//! Which section each length of a beam has.

use super::layout::extent;
use crate::basics::{Extent, Position, trim};
use crate::beam::Layout;
use crate::input::syntax::{Block, Fault, Field};

/// A length of beam with one section.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stretch {
    pub over: Extent,
    /// An index into the model's sections.
    pub section: usize,
}

impl Stretch {
    /// Which of some stretches, that cover a beam from left to right, holds a position.
    pub(crate) fn index_at(stretches: &[Self], at: Position) -> usize {
        stretches[1..].partition_point(|stretch| at.is_past(stretch.over.from))
    }
}

/// An entry of `zones`.
struct GivenZone<'a> {
    stretch: Stretch,
    field: Field<'a>,
}

/// The given zones, with the beam's usual section between them.
pub(in crate::model) fn read(
    beam: &Block,
    layout: &Layout,
    section_names: &[&str],
) -> Result<Vec<Stretch>, Fault> {
    let usual = named_section(beam, section_names)?;
    let entries: Result<Vec<Block>, Fault> =
        beam.items("zones")?.into_iter().map(Field::block).collect();
    between(usual, &entries?, layout, section_names)
}

fn named_section(block: &Block, names: &[&str]) -> Result<usize, Fault> {
    block.need("section")?.refers_to("section", names.iter().copied())
}

/// The zones of some `entries`, with the `usual` section between them.
pub(super) fn between(
    usual: usize,
    entries: &[Block],
    layout: &Layout,
    section_names: &[&str],
) -> Result<Vec<Stretch>, Fault> {
    let mut zones = Vec::new();
    for zone in entries {
        zone.one_of(&["from", "span"])?;
        let stretch =
            Stretch { over: extent(zone, layout)?, section: named_section(zone, section_names)? };
        zones.push(GivenZone { stretch, field: zone.whole });
        zone.finish("a zone that covers a whole span")?;
    }
    zones.sort_by(|a, b| a.stretch.over.from.total_cmp(&b.stretch.over.from));

    let mut stretches = Vec::new();
    let mut reached = 0.0;
    for GivenZone { stretch: Stretch { over, section }, field } in zones {
        if over.from < reached - layout.tolerance {
            let cause =
                format!("this zone overlaps another, which runs to x = {} m", trim(reached));
            return Err(field.fault(cause, "let each length of the beam be in one zone at most"));
        }
        if over.from > reached + layout.tolerance {
            stretches.push(Stretch { over: Extent::new(reached, over.from), section: usual });
            reached = over.from;
        }
        stretches.push(Stretch { over: Extent::new(reached, over.to), section });
        reached = over.to;
    }
    if reached < layout.length() {
        stretches.push(Stretch { over: Extent::new(reached, layout.length()), section: usual });
    }
    Ok(stretches)
}
