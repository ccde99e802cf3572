//! A deck: how its members share the loads, and what each then carries.

mod combination;
mod rib;
mod tables;
mod traffic;
mod traffic_tables;

use serde::Serialize;

pub use combination::DeckCombinationSummary;
pub use rib::DeckMemberSummary;
pub use tables::{DeckCombinationTables, DeckEnvelopeRow, DeckReactionRow, DeckShareRow};
pub use traffic::{DeckMemberTraffic, DeckTrafficSummary};
pub use traffic_tables::{DeckSurfaceRow, DeckTrafficRow, DeckTrafficTables};

use super::{Analysis, ByName};
use crate::analysis::deck::{DeckCase, DeckTraffic};
use crate::checks::{Check, Checks, DeckChecks};
use crate::deck::Rib;
use crate::model::Traffic;

/// The main results of a deck.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckSummary {
    /// The deck under each combination.
    pub combinations: ByName<DeckCombinationSummary>,
    /// The elastic envelope of each traffic.
    pub traffic: ByName<DeckTrafficSummary>,
}

/// The rows of a deck's CSV files.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckTables {
    /// `deck-NAME*.csv`.
    pub combinations: ByName<DeckCombinationTables>,
    /// `deck-traffic-NAME*.csv`.
    pub traffic: ByName<DeckTrafficTables>,
}

/// All that is known of a deck under one combination.
#[derive(Clone, Copy)]
pub(crate) struct CheckedDeck<'a> {
    pub case: DeckCase<'a>,
    pub checks: &'a DeckChecks,
    all_checks: &'a Checks,
}

impl<'a> CheckedDeck<'a> {
    /// The checks of every rib under this combination.
    pub(crate) fn made(self) -> impl Iterator<Item = &'a Check> {
        let name = Some(&self.case.combination.name);
        self.all_checks
            .made()
            .filter(move |check| check.rib.is_some() && check.combination.as_ref() == name)
    }

    /// The first of those with the highest utilisation.
    pub(crate) fn governing(self) -> Option<&'a Check> {
        self.made().min_by(|a, b| b.utilisation().total_cmp(&a.utilisation()))
    }

    /// The highest utilisation of one rib.
    pub(crate) fn utilisation(self, rib: Rib) -> Option<f64> {
        self.made().filter(|check| check.rib == Some(rib)).map(Check::utilisation).reduce(f64::max)
    }
}

impl Analysis {
    /// The deck under each of its combinations.
    pub(crate) fn deck_cases(&self) -> impl Iterator<Item = CheckedDeck<'_>> {
        let cases = self.responses.deck_cases(&self.model).zip(&self.checks.deck);
        cases.map(|(case, checks)| CheckedDeck { case, checks, all_checks: &self.checks })
    }

    /// Each traffic on the deck, with its envelope.
    pub(crate) fn deck_traffic(&self) -> impl Iterator<Item = (&Traffic, &DeckTraffic)> {
        let both = self.model.deck.iter().zip(&self.responses.deck);
        both.flat_map(|(model, response)| model.traffic().iter().zip(&response.traffic))
    }

    pub(super) fn deck_summary(&self) -> Option<DeckSummary> {
        let plan = &self.model.deck.as_ref()?.plan;
        let combinations = self.deck_cases().map(|checked| {
            (checked.case.combination.name.as_str(), DeckCombinationSummary::new(checked))
        });
        let traffic = self.deck_traffic().map(|(traffic, response)| {
            (traffic.name.as_str(), DeckTrafficSummary::new(plan, response))
        });
        Some(DeckSummary { combinations: ByName::new(combinations), traffic: ByName::new(traffic) })
    }

    pub(super) fn deck_tables(&self) -> Option<DeckTables> {
        let plan = &self.model.deck.as_ref()?.plan;
        let combinations = self.deck_cases().map(|checked| {
            (checked.case.combination.name.as_str(), DeckCombinationTables::new(checked))
        });
        let traffic = self.deck_traffic().map(|(traffic, response)| {
            (traffic.name.as_str(), DeckTrafficTables::new(plan, response))
        });
        Some(DeckTables { combinations: ByName::new(combinations), traffic: ByName::new(traffic) })
    }
}
