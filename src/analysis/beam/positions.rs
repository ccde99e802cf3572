//! Where along a beam its combinations are checked.

use crate::analysis::arrangements::Arrangement;
use crate::analysis::main_bars::main_bars;
use crate::analysis::member::Member;
use crate::basics::{Position, Side};
use crate::beam::{Load, Solution};
use crate::model::Combination;
use crate::section::Bending;

/// Equal steps in each span. They miss a peak between them by less than 0.1 %.
const STEPS: usize = 64;
/// Equal steps with traffic, which stands in its worst places for each of them.
const TRAFFIC_STEPS: usize = 32;
/// The lengths of inclined sections, over the effective depth, at which their resistance has a corner.
const REACHES: &[f64] = &[2.0, 3.0];
/// Bars count in shear up to this many effective depths from the end of their zone.
const ANCHORAGE: &[f64] = &[1.0];

/// Equal steps, and both sides of whatever changes. `first` is the combination's first arrangement.
pub(crate) fn checked(
    member: Member,
    combination: &Combination,
    first: &Arrangement,
    solutions: &[Solution],
) -> Vec<Position> {
    let layout = &member.model.layout;
    let zone_ends = member.model.zones().map(|zone| zone.over.to);
    let tendon_ends = member.model.tendons.iter().flat_map(|tendon| tendon.path.extent().ends());
    let edges = zone_ends
        .chain(tendon_ends)
        .chain(layout.hinges.iter().copied())
        .chain(member.ageing().map(|(beam, life)| life.edges(beam)).unwrap_or_default())
        .chain(member.model.tendons.iter().flat_map(|tendon| tendon.path.kinks()))
        .chain(shear_edges(member));
    if combination.moving.is_some() {
        let permanent = first.loads.iter().flat_map(Load::positions);
        return layout.positions(TRAFFIC_STEPS, edges.chain(permanent));
    }
    let pairs = solutions.iter().flat_map(|solution| solution.stations().array_windows());
    let jumps = pairs.filter(|[left, right]| left.x == right.x).map(|[left, _]| left.x);
    let torques = first.loads.iter().filter(|load| load.twists()).flat_map(Load::positions);
    layout.positions(STEPS, edges.chain(jumps).chain(torques))
}

/// Where the check of shear changes: at the ends of stirrups, and as far from those and from the
/// supports as an inclined section reaches; and where bars cease to count before the end of a zone.
pub(crate) fn shear_edges(member: Member) -> Vec<f64> {
    let model = member.model;
    if !model.checks_shear {
        return Vec::new();
    }
    let stirrup_ends = model.stirrups.iter().flat_map(|stirrups| stirrups.over.ends());
    let mut edges: Vec<f64> = stirrup_ends.clone().collect();
    let of_sections = stirrup_ends.chain(model.layout.held_ends()).map(|edge| (edge, REACHES));
    let of_bars = model.zones().skip(1).map(|zone| (zone.over.from, ANCHORAGE));
    for (edge, reaches) in of_sections.chain(of_bars) {
        for side in [Side::Left, Side::Right] {
            let Some(section) = member.reinforced_at(Position { x: edge, side }) else { continue };
            for bars in Bending::BOTH
                .into_iter()
                .filter_map(|bending| main_bars(section, bending))
                .filter(|bars| bars.are_near)
            {
                let depth = section.service.height() - bars.depth;
                edges.extend(reaches.iter().map(|times| edge + side.sign() * times * depth));
            }
        }
    }
    edges
}
