//! A deck under one arrangement, with a factor on its traffic.

use super::arrangements::Acting;
use super::response::DeckCase;
use super::span_forces::{LoadedDeck, SpanForces};
use super::spans::RibSpan;
use crate::deck::{DeckError, DeckSolver, DeckState, Rib};

/// One trial of a rating. Its state may be past the limit.
pub(crate) struct RatedDeck {
    loaded: LoadedDeck,
    /// The greatest share that a moment is of its limit.
    pub usage: f64,
    /// The rib that has it.
    pub most_used: Rib,
}

impl RatedDeck {
    pub(crate) fn new(
        case: DeckCase,
        solver: &mut DeckSolver,
        arrangement: usize,
        factor: f64,
    ) -> Result<Self, DeckError> {
        let DeckCase { deck, response, .. } = case;
        let grillage = deck.grillage();
        let fixed = response.arrangements.fixed(Acting::Sustained).clone();
        let variable =
            response.arrangements.variable(deck, arrangement, Acting::Sustained).scaled(factor);
        let loads = fixed.combined(1.0, &variable, 1.0);
        let cracked = solver.solve(loads.clone())?;
        let elastic = deck.structure.elastic.solve(grillage, loads);
        Ok(Self {
            usage: cracked.greatest_usage(grillage, &response.material.laws),
            most_used: cracked.most_used(grillage, &response.material.laws),
            loaded: LoadedDeck { fixed, variable, cracked, factor: 1.0, elastic },
        })
    }

    pub(crate) fn state(&self) -> &DeckState {
        &self.loaded.cracked
    }

    pub(crate) fn forces(&self, case: DeckCase, span: &RibSpan) -> SpanForces {
        self.loaded.span(case.deck, span, &case.response.material.laws)
    }
}
