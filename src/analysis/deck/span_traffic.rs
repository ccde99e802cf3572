//! The elastic envelopes of a traffic along one span.

use super::fleets::{Carriageway, PlacedTraffic};
use super::spans::{CellEnd, RibEffect, RibSpan, SpanPoint};
use super::structure::Deck;
use crate::basics::{Bounds, Side};

/// An extreme below this share of the span's largest is not looked at more closely.
const NEGLIGIBLE: f64 = 1e-3;

/// The extreme of one effect within a span.
#[derive(Debug, Clone)]
pub(super) struct SpanPeak {
    pub end: CellEnd,
    pub placed: PlacedTraffic,
}

/// One effect along one span.
pub(super) struct SpanEnvelope {
    pub sampled: Vec<Bounds>,
    pub peaks: Bounds<SpanPeak>,
}

/// Each effect along one span.
pub(super) struct SpanTraffic {
    /// The x of its tenth points and its edges, at which each is sampled.
    pub places: Vec<f64>,
    pub moment: SpanEnvelope,
    pub shear: SpanEnvelope,
    pub torque: SpanEnvelope,
    pub deflection: SpanEnvelope,
}

/// One effect, at those points of a span that have been looked at.
struct PeakSearch {
    kind: RibEffect,
    found: Vec<Option<Bounds<PlacedTraffic>>>,
}

/// A point at which one of the searches wants its effect.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct WantedPoint {
    point: usize,
    search: usize,
}

impl SpanTraffic {
    /// Samples each effect, and climbs from its worst samples to its peaks. The effects go in step,
    /// since surfaces are found much faster together.
    pub(super) fn new(deck: Deck, carriageway: &Carriageway, span: &RibSpan) -> Self {
        let is_looked_at = |point: &&SpanPoint| point.is_edge || point.end.at.side == Side::Right;
        let points: Vec<&SpanPoint> = span.points.iter().filter(is_looked_at).collect();
        let is_sampled =
            |point: &SpanPoint| point.is_edge || point.step.is_some_and(|step| step % 2 == 0);
        let sampled: Vec<usize> =
            (0..points.len()).filter(|&index| is_sampled(points[index])).collect();

        let mut searches =
            RibEffect::ALL.map(|kind| PeakSearch { kind, found: vec![None; points.len()] });
        let for_all = |&point: &usize| {
            (0..RibEffect::ALL.len()).map(move |search| WantedPoint { point, search })
        };
        let mut wanted: Vec<WantedPoint> = sampled.iter().flat_map(for_all).collect();
        while !wanted.is_empty() {
            let sum = |&WantedPoint { point, search }: &WantedPoint| {
                [points[point].end.effect(searches[search].kind).times(1.0)]
            };
            let worst = carriageway.worst(deck, &wanted.iter().map(sum).collect::<Vec<_>>());
            for (WantedPoint { point, search }, worst) in wanted.drain(..).zip(worst) {
                searches[search].found[point] = Some(worst);
            }
            for (search, effect) in searches.iter().enumerate() {
                wanted.extend(
                    effect.unseen_beside_peaks().map(|point| WantedPoint { point, search }),
                );
            }
            wanted.sort_unstable();
            wanted.dedup();
        }
        let [moment, shear, torque, deflection] = searches.map(|search| {
            let at_samples = sampled.iter().flat_map(|&index| &search.found[index]);
            let effects = |worst: &Bounds<PlacedTraffic>| {
                Bounds::new(worst.least.effect(), worst.greatest.effect())
            };
            let peak =
                |top: TopPoint| SpanPeak { end: points[top.point].end, placed: top.placed.clone() };
            SpanEnvelope {
                sampled: at_samples.map(effects).collect(),
                peaks: search.tops().map(peak),
            }
        });
        let places = sampled.iter().map(|&index| points[index].end.at.x).collect();
        Self { places, moment, shear, torque, deflection }
    }
}

/// The worst so far of one sign of an effect.
#[derive(Clone, Copy)]
struct TopPoint<'a> {
    point: usize,
    placed: &'a PlacedTraffic,
}

impl TopPoint<'_> {
    fn size(self) -> f64 {
        self.placed.effect().abs()
    }
}

impl PeakSearch {
    /// Of points that tie, the first is kept.
    fn tops(&self) -> Bounds<TopPoint<'_>> {
        let top = |pick: fn(&Bounds<PlacedTraffic>) -> &PlacedTraffic| {
            let seen = self.found.iter().enumerate().filter_map(|(point, worst)| {
                Some(TopPoint { point, placed: pick(worst.as_ref()?) })
            });
            seen.reduce(
                |kept, next| if next.size() > kept.size() * (1.0 + 1e-9) { next } else { kept },
            )
            .expect("the ends of a span are sampled")
        };
        Bounds { least: top(|worst| &worst.least), greatest: top(|worst| &worst.greatest) }
    }

    fn unseen_beside_peaks(&self) -> impl Iterator<Item = usize> {
        let Bounds { least, greatest } = self.tops();
        let negligible = NEGLIGIBLE * least.size().max(greatest.size());
        let tops = [least, greatest].into_iter().filter(move |top| top.size() > negligible);
        let beside = tops.flat_map(|top| [top.point.wrapping_sub(1), top.point + 1]);
        beside.filter(|&point| self.found.get(point).is_some_and(Option::is_none))
    }
}

impl SpanEnvelope {
    /// Some bounds, with its peaks taken in.
    pub(super) fn widen(&self, bounds: Bounds) -> Bounds {
        bounds
            .including(self.peaks.least.placed.effect())
            .including(self.peaks.greatest.placed.effect())
    }
}
