//! Bounds on the size of a deck, so that none exhausts the memory or the user's patience.

use super::DeckModel;
use crate::deck::DeckLoad;
use crate::input::syntax::{Block, Fault};

const MOST_NODES: usize = 40_000;
/// With traffic the work grows faster than the square of the nodes.
const MOST_NODES_WITH_TRAFFIC: usize = 8_000;

pub(super) fn check(deck: &Block, model: &DeckModel) -> Result<(), Fault> {
    let plan = &model.plan;
    let is_point =
        |load: DeckLoad| matches!(load, DeckLoad::Force { .. } | DeckLoad::CrossLine { .. });
    let points = model.loads.iter().filter(|entry| is_point(entry.load)).count();
    let edges =
        model.members().iter().map(|member| member.stretches.len() + 2 * member.stirrups.len());
    let joints = plan.supports.len() + plan.cross_beams.len() + edges.max().unwrap_or(0);
    // Under skew, each member has grid lines of its own.
    let of_joints = if plan.slant == 0.0 { joints } else { joints * plan.member_count / 2 };
    let nodes =
        plan.member_count * (model.cells_per_span * plan.spans().count() + of_joints + points);
    let (most, kind) = match model.traffic() {
        [] => (MOST_NODES, "a deck"),
        _ => (MOST_NODES_WITH_TRAFFIC, "a deck with traffic"),
    };
    if nodes <= most {
        return Ok(());
    }
    Err(deck.get("cells_per_span").unwrap_or(deck.need("members")?).fault(
        format!("the grid would have about {nodes} nodes, and {kind} may have {most}"),
        "model fewer spans or members, or give a smaller `cells_per_span`",
    ))
}
