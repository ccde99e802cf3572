//! The elastic envelope of a traffic, in each rib of a deck.

use rayon::prelude::*;

use super::distribution::{self, Distribution, SpanPeak};
use super::field::DeckField;
use super::fleets::{Carriageway, PlacedTraffic};
use super::spans::{RibEffect, RibSpan, SpanPoint};
use super::structure::Deck;
use crate::analysis::{AnalysisError, Detail};
use crate::basics::{Bounds, Side};
use crate::deck::{DeckEffect, LanePlace};
use crate::model::TrafficFactors;

/// An extreme below this share of the span's largest is not looked at more closely.
const NEGLIGIBLE: f64 = 1e-3;

/// The least and the greatest of each effect.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RibEffects {
    pub moment: Bounds,
    pub shear: Bounds,
    pub torque: Bounds,
    pub deflection: Bounds,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct RibTrafficPoint {
    pub x: f64,
    pub effects: RibEffects,
}

/// The envelope of a traffic in one rib.
#[derive(Debug, Clone)]
pub(crate) struct RibTraffic {
    /// At the tenth points of each span and at its edges.
    pub envelope: Vec<RibTrafficPoint>,
    /// Over the whole rib.
    pub extremes: RibEffects,
    /// Where the moment is greatest.
    pub sagging_x: f64,
    /// For each bearing.
    pub reactions: Vec<Bounds>,
    /// Of a member.
    pub distribution: Distribution,
    sagging: PlacedTraffic,
}

/// The influence surface of the greatest sagging moment, with the lanes that give it.
#[derive(Debug, Clone)]
pub(crate) struct ShownSurface {
    /// Counted from 0.
    pub member: usize,
    pub field: DeckField,
    pub lanes: Vec<LanePlace>,
}

/// The elastic envelope of a traffic alone.
#[derive(Debug, Clone)]
pub(crate) struct DeckTraffic {
    pub ribs: Vec<RibTraffic>,
    pub surface: Option<ShownSurface>,
}

/// One effect along one span.
struct SpanEnvelope {
    /// At its tenth points and its edges.
    sampled: Vec<Bounds>,
    peaks: Bounds<SpanPeak>,
}

impl DeckTraffic {
    pub(super) fn new(deck: Deck, index: usize, detail: Detail) -> Result<Self, AnalysisError> {
        let carriageway = Carriageway::new(deck, index, TrafficFactors { axles: 1.0, lane: 1.0 });
        let on_one_beam = distribution::on_one_beam(deck, index)?;
        let by_rib: Vec<&[RibSpan]> = deck.spans().chunk_by(|a, b| a.rib == b.rib).collect();
        let of_rib = |spans: &&[RibSpan]| {
            let reference = on_one_beam.get(spans[0].rib).map(Vec::as_slice);
            RibTraffic::new(deck, &carriageway, spans, reference)
        };
        let ribs: Vec<RibTraffic> = by_rib.par_iter().map(of_rib).collect();

        let members = &ribs[..deck.model.plan.member_count];
        let greatest = members.iter().map(|member| member.sagging.effect()).fold(0.0, f64::max);
        let governing =
            members.iter().position(|member| member.sagging.effect() >= greatest * (1.0 - 1e-6));
        let surface = governing.filter(|_| detail == Detail::Full).map(|member| {
            let placed = &ribs[member].sagging;
            let surface = deck.structure.elastic.surface(deck.grillage(), placed.terms());
            let row = |y: f64, along: &[f64]| surface.ordinates(y, along.iter().copied());
            let field = DeckField::new(&deck.model.plan, row);
            ShownSurface { member, field, lanes: placed.placing.lanes.clone() }
        });
        Ok(Self { ribs, surface })
    }
}

