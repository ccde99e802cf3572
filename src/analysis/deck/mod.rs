//! A deck under its traffic and its combinations.
//!
//! Each span of each member, and each cross-beam, ends up as a `Case` like a beam's, so that the
//! same checks serve both. It keeps only the arrangements that are worst somewhere within it.

mod aims;
mod arrangements;
mod combination;
mod cover;
mod details;
mod distribution;
mod field;
mod fleets;
mod gathering;
mod halving;
mod history;
mod keeper;
mod limit;
mod material;
mod rated;
mod refined;
mod replacing;
mod response;
mod runs;
mod shares;
mod span_forces;
mod span_response;
mod span_traffic;
mod spans;
mod structure;
mod traffic;
mod traffic_halving;
mod warnings;

use std::sync::Arc;

pub(crate) use field::DeckField;
pub(crate) use rated::RatedDeck;
pub(crate) use refined::{RefinedDeck, telling_parts};
pub(crate) use response::{DeckCase, DeckCombination, SpanCase};
pub(crate) use runs::in_runs;
pub(crate) use structure::Deck;
pub(crate) use traffic::{DeckTraffic, RibTraffic, RibTrafficPoint};

use super::progress::Progress;
use super::section::SectionResponse;
use super::{AnalysisError, Detail};
use crate::model::{DeckModel, SectionModel};
use crate::notes::{DeckAssumption, Notes};
use structure::DeckStructure;

/// How a deck responds to its loads. Lists are in the model's order.
#[derive(Debug, Clone)]
pub(crate) struct DeckResponse {
    structure: Arc<DeckStructure>,
    pub traffic: Vec<DeckTraffic>,
    pub combinations: Vec<DeckCombination>,
}

impl DeckResponse {
    pub(super) fn solve(
        model: &DeckModel,
        sections: &[SectionModel],
        responses: &[SectionResponse],
        detail: Detail,
        progress: &Progress,
        notes: &mut Notes,
    ) -> Result<Self, AnalysisError> {
        let structure = Arc::new(DeckStructure::new(model, sections, responses)?);
        let deck = Deck { model, sections, responses, structure: &structure };
        let each = 0..model.traffic().len();
        let traffic: Vec<DeckTraffic> =
            each.map(|index| DeckTraffic::new(deck, index, detail)).collect::<Result<_, _>>()?;
        if !traffic.is_empty() {
            notes.assume(DeckAssumption::DistributionFactors.into());
        }
        for (given, found) in model.traffic().iter().zip(&traffic) {
            warnings::warn_of_traffic(&given.name, found.shear_growth, notes);
        }
        let combinations = combination::solve_all(deck, &traffic, detail, progress, notes)?;
        Ok(Self { structure, traffic, combinations })
    }

    /// The deck that this responds to.
    pub(crate) fn deck<'a>(
        &'a self,
        model: &'a DeckModel,
        sections: &'a [SectionModel],
        responses: &'a [SectionResponse],
    ) -> Deck<'a> {
        Deck { model, sections, responses, structure: &self.structure }
    }
}
