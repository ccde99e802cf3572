//! Solves the combinations of a deck: those in service first, as their cracks stay for the long term.

use std::sync::Arc;

use super::arrangements::{Acting, DeckArrangements};
use super::gathering::gather;
use super::limit::DeckLoading;
use super::material::{DeckMaterial, EarlierCracks};
use super::response::{DeckCase, DeckCombination};
use super::structure::Deck;
use super::traffic::DeckTraffic;
use super::{details, history, replacing, warnings};
use crate::analysis::beam::{BeamResponse, Beams, History, Incapacity, first_yield, warn_of_yield};
use crate::analysis::ideal::follows_sp63_formulas;
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail};
use crate::codes::{HistorySource, patterns};
use crate::deck::DeckSolver;
use crate::model::{Combination, State};
use crate::notes::{Assumption, DeckAssumption, Notes};

/// What the combinations of one deck share.
struct DeckCombiner<'a> {
    deck: Deck<'a>,
    /// The curves of each rib.
    ribs: Vec<Beams<'a>>,
    traffic: &'a [DeckTraffic],
    detail: Detail,
    progress: &'a Progress,
}

/// The response to each combination, in the model's order.
pub(super) fn solve_all(
    deck: Deck,
    traffic: &[DeckTraffic],
    detail: Detail,
    progress: &Progress,
    notes: &mut Notes,
) -> Result<Vec<DeckCombination>, AnalysisError> {
    let ribs = (0..deck.model.ribs.len()).map(|rib| Beams::new(deck.member(rib))).collect();
    let combiner = DeckCombiner { deck, ribs, traffic, detail, progress };
    let combinations = deck.model.combinations();
    if combinations.iter().any(|combination| combination.state != State::Strength) {
        for section in deck.model.used_sections().into_iter().map(|index| &deck.sections[index]) {
            if section.reinforced().is_some_and(follows_sp63_formulas) {
                notes.assume(Assumption::Sp63Formulas { section: section.name.clone() });
            }
        }
    }
    let mut responses = Vec::new();
    for combination in combinations {
        let is_first = combination.state != State::LongTerm;
        responses
            .push(is_first.then(|| combiner.solve(combination, Vec::new(), notes)).transpose()?);
    }
    if combinations.iter().any(|combination| deck.model.along().asks_for_crack_widths(combination))
    {
        notes.assume(Assumption::CrackingHistory);
        let histories = service_histories(deck, &responses, notes);
        let shared: Vec<Arc<History>> = histories.iter().cloned().map(Arc::new).collect();
        for (combination, response) in combinations.iter().zip(&mut responses) {
            match response {
                Some(response) if combination.state == State::Service => {
                    remember(deck, response, &shared)
                }
                Some(_) => {}
                None => *response = Some(combiner.solve(combination, histories.clone(), notes)?),
            }
        }
    }
    Ok(responses.into_iter().flatten().collect())
}

fn service_histories(
    deck: Deck,
    responses: &[Option<DeckCombination>],
    notes: &mut Notes,
) -> Vec<History> {
    let mut histories: Vec<History> =
        (0..deck.model.ribs.len()).map(|rib| History::new(deck.member(rib))).collect();
    for (combination, response) in deck.model.combinations().iter().zip(responses) {
        let in_service = response.iter().filter(|_| combination.state == State::Service);
        for (span, kept) in deck.spans().iter().zip(in_service.flat_map(|response| &response.spans))
        {
            let solutions = &kept.response.forces.solutions;
            histories[span.rib].add(solutions, HistorySource::ServiceCombinations);
            if let Some(beam) = &kept.response.beam {
                warn_of_yield(
                    solutions.iter().find_map(|solution| first_yield(beam, solution)),
                    notes,
                );
            }
        }
    }
    histories
}

/// Gives each span the history of its rib, if there is one.
fn remember(deck: Deck, response: &mut DeckCombination, histories: &[Arc<History>]) {
    for (span, kept) in deck.spans().iter().zip(&mut response.spans) {
        kept.response.history = histories.get(span.rib).cloned();
    }
}

