//! The `cross_beams` of a deck.

use super::places;
use crate::basics::trim;
use crate::beam::Layout;
use crate::deck::DeckPlan;
use crate::input::syntax::{Fault, Field, Value};
use crate::model::beam::layout::blame;
use crate::model::beam::{BeamModel, RibReader};
use crate::notes::Notes;

const MOST: usize = 100;
/// Two cross-beams are at least this share of the shortest span apart.
const NEAREST: f64 = 0.005;

pub(super) struct CrossBeam {
    pub x: f64,
    pub beam: BeamModel,
}

/// In the order of x. `layout` is that of the members.
pub(super) fn read(
    reader: RibReader,
    layout: &Layout,
    plan: &DeckPlan,
    notes: &mut Notes,
) -> Result<Vec<CrossBeam>, Fault> {
    let mut all: Vec<CrossBeam> = Vec::new();
    for field in reader.deck.items("cross_beams")? {
        let entry = field.block()?;
        let bays =
            Layout::new(&vec![plan.bay_length(); plan.member_count - 1]).map_err(blame(field))?;
        let names = reader.sections.iter().map(|section| section.name.as_str());
        let section = entry.need("section")?.refers_to("section", names)?;
        let stirrups = Vec::from_iter(entry.maybe("stirrups", Field::block)?);
        let beam = reader.cross_beam(&bays, section, &stirrups, notes)?;
        let at = entry.need("at")?;
        for place in if let Value::List(_) = at.value() { at.list()? } else { vec![at] } {
            let x = places::place(place, layout)?;
            if all.iter().any(|other| (other.x - x).abs() < NEAREST * plan.shortest_span()) {
                let cause = format!("there is a cross-beam at x = {} m already", trim(x));
                return Err(place.fault(cause, "give each place once"));
            } else if all.len() == MOST {
                return Err(
                    place.fault(format!("a deck has at most {MOST} cross-beams"), "give fewer")
                );
            }
            all.push(CrossBeam { x, beam: beam.clone() });
        }
    }
    all.sort_by(|a, b| a.x.total_cmp(&b.x));
    Ok(all)
}
