//! The placings of a combination's loads on a deck, each of which is solved as a case of its own.

use super::aims::{self, AimKind};
use super::cover::{self, Chosen};
use super::fleets::{Carriageway, PlacedTraffic, StandingTraffic};
use super::structure::Deck;
use crate::analysis::adverse_spans;
use crate::analysis::arrangements::Placement;
use crate::codes::patterns;
use crate::deck::{AppliedLoads, DeckLoad};
use crate::model::{Combination, State, TrafficFactors};

/// Which of a combination's loads act.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Acting {
    /// Without those that are `short_term`.
    Sustained,
    All,
}

/// The loads that differ from one arrangement to another.
#[derive(Debug, Clone)]
enum Variable {
    Nothing,
    /// The patterned cases on these spans.
    Spans(Vec<usize>),
    Traffic(PlacedTraffic),
    /// Placed on the cracked deck, or on another grid.
    Standing(StandingTraffic),
}

#[derive(Debug, Clone)]
struct DeckArrangement {
    variable: Variable,
    /// Whether it may be the first to reach the strain limit.
    bends: bool,
}

/// Every arrangement of one combination. With traffic, the first is without it.
#[derive(Debug, Clone)]
pub(super) struct DeckArrangements {
    pub combination: Combination,
    list: Vec<DeckArrangement>,
    /// With the sum of the sustained and the short-term factors; `None` if no traffic is to be placed.
    carriageway: Option<Carriageway>,
    /// The loads that are neither patterned nor traffic.
    sustained: AppliedLoads,
    all: AppliedLoads,
}

fn total(combination: &Combination) -> TrafficFactors {
    combination.moving.map_or(TrafficFactors::default(), |moving| TrafficFactors {
        axles: moving.factors.axles + moving.short_term.axles,
        lane: moving.factors.lane + moving.short_term.lane,
    })
}

/// The shares of that total which act.
fn acting_parts(combination: &Combination, acting: Acting) -> TrafficFactors {
    let whole = total(combination);
    let sustained = combination.moving.filter(|_| acting == Acting::Sustained);
    let acts = sustained.map_or(whole, |moving| moving.factors);
    let part = |acts: f64, whole: f64| if whole > 0.0 { acts / whole } else { 0.0 };
    TrafficFactors { axles: part(acts.axles, whole.axles), lane: part(acts.lane, whole.lane) }
}

/// The factored loads of the cases that are, or are not, patterned.
fn factored(
    deck: Deck,
    combination: &Combination,
    acting: Acting,
    patterned: bool,
) -> Vec<DeckLoad> {
    let loads =
        deck.model.loads.iter().filter(|entry| combination.is_patterned(&entry.case) == patterned);
    let factored = loads.filter_map(|entry| {
        let on_top = combination.short_term_factor(&entry.case).filter(|_| acting == Acting::All);
        let factor = combination.factor(&entry.case).unwrap_or(0.0) + on_top.unwrap_or(0.0);
        (factor != 0.0).then(|| entry.load.scaled(factor))
    });
    factored.collect()
}

fn on_spans(
    deck: Deck,
    combination: &Combination,
    acting: Acting,
    spans: &[usize],
) -> Vec<DeckLoad> {
    let loads = factored(deck, combination, acting, true).into_iter();
    loads.flat_map(|load| load.on_spans(&deck.model.plan, spans)).collect()
}

impl DeckArrangements {
    pub(super) fn new(deck: Deck, combination: &Combination) -> Self {
        let fixed =
            |acting| AppliedLoads::new(deck.grillage(), factored(deck, combination, acting, false));
        let all = fixed(Acting::All);
        let mut list = vec![DeckArrangement { variable: Variable::Nothing, bends: true }];
        let carriageway = combination
            .moving
            .map(|moving| Carriageway::new(deck, moving.traffic, total(combination)));
        if let Some(carriageway) = &carriageway {
            let for_strength =
                combination.state == State::Strength && deck.model.has_strength(deck.sections);
            let without = deck.structure.elastic.solve(deck.grillage(), all.clone());
            let chosen = cover::choose(deck, carriageway, &aims::all(deck, for_strength), &without);
            list.extend(chosen.into_iter().map(|Chosen { placed, bends }| DeckArrangement {
                variable: Variable::Traffic(placed),
                bends,
            }));
        } else if !combination.patterned.is_empty() {
            let arrange = |spans| DeckArrangement { variable: Variable::Spans(spans), bends: true };
            list = patterns_of(deck, combination).into_iter().map(arrange).collect();
        }
        Self {
            combination: combination.clone(),
            list,
            carriageway,
            sustained: fixed(Acting::Sustained),
            all,
        }
    }

    /// These, and then some more placings of the traffic.
    pub(super) fn followed_by(&self, more: Vec<StandingTraffic>) -> Self {
        let arrange =
            |standing| DeckArrangement { variable: Variable::Standing(standing), bends: false };
        let mut all = self.clone();
        all.list.extend(more.into_iter().map(arrange));
        all
    }

