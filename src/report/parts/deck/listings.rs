//! The tables of a deck's summary, with a row for each member.

use crate::analysis::deck::{DeckCase, DeckTraffic};
use crate::checks::{Check, CheckKind};
use crate::deck::{DeckPlan, Rib};
use crate::report::document::{Entry, Listing, Tone, entries};
use crate::report::wording::{Wording, say};
use crate::report::words::{deck, labels};
use crate::results::{CheckedDeck, DeckCombinationSummary, DeckMemberSummary, DeckTrafficSummary};

/// The headings of the distribution factors for sagging, hogging and shear.
fn factor_headings() -> [Wording; 3] {
    [say!("factor, M", "КПУ, M"), say!("factor, −M", "КПУ, −M"), say!("factor, V", "КПУ, Q")]
}

/// The headings of a member's number, its two moments, its shear, its torque and its deflection.
fn force_headings() -> [Wording; 6] {
    [
        say!("member", "элемент"),
        say!("M, kN m", "M, кН·м"),
        say!("−M, kN m", "−M, кН·м"),
        say!("V, kN", "Q, кН"),
        say!("T, kN m", "T, кН·м"),
        say!("deflection, mm", "прогиб, мм"),
    ]
}

/// A force in kN or kN m, without the rounding at a pin.
pub(super) fn clean(force: f64) -> f64 {
    if force.abs() < 1e-3 { 0.0 } else { force }
}

/// The same without the columns that have no values.
fn without_blanks(mut listing: Listing) -> Listing {
    let blank = entries![None::<f64>].remove(0).text;
    for column in (0..listing.headings.len()).rev() {
        if listing.rows.iter().all(|row| row[column].text == blank) {
            listing.headings.remove(column);
            listing.rows.iter_mut().for_each(|row| drop(row.remove(column)));
        }
    }
    listing
}

/// A member by its number alone, as its column has that heading.
fn row_name(rib: Rib) -> Wording {
    rib.member_number().map_or_else(|| deck::rib(rib), |number| say!(alike "{number}", number))
}

pub(super) fn forces(checked: CheckedDeck, summary: &DeckCombinationSummary) -> Listing {
    let row = |(rib, found): (Rib, &DeckMemberSummary)| {
        entries![
            row_name(rib),
            clean(found.max_moment_knm),
            clean(found.min_moment_knm),
            clean(found.max_shear_kn.max(-found.min_shear_kn)),
            clean(found.max_torque_knm),
            found
                .total_deflection_mm
                .or(found.max_deflection_mm)
                .filter(|_| rib.member_number().is_some()),
            found.total_crack_width_mm.or(found.crack_width_mm),
            found.reactions_kn.iter().copied().map(clean).reduce(f64::max)
        ]
    };
    let more = [say!("crack, mm", "трещины, мм"), say!("reaction, kN", "реакция, кН")];
    let ribs =
        checked.case.deck.model.plan.ribs().zip(summary.members.iter().chain(&summary.cross_beams));
    without_blanks(Listing::new(force_headings().into_iter().chain(more), ribs.map(row)))
}

/// What the envelopes would be if nothing cracked, and the distribution factors of the traffic once it has.
pub(super) fn uncracked(summary: &DeckCombinationSummary) -> Listing {
    let row = |(index, member): (usize, &DeckMemberSummary)| {
        entries![
            row_name(Rib::Member(index)),
            clean(member.elastic_max_moment_knm),
            clean(member.elastic_min_moment_knm),
            member.moment_distribution_factor,
            member.hogging_distribution_factor,
            member.shear_distribution_factor
        ]
    };
    let headings = [
        say!("member", "элемент"),
        say!("elastic M, kN m", "упругий M, кН·м"),
        say!("elastic −M, kN m", "упругий −M, кН·м"),
    ];
    let rows = summary.members.iter().enumerate().map(row);
    without_blanks(Listing::new(headings.into_iter().chain(factor_headings()), rows))
}

/// The shares of the greatest moment, which are of one place under one arrangement.
pub(super) fn shares(case: DeckCase) -> Option<Listing> {
    let shares = case.response.shares.as_ref()?;
    let row = |index: usize| {
        entries![row_name(Rib::Member(index)), shares.elastic[index], shares.cracked[index]]
    };
    let headings = [
        say!("member", "элемент"),
        say!("elastic share", "доля без трещин"),
        say!("cracked share", "с трещинами"),
    ];
    Some(Listing::new(headings, (0..shares.cracked.len()).map(row)))
}

/// The worst of each kind of check in each rib.
pub(super) fn utilisations(checked: CheckedDeck) -> Option<Listing> {
    let mut kinds: Vec<CheckKind> = checked.made().map(|check| check.subject.kind()).collect();
    kinds.sort();
    kinds.dedup();
    let entry = |rib: Rib, kind: CheckKind| {
        let of_kind =
            checked.made().filter(|check| check.rib == Some(rib) && check.subject.kind() == kind);
        match of_kind.map(Check::utilisation).reduce(f64::max) {
            Some(utilisation) => Entry::ratio(utilisation).in_tone(if utilisation > 1.0 {
                Tone::Fail
            } else {
                Tone::Plain
            }),
            None => Entry::from(None),
        }
    };
    let row = |rib: Rib| {
        [Entry::from(row_name(rib))]
            .into_iter()
            .chain(kinds.iter().map(|&kind| entry(rib, kind)))
            .collect()
    };
    let headings = [say!("utilisation of member", "коэфф. исп., элемент")]
        .into_iter()
        .chain(kinds.iter().map(|&kind| labels::kind(kind)));
    let ribs =
        checked.case.deck.model.plan.ribs().filter(|&rib| checked.utilisation(rib).is_some());
    (!kinds.is_empty()).then(|| Listing::new(headings, ribs.map(row)))
}

/// The elastic extremes of a traffic, and its distribution factors.
pub(super) fn of_traffic(plan: &DeckPlan, response: &DeckTraffic) -> Listing {
    let members = DeckTrafficSummary::new(plan, response).members;
    let rows = members.iter().enumerate().map(|(index, member)| {
        entries![
            row_name(Rib::Member(index)),
            clean(member.max_moment_knm),
            clean(member.min_moment_knm),
            clean(member.max_shear_kn.max(-member.min_shear_kn)),
            clean(member.max_torque_knm),
            member.max_deflection_mm,
            member.moment_distribution_factor,
            member.hogging_distribution_factor,
            member.shear_distribution_factor
        ]
    });
    without_blanks(Listing::new(force_headings().into_iter().chain(factor_headings()), rows))
}