impl DeckCombiner<'_> {
    /// `histories` are those of the service combinations, for one in the long term.
    fn solve(
        &self,
        combination: &Combination,
        mut histories: Vec<History>,
        notes: &mut Notes,
    ) -> Result<DeckCombination, AnalysisError> {
        let deck = self.deck;
        let failed = |source| AnalysisError::Deck { name: combination.name.clone(), source };
        let arrangements = Arc::new(DeckArrangements::new(deck, combination));
        let in_state =
            |state: State, histories: &[Arc<History>]| self.material(combination, state, histories);
        if !histories.is_empty() {
            let in_service =
                in_state(State::Service, &[])?.unwrap_or_else(|_| DeckMaterial::elastic(deck));
            history::add_first_loadings(
                deck,
                &arrangements,
                &in_service,
                &mut histories,
                self.progress,
                notes,
            )
            .map_err(failed)?;
        }
        let histories: Vec<Arc<History>> = histories.into_iter().map(Arc::new).collect();
        let brief = arrangements
            .has_short_term()
            .then(|| in_state(State::Service, &histories))
            .transpose()?;
        let (material, brief, incapacity) =
            match (in_state(combination.state, &histories)?, brief.transpose()) {
                (Err(incapacity), _) | (_, Err(incapacity)) => {
                    (DeckMaterial::elastic(deck), None, Some(incapacity))
                }
                (Ok(material), Ok(brief)) => (material, brief.map(Arc::new), None),
            };
        let material = Arc::new(material);
        let loading = DeckLoading {
            deck,
            arrangements: &arrangements,
            material: &material,
            acting: Acting::Sustained,
            progress: self.progress,
        };
        let mut gathered = gather(loading, brief.as_deref(), true).map_err(failed)?;
        let worse = replacing::worse_placings(&gathered).map_err(failed)?;
        let arrangements = match worse.is_empty() {
            true => arrangements.clone(),
            false => Arc::new(arrangements.followed_by(worse)),
        };
        gathered = gathered.with_more(&arrangements, brief.as_deref()).map_err(failed)?;
        note_arrangements(deck, &arrangements, notes);

        let mut response = DeckCombination::new(
            &mut gathered,
            arrangements.clone(),
            material.clone(),
            brief.clone(),
        );
        remember(deck, &mut response, &histories);
        match incapacity {
            Some(incapacity) => {
                for kept in &mut response.spans {
                    kept.response.state = BeamResponse::Incapable(incapacity.clone());
                    kept.response.beam = None;
                    kept.response.forces.elastic_peaks.clear();
                }
                response.is_carried = false;
                response.limit_factor = Some(0.0);
                response.incapacity = Some(incapacity);
            }
            None => {
                details::add(&gathered, self.traffic, self.detail, &mut response).map_err(failed)?
            }
        }
        warnings::warn(DeckCase { deck, combination, response: &response }, notes);
        Ok(response)
    }

    /// The deck in one state of its materials, or why it carries nothing then.
    fn material(
        &self,
        combination: &Combination,
        state: State,
        histories: &[Arc<History>],
    ) -> Result<Result<DeckMaterial, Incapacity>, AnalysisError> {
        let cracks =
            EarlierCracks { histories: histories.into(), precracked: combination.precracked };
        let material = match DeckMaterial::new(self.deck, &self.ribs, state, cracks)? {
            Ok(material) => material,
            incapable => return Ok(incapable),
        };
        let spent = DeckSolver::new(self.deck.grillage(), &material.laws)
            .spent_at_rest()
            .map_err(|source| AnalysisError::Deck { name: combination.name.clone(), source })?;
        Ok(spent.map_or(Ok(material), |rib| Err(Incapacity::Restrained { rib })))
    }
}

fn note_arrangements(deck: Deck, arrangements: &DeckArrangements, notes: &mut Notes) {
    let given = &arrangements.combination;
    let combination = given.name.clone();
    let count = arrangements.count();
    if given.moving.is_some() {
        notes.assume(DeckAssumption::Placings { combination, count }.into());
    } else if !given.patterned.is_empty() {
        let along = deck.model.along();
        let is_exhaustive = given.patterned_spans(&along.loads, &along.layout).len()
            <= patterns::MOST_SPANS_FOR_ALL;
        notes.assume(Assumption::Patterns { combination, count, is_exhaustive });
        notes.assume(DeckAssumption::PatternsOfWholeSpans.into());
    }
}
