//! The elastic envelope of a traffic, in each rib of a deck.

use rayon::prelude::*;

use super::distribution::{self, Distribution};
use super::field::DeckField;
use super::fleets::{AS_GIVEN, Carriageway, PlacedTraffic};
use super::span_traffic::{SpanPeak, SpanTraffic};
use super::spans::RibSpan;
use super::structure::Deck;
use super::traffic_halving;
use crate::analysis::{AnalysisError, Detail};
use crate::basics::Bounds;
use crate::deck::{DeckEffect, LanePlace};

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
    /// The least and the greatest of each span.
    shear_peaks: Vec<SpanPeak>,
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
    /// The most that halving the cells adds to the shear of a member, as a share; 0 on a fine grid.
    pub shear_growth: f64,
}

impl DeckTraffic {
    pub(super) fn new(deck: Deck, index: usize, detail: Detail) -> Result<Self, AnalysisError> {
        let carriageway = Carriageway::new(deck, index, AS_GIVEN);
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
        let shear_peaks: Vec<&[SpanPeak]> =
            members.iter().map(|member| &member.shear_peaks[..]).collect();
        let shear_growth = traffic_halving::shear_growth(deck, index, &shear_peaks)?;
        Ok(Self { ribs, surface, shear_growth })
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
        let mut shear_peaks = Vec::new();
        for (number, span) in spans.iter().enumerate() {
            let SpanTraffic { places, moment, shear, torque, deflection } =
                SpanTraffic::new(deck, carriageway, span);
            envelope.extend(places.into_iter().enumerate().map(|(row, x)| {
                let effects = RibEffects {
                    moment: moment.sampled[row],
                    shear: shear.sampled[row],
                    torque: torque.sampled[row],
                    deflection: deflection.sampled[row],
                };
                RibTrafficPoint { x, effects }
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
            shear_peaks.extend([shear.peaks.least, shear.peaks.greatest]);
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
        let reactions = carriageway.worst(deck, &sums);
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
            shear_peaks,
        }
    }
}
