//! The arrangements of a combination with traffic: every place of it that is worst somewhere.

use std::collections::HashSet;

use rayon::prelude::*;

use super::placing::{Placing, Runner};
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::beam::positions;
use crate::analysis::member::Member;
use crate::basics::{Bounds, Position};
use crate::beam::Load;
use crate::beam::influence::{Influence, InfluenceLine};
use crate::model::{Combination, TrafficFactors};

/// The `permanent` loads with the combination's traffic in each of its worst places.
pub(super) fn arrangements(
    member: Member,
    influence: &Influence,
    combination: &Combination,
    permanent: &Arrangement,
) -> Vec<Arrangement> {
    let Some(moving) = combination.moving else { return Vec::new() };
    let model = member.model;
    let layout = &model.layout;
    let traffic = &model.traffic[moving.traffic];
    let total_factors = TrafficFactors {
        axles: moving.factors.axles + moving.short_term.axles,
        lane: moving.factors.lane + moving.short_term.lane,
    };
    let runner = Runner::new(traffic, total_factors);

    let worst_at = |&at: &Position| {
        let worst = runner.worst_effects(&influence.lines_at(at));
        let torques = (traffic.eccentricity != 0.0).then(|| {
            runner.worst_torques(&torque_line(&model.twist_supports, layout.length(), at))
        });
        let on_jumps = torques.into_iter().flat_map(both).chain(both(worst.shear));
        // The beam takes positions within its tolerance as one, so an axle must stand clear of a jump.
        let clear_of_jumps = on_jumps.map(|placing| placing.moved(3.0 * layout.tolerance));
        both(worst.moment).chain(both(worst.deflection)).chain(clear_of_jumps)
    };
    let positions = positions::checked(member, combination, permanent, &[]);
    let mut placings: Vec<Placing> = positions.par_iter().flat_map_iter(worst_at).collect();
    for x in layout.held_ends() {
        let is_inner = layout.is_between_supports(x);
        placings.extend(both(runner.worst_reactions(&influence.reaction(x), is_inner)));
    }
    let mut seen = HashSet::new();
    placings.retain(|placing| placing.effect != 0.0 && seen.insert(placing.key(layout.tolerance)));

    let arrange = |placing: &Placing| {
        let with_traffic =
            |loads: &[Load], factors| [loads, &runner.loads(placing, factors, layout)].concat();
        Arrangement {
            fixed_count: permanent.fixed_count,
            placement: runner.vehicle(placing).map_or(Placement::LaneAlone, Placement::Vehicle),
            loads: with_traffic(&permanent.loads, moving.factors),
            short_term: with_traffic(&permanent.short_term, moving.short_term),
        }
    };
    placings.iter().map(arrange).collect()
}

fn both(placings: Bounds<Placing>) -> impl Iterator<Item = Placing> {
    [placings.least, placings.greatest].into_iter()
}

/// The torque at a position under a unit torque, in a beam of constant G J that is `held` against
/// twist at some positions.
fn torque_line(held: &[f64], length: f64, at: Position) -> InfluenceLine {
    let x = at.x;
    let passed = held.partition_point(|&support| at.is_past(support));
    InfluenceLine::through(&match (held[..passed].last(), held.get(passed)) {
        (Some(&from), Some(&to)) => {
            let share = (x - from) / (to - from);
            [[from, 0.0], [x, -share], [x, 1.0 - share], [to, 0.0]]
        }
        (Some(_), None) => [[0.0, 0.0], [x, 0.0], [x, 1.0], [length, 1.0]],
        (None, _) => [[0.0, -1.0], [x, -1.0], [x, 0.0], [length, 0.0]],
    })
}
