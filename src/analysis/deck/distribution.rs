//! Distribution factors: how many lanes of a traffic one member carries.

use super::fleets::{AS_GIVEN, Carriageway};
use super::span_traffic::SpanPeak;
use super::spans::{CellEnd, RibEffect};
use super::structure::Deck;
use crate::analysis::AnalysisError;
use crate::analysis::traffic::TrafficPlacer;
use crate::basics::Bounds;
use crate::deck::{AppliedLoads, DeckError, DeckLaws, DeckSolver, DeckState};
use crate::model::TrafficFactors;

/// Each is the `share` that gives a beam at least the member's effect in every span.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct DistributionFactors {
    pub sagging: Option<f64>,
    /// `None` for a single span.
    pub hogging: Option<f64>,
    pub shear: Option<f64>,
}

/// The extremes in one span of a beam that carries one whole lane.
#[derive(Debug, Clone, Copy)]
pub(super) struct LaneEffects {
    moment: Bounds,
    shear: Bounds,
}

/// The greatest ratio of a member's effect to that of one lane, and where it arises.
#[derive(Debug, Clone)]
struct GreatestRatio {
    ratio: f64,
    peak: SpanPeak,
}

/// The elastic distribution to one member.
#[derive(Debug, Clone, Default)]
pub(crate) struct Distribution {
    sagging: Option<GreatestRatio>,
    hogging: Option<GreatestRatio>,
    shear: Option<GreatestRatio>,
}

/// For each span of each member: the effects of a traffic on that member as a beam.
pub(super) fn on_one_beam(
    deck: Deck,
    traffic: usize,
) -> Result<Vec<Vec<LaneEffects>>, AnalysisError> {
    let members = deck.model.members();
    let mut all: Vec<Vec<LaneEffects>> = Vec::new();
    for (index, model) in members.iter().enumerate() {
        if let Some(same) =
            members[..index].iter().position(|other| other.stretches == model.stretches)
        {
            all.push(all[same].clone());
            continue;
        }
        let placer = TrafficPlacer::new(deck.member(index))
            .map_err(|source| AnalysisError::Beam { name: "traffic".into(), source })?;
        let points = placer.expect("the deck has traffic").envelope(model, traffic).points;
        // A pier has a point on each side, and so starts a run of its own.
        let by_span = points.chunk_by(|a, b| a.x != b.x || !model.layout.ends.contains(&a.x));
        let extremes = by_span.map(|points| LaneEffects {
            moment: Bounds::of(
                points.iter().flat_map(|at| [at.moment.least.value, at.moment.greatest.value]),
            ),
            shear: Bounds::of(
                points.iter().flat_map(|at| [at.shear.least.value, at.shear.greatest.value]),
            ),
        });
        all.push(extremes.collect());
    }
    Ok(all)
}

impl Distribution {
    /// Takes in one span.
    pub(super) fn include(
        &mut self,
        moment: &Bounds<SpanPeak>,
        shear: &Bounds<SpanPeak>,
        of_lane: LaneEffects,
        is_continuous: bool,
    ) {
        let consider = |kept: &mut Option<GreatestRatio>, peak: &SpanPeak, of_lane: f64| {
            let ratio = peak.placed.effect() / of_lane;
            if ratio.is_finite()
                && kept.as_ref().is_none_or(|kept| ratio > kept.ratio * (1.0 + 1e-9))
            {
                *kept = Some(GreatestRatio { ratio, peak: peak.clone() });
            }
        };
        consider(&mut self.sagging, &moment.greatest, of_lane.moment.greatest);
        if is_continuous {
            consider(&mut self.hogging, &moment.least, of_lane.moment.least);
        }
        consider(&mut self.shear, &shear.greatest, of_lane.shear.greatest);
        consider(&mut self.shear, &shear.least, of_lane.shear.least);
    }

    pub(crate) fn elastic(&self) -> DistributionFactors {
        let ratio = |kept: &Option<GreatestRatio>| kept.as_ref().map(|kept| kept.ratio);
        DistributionFactors {
            sagging: ratio(&self.sagging),
            hogging: ratio(&self.hogging),
            shear: ratio(&self.shear),
        }
    }
}

/// The cracked deck under a combination with traffic.
pub(super) struct CrackedDeck<'a> {
    pub deck: Deck<'a>,
    pub laws: &'a DeckLaws,
    pub fixed: &'a AppliedLoads,
    pub traffic: usize,
    pub factors: TrafficFactors,
}

impl CrackedDeck<'_> {
    /// The elastic factors of each member, times what cracking does to its part of the effect that the
    /// traffic adds to the whole deck. Redistribution along the span is thus left to the beam.
    pub(super) fn factors(
        &self,
        members: &[&Distribution],
    ) -> Result<Vec<DistributionFactors>, DeckError> {
        let Self { deck, laws, fixed, .. } = *self;
        let grillage = deck.grillage();
        let carriageway = Carriageway::new(deck, self.traffic, AS_GIVEN);
        let mut solver = DeckSolver::new(grillage, laws);
        let without = solver.solve(fixed.clone())?;
        let mut cracked = |member: usize, kept: &Option<GreatestRatio>, kind: RibEffect| {
            let Some(GreatestRatio { ratio, peak }) = kept else { return Ok(None) };
            let loads = AppliedLoads::new(
                grillage,
                carriageway.loads(deck, &peak.placed).times(self.factors),
            );
            let with = solver.solve(fixed.combined(1.0, &loads, 1.0))?;
            let elastic = deck.structure.elastic.solve(grillage, loads);
            let read = |state: &DeckState, rib: usize| {
                state.effect(
                    grillage,
                    CellEnd::nearest(&grillage.ribs[rib], peak.end.at).effect(kind),
                )
            };
            let part = |effect: &dyn Fn(usize) -> f64| {
                effect(member) / (0..members.len()).map(effect).sum::<f64>()
            };
            let change = part(&|rib| read(&with, rib) - read(&without, rib))
                / part(&|rib| read(&elastic, rib));
            Ok::<_, DeckError>(
                Some(ratio * change).filter(|factor| factor.is_finite() && *factor > 0.0),
            )
        };
        let of_member = |(member, elastic): (usize, &&Distribution)| {
            Ok(DistributionFactors {
                sagging: cracked(member, &elastic.sagging, RibEffect::Moment)?,
                hogging: cracked(member, &elastic.hogging, RibEffect::Moment)?,
                shear: cracked(member, &elastic.shear, RibEffect::Shear)?,
            })
        };
        members.iter().enumerate().map(of_member).collect()
    }
}