    /// Some of these for a `finer` grid, with the traffic where it stands on that of the `deck`.
    pub(super) fn chosen_on(&self, deck: Deck, finer: Deck, chosen: &[usize]) -> Self {
        let arrange = |&index: &usize| match (&self.list[index].variable, &self.carriageway) {
            (Variable::Traffic(placed), Some(carriageway)) => {
                let lanes = placed.placing.lanes.clone();
                let standing = StandingTraffic { lanes, loads: carriageway.loads(deck, placed) };
                DeckArrangement { variable: Variable::Standing(standing), bends: self.bends(index) }
            }
            _ => self.list[index].clone(),
        };
        let fixed = |acting| {
            AppliedLoads::new(finer.grillage(), factored(deck, &self.combination, acting, false))
        };
        Self {
            combination: self.combination.clone(),
            list: chosen.iter().map(arrange).collect(),
            carriageway: None,
            sustained: fixed(Acting::Sustained),
            all: fixed(Acting::All),
        }
    }

    pub(super) fn carriageway(&self) -> Option<&Carriageway> {
        self.carriageway.as_ref()
    }

    pub(super) fn count(&self) -> usize {
        self.list.len()
    }

    pub(super) fn bends(&self, index: usize) -> bool {
        self.list[index].bends
    }

    /// Whether any load acts briefly on top of the others.
    pub(super) fn has_short_term(&self) -> bool {
        let of_traffic = self.combination.moving.map(|moving| moving.short_term);
        !self.combination.short_term.is_empty()
            || of_traffic.is_some_and(|factors| factors != TrafficFactors::default())
    }

    pub(super) fn placement(&self, index: usize) -> Placement {
        match &self.list[index].variable {
            Variable::Nothing if self.combination.moving.is_some() => Placement::NoTraffic,
            Variable::Nothing => Placement::Only,
            Variable::Spans(spans) => Placement::Spans(spans.clone()),
            Variable::Traffic(placed) => Placement::Lanes(placed.placing.lanes.clone()),
            Variable::Standing(standing) => Placement::Lanes(standing.lanes.clone()),
        }
    }

    pub(super) fn fixed(&self, acting: Acting) -> &AppliedLoads {
        match acting {
            Acting::Sustained => &self.sustained,
            Acting::All => &self.all,
        }
    }

    /// The patterned loads or the traffic of one arrangement.
    pub(super) fn variable(&self, deck: Deck, index: usize, acting: Acting) -> AppliedLoads {
        AppliedLoads::new(deck.grillage(), self.variable_loads(deck, index, acting))
    }

    pub(super) fn applied(&self, deck: Deck, index: usize, acting: Acting) -> AppliedLoads {
        self.fixed(acting).combined(1.0, &self.variable(deck, index, acting), 1.0)
    }

    /// All the loads of one arrangement, for any grid.
    pub(super) fn loads(&self, deck: Deck, index: usize, acting: Acting) -> Vec<DeckLoad> {
        [factored(deck, &self.combination, acting, false), self.variable_loads(deck, index, acting)]
            .concat()
    }

    fn variable_loads(&self, deck: Deck, index: usize, acting: Acting) -> Vec<DeckLoad> {
        let combination = &self.combination;
        let parts = || acting_parts(combination, acting);
        match (&self.list[index].variable, &self.carriageway) {
            (Variable::Spans(spans), _) => on_spans(deck, combination, acting, spans),
            (Variable::Traffic(placed), Some(carriageway)) => {
                carriageway.loads(deck, placed).times(parts()).collect()
            }
            (Variable::Standing(standing), _) => standing.loads.times(parts()).collect(),
            _ => Vec::new(),
        }
    }
}

/// The sets of loaded spans, as for a beam.
fn patterns_of(deck: Deck, combination: &Combination) -> Vec<Vec<usize>> {
    let along = deck.model.along();
    let spans = combination.patterned_spans(&along.loads, &along.layout);
    let mut sets = patterns::sets(&spans);
    if spans.len() > patterns::MOST_SPANS_FOR_ALL {
        let grillage = deck.grillage();
        let mut aims = aims::all(deck, false);
        aims.retain(|aim| aim.kind <= AimKind::Reaction);
        let effects_of = |&span: &usize| {
            let loads =
                AppliedLoads::new(grillage, on_spans(deck, combination, Acting::All, &[span]));
            let state = deck.structure.elastic.solve(grillage, loads);
            // Deflections are in micrometres, so that one floor of rounding serves all.
            let scale = |kind: AimKind| if kind == AimKind::Deflection { 1e6 } else { 1.0 };
            aims.iter().map(|aim| scale(aim.kind) * state.sum(grillage, &aim.terms)).collect()
        };
        let by_span: Vec<Vec<f64>> = spans.iter().map(effects_of).collect();
        sets.extend(adverse_spans::by_effects(&by_span, &spans, &sets));
    }
    sets
}
