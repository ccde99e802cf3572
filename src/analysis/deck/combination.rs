//! Solves the combinations of a deck: those in service first, as their cracks stay for the long term.

use std::sync::Arc;

use super::arrangements::{Acting, DeckArrangements};
use super::distribution::CrackedDeck;
use super::field::DeckField;
use super::gathering::{Gathered, gather};
use super::limit::DeckLoading;
use super::material::{DeckMaterial, EarlierCracks};
use super::response::{DeckCase, DeckCombination, PeakStation, ShownDeflection, SpanResponse};
use super::shares::{self, MemberPeak};
use super::structure::Deck;
use super::traffic::DeckTraffic;
use super::{halving, history, warnings};
use crate::analysis::beam::{BeamResponse, Beams, History, first_yield, warn_of_yield};
use crate::analysis::ideal::follows_sp63_formulas;
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail};
use crate::basics::Position;
use crate::beam::Station;
use crate::codes::{HistorySource, patterns};
use crate::deck::DeckError;
use crate::model::{Combination, State};
use crate::notes::{Assumption, DeckAssumption, Notes};

/// Of members whose peaks differ by less than this share, as in a symmetric deck, the first is named.
const TIE: f64 = 5e-4;
/// A lesser moment, in N m, or deflection, in µm, is rounding.
const ROUNDING: f64 = 1.0;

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
        note_arrangements(deck, &arrangements, notes);
        let precracked = combination.precracked;
        let in_state = |state: State, histories: &[Arc<History>]| {
            DeckMaterial::new(
                deck,
                &self.ribs,
                state,
                EarlierCracks { histories: histories.into(), precracked },
            )
        };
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
                (Ok(material), Ok(brief)) => (material, brief, None),
            };
        let material = Arc::new(material);
        let loading = DeckLoading {
            deck,
            arrangements: &arrangements,
            material: &material,
            acting: Acting::Sustained,
            progress: self.progress,
        };
        let mut gathered = gather(loading, brief.as_ref(), true).map_err(failed)?;

        let keepers = std::mem::take(&mut gathered.keepers).into_iter().enumerate();
        let spans = deck.spans().iter().zip(keepers).map(|(span, (index, keeper))| {
            let limit = gathered.limit.as_ref().and_then(|limit| limit.spans[index]);
            SpanResponse::new(&gathered, span, keeper, limit)
        });
        let mut response = DeckCombination {
            is_carried: gathered.factor == 1.0 && incapacity.is_none(),
            limit_factor: incapacity
                .as_ref()
                .map(|_| 0.0)
                .or(gathered.limit.as_ref().map(|limit| limit.factor)),
            incapacity,
            steps: gathered.steps,
            joints: gathered.joints,
            shares: None,
            distribution: Vec::new(),
            halving: Vec::new(),
            deflection: None,
            spans: spans.collect(),
            arrangements: arrangements.clone(),
            material: material.clone(),
        };
        remember(deck, &mut response, &histories);
        match &response.incapacity {
            Some(incapacity) => {
                for kept in &mut response.spans {
                    kept.response.state = BeamResponse::Incapable(incapacity.clone());
                    kept.response.beam = None;
                    kept.response.forces.elastic_peaks.clear();
                }
            }
            None => self.look_closer(&gathered, &mut response).map_err(failed)?,
        }
        warnings::warn(DeckCase { deck, combination, response: &response }, notes);
        Ok(response)
    }

    /// The first station of any member at which a value is greatest, unless it is rounding.
    fn peak(&self, response: &DeckCombination, value: fn(&Station) -> f64) -> Option<MemberPeak> {
        let spans = self.deck.spans().iter().zip(&response.spans);
        let mut members = spans.filter(|(span, _)| span.number.is_some());
        let of_span = |&(span, kept): &(_, &SpanResponse)| value(&kept.peak(span, value).station);
        let greatest = members.clone().map(|both| of_span(&both)).fold(0.0, f64::max);
        let (span, kept) =
            members.find(|both| of_span(both) >= (greatest * (1.0 - TIE)).max(ROUNDING))?;
        let PeakStation { station, arrangement } = kept.peak(span, value);
        let solution = &kept.response.forces.solutions[arrangement];
        let sides = [Position::right_of(station.x), Position::left_of(station.x)];
        let within = sides.into_iter().filter(|at| at.is_within(span.over));
        let at =
            within.min_by(|a, b| value(&solution.at(*b)).total_cmp(&value(&solution.at(*a))))?;
        Some(MemberPeak { member: span.rib, at, arrangement: kept.sources[arrangement] })
    }

    /// Adds the shares, the halving, the distribution factors and the deflected plan.
    fn look_closer(
        &self,
        gathered: &Gathered,
        response: &mut DeckCombination,
    ) -> Result<(), DeckError> {
        let Gathered { loading, factor, ref limit, .. } = *gathered;
        let DeckLoading { deck, arrangements, material, acting, .. } = loading;
        let sagging = self.peak(response, |station| station.moment);
        if let Some(peak) = sagging {
            response.shares = shares::at(loading, peak, factor)?;
        }
        let halved = sagging.map_or(0, |peak| peak.arrangement);
        response.halving = halving::changes(loading, halved, factor, limit.as_ref())?;
        if !response.is_carried {
            return Ok(());
        }
        if let Some(moving) = arrangements.combination.moving {
            let members = &self.traffic[moving.traffic].ribs[..deck.model.plan.member_count];
            let fixed = arrangements.fixed(acting);
            let cracked = CrackedDeck {
                deck,
                laws: &material.laws,
                fixed,
                traffic: moving.traffic,
                factors: moving.factors,
            };
            response.distribution = cracked
                .factors(&members.iter().map(|member| &member.distribution).collect::<Vec<_>>())?;
        }
        let lowest = self.peak(response, |station| station.deflection.abs() * 1e6);
        if let Some(MemberPeak { arrangement, .. }) = lowest.filter(|_| self.detail == Detail::Full)
        {
            let state = loading.solver().solve(arrangements.applied(deck, arrangement, acting))?;
            let row = |y: f64, along: &[f64]| {
                along.iter().map(|&x| state.deflection_at(deck.grillage(), x, y)).collect()
            };
            let field = DeckField::new(&deck.model.plan, row);
            response.deflection =
                Some(ShownDeflection { field, placement: arrangements.placement(arrangement) });
        }
        Ok(())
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
