//! When the outline of a solution serves in place of the whole: it is read faster, and thousands of
//! them fit into memory.

use crate::analysis::arrangements::Arrangement;
use crate::analysis::member::Member;
use crate::beam::{LoadKind, Solution};
use crate::model::{Combination, State};

/// Cuts the solutions of one beam down to their outlines.
pub(crate) struct Outliner {
    /// The ends of the spans and of the slices, in order.
    edges: Vec<f64>,
}

impl Outliner {
    /// For whatever reads forces alone. `None` with tendons, whose shear is added at each station.
    pub(crate) fn for_forces(member: Member) -> Option<Self> {
        let slice_ends = member.slices.iter().map(|slice| slice.over.to);
        let mut edges: Vec<f64> = slice_ends.chain(member.model.layout.ends.clone()).collect();
        edges.sort_by(f64::total_cmp);
        member.model.tendons.is_empty().then_some(Self { edges })
    }

    /// For the places of a traffic, unless a deflection will read them at every station: one that is a
    /// sum of several states, or counts from supports that move.
    pub(crate) fn for_traffic(
        member: Member,
        combination: &Combination,
        arrangements: &[Arrangement],
    ) -> Option<Self> {
        let loads = || arrangements.iter().flat_map(|arrangement| &arrangement.loads);
        let mut supports = member.model.layout.supports.iter();
        let supports_move = supports
            .any(|support| support.holds_up() && support.vertical.is_finite())
            || loads().any(|load| matches!(load.kind, LoadKind::Settlement { .. }));
        let is_read_throughout =
            arrangements.iter().any(|arrangement| !arrangement.short_term.is_empty())
                || combination.state != State::Strength && supports_move;
        let has_places = combination.moving.is_some() && arrangements.len() > 1;
        (has_places && !is_read_throughout && member.model.description.is_none())
            .then(|| Self::for_forces(member))?
    }

    pub(crate) fn outline(&self, solution: &Solution) -> Solution {
        solution.outline(&self.edges)
    }
}
