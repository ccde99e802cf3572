//! How the members share the greatest sagging moment of a combination.

use super::limit::DeckLoading;
use super::span_forces;
use super::spans::RibSpan;
use crate::basics::Position;
use crate::deck::{DeckError, DeckLaws, DeckState};

/// A sum of moments below this share of the greatest has no shares to speak of.
const LEAST_SUM: f64 = 0.01;

/// Where some effect is greatest, of all the members.
#[derive(Debug, Clone, Copy)]
pub(super) struct MemberPeak {
    /// Counted from 0.
    pub member: usize,
    pub at: Position,
    pub arrangement: usize,
}

/// Each member's moment at one x over their sum.
#[derive(Debug, Clone)]
pub(crate) struct Shares {
    /// The member that has the greatest sagging moment, counted from 0.
    pub member: usize,
    pub x: f64,
    /// The one under which it has that.
    pub arrangement: usize,
    pub cracked: Vec<f64>,
    /// Under the same loads.
    pub elastic: Vec<f64>,
}

/// The deck is solved under `factor` times the loads.
pub(super) fn at(
    loading: DeckLoading,
    peak: MemberPeak,
    factor: f64,
) -> Result<Option<Shares>, DeckError> {
    let DeckLoading { deck, arrangements, material, acting, .. } = loading;
    let loads = arrangements.applied(deck, peak.arrangement, acting);
    let shares = |laws: &DeckLaws, state: DeckState| {
        let holds_peak = |span: &&RibSpan| span.number.is_some() && peak.at.is_within(span.over);
        let moment = |span| span_forces::solution(deck, span, laws, &state).at(peak.at).moment;
        let moments: Vec<f64> = deck.spans().iter().filter(holds_peak).map(moment).collect();
        let sum: f64 = moments.iter().sum();
        (sum > LEAST_SUM * moments[peak.member].abs())
            .then(|| moments.iter().map(|moment| moment / sum).collect())
    };
    let cracked = shares(&material.laws, loading.solver().solve(loads.scaled(factor))?);
    let elastic =
        shares(&deck.structure.elastic_laws, deck.structure.elastic.solve(deck.grillage(), loads));
    Ok(cracked.zip(elastic).map(|(cracked, elastic)| Shares {
        member: peak.member,
        x: peak.at.x,
        arrangement: peak.arrangement,
        cracked,
        elastic,
    }))
}
