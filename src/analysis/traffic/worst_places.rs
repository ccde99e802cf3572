//! The arrangements of a combination with traffic: every place of it that is worst somewhere.

use std::collections::HashMap;

use rayon::prelude::*;

use super::placing::{Placing, Runner};
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::beam::positions;
use crate::analysis::member::Member;
use crate::basics::{Bounds, Extent, Position};
use crate::beam::influence::{Influence, InfluenceLine};
use crate::beam::{Layout, Load};
use crate::model::{Combination, TrafficFactors};

/// A place of traffic is solved closely on at least so many spans on either side of its effect.
const NEAR_SPANS: usize = 2;
/// And as far as its influence line reaches this share of its peak. The error of the coarse grid
/// beyond, which is under 5 %, then changes the effect by about 0.1 % at most.
const TELLING_SHARE: f64 = 0.02;

/// A placing, and the length that matters to the effects for which it is the worst.
struct WorstPlace {
    placing: Placing,
    focus: Extent,
}

impl WorstPlace {
    fn both(placings: Bounds<Placing>, focus: Extent) -> [Self; 2] {
        [placings.least, placings.greatest].map(|placing| Self { placing, focus })
    }
}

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
        let lines = influence.lines_at(at);
        let worst = runner.worst_effects(&lines);
        let near = |line: &InfluenceLine, placings: Bounds<Placing>| {
            WorstPlace::both(placings, focus(layout, at.x, line))
        };
        let torques = (traffic.eccentricity != 0.0).then(|| {
            let line = torque_line(&model.twist_supports, layout.length(), at);
            near(&line, runner.worst_torques(&line))
        });
        let on_jumps = torques.into_iter().flatten().chain(near(&lines.shear, worst.shear));
        // The beam takes positions within its tolerance as one, so an axle must stand clear of a jump.
        let clear_of_jumps = on_jumps.map(|place| WorstPlace {
            placing: place.placing.moved(3.0 * layout.tolerance),
            ..place
        });
        let smooth = [near(&lines.moment, worst.moment), near(&lines.deflection, worst.deflection)];
        smooth.into_iter().flatten().chain(clear_of_jumps)
    };
    let positions = positions::checked(member, combination, permanent, &[]);
    let mut places: Vec<WorstPlace> = positions.par_iter().flat_map_iter(worst_at).collect();
    for x in layout.held_ends() {
        let line = influence.reaction(x);
        let placings = runner.worst_reactions(&line, layout.is_between_supports(x));
        places.extend(WorstPlace::both(placings, focus(layout, x, &line)));
    }

    let arrange = |WorstPlace { placing, focus }: &WorstPlace| {
        let with_traffic =
            |loads: &[Load], factors| [loads, &runner.loads(placing, factors, layout)].concat();
        let focus = runner.under_axles(placing).fold(*focus, Extent::joined);
        let is_whole_beam = focus.from <= 0.0 && focus.to >= layout.length();
        Arrangement {
            fixed_count: permanent.fixed_count,
            placement: runner.vehicle(placing).map_or(Placement::LaneAlone, Placement::Vehicle),
            loads: with_traffic(&permanent.loads, moving.factors),
            short_term: with_traffic(&permanent.short_term, moving.short_term),
            focus: if is_whole_beam { Extent::EVERYWHERE } else { focus },
        }
    };
    distinct(places, layout.tolerance).iter().map(arrange).collect()
}

/// The spans that matter to an effect at x: those near it, and those that its line reaches.
fn focus(layout: &Layout, x: f64, line: &InfluenceLine) -> Extent {
    let last = layout.span_count() - 1;
    let span = layout.span_at(x);
    let near = layout
        .span(span.saturating_sub(NEAR_SPANS))
        .joined(layout.span(last.min(span + NEAR_SPANS)));
    line.reach(TELLING_SHARE).map_or(near, |reach| near.joined(reach))
}

/// Each placing that has an effect, once, with the focus of all that it is the worst for.
fn distinct(places: Vec<WorstPlace>, tolerance: f64) -> Vec<WorstPlace> {
    let mut indices = HashMap::new();
    let mut kept: Vec<WorstPlace> = Vec::new();
    for place in places.into_iter().filter(|place| place.placing.effect != 0.0) {
        let index = *indices.entry(place.placing.key(tolerance)).or_insert(kept.len());
        match kept.get_mut(index) {
            Some(same) => same.focus = same.focus.joined(place.focus),
            None => kept.push(place),
        }
    }
    kept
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
