//! What is found by solving some arrangements of a combination again: the shares, the halving, the
//! distribution factors and the deflected plan.

use super::distribution::CrackedDeck;
use super::field::DeckField;
use super::gathering::Gathered;
use super::halving;
use super::response::{DeckCombination, ShownDeflection};
use super::shares::{self, MemberPeak};
use super::span_response::{PeakStation, SpanResponse};
use super::spans::{RibEffect, RibSpan};
use super::structure::Deck;
use super::traffic::DeckTraffic;
use crate::analysis::Detail;
use crate::basics::Position;
use crate::beam::Station;
use crate::deck::DeckError;
use crate::notes::HalvedResult;

/// Of members whose peaks differ by less than this share, as in a symmetric deck, the first is named.
const TIE: f64 = 5e-4;
/// A lesser moment, in N m, or deflection, in µm, is rounding.
const ROUNDING: f64 = 1.0;

pub(super) fn add(
    gathered: &Gathered,
    traffic: &[DeckTraffic],
    detail: Detail,
    response: &mut DeckCombination,
) -> Result<(), DeckError> {
    let Gathered { loading, factor, ref limit, .. } = *gathered;
    let deck = loading.deck;
    let arrangements = loading.arrangements;
    if let Some(peak) = peak(deck, &response.spans, |station| station.moment) {
        response.shares = shares::at(loading, peak, factor)?;
    }
    let worst = |kind: RibEffect| worst_arrangement(deck, &response.spans, kind);
    response.halving = halving::changes(loading, worst, factor, limit.as_ref())?;
    let moving = arrangements.combination.moving;
    if let Some(growth) = moving.map(|moving| traffic[moving.traffic].shear_growth)
        && let Some(shear) =
            response.halving.iter_mut().find(|found| found.result == HalvedResult::Shear)
        && growth > shear.change.max(0.0)
    {
        shear.change = growth;
    }
    if !response.is_carried {
        return Ok(());
    }
    if let Some(moving) = moving {
        let members = &traffic[moving.traffic].ribs[..deck.model.plan.member_count];
        let cracked = CrackedDeck {
            deck,
            laws: &loading.material.laws,
            fixed: arrangements.fixed(loading.acting),
            traffic: moving.traffic,
            factors: moving.factors,
        };
        response.distribution = cracked
            .factors(&members.iter().map(|member| &member.distribution).collect::<Vec<_>>())?;
    }
    if detail == Detail::Full
        && let Some(MemberPeak { arrangement, .. }) =
            peak(deck, &response.spans, |station| station.deflection.abs() * 1e6)
    {
        let state =
            loading.solver().solve(arrangements.applied(deck, arrangement, loading.acting))?;
        let row = |y: f64, along: &[f64]| {
            along.iter().map(|&x| state.deflection_at(deck.grillage(), x, y)).collect()
        };
        let field = DeckField::new(&deck.model.plan, row);
        response.deflection =
            Some(ShownDeflection { field, placement: arrangements.placement(arrangement) });
    }
    Ok(())
}

/// The arrangement under which an effect is largest in any rib.
fn worst_arrangement(deck: Deck, spans: &[SpanResponse], kind: RibEffect) -> usize {
    let largest = deck.spans().iter().zip(spans).map(|(span, kept)| kept.largest(span, kind));
    largest.min_by(|a, b| b.value.total_cmp(&a.value)).map_or(0, |largest| largest.arrangement)
}

/// The first station of any member at which a value is greatest, unless it is rounding.
fn peak(deck: Deck, spans: &[SpanResponse], value: fn(&Station) -> f64) -> Option<MemberPeak> {
    let mut members = deck.spans().iter().zip(spans).filter(|(span, _)| span.number.is_some());
    let top = |span: &RibSpan, kept: &SpanResponse| value(&kept.peak(span, value).station);
    let greatest = members.clone().map(|(span, kept)| top(span, kept)).fold(0.0, f64::max);
    let least = (greatest * (1.0 - TIE)).max(ROUNDING);
    let (span, kept) = members.find(|(span, kept)| top(span, kept) >= least)?;
    let PeakStation { station, arrangement } = kept.peak(span, value);
    let solution = &kept.response.forces.solutions[arrangement];
    let sides = [Position::right_of(station.x), Position::left_of(station.x)];
    let within = sides.into_iter().filter(|at| at.is_within(span.over));
    let at = within.min_by(|a, b| value(&solution.at(*b)).total_cmp(&value(&solution.at(*a))))?;
    Some(MemberPeak { member: span.rib, at, arrangement: kept.sources[arrangement] })
}
