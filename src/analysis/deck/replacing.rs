//! Places the traffic again for the check of torsion, on the influence surfaces of the cracked deck.
//!
//! Most of a deck's torque comes from compatibility, and so follows the ratio of G J to E I, which
//! cracking changes. The elastic surfaces alone miss up to about 1 % of that check.

use std::collections::BTreeMap;

use super::fleets::{AS_GIVEN, Carriageway, StandingTraffic};
use super::gathering::Gathered;
use super::keeper::Keeper;
use super::runs::in_runs;
use super::spans::{Blend, RibSpan, SpanPoint, TorqueWorth};
use super::structure::Deck;
use crate::deck::{AppliedLoads, DeckError, DeckSolver, ElasticDeck, WeightedEffect};
use crate::model::State;

/// A sum is followed where it comes to this share of the greatest of its kind in the span.
const NEAR_PEAK: f64 = 0.8;
/// A placing that adds less than this share is not kept.
const LEAST_GAIN: f64 = 1e-3;
const MOST_MOVES: usize = 4;
/// A lesser sum, in N or N m, is rounding.
const ROUNDING: f64 = 10.0;

/// A sum of effects at one point, with the arrangement that has given the most of it so far.
struct Lead<'a> {
    point: &'a SpanPoint,
    blend: Blend,
    value: f64,
    arrangement: usize,
}

/// The placings that are worse for some check of torsion than all that were `gathered`.
pub(super) fn worse_placings(gathered: &Gathered) -> Result<Vec<StandingTraffic>, DeckError> {
    let loading = gathered.loading;
    let arrangements = loading.arrangements;
    let for_strength = arrangements.combination.state == State::Strength;
    let Some(carriageway) = arrangements.carriageway().filter(|_| for_strength) else {
        return Ok(Vec::new());
    };
    let spans = loading.deck.spans().iter().zip(&gathered.keepers);
    let mut leads: Vec<Lead> =
        spans.flat_map(|(span, keeper)| leads(loading.deck, span, keeper)).collect();
    leads.sort_by_key(|lead| lead.arrangement);
    let indices: Vec<usize> = (0..leads.len()).collect();
    let follow = |solver: &mut DeckSolver, index: usize| {
        let Lead { point, blend, arrangement, .. } = leads[index];
        climb(gathered, carriageway, solver, arrangement, &blend.terms(point.end))
    };
    let found = in_runs(&indices, || loading.solver(), follow);
    found.into_iter().filter_map(Result::transpose).collect()
}

/// For each blend and each sign of the torque: the edges, and the peak between two of them.
fn leads<'a>(deck: Deck, span: &'a RibSpan, keeper: &Keeper) -> Vec<Lead<'a>> {
    let mut of_blends: [Vec<Lead>; TorqueWorth::BLENDS] = Default::default();
    for point in span.stations() {
        let Some(worth) = TorqueWorth::at(deck.member(span.rib), point.end.at) else { continue };
        for (leads, blend) in of_blends.iter_mut().zip(worth.blends()) {
            for sign in [1.0, -1.0] {
                let under_each = keeper.kept.iter().map(|(&arrangement, outcome)| {
                    let station = outcome.forces.solution.at(point.end.at);
                    let shear = blend.shear.copysign(station.shear);
                    let blend = Blend { shear, torque: sign * blend.torque, ..blend };
                    let value = blend.of(&station, outcome.forces.torque_at(point.end.at));
                    Lead { point, blend, value, arrangement }
                });
                leads.extend(under_each.max_by(|a, b| a.value.total_cmp(&b.value)));
            }
        }
    }
    of_blends.into_iter().flat_map(near_peaks).collect()
}

fn near_peaks(mut leads: Vec<Lead>) -> Vec<Lead> {
    let group = |lead: &Lead| (lead.point.stretch, lead.blend.torque > 0.0);
    let mut peaks = BTreeMap::new();
    for lead in &leads {
        let peak = peaks.entry(group(lead)).or_insert(ROUNDING);
        *peak = lead.value.max(*peak);
    }
    let least = NEAR_PEAK * peaks.values().copied().fold(0.0, f64::max);
    leads.retain(|lead| {
        lead.value > least && (lead.point.is_edge || lead.value >= peaks[&group(lead)])
    });
    leads
}

/// Moves the traffic from one `arrangement` for as long as that adds to a sum of effects.
fn climb(
    gathered: &Gathered,
    carriageway: &Carriageway,
    solver: &mut DeckSolver,
    arrangement: usize,
    terms: &[WeightedEffect],
) -> Result<Option<StandingTraffic>, DeckError> {
    let Gathered { loading, factor, .. } = *gathered;
    let deck = loading.deck;
    let grillage = deck.grillage();
    let laws = &loading.material.laws;
    let fixed = loading.arrangements.fixed(loading.acting);
    let first = loading.arrangements.applied(deck, arrangement, loading.acting);
    let mut state = solver.solve(first.scaled(factor))?;
    let mut worst = None;
    for _ in 0..MOST_MOVES {
        let cracked = ElasticDeck::cracked(grillage, laws, &state)?;
        let standing = carriageway.greatest_on(&cracked.surface(grillage, terms), deck);
        let traffic = AppliedLoads::new(grillage, standing.loads.times(AS_GIVEN));
        let next = solver.solve(fixed.combined(factor, &traffic, factor))?;
        if next.sum(grillage, terms) <= (1.0 + LEAST_GAIN) * state.sum(grillage, terms) {
            break;
        }
        worst = Some(standing);
        state = next;
    }
    Ok(worst)
}
