//! Where along a beam its combinations are checked.

use crate::analysis::arrangements::Arrangement;
use crate::analysis::cracks::bars_of_face;
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::beam::{Load, Solution};
use crate::model::Combination;
use crate::section::Bending;

/// Equal steps in each span. They miss a peak between them by less than 0.1 %.
const STEPS: usize = 64;
/// Equal steps with traffic, which stands in its worst places for each of them.
const TRAFFIC_STEPS: usize = 32;

/// Equal steps, and both sides of whatever changes. `first` is the combination's first arrangement.
pub(crate) fn checked(
    member: Member,
    combination: &Combination,
    first: &Arrangement,
    solutions: &[Solution],
) -> Vec<Position> {
    let layout = &member.model.layout;
    let zone_ends = member.model.zones().map(|zone| zone.over.to);
    let edges = zone_ends.chain(layout.hinges.iter().copied()).chain(stirrup_edges(member));
    if combination.moving.is_some() {
        let permanent = first.loads.iter().flat_map(Load::positions);
        return layout.positions(TRAFFIC_STEPS, edges.chain(permanent));
    }
    let pairs = solutions.iter().flat_map(|solution| solution.stations().array_windows());
    let jumps = pairs.filter(|[left, right]| left.x == right.x).map(|[left, _]| left.x);
    layout.positions(STEPS, edges.chain(jumps))
}

/// Where the resistance in shear changes: at the ends of stirrups, and as far from those as an
/// inclined crack reaches.
fn stirrup_edges(member: Member) -> Vec<f64> {
    let mut edges = Vec::new();
    for edge in member.model.stirrups.iter().flat_map(|stirrups| stirrups.over.ends()) {
        edges.push(edge);
        let is_inside = 0.0 < edge && edge < member.model.layout.length();
        let Some(section) = member.reinforced_at(Position::right_of(edge)).filter(|_| is_inside)
        else {
            continue;
        };
        for bars in Bending::BOTH.into_iter().filter_map(|bending| bars_of_face(section, bending)) {
            let reach = 2.0 * (section.service.height() - bars.depth);
            edges.extend([edge - reach, edge + reach]);
        }
    }
    edges
}
