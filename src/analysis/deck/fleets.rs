//! A traffic on the carriageway of a deck.

use super::structure::Deck;
use crate::basics::{Bounds, Side};
use crate::beam::influence::Axle;
use crate::codes::vehicles::{Formation, Train};
use crate::deck::{
    Convoy, DeckEffect, DeckLoad, Fleet, LanePlace, LanePlacing, Roadway, Slack, Surface,
    WeightedEffect,
};
use crate::model::{Traffic, TrafficFactors};

/// A traffic as the model gives it, outside any combination.
pub(super) const AS_GIVEN: TrafficFactors = TrafficFactors { axles: 1.0, lane: 1.0 };

/// A traffic with all its factors.
#[derive(Debug, Clone)]
pub(super) struct Carriageway {
    usual: Roadway,
    /// The pairs of vehicles that count only for hogging moments and inner reactions.
    over_piers: Option<Roadway>,
}

/// The traffic in its worst place for a sum of effects.
#[derive(Debug, Clone)]
pub(super) struct PlacedTraffic {
    pub placing: LanePlacing,
    terms: Vec<WeightedEffect>,
    is_over_piers: bool,
}

/// A traffic with its loads, where the surface that placed them is not kept.
#[derive(Debug, Clone)]
pub(super) struct StandingTraffic {
    pub lanes: Vec<LanePlace>,
    pub loads: TrafficLoads,
}

/// The loads of a traffic in its place.
#[derive(Debug, Clone)]
pub(super) struct TrafficLoads {
    pub wheels: Vec<DeckLoad>,
    pub spread: Vec<DeckLoad>,
}

impl Carriageway {
    /// `factors` are a combination's, and multiply those of the traffic.
    pub(super) fn new(deck: Deck, index: usize, factors: TrafficFactors) -> Self {
        let traffic = &deck.model.traffic()[index];
        let rules = &deck.model.lanes[index];
        let of_axles = factors.axles * traffic.factors.axles;
        let of_lane = factors.lane * traffic.factors.lane;
        let roadway = |trains: &[Train], of_lane: f64| {
            let fleet = Fleet {
                convoys: convoys(traffic, trains, of_axles),
                lane: of_lane * traffic.vehicle.lane,
                remaining: of_lane * rules.remaining,
                drops_relief: traffic.vehicle.drops_relieving_axles(),
            };
            Roadway::new(deck.grillage(), rules, fleet)
        };
        let pier_factor = |train: &Train| match train.formation {
            Formation::PairOverPiers { factor } => Some(factor),
            Formation::Single | Formation::Pair { .. } => None,
        };
        let (for_piers, usual): (Vec<Train>, Vec<Train>) =
            traffic.vehicle.trains.iter().cloned().partition(|train| pier_factor(train).is_some());
        let factor = for_piers.first().and_then(pier_factor);
        let factor = factor.filter(|_| deck.model.plan.supports.len() > 2);
        Self {
            usual: roadway(&usual, of_lane),
            over_piers: factor.map(|factor| roadway(&for_piers, factor * of_lane)),
        }
    }

    /// The least and the greatest of each of some sums of effects.
    pub(super) fn worst(
        &self,
        deck: Deck,
        sums: &[impl AsRef<[WeightedEffect]>],
    ) -> Vec<Bounds<PlacedTraffic>> {
        let worst =
            |surface: &Surface, terms: &[WeightedEffect]| self.worst_on(deck, surface, terms);
        deck.structure.elastic.read_surfaces(deck.grillage(), sums, worst)
    }

    fn worst_on(
        &self,
        deck: Deck,
        surface: &Surface,
        terms: &[WeightedEffect],
    ) -> Bounds<PlacedTraffic> {
        let placed =
            |placing, is_over_piers| PlacedTraffic { placing, terms: terms.into(), is_over_piers };
        let mut worst = self.usual.worst(surface).map(|placing| placed(placing, false));
        let Some(roadway) = &self.over_piers else { return worst };
        let is_inner = |node: usize| {
            let mut members = deck.grillage().members().iter();
            members.any(|mesh| mesh.bearings[1..mesh.bearings.len() - 1].contains(&node))
        };
        let (kept, of_pairs) = match terms[0].effect {
            DeckEffect::Moment { .. } => (&mut worst.least, roadway.worst(surface).least),
            DeckEffect::Reaction { node } if is_inner(node) => {
                (&mut worst.greatest, roadway.worst(surface).greatest)
            }
            _ => return worst,
        };
        if of_pairs.effect.abs() > kept.placing.effect.abs() {
            *kept = placed(of_pairs, true);
        }
        worst
    }