impl RibTraffic {
    /// `on_one_beam` holds, for a member, what one lane would do to each span if it stood alone.
    fn new(
        deck: Deck,
        carriageway: &Carriageway,
        spans: &[RibSpan],
        on_one_beam: Option<&[distribution::LaneEffects]>,
    ) -> Self {
        let mut envelope = Vec::new();
        let mut distribution = Distribution::default();
        let empty = Bounds::new(0.0, 0.0);
        let mut extremes =
            RibEffects { moment: empty, shear: empty, torque: empty, deflection: empty };
        let mut sagging: Option<SpanPeak> = None;
        for (number, span) in spans.iter().enumerate() {
            let is_looked_at =
                |point: &&SpanPoint| point.is_edge || point.end.at.side == Side::Right;
            let points: Vec<&SpanPoint> = span.points.iter().filter(is_looked_at).collect();
            let is_sampled =
                |point: &SpanPoint| point.is_edge || point.step.is_some_and(|step| step % 2 == 0);
            let sampled: Vec<usize> =
                (0..points.len()).filter(|&index| is_sampled(points[index])).collect();
            let along = |kind| SpanEnvelope::new(deck, carriageway, &points, &sampled, kind);
            let moment = along(RibEffect::Moment);
            let shear = along(RibEffect::Shear);
            let torque = along(RibEffect::Torque);
            let deflection = along(RibEffect::Deflection);
            envelope.extend(sampled.iter().enumerate().map(|(row, &index)| {
                let effects = RibEffects {
                    moment: moment.sampled[row],
                    shear: shear.sampled[row],
                    torque: torque.sampled[row],
                    deflection: deflection.sampled[row],
                };
                RibTrafficPoint { x: points[index].end.at.x, effects }
            }));
            extremes = RibEffects {
                moment: moment.widen(extremes.moment),
                shear: shear.widen(extremes.shear),
                torque: torque.widen(extremes.torque),
                deflection: deflection.widen(extremes.deflection),
            };
            if let Some(on_one_beam) = on_one_beam {
                distribution.include(
                    &moment.peaks,
                    &shear.peaks,
                    on_one_beam[number],
                    spans.len() > 1,
                );
            }
            let peak = moment.peaks.greatest;
            if sagging
                .as_ref()
                .is_none_or(|kept| peak.placed.effect() > kept.placed.effect() * (1.0 + 1e-9))
            {
                sagging = Some(peak);
            }
        }
        let bearings = &deck.grillage().ribs[spans[0].rib].bearings;
        let sums: Vec<_> =
            bearings.iter().map(|&node| [DeckEffect::Reaction { node }.times(1.0)]).collect();
        let reactions =
            carriageway.worst(deck, &sums.iter().map(|sum| &sum[..]).collect::<Vec<_>>());
        let sagging = sagging.expect("a rib has a span");
        Self {
            envelope,
            extremes,
            sagging_x: sagging.end.at.x,
            reactions: reactions
                .into_iter()
                .map(|worst| worst.map(|placed| placed.effect()))
                .collect(),
            distribution,
            sagging: sagging.placed,
        }
    }
}

impl SpanEnvelope {
    /// Looks at the `sampled` of some `points`, and climbs from the worst of them to each peak.
    fn new(
        deck: Deck,
        carriageway: &Carriageway,
        points: &[&SpanPoint],
        sampled: &[usize],
        kind: RibEffect,
    ) -> Self {
        let mut found: Vec<Option<Bounds<PlacedTraffic>>> = vec![None; points.len()];
        let look_at = |indices: &[usize], found: &mut [Option<Bounds<PlacedTraffic>>]| {
            let sums: Vec<_> =
                indices.iter().map(|&index| [points[index].end.effect(kind).times(1.0)]).collect();
            let worst =
                carriageway.worst(deck, &sums.iter().map(|sum| &sum[..]).collect::<Vec<_>>());
            indices.iter().zip(worst).for_each(|(&index, worst)| found[index] = Some(worst));
        };
        look_at(sampled, &mut found);
        let effects = |worst: &Bounds<PlacedTraffic>| {
            Bounds::new(worst.least.effect(), worst.greatest.effect())
        };
        let sampled: Vec<Bounds> = found.iter().flatten().map(effects).collect();
        let largest =
            sampled.iter().map(|bounds| bounds.greatest.max(-bounds.least)).fold(0.0, f64::max);

        let mut climb = |pick: fn(&Bounds<PlacedTraffic>) -> &PlacedTraffic| loop {
            let mut top: Option<(usize, &PlacedTraffic)> = None;
            for (index, placed) in found
                .iter()
                .enumerate()
                .filter_map(|(index, worst)| Some((index, pick(worst.as_ref()?))))
            {
                if top.is_none_or(|(_, kept)| {
                    placed.effect().abs() > kept.effect().abs() * (1.0 + 1e-9)
                }) {
                    top = Some((index, placed));
                }
            }
            let (index, placed) = top.expect("the ends of a span are sampled");
            let beside = [index.wrapping_sub(1), index + 1].into_iter();
            let unseen: Vec<usize> =
                beside.filter(|&other| found.get(other).is_some_and(Option::is_none)).collect();
            if unseen.is_empty() || placed.effect().abs() <= NEGLIGIBLE * largest {
                return SpanPeak { end: points[index].end, placed: placed.clone() };
            }
            look_at(&unseen, &mut found);
        };
        let peaks =
            Bounds { least: climb(|worst| &worst.least), greatest: climb(|worst| &worst.greatest) };
        Self { sampled, peaks }
    }

    fn widen(&self, bounds: Bounds) -> Bounds {
        bounds
            .including(self.peaks.least.placed.effect())
            .including(self.peaks.greatest.placed.effect())
    }
}