    /// The lane loads lie on the adverse parts of a surface, which is found again. Keeping them
    /// would take memory in proportion to the square of the spans.
    pub(super) fn loads(&self, deck: Deck, placed: &PlacedTraffic) -> TrafficLoads {
        let roadway =
            self.over_piers.as_ref().filter(|_| placed.is_over_piers).unwrap_or(&self.usual);
        let surface = deck.structure.elastic.surface(deck.grillage(), &placed.terms);
        TrafficLoads::new(deck, roadway, &surface, &placed.placing)
    }

    /// The traffic where it gives the most on any `surface`.
    pub(super) fn greatest_on(&self, surface: &Surface, deck: Deck) -> StandingTraffic {
        let placing = self.usual.worst(surface).greatest;
        let loads = TrafficLoads::new(deck, &self.usual, surface, &placing);
        StandingTraffic { lanes: placing.lanes, loads }
    }
}

impl PlacedTraffic {
    pub(super) fn effect(&self) -> f64 {
        self.placing.effect
    }

    pub(super) fn terms(&self) -> &[WeightedEffect] {
        &self.terms
    }

    /// The same with every vehicle moved along by a `distance`.
    pub(super) fn moved(self, distance: f64) -> Self {
        Self { placing: self.placing.moved(distance), ..self }
    }
}

impl TrafficLoads {
    fn new(deck: Deck, roadway: &Roadway, surface: &Surface, placing: &LanePlacing) -> Self {
        Self {
            wheels: placing.lanes.iter().flat_map(|lane| lane.wheels(&deck.model.plan)).collect(),
            spread: roadway.spread_loads(surface, placing),
        }
    }

    pub(super) fn times(&self, factors: TrafficFactors) -> impl Iterator<Item = DeckLoad> {
        let wheels = self.wheels.iter().filter(move |_| factors.axles != 0.0);
        let spread = self.spread.iter().filter(move |_| factors.lane != 0.0);
        let wheels = wheels.map(move |load| load.scaled(factors.axles));
        wheels.chain(spread.map(move |load| load.scaled(factors.lane)))
    }
}

/// Trains that differ in one gap are one convoy with slack, and another with that gap at its longest.
fn convoys(traffic: &Traffic, trains: &[Train], of_axles: f64) -> Vec<Convoy> {
    let mut convoys = Vec::new();
    for alike in trains.chunk_by(|a, b| a.axles == b.axles && a.formation == b.formation) {
        let shortest = &alike[0];
        let longest = &alike[alike.len() - 1];
        let growth = shortest.gaps.iter().zip(&longest.gaps).map(|(short, long)| long - short);
        let slack = growth.enumerate().find(|&(_, most)| most > 0.0);
        let slack = slack.map(|(gap, most)| Slack { leading: gap + 1, most });
        // A symmetric train has the same effects in either heading.
        let headings =
            if shortest.is_symmetric() { &traffic.headings[..1] } else { traffic.headings };
        for &heading in headings {
            convoys.push(Convoy { axles: axles(shortest, heading, of_axles), heading, slack });
            if slack.is_some() {
                convoys.push(Convoy {
                    axles: axles(longest, heading, of_axles),
                    heading,
                    slack: None,
                });
            }
        }
    }
    convoys
}

fn axles(train: &Train, heading: Side, factor: f64) -> Vec<Axle> {
    let of_formation = match train.formation {
        Formation::Single => 1.0,
        Formation::Pair { factor } | Formation::PairOverPiers { factor } => factor,
    };
    let axles = train.headed(heading).into_iter();
    axles.map(|axle| Axle { force: factor * of_formation * axle.force, ..axle }).collect()
}
